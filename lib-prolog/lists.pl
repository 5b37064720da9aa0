/** <module> Lists
Searching, joining and rearranging lists. memberchk/2, length/2 and sorting are built in.

Most programs load this file, so it calls library(error) only to report a fault.
*/
:- module(lists,
          [member/2, append/3, append/2, prefix/2, select/3, selectchk/3, select/4, selectchk/4,
           nextto/3, delete/3, nth0/3, nth1/3, nth0/4, nth1/4, last/2, same_length/2,
           proper_length/2, reverse/2, permutation/2, flatten/2, clumped/2, max_member/2,
           min_member/2, max_member/3, min_member/3, sum_list/2, sumlist/2, max_list/2, min_list/2,
           numlist/3, is_set/1, list_to_set/2, intersection/3, union/3, subset/2, subtract/3,
           subseq/3]).
:- meta_predicate max_member(2, -, +), min_member(2, -, +).

%!  member(?X, ?List) is nondet.
%   X is an element of List. The last element leaves no choice point.
member(X, [Y|Ys]) :- member_ahead(Ys, Y, X).

member_ahead(_, X, X).
member_ahead([Y|Ys], _, X) :- member_ahead(Ys, Y, X).

%!  append(?Front, ?Back, ?List) is nondet.
%   List is Front followed by Back.
append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

%!  append(+Lists, ?List) is nondet.
%   List is the concatenation of Lists.
append(Lists, List) :- proper(Lists), joined(Lists, List).

joined([], []).
joined([Xs|Lists], List) :- append(Xs, Rest, List), joined(Lists, Rest).

%!  prefix(?Front, ?List) is nondet.
%   List starts with Front.
prefix(Front, List) :- append(Front, _, List).

%!  select(?X, ?List, ?Rest) is nondet.
%   Rest is List without one occurrence of X.
select(X, [Y|Ys], Rest) :- select_ahead(Ys, Y, X, Rest).

select_ahead(Ys, X, X, Ys).
select_ahead([Z|Zs], Y, X, [Y|Rest]) :- select_ahead(Zs, Z, X, Rest).

%!  selectchk(?X, ?List, ?Rest) is semidet.
%   Rest is List without the first element that unifies with X.
selectchk(X, List, Rest) :- without_first(List, X, Others), Rest = Others.

without_first([Y|Ys], X, Rest) :-
    ( X = Y -> Rest = Ys ; Rest = [Y|Zs], without_first(Ys, X, Zs) ).

%!  select(?X, ?Xs, ?Y, ?Ys) is nondet.
%   Ys is Xs with one occurrence of X replaced by Y.
select(X, [X|Xs], Y, [Y|Xs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).

%!  selectchk(?X, ?Xs, ?Y, ?Ys) is semidet.
%   The first answer of select/4.
selectchk(X, Xs, Y, Ys) :- select(X, Xs, Y, Ys), !.

%!  nextto(?X, ?Y, ?List) is nondet.
%   Y directly follows X in List.
nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Zs]) :- nextto(X, Y, Zs).

%!  delete(+List, @X, -Rest) is det.
%   Rest is List without the elements that would unify with X.
delete([], _, []).
delete([Y|Ys], X, Rest) :-
    ( Y \= X -> Rest = [Y|Zs] ; Rest = Zs ),
    delete(Ys, X, Zs).

%!  nth0(?Index, ?List, ?X) is nondet.
%   X is the element of List at Index, counting from 0.
nth0(Index, List, X) :- nth(0, Index, List, X).

%!  nth1(?Index, ?List, ?X) is nondet.
%   X is the element of List at Index, counting from 1.
nth1(Index, List, X) :- nth(1, Index, List, X).

nth(Base, Index, List, X) :-
    (   integer(Index) -> Skip is Index - Base, Skip >= 0, '$item_after'(Skip, List, X)
    ;   var(Index) -> List = [Y|Ys], position(Ys, Y, X, Base, Index)
    ;   must_be(integer, Index)
    ).

position(_, X, X, Index, Index).
position([Y|Ys], _, X, Here, Index) :- Next is Here + 1, position(Ys, Y, X, Next, Index).

%!  nth0(?Index, ?List, ?X, ?Rest) is nondet.
%   As nth0/3, and Rest is List without that element.
nth0(Index, List, X, Rest) :- nth(0, nonneg, Index, List, X, Rest).

%!  nth1(?Index, ?List, ?X, ?Rest) is nondet.
%   As nth1/3, and Rest is List without that element.
nth1(Index, List, X, Rest) :- nth(1, positive_integer, Index, List, X, Rest).

