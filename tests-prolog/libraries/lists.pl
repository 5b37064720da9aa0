% library(lists), library(apply), library(yall), library(pairs) and library(sort).

:- begin_tests(lists).

test(member_enumerates, all(X == [a, b])) :-
    member(X, [a, b]).
test(memberchk_stops, X == 1) :-
    memberchk(f(X), [f(1), f(2)]).
test(append_splits, all([X, Y] == [[[], [1, 2]], [[1], [2]], [[1, 2], []]])) :-
    append(X, Y, [1, 2]).
test(append_joins_many, X == [1, 2, 3]) :-
    append([[1], [], [2, 3]], X).
test(prefixes, all(X == [[], [1], [1, 2]])) :-
    prefix(X, [1, 2]).
test(select_removes, all([X, Y] == [[1, [2]], [2, [1]]])) :-
    select(X, [1, 2], Y).
test(select_replaces, all(X == [[z, b, a], [a, b, z]])) :-
    select(a, [a, b, a], z, X).
test(selectchk_takes_the_first, [X, Y] == [[b, a], [z, a]]) :-
    selectchk(a, [b, a, a], X), selectchk(a, [a, a], z, Y).
test(selectchk_commits_before_it_compares, fail) :-
    selectchk(a, [a, b, a], [a, b]).
test(neighbours, all([X, Y] == [[1, 2], [2, 3]])) :-
    nextto(X, Y, [1, 2, 3]).
test(delete_does_not_bind, X == [g]) :-
    delete([f(1), g, f(2)], f(_), X).
test(by_index, [X, Y] == [b, a]) :-
    nth0(1, [a, b], X), nth1(1, [a, b], Y).
test(indexes_are_found, all(X == [1, 3])) :-
    nth1(X, [a, b, a], a).
test(insertion_by_index, [X, Y, Z] == [[a, new, b], b, [a, c]]) :-
    nth0(1, X, new, [a, b]), nth1(2, [a, b, c], Y, Z).
test(an_index_is_an_integer, error(type_error(integer, a))) :-
    nth0(a, [a], _).
test(an_index_is_not_negative, fail) :-
    nth0(-1, [a], _).
test(ends, [X, Y] == [2, [3, 2, 1]]) :-
    last([1, 2], X), reverse([1, 2, 3], Y).
test(lengths, [X, Y] =@= [[_, _], 1]) :-
    same_length([a, b], X), proper_length([a], Y), \+ proper_length([a|_], _).
test(permutations, all(X == [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]])) :-
    permutation([1, 2, 3], X).
test(flatten_keeps_variables, X =@= [a, _, b]) :-
    flatten([a, [[], [_, [b]]]], X).
test(runs, X == [a-2, b-1, a-1]) :-
    clumped([a, a, b, a], X).
test(extreme_members, [X, Y, Z] == [b, 1.5, 1]) :-
    max_member(X, [1, b, a]), min_member(Y, [2, 1.5]), max_member(@>=, Z, [2, 1, 3]).
test(totals, [X, Y, Z] == [3.5, 3, 1]) :-
    sum_list([1, 2.5], X), max_list([1, 3, 2], Y), min_list([2, 1], Z).
test(no_maximum_of_nothing, fail) :-
    max_list([], _).
test(ranges, X == [1, 2, 3]) :-
    numlist(1, 3, X), \+ numlist(3, 1, _).
test(to_a_set, X == [b, a, 1, 1.0]) :-
    list_to_set([b, a, b, 1, 1.0], X), is_set(X).
test(set_operations, [X, Y, Z] == [[a, b, c], [b], [a]]) :-
    union([a, b], [b, c], X), intersection([a, b], [b, c], Y), subtract([a, b], [b], Z).
test(subsets) :-
    subset([b, a], [a, b, c]), \+ subset([d], [a]).
test(subsequences, all([X, Y] == [[[], [a, b]], [[b], [a]], [[a], [b]], [[a, b], []]])) :-
    subseq([a, b], X, Y).

:- end_tests(lists).

:- begin_tests(apply).

test(maplist_checks) :-
    maplist(integer, [1, 2]), \+ maplist(integer, [a]).
test(maplist_both_ways, [X, Y] == [[2, 3], [0, 1]]) :-
    maplist(succ, [1, 2], X), maplist(succ, Y, [1, 2]).
test(maplist_of_three, X == [11, 22]) :-
    maplist(plus, [1, 2], [10, 20], X).
test(maplist_backtracks, all([X, Y] == [[0, 0], [0, 1], [1, 0], [1, 1]])) :-
    maplist(between(0, 1), [X, Y]).
test(filters, [X, Y] == [[1], [a]]) :-
    include(integer, [a, 1], X), exclude(integer, [a, 1], Y).
test(partition_in_two, [X, Y] == [[3], [1, 2]]) :-
    partition(<(2), [1, 3, 2], X, Y).
test(partition_in_three, [X, Y, Z] == [[1], [2], [3]]) :-
    partition([N, O]>>compare(O, N, 2), [3, 2, 1], X, Y, Z).
test(convlist_skips_failures, X == [2, 4]) :-
    convlist([A, B]>>( integer(A), B is A * 2 ), [1, a, 2], X).
test(folds, [X, Y] == [6, 11]) :-
    foldl(plus, [1, 2, 3], 0, X), foldl([A, B, S0, S]>>( S is S0 + A * B ), [1, 2], [3, 4], 0, Y).
