/** <module> Rewriting with unit equations
An ordered search replaces a term by a smaller one that a unit equation makes equal to it. An
equation such as commutativity, whose sides cannot be ordered, is used on those instances that can.
*/
:- module('$common_prover_rewriting',
          [is_rewriting/1, index_for_rewriting/2, rewritten/3, rewritable_clause/3]).
:- use_module(library(reasoning/common/logic/clauses), [literal_fields/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/prover/index)).
:- use_module(library(reasoning/common/prover/ordering)).

rule_fields(rule(left, right, oriented)).

%!  is_rewriting(+State) is semidet.
is_rewriting(State) :-
    field(equality, State, true),
    field(strategy, State, ordered).

%!  index_for_rewriting(+State, +Clause) is det.
index_for_rewriting(State, Clause) :-
    (   is_rewriting(State)
    ->  findall(Rule, rule(State, Clause, Rule), Rules),
        field(rules, State, RuleIndex),
        maplist(file_rule(RuleIndex, Clause), Rules),
        arg(frozen of clause, Clause, Frozen),
        foldl(literal_subterms, Frozen, Found, []),
        sort(Found, Subterms),
        field(subterms, State, TermIndex),
        maplist(file_subterm(TermIndex, Clause), Subterms)
    ;   true
    ).

rule(State, clause(_, _, [+(S = T)], _, _, _), rule(Left, Right, Oriented)) :-
    member(Left-Right, [S-T, T-S]),
    nonvar(Left),
    term_variables(Left, Variables),
    term_variables(Left-Right, Same),
    Variables == Same,
    field(order, State, Order),
    \+ greater(Order, Right, Left),
    ( greater(Order, Left, Right) -> Oriented = true ; Oriented = false ).

file_rule(Index, Clause, Rule) :-
    arg(left of rule, Rule, Left),
    index_add(Index, Left, Rule-Clause).

file_subterm(Index, Clause, Term) :-
    index_add(Index, Term, Term-Clause).

literal_subterms(Literal) -->
    { arg(atom of literal, Literal, Atom), Atom =.. [_|Arguments] },
    foldl(subterms, Arguments).

subterms(Term) -->
    (   { is_variable(Term) }
    ->  []
    ;   [Term],
        { Term =.. [_|Arguments] },
        foldl(subterms, Arguments)
    ).

%!  rewritable_clause(+State, +Given, -Clause) is nondet.
%   Clause has a term that Given matches.
rewritable_clause(State, Given, Clause) :-
    is_rewriting(State),
    rule(State, Given, rule(Left, Right, Oriented)),
    field(subterms, State, Index),
    index_item(Index, specific, Left, Left-Clause),
    field(order, State, Order),
    ( Oriented == true -> true ; greater(Order, Left, Right) ).

%!  rewritten(+State, +Step0, -Step) is det.
rewritten(State, Step0, Step) :-
    (   is_rewriting(State),
        Step0 = step(Literals, _),
        field(rules, State, Index),
        field(order, State, Order),
        normal_clause(Literals, Index-Order, Normal, Used, End),
        End = [],
        Used \== []
    ->  sort(Normal, Sorted),
        Step = step(Sorted, rewrite(Step0, Used))
    ;   Step = Step0
    ).

normal_clause([+(S = T)], Rules, [+(S1 = T1)]) -->
    !,
    normal_term(S, Rules, beside(T), S1),
    normal_term(T, Rules, beside(S1), T1).
normal_clause(Literals, Rules, Normal) -->
    foldl(normal_literal(Rules), Literals, Normal).

normal_literal(Rules, Literal, Normal) -->
    { Literal =.. [Sign, Atom] },
    normal_arguments(Atom, Rules, NewAtom),
    { Normal =.. [Sign, NewAtom] }.

% The list is of the Ids of the equations used. Position is inside, or beside(OtherSide) for a whole
% side of a unit equation.
normal_term(Term, Rules, Position, Normal, Used0, Used) :-
    (   Term = '$VAR'(_)
    ->  Normal = Term,
        Used0 = Used
    ;   normal_arguments(Term, Rules, Inner, Used0, Used1),
        (   reduct(Inner, Rules, Position, Smaller, Id)
        ->  Used1 = [Id|Used2],
            normal_term(Smaller, Rules, Position, Normal, Used2, Used)
        ;   Normal = Inner,
            Used1 = Used
        )
    ).

% A term that does not change is shared, not rebuilt.
normal_arguments(Term, Rules, Normal, Used0, Used) :-
    Term =.. [Name|Arguments],
    normal_terms(Arguments, Rules, NewArguments, Used0, Used),
    (   var(Used0)
    ->  Normal = Term
    ;   Normal =.. [Name|NewArguments]
    ).

normal_terms([], _, []) --> [].
normal_terms([Term|Terms], Rules, [Normal|Normals]) -->
    normal_term(Term, Rules, inside, Normal),
    normal_terms(Terms, Rules, Normals).

reduct(Term, Index-Order, Position, Smaller, Id) :-
    index_item(Index, general, Term, rule(Left, Right, Oriented)-Clause),
    is_live(Clause),
    \+ Left \= Term,
    copy_term(Left-Right, Term-Smaller),
    ( Oriented == true -> true ; greater(Order, Term, Smaller) ),
    makes_redundant(Position, Left, Term, Smaller, Order),
    arg(id of clause, Clause, Id).

% Of two equations with the same side, only the one with the greater other side may be replaced.
makes_redundant(inside, _, _, _, _).
makes_redundant(beside(Other), Left, Term, Smaller, Order) :-
    (   thawed(Term, Thawed),
        Thawed =@= Left
    ->  ( Other == Smaller -> true ; greater(Order, Other, Smaller) )
    ;   true
    ).
