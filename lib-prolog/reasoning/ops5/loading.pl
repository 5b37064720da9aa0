/** <module> From the text of a program to its commands
A file that the program loads is read in its place, and the commands of `startup` come last. Before
them all comes a command with the spellings of the symbols that the program puts in elements.
*/
:- module('$ops5_loading', [text_commands/3]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/ops5/parser)).
:- use_module(library(reasoning/ops5/reader)).

%!  text_commands(+Text, +Path, -Commands) is det.
text_commands(Text, Path, Commands) :-
    phrase(program(Text, Path, []), Commands).

% Within are the files whose load commands led here.
program(Text, Path, Within) -->
    { text_forms(Text, Path, Forms),
      findall(Name-Spelling, stored_spelling(Forms, Name, Spelling), Pairs),
      maplist(form_command(Path), Forms, Commands),
      partition(subsumes_term(startup(_)-_), Commands, Last, First)
    },
    [spellings(Pairs)-unknown],
    foldl(expanded(Path, Within), First),
    foldl(expanded(Path, Within), Last).

expanded(Path, Within, Command-Place) -->
    (   { Command = startup(Commands) }
    ->  foldl(expanded(Path, Within), Commands)
    ;   { Command = load(Name) }
    ->  { loaded_file(Name, Path, Within, Place, File), file_text(File, _, Text) },
        program(Text, File, [File|Within])
    ;   [Command-Place]
    ).

loaded_file(Name, Path, Within, Place, File) :-
    file_directory_name(Path, Beside),
    (   member(Folder, [Beside, '.']),
        absolute_file_name(Name, File, [ relative_to(Folder), extensions(['', ops]), access(read),
                                         file_errors(fail)
                                       ])
    ->  (   memberchk(File, Within)
        ->  fault(Place, permission_error(load, source_sink, Name), "it loads itself", [])
        ;   true
        )
    ;   fault(Place, existence_error(source_sink, Name), "", [])
    ).

stored_spelling(Forms, Name, Spelling) :-
    member(list(Members, _), Forms),
    (   Members = [symbol(Action, _)|Values],
        memberchk(Action, [make, modify, bind])
    ->  nextto(Before, Value, [none|Values]),
        Before \= symbol(^, _),
        spelling(Value, Name, Spelling)
    ;   stored_spelling(Members, Name, Spelling)
    ).
