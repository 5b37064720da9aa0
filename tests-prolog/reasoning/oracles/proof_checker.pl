/** <module> An independent proof checker
Reads a proof as the prover prints it. Each clause must be subsumed by something that its rule can
make of its parents, which the checker finds by trying every way. It shares no code with the prover.
*/
:- module(proof_checker, [accepts_proof/2, among/2]).
:- op(900, fy, not).
:- meta_predicate accepts_proof(+, 1).

%!  accepts_proof(+Text, :IsGiven) is semidet.
%   Text derives a clause with nothing but answer literals from clauses for which IsGiven holds.
accepts_proof(Text, IsGiven) :-
    split_string(Text, "\n", "", Lines),
    exclude(==(""), Lines, Steps),
    foldl(accepts_step(IsGiven), Steps, [], [_-Last|_]),
    forall(member(Literal, Last), Literal = answer(_)).

%!  among(+Clauses, +Clause) is semidet.
among(Clauses, Clause) :-
    member(Given, Clauses),
    covers(Given, Clause),
    !.

accepts_step(IsGiven, Line, Earlier, [Number-Clause|Earlier]) :-
    once(sub_string(Line, Digits, _, _, ". ")),
    sub_string(Line, 0, Digits, _, NumberText),
    number_string(Number, NumberText),
    Start is Digits + 2,
    sub_string(Line, Start, _, 0, Rest),
    atomic_list_concat([ClauseText, RuleText], '  by ', Rest),
    term_string(Clause, ClauseText, [module(proof_checker)]),
    term_string(Rule, RuleText),
    \+ \+ justified(Rule, Earlier, IsGiven, Clause).

justified(axiom(_), _, IsGiven, Clause) :- call(IsGiven, Clause).
justified(negated_query, _, IsGiven, Clause) :- call(IsGiven, Clause).
justified(equality_axiom, _, _, Clause) :- equality_law(Law), covers(Law, Clause).
justified(equality_axiom, _, _, Clause) :- is_substitution(Clause).
justified(Rule, Earlier, _, Clause) :- derived(Rule, Earlier, Derived), covers(Derived, Clause).

equality_law([X = X]).
equality_law([not X = Y, Y = X]).
equality_law([not X = Y, not Y = Z, X = Z]).

is_substitution(Clause) :-
    numbervars(Clause, 0, _),
    select(not X = Y, Clause, Others),
    ( Others = [Before = After] ; permutation(Others, [not Before, After]) ),
    replaced(Before, X, Y, After).

parent(Number, Earlier, Clause) :-
    memberchk(Number-Stored, Earlier),
    copy_term(Stored, Clause).

derived(instance(I), Earlier, Clause) :-
    parent(I, Earlier, Clause).
derived(resolve(I, J), Earlier, Resolvent) :-
    member(P-N, [I-J, J-I]),
    parent(P, Earlier, Positive),
    parent(N, Earlier, Negative),
    select(not Atom, Negative, NegativeRest),
    select(Literal, Positive, PositiveRest),
    same_literal(Literal, Atom),
    append(PositiveRest, NegativeRest, Resolvent).
derived(factor(I), Earlier, Factor) :-
    parent(I, Earlier, Clause),
    select(Literal, Clause, Factor),
    member(Other, Factor),
    same_literal(Literal, Other).
derived(reflexivity(I), Earlier, Rest) :-
    parent(I, Earlier, Clause),
    select(not S = T, Clause, Rest),
    unify_with_occurs_check(S, T).
derived(equality_factor(I), Earlier, [not T = V|Rest]) :-
    parent(I, Earlier, Clause),
    select(First, Clause, Rest),
    member(Second, Rest),
    sides(First, S, T),
    sides(Second, U, V),
    unify_with_occurs_check(S, U).
derived(paramodulate(I, J), Earlier, Paramodulant) :-
    parent(I, Earlier, From),
    parent(J, Earlier, Into),
    select(Equation, From, FromRest),
    sides(Equation, S, T),
    changed_clause(Into, S, T, Changed),
    append(Changed, FromRest, Paramodulant).
derived(rewrite(I, Equations), Earlier, Rewritten) :-
    parent(I, Earlier, Clause),
    numbervars(Clause, 0, _),
    foldl(rewrite_step(Earlier), Equations, Clause, Frozen),
    varnumbers(Frozen, Rewritten).

rewrite_step(Earlier, Number, Clause, Changed) :-
    parent(Number, Earlier, [Equation]),
    sides(Equation, S, T),
    changed_clause(Clause, S, T, Changed),
    ground(Changed).

changed_clause(Clause, S, T, Changed) :-
    select(Literal, Clause, New, Changed),
    ( Literal = (not Atom) -> New = (not NewAtom) ; Atom-New = Literal-NewAtom ),
    replaced(Atom, S, T, NewAtom).

% One term below the top of Term unifies with S, and has become T.
replaced(Term, S, T, New) :-
    compound(Term),
    Term \= '$VAR'(_),
    Term =.. [Name|Arguments],
    select(Argument, Arguments, NewArgument, NewArguments),
    (   replaced(Argument, S, T, NewArgument)
    ;   unify_with_occurs_check(Argument, S),
        NewArgument = T
    ),
    New =.. [Name|NewArguments].

sides(A = B, A, B).
sides(A = B, B, A).

same_literal(Literal, Other) :-
    (   Form = Literal
    ;   Literal = (A = B), Form = (B = A)
    ;   Literal = (not A = B), Form = (not B = A)
    ),
    unify_with_occurs_check(Form, Other).

covers(General, Specific) :-
    \+ \+ ( copy_term(General, Copy),
            numbervars(Specific, 0, _),
            maplist(occurs_in(Specific), Copy)
          ).

occurs_in(Clause, Literal) :-
    member(Other, Clause),
    same_literal(Literal, Other).
