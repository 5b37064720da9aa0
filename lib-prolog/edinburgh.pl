/** <module> Names from DEC-10 Prolog and C-Prolog
What the textbooks of the 1980s take for granted. The option `--edinburgh` supplies their syntax
and habits.
*/
:- module(edinburgh, [display/1, display/2, unknown/2, system/1]).

:- meta_predicate system(:).

%!  display(+Term) is det.
%!  display(+Stream, +Term) is det.
%   Writes Term without operators.
display(Term) :-
    current_output(Stream),
    display(Stream, Term).

display(Stream, Term) :-
    write_term(Stream, Term, [quoted(true), ignore_ops(true)]).

%!  unknown(-Old, +New) is det.
%   Changes what a call to an unknown procedure does from Old to New: `fail`, or `trace` for an
%   error.
unknown(Old, New) :-
    current_prolog_flag(unknown, Current),
    (   Current == fail
    ->  Old = fail
    ;   Old = trace
    ),
    (   New == trace
    ->  set_prolog_flag(unknown, error)
    ;   set_prolog_flag(unknown, New)
    ).

%!  system(:Goal) is semidet.
%   The predicate of Goal is built in.
system(Goal) :-
    once(predicate_property(Goal, built_in)).
