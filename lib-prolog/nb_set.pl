/** <module> Sets that survive backtracking
Hash tables of copies of terms, in which variants count as the same element.

A set is nb_set(Size, Buckets). The buckets are lists, and their number doubles when Size passes it.
*/
:- module(nb_set,
          [empty_nb_set/1, add_nb_set/2, add_nb_set/3, gen_nb_set/2, size_nb_set/2,
           nb_set_to_list/2]).

:- use_module(library(common/buckets)).

%!  empty_nb_set(?Set) is semidet.
%   Set is a new set, or one that has no elements.
empty_nb_set(Set) :-
    (   var(Set)
    ->  empty_buckets(8, Buckets),
        Set = nb_set(0, Buckets)
    ;   size_nb_set(Set, 0)
    ).

%!  add_nb_set(+Term, !Set) is det.
%   Adds a copy of Term to Set, unless it has a variant of it.
add_nb_set(Term, Set) :- add_nb_set(Term, Set, _).

%!  add_nb_set(+Term, !Set, ?New) is semidet.
%   As add_nb_set/2, and New tells whether Term was added. With New = false it only tests.
add_nb_set(Term, Set, New) :-
    Set = nb_set(Size0, Buckets),
    ( ground(Term) -> Element = Term ; copy_term_nat(Term, Element) ),
    variant_hash(Element, Hash),
    bucket(Buckets, Hash, Index, Bucket),
    (   has_variant(Bucket, Element)
    ->  New = false
    ;   New = true,
        nb_setarg(Index, Buckets, [Element|Bucket]),
        Size is Size0 + 1,
        nb_setarg(1, Set, Size),
        ( functor(Buckets, _, Size) -> grow(Set) ; true )
    ).

has_variant([X|Xs], Element) :- ( X =@= Element -> true ; has_variant(Xs, Element) ).

grow(Set) :-
    Set = nb_set(Size, Buckets),
    bucket_items(Buckets, Elements),
    Count is 2 * Size,
    empty_buckets(Count, Larger),
    maplist(place(Larger), Elements),
    nb_setarg(2, Set, Larger).

place(Buckets, Element) :-
    variant_hash(Element, Hash),
    bucket(Buckets, Hash, Index, Bucket),
    setarg(Index, Buckets, [Element|Bucket]).

%!  gen_nb_set(+Set, ?Element) is nondet.
%   Element is in Set. Elements come in the standard order.
gen_nb_set(Set, Element) :- nb_set_to_list(Set, Elements), member(Element, Elements).

%!  size_nb_set(+Set, -Size) is det.
%   Set has Size elements.
size_nb_set(nb_set(Size, _), Size).

%!  nb_set_to_list(+Set, -List) is det.
%   List has the elements of Set in the standard order.
nb_set_to_list(nb_set(_, Buckets), List) :- bucket_items(Buckets, Elements), sort(Elements, List).
