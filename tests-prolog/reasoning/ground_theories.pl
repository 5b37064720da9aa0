% Numbers, functions and unnamed objects in ground theories, and the warnings about them.

:- use_module(library(abduction)).
:- use_module(library(formulas)).
:- use_module(library(nonmonotonic)).
:- use_module(oracles/warnings).

patient(Degrees, [temp(Degrees), temp(T) and T > 38 implies fever]).

cars([car(mine), exists(X, car(X) and X \= mine), car(Y) and not ab(Y) implies starts(Y)]).

:- begin_tests(ground_theories).

test(a_closed_world_evaluates_a_comparison, fail) :-
    patient(39, Theory), closed_world_entails(Theory, not fever).
test(a_true_comparison_is_entailed) :-
    patient(39, Theory), ground_entails(Theory, fever).
test(a_false_comparison_is_not) :-
    patient(37, Theory), closed_world_entails(Theory, not fever).
test(a_side_may_be_an_expression, all(X == [3])) :-
    ground_entails([n(1), n(3)], n(X) and X * 2 > 4).
test(a_comparison_of_names_is_an_atom) :-
    ground_entails([a < b, b < c, X < Y and Y < Z implies X < Z], a < c).
test(an_exists_gets_an_object, fail) :-
    cars(Theory), circumscription_entails(Theory, starts(mine) and not starts(mine), []).
test(an_unnamed_object_is_no_answer, all(X == [mine])) :-
    cars(Theory), circumscription_entails(Theory, starts(X), []).
test(named_things_are_used_if_they_suffice) :-
    ground_entails([p(a), exists(X, q(X))], q(a)).
test(a_value_of_a_function_is_consistent, fail) :-
    ground_entails([ann = boss(acme)], moon_is_cheese).
test(a_term_stands_for_its_value, all(X == [ann])) :-
    ground_entails([ann = boss(acme), firm(acme), firm(F) implies rich(boss(F))], rich(X)).
test(values_nest) :-
    ground_entails([age(boss(acme)) = 50, ann = boss(acme)], age(ann) > 40).
test(an_inconsistent_theory_is_named) :-
    warns(ground_entails([p, p implies q, not q, r], s), "statement 3: the theory has no model").
test(inconsistent_facts_of_a_default_theory_are_named) :-
    warns(default_entails([default(p, q), a = b], s), "statement 2").
test(a_stray_word_of_a_vocabulary_is_named) :-
    warns(explanations([rain implies wet], wet, _, [vocabulary([rian])]), "rian").
test(nothing_to_minimise_is_named) :-
    warns(circumscription_entails([p], p, []), "ab is to be minimised").
test(a_stray_quantifier_is_named) :-
    warns(ground_model([some(X, p(X))], _), "statement 1: some/2").

:- end_tests(ground_theories).
