:- begin_tests(dicts).

test(keys_are_sorted, X == [1, a]) :- dict_keys(_{a: x, 1: y}, X).
test(size, X == 2) :- dict_size(_{a: x, b: y}, X).
test(same_keys_makes_a_blank, X =@= _{a: _}) :- dict_same_keys(X, t{a: 1}).
test(same_keys_compares, fail) :- dict_same_keys(t{a: 1}, t{b: 1}).
test(map_tests_each_entry, fail) :- mapdict([_, V]>>(V > 1), _{a: 2, b: 1}).
test(map_of_two, X == t{a: 3}) :- mapdict([_, A, B, C]>>(C is A + B), t{a: 1}, u{a: 2}, X).
test(same_tag_binds_the_others, T == t) :- dicts_same_tag([t{}, T{}], _).
test(same_keys_of_rows, X == [a]) :- dicts_same_keys([t{a: 1}, u{a: 2}], X).
test(filling_asks_the_goal, X == [t{a: 1, b: b}, u{a: a, b: 2}]) :-
    dicts_to_same_keys([t{a: 1}, u{b: 2}], [Key, _, Key]>>true, X).
test(no_fill_raises, error(existence_error(key, b, t{a: 1}))) :-
    dicts_to_same_keys([t{a: 1}, t{b: 2}], dict_no_fill, _).
test(join_sorts_and_merges, X == [t{k: 1, a: 3}, t{k: 2, a: 2, b: 1}]) :-
    dicts_join(k, [t{k: 2, a: 2}, t{k: 1, a: 3}, t{k: 2, b: 1}], X).
test(join_fails_on_a_conflict, fail) :- dicts_join(k, [t{k: 1, a: 1}], [t{k: 1, a: 2}], _).
test(join_needs_the_key, error(existence_error(key, k, t{}))) :- dicts_join(k, [t{}], _).
test(slice, X == [t{a: 1}, u{}]) :- dicts_slice([a, c], [t{a: 1, b: 2}, u{b: 2}], X).
test(to_compounds_finds_the_keys, Keys-X == [a, b]-[t(1, 0), row(0, 2)]) :-
    dicts_to_compounds([t{a: 1}, _{b: 2}], Keys, dict_fill(0), X).
test(from_compounds, X == [r{a: 1, b: 2}]) :-
    dicts_to_compounds(X, [a, b], dict_no_fill, [r(1, 2)]).

:- end_tests(dicts).

:- begin_tests(dicts_as_options).

test(option, X-Y == 1-2) :- option(a(X), _{a: 1}), option(b(Y), _{a: 1}, 2).
test(select_leaves_a_dict, X-Rest == 1-t{b: 2}) :- select_option(a(X), t{a: 1, b: 2}, Rest).
test(merge, X == [a(1), b(3)]) :- merge_options(_{a: 1}, _{a: 2, b: 3}, X).
test(first_option_counts, X =@= _{a: 1, b: 2}) :- dict_options(X, [a(1), b = 2, a(3)]).

:- end_tests(dicts_as_options).

:- begin_tests(dicts_from_data).

test(no_fill_gives_a_value_that_is_there, X == 1) :- dict_no_fill(a, t{a: 1}, X).
test(a_slice_of_pairs, X =@= [_{a: 1}]) :- dicts_slice([a], [[a = 1, b = 2]], X).
test(pairs_get_the_same_keys, X =@= [_{a: 1, b: no}, t{a: no, b: 2}]) :-
    dicts_to_same_keys([[a = 1], t{b: 2}], dict_fill(no), X).

:- end_tests(dicts_from_data).
