/** <module> Priority queues
Pairing heaps that give their keys in ascending standard order of priority. Adding and merging take
constant time, and removing the least takes amortized O(log N) time.

A heap is heap(Tree, Size), where Tree is `nil` or t(Key, Priority, Subtrees).
*/
:- module(heaps,
          [ empty_heap/1, singleton_heap/3, is_heap/1, heap_size/2, add_to_heap/4,
            get_from_heap/4, delete_from_heap/4, min_of_heap/3, min_of_heap/5, merge_heaps/3,
            list_to_heap/2, heap_to_list/2
          ]).

%!  empty_heap(?Heap) is semidet.
%   Heap has no entries.
empty_heap(heap(nil, 0)).

%!  singleton_heap(?Heap, ?Priority, ?Key) is semidet.
%   Key, with Priority, is the only entry of Heap.
singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

%!  is_heap(@Term) is semidet.
%   Term is a heap in which no entry has a lower priority than its parent.
is_heap(Term) :-
    nonvar(Term),
    Term = heap(Tree, Size),
    integer(Size),
    (   Tree == nil -> Size =:= 0
    ;   nonvar(Tree),
        Tree = t(_, Least, _),
        ordered_under(Least, Tree, 0, Size)
    ).

ordered_under(Bound, Tree, Before, After) :-
    nonvar(Tree),
    Tree = t(_, Priority, Subtrees),
    Bound @=< Priority,
    is_list(Subtrees),
    Counted is Before + 1,
    foldl(ordered_under(Priority), Subtrees, Counted, After).

%!  heap_size(+Heap, -Size) is det.
%   Heap has Size entries.
heap_size(heap(_, Size), Size).

%!  add_to_heap(+Heap0, +Priority, ?Key, -Heap) is det.
%   Heap is Heap0 with one more entry.
add_to_heap(heap(Tree0, Size0), Priority, Key, heap(Tree, Size)) :-
    meld(Tree0, t(Key, Priority, []), Tree),
    Size is Size0 + 1.

%!  get_from_heap(+Heap0, ?Priority, ?Key, -Heap) is semidet.
%   Key has the least Priority in Heap0, and Heap has the other entries.
get_from_heap(heap(t(Key, Priority, Subtrees), Size0), Priority, Key, heap(Tree, Size)) :-
    meld_in_pairs(Subtrees, Tree),
    Size is Size0 - 1.

%!  delete_from_heap(+Heap0, ?Priority, +Key, -Heap) is semidet.
%   Heap is Heap0 without the least entry that unifies with Priority and Key. Takes up to
%   O(N log N) time.
delete_from_heap(Heap0, Priority, Key, Heap) :-
    get_from_heap(Heap0, P, K, Heap1),
    (   P = Priority, K = Key
    ->  Heap = Heap1
    ;   delete_from_heap(Heap1, Priority, Key, Heap2),
        add_to_heap(Heap2, P, K, Heap)
    ).

%!  min_of_heap(+Heap, ?Priority, ?Key) is semidet.
%   Key has the least Priority in Heap.
min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

%!  min_of_heap(+Heap, ?Priority1, ?Key1, ?Priority2, ?Key2) is semidet.
%   These are the two least entries of Heap.
min_of_heap(Heap, Priority1, Key1, Priority2, Key2) :-
    get_from_heap(Heap, Priority1, Key1, Rest),
    min_of_heap(Rest, Priority2, Key2).

%!  merge_heaps(+Heap1, +Heap2, -Heap) is det.
%   Heap has the entries of both heaps.
merge_heaps(heap(Tree1, Size1), heap(Tree2, Size2), heap(Tree, Size)) :-
    meld(Tree1, Tree2, Tree),
    Size is Size1 + Size2.

%!  list_to_heap(+Pairs, -Heap) is det.
%   Heap has an entry for each Priority-Key of Pairs.
list_to_heap(Pairs, Heap) :- add_all(Pairs, heap(nil, 0), Heap).

add_all([], Heap, Heap).
add_all([Priority-Key|Pairs], Heap0, Heap) :-
    add_to_heap(Heap0, Priority, Key, Heap1),
    add_all(Pairs, Heap1, Heap).

%!  heap_to_list(+Heap, -Pairs) is det.
%   Pairs has Priority-Key for each entry, least first.
heap_to_list(Heap, Pairs) :-
    must_be(nonvar, Heap),
    drained(Heap, Pairs).

drained(Heap, Pairs) :-
    (   get_from_heap(Heap, Priority, Key, Rest)
    ->  Pairs = [Priority-Key|Later],
        drained(Rest, Later)
    ;   empty_heap(Heap),
        Pairs = []
    ).

% The second tree wins a tie. Searches depend on this for the order of equally good answers.
meld(Tree1, Tree2, Tree) :-
    (   Tree1 == nil -> Tree = Tree2
    ;   Tree2 == nil -> Tree = Tree1
    ;   Tree1 = t(K1, P1, Subtrees1),
        Tree2 = t(K2, P2, Subtrees2),
        (   P1 @< P2
        ->  Tree = t(K1, P1, [Tree2|Subtrees1])
        ;   Tree = t(K2, P2, [Tree1|Subtrees2])
        )
    ).

meld_in_pairs([], nil).
meld_in_pairs([First|Others], Tree) :-
    (   Others = [Second|Rest]
    ->  meld(First, Second, Pair),
        meld_in_pairs(Rest, Melded),
        meld(Pair, Melded, Tree)
    ;   Tree = First
    ).
