/** <module> Planning
Two searches over ground actions. Both remember the states that they have been through, since many
orders of the same actions lead to the same one.
*/
:- module('$golog_planning', [deepening_plan/5, nearest_plan/5]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/golog/beliefs)).

queue_fields(queue(end, seen, count)).

successor(Domain, Worlds, Action, Next) :-
    known_action(Domain, Worlds, Action),
    worlds_after(Domain, Action, Worlds, Next).

%!  deepening_plan(+Domain, +Worlds, +Goal, +MaxLength, -Plan) is nondet.
deepening_plan(Domain, Worlds, Goal, MaxLength, Plan) :-
    empty_nb_set(Barren),
    between(0, MaxLength, Length),
    plan_of_length(Length, Worlds, search(Domain, Goal, Barren), Plan).

% Barren has the Length-State from which no plan of that length was found.
plan_of_length(Length, Worlds, Search, Plan) :-
    Search = search(Domain, Goal, Barren),
    (   Length =:= 0
    ->  holds_in_all(Goal, Worlds),
        Plan = []
    ;   worlds_key(Worlds, Key),
        \+ add_nb_set(Length-Key, Barren, false),
        Shorter is Length - 1,
        (   successor(Domain, Worlds, Action, Next),
            plan_of_length(Shorter, Next, Search, Rest)
        *-> Plan = [Action|Rest]
        ;   add_nb_set(Length-Key, Barren),
            fail
        )
    ).

%!  nearest_plan(+Domain, +Worlds, +Goal, +MaxStates, -Outcome) is det.
%   Searches breadth first, so that it can tell when no state is left.
nearest_plan(Domain, Worlds, Goal, MaxStates, Outcome) :-
    worlds_key(Worlds, Key),
    list_to_assoc([Key-seen], Seen),
    Queue = [Worlds-[]|End],
    breadth_first(Queue, queue(End, Seen, 1), search(Domain, Goal, MaxStates), Outcome).

breadth_first(Queue, Rear0, Search, Outcome) :-
    Search = search(Domain, Goal, MaxStates),
    (   var(Queue)
    ->  Outcome = no_plan
    ;   Queue = [Worlds-Done|_],
        holds_in_all(Goal, Worlds)
    ->  reverse(Done, Plan),
        Outcome = plan(Plan)
    ;   arg(count of queue, Rear0, Count),
        Count > MaxStates
    ->  Outcome = limit_reached(states)
    ;   Queue = [Worlds-Done|Waiting],
        findall(Action, known_action(Domain, Worlds, Action), Actions),
        foldl(enqueue(Domain, Worlds, Done), Actions, Rear0, Rear),
        breadth_first(Waiting, Rear, Search, Outcome)
    ).

enqueue(Domain, Worlds, Done, Action, queue(End0, Seen0, Count0), Rear) :-
    worlds_after(Domain, Action, Worlds, Next),
    worlds_key(Next, Key),
    (   get_assoc(Key, Seen0, _)
    ->  Rear = queue(End0, Seen0, Count0)
    ;   put_assoc(Key, Seen0, seen, Seen),
        End0 = [Next-[Action|Done]|End],
        Count is Count0 + 1,
        Rear = queue(End, Seen, Count)
    ).
