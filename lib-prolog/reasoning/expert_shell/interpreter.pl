/** <module> The Horn-clause shell's interpreter
Proves a goal in Prolog's order, with a value in the lattice. The grammar rules describe the list of
proofs, and pass along `Value-Latest`: the value of the body so far, and the latest answer that it
rests on. A context is `context(Run, Stack, Depth, Record)`, in which Run is
`run(Base, Source, Threshold, Budget, Bounds)`.
*/
:- module('$expert_shell_interpreter', [new_run/3, solution/6, run_fields/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/expert_shell/base)).
:- use_module(library(reasoning/expert_shell/blame)).
:- use_module(library(reasoning/expert_shell/lattices)).
:- use_module(library(reasoning/expert_shell/memory)).
:- use_module(library(reasoning/expert_shell/questions)).

run_fields(run(base, source, threshold, budget, bounds)).

%!  new_run(+Base, +Options, -Run) is det.
%   The option `source(Source)` is an open source of answers.
new_run(Base, Options, run(Base, Source, Threshold, Budget, Steps-Depth)) :-
    option(source(Source), Options),
    (   option(threshold(Threshold), Options)
    ->  must_be(nonvar, Threshold)
    ;   lattice(Base, least_threshold(Threshold))
    ),
    bound_option(max_steps, Options, 1_000_000, Steps),
    bound_option(max_depth, Options, 10_000, Depth),
    budget(Steps, Budget).

%!  solution(+Run, +Record, +Given, ?Goal, -Value, -Proof) is nondet.
%   Proves Given and then Goal. Proof is that of Goal alone.
solution(Run, Record, Given, Goal, Value, Proof) :-
    copy_term_nat(Given-Goal, GivenShadow-Shadow),
    Context = context(Run, [], 0, Record),
    start(Context, Start),
    solve(Given, GivenShadow, Context, Start, Middle, _, []),
    solve(Goal, Shadow, Context, Middle, Value-_, Proofs, []),
    (   Proofs = [Only]
    ->  Proof = Only
    ;   Proof = proof(Goal, query, Proofs)
    ).

start(context(Run, _, _, _), Top-0) :-
    arg(base of run, Run, Base),
    lattice(Base, top_value(Top)).

% Prolog code, such as findall/3, has called a predicate of the knowledge base.
reentered(Base, Goal) :-
    (   nb_current('$expert_context', Context),
        Context = context(run(Base, _, _, _, _), _, _, _)
    ->  true
    ;   open_answers(terminal, Source),
        new_run(Base, [source(Source)], Run),
        Context = context(Run, [], 0, none)
    ),
    start(Context, Start),
    solve(Goal, _, Context, Start, _, _, []),
    b_setval('$expert_context', Context).

solve(Goal, Given, Context, State0, State) -->
    { must_be(callable, Goal),
      aligned(Goal, Given, Shadow)
    },
    construct(Goal, Shadow, Context, State0, State).

construct(Goal, _, _, State, State) --> { Goal == true ; Goal == ! }, !.
construct((First, Second), (Shadow1, Shadow2), Context, State0, State) -->
    !,
    solve(First, Shadow1, Context, State0, State1),
    solve(Second, Shadow2, Context, State1, State).
construct((Either ; Or), (Shadow1 ; Shadow2), Context, State0, State) -->
    !,
    (   { nonvar(Either), Either =.. [Arrow, If, Then], memberchk(Arrow, [->, *->]) }
    ->  { aligned(Either, Shadow1, Aligned), Aligned =.. [_, IfShadow, ThenShadow],
          unrecorded(Context, Quiet)
        },
        (   condition(Arrow, If, IfShadow, Quiet, State0, State1)
        *-> solve(Then, ThenShadow, Context, State1, State)
        ;   [proof(\+ If, negation, [])],
            solve(Or, Shadow2, Context, State0, State)
        )
    ;   (   solve(Either, Shadow1, Context, State0, State)
        ;   solve(Or, Shadow2, Context, State0, State)
        )
    ).
construct(Goal, Shadow, Context, State0, State) -->
    { Goal =.. [Arrow, If, Then], memberchk(Arrow, [->, *->]) },
    !,
    { Shadow =.. [_, IfShadow, ThenShadow] },
    condition(Arrow, If, IfShadow, Context, State0, State1),
    solve(Then, ThenShadow, Context, State1, State).
construct(call(Goal), call(Shadow), Context, State0, State) -->
    !,
    solve(Goal, Shadow, Context, State0, State).
