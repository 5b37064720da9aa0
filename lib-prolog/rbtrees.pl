/** <module> Red-black trees
Finite maps with look-up, insertion and deletion in O(log N) time. Keys are compared in the
standard order, so they should not be bound further once they are in a tree.

A tree is rb(Root), and a node is `nil` or node(Colour, Left, Key, Value, Right). No red node has a
red child, and every path from the root passes equally many black nodes.
*/
:- module(rbtrees,
          [ rb_new/1, rb_empty/1, is_rbtree/1, rb_lookup/3, rb_min/3, rb_max/3, rb_next/4,
            rb_previous/4, rb_in/3, rb_update/4, rb_update/5, rb_apply/4, rb_insert/4,
            rb_insert_new/4, rb_delete/3, rb_delete/4, rb_del_min/4, rb_del_max/4, rb_visit/2,
            rb_keys/2, rb_size/2, rb_map/2, rb_map/3, rb_partial_map/4, rb_fold/4, rb_clone/3,
            list_to_rbtree/2, ord_list_to_rbtree/2
          ]).
:- meta_predicate
    rb_apply(+, +, 2, -), rb_map(+, 1), rb_map(+, 2, -), rb_partial_map(+, +, 2, -),
    rb_fold(3, +, +, -).

%!  rb_new(-Tree) is det.
%   Tree is a new empty tree.
rb_new(rb(nil)).

%!  rb_empty(?Tree) is semidet.
%   Tree has no keys.
rb_empty(rb(nil)).

%!  is_rbtree(@Term) is semidet.
%   Term is a well-coloured tree whose keys are in order.
is_rbtree(Term) :-
    nonvar(Term),
    Term = rb(Root),
    black_height(Root, red, _),
    rb_keys(Term, Keys),
    is_ordset(Keys).

black_height(Node, ParentColour, Height) :-
    (   Node == nil -> Height = 0
    ;   nonvar(Node),
        Node = node(Colour, Left, _, _, Right),
        black_height(Left, Colour, Below),
        black_height(Right, Colour, Below),
        (   Colour == black -> Height is Below + 1
        ;   Colour == red, ParentColour == black, Height = Below
        )
    ).

root(Tree, Root) :-
    (   var(Tree) -> instantiation_error(Tree)
    ;   Tree = rb(Node) -> Root = Node
    ;   type_error(rbtree, Tree)
    ).

rooted(nil, rb(nil)).
rooted(node(_, L, K, V, R), rb(node(black, L, K, V, R))).

%!  rb_lookup(+Key, ?Value, +Tree) is semidet.
%   Tree maps Key to Value.
rb_lookup(Key, Value, Tree) :- root(Tree, Root), lookup(Root, Key, Value).

lookup(node(_, Left, K, V, Right), Key, Value) :-
    compare(Order, Key, K),
    (   Order == (<) -> lookup(Left, Key, Value)
    ;   Order == (>) -> lookup(Right, Key, Value)
    ;   Value = V
    ).

%!  rb_min(+Tree, ?Key, ?Value) is semidet.
%   Key-Value is the entry with the least key.
rb_min(Tree, Key, Value) :- root(Tree, Root), leftmost(Root, Key, Value).

leftmost(node(_, Left, K, V, _), Key, Value) :-
    ( Left == nil -> Key = K, Value = V ; leftmost(Left, Key, Value) ).

%!  rb_max(+Tree, ?Key, ?Value) is semidet.
%   Key-Value is the entry with the greatest key.
rb_max(Tree, Key, Value) :- root(Tree, Root), rightmost(Root, Key, Value).

rightmost(node(_, _, K, V, Right), Key, Value) :-
    ( Right == nil -> Key = K, Value = V ; rightmost(Right, Key, Value) ).

%!  rb_next(+Tree, +Key, ?Next, ?Value) is semidet.
%   Key is in Tree, and Next-Value is the entry after it.
rb_next(Tree, Key, Next, Value) :- neighbour(Tree, Key, <, Next-Value).

%!  rb_previous(+Tree, +Key, ?Previous, ?Value) is semidet.
%   Key is in Tree, and Previous-Value is the entry before it.
rb_previous(Tree, Key, Previous, Value) :- neighbour(Tree, Key, >, Previous-Value).

neighbour(Tree, Key, Wanted, Entry) :-
    root(Tree, Root),
    lookup(Root, Key, _),
    nearest(Root, Key, Wanted, none, Entry).

