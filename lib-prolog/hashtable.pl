/** <module> Hash tables
A map from ground keys to values that is changed in place, in constant time on average. Changes are
undone on backtracking.

    ?- ht_new(_Table), ht_put(_Table, a, 1), ht_get(_Table, a, Value).
    Value = 1.
*/
:- module(hashtable, [ht_new/1, ht_is_hashtable/1, ht_size/2, ht_get/3, ht_put/3, ht_put/5,
                      ht_put_new/3, ht_update/4, ht_del/3, ht_gen/3, ht_pairs/2, ht_keys/2]).

:- use_module(library(common/buckets)).

% A table is ht(Count, Buckets). Each argument of Buckets is a list of Key-Value.

%!  ht_new(-Table) is det.
%   Table is empty.
ht_new(Table) :-
    empty_buckets(8, Buckets),
    Table = ht(0, Buckets).

%!  ht_is_hashtable(@Term) is semidet.
%   Term is a table.
ht_is_hashtable(Term) :-
    subsumes_term(ht(_, _), Term).

%!  ht_size(+Table, -Count) is det.
%   Table has Count keys.
ht_size(ht(Count, _), Count).

%!  ht_get(+Table, +Key, -Value) is semidet.
%   Key has Value.
ht_get(ht(_, Buckets), Key, Value) :-
    key_bucket(Buckets, Key, _, Pairs),
    memberchk(Key-Found, Pairs),
    Value = Found.

key_bucket(Buckets, Key, Index, Pairs) :-
    term_hash(Key, Hash),
    (   var(Hash) -> instantiation_error(Key) ; bucket(Buckets, Hash, Index, Pairs) ).

%!  ht_put(!Table, +Key, +Value) is det.
%!  ht_put(!Table, +Key, +Value, +IfNew, -Old) is det.
%   Gives Key the Value. Old is the value that it had, or IfNew if it had none.
ht_put(Table, Key, Value) :-
    ht_put(Table, Key, Value, _, _).

ht_put(Table, Key, Value, IfNew, Old) :-
    (   ht_update(Table, Key, Previous, Value)
    ->  Old = Previous
    ;   insert(Table, Key-Value),
        Old = IfNew
    ).

%!  ht_put_new(!Table, +Key, +Value) is semidet.
%   As ht_put/3, but fails if Key is present.
ht_put_new(Table, Key, Value) :-
    \+ ht_get(Table, Key, _),
    insert(Table, Key-Value).

insert(Table, Pair) :-
    Table = ht(Count0, Buckets),
    link(Buckets, Pair),
    Count is Count0 + 1,
    setarg(1, Table, Count),
    (   functor(Buckets, _, Count)
    ->  Size is 4 * Count,
        empty_buckets(Size, Larger),
        entries(Table, Pairs),
        maplist(link(Larger), Pairs),
        setarg(2, Table, Larger)
    ;   true
    ).

link(Buckets, Pair) :-
    Pair = Key-_,
    key_bucket(Buckets, Key, Index, Pairs),
    setarg(Index, Buckets, [Pair|Pairs]).

entries(ht(_, Buckets), Pairs) :-
    bucket_items(Buckets, Pairs).

%!  ht_update(!Table, +Key, ?Old, +New) is semidet.
%   Changes the value of Key from Old to New.
ht_update(ht(_, Buckets), Key, Old, New) :-
    key_bucket(Buckets, Key, Index, Pairs),
    selectchk(Key-Old, Pairs, Others),
    setarg(Index, Buckets, [Key-New|Others]).

%!  ht_del(!Table, +Key, -Value) is semidet.
%   Removes Key, which had Value.
ht_del(Table, Key, Value) :-
    Table = ht(Count0, Buckets),
    key_bucket(Buckets, Key, Index, Pairs),
    selectchk(Key-Value, Pairs, Others),
    setarg(Index, Buckets, Others),
    Count is Count0 - 1,
    setarg(1, Table, Count).

%!  ht_gen(+Table, ?Key, ?Value) is nondet.
%   Each Key with its Value, in no particular order.
ht_gen(Table, Key, Value) :-
    entries(Table, Pairs),
    member(Key-Value, Pairs).

%!  ht_pairs(?Table, ?Pairs) is det.
%   Pairs are the Key-Value of Table, ordered by key. An unbound Table is made from them.
ht_pairs(Table, Pairs) :-
    (   nonvar(Table)
    ->  entries(Table, Unsorted),
        keysort(Unsorted, Pairs)
    ;   must_be(list(pair), Pairs),
        ht_new(Table),
        maplist(put_pair(Table), Pairs)
    ).

put_pair(Table, Key-Value) :-
    ht_put(Table, Key, Value).

%!  ht_keys(+Table, -Keys) is det.
%   Keys is the ordered set of the keys of Table.
ht_keys(Table, Keys) :-
    must_be(nonvar, Table),
    ht_pairs(Table, Pairs),
    pairs_keys(Pairs, Keys).
