% Trees, sets, heaps, graphs and hash tables.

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

:- begin_tests(rbtrees).

abc_tree(Tree) :- list_to_rbtree([b-2, a-1, c-3], Tree).

without_ends(Step, Tree0, Tree) :-
    rb_del_min(Tree0, Step, _, Tree1),
    is_rbtree(Tree1),
    rb_del_max(Tree1, Greatest, _, Tree),
    Greatest =:= 211 - Step,
    is_rbtree(Tree).

test(lookup, [X, Y, Z] == [2, 3, [a, b, c]]) :-
    abc_tree(T), rb_lookup(b, X, T), rb_size(T, Y), rb_keys(T, Z).
test(insert_new_refuses, fail) :-
    abc_tree(T), rb_insert_new(T, a, 0, _).
test(updating, X == [a-5, b-3, c-3]) :-
    abc_tree(T), rb_update(T, a, 5, U), rb_apply(U, b, succ, V), rb_visit(V, X).
test(neighbours, [X, Y, Z] == [b, b, c]) :-
    abc_tree(T), rb_next(T, a, X, _), rb_previous(T, c, Y, _), rb_max(T, Z, _).
test(in_order, X == [a, b, c]) :-
    abc_tree(T), findall(K, rb_in(K, _, T), X).
test(folding, X == 9) :-
    abc_tree(T), rb_map(T, succ, U), rb_fold([_-V, S0, S]>>plus(V, S0, S), U, 0, X).
test(deleting, [X, Y, Z] == [2, a, c]) :-
    abc_tree(T), rb_delete(T, b, X, U), rb_del_min(U, Y, _, V), rb_del_max(V, Z, _, W), rb_empty(W).
test(it_stays_balanced, X == 105) :-
    shuffled(Keys),
    rb_new(E),
    foldl([K, T0, T]>>rb_insert(T0, K, K, T), Keys, E, Full),
    include(even, Keys, Evens),
    foldl([J, U0, U]>>rb_delete(U0, J, U), Evens, Full, Half),
    is_rbtree(Half),
    rb_size(Half, X).
test(it_stays_balanced_as_its_ends_go, X == 10) :-
    shuffled(Keys),
    rb_new(E),
    foldl([K, T0, T]>>rb_insert(T0, K, K, T), Keys, E, Full),
    numlist(1, 100, Steps),
    foldl(without_ends, Steps, Full, Middle),
    rb_size(Middle, X).
test(only_a_key_that_is_there_is_updated, fail) :-
    abc_tree(T), ( rb_update(T, z, 0, _) ; rb_update(T, a, 2, 0, _) ).
test(a_repeated_key_gets_its_least_value, X == [a-1, b-2]) :-
    list_to_rbtree([b-2, a-3, a-1], T), rb_visit(T, X).

:- end_tests(rbtrees).

:- begin_tests(ordsets).

test(making, X == [a, b]) :-
    list_to_ord_set([b, a, b], X), is_ordset(X), \+ is_ordset([b, a]).
test(elements, [X, Y, Z] == [[a, b, c], [b, c], [b]]) :-
    ord_add_element([a, c], b, X),
    ord_del_element(X, a, Y),
    ord_memberchk(c, Y),
    ord_selectchk(c, Y, Z).
test(union, [X, Y, Z] == [[a, b, c], [b], [a, b]]) :-
    ord_union([a, c], [b, c], X, Y), ord_union([[b], [a], []], Z).
test(intersection, [X, Y] == [[b], [b]]) :-
    ord_intersection([a, b], [b, c], X), ord_intersection([[a, b], [b]], Y).
test(difference, [X, Y] == [[a], [a, c]]) :-
    ord_subtract([a, b], [b, c], X), ord_symdiff([a, b], [b, c], Y).
test(relations) :-
    ord_subset([a], [a, b]), ord_disjoint([a], [b]), ord_intersect([a], [a]), ord_empty([]).
test(old_names, [X, Y, Z] == [[[], [a], [a, b], [b]], [a, b], [b]]) :-
    oset_power([a, b], X), oset_addel([a], b, Y), oset_int([a, b], [b], Z).

:- end_tests(ordsets).

:- begin_tests(heaps).

