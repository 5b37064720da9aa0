% Sorting lists.

:- begin_tests(sorting).

test(long_lists_with_integer_keys_sort_as_others_do,
     forall(( member(Order, [@<, @=<, @>, @>=]), member(Scale, [1, 1000000000000000000]) ))) :-
    findall(Key-N, ( between(1, 100, N), Key is (N * 37 mod 19 - 9) * Scale ), Pairs),
    findall(k(Key)-N, member(Key-N, Pairs), Wrapped),
    sort(1, Order, Pairs, Sorted),
    sort(1, Order, Wrapped, Expected),
    pairs_values(Sorted, Values),
    pairs_values(Expected, Values).
test(sort_removes_duplicates, X == [a, b, c]) :-
    sort([c, a, b, a], X).
test(msort_keeps_them, X == [a, a, b, c]) :-
    msort([c, a, b, a], X).
test(keysort_is_stable, X == [a-2, a-1, b-1, b-0]) :-
    keysort([b-1, a-2, b-0, a-1], X).
test(keysort_needs_pairs, error(type_error(pair, a))) :-
    keysort([a], _).
test(sort_descending, X == [3, 3, 2, 1]) :-
    sort(0, @>=, [1, 3, 2, 3], X).
test(sort_by_the_key_of_a_dict, X == [t{a: 3}, t{a: 2}, t{a: 1}]) :-
    sort(a, @>=, [t{a: 1}, t{a: 3}, t{a: 2}], X).
test(a_number_is_a_key_of_a_dict, X == [t{0: b, 1: a}, t{0: a, 1: b}]) :-
    sort(1, @<, [t{0: a, 1: b}, t{0: b, 1: a}], X).
test(a_path_leads_into_a_dict, X == [y-t{a: 1}, x-t{a: 2}]) :-
    sort([2, a], @<, [x-t{a: 2}, y-t{a: 1}], X).
test(a_dict_lacks_the_key, error(existence_error(key, z, t{a: 1}))) :-
    sort(z, @<, [t{a: 1}], _).
test(a_named_key_needs_a_dict, error(type_error(dict, f(1)))) :-
    sort(a, @<, [f(1)], _).
test(a_key_has_a_type, error(type_error(sort_key, 1.5))) :-
    sort(1.5, @<, [f(1)], _).
test(sort_by_a_key, X == [f(b, 1), f(a, 2)]) :-
    sort(2, @<, [f(a, 2), f(b, 1), f(c, 2)], X).
test(sort_by_a_path, X == [f(g(2)), f(g(1))]) :-
    sort([1, 1], @>, [f(g(1)), f(g(2))], X).
test(sort_needs_a_list, error(instantiation_error)) :-
    sort([a|_], _).
test(sort_of_a_non_list, error(type_error(list, a))) :-
    msort(a, _).
test(predsort_drops_equals, X == [3, 4, 5]) :-
    predsort([O, A, B]>>( M is A mod 3, N is B mod 3, compare(O, M, N) ), [5, 3, 4, 6], X).
test(length_counts, X == 2) :-
    length([a, b], X).
test(length_builds, X =@= [_, _]) :-
    length([a|X], 3).
test(length_enumerates, all(X == [0, 1, 2])) :-
    limit(3, length(_, X)).
test(length_is_not_negative, error(domain_error(not_less_than_zero, -1))) :-
    length(_, -1).
test(length_of_a_non_list, error(type_error(list, a))) :-
    length(a, _).
test(a_cyclic_list_sorts_without_duplicates, X == [c, b, a]) :-
    List = [b|Loop], Loop = [a, c|Loop],
    sort(0, @>, List, X).
test(a_cyclic_list_cannot_keep_duplicates, error(type_error(list, _))) :-
    List = [a|List],
    msort(List, _).

:- end_tests(sorting).
