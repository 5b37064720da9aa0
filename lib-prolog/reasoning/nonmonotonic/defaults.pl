/** <module> Default logic
An extension is built by going through the defaults whose prerequisites follow, and either applying
each or leaving it out in the hope that later ones will block it. That hope is given up at once if
even the conclusions of all remaining defaults together would not block it.

Defaults that cannot bear on each other are searched apart, so their choices do not multiply.
*/
:- module('$nonmonotonic_defaults', [default_theory/4, theory_extension/3, theory_believes/4]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/common/logic/warnings)).

default_fields(d(prerequisite, justifications, conclusion, formula, safe)).

%!  default_theory(+Source, +Query, -Theory, -Question) is det.
%   Theory is `defaults(Facts, Defaults)` over the constants of Source and Query. A default is the
%   list of its prerequisite, its conclusion and its justifications.
default_theory(Source, Query, defaults(Facts, Defaults), question(Domain, Goal)) :-
    source_statements(Source, Statements),
    partition(is_default, Statements, Stated, Others),
    placed_sentences(plain, Others, Placed),
    maplist(parsed_default, Stated, Schemas),
    parse_formula(plain, Query, argument(query), Goal),
    append([[Goal]|Schemas], Formulas),
    theory_domain(Placed, Formulas, Domain),
    pairs_keys(Placed, Sentences),
    ground_formulas(Domain, Sentences, Facts),
    maplist(domain_instances(Domain), Schemas, Instances),
    append(Instances, Defaults).

is_default(Term-_) :-
    compound(Term),
    compound_name_arity(Term, default, _).

parsed_default(Term-Place, Formulas) :-
    (   Term = default(Prerequisite, Conclusion)
    ->  Justifications = [Conclusion]
    ;   Term = default(Prerequisite, Given, Conclusion),
        Given \== []
    ->  ( is_list(Given) -> Justifications = Given ; Justifications = [Given] )
    ;   fault(Place, type_error(default, Term),
              "write default(If, Then) or default(If, Consistent, Then)", [])
    ),
    maplist(parsed_part(Place), [Prerequisite, Conclusion|Justifications], Formulas).

parsed_part(Place, Term, Formula) :-
    parse_formula(plain, Term, Place, Formula).

%!  theory_extension(+Theory, +Grounded, -Conclusions) is nondet.
theory_extension(Theory, Grounded, Conclusions) :-
    encoded(Theory, [], Solver, Groups),
    (   satisfiable(Solver)
    ->  all_have_extensions(Groups, Solver, Grounded),
        maplist(group_extension(Solver, Grounded), Groups, Parts),
        append(Parts, Applied),
        findall(Term, ( member(d(_, _, _, F, _), Applied), formula_term(F, Term) ), Terms),
        sort(Terms, Conclusions)
    ;   Conclusions = [false]
    ).

%!  theory_believes(+Theory, +Grounded, +Reasoning, +Question) is nondet.
theory_believes(Theory, Grounded, Reasoning, Question) :-
    Question = question(_, Query),
    findall(Query-Goal, question_goal(Question, Goal), Goals),
    encoded(Theory, Goals, Solver, Groups),
    warn_if_inconsistent(Solver, Question),
    (   satisfiable(Solver),
        all_have_extensions(Groups, Solver, Grounded)
    ->  findall(Instance, believed(Groups, Solver, Grounded, Reasoning, Instance), Found),
        sort(Found, Instances)
    ;   ( Reasoning == skeptical ; \+ satisfiable(Solver) )
    ->  pairs_keys(Goals, Instances)
    ),
    member(Query, Instances).

believed(Groups, Solver, Grounded, Reasoning, Instance) :-
    member(Group, Groups),
    Group = group(_, Goals),
    member(goal(Instance, Literal), Goals),
    (   Reasoning == skeptical
    ->  forall(group_extension(Solver, Grounded, Group, _), is_entailed(Solver, Literal))
    ;   once(( group_extension(Solver, Grounded, Group, _), is_entailed(Solver, Literal) ))
    ).

all_have_extensions(Groups, Solver, Grounded) :-
    forall(member(Group, Groups), group_extension(Solver, Grounded, Group, _)).

% A default becomes d(Prerequisite, Justifications, Conclusion, Formula, Safe). Safe is true if
% nothing can block it.
encoded(defaults(Facts, Defaults), Goals, Solver, Groups) :-
    new_theory(Facts, Theory, Solver),
    maplist(encoded_default(Theory), Defaults, DefaultPairs),
    maplist(encoded_goal(Theory), Goals, GoalPairs),
    append(DefaultPairs, GoalPairs, Pairs),
    independent_groups(Solver, Pairs, Mixed),
    maplist(sorted_group(Solver), Mixed, Groups).

