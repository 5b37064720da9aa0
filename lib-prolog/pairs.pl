/** <module> Lists of pairs
Taking apart, building and grouping lists of Key-Value terms, as keysort/2 sorts them.
*/
:- module(pairs,
          [ pairs_keys_values/3, pairs_keys/2, pairs_values/2, group_pairs_by_key/2,
            transpose_pairs/2, map_list_to_pairs/3
          ]).
:- meta_predicate map_list_to_pairs(2, +, -).

%!  pairs_keys_values(?Pairs, ?Keys, ?Values) is det.
%   Pairs joins Keys and Values by position. One of the three should be a proper list.
pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Keys], [V|Values]) :- pairs_keys_values(Pairs, Keys, Values).

%!  pairs_keys(?Pairs, ?Keys) is det.
%   Keys are the keys of Pairs.
pairs_keys([], []).
pairs_keys([K-_|Pairs], [K|Keys]) :- pairs_keys(Pairs, Keys).

%!  pairs_values(?Pairs, ?Values) is det.
%   Values are the values of Pairs.
pairs_values([], []).
pairs_values([_-V|Pairs], [V|Values]) :- pairs_values(Pairs, Values).

%!  group_pairs_by_key(+Pairs, -Groups) is det.
%   Groups has a pair Key-Values for each run of neighbours with identical keys.
group_pairs_by_key([], []).
group_pairs_by_key([K-V|Pairs], [K-[V|Values]|Groups]) :-
    run_of_key(Pairs, K, Values, Rest),
    group_pairs_by_key(Rest, Groups).

run_of_key(Pairs, Key, Values, Rest) :-
    (   Pairs = [K-V|More], K == Key
    ->  Values = [V|Others],
        run_of_key(More, Key, Others, Rest)
    ;   Values = [],
        Rest = Pairs
    ).

%!  transpose_pairs(+Pairs, -Transposed) is det.
%   Transposed has Value-Key for each Key-Value, sorted by keysort/2.
transpose_pairs(Pairs, Transposed) :-
    pairs_keys_values(Pairs, Keys, Values),
    pairs_keys_values(Swapped, Values, Keys),
    keysort(Swapped, Transposed).

%!  map_list_to_pairs(:KeyOf, +Values, -Pairs) is nondet.
%   Pairs has Key-Value for each of Values, where call(KeyOf, Value, Key).
map_list_to_pairs(KeyOf, Values, Pairs) :- keyed(Values, KeyOf, Pairs).

keyed([], _, []).
keyed([V|Values], KeyOf, [K-V|Pairs]) :- call(KeyOf, V, K), keyed(Values, KeyOf, Pairs).
