/** <module> Clausal form
The one converter of the logical libraries. A clause is a list of literals `+Atom` and `-Atom`.

Distributing `or` over `and` can multiply a formula's size at every level, so a subformula that
would do so is first given a name, with a definition in only the directions that are needed. The
style `textbook` does that late and gives a Skolem function every universal variable in scope. The
style `compact` does it early, and moves quantifiers inwards to keep Skolem terms small.
*/
:- module('$common_logic_clauses',
          [ symbol_supply/2, reserved_supply/1, new_symbol/3, is_reserved_symbol/1,
            is_skolem_term/2, is_new_symbol/2, sentence_clauses/4, with_definitions/4,
            negation_normal_form/2, literal_term/2, opposite/2, literal_fields/1
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/parsing)).

supply_fields(supply(count, taken)).

% A literal is `+Atom` or `-Atom`.
literal_fields(sign(atom)).

%!  symbol_supply(+Term, -Supply) is det.
%   Supply gives out names such as `sk1` and `def2`, passing over those that occur in Term.
symbol_supply(Term, supply(0, Taken)) :-
    findall(Name-taken,
            ( sub_term(Part, Term), callable(Part), functor(Part, Name, _), is_like_new(Name) ),
            Found),
    sort(Found, Pairs),
    ord_list_to_assoc(Pairs, Taken).

is_like_new(Name) :-
    ( sub_atom(Name, 0, _, _, sk) ; sub_atom(Name, 0, _, _, def) ),
    !.

%!  reserved_supply(-Supply) is det.
%!  is_reserved_symbol(@Term) is semidet.
%   Supply gives out symbols that no user writes, for formulas that are not all known in advance.
reserved_supply(Supply) :-
    duplicate_term(supply(0, reserved), Supply).

is_reserved_symbol(Term) :-
    atom(Term),
    sub_atom(Term, 0, _, _, '$def').

%!  new_symbol(+Supply, +Prefix, -Name) is det.
new_symbol(Supply, Prefix, Name) :-
    Supply = supply(Count, Taken),
    Number is Count + 1,
    nb_setarg(count of supply, Supply, Number),
    atom_concat(Prefix, Number, Candidate),
    (   Taken == reserved
    ->  atom_concat($, Candidate, Name)
    ;   get_assoc(Candidate, Taken, _)
    ->  new_symbol(Supply, Prefix, Name)
    ;   Name = Candidate
    ).

%!  is_skolem_term(+Supply, @Term) is semidet.
is_skolem_term(supply(_, Taken), Term) :-
    callable(Term),
    functor(Term, Name, _),
    sub_atom(Name, 0, _, _, sk),
    \+ get_assoc(Name, Taken, _).

%!  is_new_symbol(+Supply, +Term) is semidet.
%   Term is a Skolem term, or an atom that names a subformula.
is_new_symbol(supply(_, Taken), Term) :-
    callable(Term),
    functor(Term, Name, _),
    is_like_new(Name),
    \+ get_assoc(Name, Taken, _).

%!  with_definitions(+Style, +Supply, +Sentence, -Formulas) is det.
%   Formulas are Sentence, with names for the subformulas that would multiply, and their
%   definitions.
with_definitions(Style, Supply, Sentence, [Main|Definitions]) :-
    phrase(named(Sentence, 1, Style-Supply, Main, _), Definitions).

%!  negation_normal_form(+Formula, -Normal) is det.
%   Normal has only `and`, `or`, quantifiers, and `atom(Literal)`.
negation_normal_form(Formula, Normal) :-
    negation_normal(Formula, 1, textbook, Normal).

%!  sentence_clauses(+Style, +Supply, +Sentence, -Clauses) is det.
%   Clauses are satisfiable exactly if the closed formula Sentence is. They share no variables.
sentence_clauses(Style, Supply, Sentence, Clauses) :-
    findall(Clause,
            ( with_definitions(Style, Supply, Sentence, Formulas),
              member(Formula, Formulas),
              copy_term(Formula, Own),
              negation_normal(Own, 1, Style, Normal),
              skolemised(Normal, [], Style-Supply, Matrix),
              matrix_clause(Matrix, Literals, []),
              list_to_set(Literals, Clause)
            ),
            Clauses).

