/** <module> Warnings about a ground theory
A theory with no model entails everything, and an option that names no predicate of the theory does
nothing. Either answer is right by definition, but it is hardly ever what the user meant.
*/
:- module('$common_logic_warnings', [warn_if_inconsistent/2, warn_of_stray_predicates/3]).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/source/faults)).

%!  warn_if_inconsistent(+Solver, +Question) is det.
%   Solver holds the theory of Question. The warning names the first statement that leaves no model.
warn_if_inconsistent(Solver, question(Domain, _)) :-
    (   \+ satisfiable(Solver),
        domain_statements(Domain, Statements),
        new_theory([], Theory, Fresh),
        first_contradiction(Statements, Domain, Theory, Fresh, Place)
    ->  warning(Place, "the theory has no model from here on, so everything follows \c
                        (different names stand for different things, and nothing else exists)", [])
    ;   true
    ).

first_contradiction([Sentence-Here|Statements], Domain, Theory, Solver, Place) :-
    ground_formulas(Domain, [Sentence], Formulas),
    maplist(add_formula(Theory), Formulas),
    (   satisfiable(Solver)
    ->  first_contradiction(Statements, Domain, Theory, Solver, Place)
    ;   Place = Here
    ).

%!  warn_of_stray_predicates(+Role, +Predicates, +Question) is det.
%   Warns of each of Predicates, which an option gives Role, that neither the theory nor the query
%   has.
warn_of_stray_predicates(Role, Predicates, question(Domain, Query)) :-
    domain_statements(Domain, Statements),
    pairs_keys(Statements, Sentences),
    forall(( member(Predicate, Predicates),
             nonvar(Predicate),
             \+ ( member(Formula, [Query|Sentences]),
                  formula_atom(Formula, Atom),
                  ( is_atom_of([Predicate], Atom) ; \+ Predicate \= Atom )
                )
           ),
           warning(unknown, "~q is to be ~w, but the theory has no such predicate",
                   [Predicate, Role])).
