/** <module> How far a state seems to be from a goal
In the relaxed problem nothing is ever undone: a fluent that has been true stays available as true,
and one that has been false as false. A plan for it is quickly found, and its length is an estimate
of the real one. If it has none, neither has the real problem.

The relaxed problem is a graph whose nodes are:

    is(Fluent), is_not(Fluent)    reached in the state itself, or by any of the effects that give it
    and(Nodes), or(Nodes)         reached by all or by any of those
    do(Action, Node)              reached one layer after its precondition
*/
:- module('$golog_relaxation', [relaxed_problem/4, estimate/4]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/golog/conditions)).

most_actions(50000).
most_rounds(200).

%!  relaxed_problem(+Domain, +World, +Goal, -Problem) is semidet.
%   Fails if the actions that may become possible are too many, as they are with a counter.
relaxed_problem(Domain, World0, Goal, problem(Nodes, Users, Fluents, Always, Target)) :-
    most_rounds(Rounds),
    reachable(Rounds, Domain, World0, [], World, Effects),
    condition(Goal, World, Wanted),
    empty_assoc(None),
    foldl(numbered_effect, Effects, Gives, None-0, Known0),
    numbered(Wanted, Target, Known0, Numbers-Count),
    assoc_to_list(Numbers, Pairs),
    transpose_pairs(Pairs, ByNumber),
    pairs_values(ByNumber, List),
    Nodes =.. [nodes|List],
    findall(Part-N, ( member(N-Node, ByNumber), part(Node, Part) ), Uses, Gives),
    neighbour_array(Count, Uses, Users),
    findall(Literal-N, ( member(Literal-N, Pairs), ( Literal = is(_) ; Literal = is_not(_) ) ),
            Fluents),
    findall(N, member(N-and([]), ByNumber), Always).

part(and(Parts), Part) :- member(Part, Parts).
part(or(Parts), Part) :- member(Part, Parts).
part(do(_, Part), Part).

% World has every fluent that may ever hold. Only new actions are looked at, until they give nothing
% new. Then all are, since the conditions of their effects may have come to hold.
reachable(Rounds, Domain, World0, Known, World, Effects) :-
    Rounds > 0,
    possible_actions(Domain, World0, Possible),
    pairs_keys(Possible, Actions),
    ord_subtract(Actions, Known, New),
    (   ( gained(New, Domain, World0, Next) ; gained(Known, Domain, World0, Next) )
    ->  Fewer is Rounds - 1,
        reachable(Fewer, Domain, Next, Actions, World, Effects)
    ;   World = World0,
        findall(Effect, ( member(Each, Possible), effect(Domain, World, Each, Effect) ), Effects)
    ).

possible_actions(domain(_, Actions, _, _), World, Possible) :-
    most_actions(Most),
    findall(Action-and(Support),
            limit(Most,
                  ( gen_assoc(_, Actions, Cases),
                    member(Action-Test, Cases),
                    phrase(support(Test, World), Support),
                    bind_objects(Action, World)
                  )),
            Pairs),
    \+ length(Pairs, Most),
    grouped_pairs(Pairs, Possible).

gained(Actions, domain(_, _, Axioms, _), World, world(Objects, Definitions, Facts, State)) :-
    World = world(Objects, Definitions, Facts, State0),
    findall(Fluent,
            ( member(Action, Actions),
              member(compiled(axiom(Fluent, Action, _, _), Gain, _), Axioms),
              phrase(support(Gain, World), _),
              bind_objects(Fluent, World),
              \+ table_atom(State0, Fluent)
            ),
            Found),
    sort(Found, [First|Others]),
    changed_table([], [First|Others], State0, State).

effect(domain(_, _, Axioms, _), World, Action-Ways,
       Literal-and([do(Action, or(Ways))|Support])) :-
    member(compiled(axiom(Fluent, Action, _, _), Gain, Loss), Axioms),
    (   phrase(support(Gain, World), Support),
        bind_objects(Fluent, World),
        Literal = is(Fluent)
    ;   phrase(support(Loss, World), Support),
        World = world(_, _, _, State),
        table_atom(State, Fluent),
        Literal = is_not(Fluent)
    ).

condition(Test, World, or(Ways)) :-
    findall(and(Support), phrase(support(Test, World), Support), Ways).

% The list has what the fluents must be like for one way in which the test may hold.
support(true, _) --> [].
support(both(A, B), World) --> support(A, World), support(B, World).
support(either(A, B), World) --> ( support(A, World) ; support(B, World) ).
support(same(A, B), World) --> { test_holds(same(A, B), World) }.
support(arithmetic(Inputs, Goal), World) --> { test_holds(arithmetic(Inputs, Goal), World) }.
support(none(Free, Test), World) -->
    { bind_objects(Free, World),
      condition(Test, World, or(Ways)),
      \+ memberchk(and([]), Ways)
    },
    (   { Ways == [], is_rigid(Test) }
    ->  []
    ;   { negated(or(Ways), Negation) },
        [Negation]
    ).
