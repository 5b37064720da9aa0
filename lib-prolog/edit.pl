/** <module> Editing from the prompt
Opens your editor at a predicate or a file, and loads what you have changed when the editor ends.

The editor is the flag `editor` if you have set it, or else `$VISUAL`, `$EDITOR` or `vi`. It is a
command for `sh`, so it may have options, as `code --wait` has. The file's name is passed as an
argument, which the shell does not interpret. The line is passed as `+Line`, or as `File:Line` to
VS Code, Sublime Text, Helix and Zed.
*/
:- module(prolog_edit, [edit/0, edit/1]).

:- use_module(library(common/named_predicates)).

%!  edit is semidet.
%   Edits the first file that was loaded.
edit :-
    (   once(loaded_file(File))
    ->  edit(file(File))
    ;   refuse("No file is loaded. edit(file(Name)) makes a new one", [])
    ).

%!  edit(+What) is semidet.
%   Edits one of your predicates (`Name`, `Name/Arity` or `Name//Arity`, with or without a module),
%   a module or a file, and then runs `make/0`. If a name means several things, you are asked which.
%   `module(Name)` means only a module, and `file(Name)` only a file, which need not exist yet. It
%   warns and fails if it finds nothing, or if the editor fails.
edit(What) :-
    must_be(nonvar, What),
    findall(Place-Label, place(What, Label, Place), Found),
    sort(1, @<, Found, Places),
    (   Places == []
    ->  refuse("Your program has no ~q to edit. edit(file(Name)) makes a new file", [What])
    ;   chosen(Places, File:Line),
        run_editor(File, Line),
        make
    ).

place(file(Name), Path, Path:1) :-
    !,
    (   source_path(Name, Path) -> true ; absolute_file_name(Name, Path) ).
place(module(Name), module(Name), File:1) :-
    !,
    module_property(Name, file(File)),
    loaded_file(File).
place(What, Label, File:Line) :-
    predicate_pattern(What, Predicate),
    own_predicate(Predicate),
    predicate_place(Predicate, File:Line),
    loaded_file(File),
    short_indicator(Predicate, Label).
place(Name, Label, Place) :-
    atom(Name),
    place(module(Name), Label, Place).
place(Name, file(Base), File:1) :-
    atom(Name),
    loaded_file(File),
    file_base_name(File, Base),
    ( Base == Name ; file_name_extension(Name, _, Base) ).
place(Name, file(Name), Path:1) :-
    ground(Name),
    catch(source_path(Name, Path), error(Formal, _), rethrow_if_forbidden(Formal)).

% Most ways to name a predicate are not file names at all.
rethrow_if_forbidden(Formal) :-
    Formal = permission_error(_, _, _),
    throw(error(Formal, _)).

source_path(Name, Path) :-
    absolute_file_name(Name, Path, [extensions([pl, '']), access(exist), file_errors(fail)]),
    exists_file(Path).

loaded_file(File) :-
    source_file(File),
    is_absolute_file_name(File).

chosen([Place-_], Place) :-
    !.
chosen(Places, Place) :-
    forall(nth1(Number, Places, (File:Line)-Label),
           format(user_error, "~t~d~3| ~q~t~28| ~w:~d~n", [Number, Label, File, Line])),
    (   stream_property(user_input, tty(true))
    ->  prompt1('Which one (Enter for none)? '),
        read_line_to_string(user_input, Answer),
        string(Answer),
        number_string(Chosen, Answer),
        integer(Chosen),
        Chosen > 0,
        nth1(Chosen, Places, Place-_)
    ;   refuse("The name means several things. Give an arity, module(Name) or file(Name)", [])
    ).

run_editor(File, Line) :-
    editor(Editor),
    place_arguments(Editor, File, Line, Arguments),
    atom_concat(Editor, ' "$@"', Script),
    flush_output(user_output),
    process_create(path(sh), ['-c', Script, sh|Arguments], [process(Process)]),
    process_wait(Process, Status),
    (   Status == exit(0)
    ->  true
    ;   refuse("The editor ~w ended with ~w, so nothing was loaded. $VISUAL or $EDITOR names it",
               [Editor, Status])
    ).

editor(Editor) :-
    (   current_prolog_flag(editor, Editor),
        Editor \== default
    ->  true
    ;   member(Variable, ['VISUAL', 'EDITOR']),
        getenv(Variable, Editor),
        Editor \== ''
    ->  true
    ;   Editor = vi
    ).

place_arguments(Editor, File, Line, Arguments) :-
    split_string(Editor, " ", "\"'", Words),
    (   member(Word, Words),
        file_base_name(Word, Program),
        takes_file_and_line(Program, Options)
    ->  append(Options, [[File, :, Line]], Arguments)
    ;   Arguments = [[+, Line], File]
    ).

takes_file_and_line(code, ['--goto']).
takes_file_and_line(codium, ['--goto']).
takes_file_and_line(subl, []).
takes_file_and_line(hx, []).
takes_file_and_line(helix, []).
takes_file_and_line(zed, []).

refuse(Format, Arguments) :-
    print_message(warning, format(Format, Arguments)),
    fail.
