/** <module> Spy points and ports
Where the debugger starts to trace, and where it waits for a key.
@group tool
*/
:- module('$spy_points', [spy/1, nospy/1, nospyall/0, debugging/0, leash/1, visible/1]).
:- use_module(library(common/named_predicates)).
:- use_module(library(common/ports)).
:- meta_predicate spy(:), nospy(:).

%!  spy(:Predicates) is det.
%   Starts to trace whenever control reaches one of `Predicates`: a `Name`, a `Name/Arity`, a
%   `Name//Arity` or a list of these.
spy(Specification) :-
    forall(named(Specification, Module, Pattern),
           (   setof(Pattern, is_known(Module, Pattern), Found)
           ->  forall(member(Indicator, Found), set_spy_point(Indicator, true))
           ;   Pattern = Name/Arity,
               ignore(Arity = 0),
               existence_error(procedure, Name/Arity)
           )).

%!  nospy(:Predicates) is det.
%   Removes the spy points on `Predicates`.
nospy(Specification) :-
    '$spy_points'(_, Points),
    forall(( named(Specification, _, Indicator), member(Indicator, Points) ),
           set_spy_point(Indicator, false)).

%!  nospyall is det.
%   Removes all spy points.
nospyall :-
    '$spy_points'(_, Points),
    nospy(Points).

named(Qualified, Module, Pattern) :-
    strip_module(Qualified, Context, Specification),
    must_be(nonvar, Specification),
    must_be(acyclic, Specification),
    (   is_list(Specification)
    ->  member(Item, Specification),
        named(Context:Item, Module, Pattern)
    ;   pattern(Specification, Pattern),
        Module = Context
    ).

pattern(Specification, Name/Arity) :-
    (   Specification = Name/Arity
    ->  true
    ;   Specification = Name//Visible
    ->  Arity is Visible + 2
    ;   Name = Specification
    ),
    must_be(atom, Name).

is_known(Module, Name/Arity) :-
    (   current_predicate(Module:Name/Arity)
    *-> true
    ;   Module == user,
        own_predicate(_:Name/Arity)
    *-> true
    ;   between(0, 10, Arity),
        functor(Head, Name, Arity),
        predicate_property(Module:Head, defined)
    ).

set_spy_point(Indicator, On) :-
    '$set_spy_point'(Indicator, On),
    (   On == true
    ->  Words = "Spy point on ~q"
    ;   Words = "Spy point removed from ~q"
    ),
    print_message(informational, format(Words, [Indicator])).

%!  debugging is det.
%   Says whether the debugger is on, and lists the spy points.
debugging :-
    '$spy_points'(On, Points),
    (   On == true
    ->  State = on
    ;   State = off
    ),
    print_message(help, format("% The debugger is ~w. Spy points: ~q", [State, Points])).

%!  leash(+Ports) is det.
%!  visible(+Ports) is det.
%   Sets the ports at which the debugger waits for a key, or those that it shows at all. `+Port` adds
%   one and `-Port` removes one, where `Port` is `call`, `exit`, `redo`, `fail`, `exception`, or a
%   set: `all` or `full`, `tight` (all but exit), `half` (call and redo), `loose` (call), `none` or
%   `off`. A list of these is taken in order. A port or set with no sign replaces those before, and
%   so does a list that starts with one.
leash(Ports) :-
    set_ports(leashed, Ports).

visible(Ports) :-
    set_ports(visible, Ports).

set_ports(Kind, Specification) :-
    must_be(ground, Specification),
    (   is_list(Specification)
    ->  Changes = Specification
    ;   Changes = [Specification]
    ),
    (   Changes = [First|_],
        compound(First)
    ->  '$debugger_ports'(Kind, Old, Old)
    ;   Old = []
    ),
    changed_ports(Changes, Old, New),
    '$debugger_ports'(Kind, _, New).
