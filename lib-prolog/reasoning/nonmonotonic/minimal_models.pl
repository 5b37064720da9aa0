/** <module> Minimal models
Looks for a minimal model with some property by taking any model that has it and looking for a
smaller one. If there is one, the change that led to it would improve many other models too. A
formula that rules out all of those is added to the theory, which leaves its minimal models as they
were, and the search starts again.
*/
:- module('$nonmonotonic_minimal_models',
          [ circumscribed/4, circumscription_solver/2, minimally_entails/2, minimal_model_where/3,
            each_minimal_model/2
          ]).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).

%!  circumscribed(+Formulas, +Minimised, +Fixed, -Circumscription) is det.
%   Minimised and Fixed name predicates as is_atom_of/2 takes them.
circumscribed(Formulas, Minimised, Fixed,
              circumscription(Theory, Solver, Formulas, Minimised, atoms(Pairs, Small, Held))) :-
    new_theory(Formulas, Theory, Solver),
    theory_atoms(Theory, Pairs),
    variables_of(Minimised, Pairs, Small),
    variables_of(Fixed, Pairs, Held),
    (   member(Atom-_, Pairs),
        is_atom_of(Fixed, Atom),
        is_atom_of(Minimised, Atom)
    ->  throw(error(permission_error(fix, minimised_atom, Atom), _))
    ;   true
    ).

%!  circumscription_solver(+Circumscription, -Solver) is det.
circumscription_solver(circumscription(_, Solver, _, _, _), Solver).

variables_of(Predicates, Pairs, Variables) :-
    findall(Variable, ( member(Atom-Variable, Pairs), is_atom_of(Predicates, Atom) ), Variables).

%!  minimally_entails(+Circumscription, +Goal) is semidet.
minimally_entails(Circumscription, Goal) :-
    \+ minimal_model_where(Circumscription, not(Goal), _).

%!  minimal_model_where(+Circumscription, +Goal, -Atoms) is semidet.
%   Atoms are the atoms of the theory that are true in a minimal model in which Goal holds.
minimal_model_where(Circumscription, Goal, Atoms) :-
    Circumscription = circumscription(Theory, _, _, Minimised, _),
    substituted(unsupported(Theory, Minimised), Goal, Known),
    formula_literal(Theory, Known, Literal),
    refined_model(Circumscription, Literal, Atoms).

unsupported(Theory, Minimised, Atom, false) :-
    \+ has_atom(Theory, Atom),
    is_atom_of(Minimised, Atom).

refined_model(Circumscription, Literal, Atoms) :-
    Circumscription = circumscription(_, Solver, _, _, atoms(Pairs, Small, Held)),
    findall(Model-Bounds,
            ( assume(Solver, Literal),
              least_bounds(Solver, Small, Held, Bounds),
              true_atoms(Solver, Pairs, Model)
            ),
            [Model-Bounds]),
    (   findall(Smaller, smaller_model(Solver, Pairs, Bounds, Smaller), [Smaller])
    ->  refine(Circumscription, Model, Smaller),
        refined_model(Circumscription, Literal, Atoms)
    ;   Atoms = Model
    ).

% Finds a model that is minimal under the assumptions. Kept gives its fixed variables their values,
% True lists the minimised ones that are true, and Denied the negations of the others.
least_bounds(Solver, Small, Held, bounds(Kept, True, Denied)) :-
    satisfiable(Solver),
    maplist(model_literal(Solver), Held, Kept),
    assume_all(Solver, Kept),
    partition(is_denied(Solver), Small, False, True),
    satisfiable(Solver),
    maplist(model_literal(Solver), False, Denied).

is_denied(Solver, Variable) :-
    assume(Solver, -Variable),
    satisfiable(Solver).

model_literal(Solver, Variable, Literal) :-
    (   is_true(Solver, Variable)
    ->  Literal = Variable
    ;   Literal is -Variable
    ).

smaller_model(Solver, Pairs, bounds(Kept, True, Denied), Smaller) :-
    assume_all(Solver, Kept),
    assume_all(Solver, Denied),
    member(Variable, True),
    is_possible(Solver, -Variable),
    !,
    true_atoms(Solver, Pairs, Smaller).

% In a minimal model, either the same change breaks a formula, or it removes no minimised atom.
refine(circumscription(Theory, _, Formulas, Minimised, _), Model, Smaller) :-
    ord_subtract(Model, Smaller, Lost),
    ord_subtract(Smaller, Model, Gained),
    findall(Atom-Value,
            ( member(Atom, Lost), Value = false ; member(Atom, Gained), Value = true ),
            Changes),
    list_to_assoc(Changes, Change),
    findall(not(Changed),
            ( member(Formula, Formulas),
              once(( formula_atom(Formula, Atom), get_assoc(Atom, Change, _) )),
              substituted(changed(Change), Formula, Changed)
            ),
            Broken),
    findall(not(atom(Atom)), ( member(Atom, Lost), is_atom_of(Minimised, Atom) ), Absent),
    conjunction(Absent, NoGain),
    disjunction([NoGain|Broken], Refinement),
    add_formula(Theory, Refinement).

changed(Change, Atom, Value) :-
    get_assoc(Atom, Change, Value).

%!  each_minimal_model(+Circumscription, -Atoms) is nondet.
%   Uses up Circumscription.
each_minimal_model(Circumscription, Atoms) :-
    Circumscription = circumscription(_, Solver, _, _, atoms(Pairs, Small, Held)),
    findall(Bounds, least_bounds(Solver, Small, Held, Bounds), [bounds(Kept, True, Denied)]),
    (   assume_all(Solver, Kept),
        assume_all(Solver, Denied),
        maplist(decide(Solver), Pairs),
        true_atoms(Solver, Pairs, Atoms)
    ;   append(Kept, True, Above),
        findall(Other, ( member(Literal, Above), Other is -Literal ), NotAbove),
        add_clause(Solver, NotAbove),
        each_minimal_model(Circumscription, Atoms)
    ).

decide(Solver, _-Variable) :-
    ( assume(Solver, -Variable) ; assume(Solver, Variable) ),
    satisfiable(Solver).
