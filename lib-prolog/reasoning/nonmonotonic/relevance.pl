/** <module> The instances that matter in a closed world
A sentence `all(X, p(X) and q(X) implies F)` has the _guards_ `p(X)` and `q(X)`. An atom is possible
if it occurs positively in an instance whose guards are possible. Every minimal model consists of
possible atoms, so the other instances hold in it anyway. Leaving them out keeps the minimal models,
and with them all that a closed world depends on.
*/
:- module('$nonmonotonic_relevance', [closed_question/4]).
:- use_module(library(reasoning/common/logic/arithmetic)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/rules/joins)).

%!  closed_question(+Source, +Query, -Formulas, -Question) is det.
%   As grounded_question/4, but Formulas only have the same minimal models as Source.
closed_question(Source, Query, Formulas, Question) :-
    posed_question(Source, Query, Sentences, Question),
    Question = question(Domain, _),
    (   plain_elements(Domain, Elements),
        \+ builds_terms(Sentences)
    ->  findall(Part, ( member(Sentence, Sentences), guarded_part(Sentence, [], Part) ), Parts),
        joined_formulas(Parts, Domain, Elements, Formulas)
    ;   ground_formulas(Domain, Sentences, Formulas)
    ).

% Some sentence builds a new term, so joins could give a variable a value that is outside the
% domain.
builds_terms(Sentences) :-
    member(Sentence, Sentences),
    formula_atom(Sentence, Atom),
    is_stated(Atom),
    compound(Atom),
    arg(_, Atom, Argument),
    compound(Argument),
    \+ ground(Argument).

% The truth of the atom is up to the theory, and is not computed.
is_stated(Atom) :-
    Atom \= (_ = _),
    \+ is_comparison(Atom).

% part(Variables, Guards, Others, Formula): Formula says that a guard is false or another is true.
guarded_part(all(Variable, Formula), Variables, Part) :-
    !,
    guarded_part(Formula, [Variable|Variables], Part).
guarded_part(and(F, G), Variables, Part) :-
    !,
    member(Formula, [F, G]),
    guarded_part(Formula, Variables, Part).
guarded_part(Formula, Variables, part(Variables, Guards, Others, Formula)) :-
    phrase(disjuncts(Formula), Disjuncts),
    partition(is_guard, Disjuncts, Denials, Others),
    maplist(guard_condition, Denials, Guards).

disjuncts(or(F, G)) --> !, disjuncts(F), disjuncts(G).
disjuncts(not(and(F, G))) --> !, disjuncts(not(F)), disjuncts(not(G)).
disjuncts(Formula) --> [Formula].

is_guard(not(atom(Atom))) :-
    is_stated(Atom).

guard_condition(not(atom(Atom)), holds(Atom)).

joined_formulas(Parts, Domain, Elements, Formulas) :-
    (   maplist(is_definite, Parts)
    ->  possible(Parts, Elements, Atoms),
        findall(atom(Atom), ( member(Atom, Atoms), Atom \= '$element'(_) ), Formulas)
    ;   findall(part(Variables, Guards, [atom('$instance'(Number, Variables))|Others], Formula),
                nth1(Number, Parts, part(Variables, Guards, Others, Formula)),
                Recording),
        possible(Recording, Elements, Atoms),
        Table =.. [parts|Parts],
        findall(Ground,
                ( member('$instance'(Number, Values), Atoms),
                  arg(Number, Table, part(Values, _, _, Formula)),
                  ground_formula(Domain, Formula, Ground),
                  Ground \== true
                ),
                Formulas)
    ).

% If every part is definite, the possible atoms are the one minimal model.
is_definite(part(_, _, [atom(Atom)], _)) :-
    is_stated(Atom).

possible(Parts, Elements, Atoms) :-
    findall(Rule,
            (   member(Element, Elements),
                Rule = rule(strict, '$element'(Element), [], unknown)
            ;   member(Part, Parts),
                part_rule(Part, Rule)
            ),
            Rules),
    size_limit(Limit),
    with_grounding(Rules, [max_atoms(Limit)], Grounding, possible_atoms(Grounding, Atoms)).

% A variable that no guard has ranges over the domain.
part_rule(part(Variables, Guards, Others, _), rule(strict, Head, Conditions, unknown)) :-
    member(Other, Others),
    signed_atom(Other, 1, Head),
    is_stated(Head),
    term_variables(Guards, Guarded),
    term_variables(Guarded-Variables-Head, All),
    append(Guarded, Free, All),
    maplist(element_condition, Free, Ranges),
    append(Guards, Ranges, Conditions).

element_condition(Variable, holds('$element'(Variable))).

% Atom occurs positively in the formula if Sign is 1, and negatively if it is -1.
signed_atom(atom(Atom), 1, Atom).
signed_atom(not(F), Sign, Atom) :- Opposite is -Sign, signed_atom(F, Opposite, Atom).
signed_atom(and(F, G), Sign, Atom) :- member(H, [F, G]), signed_atom(H, Sign, Atom).
signed_atom(or(F, G), Sign, Atom) :- member(H, [F, G]), signed_atom(H, Sign, Atom).
signed_atom(iff(F, G), _, Atom) :- formula_atom(iff(F, G), Atom).
signed_atom(all(_, F), Sign, Atom) :- signed_atom(F, Sign, Atom).
signed_atom(exists(_, F), Sign, Atom) :- signed_atom(F, Sign, Atom).
