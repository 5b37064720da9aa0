/** <module> An interpreter that keeps its proofs
Runs a program as the machine would, and describes by grammar rules the list of the proofs of the
goals that it passes. A cut ends the first part of a body, whose caller then cuts for real and goes
on with the rest, so no exceptions or choice point numbers are needed.

A context is `context(Bounds, Depth, Watch)`. Watch is `none`, or it collects the dead ends of the
goal that is being tried.

The proofs are raw: a reason is `clause(Reference)` or `table(Home)` where `explain/proofs` puts a
place or a derivation.
*/
:- module('$common_interpreter_prover',
          [new_context/3, goal_proofs/4, steps_proofs/3, clause_proof/4, rederived/4, spend/1]).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/interpreter/dead_ends)).
:- use_module(library(reasoning/common/interpreter/meta_goals)).
:- use_module(library(reasoning/common/interpreter/program)).

context_fields(context(bounds, depth, watch)).
log_fields(log(count, proofs)).

%!  new_context(+Options, +Watch, -Context) is det.
new_context(Options, Watch, context(bounds(Budget, Steps, Depth), 0, Watch)) :-
    bound_option(max_steps, Options, 1_000_000, Steps),
    bound_option(max_depth, Options, 100_000, Depth),
    budget(Steps, Budget).

%!  goal_proofs(+Module, +Goal, +Context, -Proofs) is nondet.
%   As `call(Module:Goal)`.
goal_proofs(Module, Goal, Context, Proofs) :-
    called(Module, Goal, [query], Context, Proofs, []).

%!  steps_proofs(+Steps, +Context, -Proofs) is nondet.
steps_proofs(Steps, Context, Proofs) :-
    steps(Steps, Context, Proofs, []).

called(Module, Goal, Position, Context) -->
    { goal_steps(Goal, Module, Position, Steps) },
    steps(Steps, Context).

steps(Steps, Context) -->
    until_cut(Steps, Context, Exit),
    (   { Exit = cut(Rest) }
    ->  !,
        steps(Rest, Context)
    ;   []
    ).

until_cut([], _, done) --> [].
until_cut([Step|Steps], Context, Exit) -->
    step(Step, Steps, Context, Exit).

step(cut, Steps, _, cut(Steps)) --> [].
step(goal(Module, Goal, Position), Steps, Context, Exit) -->
    { spend(Context),
      goal_kind(Module, Goal, Kind),
      meaning(Kind, Goal, Meaning)
    },
    goal(Meaning, Module, Goal, Position, Context),
    until_cut(Steps, Context, Exit).
step(or(Left, Right), Steps, Context, Exit) -->
    (   branch(Left, Steps, Context, Exit)
    ;   branch(Right, Steps, Context, Exit)
    ).
step(if(Commit, Condition, Test, Then, Else), Steps, Context, Exit) -->
    (   test(Commit, Test, Context)
    *-> branch(Then, Steps, Context, Exit)
    ;   { Else \== none },
        [proof(\+ Condition, negation, [])],
        branch(Else, Steps, Context, Exit)
    ).

test(hard, Steps, Context) --> steps(Steps, Context), !.
test(soft, Steps, Context) --> steps(Steps, Context).

branch(Branch, After, Context, Exit) -->
    { append(Branch, After, Steps) },
    until_cut(Steps, Context, Exit).

%!  spend(+Context) is det.
%   Takes a step. Past a bound every step raises, so the program's own catch/3 cannot get round it.
spend(context(bounds(Budget, Steps, MaxDepth), Depth, _)) :-
    (   Depth > MaxDepth
    ->  nb_setarg(left of budget, Budget, -1)
    ;   true
    ),
    (   spent(Budget)
    ->  true
    ;   arg(left of budget, Budget, 0)
    ->  bound_error(proof_size, max_steps, Steps)
    ;   bound_error(proof_size, max_depth, MaxDepth)
    ).

meaning(Kind, Goal, Meaning) :-
    (   Kind = provided(Home),
        meta_goal(Home, Goal, Meta)
    ->  Meaning = Meta
    ;   Meaning = Kind
    ).

