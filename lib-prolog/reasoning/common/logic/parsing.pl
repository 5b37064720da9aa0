/** <module> Checked formulas
Turns a formula as a user writes it into the form that the logical libraries work on:

    true   false   atom(A)   not(F)   and(F, G)   or(F, G)   iff(F, G)   all(V, F)   exists(V, F)

Each quantifier gets a variable of its own. Free variables stay those of the user's term. The
language `modal` also has `believed(F)`; in the language `plain` that is an atom like any other.
*/
:- module('$common_logic_parsing',
          [ parse_formula/4, parse_sentence/4, source_sentences/2, placed_sentences/3,
            formula_term/2, formula_atom/2, free_variables_of/2, quantified/4, conjunction/2,
            disjunction/2, combined/2
          ]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/common/source/syntax)).

%!  parse_formula(+Language, +Term, +Place, -Formula) is det.
parse_formula(Language, Term, Place, Formula) :-
    must_be(acyclic, Term),
    formula(Term, reading(Language, Place), Formula).

%!  parse_sentence(+Language, +Term, +Place, -Formula) is det.
%   The same for a statement: its free variables are universal, and a list is a clause.
parse_sentence(Language, Term, Place, Sentence) :-
    (   is_list(Term)
    ->  maplist(parse_disjunct(Language, Place), Term, Disjuncts),
        disjunction(Disjuncts, Formula)
    ;   parse_formula(Language, Term, Place, Formula)
    ),
    free_variables_of(Formula, Free),
    quantified(Free, all, Formula, Sentence).

parse_disjunct(Language, Place, Term, Formula) :-
    parse_formula(Language, Term, Place, Formula).

%!  source_sentences(+Source, -Sentences) is det.
%   Sentences are the statements of Source, all of which are plain formulas.
source_sentences(Source, Sentences) :-
    source_statements(Source, Statements),
    placed_sentences(plain, Statements, Placed),
    pairs_keys(Placed, Sentences).

%!  placed_sentences(+Language, +Statements, -Placed) is det.
%   Placed has a `Sentence-Place` for each `Term-Place` of Statements.
placed_sentences(Language, Statements, Placed) :-
    findall(Sentence-Place,
            ( member(Term-Place, Statements), parse_sentence(Language, Term, Place, Sentence) ),
            Placed).

formula(Term, Reading, Formula) :-
    (   var(Term)
    ->  malformed(Reading, Term, "a variable cannot stand for a formula")
    ;   synonym(Term, Same)
    ->  formula(Same, Reading, Formula)
    ;   connective(Term, Parts, Formula, Parsed)
    ->  formulas(Parts, Reading, Parsed)
    ;   quantifier(Term, Quantifier, Bound, Body)
    ->  (   is_list(Bound)
        ->  Binders = Bound
        ;   Binders = [Bound]
        ),
        binders(Binders, Quantifier, Body, Reading, Formula)
    ;   Term = believed(Belief),
        Reading = reading(modal, _)
    ->  Formula = believed(Parsed),
        formula(Belief, Reading, Parsed)
    ;   mistake(Term, Advice)
    ->  malformed(Reading, Term, Advice)
    ;   Formula = atom(Term),
        warn_of_stray_quantifier(Term, Reading)
    ).

warn_of_stray_quantifier(Term, reading(_, Place)) :-
    (   compound(Term),
        compound_name_arguments(Term, Name, [Variable, Body]),
        var(Variable),
        compound(Body),
        memberchk(Name, [some, any, each, every, exist, for_all, for_some, there_exists, there_is]),
        contains_var(Variable, Body)
    ->  warning(Place, "~q/2 is read as a predicate: the quantifiers are all/2 and exists/2",
                [Name])
    ;   true
    ).

formulas([], _, []).
formulas([Term|Terms], Reading, [Formula|Formulas]) :-
    formula(Term, Reading, Formula),
    formulas(Terms, Reading, Formulas).

synonym(\+ A, not A).
synonym((A, B), A and B).
synonym((A ; B), A or B).
synonym((A -> B), A implies B).
synonym((A :- B), B implies A).
synonym(A \= B, not A = B).

connective(true, [], true, []).
connective(false, [], false, []).
connective(not A, [A], not(F), [F]).
connective(A and B, [A, B], and(F, G), [F, G]).
connective(A or B, [A, B], or(F, G), [F, G]).
connective(A implies B, [A, B], or(not(F), G), [F, G]).
connective(A iff B, [A, B], iff(F, G), [F, G]).

quantifier(all(Bound, Body), all, Bound, Body).
quantifier(exists(Bound, Body), exists, Bound, Body).

binders([], _, Body, Reading, Formula) :-
    formula(Body, Reading, Formula).
binders([Binder|Binders], Quantifier, Body, Reading, Formula) :-
    (   var(Binder)
    ->  Variable = Binder,
        binders(Binders, Quantifier, Body, Reading, Scope)
    ;   Binder = Variable:Sort,
        var(Variable),
        atom(Sort)
    ->  binders(Binders, Quantifier, Body, Reading, Inner),
        Guard =.. [Sort, Variable],
        guarded(Quantifier, atom(Guard), Inner, Scope)
    ;   malformed(Reading, Binder,
                  "a quantifier takes a variable, Variable:Sort, or a list of them")
    ),
    term_variables(Scope, Variables),
    exclude(==(Variable), Variables, Others),
    copy_term_nat(Others-Variable-Scope, Others-Own-Renamed),
    Formula =.. [Quantifier, Own, Renamed].

