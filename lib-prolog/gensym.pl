/** <module> Unique atoms
Atoms made of a base and a number, with one counter for each base in each session.
*/
:- module(gensym, [gensym/2, reset_gensym/0, reset_gensym/1]).
:- dynamic last_number/2.

%!  gensym(+Base, -Unique) is det.
%   Unique is Base followed by its next number, from 1.
gensym(Base, Unique) :-
    counter_name(Base, Name),
    '$exclusively'('$gensym', next_number(Name, Number)),
    atom_concat(Name, Number, Unique).

next_number(Name, Number) :-
    ( retract(last_number(Name, Last)) -> Number is Last + 1 ; Number = 1 ),
    assertz(last_number(Name, Number)).

%!  reset_gensym is det.
%   Makes all bases start from 1 again.
reset_gensym :- retractall(last_number(_, _)).

%!  reset_gensym(+Base) is det.
%   Makes Base start from 1 again.
reset_gensym(Base) :- counter_name(Base, Name), retractall(last_number(Name, _)).

counter_name(Base, Name) :-
    ( atom(Base) -> Name = Base ; must_be(atomic, Base), atom_concat(Base, '', Name) ).
