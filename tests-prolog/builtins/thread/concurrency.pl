% Goals that run on several threads. There are more tests in engine/concurrency.pl.

:- begin_tests(concurrency).

test(generate_and_test, set(X == [2, 4])) :-
    concurrent_and(between(1, 5, X), X mod 2 =:= 0).

:- end_tests(concurrency).
