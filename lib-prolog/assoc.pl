/** <module> Association lists
Finite maps as AVL trees, with look-up, insertion and deletion in O(log N) time. Keys are compared
in the standard order, so they should not be bound further once they are in a tree.

A tree is `t` or t(Key, Value, Balance, Left, Right). Balance is `<` if the left side is deeper,
`>` if the right side is, and `-` if they are level.
*/
:- module(assoc,
          [ empty_assoc/1, is_assoc/1, get_assoc/3, get_assoc/5, gen_assoc/3, put_assoc/4,
            list_to_assoc/2, ord_list_to_assoc/2, assoc_to_list/2, assoc_to_keys/2,
            assoc_to_values/2, min_assoc/3, max_assoc/3, map_assoc/2, map_assoc/3,
            del_assoc/4, del_min_assoc/4, del_max_assoc/4
          ]).
:- meta_predicate map_assoc(1, ?), map_assoc(2, ?, ?).

%!  empty_assoc(?Assoc) is semidet.
%   Assoc has no keys.
empty_assoc(t).

%!  is_assoc(@Term) is semidet.
%   Term is a balanced tree whose keys are in order.
is_assoc(Term) :-
    balanced(Term, _),
    assoc_to_list(Term, Pairs),
    ascending(Pairs).

balanced(Tree, Depth) :-
    (   Tree == t -> Depth = 0
    ;   nonvar(Tree),
        Tree = t(_, _, Balance, Left, Right),
        atom(Balance),
        balanced(Left, LeftDepth),
        balanced(Right, RightDepth),
        Lean is RightDepth - LeftDepth,
        lean(Lean, Balance),
        Depth is max(LeftDepth, RightDepth) + 1
    ).

lean(-1, <).
lean(0, -).
lean(1, >).

ascending(Pairs) :- sort(1, @<, Pairs, Sorted), Sorted == Pairs.

%!  get_assoc(+Key, +Assoc, ?Value) is semidet.
%   Assoc maps Key to Value.
get_assoc(Key, Assoc, Value) :- tree(Assoc), lookup(Assoc, Key, Value).

lookup(t(K, V, _, Left, Right), Key, Value) :-
    compare(Order, Key, K),
    (   Order == (<) -> lookup(Left, Key, Value)
    ;   Order == (>) -> lookup(Right, Key, Value)
    ;   Value = V
    ).

%!  get_assoc(+Key, +Assoc0, ?Value0, -Assoc, ?Value) is semidet.
%   Assoc0 maps Key to Value0, and Assoc is the same but for mapping it to Value.
get_assoc(Key, Assoc0, Value0, Assoc, Value) :-
    get_assoc(Key, Assoc0, Value0),
    insert(Assoc0, Key, Value, Assoc, _).

%!  gen_assoc(?Key, +Assoc, ?Value) is nondet.
%   Assoc maps Key to Value. Keys come in ascending order.
gen_assoc(Key, Assoc, Value) :-
    tree(Assoc),
    ( ground(Key) -> lookup(Assoc, Key, Value) ; entry(Assoc, Key, Value) ).

entry(t(K, V, _, Left, Right), Key, Value) :-
    (   entry(Left, Key, Value)
    ;   Right == t -> Key = K, Value = V
    ;   Key = K, Value = V
    ;   entry(Right, Key, Value)
    ).

%!  put_assoc(+Key, +Assoc0, ?Value, -Assoc) is det.
%   Assoc is Assoc0 with Key mapped to Value, whether or not it had the key.
put_assoc(Key, Assoc0, Value, Assoc) :- tree(Assoc0), insert(Assoc0, Key, Value, Assoc, _).

% The last argument of the predicates that change a tree tells whether its depth changed.
insert(t, Key, Value, t(Key, Value, -, t, t), true).
insert(t(K, V, Balance, Left, Right), Key, Value, Tree, Grew) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  insert(Left, Key, Value, NewLeft, Deeper),
        (   Deeper == true -> left_grew(Balance, K, V, NewLeft, Right, Tree, Grew)
        ;   Tree = t(K, V, Balance, NewLeft, Right), Grew = false
        )
    ;   Order == (>)
    ->  insert(Right, Key, Value, NewRight, Deeper),
        (   Deeper == true -> right_grew(Balance, K, V, Left, NewRight, Tree, Grew)
        ;   Tree = t(K, V, Balance, Left, NewRight), Grew = false
        )
    ;   Tree = t(K, Value, Balance, Left, Right), Grew = false
    ).

left_grew(>, K, V, L, R, t(K, V, -, L, R), false).
left_grew(-, K, V, L, R, t(K, V, <, L, R), true).
left_grew(<, K, V, t(LK, LV, B, LL, LR), R, Tree, false) :-
    rotate_right(B, LK, LV, LL, LR, K, V, R, Tree, _).

