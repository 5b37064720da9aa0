/** <module> The next number of a series, without a counter
*/
:- module('$common_numbering', [next_free_number/2]).
:- meta_predicate next_free_number(1, -).

%!  next_free_number(:IsTaken, -Number) is det.
%   Number is free, and is 1 or follows one that is taken. Doubling and then halving finds it in
%   few calls, however many are taken.
next_free_number(IsTaken, Number) :-
    once(( between(0, inf, Power), Free is 1 << Power, \+ call(IsTaken, Free) )),
    Taken is Free // 2,
    bisected(Taken, Free, IsTaken, Number).

bisected(Taken, Free, IsTaken, Number) :-
    Middle is (Taken + Free) // 2,
    (   Middle =:= Taken
    ->  Number = Free
    ;   call(IsTaken, Middle)
    ->  bisected(Middle, Free, IsTaken, Number)
    ;   bisected(Taken, Middle, IsTaken, Number)
    ).
