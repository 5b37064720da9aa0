/** <module> Closed worlds
A closure is the set of atoms that are not assumed false.
*/
:- module('$nonmonotonic_closed_world',
          [least_model/2, closure/3, closed_entails/2, open_domain_entails/3]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/nonmonotonic/minimal_models)).
:- use_module(library(reasoning/common/prover/problem)).

%!  least_model(+Formulas, -Atoms) is semidet.
%   The entailed Atoms, with all others false, are a model.
least_model(Formulas, Atoms) :-
    closing(Formulas, consistent(Atoms)).

closing(Formulas, Result) :-
    new_theory(Formulas, Theory, Solver),
    theory_atoms(Theory, Pairs),
    partition(is_derived(Solver), Pairs, Entailed, Others),
    maplist(deny(Solver), Others),
    (   unsatisfiable_core(Solver, Core)
    ->  findall(atom(A), ( member(A-V, Others), Denial is -V, memberchk(Denial, Core) ), Some),
        Result = inconsistent(Some)
    ;   pairs_keys(Entailed, Atoms),
        Result = consistent(Atoms)
    ).

is_derived(Solver, _-Variable) :-
    is_entailed(Solver, Variable).

deny(Solver, _-Variable) :-
    assume(Solver, -Variable).

%!  closure(+Generalised, +Formulas, -Closure) is det.
%   Raises an error if the closed world is inconsistent.
closure(Generalised, Formulas, Closure) :-
    closing(Formulas, Result),
    (   Result = consistent(Atoms)
    ->  findall(atom(Atom), member(Atom, Atoms), Known)
    ;   Generalised == true,
        circumscribed(Formulas, [_], [], Circumscription),
        minimal_model_where(Circumscription, true, _)
    ->  findall(Atom, ( member(Formula, Formulas), formula_atom(Formula, Atom) ), Found),
        sort(Found, All),
        never_minimal(Circumscription, All, False),
        ord_subtract(All, False, Atoms),
        Known = Formulas
    ;   Result = inconsistent(Disjuncts),
        disjunction(Disjuncts, Disjunction),
        formula_term(Disjunction, Term),
        explained_error(domain_error(consistent_closed_world, Term),
                        "this is entailed, yet the closed-world assumption denies it", [])
    ),
    findall(Atom-open, member(Atom, Atoms), Pairs),
    ord_list_to_assoc(Pairs, Open),
    maplist(substituted(assumed_false(Open)), Known, Closed),
    new_theory(Closed, Theory, Solver),
    Closure = closure(Open, Theory, Solver).

never_minimal(Circumscription, Candidates, False) :-
    findall(atom(Atom), member(Atom, Candidates), Disjuncts),
    disjunction(Disjuncts, Some),
    (   minimal_model_where(Circumscription, Some, Model)
    ->  ord_subtract(Candidates, Model, Fewer),
        never_minimal(Circumscription, Fewer, False)
    ;   False = Candidates
    ).

assumed_false(Open, Atom, false) :-
    \+ get_assoc(Atom, Open, _).

%!  closed_entails(+Closure, +Question) is nondet.
closed_entails(closure(Open, Theory, Solver), Question) :-
    question_goal(Question, Goal),
    substituted(assumed_false(Open), Goal, Closed),
    Closed \== false,
    formula_literal(Theory, Closed, Literal),
    is_entailed(Solver, Literal).

%!  open_domain_entails(+Closure, +Source, +Question) is nondet.
%   The assumption covers only atoms about named things, and there may be others. That is
%   first-order logic, and a task for the prover.
open_domain_entails(closure(Open, _, _), Source, question(Domain, Query)) :-
    source_sentences(Source, Sentences),
    findall(Name/Arity,
            ( member(F, [Query|Sentences]), formula_atom(F, Atom), functor(Atom, Name, Arity) ),
            Found),
    sort(Found, Predicates),
    findall(not(atom(Atom)), denied_atom(Predicates, Domain, Open, Atom), Denials),
    append(Sentences, Denials, Axioms),
    question_goal(question(Domain, Query), _),
    sentences_outcome(Axioms, Query, [], Outcome),
    (   Outcome = limit_reached(Limit)
    ->  explained_error(resource_error(search_limit),
                        "the prover reached its limit of ~w", [Limit])
    ;   Outcome = proved(_)
    ).

denied_atom(Predicates, Domain, Open, Atom) :-
    member(Name/Arity, Predicates),
    functor(Atom, Name, Arity),
    question_goal(question(Domain, atom(Atom)), Goal),
    Goal \== true,
    assumed_false(Open, Atom, _).
