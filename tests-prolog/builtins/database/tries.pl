% Tries.

:- begin_tests(tries).

test(lookup_is_by_variant, X == 1) :-
    trie_new(T), trie_insert(T, f(_), 1), trie_lookup(T, f(_), X), \+ trie_lookup(T, f(a), _).
test(a_key_goes_in_once, fail) :-
    trie_new(T), trie_insert(T, k), trie_insert(T, k).
test(update_and_delete, X == 2) :-
    trie_new(T),
    trie_update(T, k, 1),
    trie_update(T, k, 2),
    trie_delete(T, k, X),
    \+ trie_gen(T, _).
test(enumeration, X == [1-a]) :-
    trie_new(T),
    trie_insert(T, f(1), a),
    trie_insert(T, g(2), b),
    findall(N-V, trie_gen(T, f(N), V), X).
test(a_destroyed_trie_is_none, fail) :-
    trie_new(T), trie_destroy(T), is_trie(T).
test(keys_differ_unless_they_are_variants, [X, Y] == [same, other]) :-
    trie_new(T),
    trie_insert(T, f(A, A), same),
    trie_insert(T, f(_, _), old),
    trie_update(T, f(_, _), other),
    trie_lookup(T, f(B, B), X),
    trie_delete(T, f(_, _), Y),
    \+ trie_lookup(T, f(_, _), _),
    \+ trie_lookup(T, f(a, a), _).
test(keys_with_one_hash_stay_apart, [X, Y] == [1, 2]) :-
    numlist(1, 40000, Long),
    variant_hash(Long-a, Hash),
    variant_hash(Long-b, Hash),
    trie_new(T),
    trie_insert(T, Long-a, 1),
    trie_insert(T, Long-b, 2),
    trie_lookup(T, Long-a, X),
    trie_lookup(T, Long-b, Y),
    trie_destroy(T).

:- end_tests(tries).
