% What constraints leave behind, and how they are shown.

checking(Goal) :-
    setup_call_cleanup(set_prolog_flag(occurs_check, true), once(Goal),
                       set_prolog_flag(occurs_check, false)).

:- begin_tests(residue).

test(a_settled_dif_frees_every_variable, [forall(between(1, 3, N)), X == []]) :-
    length(Row, 3),
    dif(Row, [a, b, c]),
    nth1(N, Row, z),
    term_attvars(Row, X).
test(a_settled_dif_leaves_the_others, fail) :-
    dif(Y, 1), dif(f(X, Y), f(a, b)), X = z, Y = 1.
test(dif_fails_with_its_last_equation, [forall(permutation([1, 2, 3], Order)), fail]) :-
    Term = t(_, _, _),
    dif(Term, t(1, 2, 3)),
    maplist(own_number(Term), Order).
test(every_variable_of_a_dif_shows_it, Goal == dif(X-Y, 1-2)) :-
    dif(X-Y, 1-2), frozen(X, Goal).
test(frozen_shares_the_variables_of_a_goal, Z == Y) :-
    freeze(X, atom_length(X, Y)), frozen(X, freeze(_, _:atom_length(_, Z))).
test(frozen_leaves_the_constraint_in_force, fail) :-
    dif(X, a), frozen(X, _), X = a.
test(when_shows_what_is_outstanding, Condition == nonvar(Y)) :-
    when((nonvar(X), nonvar(Y)), true), X = 1, frozen(Y, when(Condition, _)).
test(a_cyclic_condition_is_refused, error(type_error(acyclic_term, _))) :-
    Condition = ((ground(_), Condition), nonvar(_)),
    when(Condition, true).
test(a_condition_may_test_a_cyclic_term, X == ran) :-
    Term = f(Term), when(ground(Term), X = ran).
test(unifiable_obeys_the_occurs_check, fail) :-
    checking(unifiable(f(X, Y), f(Y, g(X)), _)).
test(the_occurs_check_settles_dif, Variables == []) :-
    checking(dif(X, f(X))), term_attvars(X, Variables).

own_number(Term, N) :- arg(N, Term, N).

:- end_tests(residue).
