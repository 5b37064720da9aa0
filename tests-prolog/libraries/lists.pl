% library(lists).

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
test(each_position_with_the_rest,
     all([X, Y, Z] == [[1, a, [b, c]], [2, b, [a, c]], [3, c, [a, b]]])) :-
    nth1(X, [a, b, c], Y, Z).
test(the_first_least_member_by_an_order, X == b-1) :-
    min_member([_-A, _-B]>>(A =< B), X, [a-2, b-1, c-1]).
test(the_old_name_of_a_sum, X == 3) :-
    sumlist([1, 2], X).

:- end_tests(lists).
