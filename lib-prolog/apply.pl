/** <module> Applying a goal to the elements of lists
Mapping, filtering and folding. Each predicate hands over to one that has the list as its first
argument, so that a proper list leaves no choice point beyond those of the goal.
*/
:- module(apply,
          [ maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, maplist/7,
            include/3, exclude/3, partition/4, partition/5, convlist/3,
            foldl/4, foldl/5, foldl/6, foldl/7, scanl/4, scanl/5, scanl/6, scanl/7
          ]).
:- meta_predicate
    maplist(1, ?), maplist(2, ?, ?), maplist(3, ?, ?, ?), maplist(4, ?, ?, ?, ?),
    maplist(5, ?, ?, ?, ?, ?), maplist(6, ?, ?, ?, ?, ?, ?),
    include(1, +, -), exclude(1, +, -), partition(1, +, -, -), partition(2, +, -, -, -),
    convlist(2, +, -),
    foldl(3, +, +, -), foldl(4, +, +, +, -), foldl(5, +, +, +, +, -), foldl(6, +, +, +, +, +, -),
    scanl(3, +, +, -), scanl(4, +, +, +, -), scanl(5, +, +, +, +, -), scanl(6, +, +, +, +, +, -).

%!  maplist(:Goal, ?Xs) is nondet.
%   Goal holds for each element of Xs.
maplist(Goal, Xs) :-
    '$prepared'(Goal, 1, Closure),
    map(Xs, Closure).

map([], _).
map([X|Xs], Goal) :-
    call(Goal, X),
    map(Xs, Goal).

%!  maplist(:Goal, ?Xs, ?Ys) is nondet.
%   Goal holds for the elements at each position of two equally long lists.
maplist(Goal, Xs, Ys) :-
    '$prepared'(Goal, 2, Closure),
    map(Xs, Ys, Closure).

map([], [], _).
map([X|Xs], [Y|Ys], Goal) :-
    call(Goal, X, Y),
    map(Xs, Ys, Goal).

%!  maplist(:Goal, ?Xs, ?Ys, ?Zs) is nondet.
%   Goal holds for the elements at each position of three equally long lists.
maplist(Goal, Xs, Ys, Zs) :-
    '$prepared'(Goal, 3, Closure),
    map(Xs, Ys, Zs, Closure).

map([], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], Goal) :-
    call(Goal, X, Y, Z),
    map(Xs, Ys, Zs, Goal).

%!  maplist(:Goal, ?Xs, ?Ys, ?Zs, ?Us) is nondet.
%   Goal holds for the elements at each position of four equally long lists.
maplist(Goal, Xs, Ys, Zs, Us) :-
    '$prepared'(Goal, 4, Closure),
    map(Xs, Ys, Zs, Us, Closure).

map([], [], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], [U|Us], Goal) :-
    call(Goal, X, Y, Z, U),
    map(Xs, Ys, Zs, Us, Goal).

%!  maplist(:Goal, ?Xs, ?Ys, ?Zs, ?Us, ?Vs) is nondet.
%   Goal holds for the elements at each position of five equally long lists.
maplist(Goal, Xs, Ys, Zs, Us, Vs) :-
    '$prepared'(Goal, 5, Closure),
    map(Xs, Ys, Zs, Us, Vs, Closure).

map([], [], [], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], [U|Us], [V|Vs], Goal) :-
    call(Goal, X, Y, Z, U, V),
    map(Xs, Ys, Zs, Us, Vs, Goal).

%!  maplist(:Goal, ?Xs, ?Ys, ?Zs, ?Us, ?Vs, ?Ws) is nondet.
%   Goal holds for the elements at each position of six equally long lists.
maplist(Goal, Xs, Ys, Zs, Us, Vs, Ws) :-
    '$prepared'(Goal, 6, Closure),
    map(Xs, Ys, Zs, Us, Vs, Ws, Closure).

map([], [], [], [], [], [], _).
map([X|Xs], [Y|Ys], [Z|Zs], [U|Us], [V|Vs], [W|Ws], Goal) :-
    call(Goal, X, Y, Z, U, V, W),
    map(Xs, Ys, Zs, Us, Vs, Ws, Goal).

%!  include(:Test, +List, -Included) is det.
%   Included has the elements of List that pass Test.
include(Test, List, Included) :-
    '$prepared'(Test, 1, Closure),
    passing(List, Closure, Included).

passing([], _, []).
passing([X|Xs], Test, Included) :-
    ( call(Test, X) -> Included = [X|Ys] ; Included = Ys ),
    passing(Xs, Test, Ys).

%!  exclude(:Test, +List, -Excluded) is det.
%   Excluded has the elements of List that fail Test.
exclude(Test, List, Excluded) :-
    '$prepared'(Test, 1, Closure),
    failing(List, Closure, Excluded).

failing([], _, []).
failing([X|Xs], Test, Excluded) :-
    ( call(Test, X) -> Excluded = Ys ; Excluded = [X|Ys] ),
    failing(Xs, Test, Ys).

%!  partition(:Test, +List, -Included, -Excluded) is det.
%   Included has the elements of List that pass Test, and Excluded the others.
partition(Test, List, Included, Excluded) :-
    '$prepared'(Test, 1, Closure),
    split(List, Closure, Included, Excluded).

split([], _, [], []).
split([X|Xs], Test, Included, Excluded) :-
    (   call(Test, X)
    ->  Included = [X|Ys], Excluded = Zs
    ;   Included = Ys, Excluded = [X|Zs]
    ),
    split(Xs, Test, Ys, Zs).