% Entry is the nearest one whose key K has compare(Wanted, Key, K).
nearest(nil, _, _, Entry, Entry).
nearest(node(_, Left, K, V, Right), Key, Wanted, Best, Entry) :-
    ( Wanted == (<) -> Nearer = Left, Farther = Right ; Nearer = Right, Farther = Left ),
    (   compare(Wanted, Key, K)
    ->  nearest(Nearer, Key, Wanted, K-V, Entry)
    ;   nearest(Farther, Key, Wanted, Best, Entry)
    ).

%!  rb_in(?Key, ?Value, +Tree) is nondet.
%   Tree maps Key to Value. Keys come in ascending order.
rb_in(Key, Value, Tree) :-
    root(Tree, Root),
    ( ground(Key) -> lookup(Root, Key, Value) ; entry(Root, Key, Value) ).

entry(node(_, Left, K, V, Right), Key, Value) :-
    (   entry(Left, Key, Value)
    ;   Right == nil -> Key = K, Value = V
    ;   Key = K, Value = V
    ;   entry(Right, Key, Value)
    ).

%!  rb_update(+Tree0, +Key, ?Value, -Tree) is semidet.
%   Tree0 has Key, and Tree is the same but for mapping it to Value.
rb_update(Tree0, Key, Value, Tree) :- rb_update(Tree0, Key, _, Value, Tree).

%!  rb_update(+Tree0, +Key, ?Value0, ?Value, -Tree) is semidet.
%   As rb_update/4, where Tree0 maps Key to Value0.
rb_update(Tree0, Key, Value0, Value, Tree) :-
    root(Tree0, Root0),
    replace(Root0, Key, Value0, Value, Root),
    Tree = rb(Root).

replace(node(Colour, Left, K, V, Right), Key, Old, New, Node) :-
    compare(Order, Key, K),
    (   Order == (<) -> Node = node(Colour, L, K, V, Right), replace(Left, Key, Old, New, L)
    ;   Order == (>) -> Node = node(Colour, Left, K, V, R), replace(Right, Key, Old, New, R)
    ;   Old = V, Node = node(Colour, Left, K, New, Right)
    ).

%!  rb_apply(+Tree0, +Key, :Goal, -Tree) is semidet.
%   As rb_update/5, with the new value given by call(Goal, Value0, Value).
rb_apply(Tree0, Key, Goal, Tree) :-
    rb_update(Tree0, Key, Value0, Value, Tree),
    call(Goal, Value0, Value).

%!  rb_insert(+Tree0, +Key, ?Value, -Tree) is det.
%   Tree is Tree0 with Key mapped to Value, whether or not it had the key.
rb_insert(Tree0, Key, Value, Tree) :-
    root(Tree0, Root0),
    insert(Root0, Key, Value, Root),
    rooted(Root, Tree).

%!  rb_insert_new(+Tree0, +Key, ?Value, -Tree) is semidet.
%   As rb_insert/4, but fails if Tree0 has Key.
rb_insert_new(Tree0, Key, Value, Tree) :-
    \+ rb_lookup(Key, _, Tree0),
    rb_insert(Tree0, Key, Value, Tree).

insert(nil, Key, Value, node(red, nil, Key, Value, nil)).
insert(node(Colour, Left, K, V, Right), Key, Value, Node) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  insert(Left, Key, Value, NewLeft),
        (   Colour == black, lift_left(NewLeft, K, V, Right, red, Lifted) -> Node = Lifted
        ;   Node = node(Colour, NewLeft, K, V, Right)
        )
    ;   Order == (>)
    ->  insert(Right, Key, Value, NewRight),
        (   Colour == black, lift_right(NewRight, K, V, Left, red, Lifted) -> Node = Lifted
        ;   Node = node(Colour, Left, K, V, NewRight)
        )
    ;   Node = node(Colour, Left, K, Value, Right)
    ).

% If a child of the entry K-V is red and has a red child, the middle one of the three entries
% becomes a node of Colour, with the other two as its black children.
lift_left(node(red, LL, LK, LV, LR), K, V, R, Colour, Node) :-
    (   LL = node(red, A, XK, XV, B)
    ->  Node = node(Colour, node(black, A, XK, XV, B), LK, LV, node(black, LR, K, V, R))
    ;   LR = node(red, A, XK, XV, B),
        Node = node(Colour, node(black, LL, LK, LV, A), XK, XV, node(black, B, K, V, R))
    ).

