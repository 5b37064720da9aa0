/** <module> Names from Quintus Prolog
What programs written for Quintus and SICStus Prolog call by other names.
*/
:- module(quintus, [otherwise/0, atom_char/2, simple/1, genarg/3, on_exception/3, raise_exception/1,
                    prolog_flag/2, skip_line/0, skip_line/1, abs/2, sqrt/2, sin/2, cos/2, tan/2,
                    log/2, floor/2, round/2, sign/2, pow/3]).

:- meta_predicate on_exception(?, 0, 0).

%!  otherwise is det.
%   Succeeds. It reads well as the last condition of an if-then-else.
otherwise.

%!  atom_char(?Char, ?Code) is det.
%   The same as char_code/2.
atom_char(Char, Code) :-
    char_code(Char, Code).

%!  simple(@Term) is semidet.
%   Term is not compound.
simple(Term) :-
    \+ compound(Term).

%!  genarg(?Index, +Term, ?Argument) is nondet.
%   The same as arg/3.
genarg(Index, Term, Argument) :-
    arg(Index, Term, Argument).

%!  on_exception(?Catcher, :Goal, :Recovery) is nondet.
%!  raise_exception(+Ball) is det.
%   The same as catch/3 and throw/1.
on_exception(Catcher, Goal, Recovery) :-
    catch(Goal, Catcher, Recovery).

raise_exception(Ball) :-
    throw(Ball).

%!  prolog_flag(?Flag, ?Value) is nondet.
%   The same as current_prolog_flag/2.
prolog_flag(Flag, Value) :-
    current_prolog_flag(Flag, Value).

%!  skip_line is det.
%!  skip_line(+Stream) is det.
%   Reads the rest of the line.
skip_line :-
    skip(0'\n).

skip_line(Stream) :-
    skip(Stream, 0'\n).

%!  abs(+X, -Y) is det.
%!  sqrt(+X, -Y) is det.
%!  sin(+X, -Y) is det.
%!  cos(+X, -Y) is det.
%!  tan(+X, -Y) is det.
%!  log(+X, -Y) is det.
%!  floor(+X, -Y) is det.
%!  round(+X, -Y) is det.
%!  sign(+X, -Y) is det.
%!  pow(+X, +Power, -Y) is det.
%   Y is the value of the function of the same name.
abs(X, Y) :- Y is abs(X).
sqrt(X, Y) :- Y is sqrt(X).
sin(X, Y) :- Y is sin(X).
cos(X, Y) :- Y is cos(X).
tan(X, Y) :- Y is tan(X).
log(X, Y) :- Y is log(X).
floor(X, Y) :- Y is floor(X).
round(X, Y) :- Y is round(X).
sign(X, Y) :- Y is sign(X).
pow(X, Power, Y) :- Y is X ** Power.
