/** <module> Conditions that are sound for unbound variables
A reified condition has a last argument that is `true` or `false`. Where its variables leave that
open, it gives both answers, each with its constraints. Where they do not, it leaves no choice point.

@autoload false
*/
:- module(reif,
          [ if_/3, cond_t/3, (=)/3, dif/3, (',')/3, (;)/3, memberd_t/3, tmember/2, tmember_t/3,
            tfilter/3, tpartition/4
          ]).

:- meta_predicate
    if_(1, 0, 0),
    cond_t(1, 0, ?),
    ','(1, 1, ?),
    ;(1, 1, ?),
    tmember(2, ?),
    tmember_t(2, ?, ?),
    tfilter(2, ?, ?),
    tpartition(2, ?, ?, ?).

%!  if_(:Condition, :Then, :Else) is nondet.
%   Proves Then where the reified Condition is true, and Else where it is false.
if_(Condition, Then, Else) :-
    truth(Condition, Truth),
    (   Truth == true -> call(Then) ; call(Else) ).

truth(Condition, Truth) :-
    call(Condition, Truth),
    (   ( Truth == true ; Truth == false ) -> true ; must_be(boolean, Truth) ).

%!  cond_t(:Condition, :Then, ?Truth) is nondet.
%   Truth is that of Condition, and where it is `true`, Then holds.
cond_t(Condition, Then, Truth) :-
    truth(Condition, Found),
    Truth = Found,
    (   Found == true -> call(Then) ; true ).

%!  =(?X, ?Y, ?Truth) is nondet.
%!  dif(?X, ?Y, ?Truth) is nondet.
%   Truth says whether X and Y are the same, or whether they are different.
=(X, Y, Truth) :- sameness(X, Y, true, false, Truth).

dif(X, Y, Truth) :- sameness(X, Y, false, true, Truth).

sameness(X, Y, Same, Different, Truth) :-
    (   X == Y -> Truth = Same
    ;   X \= Y -> Truth = Different
    ;   Truth == Same -> X = Y
    ;   Truth = Same, X = Y
    ;   Truth = Different, dif(X, Y)
    ).

%!  ','(:A, :B, ?Truth) is nondet.
%!  ;(:A, :B, ?Truth) is nondet.
%   Truth says whether both reified conditions hold, or whether either does.
','(A, B, Truth) :-
    truth(A, First),
    (   First == true -> call(B, Truth) ; Truth = false ).

;(A, B, Truth) :-
    truth(A, First),
    (   First == true -> Truth = true ; call(B, Truth) ).

%!  memberd_t(?Item, ?List, ?Truth) is nondet.
%   Truth says whether Item is in List.
memberd_t(Item, List, Truth) :- some(List, =(Item), Truth).

%!  tmember(:Condition, ?List) is nondet.
%!  tmember_t(:Condition, ?List, ?Truth) is nondet.
%   The reified Condition holds of some item of List, or Truth says whether it does.
tmember(Condition, List) :- some(List, Condition, true).

tmember_t(Condition, List, Truth) :- some(List, Condition, Truth).

some([], _, false).
some([Item|Items], Condition, Truth) :-
    truth(call(Condition, Item), Found),
    (   Found == true -> Truth = true ; some(Items, Condition, Truth) ).

%!  tfilter(:Condition, ?List, ?Included) is nondet.
%!  tpartition(:Condition, ?List, ?Included, ?Excluded) is nondet.
%   Included are the items of List for which the reified Condition is true, and Excluded the others.
tfilter(Condition, List, Included) :- split(List, Condition, Included, _).

tpartition(Condition, List, Included, Excluded) :- split(List, Condition, Included, Excluded).

split([], _, [], []).
split([Item|Items], Condition, Included, Excluded) :-
    truth(call(Condition, Item), Truth),
    (   Truth == true
    ->  Included = [Item|Rest],
        split(Items, Condition, Rest, Excluded)
    ;   Excluded = [Item|Rest],
        split(Items, Condition, Included, Rest)
    ).
