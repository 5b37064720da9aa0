% library(aggregate).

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
test(foreach_changes_the_callers_term, X == sum(6)) :-
    duplicate_term(sum(0), X),
    foreach(between(1, 3, N), add(X, N)).
test(foreach_shares_a_cyclic_term, N == 3) :-
    X = ring(0, X),
    foreach(between(1, 2, K), add(X, K)),
    arg(1, X, N).

add(Total, N) :- arg(1, Total, Old), New is Old + N, setarg(1, Total, New).
test(a_discriminator_keeps_equal_values_apart, all([X, Y] == [[a, 10], [b, 7]])) :-
    aggregate(sum(V), K, member(X-K-V, [a-1-5, a-2-5, a-2-5, b-1-7]), Y).
test(the_witnesses_of_both_extremes, X == r(max(3, c), min(1, a))) :-
    aggregate(r(max(N, W), min(N, W)), member(N-W, [2-b, 3-c, 1-a]), X).
test(free_variables_look_inside_control, X == [a, b, c, d, e]) :-
    free_variables((p(A, T), ( q(B) ; r(C) -> m:s(D) *-> t(E) )), T, [], X),
    [A, B, C, D, E] = [a, b, c, d, e].
test(free_variables_skip_what_is_bound_or_negated, X == [b, d, f]) :-
    free_variables((A^p(A, B), \+ q(_), not(r(_)), bagof(C, s(C), D), setof(E, t(E), F)), t, [], X),
    [B, D, F] = [b, d, f].

:- end_tests(aggregate).
