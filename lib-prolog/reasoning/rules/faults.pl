/** <module> Errors and warnings about a user's rules
A place is `place(File, Line, Rule)`. Each part is `[]` if it is not known.
*/
:- module('$rule_faults', [rule_fault/4, rule_warning/3, known_options/2]).

rule_fault(Formal, Place, Format, Arguments) :-
    placed_text(Place, Format, Arguments, Text),
    throw(error(Formal, context(_, Text))).

rule_warning(Place, Format, Arguments) :-
    placed_text(Place, Format, Arguments, Text),
    print_message(warning, format("~w", [Text])).

placed_text(place(File, Line, Rule), Format, Arguments, Text) :-
    format(string(Cause), Format, Arguments),
    (   File == []
    ->  Source = ""
    ;   format(string(Source), "~w:~w", [File, Line])
    ),
    (   Rule == []
    ->  Named = ""
    ;   format(string(Named), "rule ~w", [Rule])
    ),
    exclude(==(""), [Source, Named, Cause], Parts),
    atomic_list_concat(Parts, ': ', Text).

% A misspelt option would otherwise change the results without a word.
known_options(Options, Names) :-
    must_be(list, Options),
    forall(member(Option, Options), known_option(Option, Names)).

known_option(Option, Names) :-
    must_be(nonvar, Option),
    (   functor(Option, Name, 1),
        memberchk(Name, Names)
    ->  true
    ;   atomic_list_concat(Names, ', ', Legal),
        rule_fault(domain_error(option, Option), place([], [], []), "the options are ~w", [Legal])
    ).
