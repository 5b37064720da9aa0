/** <module> Preferred extensions of an inheritance network
A credulous extension takes one side at each node that edges of both signs reach. A side loses if it
has an inadmissible edge and the other has none. If both have one, each would be preferred to the
other, and then a side loses only if it has no admissible edge and the other does.

These conditions are formulas, whose models are the preferred extensions. There can be exponentially
many, so questions about all of them go to the satisfiability solver.
*/
:- module('$inheritance_extensions', [preferred_conclusions/4, each_extension/3]).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).

encoded(Start, Judged, Solver, Sides) :-
    foldl(node_formulas(Start), Judged, Formulas, []),
    new_theory([atom(is_a(Start, Start))|Formulas], Theory, Solver),
    maplist(node_sides(Theory, Start), Judged, Sides).

node_sides(Theory, Start, Node-_, [is_a(Start, Node)-Yes, is_not_a(Start, Node)-No]) :-
    literal_number(Theory, +is_a(Start, Node), Yes),
    literal_number(Theory, +is_not_a(Start, Node), No).

node_formulas(Start, Node-Edges) -->
    { side(Start, Edges, is_a, For),
      side(Start, Edges, is_not_a, Against),
      Yes = atom(is_a(Start, Node)),
      No = atom(is_not_a(Start, Node))
    },
    [or(not(Yes), not(No))],
    side_formulas(Yes, For, No, Against),
    side_formulas(No, Against, Yes, For).

% Good and Bad say that an admissible, or an inadmissible, edge of the side is in play.
side(Start, Edges, Sign, side(Good, Bad)) :-
    in_play(Start, Edges, Sign, true, Good),
    in_play(Start, Edges, Sign, false, Bad).

in_play(Start, Edges, Sign, Admissible, Formula) :-
    findall(atom(is_a(Start, From)),
            ( member(judged(Edge, Admissible, _), Edges), Edge =.. [Sign, From, _] ),
            Sources),
    disjunction(Sources, Formula).

side_formulas(Taken, side(Good, Bad), OtherTaken, side(OtherGood, OtherBad)) -->
    { Loses = and(Bad, and(OtherGood, or(not(OtherBad), not(Good)))) },
    [ or(not(Taken), and(or(Good, Bad), not(Loses))),
      or(not(or(Good, Bad)), or(Taken, OtherTaken))
    ].

%!  preferred_conclusions(+Reasoning, +Start, +Judged, -Conclusions) is det.
preferred_conclusions(Reasoning, Start, Judged, Conclusions) :-
    encoded(Start, Judged, Solver, Sides),
    ( Reasoning == credulous -> Test = is_possible ; Test = is_entailed ),
    findall(Conclusion,
            ( member(Both, Sides), member(Conclusion-Literal, Both), call(Test, Solver, Literal) ),
            Found),
    (   Reasoning == skeptical
    ->  list_to_assoc(Judged, Incoming),
        list_to_assoc([Start-sure], Sure),
        by_one_path(Found, Incoming, Sure, Conclusions)
    ;   Conclusions = Found
    ).

% A path is in every extension if every extension supports each conclusion along it.
by_one_path([], _, _, []).
by_one_path([Conclusion|Others], Incoming, Sure0, Conclusions) :-
    Conclusion =.. [Sign, _, Node],
    get_assoc(Node, Incoming, Edges),
    (   member(judged(Edge, _, _), Edges),
        Edge =.. [Sign, From, _],
        get_assoc(From, Sure0, _)
    ->  Conclusions = [Conclusion|Later],
        ( Sign == is_a -> put_assoc(Node, Sure0, sure, Sure) ; Sure = Sure0 )
    ;   Conclusions-Sure = Later-Sure0
    ),
    by_one_path(Others, Incoming, Sure, Later).

%!  each_extension(+Start, +Judged, -Conclusions) is nondet.
each_extension(Start, Judged, Conclusions) :-
    encoded(Start, Judged, Solver, Sides),
    foldl(take_side(Solver), Sides, Found, []),
    Conclusions = Found.

% What came before settles whether any edge reaches the node.
take_side(Solver, Both, Conclusions, Later) :-
    include(is_open(Solver), Both, Open),
    (   Open == []
    ->  Conclusions = Later
    ;   member(Conclusion-Literal, Open),
        assume(Solver, Literal),
        Conclusions = [Conclusion|Later]
    ).

is_open(Solver, _-Literal) :-
    is_possible(Solver, Literal).
