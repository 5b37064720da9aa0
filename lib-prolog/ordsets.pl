/** <module> Ordered sets
Sets as lists in the standard order without duplicates, as sort/2 makes them. Operations on two
sets merge them in linear time. Elements are compared, never unified.
*/
:- module(ordsets,
          [ is_ordset/1, list_to_ord_set/2, ord_empty/1, ord_memberchk/2, ord_add_element/3,
            ord_del_element/3, ord_selectchk/3, ord_seteq/2, ord_subset/2, ord_disjoint/2,
            ord_intersect/2, ord_intersect/3, ord_intersection/2, ord_intersection/3,
            ord_intersection/4, ord_subtract/3, ord_union/2, ord_union/3, ord_union/4,
            ord_symdiff/3
          ]).

%!  is_ordset(@Term) is semidet.
%   Term is a proper list in strictly ascending order.
is_ordset(Term) :- is_list(Term), sort(Term, Set), Set == Term.

%!  list_to_ord_set(+List, -Set) is det.
%   Set has the elements of List.
list_to_ord_set(List, Set) :- sort(List, Set).

%!  ord_empty(?Set) is semidet.
%   Set is the empty set.
ord_empty([]).

%!  ord_memberchk(@X, +Set) is semidet.
%   X is identical to an element of Set.
ord_memberchk(X, Set) :-
    (   var(Set) -> instantiation_error(Set)
    ;   Set = [Y|Ys],
        compare(Order, X, Y),
        ( Order == (>) -> ord_memberchk(X, Ys) ; Order == (=) )
    ).

%!  ord_add_element(+Set0, +X, -Set) is det.
%   Set is Set0 with X.
ord_add_element([], X, [X]).
ord_add_element([Y|Ys], X, Set) :-
    compare(Order, X, Y),
    (   Order == (>) -> Set = [Y|Zs], ord_add_element(Ys, X, Zs)
    ;   Order == (<) -> Set = [X, Y|Ys]
    ;   Set = [Y|Ys]
    ).

%!  ord_del_element(+Set0, +X, -Set) is det.
%   Set is Set0 without X, whether or not it was there.
ord_del_element([], _, []).
ord_del_element([Y|Ys], X, Set) :-
    compare(Order, X, Y),
    (   Order == (>) -> Set = [Y|Zs], ord_del_element(Ys, X, Zs)
    ;   Order == (<) -> Set = [Y|Ys]
    ;   Set = Ys
    ).

%!  ord_selectchk(+X, ?Set, ?Rest) is semidet.
%   X is in Set, and Rest has the other elements. Either set may be computed from the other.
ord_selectchk(X, Set, Rest) :-
    (   var(X) -> Set = [X|Rest]
    ;   is_list(Set) -> ord_memberchk(X, Set), ord_del_element(Set, X, Rest)
    ;   \+ ord_memberchk(X, Rest), ord_add_element(Rest, X, Set)
    ).

%!  ord_seteq(+Set1, +Set2) is semidet.
%   The sets have the same elements.
ord_seteq(Set1, Set2) :- Set1 == Set2.

%!  ord_subset(+Part, +Whole) is semidet.
%   Each element of Part is in Whole.
ord_subset([], _).
ord_subset([X|Xs], Whole) :- after(Whole, X, Ys), ord_subset(Xs, Ys).

after([Y|Ys], X, Rest) :-
    compare(Order, X, Y),
    ( Order == (>) -> after(Ys, X, Rest) ; Order == (=), Rest = Ys ).

%!  ord_disjoint(+Set1, +Set2) is semidet.
%   The sets have no element in common.
ord_disjoint(Set1, Set2) :- \+ ord_intersect(Set1, Set2).

%!  ord_intersect(+Set1, +Set2) is semidet.
%   The sets have an element in common.
ord_intersect([X|Xs], Set2) :- meets(Set2, X, Xs).

