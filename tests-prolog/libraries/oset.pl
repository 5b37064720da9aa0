% library(oset).

:- use_module(library(oset)).

:- begin_tests(oset).

test(only_ordered_lists_are_sets) :-
    oset_is([a, b]),
    \+ oset_is([b, a]).
test(two_sets, [X, Y] == [[a, b, c], [a]]) :-
    oset_union([a, b], [b, c], X),
    oset_diff([a, b], [b, c], Y).
test(many_sets, [X, Y] == [[a, b, c], [b]]) :-
    oset_dunion([[a, b], [b, c]], X),
    oset_dint([[a, b], [b, c]], Y).
test(deleting, X == [b]) :-
    oset_delel([a, b], a, X).

:- end_tests(oset).
