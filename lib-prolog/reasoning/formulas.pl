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
:- module(formulas, [clausal_form/2, ground_model/2, ground_entails/2]).
:- reexport(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/logic/doubts)).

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
