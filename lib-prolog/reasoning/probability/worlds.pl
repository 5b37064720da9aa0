/** <module> The worlds in which an atom follows
A world is a choice of which uncertain facts and rules hold. Each ground atom gets a diagram of the
worlds in whose least model it is. Atoms that depend on each other are computed together, from false
up to a fixpoint.

A ground rule is `r(Conditions, Chance, Place)`. Chance is `certain`, or `chance(P, Variable)`, whose
variable is numbered when a search from the query first meets it. Related variables then lie close
together in the diagrams, which keeps those small.
*/
:- module('$probability_worlds', [atom_diagrams/6]).
:- use_module(library(reasoning/common/store/components)).
:- use_module(library(reasoning/common/logic/diagrams)).
:- use_module(library(reasoning/common/source/faults)).

%!  atom_diagrams(+Diagrams, +Atoms, +Rules, +Roots, -Values, -Chances) is det.
%   Argument N of the terms Atoms and Rules has atom N and its rules. That of Values has its diagram,
%   if Roots depend on it. Argument N of Chances is the probability of variable N.
atom_diagrams(Diagrams, Atoms, Rules, Roots, Values, Chances) :-
    functor(Rules, _, Count),
    functor(Values, values, Count),
    relevant(Roots, Rules, Values, Graph, 1, Probabilities),
    Chances =.. [chances|Probabilities],
    components(Graph, Components),
    maplist(evaluate(world(Diagrams, Atoms, Rules, Values)), Components).

% Searches depth first. An atom that has been met has a value, which starts as false.
relevant([], _, _, [], _, []).
relevant([Atom|Pending], Rules, Values, Graph, Next, Probabilities) :-
    arg(Atom, Values, Value),
    (   nonvar(Value)
    ->  relevant(Pending, Rules, Values, Graph, Next, Probabilities)
    ;   Value = 0,
        arg(Atom, Rules, Own),
        foldl(number_chance, Own, Next-Probabilities, After-Later),
        findall(Needed,
                ( member(r(Conditions, _, _), Own), member(C, Conditions), Needed is abs(C) ),
                Successors),
        Graph = [Atom-Successors|More],
        append(Successors, Pending, Stack),
        relevant(Stack, Rules, Values, More, After, Later)
    ).

number_chance(r(_, Chance, _), Next-Probabilities, After-Later) :-
    (   Chance = chance(P, Next)
    ->  Probabilities = [P|Later],
        After is Next + 1
    ;   Probabilities = Later,
        After = Next
    ).

evaluate(World, Component) :-
    sort(Component, Members),
    check_stratified(World, Members),
    settle(World, Component).

check_stratified(world(_, Atoms, Rules, _), Members) :-
    (   member(Atom, Members),
        arg(Atom, Rules, Own),
        member(r(Conditions, _, Place), Own),
        member(Condition, Conditions),
        Condition < 0,
        Denied is -Condition,
        ord_memberchk(Denied, Members)
    ->  arg(Denied, Atoms, Culprit),
        fault(Place, domain_error(stratified_program, Culprit), "~p depends on its own negation",
              [Culprit])
    ;   true
    ).

% An atom that depends only on itself gains nothing from a second round.
settle(World, Component) :-
    foldl(update(World), Component, settled, State),
    (   ( State == settled ; Component = [_] )
    ->  true
    ;   settle(World, Component)
    ).

update(World, Atom, State0, State) :-
    World = world(_, _, Rules, Values),
    arg(Atom, Rules, Own),
    reverse(Own, Deepest),
    foldl(add_rule(World), Deepest, 0, Value),
    (   arg(Atom, Values, Value)
    ->  State = State0
    ;   setarg(Atom, Values, Value),
        State = changed
    ).

add_rule(World, r(Conditions, Chance, _), Others, All) :-
    World = world(Diagrams, _, _, _),
    reverse(Conditions, Deepest),
    foldl(add_condition(World), Deepest, 1, Body),
    (   Chance = chance(_, Variable)
    ->  variable_diagram(Diagrams, Variable, Chosen),
        conjoin(Diagrams, Chosen, Body, Own)
    ;   Own = Body
    ),
    disjoin(Diagrams, Own, Others, All).

add_condition(world(Diagrams, _, _, Values), Condition, Others, All) :-
    Atom is abs(Condition),
    arg(Atom, Values, Value),
    (   Condition > 0
    ->  Own = Value
    ;   complement(Diagrams, Value, Own)
    ),
    conjoin(Diagrams, Own, Others, All).
