/** <module> Rules whose conclusions are kept up to date
`forward/1` marks the predicates that a `RuleSession` of the Java API runs forward, over the facts of
dynamic predicates. Their clauses are ordinary ones, which any other session runs backward.

A body may negate, count or collect facts and conclusions, as long as nothing depends on itself in
that way. It has no cut, and its other goals must give the same answers each time.

@autoload false
*/
:- module(forward_rules, [forward/1]).
:- use_module(library(reasoning/forward_rules/compilation)).

:- meta_predicate forward(:).
:- dynamic declared/2.          % Module:Head, Place

%!  forward(:Indicators) is det.
%   Declares forward a `Name/Arity`, or a list or conjunction of them.
forward(Qualified) :-
    strip_module(Qualified, Module, Indicators),
    must_be(ground, Indicators),
    (   is_list(Indicators)
    ->  List = Indicators
    ;   comma_list(Indicators, List)
    ),
    maplist(declare(Module), List).

declare(Context, Qualified) :-
    strip_module(Context:Qualified, Module, Indicator),
    (   Indicator = Name/Arity,
        atom(Name)
    ->  functor(Head, Name, Arity)
    ;   type_error(predicate_indicator, Indicator)
    ),
    (   declared(Module:Head, _)
    ->  true
    ;   source_location(File, Line)
    ->  assertz(declared(Module:Head, File:Line))
    ;   assertz(declared(Module:Head, user:0))
    ).

% The Java API calls these two: the first when it builds a program, and the second for rule sessions.
faults_reported(Count) :-
    findall(Head-Place, declared(Head, Place), Declared),
    findall(Place-Text, rule_fault(Declared, Place, Text), Found),
    sort(Found, Faults),
    forall(member(Place-Text, Faults), '$report_at'(error, Text, Place, user:[], [])),
    length(Faults, Count).

% Parts says which of the new predicates serve which facts and conclusions.
installed(Parts) :-
    findall(Head, declared(Head, _), Heads),
    findall(Part, ( compiled_clause(Heads, Part, Clause), assertz(Clause) ), Found),
    sort(Found, Parts).
