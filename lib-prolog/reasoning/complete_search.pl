/** <module> Searches that find a proof if there is one
Depth-first search can lose itself in an endless branch. These strategies cannot. They unify with
the occurs check, and apply to programs without cut. Resolving with a clause is one step, and so is
a builtin or the choice of a branch. A negation or a condition is settled by a search of its own.

| Option | Default | Meaning |
|---|---|---|
| `strategy(S)` | `iterative_deepening` | Or `breadth_first`, or `depth_bounded` |
| `max_depth(N)` | 500 | The longest refutation |
| `max_steps(N)` | 1,000,000 | Steps in the whole search |
| `program(P)` | | Use P, from horn_program/2, in place of the loaded program |

@autoload false
*/
:- module(complete_search,
          [ complete_search/3, breadth_first/1, iterative_deepening/1, depth_bounded/2,
            horn_program/2
          ]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/complete_search/horn_program)).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/interpreter/meta_goals)).
:- use_module(library(reasoning/common/interpreter/program)).

:- meta_predicate
    complete_search(0, -, +), breadth_first(0), iterative_deepening(0), depth_bounded(0, +).

verdict_fields(verdict(outcome)).
search_fields(search(strategy, depth, program, budget, verdict)).
round_fields(round(extent)).

%!  horn_program(+Source, -Program) is det.
%   Program has the clauses of Source, a file or a list. A head may state the value of a function,
%   as in `age(john) = 60`. In a body, `=`, `\=`, `<`, `=<`, `>` and `>=` look up the value of a
%   function term on their left, and then compare. A predicate without clauses is false.
horn_program(Source, Program) :-
    read_horn_program(Source, Program).

%!  breadth_first(:Goal) is nondet.
%!  iterative_deepening(:Goal) is nondet.
%!  depth_bounded(:Goal, +Depth) is nondet.
%   As `call(Goal)`, by that strategy. They fail only when there is no further proof, and raise
%   `resource_error(search_bound)` if a bound leaves that open.
breadth_first(Goal) :-
    answer(Goal, [strategy(breadth_first)]).

iterative_deepening(Goal) :-
    answer(Goal, []).

depth_bounded(Goal, Depth) :-
    answer(Goal, [strategy(depth_bounded), max_depth(Depth)]).

answer(Goal, Options) :-
    complete_search(Goal, Outcome, Options),
    (   Outcome = bound_reached(Bound)
    ->  Bound =.. [Option, Value],
        bound_error(search_bound, Option, Value)
    ;   Outcome = proved(_)
    ).

%!  complete_search(:Goal, -Outcome, +Options) is multi.
%   Outcome is `proved(Length)` for each refutation, which binds Goal. After them comes
%   `bound_reached(Option)` if part of the tree was left unseen. If there is neither, Outcome is
%   `no_proof`.
complete_search(Qualified, Outcome, Options) :-
    warn_of_unknown_options(Options, [strategy, max_depth, max_steps, program], complete_search/3),
    strip_module(Qualified, Module, Goal),
    bound_option(max_depth, Options, 500, Depth),
    bound_option(max_steps, Options, 1_000_000, MaxSteps),
    option(strategy(Strategy), Options, iterative_deepening),
    must_be(oneof([iterative_deepening, breadth_first, depth_bounded]), Strategy),
    option(program(Program), Options, loaded),
    (   ( Program == loaded ; subsumes_term(horn_program(_), Program) )
    ->  true
    ;   type_error(horn_program, Program)
    ),
    goal_steps(Goal, Module, [], Steps),
    budget(MaxSteps, Budget),
    catch(outcome(search(Strategy, Depth, Program, Budget, _), Steps, Found), out_of_steps,
          Found = bound_reached(max_steps(MaxSteps))),
    Outcome = Found.

% The last part of a search is the best verdict so far, which it keeps on backtracking.
outcome(search(Strategy, Depth, Program, Budget, _), Steps, Outcome) :-
    duplicate_term(verdict(no_proof), Verdict),
    Search = search(Strategy, Depth, Program, Budget, Verdict),
    (   refutation(Strategy, Steps, Search, Length),
        (   Verdict = verdict(no_proof)
        ->  nb_setarg(outcome of verdict, Verdict, proved)
        ;   true
        ),
        Outcome = proved(Length)
    ;   Verdict = verdict(Outcome),
        Outcome \== proved
    ).

cut_off(search(_, Depth, _, _, Verdict)) :-
    nb_setarg(outcome of verdict, Verdict, bound_reached(max_depth(Depth))),
    fail.

refutation(depth_bounded, Steps, Search, Length) :-
    arg(depth of search, Search, Depth),
    descent(Steps, 0, Depth, Search, Length, Rest),
    (   Rest == []
    ->  true
    ;   cut_off(Search)
    ).
refutation(iterative_deepening, Steps, Search, Length) :-
    deepening(0, Steps, Search, Length).
refutation(breadth_first, Steps, Search, Length) :-
    term_variables(Steps, Answer),
    (   Steps == []
    ->  Length = 0
    ;   level([Answer-Steps], Next, Next, 1, Search, Answer, Length)
    ).

