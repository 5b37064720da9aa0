:- use_module(library(reif)).

:- begin_tests(reif).

test(a_decided_condition_leaves_no_choice, Branch == else) :-
    if_(a = b, Branch = then, Branch = else).
test(an_open_condition_gives_both_answers, all(X-Branch == [a-then, b-else])) :-
    if_(X = a, Branch = then, Branch = else),
    member(X, [a, b]).
test(connectives, all(X == [1, 3])) :-
    member(X, [1, 2, 3, 4]),
    if_((( X = 1 ; X = 2 ; X = 3 ), dif(X, 2)), true, fail).
test(filtering_an_unknown_item, all(Kept == [[a, a], [a]])) :-
    tfilter(=(a), [a, b, _], Kept).
test(partitioning, In-Out == [a, a]-[b]) :-
    tpartition(=(a), [a, b, a], In, Out).
test(membership_without_repeats, all(X == [a, b])) :-
    memberd_t(X, [a, b, a], true).
test(a_condition_must_give_a_truth_value, error(type_error(_, maybe))) :-
    if_(=(maybe), true, true).

:- end_tests(reif).
