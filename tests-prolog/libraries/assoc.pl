% library(assoc).

shuffled(Keys) :- findall(Key, ( between(1, 210, N), Key is N * 37 mod 211 ), Keys).
even(N) :- N mod 2 =:= 0.

:- begin_tests(assoc).

abc(Assoc) :- list_to_assoc([b-2, a-1, c-3], Assoc).

test(lookup, X == 2) :-
    abc(A), get_assoc(b, A, X), \+ get_assoc(z, A, _).
test(replacing, [X, Y, Z] == [[1, 9, 3], 1, [a-0, b-2, c-3]]) :-
    abc(A),
    put_assoc(b, A, 9, B),
    assoc_to_values(B, X),
    get_assoc(a, A, Y, C, 0),
    assoc_to_list(C, Z).
test(in_order, all(X == [a, b, c])) :-
    abc(A), gen_assoc(X, A, _).
test(extremes, [X, Y] == [a, c]) :-
    abc(A), min_assoc(A, X, _), max_assoc(A, Y, _).
test(deleting, [X, Y, Z] == [2, a, c]) :-
    abc(A),
    del_assoc(b, A, X, B),
    del_min_assoc(B, Y, _, C),
    del_max_assoc(C, Z, _, D),
    empty_assoc(D).
test(mapping, X == [2, 3, 4]) :-
    abc(A), map_assoc(integer, A), map_assoc(succ, A, B), assoc_to_values(B, X).
test(duplicate_keys, error(domain_error(unique_key_pairs, [a-1, a-2]))) :-
    list_to_assoc([a-1, a-2], _).
test(not_an_assoc, error(type_error(btree, foo))) :-
    get_assoc(a, foo, _).
test(it_stays_balanced, X == 105) :-
    shuffled(Keys),
    foldl([K, T0, T]>>put_assoc(K, T0, K, T), Keys, t, Full),
    include(even, Keys, Evens),
    foldl([J, U0, U]>>del_assoc(J, U0, _, U), Evens, Full, Half),
    is_assoc(Half),
    assoc_to_keys(Half, Left),
    length(Left, X).

:- end_tests(assoc).