nth(Base, Type, Index, List, X, Rest) :-
    (   var(Index) -> List = [Y|Ys], position(Ys, Y, X, Rest, Base, Index)
    ;   integer(Index), Index >= Base -> Skip is Index - Base, element_after(Skip, List, X, Rest)
    ;   must_be(Type, Index)
    ).

element_after(Skip, [Y|Ys], X, Rest) :-
    (   Skip =:= 0 -> X = Y, Rest = Ys
    ;   Left is Skip - 1, Rest = [Y|Zs], element_after(Left, Ys, X, Zs)
    ).

position(Ys, X, X, Ys, Index, Index).
position([Z|Zs], Y, X, [Y|Rest], Here, Index) :-
    Next is Here + 1,
    position(Zs, Z, X, Rest, Next, Index).

%!  last(?List, ?X) is nondet.
%   X is the last element of List.
last([Y|Ys], X) :- last_ahead(Ys, Y, X).

last_ahead([], X, X).
last_ahead([Y|Ys], _, X) :- last_ahead(Ys, Y, X).

%!  same_length(?Xs, ?Ys) is nondet.
%   Xs and Ys have equally many elements.
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

%!  proper_length(@List, -Length) is semidet.
%   List is a proper list of Length elements.
proper_length(List, Length) :- is_list(List), length(List, Length).

%!  reverse(?List, ?Reversed) is nondet.
%   Reversed has the elements of List from last to first. Ends if either is a proper list.
reverse(List, Reversed) :-
    ( is_list(List) -> true ; same_length(List, Reversed) ),
    reverse_onto(List, [], Reversed).

reverse_onto([], Ys, Ys).
reverse_onto([X|Xs], Ys, Zs) :- reverse_onto(Xs, [X|Ys], Zs).

%!  permutation(?Xs, ?Ys) is nondet.
%   Ys has the elements of Xs in some order.
permutation(Xs, Ys) :- partial(Xs), partial(Ys), same_length(Xs, Ys), drawn_from(Ys, Xs).

drawn_from([], []).
drawn_from([Y|Ys], Xs) :- select(Y, Xs, Rest), drawn_from(Ys, Rest).

%!  flatten(+Nested, -Flat) is det.
%   Flat lists the leaves of Nested, a list of lists to any depth.
flatten(Nested, Flat) :- leaves(Nested, Leaves, []), Flat = Leaves.

leaves(X, Leaves, Tail) :-
    (   X == [] -> Leaves = Tail
    ;   nonvar(X), X = [Y|Ys] -> leaves(Y, Leaves, Rest), leaves(Ys, Rest, Tail)
    ;   Leaves = [X|Tail]
    ).

%!  clumped(+List, -Runs) is det.
%   Runs has a pair X-Count for each run of identical elements in List.
clumped([], []).
clumped([X|Xs], [X-Count|Runs]) :- run(Xs, X, 1, Count, Rest), clumped(Rest, Runs).

run(Xs, X, Seen, Count, Rest) :-
    (   Xs = [Y|Ys], Y == X -> More is Seen + 1, run(Ys, X, More, Count, Rest)
    ;   Count = Seen, Rest = Xs
    ).

%!  max_member(-Max, +List) is semidet.
%   Max is the greatest element in the standard order. Fails on [].
max_member(Max, List) :- proper(List), List = [X|Xs], greatest(Xs, X, Max).

greatest([], Max, Max).
greatest([X|Xs], Best, Max) :- ( X @> Best -> greatest(Xs, X, Max) ; greatest(Xs, Best, Max) ).

%!  min_member(-Min, +List) is semidet.
%   Min is the least element in the standard order. Fails on [].
min_member(Min, List) :- proper(List), List = [X|Xs], least(Xs, X, Min).

least([], Min, Min).
least([X|Xs], Best, Min) :- ( X @< Best -> least(Xs, X, Min) ; least(Xs, Best, Min) ).

%!  max_member(:AtMost, -Max, +List) is semidet.
%   Max is the first greatest element, where AtMost behaves like @=<.
max_member(AtMost, Max, List) :- proper(List), List = [X|Xs], greatest(Xs, AtMost, X, Max).

greatest([], _, Max, Max).
greatest([X|Xs], AtMost, Best, Max) :-
    ( call(AtMost, X, Best) -> Next = Best ; Next = X ),
    greatest(Xs, AtMost, Next, Max).

%!  min_member(:AtMost, -Min, +List) is semidet.
%   Min is the first least element, where AtMost behaves like @=<.
min_member(AtMost, Min, List) :- proper(List), List = [X|Xs], least(Xs, AtMost, X, Min).

least([], _, Min, Min).
least([X|Xs], AtMost, Best, Min) :-
    ( call(AtMost, Best, X) -> Next = Best ; Next = X ),
    least(Xs, AtMost, Next, Min).

