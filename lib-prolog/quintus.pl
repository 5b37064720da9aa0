/** <module> Names from Quintus Prolog
*/
:- module(quintus, [otherwise/0, atom_char/2, simple/1, genarg/3]).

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
