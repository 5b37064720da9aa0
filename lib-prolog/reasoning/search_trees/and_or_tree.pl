/** <module> Building AND/OR trees
The tree is first laid out without regard to truth. An AND node has its own copy of the goal above
it, which it shares with its children. A node is then true if its subtree, run as a program, has a
solution; since that unifies the copies, the bindings are consistent.
*/
:- module('$search_trees_and_or_tree', [build_and_or_tree/4]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/interpreter/program)).
:- use_module(library(reasoning/common/interpreter/prover)).

%!  build_and_or_tree(+Module, +Goal, +Options, -Tree) is det.
build_and_or_tree(Module, Goal, Options, Tree) :-
    bound_option(max_depth, Options, 5, Depth),
    bound_option(max_nodes, Options, 500, Nodes),
    budget(Nodes, Budget),
    copy_term(Goal, Copy),
    goal_steps(Copy, Module, [], Steps),
    maplist(or_node(Depth, Budget), Steps, Children),
    (   Children = [Root]
    ->  true
    ;   Root = or(Copy, [and(query, Copy, Children)])
    ),
    judged(Root, Tree).

or_node(_, _, cut, _) :-
    !,
    explained_error(domain_error(program_without_cut, !),
                    "an AND/OR tree has no order, so a cut has no meaning in it", []).
or_node(_, _, unless(Condition, Test), builtin(\+ Condition, [Denial])) :-
    !,
    Denial = if(hard, Condition, Test, [goal(system, fail, [])], []).
or_node(Depth, Budget, Step, Node) :-
    step_goal(Step, Goal),
    (   Step = goal(Module, _, _),
        goal_kind(Module, Goal, provided(_))
    ->  Node = builtin(Goal, [Step])
    ;   Depth > 0,
        arg(left of budget, Budget, Room),
        Enough is Room + 1,
        findall(way(Via, Goal, Steps), limit(Enough, way(Step, Via, Steps)), Ways),
        forall(member(_, Ways), spent(Budget))
    ->  Less is Depth - 1,
        maplist(and_node(Less, Budget), Ways, Children),
        Node = or(Goal, Children)
    ;   Node = cut_off(Goal)
    ).

and_node(Depth, Budget, way(Via, Head, Steps), and(Via, Head, Children)) :-
    maplist(or_node(Depth, Budget), Steps, Children).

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

judged(Node, Tree) :-
    truth(Node, Truth),
    judged(Node, Truth, Tree).

judged(or(Goal, Children), Truth, or(Goal, Truth, Trees)) :-
    maplist(judged, Children, Trees).
judged(and(Via, Head, Children), Truth, and(Via, Head, Truth, Trees)) :-
    maplist(judged, Children, Trees).
judged(builtin(Goal, _), Truth, builtin(Goal, Truth)).
judged(cut_off(Goal), _, cut_off(Goal)).

% A node is false only if it would fail even with all that was cut off taken as true. A builtin that
% needs the bindings of its neighbours raises an error alone, and is unknown.
truth(Node, Truth) :-
    new_context([max_steps(100_000)], none, Context),
    catch(( \+ \+ solution(fail, Context, Node)
          ->  Truth = true
          ;   \+ solution(true, Context, Node)
          ->  Truth = false
          ;   Truth = unknown
          ),
          error(_, _), Truth = unknown).

solution(Unseen, Context, or(Goal, Children)) :-
    member(Child, Children),
    arg(2, Child, Goal),
    solution(Unseen, Context, Child).
solution(Unseen, Context, and(_, _, Children)) :-
    spend(Context),
    maplist(solution(Unseen, Context), Children).
solution(_, Context, builtin(_, Steps)) :-
    steps_proofs(Steps, Context, _).
solution(true, _, cut_off(_)).
