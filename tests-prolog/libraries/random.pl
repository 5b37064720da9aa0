% What must hold of any random choice.

:- begin_tests(random).

test(in_range) :-
    forall(between(1, 50, _), ( random_between(1, 3, N), between(1, 3, N), random(F), F < 1 )).
test(members, X == [a, b]) :-
    random_member(M, [a, b]), memberchk(M, [a, b]), random_select(E, [a, b], R), msort([E|R], X).
test(a_permutation) :-
    numlist(1, 9, L), random_permutation(L, P), msort(P, L).
test(a_set, [X, Y] == [3, [1, 2, 3, 4, 5]]) :-
    randset(3, 5, S), is_ordset(S), length(S, X), randseq(5, 5, Q), msort(Q, Y).
test(an_empty_range, fail) :-
    random_between(2, 1, _).
test(certainties) :-
    maybe(1.0), \+ maybe(0.0).
test(a_number_between_bounds, X == 3) :-
    random(3, 4, X),
    random(1.0, 2.0, Float),
    float(Float),
    1 =< Float,
    Float < 2.
test(sure_chances, [X, Y] == [[1, 2, 3], []]) :-
    maybe(2, 2),
    \+ maybe(0, 2),
    random_numlist(1, 1, 3, X),
    random_numlist(0, 1, 3, Y).
test(both_orders_of_a_pair_occur, X == [a-b, b-a]) :-
    set_random(seed(1)),
    setof(A-B, N^(between(1, 50, N), random_perm2(a, b, A, B)), X).
test(the_state_can_be_restored) :-
    getrand(State),
    random(First),
    setrand(State),
    random(Second),
    First == Second.

:- end_tests(random).
