/** <module> Hash tables that survive backtracking
Keys are ground. Keys and values are stored without a copy, so a value may itself be changed in
place. They must not hold bindings that the caller's backtracking would undo.
*/
:- module('$common_store_table',
          [ new_table/1, table_get/3, table_add/3, table_put/3, table_remove/2, table_pairs/2,
            table_values/2
          ]).
:- use_module(library(reasoning/common/fields)).

table_fields(table(count, mask, slots)).

% A slot is unbound or a list of Key-Value. The slots of a large table are the leaves of a tree, since a
% session that inherits the table copies each compound that it looks into.
new_table(Table) :-
    functor(Slots, slots, 8),
    Table = table(0, 7, Slots).

new_slots(Mask, Slots) :-
    (   Mask < 512
    ->  Size is Mask + 1,
        functor(Slots, slots, Size)
    ;   functor(Slots, parts, 64),
        Low is Mask >> 6,
        new_parts(64, Low, Slots)
    ).

new_parts(Count, Mask, Parts) :-
    (   Count =:= 0
    ->  true
    ;   new_slots(Mask, Part),
        nb_linkarg(Count, Parts, Part),
        Fewer is Count - 1,
        new_parts(Fewer, Mask, Parts)
    ).

table_get(table(_, Mask, Slots), Key, Value) :-
    variant_hash(Key, Hash),
    slot(Hash, Mask, Slots, Leaf, Slot),
    arg(Slot, Leaf, Chain),
    nonvar(Chain),
    chain_value(Chain, Key, Value).

slot(Hash, Mask, Slots, Leaf, Slot) :-
    (   Mask < 512
    ->  Leaf = Slots,
        Slot is Hash /\ Mask + 1
    ;   Low is Mask >> 6,
        Branch is (Hash /\ Mask) // (Low + 1) + 1,
        arg(Branch, Slots, Part),
        slot(Hash, Low, Part, Leaf, Slot)
    ).

chain_value([Other-Stored|Chain], Key, Value) :-
    (   Other == Key
    ->  Value = Stored
    ;   chain_value(Chain, Key, Value)
    ).

% Key must be new.
table_add(Table, Key, Value) :-
    Table = table(Count, Mask, Slots),
    enter(Key-Value, Mask, Slots),
    More is Count + 1,
    nb_linkarg(count of table, Table, More),
    (   More > Mask
    ->  grow(Table)
    ;   true
    ).

enter(Pair, Mask, Slots) :-
    Pair = Key-_,
    variant_hash(Key, Hash),
    slot(Hash, Mask, Slots, Leaf, Slot),
    arg(Slot, Leaf, Chain),
    (   var(Chain)
    ->  nb_linkarg(Slot, Leaf, [Pair])
    ;   nb_linkarg(Slot, Leaf, [Pair|Chain])
    ).

grow(Table) :-
    arg(mask of table, Table, Old),
    Mask is 4 * Old + 3,
    new_slots(Mask, Slots),
    table_pairs(Table, Pairs),
    enter_all(Pairs, Mask, Slots),
    nb_linkarg(slots of table, Table, Slots),
    nb_linkarg(mask of table, Table, Mask).

enter_all([], _, _).
enter_all([Pair|Pairs], Mask, Slots) :-
    enter(Pair, Mask, Slots),
    enter_all(Pairs, Mask, Slots).

table_put(Table, Key, Value) :-
    table_remove(Table, Key),
    table_add(Table, Key, Value).

% Does nothing if Key is absent.
table_remove(Table, Key) :-
    Table = table(Count, Mask, Slots),
    variant_hash(Key, Hash),
    slot(Hash, Mask, Slots, Leaf, Slot),
    arg(Slot, Leaf, Chain),
    (   nonvar(Chain),
        chain_without(Chain, Key, Rest)
    ->  nb_linkarg(Slot, Leaf, Rest),
        Fewer is Count - 1,
        nb_linkarg(count of table, Table, Fewer)
    ;   true
    ).

chain_without([Pair|Chain], Key, Rest) :-
    Pair = Other-_,
    (   Other == Key
    ->  Rest = Chain
    ;   chain_without(Chain, Key, Tail),
        Rest = [Pair|Tail]
    ).

% The pairs are in no particular order.
table_pairs(table(_, _, Slots), Pairs) :-
    tree_pairs(Slots, [], Pairs).

tree_pairs(Slots, Later, Pairs) :-
    functor(Slots, _, Last),
    slot_pairs(Last, Slots, Later, Pairs).

slot_pairs(Slot, Slots, Later, Pairs) :-
    (   Slot =:= 0
    ->  Pairs = Later
    ;   arg(Slot, Slots, Chain),
        (   ( var(Chain) ; Chain == [] )
        ->  More = Later
        ;   Chain = [_|_]
        ->  append(Chain, Later, More)
        ;   tree_pairs(Chain, Later, More)
        ),
        Previous is Slot - 1,
        slot_pairs(Previous, Slots, More, Pairs)
    ).

% The values are in the order of their keys.
table_values(Table, Values) :-
    table_pairs(Table, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Values).