lift_right(node(red, RL, RK, RV, RR), K, V, L, Colour, Node) :-
    (   RR = node(red, A, XK, XV, B)
    ->  Node = node(Colour, node(black, L, K, V, RL), RK, RV, node(black, A, XK, XV, B))
    ;   RL = node(red, A, XK, XV, B),
        Node = node(Colour, node(black, L, K, V, A), XK, XV, node(black, B, RK, RV, RR))
    ).

%!  rb_delete(+Tree0, +Key, -Tree) is semidet.
%   Tree0 has Key, and Tree is Tree0 without it.
rb_delete(Tree0, Key, Tree) :- rb_delete(Tree0, Key, _, Tree).

%!  rb_delete(+Tree0, +Key, ?Value, -Tree) is semidet.
%   As rb_delete/3, where Tree0 maps Key to Value.
rb_delete(Tree0, Key, Value, Tree) :-
    root(Tree0, Root0),
    remove(Root0, Key, Value, Root, _),
    rooted(Root, Tree).

%!  rb_del_min(+Tree0, ?Key, ?Value, -Tree) is semidet.
%   Key-Value is the least entry of Tree0, and Tree has the others.
rb_del_min(Tree0, Key, Value, Tree) :-
    root(Tree0, Root0),
    remove_min(Root0, Key, Value, Root, _),
    rooted(Root, Tree).

%!  rb_del_max(+Tree0, ?Key, ?Value, -Tree) is semidet.
%   Key-Value is the greatest entry of Tree0, and Tree has the others.
rb_del_max(Tree0, Key, Value, Tree) :-
    root(Tree0, Root0),
    remove_max(Root0, Key, Value, Root, _),
    rooted(Root, Tree).

% Short is true if the paths through Node have lost a black node.
remove(node(Colour, Left, K, V, Right), Key, Value, Node, Short) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  remove(Left, Key, Value, NewLeft, LeftShort),
        mend_left(LeftShort, Colour, NewLeft, K, V, Right, Node, Short)
    ;   Order == (>)
    ->  remove(Right, Key, Value, NewRight, RightShort),
        mend_right(RightShort, Colour, Left, K, V, NewRight, Node, Short)
    ;   Value = V,
        (   Right == nil -> promote(Left, Colour, Node, Short)
        ;   remove_min(Right, NextKey, NextValue, NewRight, RightShort),
            mend_right(RightShort, Colour, Left, NextKey, NextValue, NewRight, Node, Short)
        )
    ).

remove_min(node(Colour, Left, K, V, Right), Key, Value, Node, Short) :-
    (   Left == nil -> Key = K, Value = V, promote(Right, Colour, Node, Short)
    ;   remove_min(Left, Key, Value, NewLeft, LeftShort),
        mend_left(LeftShort, Colour, NewLeft, K, V, Right, Node, Short)
    ).

remove_max(node(Colour, Left, K, V, Right), Key, Value, Node, Short) :-
    (   Right == nil -> Key = K, Value = V, promote(Left, Colour, Node, Short)
    ;   remove_max(Right, Key, Value, NewRight, RightShort),
        mend_right(RightShort, Colour, Left, K, V, NewRight, Node, Short)
    ).

% An only child, which must be red, takes the place of its parent.
promote(nil, Colour, nil, Short) :- lost_black(Colour, Short).
promote(node(_, L, K, V, R), _, node(black, L, K, V, R), false).

lost_black(black, true).
lost_black(red, false).

% A short child is made up for by reddening its sibling, after a rotation if that is red already.
mend_left(false, Colour, L, K, V, R, node(Colour, L, K, V, R), false).
mend_left(true, Colour, L, K, V, node(Sibling, RL, RK, RV, RR), Node, Short) :-
    (   Sibling == red
    ->  mend_left(true, red, L, K, V, RL, Mended, _),
        Node = node(black, Mended, RK, RV, RR),
        Short = false
    ;   Reddened = node(red, RL, RK, RV, RR),
        (   lift_right(Reddened, K, V, L, Colour, Lifted) -> Node = Lifted, Short = false
        ;   Node = node(black, L, K, V, Reddened), lost_black(Colour, Short)
        )
    ).

mend_right(false, Colour, L, K, V, R, node(Colour, L, K, V, R), false).
mend_right(true, Colour, node(Sibling, LL, LK, LV, LR), K, V, R, Node, Short) :-
    (   Sibling == red
    ->  mend_right(true, red, LR, K, V, R, Mended, _),
        Node = node(black, LL, LK, LV, Mended),
        Short = false
    ;   Reddened = node(red, LL, LK, LV, LR),
        (   lift_left(Reddened, K, V, R, Colour, Lifted) -> Node = Lifted, Short = false
        ;   Node = node(black, Reddened, K, V, R), lost_black(Colour, Short)
        )
    ).

