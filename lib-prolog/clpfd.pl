/** <module> Constraints over integers
Arithmetic that works in every direction, and a solver for combinatorial problems. This library
gives all that its parts do, which follow it here.

@autoload false
*/
:- module(clpfd, []).

:- reexport(library(clpfd/arithmetic)).
:- reexport(library(clpfd/logic)).
:- reexport(library(clpfd/global)).
:- reexport(library(clpfd/scheduling)).
:- reexport(library(clpfd/automata)).
:- reexport(library(clpfd/search)).
:- reexport(library(clpfd/sets)).
:- use_module(library(clpfd/inlining)).
:- use_module(library(clpfd/reentry)).

attr_unify_hook(Attribute, Value) :-
    '$fd_unified'(Attribute, Value).

attribute_goals(Variable) -->
    { '$fd_goals'(Variable, Goals) },
    foldl(qualified, Goals).

qualified(Goal) --> [clpfd:Goal].

% With a head for each relation, the loader can pass over the clauses that have none.
goal_expansion(X #= Y, Inlined) :- inlined(X #= Y, Inlined).
goal_expansion(X #\= Y, Inlined) :- inlined(X #\= Y, Inlined).
goal_expansion(X #< Y, Inlined) :- inlined(X #< Y, Inlined).
goal_expansion(X #=< Y, Inlined) :- inlined(X #=< Y, Inlined).
goal_expansion(X #> Y, Inlined) :- inlined(X #> Y, Inlined).
goal_expansion(X #>= Y, Inlined) :- inlined(X #>= Y, Inlined).

% A program writes a propagator of its own as a clause of run_propagator/2, and calls the four
% predicates below by their qualified names. The State of a propagator is a variable, which is
% bound when it is killed.
:- multifile run_propagator/2.

make_propagator(Constraint, propagator(Constraint, _State)).

init_propagator(Variable, propagator(Constraint, State)) :-
    '$fd_watch'(Variable, Constraint, State).

trigger_once(propagator(Constraint, State)) :-
    run_until_stable(clpfd:run_propagator(Constraint, State), State).

kill(dead).

% Programs call this as clpfd:contracting/1. It removes each value that fails as soon as it is tried,
% until there is none left to remove.
contracting(Variables) :-
    must_be(list, Variables),
    maplist(fd_dom, Variables, Before),
    maplist(contract, Variables),
    maplist(fd_dom, Variables, After),
    (   After == Before -> true ; contracting(Variables) ).

contract(Variable) :-
    fd_dom(Variable, Domain),
    findall(Value, ( in(Value, Domain), indomain(Value), Variable \= Value ), Failing),
    maplist(#\=(Variable), Failing).
