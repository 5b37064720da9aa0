/** <module> Delayed goals
A goal can wait on a variable, and run as soon as the variable is bound.
*/
:- module(freeze, [freeze/2]).

:- meta_predicate freeze(?, 0).

%!  freeze(?Var, :Goal) is nondet.
%   Proves Goal once Var is bound, which may be now. Goals that wait on
%   one variable run in the order in which they were frozen.

freeze(Var, Goal) :-
    (   nonvar(Var)
    ->  call(Goal)
    ;   delay(Var, Goal)
    ).

delay(Var, Goal) :-
    (   get_attr(Var, freeze, Earlier)
    ->  put_attr(Var, freeze, (Earlier, call(Goal)))
    ;   put_attr(Var, freeze, call(Goal))
    ).

attr_unify_hook(Goals, Value) :-
    freeze(Value, Goals).

attribute_goals(Var) -->
    { get_attr(Var, freeze, Goals) },
    delayed(Goals, Var).

delayed((First, Second), Var) -->
    delayed(First, Var),
    delayed(Second, Var).
delayed(call(Module:Goal), Var) -->
    (   { Module == freeze }
    ->  delayed(Goal, Var)
    ;   [freeze(Var, Module:Goal)]
    ).
