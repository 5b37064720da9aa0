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
