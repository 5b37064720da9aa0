/** <module> Domains as values
An FD set is a set of integers that a program can compute with. Make and inspect one only with
these predicates.

@autoload false
*/
:- module(clpfd_sets,
          [ op(700, xfx, in_set),
            (in_set)/2, fd_set/2, is_fdset/1, empty_fdset/1, empty_interval/2, fdset_interval/3,
            fdset_singleton/2, fdset_parts/4, fdset_min/2, fdset_max/2, fdset_size/2,
            list_to_fdset/2, fdset_to_list/2, range_to_fdset/2, fdset_to_range/2, fdset_member/2,
            fdset_add_element/3, fdset_del_element/3, fdset_union/2, fdset_union/3,
            fdset_intersection/3, fdset_subtract/3, fdset_complement/2, fdset_eq/2, fdset_subset/2,
            fdset_disjoint/2, fdset_intersect/2
          ]).

:- use_module(library(clpfd/arithmetic)).

% A set is its domain in normal form, so equal sets are identical terms.

%!  in_set(?Var, +Set) is semidet.
%   Var is in Set.
Var in_set Set :- Var in Set.

%!  fd_set(?Var, -Set) is det.
%   Set holds the values that Var has left.
fd_set(Var, Set) :- fd_dom(Var, Set).

%!  is_fdset(@Term) is semidet.
%   Term is an FD set.
is_fdset(Term) :-
    ground(Term),
    catch('$fd_normal'(Term, Term), error(domain_error(clpfd_domain, _), _), fail).

%!  empty_fdset(?Set) is semidet.
%!  empty_interval(+Low, +High) is semidet.
%   There is no integer in Set, or from Low to High.
empty_fdset(1..0).

empty_interval(Low, High) :-
    (   ( Low == sup ; High == inf ) -> true ; '$fd_normal'(Low..High, 1..0) ).

%!  fdset_interval(?Set, ?Low, ?High) is semidet.
%!  fdset_singleton(?Set, ?Element) is semidet.
%   Set holds the integers from Low to High, which are at least one, or just Element.
fdset_interval(Low..High, Low, High) :- \+ empty_interval(Low, High).

fdset_singleton(Set, Element) :- fdset_interval(Set, Element, Element).

%!  fdset_parts(?Set, ?Low, ?High, ?Rest) is semidet.
%   The first interval of Set is from Low to High, and the set Rest holds the others.
fdset_parts(Set, Low, High, Rest) :-
    (   var(Set)
    ->  '$fd_normal'(Low..High \/ Rest, Set)
    ;   true
    ),
    intervals(Set, [Low-High|_]),
    fdset_subtract(Set, Low..High, Rest).

%!  fdset_min(+Set, -Least) is semidet.
%!  fdset_max(+Set, -Greatest) is semidet.
%   The bounds of a set that is not empty, which may be `inf` and `sup`.
fdset_min(Set, Least) :- intervals(Set, [Least-_|_]).
fdset_max(Set, Greatest) :- intervals(Set, Intervals), last(Intervals, _-Greatest).

%!  fdset_size(+Set, -Size) is det.
%   Size is the number of integers in Set, or `sup`.
fdset_size(Set, Size) :-
    (   Var in Set -> fd_size(Var, Size) ; Size = 0 ).

%!  list_to_fdset(+List, -Set) is det.
%!  fdset_to_list(+Set, -List) is det.
%   Set, which is finite, holds the integers of List.
list_to_fdset(List, Set) :-
    must_be(list(integer), List),
    fdset_union(List, Set).

fdset_to_list(Set, List) :-
    (   fdset_size(Set, sup) -> domain_error(finite_fdset, Set) ; true ),
    findall(Element, fdset_member(Element, Set), List).

%!  range_to_fdset(+Domain, -Set) is det.
%!  fdset_to_range(+Set, -Domain) is det.
%   Set holds the integers of Domain, which is written as for `in/2`.
range_to_fdset(Domain, Set) :- '$fd_normal'(Domain, Set).
fdset_to_range(Set, Domain) :- '$fd_normal'(Set, Domain).

%!  fdset_member(?Element, +Set) is nondet.
%   Element is in Set.
fdset_member(Element, Set) :-
    (   nonvar(Element)
    ->  Element in Set
    ;   intervals(Set, Intervals),
        member(Low-High, Intervals),
        (   High == sup -> between(Low, inf, Element) ; between(Low, High, Element) )
    ).

%!  fdset_add_element(+Set, +Element, -Larger) is det.
%!  fdset_del_element(+Set, +Element, -Smaller) is det.
%   Set with, or without, an integer.
fdset_add_element(Set, Element, Larger) :- fdset_union(Set, Element, Larger).
fdset_del_element(Set, Element, Smaller) :- fdset_subtract(Set, Element, Smaller).

%!  fdset_union(+Sets, -Union) is det.
%!  fdset_union(+A, +B, -Union) is det.
%!  fdset_intersection(+A, +B, -Intersection) is det.
%!  fdset_subtract(+A, +B, -Difference) is det.
%!  fdset_complement(+Set, -Complement) is det.
%   The operations on sets.
fdset_union(Sets, Union) :-
    foldl(joined, Sets, 1..0, Domain),
    '$fd_normal'(Domain, Union).

fdset_union(A, B, Union) :- '$fd_normal'(A \/ B, Union).
fdset_intersection(A, B, Intersection) :- fdset_subtract(A, \ B, Intersection).
fdset_subtract(A, B, Difference) :- fdset_complement(\ A \/ B, Difference).
fdset_complement(Set, Complement) :- '$fd_normal'(\ Set, Complement).

joined(Set, Domain, Domain \/ Set).

%!  fdset_eq(+A, +B) is semidet.
%!  fdset_subset(+A, +B) is semidet.
%!  fdset_disjoint(+A, +B) is semidet.
%!  fdset_intersect(+A, +B) is semidet.
%   A is B, is part of it, has nothing in common with it, or has something.
fdset_eq(A, B) :- A == B.
fdset_subset(A, B) :- fdset_subtract(A, B, 1..0).
fdset_disjoint(A, B) :- fdset_intersection(A, B, 1..0).
fdset_intersect(A, B) :- \+ fdset_disjoint(A, B).

intervals(Set, Intervals) :-
    '$fd_normal'(Set, Normal),
    (   empty_fdset(Normal) -> Intervals = [] ; phrase(pieces(Normal), Intervals) ).

pieces(Domain) -->
    (   { Domain = Lower \/ Upper } -> pieces(Lower), pieces(Upper)
    ;   { Domain = Low..High } -> [Low-High]
    ;   [Domain-Domain]
    ).