% The merges hold the head of one set apart from its tail, and swap the sets as they go.
meets([Y|Ys], X, Xs) :-
    compare(Order, X, Y),
    (   Order == (<) -> meets(Xs, Y, Ys)
    ;   Order == (>) -> meets(Ys, X, Xs)
    ;   true
    ).

%!  ord_intersect(+Set1, +Set2, -Common) is det.
%   The old name of ord_intersection/3.
ord_intersect(Set1, Set2, Common) :- ord_intersection(Set1, Set2, Common).

%!  ord_intersection(+Sets, -Common) is semidet.
%   Common has the elements that are in all of Sets. Fails if there are no sets.
ord_intersection([Set|Sets], Common) :- foldl(ord_intersection, Sets, Set, Common).

%!  ord_intersection(+Set1, +Set2, -Common) is det.
%   Common has the elements that are in both sets.
ord_intersection([], _, []).
ord_intersection([X|Xs], Set2, Common) :- common(Set2, X, Xs, Common).

common([], _, _, []).
common([Y|Ys], X, Xs, Common) :-
    compare(Order, X, Y),
    (   Order == (<) -> common(Xs, Y, Ys, Common)
    ;   Order == (>) -> common(Ys, X, Xs, Common)
    ;   Common = [X|Zs], ord_intersection(Xs, Ys, Zs)
    ).

%!  ord_intersection(+Set1, +Set2, -Common, -Rest) is det.
%   As ord_intersection/3, and Rest has the other elements of Set2.
ord_intersection(Set1, Set2, Common, Rest) :-
    ord_intersection(Set1, Set2, Common),
    ord_subtract(Set2, Set1, Rest).

%!  ord_subtract(+Set, +Unwanted, -Rest) is det.
%   Rest has the elements of Set that are not in Unwanted.
ord_subtract([], _, []).
ord_subtract([X|Xs], Unwanted, Rest) :- kept(Unwanted, X, Xs, Rest).

kept([], X, Xs, [X|Xs]).
kept([Y|Ys], X, Xs, Rest) :-
    compare(Order, X, Y),
    (   Order == (<) -> Rest = [X|Zs], ord_subtract(Xs, [Y|Ys], Zs)
    ;   Order == (>) -> kept(Ys, X, Xs, Rest)
    ;   ord_subtract(Xs, Ys, Rest)
    ).

%!  ord_union(+Sets, -All) is det.
%   All has the elements that are in any of Sets.
ord_union(Sets, All) :- append(Sets, Elements), sort(Elements, All).

%!  ord_union(+Set1, +Set2, -All) is det.
%   All has the elements that are in either set.
ord_union(Set1, Set2, All) :-
    (   nonvar(Set1), nonvar(Set2) -> merged(Set1, Set2, All)
    ;   Set1 == [] -> All = Set2
    ;   instantiation_error(Set1-Set2)
    ).

merged([], Set, Set).
merged([X|Xs], Set, All) :- merged(Set, X, Xs, All).

merged([], X, Xs, [X|Xs]).
merged([Y|Ys], X, Xs, All) :-
    compare(Order, X, Y),
    (   Order == (<) -> All = [X|Zs], merged(Xs, Y, Ys, Zs)
    ;   Order == (>) -> All = [Y|Zs], merged(Ys, X, Xs, Zs)
    ;   All = [X|Zs], merged(Xs, Ys, Zs)
    ).

%!  ord_union(+Set1, +Set2, -All, -New) is det.
%   As ord_union/3, and New has the elements of Set2 that are not in Set1.
ord_union(Set1, Set2, All, New) :-
    ord_union(Set1, Set2, All),
    ord_subtract(Set2, Set1, New).

%!  ord_symdiff(+Set1, +Set2, -Difference) is det.
%   Difference has the elements that are in just one of the sets.
ord_symdiff(Set1, Set2, Difference) :-
    ord_subtract(Set1, Set2, Only1),
    ord_subtract(Set2, Set1, Only2),
    merged(Only1, Only2, Difference).
