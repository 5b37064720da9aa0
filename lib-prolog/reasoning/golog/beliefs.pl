/** <module> What holds in all the worlds that are possible
A situation is known by the list of the worlds that it may be, which has one world if the start is
completely known. They all have the same objects.
*/
:- module('$golog_beliefs',
          [ known/3, holds_in_all/2, holds_in_none/2, known_action/3, worlds_after/4, worlds_key/2,
            worlds_with_objects/3
          ]).
:- use_module(library(reasoning/golog/conditions)).
:- use_module(library(reasoning/golog/domains)).

%!  known(?Free, +Test, +Worlds) is nondet.
%   Test holds in each of Worlds for the same values of Free. In a single world, a variable for
%   which any value would do may stay unbound.
known(Free, Test, [World|Others]) :-
    (   ground(Free)
    ->  holds_in_all(Test, [World|Others])
    ;   findall(Free,
                ( test_holds(Test, World), ( Others == [] -> true ; bind_objects(Free, World) ) ),
                Found),
        sort(Found, Values),
        member(Free, Values),
        holds_in_all(Test, Others)
    ).

%!  holds_in_all(+Test, +Worlds) is semidet.
%!  holds_in_none(+Test, +Worlds) is semidet.
holds_in_all(Test, Worlds) :-
    forall(member(World, Worlds), test_holds(Test, World)).

holds_in_none(Test, Worlds) :-
    \+ ( member(World, Worlds), test_holds(Test, World) ).

%!  known_action(+Domain, +Worlds, ?Action) is nondet.
known_action(Domain, [World|Others], Action) :-
    possible_action(Domain, World, Action),
    forall(member(Other, Others), possible_action(Domain, Other, Action)).

%!  worlds_after(+Domain, +Action, +Worlds0, -Worlds) is det.
worlds_after(Domain, Action, Worlds0, Worlds) :-
    maplist(world_after(Domain, Action), Worlds0, Worlds).

%!  worlds_key(+Worlds, -Key) is det.
%   Key has the ordered set of the true fluents of each world.
worlds_key(Worlds, Key) :-
    maplist(world_key, Worlds, Key).

world_key(world(_, _, _, State), Atoms) :-
    table_atoms(State, Atoms).

%!  worlds_with_objects(+Formulas, +Worlds0, -Worlds) is det.
worlds_with_objects(Formulas, Worlds0, Worlds) :-
    maplist(world_with_objects(Formulas), Worlds0, Worlds).
