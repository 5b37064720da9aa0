% Aggregates and sequences of answers.

sale(ann, pens, 3).
sale(bob, ink, 5).
sale(ann, ink, 4).

:- begin_tests(aggregate).

test(counts_and_sums, [X, Y] == [3, 12]) :-
    aggregate_all(count, sale(_, _, _), X), aggregate_all(sum(N), sale(_, _, N), Y).
test(extremes, [X, Y] == [10, min(3, ann)]) :-
    aggregate_all(max(N * 2), sale(_, _, N), X), aggregate_all(min(M, W), sale(W, _, M), Y).
test(collections, [X, Y] == [[ann, bob, ann], [ann, bob]]) :-
    aggregate_all(bag(W), sale(W, _, _), X), aggregate_all(set(V), sale(V, _, _), Y).
test(several_at_once, X == r(3, 5)) :-
    aggregate_all(r(count, max(N)), sale(_, _, N), X).
test(of_nothing, [X, Y] == [0, 0]) :-
    aggregate_all(count, fail, X),
    aggregate_all(sum(_), fail, Y),
    \+ aggregate_all(max(_), fail, _).
test(distinct_by_a_key, X == 2) :-
    aggregate_all(count, W, sale(W, _, _), X).
test(grouped, all([X, Y] == [[ann, 7], [bob, 5]])) :-
    aggregate(sum(N), I^sale(X, I, N), Y).
test(grouped_extremes_are_evaluated, all([X, Y] == [[ann, r(8, 4)], [bob, r(10, 6)]])) :-
    aggregate(r(max(N * 2), min(N + 1)), I^sale(X, I, N), Y).
test(grouped_fails_on_none, fail) :-
    aggregate(count, sale(eve, _, _), _).
test(foreach_keeps_bindings, X == 3) :-
    foreach(member(N, [1, 2]), dif(X, N)), member(X, [1, 2, 3]).

:- end_tests(aggregate).

:- begin_tests(solution_sequences).

test(limit_and_offset, all(X == [2, 3])) :-
    limit(2, offset(1, between(1, inf, X))).
test(the_nth, X == b) :-
    call_nth(member(X, [a, b, c]), 2).
test(numbered, all(X == [1, 2])) :-
    call_nth(member(_, [a, b]), X).
test(distinct_answers, all(X == [ann, bob])) :-
    distinct(X, sale(X, _, _)).
test(ordered, all([X, Y] == [[ann, 4], [ann, 3], [bob, 5]])) :-
    order_by([asc(X), desc(Y)], sale(X, _, Y)).
test(grouped, all([X, Y] == [[ann, [3, 4]], [bob, [5]]])) :-
    group_by(X, N, sale(X, _, N), Y).
test(in_chunks, all(X == [[1, 2], [3, 4], [5]])) :-
    findnsols(2, N, between(1, 5, N), X).

:- end_tests(solution_sequences).