right_grew(<, K, V, L, R, t(K, V, -, L, R), false).
right_grew(-, K, V, L, R, t(K, V, >, L, R), true).
right_grew(>, K, V, L, t(RK, RV, B, RL, RR), Tree, false) :-
    rotate_left(B, RK, RV, RL, RR, K, V, L, Tree, _).

% Rebuilds a node K-V one of whose children, given in parts, is two deeper than the other.
rotate_right(<, LK, LV, LL, LR, K, V, R, t(LK, LV, -, LL, t(K, V, -, LR, R)), true).
rotate_right(-, LK, LV, LL, LR, K, V, R, t(LK, LV, >, LL, t(K, V, <, LR, R)), false).
rotate_right(>, LK, LV, LL, t(MK, MV, B, ML, MR), K, V, R,
             t(MK, MV, -, t(LK, LV, LB, LL, ML), t(K, V, RB, MR, R)), true) :-
    shared_out(B, LB, RB).

rotate_left(>, RK, RV, RL, RR, K, V, L, t(RK, RV, -, t(K, V, -, L, RL), RR), true).
rotate_left(-, RK, RV, RL, RR, K, V, L, t(RK, RV, <, t(K, V, >, L, RL), RR), false).
rotate_left(<, RK, RV, t(MK, MV, B, ML, MR), RR, K, V, L,
            t(MK, MV, -, t(K, V, LB, L, ML), t(RK, RV, RB, MR, RR)), true) :-
    shared_out(B, LB, RB).

% The balances of the two nodes that take over the children of a node with the first balance.
shared_out(<, -, >).
shared_out(-, -, -).
shared_out(>, <, -).

%!  del_assoc(+Key, +Assoc0, ?Value, -Assoc) is semidet.
%   Assoc0 maps Key to Value, and Assoc is Assoc0 without it.
del_assoc(Key, Assoc0, Value, Assoc) :- tree(Assoc0), remove(Assoc0, Key, Value, Assoc, _).

remove(t(K, V, Balance, Left, Right), Key, Value, Tree, Shrank) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  remove(Left, Key, Value, NewLeft, Shallower),
        left_changed(Shallower, Balance, K, V, NewLeft, Right, Tree, Shrank)
    ;   Order == (>)
    ->  remove(Right, Key, Value, NewRight, Shallower),
        right_changed(Shallower, Balance, K, V, Left, NewRight, Tree, Shrank)
    ;   Value = V,
        join(Balance, Left, Right, Tree, Shrank)
    ).

% The new root comes from the deeper side, so that no rotation is needed here.
join(Balance, Left, Right, Tree, Shrank) :-
    (   Left == t -> Tree = Right, Shrank = true
    ;   Right == t -> Tree = Left, Shrank = true
    ;   Balance == (>)
    ->  remove_min(Right, K, V, NewRight, Shallower),
        right_changed(Shallower, Balance, K, V, Left, NewRight, Tree, Shrank)
    ;   remove_max(Left, K, V, NewLeft, Shallower),
        left_changed(Shallower, Balance, K, V, NewLeft, Right, Tree, Shrank)
    ).

%!  del_min_assoc(+Assoc0, ?Key, ?Value, -Assoc) is semidet.
%   Key-Value is the least entry of Assoc0, and Assoc has the others.
del_min_assoc(Assoc0, Key, Value, Assoc) :- tree(Assoc0), remove_min(Assoc0, Key, Value, Assoc, _).

remove_min(t(K, V, Balance, Left, Right), Key, Value, Tree, Shrank) :-
    (   Left == t -> Key = K, Value = V, Tree = Right, Shrank = true
    ;   remove_min(Left, Key, Value, NewLeft, Shallower),
        left_changed(Shallower, Balance, K, V, NewLeft, Right, Tree, Shrank)
    ).

%!  del_max_assoc(+Assoc0, ?Key, ?Value, -Assoc) is semidet.
%   Key-Value is the greatest entry of Assoc0, and Assoc has the others.
del_max_assoc(Assoc0, Key, Value, Assoc) :- tree(Assoc0), remove_max(Assoc0, Key, Value, Assoc, _).

remove_max(t(K, V, Balance, Left, Right), Key, Value, Tree, Shrank) :-
    (   Right == t -> Key = K, Value = V, Tree = Left, Shrank = true
    ;   remove_max(Right, Key, Value, NewRight, Shallower),
        right_changed(Shallower, Balance, K, V, Left, NewRight, Tree, Shrank)
    ).

left_changed(false, B, K, V, L, R, t(K, V, B, L, R), false).
left_changed(true, B, K, V, L, R, Tree, Shrank) :- left_shrank(B, K, V, L, R, Tree, Shrank).

left_shrank(<, K, V, L, R, t(K, V, -, L, R), true).
left_shrank(-, K, V, L, R, t(K, V, >, L, R), false).
left_shrank(>, K, V, L, t(RK, RV, B, RL, RR), Tree, Shrank) :-
    rotate_left(B, RK, RV, RL, RR, K, V, L, Tree, Shrank).

