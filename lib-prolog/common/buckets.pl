/** <module> The buckets of a hash table
What library(hashtable) and library(nb_set) share: a compound term with a list for each argument.
*/
:- module('$common_buckets', [empty_buckets/2, bucket/4, bucket_items/2]).

%!  empty_buckets(+Count, -Buckets) is det.
%   Buckets has Count empty lists.
empty_buckets(Count, Buckets) :-
    functor(Buckets, buckets, Count),
    emptied(Count, Buckets).

emptied(Index, Buckets) :-
    (   Index =:= 0 -> true
    ;   arg(Index, Buckets, []),
        Previous is Index - 1,
        emptied(Previous, Buckets)
    ).

%!  bucket(+Buckets, +Hash, -Index, -Items) is det.
%   What has this Hash belongs among Items, the list at Index.
bucket(Buckets, Hash, Index, Items) :-
    functor(Buckets, _, Count),
    Index is Hash mod Count + 1,
    arg(Index, Buckets, Items).

%!  bucket_items(+Buckets, -Items) is det.
%   Items are those of all the lists.
bucket_items(Buckets, Items) :-
    Buckets =.. [_|Lists],
    append(Lists, Items).
