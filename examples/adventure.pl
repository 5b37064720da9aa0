% A text game. The world is in the dynamic database, and commands are read from standard input, a
% line at a time, and understood by a grammar. Type "help" for the verbs.

:- initialization(main, main).

:- dynamic here/1, at/2, locked/1, lit/0, done/1, snapshot_of/1.

room(shore, "Shore", "Waves drag at the shingle below an unlit lighthouse.").
room(boathouse, "Boathouse", "It smells of tar. Half a boat hangs from the rafters.").
room(yard, "Yard", "Nettles crowd a heavy door at the foot of the tower.").
room(kitchen, "Kitchen", "The keeper left in a hurry. Steps lead up, and a ladder down.").
room(cellar, "Cellar", "Barrels stand in an inch of sea water.").
room(gallery, "Gallery", "The great lamp is dry. Out at sea, a ship is heading for the rocks.").

passage(shore, west, boathouse).
passage(shore, north, yard).
passage(yard, north, kitchen).
passage(kitchen, down, cellar).
passage(kitchen, up, gallery).

opposite(north, south).
opposite(west, east).
opposite(down, up).

exit(From, Direction, To) :-
    passage(From, Direction, To).
exit(From, Direction, To) :-
    ( opposite(Back, Direction) ; opposite(Direction, Back) ),
    passage(To, Back, From).

dark(cellar).

thing(net, "It is heavy with weed, and something glints in it.").
thing(key, "Iron, and as long as your hand.").
thing(lantern, "There is a stub of candle inside.").
thing(matches, "Three are left.").
thing(oil, "A full can.").
thing(anchor, "It weighs more than you do.").

fixed(anchor).

worth(found(key), 10).
worth(opened(kitchen), 10).
worth(took(oil), 20).
worth(filled, 20).
worth(saved_the_ship, 40).

start :-
    maplist(assertz, [ here(shore), locked(kitchen), at(net, boathouse), at(anchor, shore),
                       at(lantern, boathouse), at(matches, kitchen), at(oil, cellar)
                     ]),
    nb_setval(moves, 0).

% Understanding

words(Line, Words) :-
    string_lower(Line, Lower),
    split_string(Lower, " \t", " \t.,!?", Parts),
    exclude(==(""), Parts, Strings),
    maplist(atom_string, All, Strings),
    subtract(All, [the, a, an, please], Words).

command(go(Direction)) --> ( [go] ; [climb] ; [] ), direction(Direction).
command(take(Thing)) --> ( [take] ; [get] ; [pick, up] ), [Thing].
command(drop(Thing)) --> ( [drop] ; [put, down] ), [Thing].
command(examine(Thing)) --> ( [examine] ; [search] ; [look, at] ), [Thing].
command(unlock) --> ( [unlock] ; [open] ), [door], ( [with, key] ; [] ).
command(light(Thing)) --> [light, Thing].
command(fill) --> [fill, lamp], ( [with, oil] ; [] ).
command(Verb) --> [Word], { verb(Verb), sub_atom(Verb, 0, _, _, Word) }.

verb(Verb) :- member(Verb, [look, inventory, score, undo, help, quit]).

direction(Direction) -->
    [Word],
    { member(Direction, [north, south, east, west, up, down]),
      ( Word == Direction ; sub_atom(Direction, 0, 1, _, Word) )
    }.

% Acting. An action that cannot be done throws its excuse.

require(Goal, _) :- call(Goal), !.
require(_, Excuse) :- throw(excuse(Excuse)).

can_see :- here(Room), \+ dark(Room), !.
can_see :- lit, near(lantern).

near(Thing) :- at(Thing, hand).
near(Thing) :- here(Room), at(Thing, Room).

move(Thing, Place) :-
    retractall(at(Thing, _)),
    assertz(at(Thing, Place)).

achieve(Deed) :-
    (   worth(Deed, Points), \+ done(Deed)
    ->  assertz(done(Deed)),
        format("[~d points]~n", [Points])
    ;   true
    ).

act(go(Direction)) :-
    here(From),
    require(exit(From, Direction, To), "You cannot go that way."),
    require(\+ locked(To), "The door is locked."),
    retract(here(From)),
    asserta(here(To)),
    act(look).
