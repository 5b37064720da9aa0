/** <module> The situation calculus and GOLOG
Reasons about actions and their effects. A domain is made from a list or a file of:

| Statement | Meaning |
|---|---|
| `action(Action, Precondition)` | Action is possible when Precondition holds |
| `causes(Action, Fluent)`, `causes(Action, Fluent, Condition)` | An effect. Fluent may have `not` before it |
| `initially(Atom)` | Atom holds at first. If nothing causes it, it always does |
| `initially(Formula)`, `unknown(Atom)` | The start is any state in which the formulas hold. A query must hold, and an action be possible, in all of them |
| `defined(Atom, Formula)` | Atom abbreviates Formula |
| `objects(List)` | Objects that no other statement names |
| `proc(Head, Program)` | A procedure, which may be recursive |

Conditions are formulas of `library(formulas)` with the situation left out, and may also use `is`
and arithmetic comparisons. A situation is a list of actions, or `s0` and `do(Action, Situation)`.

A program is an action, a call, a list (in sequence), `test(Condition)`, `A or B`,
`if(Condition, Then)`, `if(Condition, Then, Else)`, `while(Condition, Body)`, `pick(X, Body)`, or
`star(Body)` for any number of times.

@autoload false
*/
:- module(golog,
          [ golog_domain/2, successor_state_axiom/3, holds_after/3, fluents_after/3, legality/3,
            golog_do/3, golog_do/4, golog_perform/4, plan/4, shortest_plan/4, find_plan/4
          ]).
:- reexport(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/golog/conditions)).
:- use_module(library(reasoning/golog/domains)).
:- use_module(library(reasoning/golog/programs)).
:- use_module(library(reasoning/golog/planning)).
:- use_module(library(reasoning/golog/beliefs)).
:- use_module(library(reasoning/golog/greedy)).
:- meta_predicate golog_perform(+, +, 1, +).

%!  golog_domain(+Source, -Domain) is det.
golog_domain(Source, Domain) :-
    source_statements(Source, Statements),
    stated_domain(Statements, Built),
    stated_procedures(Statements, Built),
    Domain = Built.

initial_worlds(Domain, Formulas, Worlds) :-
    check_handle(golog_domain, domain(Initial, _, _, procedures(_, Stated)), Domain),
    append(Formulas, Stated, All),
    worlds_with_objects(All, Initial, Worlds).

%!  successor_state_axiom(+Domain, ?Fluent, -Axiom) is nondet.
%   Axiom says exactly when Fluent holds in `do(Action, Situation)`.
successor_state_axiom(Domain, Fluent, Axiom) :-
    initial_worlds(Domain, [], _),
    findall(Fluent-Term, axiom_term(Domain, Fluent, Term), Axioms),
    member(Fluent-Axiom, Axioms).

%!  holds_after(+Domain, +Situation, ?Query) is nondet.
%   Projection: Query holds after the actions, whether or not they are legal. Its free variables are
%   bound to each answer in turn.
holds_after(Domain, Situation, Query) :-
    parse_formula(plain, Query, argument(query), Formula),
    history(Domain, Situation, [Formula], Actions, Initial),
    foldl(worlds_after(Domain), Actions, Initial, Worlds),
    free_variables_of(Formula, Free),
    compiled_test(Formula, Test),
    Worlds = [First|_],
    findall(Free, ( known(Free, Test, Worlds), bind_objects(Free, First) ), Found),
    sort(Found, Answers),
    member(Free, Answers).

%!  fluents_after(+Domain, +Situation, -Fluents) is det.
%   Fluents is the ordered set of all that are known to hold.
fluents_after(Domain, Situation, Fluents) :-
    history(Domain, Situation, [], Actions, Initial),
    foldl(worlds_after(Domain), Actions, Initial, Worlds),
    worlds_key(Worlds, [First|Others]),
    foldl(ord_intersection, Others, First, Fluents).

history(Domain, Situation, Formulas, Actions, Worlds) :-
    initial_worlds(Domain, [], _),
    ( is_list(Situation) -> Actions = Situation ; actions(Situation, [], Actions) ),
    maplist(check_action(Domain), Actions),
    findall(atom(Action), member(Action, Actions), Named, Formulas),
    initial_worlds(Domain, Named, Worlds).