% named(+Formula, +Polarity, +Naming, -Named, -Sizes)// gives the definitions. Polarity is 1, -1, or
% 0 for both. Sizes is P-N: the numbers of clauses in Named and in its negation.
named(true, _, _, true, 0-1) --> [].
named(false, _, _, false, 1-0) --> [].
named(atom(Atom), _, _, atom(Atom), 1-1) --> [].
named(not(F), Polarity, Naming, not(G), N-P) -->
    { Opposite is -Polarity },
    named(F, Opposite, Naming, G, P-N).
named(all(V, F), Polarity, Naming, all(V, G), Sizes) --> named(F, Polarity, Naming, G, Sizes).
named(exists(V, F), Polarity, Naming, exists(V, G), Sizes) --> named(F, Polarity, Naming, G, Sizes).
named(and(F, G), Polarity, Naming, and(F1, G1), Sizes) -->
    named_pair(and, F-G, Polarity, Polarity, Naming, F1-G1, Sizes).
named(or(F, G), Polarity, Naming, or(F1, G1), Sizes) -->
    named_pair(or, F-G, Polarity, Polarity, Naming, F1-G1, Sizes).
named(iff(F, G), Polarity, Naming, iff(F1, G1), Sizes) -->
    named_pair(iff, F-G, Polarity, 0, Naming, F1-G1, Sizes).

named_pair(Connective, F-G, Polarity, Inner, Naming, F2-G2, Sizes) -->
    named(F, Inner, Naming, F1, Left),
    named(G, Inner, Naming, G1, Right),
    (   { multiplies(Connective, Polarity, Left, Right, Naming) }
    ->  definition(F1, Left, Inner, Naming, F2),
        definition(G1, Right, Inner, Naming, G2),
        { sizes(Connective, 1-1, 1-1, Sizes) }
    ;   { F2-G2 = F1-G1, sizes(Connective, Left, Right, Exact), capped(Exact, Sizes) }
    ).

sizes(and, P1-N1, P2-N2, P-N) :- P is P1 + P2, N is N1 * N2.
sizes(or, P1-N1, P2-N2, P-N) :- P is P1 * P2, N is N1 + N2.
sizes(iff, P1-N1, P2-N2, P-N) :- P is N1 * P2 + P1 * N2, N is P1 * P2 + N1 * N2.

% The size for a polarity that is not needed could grow without end.
capped(P0-N0, P-N) :-
    P is min(P0, 1000000),
    N is min(N0, 1000000).

multiplies(Connective, Polarity, P1-N1, P2-N2, Style-_) :-
    size_limit(Style, Limit),
    (   Connective == iff
    ->  (P1 + N1) * (P2 + N2) > 2 * Limit
    ;   Connective == or
    ->  Polarity >= 0, P1 > 1, P2 > 1, P1 * P2 > Limit
    ;   Polarity =< 0, N1 > 1, N2 > 1, N1 * N2 > Limit
    ).

size_limit(textbook, 64).
size_limit(compact, 8).

definition(Formula, 1-1, _, _, Formula) --> !.
definition(Formula, _, Polarity, _-Supply, atom(Atom)) -->
    { free_variables_of(Formula, Free),
      new_symbol(Supply, def, Name),
      Atom =.. [Name|Free],
      defining(Polarity, atom(Atom), Formula, Definition),
      quantified(Free, all, Definition, Closed)
    },
    [Closed].

defining(1, Name, Formula, or(not(Name), Formula)).
defining(-1, Name, Formula, or(Name, not(Formula))).
defining(0, Name, Formula, iff(Name, Formula)).

% negation_normal(+Formula, +Sign, +Style, -Normal): Normal has literals, and, or and quantifiers.
negation_normal(true, Sign, _, Normal) :- by_sign(Sign, true, false, Normal).
negation_normal(false, Sign, _, Normal) :- by_sign(Sign, false, true, Normal).
negation_normal(atom(A), Sign, _, atom(Literal)) :- by_sign(Sign, +A, -A, Literal).
negation_normal(not(F), Sign, Style, Normal) :-
    Opposite is -Sign,
    negation_normal(F, Opposite, Style, Normal).
