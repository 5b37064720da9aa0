% library(pairs).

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
