/** <module> Ordered sets, by their old names
New code uses library(ordsets).
*/
:- module(oset, [oset_is/1, oset_union/3, oset_int/3, oset_diff/3, oset_dunion/2, oset_dint/2,
                 oset_addel/3, oset_delel/3, oset_power/2]).

%!  oset_is(@Set) is semidet.
%!  oset_union(+Set1, +Set2, -Union) is det.
%!  oset_int(+Set1, +Set2, -Intersection) is det.
%!  oset_diff(+Set1, +Set2, -Difference) is det.
%!  oset_dunion(+Sets, -Union) is det.
%!  oset_dint(+Sets, -Intersection) is det.
%!  oset_addel(+Set0, +Element, -Set) is det.
%!  oset_delel(+Set0, +Element, -Set) is det.
%   The same as their counterparts in library(ordsets).
oset_is(Set) :- is_ordset(Set).
oset_union(Set1, Set2, Union) :- ord_union(Set1, Set2, Union).
oset_int(Set1, Set2, Intersection) :- ord_intersection(Set1, Set2, Intersection).
oset_diff(Set1, Set2, Difference) :- ord_subtract(Set1, Set2, Difference).
oset_dunion(Sets, Union) :- ord_union(Sets, Union).
oset_dint(Sets, Intersection) :- ord_intersection(Sets, Intersection).
oset_addel(Set0, Element, Set) :- ord_add_element(Set0, Element, Set).
oset_delel(Set0, Element, Set) :- ord_del_element(Set0, Element, Set).

%!  oset_power(+Set, -Subsets) is det.
%   Subsets is the ordered set of all subsets of Set.
oset_power(Set, Subsets) :-
    reverse(Set, Descending),
    foldl(with_and_without, Descending, [[]], Unsorted),
    sort(Unsorted, Subsets).

with_and_without(Element, Without, Both) :-
    maplist(prefixed(Element), Without, With),
    append(With, Without, Both).

prefixed(Element, Set, [Element|Set]).
