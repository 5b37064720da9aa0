% Changing terms and global variables in place.

three(1).
three(2).
three(3).

:- begin_tests(mutation).

count(Goal, N) :- C = c(0), ( Goal, arg(1, C, A), B is A + 1, nb_setarg(1, C, B), fail ; C = c(N) ).

test(a_counter_starts_from_0_on_every_call, all(X == [3, 3, 3])) :-
    between(1, 3, _), count(three(_), X).
test(setarg_is_undone, X == f(a)) :-
    T = f(a), ( setarg(1, T, b), fail ; X = T ).
test(setarg_changes_a_list_cell, X == [1]) :-
    numlist(1, 2, X), setarg(2, X, []).
test(nb_setarg_copies, X =@= f(g(_))) :-
    T = f(a), nb_setarg(1, T, g(V)), V = 1, X = T.
test(nb_linkarg_shares, X == f(g(1))) :-
    T = f(a), G = g(V), nb_linkarg(1, T, G), V = 1, X = T.
test(setarg_out_of_range, fail) :-
    setarg(2, f(a), b).
test(setarg_needs_a_compound, error(type_error(compound, a))) :-
    setarg(1, a, b).
test(b_setval_is_undone, X == 1) :-
    b_setval(v, 1), ( b_setval(v, 2), fail ; b_getval(v, X) ).
test(nb_setval_survives, X == 2) :-
    nb_setval(w, 1), ( nb_setval(w, 2), fail ; nb_getval(w, X) ).
test(nb_linkval_stores, X == f(1)) :-
    nb_linkval(l, f(1)), nb_current(l, X).
test(nb_delete_forgets, fail) :-
    nb_setval(d, 1), nb_delete(d), nb_current(d, _).
test(a_missing_global, error(existence_error(variable, never_set))) :-
    nb_getval(never_set, _).
test(flag_gives_old_and_new, [X, Y] == [5, 6]) :-
    flag(f, _, 5), flag(f, X, X + 1), get_flag(f, Y).
test(set_flag_sets, X == 7) :-
    set_flag(g, 7), flag(g, X, X).

:- end_tests(mutation).
