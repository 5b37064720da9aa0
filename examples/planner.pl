% A STRIPS planner. A state is an ordered set of facts, and A* searches forward from the first one,
% with a heap for its frontier and a red-black tree for the states that it has closed.

:- use_module(library(heaps)).
:- use_module(library(ordsets)).
:- use_module(library(rbtrees)).
:- use_module(library(record)).

:- record node(state:list, cost:integer=0, steps:list=[]).

:- discontiguous action/6, problem/4.

% action(Domain, Name, Cost, Preconditions, Additions, Deletions)
% A precondition is a fact, not(Fact), or a test in braces.

action(blocks, move(Block, From, To), 1,
       [clear(Block), on(Block, From), clear(To), { To \== Block }],
       [on(Block, To)|Freed],
       [on(Block, From), clear(To)]) :-
    ( From = floor, Freed = [] ; block(From), Freed = [clear(From)] ).
action(blocks, unstack(Block, From), 1,
       [clear(Block), on(Block, From), { From \== floor }],
       [on(Block, floor), clear(From)],
       [on(Block, From)]).

block(Block) :- member(Block, [a, b, c, d, e]).

problem(sussman, blocks,
        [on(c, a), on(a, floor), on(b, floor), clear(c), clear(b)],
        [on(a, b), on(b, c)]).
problem(tower, blocks,
        [on(a, b), on(b, c), on(c, floor), on(d, e), on(e, floor), clear(a), clear(d)],
        [on(c, e), on(e, a), on(a, d), on(d, b)]).
problem(impossible, blocks,
        [on(a, floor), on(b, floor), clear(a), clear(b)],
        [on(a, b), on(b, a)]).

action(delivery, drive(From, To), Distance,
       [at(van, From), { road(From, To, Distance) }],
       [at(van, To)],
       [at(van, From)]).
action(delivery, load(Parcel, Town), 1,
       [at(van, Town), at(Parcel, Town), { Parcel \== van }, not(holding(_))],
       [holding(Parcel)],
       [at(Parcel, Town)]).
action(delivery, unload(Parcel, Town), 1,
       [at(van, Town), holding(Parcel)],
       [at(Parcel, Town)],
       [holding(Parcel)]).

road(From, To, Distance) :-
    member(A-B:Distance, [ash-birch:4, birch-cedar:3, ash-cedar:9, cedar-elm:2, birch-elm:7]),
    ( From-To = A-B ; From-To = B-A ).

problem(parcels, delivery,
        [at(van, ash), at(books, birch), at(tools, elm), at(seeds, cedar)],
        [at(books, elm), at(tools, ash), at(seeds, birch)]).

action(river, row(Passenger, From, To), 1,
       [at(farmer, From), at(Passenger, From), { opposite(From, To) }|Safe],
       [at(farmer, To), at(Passenger, To)],
       [at(farmer, From), at(Passenger, From)]) :-
    member(Passenger, [farmer, wolf, goat, cabbage]),
    findall(Eater-Eaten, ( eats(Eater, Eaten), \+ memberchk(Passenger, [Eater, Eaten]) ), Pairs),
    maplist(apart(From), Pairs, Safe).

apart(Bank, Eater-Eaten, not((at(Eater, Bank), at(Eaten, Bank)))).

eats(wolf, goat).
eats(goat, cabbage).

opposite(west, east).
opposite(east, west).

problem(crossing, river, Start, Goal) :-
    Party = [farmer, wolf, goat, cabbage],
    findall(at(Who, west), member(Who, Party), Start),
    findall(at(Who, east), member(Who, Party), Goal).

action(jugs, fill(Jug), 1,
       [level(Jug, Level), { Level < Jug }],
       [level(Jug, Jug)],
       [level(Jug, Level)]).
action(jugs, empty(Jug), 1,
       [level(Jug, Level), { Level > 0 }],
       [level(Jug, 0)],
       [level(Jug, Level)]).
action(jugs, pour(From, To), 1,
       [ level(From, A0), level(To, B0),
         { From \== To, Amount is min(A0, To - B0), Amount > 0, A is A0 - Amount, B is B0 + Amount }
       ],
       [level(From, A), level(To, B)],
       [level(From, A0), level(To, B0)]).

problem(four_litres, jugs, [level(3, 0), level(5, 0)], [level(5, 4)]).

% Progression

holds(State, Condition) :-
    (   Condition = { Test } -> call(Test)
    ;   Condition = not(Negated) -> \+ holds(State, Negated)
    ;   Condition = (First, Second) -> holds(State, First), holds(State, Second)
    ;   member(Condition, State)
    ).

