/** <module> Places in a knowledge base, and the faults found at them
Whatever a user states is kept with its place, so that a fault found much later can still say where
it was written. A place is one of:

- `File:Line`
- `term(N)`, the Nth term of a list
- `argument(Name)`, an argument of a call
- `unknown`
- `in_rule(Name, Origin)`, where Origin is one of the above. Name is `[]` if it is not known.

fault/4 raises the error for one fault at once. A library that reports all the faults of a knowledge
base together collects them with fault//3, and then calls refuse_faults/1.
*/
:- module('$common_source_faults',
          [ fault/4, warning/3, fault//3, fault_unless//4, refuse_faults/1, place_origin/2,
            place_rule/2, check_ground/2, unknown_statement/3, defined_once/2
          ]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/labels)).
:- meta_predicate fault_unless(0, +, +, +, ?, ?).

%!  place_origin(+Place, -Origin) is det.
%   Origin is Place without the name of its rule.
place_origin(Place, Origin) :-
    (   Place = in_rule(_, Inner)
    ->  Origin = Inner
    ;   Origin = Place
    ).

%!  place_rule(+Place, -Name) is det.
%   Name is that of the rule that Place is in, or `[]`.
place_rule(Place, Name) :-
    (   Place = in_rule(Rule, _)
    ->  Name = Rule
    ;   Name = []
    ).

%!  fault(+Place, +Formal, +Format, +Arguments)
%   Raises the error Formal, with Place and the formatted cause as its message.
fault(Place, Formal, Format, Arguments) :-
    placed_text(Place, Format, Arguments, Text),
    explained_error(Formal, "~w", [Text]).

%!  warning(+Place, +Format, +Arguments) is det.
warning(Place, Format, Arguments) :-
    placed_text(Place, Format, Arguments, Text),
    print_message(warning, format("~w", [Text])).

placed_text(Place, Format, Arguments, Text) :-
    lettered_text(Format, Arguments, Cause),
    place_origin(Place, Origin),
    origin_text(Origin, Where),
    place_rule(Place, Rule),
    (   Rule == []
    ->  Named = ""
    ;   format(string(Named), "rule ~w", [Rule])
    ),
    exclude(==(""), [Where, Named, Cause], Parts),
    atomic_list_concat(Parts, ': ', Text).

origin_text(File:Line, Text) :- format(string(Text), "~w:~w", [File, Line]).
origin_text(term(Number), Text) :- format(string(Text), "statement ~d", [Number]).
origin_text(argument(Name), Text) :- format(string(Text), "the ~w", [Name]).
origin_text(unknown, "").

%!  fault(+Place, +Format, +Arguments)// is det.
%!  fault_unless(:Condition, +Place, +Format, +Arguments)// is det.
%   The list has a `fault(Place, Text)`, for refuse_faults/1.
fault(Place, Format, Arguments) -->
    { lettered_text(Format, Arguments, Text) },
    [fault(Place, Text)].

fault_unless(Condition, Place, Format, Arguments) -->
    (   { call(Condition) }
    ->  []
    ;   fault(Place, Format, Arguments)
    ).

%!  refuse_faults(+Faults) is det.
%   Raises the error `faulty_knowledge(Faults)`, sorted by place, unless there are none.
refuse_faults(Faults) :-
    (   Faults == []
    ->  true
    ;   list_to_set(Faults, Distinct),
        sort(1, @=<, Distinct, Sorted),
        throw(error(faulty_knowledge(Sorted), _))
    ).

%!  check_ground(+Statement, +Place) is det.
check_ground(Statement, Place) :-
    (   ground(Statement)
    ->  true
    ;   fault(Place, instantiation_error, "~q has a variable", [Statement])
    ).

%!  unknown_statement(+Statement, +Place, +Forms)
%   Raises the error for a statement that has none of the Forms, which are given as text.
unknown_statement(Statement, Place, Forms) :-
    fault(Place, type_error(statement, Statement), "write ~w", [Forms]).

%!  defined_once(+Kind, +Definitions) is det.
%   No name comes twice among the `Name-Place` pairs Definitions.
defined_once(Kind, Definitions) :-
    keysort(Definitions, Sorted),
    (   nextto(Name-First, Name-Second, Sorted)
    ->  origin_text(First, Earlier),
        fault(Second, permission_error(redefine, Kind, Name), "it is already defined at ~w",
              [Earlier])
    ;   true
    ).
