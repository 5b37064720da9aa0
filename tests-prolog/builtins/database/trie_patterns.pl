% Tries that are large enough to be indexed, and tries that change while they are read.

:- begin_tests(trie_patterns).

grid(Trie) :-
    trie_new(Trie),
    forall(( between(1, 5, X), between(1, 5, Y), Z is X * Y ), trie_insert(Trie, p(X, Y), Z)).

test(a_pattern_may_have_its_variable_anywhere,
     [Row, Column] == [[2, 4, 6, 8, 10], [3, 6, 9, 12, 15]]) :-
    grid(T),
    findall(V, trie_gen(T, p(2, _), V), Row),
    findall(V, trie_gen(T, p(_, 3), V), Column).
test(an_index_follows_changes, Ys == [1, 3, 4, 5, 9]) :-
    grid(T),
    once(trie_gen(T, p(2, _))),
    trie_insert(T, p(2, 9), new),
    trie_delete(T, p(2, 2), _),
    findall(Y, trie_gen(T, p(2, Y)), Ys).
test(a_key_with_a_variable_matches_a_ground_pattern, Vs == [6, any]) :-
    grid(T),
    trie_insert(T, p(_, 3), any),
    findall(V, trie_gen(T, p(2, 3), V), Vs).
test(a_ground_pattern_leaves_no_choice_point, V == 1) :-
    grid(T), trie_gen(T, p(1, 1), V).
test(keys_added_meanwhile_are_not_given, N == 25) :-
    grid(T),
    aggregate_all(count, ( trie_gen(T, K), trie_insert(T, f(K)) ), N).
test(every_key_can_be_deleted_while_enumerating, N == 25) :-
    grid(T),
    aggregate_all(count, ( trie_gen(T, K), trie_delete(T, K, _) ), N),
    \+ trie_gen(T, _).
test(a_key_shares_variables_with_its_value, V == g(a)) :-
    trie_new(T), trie_insert(T, f(X), g(X)), trie_gen(T, f(a), V).
test(changing_an_answer_does_not_change_the_trie, V == f(a)) :-
    trie_new(T),
    trie_insert(T, k, f(a)),
    trie_lookup(T, k, F),
    nb_setarg(1, F, b),
    trie_lookup(T, k, V).
test(a_cyclic_key_is_refused, error(type_error(acyclic_term, _))) :-
    trie_new(T), K = f(K), trie_insert(T, K).
test(another_value_is_refused, error(permission_error(modify, trie_key, k))) :-
    trie_new(T), trie_insert(T, k, 1), trie_insert(T, k, 2).
test(the_changes_of_workers_last, Pairs == [a-1, c-9, d-4]) :-
    trie_new(T),
    forall(member(K-V, [a-1, b-2, c-3]), trie_insert(T, K, V)),
    concurrent(3, [trie_delete(T, b, _), trie_update(T, c, 9), trie_insert(T, d, 4)], []),
    setof(Key-Value, trie_gen(T, Key, Value), Pairs).
test(workers_make_tries_of_their_own, Vs == [1, 2]) :-
    concurrent_maplist([N, T]>>( trie_new(T), trie_insert(T, k, N) ), [1, 2], Tries),
    findall(V, ( member(Trie, Tries), trie_lookup(Trie, k, V) ), Vs).

:- end_tests(trie_patterns).