support(stated(Atom), World) -->
    { World = world(_, Definitions, Facts, State), functor(Atom, Name, Arity) },
    (   { get_assoc(Name/Arity, Definitions, Cases) }
    ->  { member(Case, Cases), copy_term(Case, Atom-Test) },
        support(Test, World)
    ;   { table_atom(Facts, Atom) }
    ;   { table_atom(State, Atom) },
        [is(Atom)]
    ).

% These tests do not depend on the state. Any other may come to hold once more fluents are known to
% be reachable.
is_rigid(same(_, _)).
is_rigid(arithmetic(_, _)).

negated(is(Fluent), is_not(Fluent)).
negated(is_not(Fluent), is(Fluent)).
negated(and(Nodes), or(Negations)) :- maplist(negated, Nodes, Negations).
negated(or(Nodes), and(Negations)) :- maplist(negated, Nodes, Negations).

numbered_effect(Literal-Cause, From-To) -->
    numbered(Literal, To),
    numbered(Cause, From).

% Equal nodes get the same number. The state is Numbers-Count.
numbered(Node, Number, Known0, Known) :-
    (   Node =.. [Connective, Parts],
        memberchk(Connective, [and, or])
    ->  foldl(numbered, Parts, Found, Known0, Known1),
        sort(Found, Numbers),
        (   Numbers = [Only]
        ->  Number-Known = Only-Known1
        ;   Key =.. [Connective, Numbers],
            interned(Key, Number, Known1, Known)
        )
    ;   Node = do(Action, Precondition)
    ->  numbered(Precondition, Before, Known0, Known1),
        interned(do(Action, Before), Number, Known1, Known)
    ;   interned(Node, Number, Known0, Known)
    ).

interned(Key, Number, Numbers0-Count0, Known) :-
    (   get_assoc(Key, Numbers0, Old)
    ->  Number-Known = Old-(Numbers0-Count0)
    ;   Number is Count0 + 1,
        put_assoc(Key, Numbers0, Number, Numbers),
        Known = Numbers-Number
    ).

%!  estimate(+Problem, +World, -Distance, -Helpful) is semidet.
%   Distance is the length of a relaxed plan from World, and Helpful is the ordered set of its
%   actions. Fails if there is no such plan.
estimate(problem(Nodes, Users, Fluents, Always, Target), world(_, _, _, State), Distance,
         Helpful) :-
    functor(Nodes, _, Count),
    functor(Reasons, reasons, Count),
    findall(N, ( member(Literal-N, Fluents), holds_in_state(Literal, State) ), Start, Always),
    maplist(given(Reasons), Start),
    layers(Start, graph(Nodes, Users, Reasons), Target),
    functor(Seen, seen, Count),
    phrase(relaxed_plan(Nodes, Reasons, Seen, Target), Actions),
    sort(Actions, Helpful),
    length(Helpful, Distance).

holds_in_state(is(Fluent), State) :- table_atom(State, Fluent).
holds_in_state(is_not(Fluent), State) :- \+ table_atom(State, Fluent).

given(Reasons, N) :-
    arg(N, Reasons, given).

% The reason of a node is bound once it is reached, to the node that completed it.
layers(Layer, Graph, Target) :-
    spread_all(Layer, Graph, [], Next),
    Graph = graph(_, _, Reasons),
    arg(Target, Reasons, Reason),
    (   nonvar(Reason)
    ->  true
    ;   Next \== [],
        maplist(given(Reasons), Next),
        layers(Next, Graph, Target)
    ).

spread_all([], _, Next, Next).
spread_all([N|Ns], Graph, Next0, Next) :-
    spread(N, Graph, Next0, Next1),
    spread_all(Ns, Graph, Next1, Next).

spread(N, Graph, Next0, Next) :-
    Graph = graph(_, Users, _),
    arg(N, Users, Own),
    tell_users(Own, N, Graph, Next0, Next).

tell_users([], _, _, Next, Next).
tell_users([User|Users], N, Graph, Next0, Next) :-
    Graph = graph(Nodes, _, Reasons),
    arg(User, Reasons, Reason),
    arg(User, Nodes, Node),
    (   nonvar(Reason)
    ->  Next1 = Next0
    ;   Node = do(_, _)
    ->  Next1 = [User|Next0]
    ;   Node = and(Parts),
        \+ all_reached(Parts, Reasons)
    ->  Next1 = Next0
    ;   Reason = N,
        spread(User, Graph, Next0, Next1)
    ),
    tell_users(Users, N, Graph, Next1, Next).

all_reached([], _).
all_reached([N|Ns], Reasons) :-
    arg(N, Reasons, Reason),
    nonvar(Reason),
    all_reached(Ns, Reasons).

relaxed_plan(Nodes, Reasons, Seen, N) -->
    { arg(N, Seen, Mark) },
    (   { var(Mark) }
    ->  { Mark = seen, arg(N, Nodes, Node), arg(N, Reasons, Reason) },
        (   { Node = do(Action, Before) }
        ->  [Action],
            relaxed_plan(Nodes, Reasons, Seen, Before)
        ;   { Node = and(Parts) }
        ->  foldl(relaxed_plan(Nodes, Reasons, Seen), Parts)
        ;   { Reason == given }
        ->  []
        ;   relaxed_plan(Nodes, Reasons, Seen, Reason)
        )
    ;   []
    ).
