/** <module> Strategies of resolution
A strategy says which literals of a clause may be resolved upon, and gives each a part: two literals
meet only if at least one of them `leads`, while the other may just `follow`.
*/
:- module('$common_prover_strategies',
          [eligible_literals/3, may_meet/5, offspring_lineage/4, is_complete/3, heaviest/2]).
:- use_module(library(reasoning/common/logic/clauses), [literal_fields/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/prover/ordering)).
:- use_module(library(reasoning/common/prover/evaluation)).

%!  eligible_literals(+State, +Clause, -Eligible) is det.
%   Eligible has `eligible(Literal, OtherLiterals, Part)`. Part is `selected` for the negative
%   literal to which an ordered search has restricted the clause.
eligible_literals(State, clause(_, _, Literals, _, Lineage, _), Eligible) :-
    exclude(is_answer_literal, Literals, Proper),
    field(strategy, State, Strategy),
    (   Lineage = lineage(_, input(Direction)),
        Direction \== both
    ->  include(faces(Direction), Proper, Allowed),
        parts(Strategy, Allowed, Lineage, Parts)
    ;   Strategy == ordered
    ->  leading_literals(State, Proper, Leading),
        ordered_parts(State, Leading, Parts)
    ;   parts(Strategy, Proper, Lineage, Parts)
    ),
    maplist(with_others(Literals), Parts, Eligible).

faces(forward, -_).
faces(backward, +_).

with_others(Literals, Literal-Part, eligible(Literal, Others, Part)) :-
    exclude(==(Literal), Literals, Others).

parts(Strategy, Literals, Lineage, Parts) :-
    leaders(Strategy, Literals, Lineage, Leaders),
    maplist(part(Leaders), Literals, Parts).

part(Leaders, Literal, Literal-Part) :-
    (   member(Leader, Leaders),
        Leader == Literal
    ->  Part = leads
    ;   Part = follows
    ).

leaders(ordered, Literals, _, Literals).
leaders(unrestricted, Literals, _, Literals).
leaders(set_of_support, Literals, lineage(Supported, _), Leaders) :-
    ( Supported == true -> Leaders = Literals ; Leaders = [] ).
leaders(input, Literals, lineage(_, Descent), Leaders) :-
    ( Descent = input(_) -> Leaders = Literals ; Leaders = [] ).
leaders(linear, Literals, Lineage, Leaders) :-
    leaders(input, Literals, Lineage, Leaders).
leaders(semantic(True, Ranking), Literals, _, Leaders) :-
    (   maplist(can_be_false(True), Literals)
    ->  highest(Ranking, Literals, Leaders)
    ;   Leaders = []
    ).

can_be_false(True, Literal) :-
    (   Literal = +Atom
    ->  \+ ( member(Pattern, True), subsumes_term(Pattern, Atom) )
    ;   Literal = -Atom,
        \+ \+ memberchk(Atom, True)
    ).

highest([], Literals, Literals).
highest([Name|Lower], Literals, Highest) :-
    (   include(has_predicate(Name), Literals, [First|Others])
    ->  Highest = [First|Others]
    ;   highest(Lower, Literals, Highest)
    ).

has_predicate(Name, Literal) :-
    arg(atom of literal, Literal, Atom),
    functor(Atom, Name, _).

% Either one negative literal is selected, or all maximal literals are positive and eligible. The
% heuristic says whether to select whenever possible or only among the maximal literals.
ordered_parts(State, Literals, Parts) :-
    field(heuristic, State, heuristic(Selection, _, _, _)),
    (   Selection == eager,
        selected(Literals, Literal)
    ->  Parts = [Literal-selected]
    ;   field(order, State, Order),
        exclude(is_dominated(Order, Literals), Literals, Maximal),
        (   selected(Maximal, Literal)
        ->  Parts = [Literal-selected]
        ;   parts(ordered, Maximal, _, Parts)
        )
    ).

is_dominated(Order, Literals, Literal) :-
    member(Other, Literals),
    Other \== Literal,
    literal_greater(Order, Other, Literal),
    !.

selected(Literals, Literal) :-
    include(faces(forward), Literals, Negative),
    (   member(Literal, Negative),
        Literal = -(S = T),
        var(S),
        var(T)
    ->  true
    ;   heaviest(Negative, Literal)
    ).

%!  heaviest(+Literals, -Literal) is semidet.
heaviest([First|Others], Literal) :-
    map_list_to_pairs(lightness, [First|Others], Pairs),
    keysort(Pairs, [_-Literal|_]).

lightness(Literal, Lightness) :-
    term_weight(Literal, 2, 0, Weight),
    Lightness is -Weight.

%!  may_meet(+State, +Given, +GivenPart, +Partner, +PartnerPart) is semidet.
may_meet(State, Given, GivenPart, Partner, PartnerPart) :-
    is_live(Partner),
    (   ( GivenPart \== follows ; PartnerPart \== follows )
    ->  true
    ;   field(strategy, State, linear),
        clause_lineage(Given, lineage(_, derived(Ancestors))),
        arg(id of clause, Partner, Id),
        ( memberchk(Id, Ancestors) -> true ; arg(id of clause, Given, Id) )
    ).

%!  offspring_lineage(+State, +Given, +Partner, -Lineage) is det.
%   Only a linear search keeps track of ancestors.
offspring_lineage(State, Given, Partner, lineage(Supported, derived(Ancestors))) :-
    clause_lineage(Given, lineage(GivenSupported, _)),
    ( GivenSupported == true -> Supported = true ; clause_lineage(Partner, lineage(Supported, _)) ),
    (   field(strategy, State, linear),
        member(clause(Id, _, _, _, lineage(_, derived(Earlier)), _), [Given, Partner])
    ->  Ancestors = [Id|Earlier]
    ;   Ancestors = []
    ).

%!  is_complete(+State, +Inputs, +Answering) is semidet.
%   If the search runs dry on Inputs, a list of `input(Literals, Derivation, Lineage)`, they have a
%   model.
is_complete(State, Inputs, Answering) :-
    forall(member(input(_, _, lineage(_, input(Direction))), Inputs), Direction == both),
    field(strategy, State, Strategy),
    findall(Proper,
            ( member(input(Literals, _, _), Inputs), exclude(is_answer_literal, Literals, Proper) ),
            Clauses),
    (   field(equality, State, false)
    ->  true
    ;   Strategy == ordered
    ),
    (   ( field(factoring, State, true) ; ground(Clauses) ; maplist(is_horn, Clauses) )
    ->  suits(Strategy, Inputs, Clauses, Answering)
    ).

suits(ordered, _, _, _).
suits(unrestricted, _, _, _).
suits(semantic(_, _), _, _, _).
suits(input, _, Clauses, _) :-
    maplist(is_horn, Clauses).
suits(linear, _, Clauses, false) :-
    ground(Clauses).
suits(set_of_support, Inputs, _, _) :-
    member(Sign, [+_, -_]),
    forall(member(input(Literals, _, lineage(false, _)), Inputs), memberchk(Sign, Literals)),
    !.

is_horn(Clause) :-
    \+ ( select(+_, Clause, Others), memberchk(+_, Others) ).