right_changed(false, B, K, V, L, R, t(K, V, B, L, R), false).
right_changed(true, B, K, V, L, R, Tree, Shrank) :- right_shrank(B, K, V, L, R, Tree, Shrank).

right_shrank(>, K, V, L, R, t(K, V, -, L, R), true).
right_shrank(-, K, V, L, R, t(K, V, <, L, R), false).
right_shrank(<, K, V, t(LK, LV, B, LL, LR), R, Tree, Shrank) :-
    rotate_right(B, LK, LV, LL, LR, K, V, R, Tree, Shrank).

%!  list_to_assoc(+Pairs, -Assoc) is det.
%   Assoc has the Key-Value entries of Pairs. A repeated key is a domain error.
list_to_assoc(Pairs, Assoc) :-
    keysort(Pairs, Sorted),
    ( ascending(Sorted) -> built(Sorted, Assoc) ; domain_error(unique_key_pairs, Pairs) ).

%!  ord_list_to_assoc(+Pairs, -Assoc) is det.
%   As list_to_assoc/2, for Pairs whose keys ascend. Any other order is a domain error.
ord_list_to_assoc(Pairs, Assoc) :-
    ( ascending(Pairs) -> built(Pairs, Assoc) ; domain_error(key_ordered_pairs, Pairs) ).

built(Pairs, Assoc) :-
    length(Pairs, Count),
    build(Count, Pairs, [], Tree, _),
    Assoc = Tree.

build(Count, Pairs, Rest, Tree, Depth) :-
    (   Count =:= 0 -> Rest = Pairs, Tree = t, Depth = 0
    ;   LeftCount is Count // 2,
        RightCount is Count - LeftCount - 1,
        build(LeftCount, Pairs, [K-V|Later], Left, LeftDepth),
        build(RightCount, Later, Rest, Right, RightDepth),
        ( LeftDepth > RightDepth -> Balance = (<) ; Balance = (-) ),
        Depth is LeftDepth + 1,
        Tree = t(K, V, Balance, Left, Right)
    ).

%!  assoc_to_list(+Assoc, -Pairs) is det.
%   Pairs has the Key-Value entries of Assoc, in ascending order.
assoc_to_list(Assoc, Pairs) :- tree(Assoc), entries(Assoc, Pairs, []).

entries(t, Tail, Tail).
entries(t(K, V, _, L, R), Pairs, Tail) :- entries(L, Pairs, [K-V|Later]), entries(R, Later, Tail).

%!  assoc_to_keys(+Assoc, -Keys) is det.
%   Keys are the keys of Assoc, in ascending order.
assoc_to_keys(Assoc, Keys) :- tree(Assoc), column(Assoc, 1, Keys, []).

%!  assoc_to_values(+Assoc, -Values) is det.
%   Values are the values of Assoc, in the order of their keys.
assoc_to_values(Assoc, Values) :- tree(Assoc), column(Assoc, 2, Values, []).

column(t, _, Tail, Tail).
column(t(K, V, _, L, R), Column, Items, Tail) :-
    ( Column =:= 1 -> Item = K ; Item = V ),
    column(L, Column, Items, [Item|Later]),
    column(R, Column, Later, Tail).

%!  min_assoc(+Assoc, ?Key, ?Value) is semidet.
%   Key-Value is the entry with the least key.
min_assoc(Assoc, Key, Value) :-
    tree(Assoc),
    Assoc = t(K, V, _, Left, _),
    ( Left == t -> Key = K, Value = V ; min_assoc(Left, Key, Value) ).

%!  max_assoc(+Assoc, ?Key, ?Value) is semidet.
%   Key-Value is the entry with the greatest key.
max_assoc(Assoc, Key, Value) :-
    tree(Assoc),
    Assoc = t(K, V, _, _, Right),
    ( Right == t -> Key = K, Value = V ; max_assoc(Right, Key, Value) ).

%!  map_assoc(:Test, +Assoc) is nondet.
%   Test holds for each value of Assoc.
map_assoc(Test, Assoc) :- assoc_to_values(Assoc, Values), maplist(Test, Values).

%!  map_assoc(:Goal, +Assoc0, -Assoc) is nondet.
%   Assoc has the keys of Assoc0, with values given by call(Goal, Value0, Value).
map_assoc(Goal, Assoc0, Assoc) :- tree(Assoc0), mapped(Assoc0, Goal, Assoc).

mapped(t, _, t).
mapped(t(K, V0, B, L0, R0), Goal, t(K, V, B, L, R)) :-
    mapped(L0, Goal, L),
    call(Goal, V0, V),
    mapped(R0, Goal, R).

tree(Assoc) :-
    (   var(Assoc) -> instantiation_error(Assoc)
    ;   Assoc = t(_, _, _, _, _) -> true
    ;   Assoc == t -> true
    ;   type_error(btree, Assoc)
    ).
