/** <module> Planning
Two searches over ground actions. Both remember the states that they have been through, since many
orders of the same actions lead to the same one.
*/
:- module('$golog_planning', [deepening_plan/5, nearest_plan/5]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/golog/conditions)).
:- use_module(library(reasoning/golog/domains)).

queue_fields(queue(end, seen, count)).

state_key(world(_, _, _, State), Atoms) :-
    table_atoms(State, Atoms).

successor(Domain, World, Action, Next) :-
    possible_action(Domain, World, Action),
    world_after(Domain, Action, World, Next).

%!  deepening_plan(+Domain, +World, +Goal, +MaxLength, -Plan) is nondet.
deepening_plan(Domain, World, Goal, MaxLength, Plan) :-
    empty_nb_set(Barren),
    between(0, MaxLength, Length),
    plan_of_length(Length, World, search(Domain, Goal, Barren), Plan).

% Barren has the Length-State from which no plan of that length was found.
plan_of_length(Length, World, Search, Plan) :-
    Search = search(Domain, Goal, Barren),
    (   Length =:= 0
    ->  \+ \+ test_holds(Goal, World),
        Plan = []
    ;   state_key(World, Key),
        \+ add_nb_set(Length-Key, Barren, false),
        Shorter is Length - 1,
        (   successor(Domain, World, Action, Next),
            plan_of_length(Shorter, Next, Search, Rest)
        *-> Plan = [Action|Rest]
        ;   add_nb_set(Length-Key, Barren),
            fail
        )
    ).

%!  nearest_plan(+Domain, +World, +Goal, +MaxStates, -Outcome) is det.
%   Searches breadth first, so that it can tell when no state is left.
nearest_plan(Domain, World, Goal, MaxStates, Outcome) :-
    state_key(World, Key),
    list_to_assoc([Key-seen], Seen),
    Queue = [World-[]|End],
    breadth_first(Queue, queue(End, Seen, 1), search(Domain, Goal, MaxStates), Outcome).

breadth_first(Queue, Rear0, Search, Outcome) :-
    Search = search(Domain, Goal, MaxStates),
    (   var(Queue)
    ->  Outcome = no_plan
    ;   Queue = [World-Done|_],
        \+ \+ test_holds(Goal, World)
    ->  reverse(Done, Plan),
        Outcome = plan(Plan)
    ;   arg(count of queue, Rear0, Count),
        Count > MaxStates
    ->  Outcome = limit_reached(states)
    ;   Queue = [World-Done|Waiting],
        findall(Action, possible_action(Domain, World, Action), Actions),
        foldl(enqueue(Domain, World, Done), Actions, Rear0, Rear),
        breadth_first(Waiting, Rear, Search, Outcome)
    ).

enqueue(Domain, World, Done, Action, queue(End0, Seen0, Count0), Rear) :-
    world_after(Domain, Action, World, Next),
    state_key(Next, Key),
    (   get_assoc(Key, Seen0, _)
    ->  Rear = queue(End0, Seen0, Count0)
    ;   put_assoc(Key, Seen0, seen, Seen),
        End0 = [Next-[Action|Done]|End],
        Count is Count0 + 1,
        Rear = queue(End, Seen, Count)
    ).
