/** <module> Formulas
The notation that the logical libraries share. From the tightest binding to the loosest:

    A = B    A \= B    not F    F and G    F or G    F implies G    F iff G

with `all(X, F)`, `exists(X, F)`, `true` and `false`. A quantifier takes a variable, `X:Sort`, or a
list of these. Prolog's `\+`, `,`, `;`, `->` and `:-` mean what they do in logic.

A knowledge base is a list of statements, or the name of a file of them. The free variables of a
statement are universal, and those of a query ask for values. A statement that is a list is a
clause.

@autoload false
*/
:- module(formulas,
          [ clausal_form/2, clausal_steps/2, normal_form/3, truth_table/2, print_truth_table/1,
            true_in/2, unifier_steps/4, ground_model/2, ground_entails/2
          ]).
:- reexport(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/logic/warnings)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/formulas/normal_forms)).
:- use_module(library(reasoning/formulas/structures)).
:- use_module(library(reasoning/formulas/unification)).

%!  clausal_form(+Formula, -Clauses) is det.
%   Clauses, a list of lists of literals, are satisfiable exactly if Formula is. Skolem functions
%   are named `sk1`, `sk2` and so on. Where distribution would multiply out to more than 64 clauses,
%   subformulas get names such as `def1`.
%
%       ?- clausal_form((p implies q) implies r, Clauses).
%       Clauses = [[p, r], [not q, r]].
clausal_form(Formula, Clauses) :-
    copy_term_nat(Formula, Copy),
    parse_sentence(plain, Copy, argument(formula), Sentence),
    symbol_supply(Sentence, Supply),
    sentence_clauses(textbook, Supply, Sentence, Signed),
    maplist(maplist(literal_term), Signed, Clauses).

%!  clausal_steps(+Formula, -Steps) is det.
%   Steps has a `Stage-Result` for each stage of clausal_form/2. The stages remove `implications`,
%   move `negations` inwards, remove `existentials` and then `universals`, do the `distribution`,
%   and list the `clauses`. The stage `definitions` comes first if subformulas get names.
clausal_steps(Formula, Steps) :-
    copy_term_nat(Formula, Copy),
    parse_sentence(plain, Copy, argument(formula), Sentence),
    clausal_stages(Sentence, Stages),
    clausal_form(Formula, Clauses),
    append(Stages, [clauses-Clauses], Steps).

%!  normal_form(+Kind, +Formula, -Normal) is det.
%   Normal is equivalent to Formula, and is in the `negation`, `prenex`, `conjunctive` or
%   `disjunctive` normal form. The last two are prenex too, and have no part that is trivial or that
%   contains another. Past 10,000 parts it raises a resource error.
%
%       ?- normal_form(disjunctive, (p or q) and not p, Normal).
%       Normal = (not p and q).
normal_form(Kind, Term, Normal) :-
    must_be(oneof([negation, prenex, conjunctive, disjunctive]), Kind),
    parse_formula(plain, Term, argument(formula), Formula),
    normal_term(Kind, Formula, Found),
    Normal = Found.

%!  truth_table(+Formula, -Rows) is det.
%!  print_truth_table(+Formula) is det.
%   Rows has an `Assignment-Value` for each way to make the atoms of Formula `true` or `false`.
%   Formula has no variables, and at most 16 atoms.
%
%       ?- truth_table(not p, Rows).
%       Rows = [[p=true]-false, [p=false]-true].
truth_table(Term, Rows) :-
    propositional(Term, Formula),
    formula_rows(Formula, _, Found),
    Rows = Found.

print_truth_table(Term) :-
    propositional(Term, Formula),
    write_truth_table(Term, Formula).

propositional(Term, Formula) :-
    parse_formula(plain, Term, argument(formula), Formula),
    (   ground(Formula)
    ->  true
    ;   explained_error(instantiation_error, "a truth table is for a formula with no variables", [])
    ).

%!  true_in(+Structure, ?Formula) is nondet.
%   Formula holds in `structure(Domain, Functions, Atoms)`, with its free variables bound to each
%   answer in turn. Domain lists the elements, Functions has a `Term = Element` for each constant
%   and each function of elements, and Atoms lists what is true of the elements. An element or a
%   number that is not in Functions stands for itself.
%
%       ?- true_in(structure([1, 2], [a = 1], [p(1)]), p(a) and not all(X, p(X))).
%       true.
true_in(Structure, Term) :-
    check_handle(structure, structure(_, _, _), Structure),
    parse_formula(plain, Term, argument(formula), Formula),
    (   free_variables_of(Formula, [])
    ->  once(holds_in(Structure, Formula))
    ;   holds_in(Structure, Formula)
    ).

%!  unifier_steps(@A, @B, -Steps, -Outcome) is det.
%   Steps has a `step(S, T, Result)` for each first disagreement of A and B, where Result is a
%   binding `Variable = Term`, `clash` or `occurs`. Outcome is `mgu(Bindings)`, `clash` or `occurs`.
%   A and B are left as they are.
%
%       ?- unifier_steps(f(a), f(b), Steps, Outcome).
%       Steps = [step(a, b, clash)],
%       Outcome = clash.
unifier_steps(A, B, Steps, Outcome) :-
    must_be(acyclic, A-B),
    unification_steps(A, B, [], Found, Ending),
    Steps-Outcome = Found-Ending.

%!  ground_model(+KnowledgeBase, -Atoms) is semidet.
%   Atoms are the true atoms of one model in which variables range over the constants present, and
%   these are all different.
ground_model(Source, Atoms) :-
    grounded_question(Source, true, Formulas, _),
    new_theory(Formulas, Theory, Solver),
    satisfiable(Solver),
    theory_atoms(Theory, Pairs),
    true_atoms(Solver, Pairs, Atoms).

%!  ground_entails(+KnowledgeBase, ?Query) is nondet.
%   Query is true in every such model. Its free variables are bound to each answer in turn.
ground_entails(Source, Query) :-
    grounded_question(Source, Query, Formulas, Question),
    new_theory(Formulas, Theory, Solver),
    warn_if_inconsistent(Solver, Question),
    question_goal(Question, Goal),
    formula_literal(Theory, Goal, Literal),
    is_entailed(Solver, Literal).
