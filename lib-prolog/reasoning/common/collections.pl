/** <module> Grouping and searching lists
*/
:- module('$common_collections',
          [ grouped_pairs/2, grouped_assoc/2, assoc_values/3, neighbour_array/3, listed/2,
            element_of/2
          ]).

%!  grouped_pairs(+Pairs, -Groups) is det.
%   Groups has `Key-Values` in the order of the keys. The values keep their order.
grouped_pairs(Pairs, Groups) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups).

%!  grouped_assoc(+Pairs, -Assoc) is det.
%   Assoc gives each key the list of its values, in their order and without repeats.
grouped_assoc(Pairs, Assoc) :-
    list_to_set(Pairs, Distinct),
    grouped_pairs(Distinct, Groups),
    ord_list_to_assoc(Groups, Assoc).

%!  assoc_values(+Key, +Assoc, -Values) is det.
%   Values is the list under Key, which is empty if Key is absent.
assoc_values(Key, Assoc, Values) :-
    (   get_assoc(Key, Assoc, Found)
    ->  Values = Found
    ;   Values = []
    ).

%!  neighbour_array(+Count, +Pairs, -Array) is det.
%   Argument N of Array lists the values that Pairs has for the key N.
neighbour_array(Count, Pairs, Array) :-
    grouped_pairs(Pairs, Groups),
    functor(Array, array, Count),
    maplist(fill(Array), Groups),
    term_variables(Array, Unfilled),
    maplist(=([]), Unfilled).

fill(Array, N-Values) :-
    arg(N, Array, Values).

%!  listed(?Item, +List) is nondet.
%   As member/2 for a list without repeats, but leaves no choice if Item is known.
listed(Item, List) :-
    (   ground(Item)
    ->  memberchk(Item, List)
    ;   member(Item, List)
    ).

%!  element_of(+List, ?Item) is nondet.
%   As member/2, with the list first for maplist/2.
element_of(List, Item) :-
    member(Item, List).
