/** <module> The rules of inference
Resolution and factoring, and for equality paramodulation, resolution with `X = X`, and equality
factoring. An ordered search paramodulates only from greater sides to smaller ones, which is the
superposition calculus.

The given clause is copied once. Its partners are not: their bindings are undone on backtracking.
*/
:- module('$common_prover_inferences', [index_for_inference/3, inference/4]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/prover/index)).
:- use_module(library(reasoning/common/prover/ordering)).
:- use_module(library(reasoning/common/prover/strategies)).

site_fields(site(term, detail, others, part)).

%!  index_for_inference(+State, +Clause, -Sites) is det.
%   Sites are the places where Clause can take part in an inference. Each is `Index-site(Term,
%   Detail, OtherLiterals, Part)`, and is filed under Term.
index_for_inference(State, Clause, Sites) :-
    eligible_literals(State, Clause, Eligible),
    findall(Site, ( member(Literal, Eligible), site(State, Literal, Site) ), Sites),
    maplist(file_site(State, Clause), Sites).

file_site(State, Clause, Name-Site) :-
    field(Name, State, Index),
    arg(term of site, Site, Term),
    index_add(Index, Term, Site-Clause).

site(_, eligible(Literal, Others, Part), eligible-site(Literal, none, Others, Part)).
site(State, eligible(+(S = T), Others, Part), sides-site(Side, Replacement, Others, Part)) :-
    field(equality, State, true),
    large_side(State, S, T, Side, Replacement).
site(State, eligible(Literal, Others, Part),
     targets-site(Subterm, hole(Hole, Guard), [Changed|Others], Part)) :-
    field(equality, State, true),
    Literal =.. [Sign, Atom],
    (   Atom = (S = T)
    ->  large_side(State, S, T, Side, Opposite),
        subterm_with_hole(Side, Subterm, Hole, NewSide),
        NewAtom = (NewSide = Opposite),
        Guard = Side-Opposite
    ;   argument_with_hole(Atom, Subterm, Hole, NewAtom),
        Guard = none
    ),
    Changed =.. [Sign, NewAtom].

large_side(State, S, T, Side, Opposite) :-
    ( Side-Opposite = S-T ; Side-Opposite = T-S ),
    may_be_greater(State, Side, Opposite).

may_be_greater(State, S, T) :-
    (   field(strategy, State, ordered)
    ->  S \== T,
        field(order, State, Order),
        \+ greater(Order, T, S)
    ;   true
    ).

% Subterm is not a variable, and Context is Term with Hole in its place.
subterm_with_hole(Term, Subterm, Hole, Context) :-
    \+ is_variable(Term),
    (   Subterm = Term,
        Context = Hole
    ;   argument_with_hole(Term, Subterm, Hole, Context)
    ).

argument_with_hole(Term, Subterm, Hole, Context) :-
    compound(Term),
    compound_name_arguments(Term, Name, Arguments),
    select(Argument, Arguments, Changed, NewArguments),
    subterm_with_hole(Argument, Subterm, Hole, Changed),
    compound_name_arguments(Context, Name, NewArguments).

%!  inference(+State, +Given, +Sites, -Offspring) is nondet.
%   Offspring is `offspring(Literals, Derivation, Lineage)`. It shares variables with its parents,
%   so it must be copied before the next one is asked for.
inference(State, Given, Sites, offspring(Literals, Derivation, Lineage)) :-
    member(Shared, Sites),
    copy_term(Shared, Name-Site),
    arg(id of clause, Given, Id),
    (   meeting(Name, Site, State, Given, Partner, Literals, Derivation),
        offspring_lineage(State, Given, Partner, Lineage)
    ;   Name == eligible,
        Site = site(Literal, _, Others, Part),
        within(State, Literal, Others, Part, Literals, Rule),
        Derivation =.. [Rule, Id],
        inner_lineage(State, Given, Lineage)
    ).

% A clause that is derived from one input clause alone still counts as an input clause.
inner_lineage(State, Given, Lineage) :-
    (   clause_lineage(Given, lineage(Supported, input(Direction)))
    ->  Lineage = lineage(Supported, input(Direction))
    ;   offspring_lineage(State, Given, Given, Lineage)
    ).

meeting(eligible, site(Literal, _, Others, Part), State, Given, Partner, Literals,
        resolve(GivenId, PartnerId)) :-
    \+ is_equation(State, Literal),
    opposite(Literal, Opposite),
    partner(eligible, Opposite, Part, State, Given, site(_, _, More, _), Partner),
    append(Others, More, Literals),
    arg(id of clause, Given, GivenId),
    arg(id of clause, Partner, PartnerId).
meeting(sides, From, State, Given, Partner, Literals, Derivation) :-
    From = site(Side, _, _, Part),
    partner(targets, Side, Part, State, Given, Into, Partner),
    paramodulant(State, From, Given, Into, Partner, Literals, Derivation).
meeting(targets, Into, State, Given, Partner, Literals, Derivation) :-
    Into = site(Subterm, _, _, Part),
    partner(sides, Subterm, Part, State, Given, From, Partner),
    \+ same_term(Given, Partner),
    paramodulant(State, From, Partner, Into, Given, Literals, Derivation).

is_equation(State, Literal) :-
    arg(atom of literal, Literal, _ = _),
    field(equality, State, true).

partner(Name, Term, Part, State, Given, Site, Partner) :-
    field(Name, State, Index),
    index_item(Index, unifiable, Term, Site-Partner),
    Site = site(Found, _, _, PartnerPart),
    may_meet(State, Given, Part, Partner, PartnerPart),
    unify_with_occurs_check(Term, Found).

paramodulant(State, site(Side, Replacement, FromOthers, _), From,
             site(_, hole(Replacement, Guard), IntoLiterals, _), Into,
             Literals, paramodulate(FromId, IntoId)) :-
    may_be_greater(State, Side, Replacement),
    (   Guard = Changed-Opposite
    ->  may_be_greater(State, Changed, Opposite)
    ;   true
    ),
    append(IntoLiterals, FromOthers, Literals),
    arg(id of clause, From, FromId),
    arg(id of clause, Into, IntoId).

within(State, Literal, Others, Part, Others, factor) :-
    field(factoring, State, true),
    Part \== selected,
    member(Other, Others),
    unify_with_occurs_check(Literal, Other).
within(State, -(S = T), Others, _, Others, reflexivity) :-
    field(equality, State, true),
    unify_with_occurs_check(S, T).
within(State, +(S = T), Others, _, [-(Opposite = Rest)|Others], equality_factor) :-
    field(equality, State, true),
    field(factoring, State, true),
    member(+(U = V), Others),
    member(Side-Opposite, [S-T, T-S]),
    member(Same-Rest, [U-V, V-U]),
    unify_with_occurs_check(Side, Same),
    may_be_greater(State, Side, Opposite).
