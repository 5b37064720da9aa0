% library(apply).

:- begin_tests(apply).

test(maplist_checks) :-
    maplist(integer, [1, 2]), \+ maplist(integer, [a]).
test(maplist_both_ways, [X, Y] == [[2, 3], [0, 1]]) :-
    maplist(succ, [1, 2], X), maplist(succ, Y, [1, 2]).
test(maplist_of_three, X == [11, 22]) :-
    maplist(plus, [1, 2], [10, 20], X).
test(maplist_backtracks, all([X, Y] == [[0, 0], [0, 1], [1, 0], [1, 1]])) :-
    maplist(between(0, 1), [X, Y]).
test(filters, [X, Y] == [[1], [a]]) :-
    include(integer, [a, 1], X), exclude(integer, [a, 1], Y).
test(partition_in_two, [X, Y] == [[3], [1, 2]]) :-
    partition(<(2), [1, 3, 2], X, Y).
test(partition_in_three, [X, Y, Z] == [[1], [2], [3]]) :-
    partition([N, O]>>compare(O, N, 2), [3, 2, 1], X, Y, Z).
test(convlist_skips_failures, X == [2, 4]) :-
    convlist([A, B]>>( integer(A), B is A * 2 ), [1, a, 2], X).
test(folds, [X, Y] == [6, 11]) :-
    foldl(plus, [1, 2, 3], 0, X), foldl([A, B, S0, S]>>( S is S0 + A * B ), [1, 2], [3, 4], 0, Y).
test(scans, X == [0, 1, 3, 6]) :-
    scanl(plus, [1, 2, 3], 0, X).
test(maplist_over_five_lists, X == [[a, c, e, g], [b, d, f, h]]) :-
    maplist([A, B, C, D, [A, B, C, D]]>>true, [a, b], [c, d], [e, f], [g, h], X).
test(maplist_over_six_lists, X == [[a, b, c, d, e]]) :-
    maplist([A, B, C, D, E, [A, B, C, D, E]]>>true, [a], [b], [c], [d], [e], X).
test(foldl_over_four_lists, X == s-[a, c, e, g]-[b, d, f, h]) :-
    foldl([A, B, C, D, S, S-[A, B, C, D]]>>true, [a, b], [c, d], [e, f], [g, h], s, X).
test(scanl_over_two_lists, X == [s, s-[a, c], s-[a, c]-[b, d]]) :-
    scanl([A, B, S, S-[A, B]]>>true, [a, b], [c, d], s, X).
test(scanl_over_three_lists, X == [s, s-[a, b, c]]) :-
    scanl([A, B, C, S, S-[A, B, C]]>>true, [a], [b], [c], s, X).
test(scanl_over_four_lists, X == [s, s-[a, b, c, d]]) :-
    scanl([A, B, C, D, S, S-[A, B, C, D]]>>true, [a], [b], [c], [d], s, X).

:- end_tests(apply).
