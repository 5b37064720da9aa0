/** <module> Ground theories
Joins the clause converter to the satisfiability solver: a theory numbers the atoms of ground
formulas and holds their clauses.

The two signs of a belief `'$believed'(F)` are separate variables, each of which occurs only
positively. Left alone they make the theory as weak as any guess about the belief could, and with
both false it is as strong as any.
*/
:- module('$common_logic_theory',
          [ new_theory/3, add_formula/2, add_literals/2, formula_literal/3, literal_number/3,
            has_atom/2, theory_atoms/2, true_atoms/3
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/logic/solver)).

theory_fields(theory(solver, numbers, supply)).

%!  new_theory(+Formulas, -Theory, -Solver) is det.
new_theory(Formulas, Theory, Solver) :-
    new_solver(Solver),
    empty_assoc(Numbers),
    reserved_supply(Supply),
    Theory = theory(Solver, Numbers, Supply),
    maplist(add_formula(Theory), Formulas).

%!  add_formula(+Theory, +Formula) is det.
add_formula(Theory, Formula) :-
    arg(supply of theory, Theory, Supply),
    sentence_clauses(compact, Supply, Formula, Clauses),
    maplist(add_literals(Theory), Clauses).

%!  add_literals(+Theory, +Clause) is det.
add_literals(Theory, Clause) :-
    maplist(literal_number(Theory), Clause, Numbers),
    arg(solver of theory, Theory, Solver),
    add_clause(Solver, Numbers).

%!  literal_number(+Theory, +Literal, -Number) is det.
%   Number is the solver's literal for `+Atom` or `-Atom`.
literal_number(Theory, Literal, Number) :-
    (   Literal = +Atom
    ->  atom_variable(Theory, Atom, Number)
    ;   Literal = -'$believed'(Belief)
    ->  atom_variable(Theory, '$doubted'(Belief), Number)
    ;   Literal = -Atom,
        atom_variable(Theory, Atom, Variable),
        Number is -Variable
    ).

atom_variable(Theory, Atom, Variable) :-
    Theory = theory(Solver, Numbers0, _),
    (   get_assoc(Atom, Numbers0, Known)
    ->  Variable = Known
    ;   new_variable(Solver, Variable),
        put_assoc(Atom, Numbers0, Variable, Numbers),
        setarg(numbers of theory, Theory, Numbers)
    ).

%!  formula_literal(+Theory, +Formula, -Number) is det.
%   Number is a literal of the solver that is equivalent to Formula.
formula_literal(Theory, Formula, Number) :-
    (   Formula = not(Negated)
    ->  formula_literal(Theory, Negated, Opposite),
        Number is -Opposite
    ;   Formula = atom(Atom),
        Atom \= '$believed'(_)
    ->  atom_variable(Theory, Atom, Number)
    ;   arg(supply of theory, Theory, Supply),
        new_symbol(Supply, def, Name),
        add_formula(Theory, iff(atom(Name), Formula)),
        atom_variable(Theory, Name, Number)
    ).

%!  has_atom(+Theory, +Atom) is semidet.
has_atom(theory(_, Numbers, _), Atom) :-
    get_assoc(Atom, Numbers, _).

%!  theory_atoms(+Theory, -Pairs) is det.
%   Pairs are `Atom-Variable`, in order, without the names that stand for subformulas.
theory_atoms(theory(_, Numbers, _), Pairs) :-
    assoc_to_list(Numbers, All),
    exclude(is_defined, All, Pairs).

is_defined(Atom-_) :-
    is_reserved_symbol(Atom).

%!  true_atoms(+Solver, +Pairs, -Atoms) is det.
%   Atoms are those of Pairs that hold in the model that has just been found.
true_atoms(Solver, Pairs, Atoms) :-
    findall(Atom, ( member(Atom-Variable, Pairs), is_true(Solver, Variable) ), Atoms).
