% library(rbtrees).

shuffled(Keys) :- findall(Key, ( between(1, 210, N), Key is N * 37 mod 211 ), Keys).
even(N) :- N mod 2 =:= 0.

:- use_module(library(rbtrees)).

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
test(mapping_a_tree_gives_every_answer, all(X == [1, 2])) :-
    list_to_rbtree([k-2], Old),
    rb_map(Old, between(1), New),
    rb_lookup(k, X, New).
test(the_least_entry, [X, Y] == [a, 1]) :-
    list_to_rbtree([b-2, a-1, c-3], Tree),
    rb_min(Tree, X, Y).
test(a_test_of_each_value) :-
    list_to_rbtree([a-1, b-2], Tree),
    rb_map(Tree, integer),
    \+ rb_map(Tree, ==(1)).
test(only_some_values_are_mapped, X == [a-1, b-3]) :-
    list_to_rbtree([a-1, b-2], Old),
    rb_partial_map(Old, [b], succ, New),
    rb_visit(New, X).
test(a_clone_has_new_values, X == [a-x, b-y]) :-
    list_to_rbtree([a-1, b-2], Old),
    rb_clone(Old, New, [a-x, b-y]),
    rb_visit(New, X).

:- end_tests(rbtrees).