actions(Situation, Later, Actions) :-
    must_be(nonvar, Situation),
    (   Situation == s0
    ->  Actions = Later
    ;   Situation = do(Action, Before)
    ->  actions(Before, [Action|Later], Actions)
    ;   type_error(situation, Situation)
    ).

%!  legality(+Domain, +Situation, -Verdict) is det.
%   Verdict is `legal`, or `illegal(Position, Action)` for the first action that is not possible.
legality(Domain, Situation, Verdict) :-
    history(Domain, Situation, [], Actions, Worlds),
    first_illegal(Actions, 1, Domain, Worlds, Found),
    Verdict = Found.

first_illegal([], _, _, _, legal).
first_illegal([Action|Actions], Position, Domain, Worlds, Verdict) :-
    (   known_action(Domain, Worlds, Action)
    ->  worlds_after(Domain, Action, Worlds, Next),
        Later is Position + 1,
        first_illegal(Actions, Later, Domain, Next, Verdict)
    ;   Verdict = illegal(Position, Action)
    ).

%!  golog_do(+Domain, +Program, -Actions) is nondet.
%!  golog_do(+Domain, +Program, -Actions, +Options) is nondet.
%   Actions is a legal execution of Program. Each comes once. The search is depth first, and passes
%   over executions longer than `max_length(N)`, by default 10,000; if there were any, it raises a
%   resource error after the last answer. So it does after `max_steps(N)`, by default a million.
golog_do(Domain, Program, Actions) :-
    golog_do(Domain, Program, Actions, []).

golog_do(Domain, Program, Actions, Options) :-
    initial_worlds(Domain, [], _),
    must_be(acyclic, Program),
    check_options(Options, [max_length(nonneg), max_steps(nonneg)]),
    option(max_length(MaxLength), Options, 10000),
    option(max_steps(MaxSteps), Options, 1000000),
    execution(Domain, Program, MaxLength, MaxSteps, Actions).

%!  golog_perform(+Domain, +Program, :Performer, +Options) is semidet.
%   Finds a whole execution, and only then calls Performer once on each of its actions.
golog_perform(Domain, Program, Performer, Options) :-
    once(golog_do(Domain, Program, Actions, Options)),
    forall(member(Action, Actions), call(Performer, Action)).

%!  plan(+Domain, +Goal, +MaxLength, -Plan) is nondet.
%   Plan is a legal sequence of at most MaxLength actions after which Goal holds. Shorter plans come
%   first. The free variables of Goal are existential.
plan(Domain, Goal, MaxLength, Plan) :-
    must_be(nonneg, MaxLength),
    goal(Domain, Goal, Worlds, Test),
    deepening_plan(Domain, Worlds, Test, MaxLength, Found),
    Plan = Found.

%!  shortest_plan(+Domain, +Goal, -Outcome, +Options) is det.
%   Outcome is `plan(Actions)`, `no_plan` if there is none of any length, or `limit_reached(states)`
%   after `max_states(N)`, by default 100,000.
shortest_plan(Domain, Goal, Outcome, Options) :-
    planned(nearest_plan, Domain, Goal, Outcome, Options).

%!  find_plan(+Domain, +Goal, -Outcome, +Options) is det.
%   As shortest_plan/4, but it follows an estimate of the distance to Goal. It solves far larger
%   problems, with a plan that may not be the shortest.
find_plan(Domain, Goal, Outcome, Options) :-
    planned(greedy_plan, Domain, Goal, Outcome, Options).

planned(Search, Domain, Goal, Outcome, Options) :-
    check_options(Options, [max_states(nonneg)]),
    option(max_states(MaxStates), Options, 100000),
    goal(Domain, Goal, Worlds, Test),
    call(Search, Domain, Worlds, Test, MaxStates, Found),
    Outcome = Found.

goal(Domain, Goal, Worlds, Test) :-
    parse_formula(plain, Goal, argument(goal), Formula),
    initial_worlds(Domain, [Formula], Worlds),
    compiled_test(Formula, Test).
