% Unit tests for the manual, one of which is wrong.
:- begin_tests(reverse).

test(three_items, L == [c, b, a]) :- reverse([a, b, c], L).
test(two_items, L == [a, b]) :- reverse([a, b], L).

:- end_tests(reverse).