act(look) :-
    require(can_see, "It is pitch dark."),
    here(Room),
    room(Room, Title, Description),
    string_upper(Title, Heading),
    format("~w~n~w~n", [Heading, Description]),
    (   setof(Thing, at(Thing, Room), Things)
    ->  format("You see ~@.~n", [enumerate(Things)])
    ;   true
    ),
    setof(Direction, To^exit(Room, Direction, To), Directions),
    format("You can go ~@.~n", [enumerate(Directions)]).
act(take(Thing)) :-
    require(\+ at(Thing, hand), "You have that already."),
    require(( can_see, near(Thing) ), "You see no such thing."),
    require(\+ fixed(Thing), "It will not budge."),
    move(Thing, hand),
    writeln('Taken.'),
    achieve(took(Thing)).
act(drop(Thing)) :-
    require(at(Thing, hand), "You do not have that."),
    here(Room),
    move(Thing, Room),
    writeln('Dropped.').
act(examine(Thing)) :-
    require(( can_see, near(Thing) ), "You see no such thing."),
    thing(Thing, Description),
    writeln(Description),
    (   Thing == net, \+ done(found(key))
    ->  here(Room),
        move(key, Room),
        writeln('A key falls out.'),
        achieve(found(key))
    ;   true
    ).
act(unlock) :-
    require(( here(yard), locked(kitchen) ), "There is nothing here to unlock."),
    require(at(key, hand), "You have no key."),
    retract(locked(kitchen)),
    writeln('The lock groans, and turns.'),
    achieve(opened(kitchen)).
act(light(Thing)) :-
    require(at(matches, hand), "You have nothing to light it with."),
    (   Thing == lantern, near(lantern)
    ->  assertz(lit),
        writeln('The candle catches.')
    ;   require(( Thing == lamp, here(gallery) ), "You cannot light that."),
        require(done(filled), "The wick is dry."),
        writeln('A beam swings over the water, and the ship turns away.'),
        achieve(saved_the_ship)
    ).
act(fill) :-
    require(( here(gallery), retract(at(oil, hand)) ), "You need oil, and a lamp to put it in."),
    writeln('The oil gurgles in.'),
    achieve(filled).
act(inventory) :-
    findall(Thing, at(Thing, hand), Things),
    require(Things \== [], "Your hands are empty."),
    format("You carry ~@.~n", [enumerate(Things)]).
act(score) :-
    aggregate_all(sum(Points), ( done(Deed), worth(Deed, Points) ), Score),
    aggregate_all(sum(Points), worth(_, Points), Most),
    nb_getval(moves, Moves),
    format("~d of ~d points, in ~d moves.~n", [Score, Most, Moves]).
act(undo) :-
    require(retract(snapshot_of(Facts)), "There is nothing to undo."),
    forall(changeable(Fact), retractall(Fact)),
    maplist(assertz, Facts),
    writeln('Undone.').
act(help) :-
    writeln('Try go, take, drop, examine, unlock, light and fill, or:'),
    forall(verb(Verb), ( tab(2), write(Verb) )),
    nl.
act(quit).

enumerate([Only]) :- !, write(Only).
enumerate([First, Last]) :- !, format("~w and ~w", [First, Last]).
enumerate([First|Rest]) :- format("~w, ", [First]), enumerate(Rest).

changeable(Fact) :- member(Fact, [here(_), at(_, _), locked(_), lit, done(_)]).

world(Facts) :- findall(Fact, ( changeable(Fact), call(Fact) ), Facts).

% A move is a command that changes the world. Only those can be undone.
perform(Command) :-
    world(Before),
    catch(once(act(Command)), excuse(Excuse), writeln(Excuse)),
    world(After),
    (   ( Before == After ; Command == undo )
    ->  true
    ;   asserta(snapshot_of(Before)),
        nb_getval(moves, Moves),
        Next is Moves + 1,
        nb_setval(moves, Next)
    ).

next_command(Command) :-
    write('\n> '),
    flush_output,
    read_line_to_string(user_input, Line),
    (   stream_property(user_input, tty(true)) -> true ; writeln(Line) ),
    (   Line == end_of_file
    ->  Command = quit
    ;   words(Line, Words),
        phrase(command(Understood), Words)
    ->  Command = Understood
    ;   format("I do not understand ~q.~n", [Line]),
        fail
    ).

main(_) :-
    prompt(_, ''),
    start,
    perform(look),
    repeat,
    next_command(Command),
    perform(Command),
    ( Command == quit ; done(saved_the_ship) ),
    !,
    perform(score).
