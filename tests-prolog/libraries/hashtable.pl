% library(hashtable).

shuffled(Keys) :- findall(Key, ( between(1, 210, N), Key is N * 37 mod 211 ), Keys).

:- use_module(library(hashtable)).

:- begin_tests(hashtable).

test(put_and_get, [X, Y] == [2, 1]) :-
    ht_new(T), ht_put(T, a, 1), ht_put(T, a, 2), ht_get(T, a, X), ht_size(T, Y).
test(changes_are_undone, X == []) :-
    ht_new(T), ( ht_put(T, a, 1), fail ; ht_pairs(T, X) ).
test(growing, X == 210) :-
    shuffled(Keys),
    ht_new(T),
    maplist(ht_put_new(T), Keys, Keys),
    maplist(ht_get(T), Keys, Keys),
    ht_size(T, X).
test(deleting, [X, Y, Z] == [1, [b], none]) :-
    ht_pairs(T, [b-2, a-1]), ht_del(T, a, X), ht_keys(T, Y), ht_put(T, c, 3, none, Z).
test(a_key_is_ground, error(instantiation_error)) :-
    ht_new(T), ht_put(T, f(_), 1).
test(entries_are_enumerated, X == [a-1, b-2]) :-
    ht_pairs(Table, [a-1, b-2]),
    ht_is_hashtable(Table),
    \+ ht_is_hashtable(a),
    setof(K-V, ht_gen(Table, K, V), X).

:- end_tests(hashtable).
