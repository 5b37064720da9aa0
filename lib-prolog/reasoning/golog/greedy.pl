/** <module> Planning that follows an estimate
Always goes on from the state that seems nearest to the goal. An action waits under the estimate of
the state before it, so only states that are really entered get estimates of their own. The actions
of the relaxed plan also wait in a second queue, which has most of the turns.
*/
:- module('$golog_greedy', [greedy_plan/5]).
:- use_module(library(reasoning/golog/beliefs)).
:- use_module(library(reasoning/golog/planning)).
:- use_module(library(reasoning/golog/relaxation)).

%!  greedy_plan(+Domain, +Worlds, +Goal, +MaxStates, -Outcome) is det.
%   Searches breadth first if there is no estimate to be had.
greedy_plan(Domain, Worlds, Goal, MaxStates, Outcome) :-
    (   Worlds = [World],
        relaxed_problem(Domain, World, Goal, Problem)
    ->  empty_heap(Empty),
        empty_assoc(None),
        entered(Worlds, [], search(Domain, Goal, Problem, MaxStates), None, 0, Empty-Empty, Found),
        (   Found = plan(Long)
        ->  shortened(Long, Domain, Worlds, Goal, Plan),
            Outcome = plan(Plan)
        ;   Outcome = Found
        )
    ;   nearest_plan(Domain, Worlds, Goal, MaxStates, Outcome)
    ).

entered(Worlds, Done, Search, Seen0, Count0, Queues0, Outcome) :-
    Search = search(Domain, Goal, Problem, MaxStates),
    worlds_key(Worlds, Key),
    (   get_assoc(Key, Seen0, _)
    ->  next(Search, Seen0, Count0, Queues0, Outcome)
    ;   holds_in_all(Goal, Worlds)
    ->  reverse(Done, Plan),
        Outcome = plan(Plan)
    ;   Count0 >= MaxStates
    ->  Outcome = limit_reached(states)
    ;   put_assoc(Key, Seen0, seen, Seen),
        Count is Count0 + 1,
        Worlds = [World],
        (   findall(D-H, estimate(Problem, World, D, H), [Distance-Helpful])
        ->  findall(Action, known_action(Domain, Worlds, Action), Actions),
            foldl(queued(Distance-Count, Helpful, Worlds, Done), Actions, Queues0, Queues)
        ;   Queues = Queues0
        ),
        next(Search, Seen, Count, Queues, Outcome)
    ).

queued(Priority, Helpful, Worlds, Done, Action, Preferred0-All0, Preferred-All) :-
    Step = step(Action, Worlds, Done),
    add_to_heap(All0, Priority-Action, Step, All),
    (   ord_memberchk(Action, Helpful)
    ->  add_to_heap(Preferred0, Priority-Action, Step, Preferred)
    ;   Preferred = Preferred0
    ).

next(Search, Seen, Count, Queues0, Outcome) :-
    (   taken(Count, Queues0, step(Action, Worlds, Done), Queues)
    ->  Search = search(Domain, _, _, _),
        worlds_after(Domain, Action, Worlds, After),
        entered(After, [Action|Done], Search, Seen, Count, Queues, Outcome)
    ;   Outcome = no_plan
    ).

taken(Count, Preferred0-All0, Step, Queues) :-
    (   Count mod 4 =\= 0,
        get_from_heap(Preferred0, _, Step, Preferred)
    ->  Queues = Preferred-All0
    ;   get_from_heap(All0, _, Step, All),
        Queues = Preferred0-All
    ).

% Tries to do without each action in turn, and without the later ones that then cannot be done.
shortened([], _, _, _, []).
shortened([Action|Later], Domain, Worlds, Goal, Plan) :-
    (   still_possible(Later, Domain, Worlds, Goal, Fewer)
    ->  shortened(Fewer, Domain, Worlds, Goal, Plan)
    ;   Plan = [Action|Rest],
        worlds_after(Domain, Action, Worlds, After),
        shortened(Later, Domain, After, Goal, Rest)
    ).

still_possible([], _, Worlds, Goal, []) :-
    holds_in_all(Goal, Worlds).
still_possible([Action|Later], Domain, Worlds, Goal, Kept) :-
    (   known_action(Domain, Worlds, Action)
    ->  Kept = [Action|Rest],
        worlds_after(Domain, Action, Worlds, After),
        still_possible(Later, Domain, After, Goal, Rest)
    ;   still_possible(Later, Domain, Worlds, Goal, Kept)
    ).
