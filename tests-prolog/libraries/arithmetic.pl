% library(arithmetic).

:- begin_tests(functions).

:- use_module(library(arithmetic)).
:- arithmetic_function(twice/1).
twice(N, Double) :- Double is 2 * N.
four_times_and_one(N, Value) :- twice(N) > N, Value is twice(twice(N)) + 1.

test(in_a_clause, X == 13) :-
    four_times_and_one(3, X).
test(at_run_time, X == 7) :-
    arithmetic_expression_value(twice(1 + 2) + 1, X).

compared(N) :-
    twice(N) =:= 2 * N,
    twice(N) =\= N,
    N < twice(N),
    N =< twice(N),
    twice(N) >= N.

test(in_each_comparison) :-
    compared(1),
    \+ compared(0).

:- end_tests(functions).