%!  rb_visit(+Tree, -Pairs) is det.
%   Pairs has the Key-Value entries of Tree, in ascending order.
rb_visit(Tree, Pairs) :- root(Tree, Root), entries(Root, Pairs, []).

entries(nil, Tail, Tail).
entries(node(_, L, K, V, R), Pairs, Tail) :- entries(L, Pairs, [K-V|Rest]), entries(R, Rest, Tail).

%!  rb_keys(+Tree, -Keys) is det.
%   Keys are the keys of Tree, in ascending order.
rb_keys(Tree, Keys) :- rb_visit(Tree, Pairs), pairs_keys(Pairs, Keys).

%!  rb_size(+Tree, -Size) is det.
%   Tree has Size entries.
rb_size(Tree, Size) :- root(Tree, Root), size(Root, 0, Size).

size(nil, Size, Size).
size(node(_, L, _, _, R), Before, Size) :-
    size(L, Before, WithLeft),
    WithNode is WithLeft + 1,
    size(R, WithNode, Size).

%!  rb_map(+Tree, :Test) is nondet.
%   Test holds for each value of Tree.
rb_map(Tree, Test) :- rb_map(Tree, passes(Test), _).

passes(Test, Value, Value) :- call(Test, Value).

%!  rb_map(+Tree0, :Goal, -Tree) is nondet.
%   Tree has the keys of Tree0, with values given by call(Goal, Value0, Value).
rb_map(Tree0, Goal, rb(Root)) :- root(Tree0, Root0), mapped(Root0, Goal, Root).

mapped(nil, _, nil).
mapped(node(Colour, L0, K, V0, R0), Goal, node(Colour, L, K, V, R)) :-
    call(Goal, V0, V),
    mapped(L0, Goal, L),
    mapped(R0, Goal, R).

%!  rb_partial_map(+Tree0, +Keys, :Goal, -Tree) is semidet.
%   As the first answer of rb_map/3, but changes only the values of Keys, which must be in Tree0.
rb_partial_map(Tree0, Keys, Goal, Tree) :- foldl(applied(Goal), Keys, Tree0, Tree).

applied(Goal, Key, Tree0, Tree) :- once(rb_apply(Tree0, Key, Goal, Tree)).

%!  rb_fold(:Goal, +Tree, +Start, -End) is nondet.
%   Threads a state through call(Goal, Key-Value, Before, After), in ascending order of keys.
rb_fold(Goal, Tree, Start, End) :- rb_visit(Tree, Pairs), foldl(Goal, Pairs, Start, End).

%!  rb_clone(+Tree0, -Tree, -Pairs) is det.
%   Tree has the keys of Tree0 with unbound values, and Pairs lists its entries.
rb_clone(Tree0, Tree, Pairs) :- rb_map(Tree0, forgotten, Tree), rb_visit(Tree, Pairs).

forgotten(_, _).

%!  list_to_rbtree(+Pairs, -Tree) is det.
%   Tree has the Key-Value entries of Pairs. A repeated key gets the least of its values.
list_to_rbtree(Pairs, Tree) :-
    sort(1, @<, Pairs, Firsts),
    (   same_length(Pairs, Firsts) -> Unique = Firsts
    ;   sort(Pairs, Sorted), sort(1, @<, Sorted, Unique)
    ),
    ord_list_to_rbtree(Unique, Tree).

%!  ord_list_to_rbtree(+Pairs, -Tree) is det.
%   As list_to_rbtree/2, in linear time, for Pairs whose keys ascend.
ord_list_to_rbtree(Pairs, Tree) :-
    must_be(list, Pairs),
    length(Pairs, Count),
    FullLevels is msb(Count + 1),
    build(Count, FullLevels, Pairs, [], Root),
    rooted(Root, Tree).

% The full levels are black, and the nodes below them red.
build(Count, Levels, Pairs, Rest, Node) :-
    (   Count =:= 0 -> Rest = Pairs, Node = nil
    ;   LeftCount is (Count - 1) // 2,
        RightCount is Count - LeftCount - 1,
        Below is Levels - 1,
        ( Levels > 0 -> Colour = black ; Colour = red ),
        build(LeftCount, Below, Pairs, [K-V|Later], Left),
        build(RightCount, Below, Later, Rest, Right),
        Node = node(Colour, Left, K, V, Right)
    ).