construct(Goal, Shadow, Context, Value0-Latest0, Value-Latest) -->
    { spend(Context),
      goal(Goal, Shadow, Context, Own-Source, Proof),
      Context = context(run(Base, _, Threshold, _, _), _, _, _),
      lattice(Base, combine_and(Value0, Own, Value)),
      lattice(Base, at_least(Value, Threshold)),
      Latest is max(Latest0, Source)
    },
    [Proof].

condition(->, If, Shadow, Context, State0, State) --> solve(If, Shadow, Context, State0, State), !.
condition(*->, If, Shadow, Context, State0, State) --> solve(If, Shadow, Context, State0, State).

unrecorded(context(Run, Stack, Depth, _), context(Run, Stack, Depth, none)).

spend(context(run(_, _, _, Budget, Steps-MaxDepth), _, Depth, _)) :-
    (   Depth > MaxDepth
    ->  bound_error(proof_size, max_depth, MaxDepth)
    ;   spent(Budget)
    ->  true
    ;   bound_error(proof_size, max_steps, Steps)
    ).

goal(Goal, Shadow, Context, State, proof(Goal, negation, [])) :-
    ( Goal = (\+ Denied) ; Goal = not(Denied) ),
    !,
    arg(1, Shadow, DeniedShadow),
    unrecorded(Context, Quiet),
    start(Context, State),
    \+ ( solve(Denied, DeniedShadow, Quiet, State, _-Latest, _, []),
         latest_source(Shadow, Bound),
         Number is max(Latest, Bound),
         blamed(Context, Number, Goal)
       ).
goal(Goal, Shadow, Context, State, Proof) :-
    Context = context(run(Base, _, _, _, _), _, _, _),
    (   \+ is_own(Base, Goal)
    ->  built_in(Goal, Shadow, Context, State, Proof)
    ;   \+ ( declared(Base, askable(Pattern)), subsumes_term(Pattern, Goal) )
    ->  (   \+ stored_clause(Base, Goal, _, _, _, _)
        ->  unmatched_source(Base, Goal, Shadow, Number),
            blamed(Context, Number, Goal),
            fail
        ;   by_clause(Goal, Shadow, Context, State, Proof)
        )
    ;   \+ settling_answer(Base, Goal, _),
        \+ answer(Base, _, yes(Goal)),
        by_clause(Goal, Shadow, Context, State, Proof)
    *-> true
    ;   by_user(Goal, Shadow, Context, State, Proof)
    ).

blamed(context(_, Stack, _, Record), Number, Goal) :-
    suspect(Record, Number, Goal, Stack).

built_in(Goal, Shadow, Context, Top-Number, proof(Goal, builtin, [])) :-
    Context = context(Run, Stack, Depth, _),
    arg(base of run, Run, Base),
    start(Context, Top-_),
    latest_source(Shadow, Number),
    Deeper is Depth + 1,
    b_setval('$expert_context', context(Run, Stack, Deeper, none)),
    (   call(Base:Goal)
    *-> spend(Context),
        (   Shadow = (Left = Right)
        ->  mirrored(Left, Right)
        ;   sourced(Goal, Shadow, Number)
        )
    ;   blamed(Context, Number, Goal),
        fail
    ).

by_clause(Goal, Shadow, Context, Value-Latest, proof(Goal, Reason, Proofs)) :-
    Context = context(Run, Stack, Depth, Record),
    Run = run(Base, _, Threshold, _, _),
    stored_clause(Base, Goal, Body, Label, Place, Reference),
    functor(Goal, Name, Arity),
    functor(HeadShadow, Name, Arity),
    once(stored_clause(Base, HeadShadow, BodyShadow, _, _, Reference)),
    mirrored(Shadow, HeadShadow),
    Deeper is Depth + 1,
    start(Context, Start),
    solve(Body, BodyShadow, context(Run, [active(Goal, Body, Place)|Stack], Deeper, Record), Start,
          BodyValue-Latest, Proofs, []),
    (   Body == true
    ->  Plain = fact(Place)
    ;   Plain = rule(Place)
    ),
    (   Label = label(Own)
    ->  lattice(Base, combine_if(Own, BodyValue, Value)),
        lattice(Base, at_least(Value, Threshold)),
        Reason = labelled(Own, Plain)
    ;   Value = BodyValue,
        Reason = Plain
    ).

by_user(Goal, Shadow, Context, Top-Number, proof(Goal, user, [])) :-
    Context = context(run(Base, Source, _, _, _), Stack, _, _),
    start(Context, Top-_),
    (   user_solution(inquiry(Base, Source, Stack), Goal, Number)
    *-> sourced(Goal, Shadow, Number)
    ;   settling_answer(Base, Goal, Culprit),
        blamed(Context, Culprit, Goal),
        fail
    ).