negation_normal(and(F, G), Sign, Style, Normal) :-
    by_sign(Sign, and(F1, G1), or(F1, G1), Both),
    negation_normal(F, Sign, Style, F1),
    negation_normal(G, Sign, Style, G1),
    combined(Both, Normal).
negation_normal(or(F, G), Sign, Style, Normal) :-
    negation_normal(not(and(not(F), not(G))), Sign, Style, Normal).
negation_normal(iff(F, G), Sign, Style, Normal) :-
    by_sign(Sign, G, not(G), H),
    rebound(F, F1),
    rebound(H, H1),
    negation_normal(and(or(not(F), H), or(F1, not(H1))), 1, Style, Normal).
negation_normal(all(V, F), Sign, Style, Normal) :-
    by_sign(Sign, all, exists, Quantifier),
    negation_normal(F, Sign, Style, Body),
    scoped(Style, Quantifier, V, Body, Normal).
negation_normal(exists(V, F), Sign, Style, Normal) :-
    negation_normal(not(all(V, not(F))), Sign, Style, Normal).

by_sign(1, Positive, _, Positive).
by_sign(-1, _, Negative, Negative).

% A copy with new bound variables and the same free ones.
rebound(Formula, Copy) :-
    free_variables_of(Formula, Free),
    copy_term(Free-Formula, Free-Copy).

scoped(textbook, Quantifier, V, Body, Formula) :-
    Formula =.. [Quantifier, V, Body].
scoped(compact, Quantifier, V, Body, Formula) :-
    (   free_of_var(V, Body)
    ->  Formula = Body
    ;   Body =.. [Connective, F, G],
        (   memberchk(Quantifier-Connective, [all-and, exists-or])
        ->  true
        ;   memberchk(Connective, [and, or]),
            ( free_of_var(V, F) ; free_of_var(V, G) )
        )
    ->  rebound(all(V, G), all(W, H)),
        scoped(compact, Quantifier, V, F, F1),
        scoped(compact, Quantifier, W, H, G1),
        Formula =.. [Connective, F1, G1]
    ;   Formula =.. [Quantifier, V, Body]
    ).

skolemised(true, _, _, true).
skolemised(false, _, _, false).
skolemised(atom(Literal), _, _, atom(Literal)).
skolemised(and(F, G), Scope, Naming, and(F1, G1)) :-
    skolemised(F, Scope, Naming, F1),
    skolemised(G, Scope, Naming, G1).
skolemised(or(F, G), Scope, Naming, or(F1, G1)) :-
    skolemised(F, Scope, Naming, F1),
    skolemised(G, Scope, Naming, G1).
skolemised(all(V, F), Scope, Naming, Matrix) :-
    skolemised(F, [V|Scope], Naming, Matrix).
skolemised(exists(V, F), Scope, Style-Supply, Matrix) :-
    reverse(Scope, Universals),
    (   Style == textbook
    ->  Arguments = Universals
    ;   include(occurs_in(F), Universals, Arguments)
    ),
    new_symbol(Supply, sk, Name),
    V =.. [Name|Arguments],
    skolemised(F, Scope, Style-Supply, Matrix).

occurs_in(Term, Variable) :-
    contains_var(Variable, Term).

% Each answer is one clause.
matrix_clause(false) --> [].
matrix_clause(atom(Literal)) --> [Literal].
matrix_clause(and(F, G)) --> ( matrix_clause(F) ; matrix_clause(G) ).
matrix_clause(or(F, G)) --> matrix_clause(F), matrix_clause(G).

%!  literal_term(+Literal, -Term) is det.
%   Term is Literal as a user writes it.
literal_term(+Atom, Atom).
literal_term(-Atom, not(Atom)).

%!  opposite(+Literal, -Opposite) is det.
opposite(+Atom, -Atom).
opposite(-Atom, +Atom).
