% library(heaps).

shuffled(Keys) :- findall(Key, ( between(1, 210, N), Key is N * 37 mod 211 ), Keys).

:- use_module(library(heaps)).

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
test(heaps_are_recognised) :-
    list_to_heap([2-b, 1-a, 3-c], Heap),
    is_heap(Heap),
    empty_heap(Empty),
    is_heap(Empty),
    \+ is_heap(_),
    \+ is_heap([]).
test(the_two_least_entries, X == [1-a, 2-b]) :-
    list_to_heap([2-b, 3-c, 1-a], Heap),
    min_of_heap(Heap, P, K, Q, L),
    X = [P-K, Q-L].

:- end_tests(heaps).
