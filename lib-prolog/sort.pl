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
    Sorted = Result.

sorted_prefix(0, _, Rest, Rest, []) :- !.
sorted_prefix(1, _, [Item|Rest], Rest, [Item]) :- !.
sorted_prefix(Length, Compare, List, Rest, Sorted) :-
    Half is Length // 2,
    OtherHalf is Length - Half,
    sorted_prefix(Half, Compare, List, Middle, Left),
    sorted_prefix(OtherHalf, Compare, Middle, Rest, Right),
    merged(Left, Right, Compare, Sorted).

% Each comparison is committed to, or one that leaves a choice point would leave N log N of them.
merged(Left, Right, Compare, Merged) :-
    (   Left == [] -> Merged = Right
    ;   Right == [] -> Merged = Left
    ;   Left = [A|As],
        Right = [B|Bs],
        call(Compare, Order, A, B),
        (   Order = (<) -> !, Merged = [A|Later], merged(As, Right, Compare, Later)
        ;   Order = (>) -> !, Merged = [B|Later], merged(Left, Bs, Compare, Later)
        ;   Order = (=) -> !, merged(Left, Bs, Compare, Merged)
        )
    ).