test(the_least_comes_first, [X, Y, Z] == [1, a, 2]) :-
    list_to_heap([2-b, 1-a, 3-c], H), get_from_heap(H, X, Y, G), heap_size(G, Z).
test(sorting) :-
    shuffled(Keys),
    pairs_keys(Pairs, Keys),
    list_to_heap(Pairs, H),
    heap_to_list(H, Out),
    pairs_keys(Out, Sorted),
    msort(Keys, Sorted).
test(merging, [X, Y] == [1, a]) :-
    singleton_heap(A, 2, b),
    empty_heap(E),
    add_to_heap(E, 1, a, B),
    merge_heaps(A, B, H),
    min_of_heap(H, X, Y).
test(deleting, [X, Y] == [2, [1-a]]) :-
    list_to_heap([1-a, 2-b], H), once(delete_from_heap(H, X, b, G)), heap_to_list(G, Y).
test(an_empty_heap, fail) :-
    empty_heap(H), get_from_heap(H, _, _, _).

:- end_tests(heaps).

:- begin_tests(ugraphs).

path(Graph) :- vertices_edges_to_ugraph([d], [a-b, b-c], Graph).

test(making, [X, Y, Z] == [[a-[b], b-[c], c-[], d-[]], [a, b, c, d], [a-b, b-c]]) :-
    path(X), vertices(X, Y), edges(X, Z).
test(reaching, [X, Y, Z] == [[b], [b, c], [a-[b, c], b-[c], c-[], d-[]]]) :-
    path(G), neighbours(a, G, X), reachable(b, G, Y), transitive_closure(G, Z).
test(changing, [X, Y] == [[a-[], c-[e], d-[], e-[]], [a-[], b-[c], c-[], d-[], z-[]]]) :-
    path(G),
    add_edges(G, [c-e], A),
    del_vertices(A, [b], X),
    del_edges(G, [a-b], B),
    add_vertices(B, [z], Y).
test(deriving,
     [X, Y, Z] == [[a-[], b-[a], c-[b], d-[]], [a-[c, d], b-[a, d], c-[a, b, d], d-[a, b, c]],
         [a-[c], b-[], c-[], d-[]]]) :-
    path(G), transpose_ugraph(G, X), complement(G, Y), compose(G, G, Z).
test(ordering, X == [a, b, c, d]) :-
    path(G), top_sort(G, X).
test(a_cycle_has_no_order, fail) :-
    top_sort([a-[b], b-[a]], _).

:- end_tests(ugraphs).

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

:- end_tests(hashtable).

:- begin_tests(nb_set).

test(it_survives_backtracking, [X, Y] == [[a, b], 2]) :-
    empty_nb_set(S),
    forall(member(E, [b, a, b]), add_nb_set(E, S)),
    nb_set_to_list(S, X),
    size_nb_set(S, Y).
test(it_tells_what_is_new, [X, Y] == [true, false]) :-
    empty_nb_set(S), add_nb_set(a, S, X), add_nb_set(a, S, Y).
test(variants_are_one_element, X == 420) :-
    shuffled(Keys),
    empty_nb_set(S),
    forall(( between(1, 2, _), member(K, Keys), member(E, [f(K, A, A), f(K, _, _)]) ),
           add_nb_set(E, S)),
    size_nb_set(S, X).

:- end_tests(nb_set).

:- begin_tests(tries).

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

:- begin_tests(record).

:- use_module(library(record)).
:- record point(x:integer=0, y:integer=0, label).

test(defaults, X =@= point(0, 0, _)) :-
    default_point(X).
test(making, [X, Y, Z] =@= [point(0, 2, _), 2, 0]) :-
    make_point([y(2)], X), point_y(X, Y), point_data(x, X, Z).
test(other_fields, [X, Y] =@= [point(1, 0, _), [z(1)]]) :-
    make_point([z(1), x(1)], X, Y).
test(changing, X == point(1, 0, a)) :-
    default_point(P), set_x_of_point(1, P, Q), set_point_fields([label(a)], Q, X).
test(types_are_checked, error(type_error(integer, a))) :-
    default_point(P), \+ is_point(point(a, 0, l)), set_x_of_point(a, P, _).

:- end_tests(record).