guarded(all, Guard, Formula, or(not(Guard), Formula)).
guarded(exists, Guard, Formula, and(Guard, Formula)).

% These terms could be read as atomic formulas, but are almost certainly mistakes.
mistake(Term, "an atom of a formula is a name or a compound term") :-
    \+ callable(Term).
mistake(Term, "a list is a clause only as a whole statement: join formulas with and, or with or") :-
    ( Term == [] ; Term = [_|_] ).
mistake(Term, "write not F, F and G, F or G, F implies G, F iff G, all(X, F) or exists(X, F)") :-
    functor(Term, Name, Arity),
    (   Arity > 0,
        memberchk(Name, [not, and, or, implies, iff, ~, &, '|', =>, <=>, <->, ==>, /\, \/, :-, -])
    ;   Arity >= 2,
        memberchk(Name, [all, exists, forall])
    ).
mistake(Term, "'$VAR'/1 is reserved") :-
    sub_term(Part, Term),
    compound(Part),
    Part = '$VAR'(_).

malformed(reading(_, Place), Term, Advice) :-
    fault(Place, type_error(formula, Term), "~w", [Advice]).

%!  formula_term(+Formula, -Term) is det.
%   Term is how a user would write Formula.
formula_term(true, true).
formula_term(false, false).
formula_term(atom(Atom), Atom).
formula_term(not(F), not A) :- formula_term(F, A).
formula_term(and(F, G), A and B) :- formula_term(F, A), formula_term(G, B).
formula_term(or(F, G), A or B) :- formula_term(F, A), formula_term(G, B).
formula_term(iff(F, G), A iff B) :- formula_term(F, A), formula_term(G, B).
formula_term(all(V, F), all(V, A)) :- formula_term(F, A).
formula_term(exists(V, F), exists(V, A)) :- formula_term(F, A).
formula_term(believed(F), believed(A)) :- formula_term(F, A).

%!  formula_atom(+Formula, -Atom) is nondet.
formula_atom(atom(Atom), Atom).
formula_atom(not(F), Atom) :- formula_atom(F, Atom).
formula_atom(and(F, G), Atom) :- ( formula_atom(F, Atom) ; formula_atom(G, Atom) ).
formula_atom(or(F, G), Atom) :- ( formula_atom(F, Atom) ; formula_atom(G, Atom) ).
formula_atom(iff(F, G), Atom) :- ( formula_atom(F, Atom) ; formula_atom(G, Atom) ).
formula_atom(all(_, F), Atom) :- formula_atom(F, Atom).
formula_atom(exists(_, F), Atom) :- formula_atom(F, Atom).
formula_atom(believed(F), Atom) :- formula_atom(F, Atom).

%!  free_variables_of(+Formula, -Variables) is det.
free_variables_of(Formula, Free) :-
    phrase(bound_variables(Formula), Bound),
    term_variables(Bound, Distinct),
    term_variables(Distinct-Formula, All),
    append(Distinct, Free, All).

bound_variables(true) --> [].
bound_variables(false) --> [].
bound_variables(atom(_)) --> [].
bound_variables(not(F)) --> bound_variables(F).
bound_variables(and(F, G)) --> bound_variables(F), bound_variables(G).
bound_variables(or(F, G)) --> bound_variables(F), bound_variables(G).
bound_variables(iff(F, G)) --> bound_variables(F), bound_variables(G).
bound_variables(all(V, F)) --> [V], bound_variables(F).
bound_variables(exists(V, F)) --> [V], bound_variables(F).
bound_variables(believed(F)) --> bound_variables(F).

%!  quantified(+Variables, +Quantifier, +Formula, -Quantified) is det.
quantified([], _, Formula, Formula).
quantified([Variable|Variables], Quantifier, Formula, Quantified) :-
    Quantified =.. [Quantifier, Variable, Inner],
    quantified(Variables, Quantifier, Formula, Inner).

%!  conjunction(+Formulas, -Formula) is det.
%!  disjunction(+Formulas, -Formula) is det.
conjunction(Formulas, Formula) :-
    reverse(Formulas, Reversed),
    foldl(joined(and), Reversed, true, Formula).

disjunction(Formulas, Formula) :-
    reverse(Formulas, Reversed),
    foldl(joined(or), Reversed, false, Formula).

joined(Connective, Left, Right, Formula) :-
    Both =.. [Connective, Left, Right],
    combined(Both, Formula).

%!  combined(+Formula, -Simpler) is det.
%   Simpler is Formula without a `true` or `false` directly under its main connective.
combined(Formula, Simpler) :-
    (   reduced(Formula, Reduced)
    ->  Simpler = Reduced
    ;   Simpler = Formula
    ).

reduced(not(true), false).
reduced(not(false), true).
reduced(and(true, F), F).
reduced(and(F, true), F).
reduced(and(false, _), false).
reduced(and(_, false), false).
reduced(or(false, F), F).
reduced(or(F, false), F).
reduced(or(true, _), true).
reduced(or(_, true), true).
reduced(iff(true, F), F).
reduced(iff(F, true), F).
reduced(iff(false, F), G) :- combined(not(F), G).
reduced(iff(F, false), G) :- combined(not(F), G).
