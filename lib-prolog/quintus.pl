/** <module> Names from Quintus Prolog
What programs written for Quintus and SICStus Prolog call by other names.
*/
:- module(quintus, [otherwise/0, atom_char/2, simple/1, genarg/3, on_exception/3, raise_exception/1,
                    prolog_flag/2, skip_line/0, skip_line/1, abs/2, sqrt/2, sin/2, cos/2, tan/2,
                    log/2, floor/2, round/2, sign/2, pow/3, asin/2, acos/2, atan/2, atan2/3,
                    log10/2, ceiling/2, unix/1, stream_position/3,
                    midstring/3, midstring/4, midstring/5, midstring/6]).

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
%!  asin(+X, -Y) is det.
%!  acos(+X, -Y) is det.
%!  atan(+X, -Y) is det.
%!  atan2(+Rise, +Run, -Y) is det.
%!  log10(+X, -Y) is det.
%!  ceiling(+X, -Y) is det.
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
asin(X, Y) :- Y is asin(X).
acos(X, Y) :- Y is acos(X).
atan(X, Y) :- Y is atan(X).
atan2(Rise, Run, Y) :- Y is atan2(Rise, Run).
log10(X, Y) :- Y is log10(X).
ceiling(X, Y) :- Y is ceiling(X).

%!  unix(+Request) is semidet.
%   Request is `system(Command)`, `shell(Command)`, `cd(Folder)`, `access(File, 0)`, which tests
%   that File exists, or `args(Words)` or `argv(Words)`, which give the flags `os_argv` and `argv`.
unix(Request) :-
    must_be(compound, Request),
    (   unix_goal(Request, Goal) -> call(Goal) ; domain_error(unix_request, Request) ).

unix_goal(system(Command), shell(Command)).
unix_goal(shell(Command), shell(Command)).
unix_goal(cd(Folder), working_directory(_, Folder)).
unix_goal(access(File, 0), access_file(File, exist)).
unix_goal(args(Words), current_prolog_flag(os_argv, Words)).
unix_goal(argv(Words), current_prolog_flag(argv, Words)).

%!  stream_position(+Stream, -Old, +New) is det.
%   Stream was at the position Old, and is now at New.
stream_position(Stream, Old, New) :-
    stream_property(Stream, position(Old)),
    (   Old == New -> true ; set_stream_position(Stream, New) ).

%!  midstring(?Whole, ?Part, ?Fringes) is nondet.
%!  midstring(?Whole, ?Part, ?Fringes, ?Before) is nondet.
%!  midstring(?Whole, ?Part, ?Fringes, ?Before, ?Length) is nondet.
%!  midstring(?Whole, ?Part, ?Fringes, ?Before, ?Length, ?After) is nondet.
%   As sub_atom/5, where Fringes is Whole without Part. Give Whole, or else Part and Fringes.
midstring(Whole, Part, Fringes) :-
    midstring(Whole, Part, Fringes, _, _, _).

midstring(Whole, Part, Fringes, Before) :-
    midstring(Whole, Part, Fringes, Before, _, _).

midstring(Whole, Part, Fringes, Before, Length) :-
    midstring(Whole, Part, Fringes, Before, Length, _).

midstring(Whole, Part, Fringes, Before, Length, After) :-
    (   var(Whole)
    ->  atom_concat(Start, End, Fringes),
        atomic_list_concat([Start, Part, End], Whole),
        maplist(atom_length, [Start, Part, End], [Before, Length, After])
    ;   sub_atom(Whole, Before, Length, After, Part),
        sub_atom(Whole, 0, Before, _, Start),
        sub_atom(Whole, _, After, 0, End),
        atom_concat(Start, End, Fringes)
    ).
