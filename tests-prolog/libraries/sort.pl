% library(sort).

:- begin_tests(sort).

by_key(<, A-_, B-_) :- A < B.
by_key(=, A-_, B-_) :- A =:= B.
by_key(>, A-_, B-_) :- A > B.

test(the_first_of_equals_stays, all(X == [[1-b, 2-a, 3-d]])) :-
    predsort(by_key, [2-a, 1-b, 2-c, 3-d, 1-e], X).
test(a_comparison_is_retried_until_it_gives_an_order, all(X == [[b, a]])) :-
    predsort([O, _, _]>>member(O, [none, >, <]), [a, b], X).
test(a_comparison_may_fail, fail) :-
    predsort([_, _, _]>>fail, [a, b], _).
test(sorting_nothing_by_a_predicate, X == []) :-
    predsort(compare, [], X).

:- end_tests(sort).
