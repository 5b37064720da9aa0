/** <module> Operators for a while
Declares operators so that the earlier ones can be put back.
*/
:- module(operators, [push_operators/1, push_operators/2, pop_operators/0, pop_operators/1]).

:- thread_local saved/1.

%!  push_operators(+Operators) is det.
%!  pop_operators is semidet.
%   Declares a list of `op(Priority, Type, Names)`, and takes the latest such list back.
push_operators(Operators) :-
    push_operators(Operators, Undo),
    asserta(saved(Undo)).

pop_operators :-
    retract(saved(Undo)),
    !,
    pop_operators(Undo).

%!  push_operators(+Operators, -Undo) is det.
%!  pop_operators(+Undo) is det.
%   The same, with what is to be taken back in Undo.
push_operators(Operators, Undo) :-
    must_be(list, Operators),
    findall(Old, ( member(New, Operators), replaced(New, Old) ), Undo),
    maplist(call, Operators).

pop_operators(Undo) :-
    maplist(call, Undo).

replaced(Operator, op(Priority, OldType, Name)) :-
    (   Operator = op(_, Type, Names) -> true ; type_error(operator, Operator) ),
    (   is_list(Names) -> member(Name, Names) ; Name = Names ),
    member(Kind, [[fx, fy], [xfx, xfy, yfx], [xf, yf]]),
    memberchk(Type, Kind),
    (   member(OldType, Kind),
        current_op(Priority, OldType, Name)
    ->  true
    ;   Priority-OldType = 0-Type
    ).