successor(Domain, State, Name, Cost, Next) :-
    action(Domain, Name, Cost, Preconditions, Additions, Deletions),
    maplist(holds(State), Preconditions),
    list_to_ord_set(Additions, Added),
    list_to_ord_set(Deletions, Deleted),
    ord_subtract(State, Deleted, Kept),
    ord_union(Kept, Added, Next).

child(Domain, Parent, Child) :-
    node_state(Parent, State),
    node_cost(Parent, Spent),
    node_steps(Parent, Steps),
    successor(Domain, State, Name, Cost, Next),
    Total is Spent + Cost,
    make_node([state(Next), cost(Total), steps([Name-Total|Steps])], Child).

% No action achieves more than two goals, so this never overestimates.
estimate(Goal, State, Estimate) :-
    ord_subtract(Goal, State, Open),
    length(Open, Count),
    Estimate is (Count + 1) // 2.

% Search. Ties are broken by the steps themselves, so the plan does not depend on the heap.

enqueue(Goal, Node, Heap0, Heap) :-
    node_state(Node, State),
    node_cost(Node, Cost),
    node_steps(Node, Steps),
    estimate(Goal, State, Estimate),
    Priority is Cost + Estimate,
    add_to_heap(Heap0, Priority-Steps, Node, Heap).

search(Domain, Goal, Heap0, Closed0, Outcome) :-
    (   get_from_heap(Heap0, _, Node, Heap1)
    ->  node_state(Node, State),
        (   ord_subset(Goal, State)
        ->  rb_size(Closed0, Expanded),
            node_steps(Node, Steps),
            reverse(Steps, Plan),
            Outcome = solved(Plan, Expanded)
        ;   rb_insert_new(Closed0, State, true, Closed)
        ->  findall(Child, child(Domain, Node, Child), Children),
            foldl(enqueue(Goal), Children, Heap1, Heap),
            search(Domain, Goal, Heap, Closed, Outcome)
        ;   search(Domain, Goal, Heap1, Closed0, Outcome)
        )
    ;   rb_size(Closed0, Expanded),
        Outcome = exhausted(Expanded)
    ).

plan(Problem, Outcome) :-
    problem(Problem, Domain, Facts, Wanted),
    sort(Facts, Start),
    sort(Wanted, Goal),
    make_node([state(Start)], Root),
    empty_heap(Empty),
    enqueue(Goal, Root, Empty, Heap),
    rb_empty(Closed),
    search(Domain, Goal, Heap, Closed, Outcome).

% A plan is checked by carrying it out, apart from the search that found it.
achieves(Problem, Plan) :-
    problem(Problem, Domain, Facts, Wanted),
    sort(Facts, Start),
    foldl([Name-_, State, Next]>>once(successor(Domain, State, Name, _, Next)), Plan, Start, End),
    subset(Wanted, End).

% Reports

report(Problem-exhausted(Expanded)) :-
    format("~w has no plan: all ~D states were tried.~n~n", [Problem, Expanded]).
report(Problem-solved(Plan, _)) :-
    assertion(achieves(Problem, Plan)),
    format("~w~n", [Problem]),
    forall(nth1(Number, Plan, Step-Total),
           format("~t~d.~5| ~p ~`.t~34|~t~d~4+~n", [Number, Step, Total])),
    nl.

summary(Results) :-
    format("~w~t~14|~t~w~6+~t~w~6+~t~w~10+~n", [problem, steps, cost, expanded]),
    forall(order_by([desc(Expanded), asc(Problem)],
                    member(Problem-solved(Plan, Expanded), Results)),
           ( length(Plan, Steps),
             last(Plan, _-Cost),
             format("~w~t~14|~t~d~6+~t~d~6+~t~D~10+~n", [Problem, Steps, Cost, Expanded])
           )),
    aggregate_all(r(count, sum(N)), member(_-solved(_, N), Results), r(Count, Sum)),
    Mean is Sum / Count,
    format("A plan took ~1f expansions on average.~n", [Mean]),
    findall(Verb, ( member(_-solved(P, _), Results), member(S-_, P), functor(S, Verb, _) ), Verbs),
    msort(Verbs, Sorted),
    clumped(Sorted, Counts),
    sort(2, @>=, Counts, Ranking),
    format("Actions by use: ~w~n", [Ranking]).

main :-
    findall(Problem-Outcome, plan(Problem, Outcome), Results),
    maplist(report, Results),
    summary(Results).