% Rest is the goal at the end of a branch: empty, or at the bound.
descent(Steps, Level, Bound, Search, Length, Rest) :-
    (   ( Steps == [] ; Level >= Bound )
    ->  Length = Level,
        Rest = Steps
    ;   resolvent(Steps, Search, Next),
        Deeper is Level + 1,
        descent(Next, Deeper, Bound, Search, Length, Rest)
    ).

deepening(Bound, Steps, Search, Length) :-
    duplicate_term(round(whole), Round),
    (   descent(Steps, 0, Bound, Search, Length, Rest),
        (   Rest == []
        ->  Length =:= Bound
        ;   nb_setarg(extent of round, Round, partial),
            fail
        )
    ;   Round = round(partial),
        (   arg(depth of search, Search, Depth),
            Bound >= Depth
        ->  cut_off(Search)
        ;   Next is Bound + 1,
            deepening(Next, Steps, Search, Length)
        )
    ).

% Expands the nodes of one level into the difference list of the next, whose number is Level.
level([], Next, [], Level, Search, Answer, Length) :-
    Next \== [],
    Deeper is Level + 1,
    level(Next, Later, Later, Deeper, Search, Answer, Length).
level([Own-Steps|Nodes], Next, Tail0, Level, Search, Answer, Length) :-
    (   arg(depth of search, Search, Depth),
        Level > Depth
    ->  cut_off(Search)
    ;   findall(Own-Resolvent, resolvent(Steps, Search, Resolvent), Children),
        partition(is_refuted, Children, Refuted, Open),
        (   member(Answer-_, Refuted),
            Length = Level
        ;   append(Open, Tail, Tail0),
            level(Nodes, Next, Tail, Level, Search, Answer, Length)
        )
    ).

is_refuted(_-[]).

resolvent([Step|Steps], Search, Resolvent) :-
    replacement(Step, Search, Replacement),
    arg(budget of search, Search, Budget),
    (   spent(Budget)
    ->  append(Replacement, Steps, Resolvent)
    ;   throw(out_of_steps)
    ).

replacement(cut, _, _) :-
    explained_error(domain_error(program_without_cut, !),
                    "a cut has a meaning only in depth-first search", []).
replacement(compare(Relation, Value, Other), _, []) :-
    compared(Relation, Value, Other).
replacement(or(Left, Right), _, Steps) :-
    ( Steps = Left ; Steps = Right ).
replacement(if(Commit, _, Test, Then, Else), Search, Steps) :-
    (   Commit == hard
    ->  once(inner_outcome(Test, Search, Outcome))
    ;   inner_outcome(Test, Search, Outcome)
    ),
    (   Outcome = proved(_)
    ->  Steps = Then
    ;   Outcome == no_proof
    ->  Else \== none,
        Steps = Else
    ;   cut_off(Search)
    ).
replacement(goal(Module, Goal, _), Search, Steps) :-
    arg(program of search, Search, Program),
    goal_kind(Module, Goal, Kind),
    (   Program == loaded
    ->  loaded_replacement(Kind, Module, Goal, Steps)
    ;   horn_replacement(Kind, Program, Module, Goal, Steps)
    ).

% An inner search has less depth, or `p :- \+ p` would nest them without end.
inner_outcome(Steps, search(Strategy, Depth, Program, Budget, _), Outcome) :-
    Less is max(0, Depth - 1),
    outcome(search(Strategy, Less, Program, Budget, _), Steps, Outcome).

loaded_replacement(Kind, Module, Goal, Steps) :-
    (   ( Kind = program(Home) ; Kind = tabled(Home) )
    ->  called_goal(Module, Goal, Called),
        program_clause(Home, Called, Body, _),
        acyclic_term(Called),
        body_steps(Body, Home, [], Steps)
    ;   provided_replacement(Kind, Module, Goal, Steps)
    ).

provided_replacement(Kind, Module, Goal, Steps) :-
    (   Kind = provided(Home),
        meta_goal(Home, Goal, Meaning),
        unfolded(Meaning, Other)
    ->  goal_steps(Other, Module, [], Steps)
    ;   Steps = [],
        (   Goal = (Left \= Right)
        ->  \+ unify_with_occurs_check(Left, Right)
        ;   call(Module:Goal),
            acyclic_term(Goal)
        )
    ).

unfolded(same_as(Goal), Goal).
unfolded(not(Goal), (Goal -> fail ; true)).
unfolded(forall(Condition, Action), \+ (Condition, \+ Action)).

horn_replacement(Kind, Program, Module, Goal, Steps) :-
    (   is_comparison(Goal, Relation, Left, Right)
    ->  (   \+ \+ ( callable(Left), horn_clause(Program, Left = _, _) )
        ->  horn_clause(Program, Left = Value, Body),
            body_steps(Body, Module, [], Lookup),
            append(Lookup, [compare(Relation, Value, Right)], Steps)
        ;   \+ compound(Left),
            compared(Relation, Left, Right),
            Steps = []
        )
    ;   Kind == provided(system),
        \+ horn_clauses(Program, Goal, _)
    ->  provided_replacement(Kind, Module, Goal, Steps)
    ;   horn_clause(Program, Goal, Body),
        body_steps(Body, Module, [], Steps)
    ).
