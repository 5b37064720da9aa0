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

% A slot is unbound or a list of Key-Value.
new_table(Table) :-
    functor(Slots, slots, 8),
    Table = table(0, 7, Slots).

table_get(table(_, Mask, Slots), Key, Value) :-
    variant_hash(Key, Hash),
    Slot is Hash /\ Mask + 1,
    arg(Slot, Slots, Chain),
    nonvar(Chain),
    chain_value(Chain, Key, Value).

slot(Key, Mask, Slot) :-
    variant_hash(Key, Hash),
    Slot is Hash /\ Mask + 1.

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
    slot(Key, Mask, Slot),
    arg(Slot, Slots, Chain),
    (   var(Chain)
    ->  nb_linkarg(Slot, Slots, [Pair])
    ;   nb_linkarg(Slot, Slots, [Pair|Chain])
    ).

grow(Table) :-
    arg(mask of table, Table, Old),
    Size is 4 * (Old + 1),
    Mask is Size - 1,
    functor(Slots, slots, Size),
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
    slot(Key, Mask, Slot),
    arg(Slot, Slots, Chain),
    (   nonvar(Chain),
        chain_without(Chain, Key, Rest)
    ->  nb_linkarg(Slot, Slots, Rest),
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
table_pairs(table(_, Mask, Slots), Pairs) :-
    Last is Mask + 1,
    slot_pairs(Last, Slots, [], Pairs).

slot_pairs(Slot, Slots, Later, Pairs) :-
    (   Slot =:= 0
    ->  Pairs = Later
    ;   arg(Slot, Slots, Chain),
        (   var(Chain)
        ->  More = Later
        ;   append(Chain, Later, More)
        ),
        Previous is Slot - 1,
        slot_pairs(Previous, Slots, More, Pairs)
    ).

% The values are in the order of their keys.
table_values(Table, Values) :-
    table_pairs(Table, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Values).
