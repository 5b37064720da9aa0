/** <module> The blackboard of SICStus Prolog
Stores a copy of a term under a key, where backtracking does not remove it. A key is an atom or an
integer, and each module has its own keys.

    ?- bb_put(best, 7), bb_update(best, Old, 9), bb_get(best, New).
    Old = 7,
    New = 9.
*/
:- module(blackboard, [bb_put/2, bb_get/2, bb_delete/2, bb_update/3]).
:- meta_predicate bb_put(:, +), bb_get(:, ?), bb_delete(:, ?), bb_update(:, ?, ?).

:- dynamic entry/3.

%!  bb_put(:Key, +Value) is det.
%   Key now has Value, in place of any that it had.
bb_put(Qualified, Value) :-
    key(Qualified, Module, Key),
    '$exclusively'('$blackboard', replace(Key, Module, Value)).

replace(Key, Module, Value) :-
    retractall(entry(Key, Module, _)),
    assertz(entry(Key, Module, Value)).

%!  bb_get(:Key, ?Value) is semidet.
%   Value is a copy of what Key has. Fails if it has nothing.
bb_get(Qualified, Value) :-
    key(Qualified, Module, Key),
    '$exclusively'('$blackboard', entry(Key, Module, Value)).

%!  bb_delete(:Key, ?Value) is semidet.
%   Removes Key, if its value unifies with Value.
bb_delete(Qualified, Value) :-
    key(Qualified, Module, Key),
    '$exclusively'('$blackboard', retract(entry(Key, Module, Value))).

%!  bb_update(:Key, ?Old, ?New) is semidet.
%   Gives Key the value New, if its value unifies with Old.
bb_update(Key, Old, New) :-
    '$exclusively'('$blackboard', ( bb_get(Key, Old), bb_put(Key, New) )).

key(Qualified, Module, Key) :-
    strip_module(Qualified, Module, Key),
    (   integer(Key) -> true ; must_be(atom, Key) ).
