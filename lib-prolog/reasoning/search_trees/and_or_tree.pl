/** <module> Building AND/OR trees
An OR node is built together with its goal's answers. The goals of a body are taken from left to
right, so a clause has one AND node for each way in which its earlier goals bind the later ones.

A result is `result(Tree, Answers, Complete)`. Answers are copies of the goal, and Complete is
`false` if there may be others, because something was cut off or a builtin raised an error.
*/
:- module('$search_trees_and_or_tree', [build_and_or_tree/4]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/interpreter/program)).
:- use_module(library(reasoning/common/interpreter/prover)).

result_fields(result(tree, answers, complete)).

%!  build_and_or_tree(+Module, +Goal, +Options, -Tree) is det.
build_and_or_tree(Module, Goal, Options, Tree) :-
    bound_option(max_depth, Options, 10, Depth),
    bound_option(max_nodes, Options, 500, Nodes),
    budget(Nodes, Budget),
    copy_term(Goal, Copy),
    goal_steps(Copy, Module, [], Steps),
    ( Steps = [Step] -> Levels = Depth ; Step = query(Copy, Steps), Levels is Depth + 1 ),
    or_node(Step, Levels, Budget, result(Tree, _, _), _).

% Ways are the results of the AND nodes.
or_node(Step, Depth, Budget, Result, Ways) :-
    shown_goal(Step, Goal),
    copy_term(Goal, Called),
    (   builtin_steps(Step, Steps)
    ->  builtin_answers(Goal, Steps, Budget, Answers, Complete),
        truth(Answers, Complete, Truth),
        Result-Ways = result(builtin(Called, Truth), Answers, Complete)-[]
    ;   Depth > 0,
        \+ arg(left of budget, Budget, 0)
    ->  Less is Depth - 1,
        findall(Way, counted_way(Step, Goal, Less, Budget, Way), Ways),
        maplist(arg(tree of result), Ways, Ands),
        findall(Answer, distinct(Answer, ( member(result(_, Own, _), Ways), member(Answer, Own) )),
                Answers),
        ( memberchk(result(_, _, false), Ways) -> Complete = false ; Complete = true ),
        truth(Answers, Complete, Truth),
        Result = result(or(Called, Truth, Ands), Answers, Complete)
    ;   Result-Ways = result(cut_off(Called), [], false)-[]
    ).

shown_goal(Step, Goal) :-
    (   Step == cut
    ->  explained_error(domain_error(program_without_cut, !),
                        "an AND/OR tree has no order, so a cut has no meaning in it", [])
    ;   Step = query(Goal, _)
    ->  true
    ;   Step = unless(Condition, _)
    ->  Goal = (\+ Condition)
    ;   step_goal(Step, Goal)
    ).

builtin_steps(unless(Condition, Test), [if(hard, Condition, Test, [goal(system, fail, [])], [])]).
builtin_steps(goal(Module, Goal, Position), [goal(Module, Goal, Position)]) :-
    goal_kind(Module, Goal, provided(_)).

builtin_answers(Goal, Steps, Budget, Answers, Complete) :-
    new_context([max_steps(100_000)], none, Context),
    arg(left of budget, Budget, Room),
    Enough is Room + 2,
    (   catch(findall(Goal, limit(Enough, steps_proofs(Steps, Context, _)), Answers), error(_, _),
              fail)
    ->  ( length(Answers, Enough) -> Complete = false ; Complete = true )
    ;   Answers-Complete = []-false
    ).

truth(Answers, Complete, Truth) :-
    (   Answers \== []
    ->  Truth = true
    ;   Complete == true
    ->  Truth = false
    ;   Truth = unknown
    ).

counted_way(Step, Goal, Depth, Budget, Way) :-
    copy_term(Goal, Called),
    way(Step, Via, Steps),
    (   spent(Budget)
    ->  call_nth(body(Steps, Goal, Depth, Budget, Trees, Answers, Complete), N)
    ;   N = none
    ),
    (   ( N == 1 ; N \== none, spent(Budget) )
    ->  truth(Answers, Complete, Truth),
        Way = result(and(Via, Goal, Truth, Trees), Answers, Complete)
    ;   !,
        Way = result(cut_off(Called), [], false)
    ).

% Binds the variables of all goals but the last, in each way. Answers are the copies of Head that
% the last then gives.
body([], Head, _, _, [], [Head], true).
body([Step|Steps], Head, Depth, Budget, [Tree|Trees], Answers, Complete) :-
    or_node(Step, Depth, Budget, result(Whole, Found, Own), Ways),
    shown_goal(Step, Goal),
    (   ( Steps == [] ; Found == [] )
    ->  Tree-Complete = Whole-Own,
        findall(Head, member(Goal, Found), Answers),
        maplist(untried, Steps, Trees)
    ;   nth1(N, Found, Answer),
        share(Whole, Ways, N, Answer, Tree),
        Goal = Answer,
        body(Steps, Head, Depth, Budget, Trees, Answers, Later),
        ( Own == true -> Complete = Later ; Complete = false )
    ).

untried(Step, untried(Goal)) :-
    shown_goal(Step, Goal).

% The Nth answer gets the AND nodes that give it. Those that give none go with the first.
share(builtin(_, Truth), _, _, Answer, builtin(Answer, Truth)).
share(or(Goal, Truth, _), Ways, N, Answer, or(Goal, Truth, Ands)) :-
    findall(And,
            ( member(result(And, Own, _), Ways),
              ( Own == [] -> N =:= 1 ; once(( member(Same, Own), Same =@= Answer )) )
            ),
            Ands).

way(query(_, Steps), query, Steps).
way(goal(Module, Goal, _), clause(Place), Steps) :-
    goal_kind(Module, Goal, Kind),
    ( Kind = program(Home) ; Kind = tabled(Home) ),
    called_goal(Module, Goal, Called),
    program_clause(Home, Called, Body, Reference),
    clause_place(Reference, Place),
    body_steps(Body, Home, [], Steps).
way(or(Left, Right), choice, Steps) :-
    ( Steps = Left ; Steps = Right ).
way(if(_, Condition, Test, Then, Else), choice, Steps) :-
    (   append(Test, Then, Steps)
    ;   Else \== none,
        Steps = [unless(Condition, Test)|Else]
    ).
