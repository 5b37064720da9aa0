/** <module> Undefined answers
Under the well-founded semantics an answer is true or undefined. An undefined one has *delays*: the
tabled goals and negations that its proof has assumed.
@group control
*/
:- module('$wfs', [undefined/0, answer_count_restraint/0, radial_restraint/0, not_exists/1,
                   tabled_call/1, call_delays/2, call_residual_program/2,
                   delays_residual_program/2, answer_residual/2]).

:- use_module(library(common/hooks)).

:- meta_predicate
    not_exists(0), tabled_call(0), call_delays(0, :), call_residual_program(0, :),
    delays_residual_program(:, :), answer_residual(:, :).

:- table undefined/0, answer_count_restraint/0, radial_restraint/0, tabled_call/1.

%!  undefined is det.
%!  answer_count_restraint is det.
%!  radial_restraint is det.
%   Succeeds, and makes the answer undefined.
%
%       ?- call_delays(undefined, Delays).
%       Delays = system:undefined,
%       undefined.
undefined :-
    tnot(undefined).

answer_count_restraint :-
    tnot(answer_count_restraint).

radial_restraint :-
    tnot(radial_restraint).

% The engine calls this when a table passes a restraint. If it succeeds, the evaluation goes on.
tripwire(Wire, Action, Context) :-
    Error = error(resource_error(tripwire(Wire, Context)), _),
    (   call_hook(prolog, tripwire(Wire, Context))
    ->  true
    ;   Action == warning
    ->  print_message(warning, Error)
    ;   Action == suspend
    ->  print_message(warning, Error),
        break
    ;   throw(Error)
    ).

%!  not_exists(:Goal) is semidet.
%   As tnot/1, for a Goal that need not be tabled.
not_exists(Goal) :-
    strip_module(Goal, _, Plain),
    must_be(callable, Plain),
    (   predicate_property(Goal, tabled)
    ->  tnot(Goal)
    ;   tnot(tabled_call(Goal))
    ).

%!  tabled_call(:Goal) is nondet.
%   Proves Goal with a table of its own, which no change to the program's facts outdates.
tabled_call(Goal) :-
    call(Goal).

%!  call_delays(:Goal, :Condition) is nondet.
%   Proves Goal. Condition is `true` for a true answer, and else the conjunction of its delays.
call_delays(Goal, Module:Condition) :-
    with_delays(Goal, Delays),
    '$delay_condition'(Delays, Module, Found),
    (   nonvar(Condition), Condition = _:_, Found \= _:_
    ->  Condition = Module:Found
    ;   Condition = Found
    ).

with_delays(Goal, Delays) :-
    '$swap_delays'(Outer, []),
    call(Goal),
    '$swap_delays'(Delays, []),
    append(Delays, Outer, All),
    '$swap_delays'(_, All).

%!  call_residual_program(:Goal, :Clauses) is nondet.
%   Proves Goal. Clauses are empty for a true answer. For an undefined one, they are what is left of
%   the program when all that is true or false has been taken out.
call_residual_program(Goal, Module:Clauses) :-
    with_delays(Goal, Delays),
    '$residual_program'(Delays, Module, Clauses).

%!  delays_residual_program(:Condition, :Clauses) is det.
%   Clauses are the residual program for a Condition from call_delays/2.
delays_residual_program(Condition, Module:Clauses) :-
    must_be(acyclic, Condition),
    phrase(literals(Condition, user), Delays),
    '$residual_program'(Delays, Module, Clauses).

literals(Condition, Context) -->
    { strip_module(Context:Condition, Module, Goal) },
    (   { var(Goal) }
    ->  { instantiation_error(Goal) }
    ;   { Goal = (Left, Right) ; Goal = (Left ; Right) }
    ->  literals(Left, Module),
        literals(Right, Module)
    ;   { Goal = tnot(Negated) }
    ->  literals(Negated, Module)
    ;   { '$undefined_answers'(Module:Goal, Answers) },
        Answers
    ).

%!  answer_residual(:Goal, :Residual) is nondet.
%   Goal, which is tabled, has an answer. Residual is `true`, or the body of that answer's clause in
%   the residual program.
answer_residual(Goal, Module:Residual) :-
    strip_module(Goal, _, Plain),
    must_be(callable, Plain),
    (   predicate_property(Goal, tabled)
    ->  true
    ;   permission_error(answer_residual, non_tabled_procedure, Goal)
    ),
    '$swap_delays'(Outer, []),
    call(Goal),
    '$swap_delays'(Delays, Outer),
    '$delayed_goal'(Delays, Module, Answer),
    (   '$residual_program'(Delays, Module, [(Answer :- Body)|_])
    ->  Residual = Body
    ;   Residual = Answer
    ).