encoded_default(Theory, [Prerequisite, Conclusion|Justifications],
                [If, Then|Needs]-d(If, Needs, Then, Conclusion, _)) :-
    formula_literal(Theory, Prerequisite, If),
    formula_literal(Theory, Conclusion, Then),
    (   Justifications == [Conclusion]
    ->  Needs = [Then]
    ;   maplist(formula_literal(Theory), Justifications, Needs)
    ).

encoded_goal(Theory, Instance-Goal, [Literal]-goal(Instance, Literal)) :-
    formula_literal(Theory, Goal, Literal).

sorted_group(Solver, Items, group(Defaults, Goals)) :-
    partition(subsumes_term(goal(_, _)), Items, Goals, Defaults),
    findall(Flags,
            ( maplist(conclude(Solver), Defaults), maplist(safety(Solver), Defaults, Flags) ),
            [Flags]),
    maplist(arg(safe of default), Defaults, Flags).

safety(Solver, Default, Safe) :-
    ( is_justified(Solver, Default) -> Safe = true ; Safe = false ).

conclude(Solver, d(_, _, Conclusion, _, _)) :-
    assume(Solver, Conclusion).

is_justified(Solver, d(_, Justifications, _, _, _)) :-
    forall(member(Justification, Justifications), is_possible(Solver, Justification)).

is_triggered(Solver, d(Prerequisite, _, _, _, _)) :-
    is_entailed(Solver, Prerequisite).

% Leaves the conclusions of the Applied defaults assumed. A choice is made(Applied, AtRisk, Left):
% AtRisk are the applied ones that could yet be blocked, and Left those that have to be.
group_extension(Solver, Grounded, group(Defaults, _), Applied) :-
    settle(Defaults, Solver, Grounded, made([], [], []), made(Applied, _, Left)),
    \+ ( member(Default, Left), is_justified(Solver, Default) ).

settle(Defaults, Solver, Grounded, Made0, Made) :-
    sweep(Defaults, [], Waiting, Solver, Made0, Made1),
    (   \+ same_length(Defaults, Waiting)
    ->  settle(Waiting, Solver, Grounded, Made1, Made)
    ;   Grounded == false,
        Waiting = [Default|Others]
    ->  guess(Default, Others, Solver, Made1, Made)
    ;   Made = Made1
    ).

sweep([], Waiting, Waiting, _, Made, Made).
sweep([Default|Later], Earlier, Waiting, Solver, Made0, Made) :-
    (   \+ is_triggered(Solver, Default)
    ->  sweep(Later, [Default|Earlier], Waiting, Solver, Made0, Made)
    ;   (   arg(safe of default, Default, true)
        ->  applied(Default, Solver, Made0, Made1)
        ;   \+ is_justified(Solver, Default)
        ->  Made1 = Made0
        ;   (   applied(Default, Solver, Made0, Made1)
            ;   left_out(Default, Earlier-Later, Solver, Made0, Made1)
            )
        ),
        sweep(Later, Earlier, Waiting, Solver, Made1, Made)
    ).

applied(Default, Solver, made(Applied, AtRisk0, Left), made([Default|Applied], AtRisk, Left)) :-
    Default = d(_, Justifications, Conclusion, _, Safe),
    assume(Solver, Conclusion),
    satisfiable(Solver),
    (   ( Safe == true ; Justifications == [Conclusion] )
    ->  AtRisk = AtRisk0
    ;   AtRisk = [Default|AtRisk0]
    ),
    maplist(is_justified(Solver), AtRisk).

left_out(Default, Earlier-Later, Solver, made(Applied, AtRisk, Left),
         made(Applied, AtRisk, [Default|Left])) :-
    \+ ( maplist(conclude(Solver), Earlier),
         maplist(conclude(Solver), Later),
         member(Unblocked, [Default|Left]),
         is_justified(Solver, Unblocked)
       ).

% An extension that need not be grounded may apply a default before its prerequisite follows.
guess(Default, Others, Solver, Made0, Made) :-
    settle(Others, Solver, false, Made0, Made),
    \+ ( is_triggered(Solver, Default), is_justified(Solver, Default) ).
guess(Default, Others, Solver, Made0, Made) :-
    \+ \+ ( maplist(conclude(Solver), [Default|Others]), is_triggered(Solver, Default) ),
    applied(Default, Solver, Made0, Made1),
    settle(Others, Solver, false, Made1, Made),
    is_triggered(Solver, Default).
