% A goal that is never reached gives no value to the variables that it mentions.
:- begin_tests(unreachable_goals).

any(_).

shifted(Pair) :- ( fail, any(X) ; true ), shift(ball), Pair = X-X.

:- table derived/1.
derived(start).
derived(Pair) :- ( fail, any(X) ; true ), derived(Found), Found == start, Pair = X-X.

counted(Limit, X) :- ( fail -> any(Y) ; true ), between(1, Limit, N), any(Y), Y = N, X = Y.

leaning_left(0, Goal, Goal) :- !.
leaning_left(N, Inner, Goal) :- M is N - 1, leaning_left(M, (Inner, true), Goal).

:- dynamic choice/1.

test(a_continuation_makes_the_variable, Pair =@= Y-Y) :-
    reset(shifted(Pair), ball, Continuation),
    call(Continuation).

test(a_tabled_consumer_makes_the_variable, Count == 2) :-
    aggregate_all(count, derived(_), Count).

test(a_loop_that_is_compiled_as_it_runs_makes_the_variable, Last == 500000) :-
    aggregate_all(max(X), counted(500000, X), Last).

test(a_deep_goal_in_another_clause_is_left_alone, Count == 50) :-
    leaning_left(200000, true, Goal),
    assertz((choice(deep) :- once(Goal))),
    assertz(choice(plain)),
    aggregate_all(count, (between(1, 50, _), choice(plain)), Count).

:- end_tests(unreachable_goals).