test(scans, X == [0, 1, 3, 6]) :-
    scanl(plus, [1, 2, 3], 0, X).

:- end_tests(apply).

:- begin_tests(yall).

:- dynamic paused/1.

test(parameters_are_fresh_each_time, X == [2, 3]) :-
    maplist([A, B]>>( B is A + 1 ), [1, 2], X).
test(free_variables_are_shared, X == 1) :-
    maplist({X}/[A]>>( A = X ), [1, 1]).
test(extra_arguments_are_passed_on, X == 3) :-
    call([A]>>plus(A), 1, 2, X).
test(a_bound_outer_variable, X == [11]) :-
    N = 10, maplist([A, B]>>( B is A + N ), [1], X).
test(a_repeated_parameter_unifies_its_arguments, X == 1) :-
    call([A, A]>>true, 1, X), \+ call([B, B]>>true, 1, 2).
test(a_parameter_may_be_a_pattern, X == [1, 2]) :-
    maplist([K-_, K]>>true, [1-a, 2-b], X).
test(arguments_are_not_copied, X == 1) :-
    call([A]>>( A = f(1) ), f(X)).
test(many_local_variables, X == 2) :-
    call([R]>>( t(A, B, C, D, E, F, G) = t(1, A, B, C, D, E, F), R is G + 1 ), X), var(G).
test(a_variable_inside_a_free_term_is_shared, X == 1) :-
    Box = box(X), call({Box}/[A]>>( X = A ), 1).
test(a_variable_inside_a_captured_term_is_local, true(var(X))) :-
    Box = box([a, X]), call([A]>>( Box = box([_, A]) ), 1).
test(lambdas_of_one_shape_keep_their_own_constants, X-Y == a-b) :-
    call([A]>>( A = a ), X), call([B]>>( B = b ), Y).
test(lambdas_that_share_differently_are_told_apart, X-Y == 1-2) :-
    call([A, _, C]>>( C = A ), 1, 2, X), call([_, E, F]>>( F = E ), 1, 2, Y).
test(a_lambda_with_many_variables_is_copied, [Length, First] =@= [500, _]) :-
    length(Variables, 500),
    call([N]>>( maplist(=(a), Variables), length(Variables, N) ), Length),
    Variables = [First|_].
test(a_lambda_may_capture_a_cyclic_term, true(var(X))) :-
    Cycle = f(Cycle, X), call([A]>>arg(2, Cycle, A), 1).
test(a_lambda_sees_what_is_bound_between_its_calls, [A, B] =@= [_, late]) :-
    foldl([Out, Old, Old]>>( Out = Y, Old = late ), [A, B], Y, _).
test(a_mapped_lambda_gets_extra_arguments, X == [3]) :-
    maplist([A]>>plus(A), [1], [2], X).
test(a_mapped_lambda_goes_on_in_a_copied_continuation, Xs-Ys == [a, a]-[b, b]) :-
    reset(maplist({K}/[N, K]>>( N == 1 -> shift(pause) ; true ), [1, 2], Ks), pause, Rest),
    Ks = [_|Later],
    copy_term(K-Later-Rest, a-As-One), copy_term(K-Later-Rest, b-Bs-Other),
    One, Other, Xs = [a|As], Ys = [b|Bs].
test(a_parameter_may_be_a_cut_in_the_body, all(X == [1])) :-
    call([G, A]>>( member(A, [1, 2]), G ), !, X).
test(a_lambda_changes_a_captured_term_in_place, State == s(2)) :-
    functor(State, s, 1), arg(1, State, 0), maplist([N]>>setarg(1, State, N), [1, 2]).
test(a_mapped_lambda_goes_on_in_a_stored_continuation, cleanup(retractall(paused(_)))) :-
    reset(maplist([N]>>( N =:= 1 -> shift(pause) ; true ), [1, 2, 3]), pause, Rest),
    assertz(( paused(Rest) :- atom(a) )),
    forall(between(1, 20000, _), ( paused(Goal), Goal )).
test(a_cut_is_local_to_its_lambda, all(X-Y == [1-a, 2-a])) :-
    member(X, [1, 2]), call([A]>>( member(A, [a, b]), ! ), Y).
test(a_lambda_needs_a_callable_body, error(type_error(callable, _))) :-
    call([_]>>( true, 1 ), a).
test(no_parameters, all(X == [1, 2])) :-
    call({X}/member(X, [1, 2])).
test(recognising) :-
    is_lambda([_]>>true), \+ is_lambda(foo).

:- end_tests(yall).

:- begin_tests(pairs).

test(zip_and_unzip, [X, Y, Z] == [[a-1, b-2], [a, b], [1, 2]]) :-
    pairs_keys_values(X, [a, b], [1, 2]), pairs_keys(X, Y), pairs_values(X, Z).
test(grouping, X == [a-[1, 2], b-[3], a-[4]]) :-
    group_pairs_by_key([a-1, a-2, b-3, a-4], X).
test(transposing, X == [1-b, 2-a]) :-
    transpose_pairs([a-2, b-1], X).
test(computed_keys, X == [2-ab, 1-c]) :-
    map_list_to_pairs(atom_length, [ab, c], X).

:- end_tests(pairs).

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

:- end_tests(sort).
