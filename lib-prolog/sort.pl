/** <module> Sorting by an order of your own

A merge sort that calls a predicate to compare. To sort by the standard order of a key, sort/4 is
faster.
*/
:- module(sort, [predsort/3]).

:- meta_predicate predsort(3, +, -).

%!  predsort(:Compare, +List, -Sorted) is semidet.
%   Sorted has the items of List in the order that call(Compare, Order, A, B) gives by binding
%   Order to `<`, `>` or `=`. Of two items that are `=`, only the first is kept.
%
%       ?- predsort([O, A, B]>>compare(O, B, A), [1, 3, 2, 3], Sorted).
%       Sorted = [3, 2, 1].
predsort(Compare, List, Sorted) :-
    (   is_list(List)
    ->  length(List, Length)
    ;   must_be(list, List)
    ),
    sorted_prefix(Length, Compare, List, _, Result),
    !,
    Sorted = Result.

sorted_prefix(0, _, Rest, Rest, []) :- !.
sorted_prefix(1, _, [Item|Rest], Rest, [Item]) :- !.
sorted_prefix(Length, Compare, List, Rest, Sorted) :-
    Half is Length // 2,
    OtherHalf is Length - Half,
    sorted_prefix(Half, Compare, List, Middle, Left),
    sorted_prefix(OtherHalf, Compare, Middle, Rest, Right),
    merged(Left, Right, Compare, Sorted).

merged([], Right, _, Right).
merged([A|As], Right, Compare, Merged) :-
    merged_with(Right, A, As, Compare, Merged).

merged_with([], A, As, _, [A|As]).
merged_with([B|Bs], A, As, Compare, Merged) :-
    call(Compare, Order, A, B),
    merged_in_order(Order, A, As, B, Bs, Compare, Merged).

merged_in_order(<, A, As, B, Bs, Compare, [A|Merged]) :-
    merged(As, [B|Bs], Compare, Merged).
merged_in_order(=, A, As, _, Bs, Compare, Merged) :-
    merged_with(Bs, A, As, Compare, Merged).
merged_in_order(>, A, As, B, Bs, Compare, [B|Merged]) :-
    merged_with(Bs, A, As, Compare, Merged).