goal(same_as(Other), Module, _, Position, Context) -->
    !,
    { Context = context(Bounds, Depth, Watch),
      Deeper is Depth + 1
    },
    called(Module, Other, Position, context(Bounds, Deeper, Watch)).
goal(Meaning, Module, Goal, Position, context(Bounds, Depth, Watch)) -->
    { Deeper is Depth + 1,
      inner_watch(Watch, Inner),
      Context = context(Bounds, Deeper, Inner),
      (   Watch == none
      ->  proof(Meaning, Module, Goal, Context, Proof)
      ;   catch(proof(Meaning, Module, Goal, Context, Proof), Ball,
                ( note_exception(Watch, Position, Goal, Ball, Inner), throw(Ball) ))
      *-> true
      ;   look_into_table(Meaning, Module, Goal, Context),
          note_dead_end(Watch, Position, Goal, Meaning, Inner),
          fail
      )
    },
    [Proof].

% The table only says that there is no answer. Its clauses say why.
look_into_table(Meaning, Module, Goal, Context) :-
    (   Meaning = tabled(Home),
        arg(watch of context, Context, Watch),
        first_visit(Watch, Home:Goal)
    ->  called_goal(Module, Goal, Called),
        ignore(\+ rederived(Home, Called, Context, _))
    ;   true
    ).

proof(program(Home), Module, Goal, Context, proof(Goal, Reason, Proofs)) :-
    called_goal(Module, Goal, Called),
    clause_proof(Home, Called, Context, proof(_, Reason, Proofs)).
proof(tabled(Home), Module, Goal, Context, proof(Goal, Reason, [])) :-
    Context = context(bounds(Budget, Steps, _), _, _),
    inferences_per_step(Ratio),
    Limit is Ratio * (Steps + 1),
    call_with_inference_limit(call_delays(Module:Goal, Delays), Limit, Result),
    (   callable(Delays), Delays \== true -> Reason = undefined ; Reason = table(Home) ),
    (   Result == inference_limit_exceeded
    ->  nb_setarg(left of budget, Budget, 0)
    ;   true
    ),
    spend(Context).
proof(provided(_), Module, Goal, Context, proof(Goal, Reason, [])) :-
    (   may_be_undefined(Goal)
    ->  call_delays(direct(Module, Goal, Context), Delays),
        (   Delays == true -> Reason = builtin ; Reason = undefined )
    ;   Reason = builtin,
        direct(Module, Goal, Context)
    ).
proof(undefined, Module, Goal, Context, proof(Goal, builtin, [])) :-
    direct(Module, Goal, Context).
proof(not(Inner), Module, Goal, Context, proof(Goal, negation, [])) :-
    unwatched(Context, Quiet),
    \+ ( goal_proofs(Module, Inner, Quiet, Proofs),
         arg(watch of context, Context, Watch),
         note_counterexample(Watch, Proofs)
       ).
proof(forall(Condition, Action), Module, Goal, Context, proof(Goal, builtin, Proofs)) :-
    findall(Case, forall_case(Module, Condition, Action, Context, Case), Cases),
    \+ memberchk(failed, Cases),
    append(Cases, Proofs).
proof(collect(Template, Inner, List, Rest), Module, Goal, Context, proof(Goal, builtin, Proofs)) :-
    unwatched(Context, Quiet),
    findall(Template-Own, goal_proofs(Module, Inner, Quiet, Own), Pairs),
    collected(Pairs, List, Proofs),
    direct(system, Rest, Context).
proof(group(Template, Quantified, Bag, Rest), Module, Goal, Context,
      proof(Goal, builtin, Proofs)) :-
    unwatched(Context, Quiet),
    existential_goal(Quantified, Variables, Inner),
    bagof(Template-Own, Variables^goal_proofs(Module, Inner, Quiet, Own), Pairs),
    collected(Pairs, Bag, Proofs),
    call(Rest).
