/** <module> Keeping conclusions up to date
Facts and conclusions are clauses of dynamic predicates in `user`. A change to one runs its triggers,
before it and after it, and they put `job(Level, Conclusion, Kind)` on an agenda: Kind is `lost` if a
derivation may have gone, and `gained` if one may have come.

The lowest level is settled first, so a conclusion is tested only when all below it is final. At a
recursive level conclusions may support each other in a circle. There, all that have lost a
derivation are removed, and those that still have one are then put back.
*/
:- module('$forward_rules_maintenance', [install/1]).

:- dynamic
    stored/1,                   % Fact: it is there. Unlike a call of user:Fact, this is compiled
    premise/1,                  % Head: some rule reads such conclusions
    level/2,                    % Head, Level
    conclusion/1,               % Head: it follows, by one rule, from what is stored
    derivable/1,                % The same, for a Head that is given
    uses/3,                     % Fact, Level, Head: a derivation of Head has Fact as a premise
    watches/3.                  % The same, where Fact is under a negation, a count or a condition

%!  install(+Clause) is det.
%   Adds a clause from `forward_rules/compilation`.
install(Clause) :-
    assertz(Clause).

% The Java API calls these two. Changes and Events are lists of +Fact and -Fact.
started(Count) :-
    findall(Job, whole_job(Job), Agenda),
    settled(Agenda, Events, []),
    length(Events, Count).

fired(Changes, Events) :-
    applied(Changes, [], Agenda),
    settled(Agenda, Events, []).

% Halfway through the changes, a rule may meet a state that nobody meant, such as an average of
% nothing. Everything is then reviewed level by level, which raises the error again if it is real.
applied(Changes, Agenda0, Agenda) :-
    catch(jobs(Changes, Agenda0, Agenda), error(_, _), forced(Changes, Agenda0, Agenda)).

jobs(Changes, Agenda0, Agenda) :-
    findall(Job, job(Changes, Job), Agenda, Agenda0).

job([Change|Changes], Job) :-
    (   change_job(Change, Job)
    ;   job(Changes, Job)
    ).

change_job(+Fact, job(Level, Head, Kind)) :-
    \+ stored(Fact),
    (   watches(Fact, Level, Head),
        Kind = lost
    ;   assertz(user:Fact),
        dependant(Fact, Level, Head),
        Kind = gained
    ).
change_job(-Fact, job(Level, Head, Kind)) :-
    \+ \+ stored(Fact),
    (   dependant(Fact, Level, Head),
        Kind = lost
    ;   retractall(user:Fact),
        watches(Fact, Level, Head),
        Kind = gained
    ).

dependant(Fact, Level, Head) :-
    (   uses(Fact, Level, Head)
    ;   watches(Fact, Level, Head)
    ).

forced(Changes, Agenda0, Agenda) :-
    maplist(store, Changes),
    findall(Job, whole_job(Job), Agenda, Agenda0).

store(+Fact) :-
    ( stored(Fact) -> true ; assertz(user:Fact) ).
store(-Fact) :-
    retractall(user:Fact).

% A conclusion that no rule reads has no triggers to run.
concluded(Change, Agenda0, Agenda) :-
    arg(1, Change, Head),
    (   premise(Head)
    ->  applied([Change], Agenda0, Agenda)
    ;   store(Change),
        Agenda = Agenda0
    ).

whole_job(job(Level, Head, whole)) :-
    level(Head, Level).

settled([]) -->
    [].
settled([Job|Jobs]) -->
    { sort([Job|Jobs], Sorted),
      Sorted = [job(Level, _, _)|_],
      level_jobs(Sorted, Level, Own, Later)
    },
    (   { Level mod 2 =:= 0 }
    ->  reviewed(Own, Later, Agenda)
    ;   recursively_reviewed(Own, Level, Later, Agenda)
    ),
    settled(Agenda).

level_jobs([], _, [], []).
level_jobs([Job|Jobs], Level, Own, Later) :-
    Job = job(Its, Head, Kind),
    (   Its \== Level
    ->  Own = [],
        Later = [Job|Jobs]
    ;   Kind == whole
    ->  findall(job(Level, Head, Each),
                ( stored(Head), Each = lost ; conclusion(Head), Each = gained ),
                Own, Rest),
        level_jobs(Jobs, Level, Rest, Later)
    ;   Own = [Job|Rest],
        level_jobs(Jobs, Level, Rest, Later)
    ).

reviewed([], Agenda, Agenda) -->
    [].
reviewed([job(_, Head, Kind)|Jobs], Agenda0, Agenda) -->
    (   { Kind == gained, is_new(Head) }
    ->  { concluded(+Head, Agenda0, Agenda1) },
        [+Head]
    ;   { Kind == lost, stored(Head), \+ derivable(Head) }
    ->  { concluded(-Head, Agenda0, Agenda1) },
        [-Head]
    ;   { Agenda1 = Agenda0 }
    ),
    reviewed(Jobs, Agenda1, Agenda).

is_new(Head) :-
    (   ground(Head)
    ->  \+ stored(Head),
        \+ \+ derivable(Head)
    ;   functor(Head, Name, Arity),
        throw(error(instantiation_error,
                    context(Name/Arity, 'a forward rule has left a variable in its conclusion')))
    ).

recursively_reviewed(Jobs, Level, Agenda0, Agenda, Events, Rest) :-
    withdrawn(Jobs, Level, Removed, Candidates, Agenda0, Agenda1),
    restored(Candidates, Level, Added, Agenda1, Agenda),
    sort(Removed, Before),
    sort(Added, After),
    ord_subtract(Before, After, Gone),
    ord_subtract(After, Before, Come),
    findall(Event,
            ( member(Head, Gone), Event = -Head ; member(Head, Come), Event = +Head ),
            Events, Rest).

withdrawn([], _, [], [], Agenda, Agenda).
withdrawn([Job|Jobs], Level, Removed, [Job|Candidates], Agenda0, Agenda) :-
    (   Job = job(_, Head, lost),
        stored(Head)
    ->  Removed = [Head|More],
        concluded(-Head, [], New)
    ;   Removed = More,
        New = []
    ),
    queued(New, Level, Jobs, Queue, Agenda0, Agenda1),
    withdrawn(Queue, Level, More, Candidates, Agenda1, Agenda).

restored([], _, [], Agenda, Agenda).
restored([job(_, Head, _)|Jobs], Level, Added, Agenda0, Agenda) :-
    (   is_new(Head)
    ->  Added = [Head|More],
        concluded(+Head, [], New)
    ;   Added = More,
        New = []
    ),
    queued(New, Level, Jobs, Queue, Agenda0, Agenda1),
    restored(Queue, Level, More, Agenda1, Agenda).

% New jobs for single conclusions of this level join its queue, and the others wait on the agenda.
queued([], _, Queue, Queue, Agenda, Agenda).
queued([Job|Jobs], Level, Queue0, Queue, Agenda0, Agenda) :-
    (   Job = job(Level, _, Kind),
        Kind \== whole
    ->  queued(Jobs, Level, [Job|Queue0], Queue, Agenda0, Agenda)
    ;   queued(Jobs, Level, Queue0, Queue, [Job|Agenda0], Agenda)
    ).
