/** <module> Errors and warnings about a user's rules
A place is `place(File, Line, Rule)`. Each part is `[]` if it is not known.
*/
:- module('$common_source_faults', [rule_fault/4, rule_warning/3]).
:- use_module(library(reasoning/common/errors)).

rule_fault(Formal, Place, Format, Arguments) :-
    placed_text(Place, Format, Arguments, Text),
    explained_error(Formal, "~w", [Text]).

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