%!  partition(:Compare, +List, -Less, -Equal, -Greater) is semidet.
%   Divides List by the Order, one of <, = and >, that call(Compare, X, Order) gives each element.
partition(Compare, List, Less, Equal, Greater) :-
    '$prepared'(Compare, 2, Closure),
    split(List, Closure, Less, Equal, Greater).

split([], _, [], [], []).
split([X|Xs], Compare, Less, Equal, Greater) :-
    call(Compare, X, Order),
    (   Order = (<) -> Less = [X|Ls], split(Xs, Compare, Ls, Equal, Greater)
    ;   Order = (=) -> Equal = [X|Es], split(Xs, Compare, Less, Es, Greater)
    ;   Order = (>) -> Greater = [X|Gs], split(Xs, Compare, Less, Equal, Gs)
    ;   must_be(oneof([<, =, >]), Order)
    ).

%!  convlist(:Goal, +Xs, -Ys) is det.
%   As maplist/3, but leaves out the elements for which Goal fails.
convlist(Goal, Xs, Ys) :-
    '$prepared'(Goal, 2, Closure),
    convert(Xs, Closure, Ys).

convert([], _, []).
convert([X|Xs], Goal, Converted) :-
    ( call(Goal, X, Y) -> Converted = [Y|Ys] ; Converted = Ys ),
    convert(Xs, Goal, Ys).

%!  foldl(:Goal, ?Xs, +Start, -End) is nondet.
%   Threads a state through call(Goal, X, Before, After) for each element, from the left.
foldl(Goal, Xs, Start, End) :-
    '$prepared'(Goal, 3, Closure),
    fold(Xs, Closure, Start, End).

fold([], _, End, End).
fold([X|Xs], Goal, Before, End) :-
    call(Goal, X, Before, After),
    fold(Xs, Goal, After, End).

%!  foldl(:Goal, ?Xs, ?Ys, +Start, -End) is nondet.
%   As foldl/4, over two equally long lists.
foldl(Goal, Xs, Ys, Start, End) :-
    '$prepared'(Goal, 4, Closure),
    fold(Xs, Ys, Closure, Start, End).

fold([], [], _, End, End).
fold([X|Xs], [Y|Ys], Goal, Before, End) :-
    call(Goal, X, Y, Before, After),
    fold(Xs, Ys, Goal, After, End).

%!  foldl(:Goal, ?Xs, ?Ys, ?Zs, +Start, -End) is nondet.
%   As foldl/4, over three equally long lists.
foldl(Goal, Xs, Ys, Zs, Start, End) :-
    '$prepared'(Goal, 5, Closure),
    fold(Xs, Ys, Zs, Closure, Start, End).

fold([], [], [], _, End, End).
fold([X|Xs], [Y|Ys], [Z|Zs], Goal, Before, End) :-
    call(Goal, X, Y, Z, Before, After),
    fold(Xs, Ys, Zs, Goal, After, End).

%!  foldl(:Goal, ?Xs, ?Ys, ?Zs, ?Us, +Start, -End) is nondet.
%   As foldl/4, over four equally long lists.
foldl(Goal, Xs, Ys, Zs, Us, Start, End) :-
    '$prepared'(Goal, 6, Closure),
    fold(Xs, Ys, Zs, Us, Closure, Start, End).

fold([], [], [], [], _, End, End).
fold([X|Xs], [Y|Ys], [Z|Zs], [U|Us], Goal, Before, End) :-
    call(Goal, X, Y, Z, U, Before, After),
    fold(Xs, Ys, Zs, Us, Goal, After, End).

%!  scanl(:Goal, ?Xs, +Start, -States) is nondet.
%   As foldl/4, and States lists every state, beginning with Start.
scanl(Goal, Xs, Start, [Start|States]) :-
    '$prepared'(Goal, 3, Closure),
    scan(Xs, Closure, Start, States).

scan([], _, _, []).
scan([X|Xs], Goal, Before, [After|States]) :-
    call(Goal, X, Before, After),
    scan(Xs, Goal, After, States).

%!  scanl(:Goal, ?Xs, ?Ys, +Start, -States) is nondet.
%   As scanl/4, over two equally long lists.
scanl(Goal, Xs, Ys, Start, [Start|States]) :-
    '$prepared'(Goal, 4, Closure),
    scan(Xs, Ys, Closure, Start, States).

scan([], [], _, _, []).
scan([X|Xs], [Y|Ys], Goal, Before, [After|States]) :-
    call(Goal, X, Y, Before, After),
    scan(Xs, Ys, Goal, After, States).

%!  scanl(:Goal, ?Xs, ?Ys, ?Zs, +Start, -States) is nondet.
%   As scanl/4, over three equally long lists.
scanl(Goal, Xs, Ys, Zs, Start, [Start|States]) :-
    '$prepared'(Goal, 5, Closure),
    scan(Xs, Ys, Zs, Closure, Start, States).

scan([], [], [], _, _, []).
scan([X|Xs], [Y|Ys], [Z|Zs], Goal, Before, [After|States]) :-
    call(Goal, X, Y, Z, Before, After),
    scan(Xs, Ys, Zs, Goal, After, States).

%!  scanl(:Goal, ?Xs, ?Ys, ?Zs, ?Us, +Start, -States) is nondet.
%   As scanl/4, over four equally long lists.
scanl(Goal, Xs, Ys, Zs, Us, Start, [Start|States]) :-
    '$prepared'(Goal, 6, Closure),
    scan(Xs, Ys, Zs, Us, Closure, Start, States).

scan([], [], [], [], _, _, []).
scan([X|Xs], [Y|Ys], [Z|Zs], [U|Us], Goal, Before, [After|States]) :-
    call(Goal, X, Y, Z, U, Before, After),
    scan(Xs, Ys, Zs, Us, Goal, After, States).
