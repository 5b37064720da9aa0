% library(reif).

:- use_module(library(reif)).

:- begin_tests(reif).

test(a_goal_follows_a_true_condition, [X, Y, Z] == [ran, true, false]) :-
    cond_t(a = a, X = ran, Y),
    cond_t(a = b, fail, Z).
test(membership_by_a_condition, [X, Y] == [true, false]) :-
    tmember(=(b), [a, b]),
    tmember_t(=(b), [a, b], X),
    tmember_t(=(c), [a, b], Y).

:- end_tests(reif).