%!  sum_list(+Numbers, -Sum) is det.
%   Sum is the sum of Numbers.
sum_list(Numbers, Sum) :- proper(Numbers), sum(Numbers, 0, Sum).

sum([], Sum, Sum).
sum([X|Xs], Sum0, Sum) :- Sum1 is Sum0 + X, sum(Xs, Sum1, Sum).

%!  sumlist(+Numbers, -Sum) is det.
%   The old name of sum_list/2.
sumlist(Numbers, Sum) :- sum_list(Numbers, Sum).

%!  max_list(+Numbers, -Max) is semidet.
%   Max is the largest of Numbers. Fails on [].
max_list(Numbers, Max) :- proper(Numbers), Numbers = [X|Xs], largest(Xs, X, Max).

largest([], Max, Max).
largest([X|Xs], Max0, Max) :- Max1 is max(Max0, X), largest(Xs, Max1, Max).

%!  min_list(+Numbers, -Min) is semidet.
%   Min is the smallest of Numbers. Fails on [].
min_list(Numbers, Min) :- proper(Numbers), Numbers = [X|Xs], smallest(Xs, X, Min).

smallest([], Min, Min).
smallest([X|Xs], Min0, Min) :- Min1 is min(Min0, X), smallest(Xs, Min1, Min).

%!  numlist(+Low, +High, -List) is semidet.
%   List is [Low, Low+1, ..., High]. Fails if High < Low.
numlist(Low, High, List) :-
    (   integer(Low), integer(High) -> Low =< High, range(Low, High, List)
    ;   must_be(integer, Low), must_be(integer, High)
    ).

range(Low, High, [Low|Rest]) :-
    ( Low < High -> Next is Low + 1, range(Next, High, Rest) ; Rest = [] ).

%!  is_set(@List) is semidet.
%   List is a proper list with no two identical elements.
is_set(List) :- is_list(List), sort(List, Set), same_length(List, Set).

%!  list_to_set(+List, -Set) is det.
%   Set keeps the first of each group of identical elements, in O(N log N) time.
list_to_set(List, Set) :-
    proper(List),
    numbered(List, 0, Numbered),
    sort(2, @<, Numbered, Firsts),
    keysort(Firsts, InOrder),
    unnumbered(InOrder, Set).

numbered([], _, []).
numbered([X|Xs], N, [N-X|Pairs]) :- M is N + 1, numbered(Xs, M, Pairs).

unnumbered([], []).
unnumbered([_-X|Pairs], [X|Xs]) :- unnumbered(Pairs, Xs).

%!  intersection(+Xs, +Ys, -Common) is det.
%   Common has the elements of Xs that unify with one of Ys.
intersection(Xs, Ys, Common) :- proper(Xs), present(Xs, Ys, Common).

present([], _, []).
present([X|Xs], Ys, Common) :-
    ( memberchk(X, Ys) -> Common = [X|Zs] ; Common = Zs ),
    present(Xs, Ys, Zs).

%!  union(+Xs, +Ys, -All) is det.
%   All has the elements of Xs that are not in Ys, followed by Ys.
union(Xs, Ys, All) :- proper(Xs), absent(Xs, Ys, All, Ys).

%!  subtract(+Xs, +Ys, -Rest) is det.
%   Rest has the elements of Xs that unify with none of Ys.
subtract(Xs, Ys, Rest) :- proper(Xs), absent(Xs, Ys, Rest, []).

absent([], _, Tail, Tail).
absent([X|Xs], Ys, Rest, Tail) :-
    ( memberchk(X, Ys) -> Rest = Zs ; Rest = [X|Zs] ),
    absent(Xs, Ys, Zs, Tail).

%!  subset(+Xs, +Ys) is semidet.
%   Each element of Xs unifies with one of Ys.
subset(Xs, Ys) :- proper(Xs), all_present(Xs, Ys).

all_present([], _).
all_present([X|Xs], Ys) :- memberchk(X, Ys), all_present(Xs, Ys).

proper(List) :- ( is_list(List) -> true ; must_be(list, List) ).

partial(List) :-
    ( var(List) -> true ; is_list(List) -> true ; must_be(list_or_partial_list, List) ).

%!  subseq(?List, ?Subsequence, ?Rest) is nondet.
%   Subsequence has some of the items of List, and Rest the others, both in their order.
subseq([], [], []).
subseq([Item|Items], Subsequence, [Item|Rest]) :-
    subseq(Items, Subsequence, Rest).
subseq([Item|Items], [Item|Subsequence], Rest) :-
    subseq(Items, Subsequence, Rest).