proof(around, Module, Goal, Context, proof(Goal, builtin, Proofs)) :-
    duplicate_term(log(0, []), Log),
    (   predicate_property(Module:Goal, meta_predicate(Declaration))
    ->  Declaration =.. [Name|Modes],
        Goal =.. [Name|Arguments],
        maplist(logging(logged(Log, Module, Context)), Modes, Arguments, Wrapped),
        Logging =.. [Name|Wrapped]
    ;   Logging = Goal
    ),
    call(Module:Logging),
    arg(proofs of log, Log, Reversed),
    reverse(Reversed, Lists),
    append(Lists, Proofs).

may_be_undefined(tnot(_)).
may_be_undefined(not_exists(_)).
may_be_undefined(undefined).

% A tabled goal runs on the machine and not in this interpreter, so its inferences are limited too.
inferences_per_step(10).

% Each further answer costs a step, or `repeat, fail` would never meet the bound.
direct(Module, Goal, Context) :-
    call(Module:Goal),
    spend(Context).

%!  clause_proof(+Home, +Goal, +Context, -Proof) is nondet.
%   Proves Goal by a clause of the module Home, even if its predicate is tabled.
clause_proof(Home, Goal, Context, proof(Goal, clause(Reference), Proofs)) :-
    program_clause(Home, Goal, Body, Reference),
    body_steps(Body, Home, [Reference], Steps),
    arg(watch of context, Context, Watch),
    note_clause(Watch, Reference, (Goal :- Body), Proofs),
    until_cut(Steps, Context, Exit, Proofs, Later),
    (   Exit = cut(Rest)
    ->  !,
        note_cut(Watch, Reference),
        steps(Rest, Context, Later, [])
    ;   Later = []
    ).

%!  rederived(+Home, +Goal, +Context, -Proof) is nondet.
%   As clause_proof/4, for a tabled goal whose clauses have run before. An embedder's predicates then
%   repeat their earlier answers, and end the search where it would go beyond those.
rederived(Home, Goal, Context, Proof) :-
    b_setval('$rederiving', true),
    catch(clause_proof(Home, Goal, Context, Proof), '$not_recorded', fail).

unwatched(context(Bounds, Depth, _), context(Bounds, Depth, none)).

collected(Pairs, Values, Proofs) :-
    pairs_keys_values(Pairs, Values, Lists),
    append(Lists, Proofs).

forall_case(Module, Condition, Action, Context, Case) :-
    unwatched(Context, Quiet),
    called(Module, Condition, [query], Quiet, Proofs, Later),
    arg(watch of context, Context, Watch),
    forget_dead_ends(Watch),
    (   goal_proofs(Module, Action, Context, Later)
    ->  Case = Proofs
    ;   !,
        Case = failed
    ).

logging(Logger, Mode, Argument, Wrapped) :-
    (   integer(Mode)
    ->  Wrapped = '$common_interpreter_prover':log_call(Logger, Argument)
    ;   Wrapped = Argument
    ).

log_call(Logger, Goal) :- logged_call(Logger, call(Goal)).
log_call(Logger, Goal, A) :- logged_call(Logger, call(Goal, A)).
log_call(Logger, Goal, A, B) :- logged_call(Logger, call(Goal, A, B)).
log_call(Logger, Goal, A, B, C) :- logged_call(Logger, call(Goal, A, B, C)).
log_call(Logger, Goal, A, B, C, D) :- logged_call(Logger, call(Goal, A, B, C, D)).
log_call(Logger, Goal, A, B, C, D, E) :- logged_call(Logger, call(Goal, A, B, C, D, E)).
log_call(Logger, Goal, A, B, C, D, E, F) :- logged_call(Logger, call(Goal, A, B, C, D, E, F)).

% The calls count as a conjunction, so that the dead end of a later one outweighs an earlier one's.
logged_call(logged(Log, Module, Context), Goal) :-
    Log = log(Count, Earlier),
    called(Module, Goal, [Count, query], Context, Proofs, []),
    Next is Count + 1,
    setarg(count of log, Log, Next),
    setarg(proofs of log, Log, [Proofs|Earlier]).
