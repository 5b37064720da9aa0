/** <module> Admissible and redundant edges
Judges each edge as seen from a start node. Whether an edge is admissible or redundant depends only
on edges that end no later than it does, so one pass in topological order is enough.
*/
:- module('$inheritance_admissibility', [judged_edges/3, edge_fields/1]).
:- use_module(library(reasoning/common/fields)).

% Both kinds of edge have these fields.
edge_fields(edge(from, to)).

%!  judged_edges(+Start, +View, -Judged) is det.
%   View has `Node-IncomingEdges` in topological order. In Judged, each edge has become
%   `judged(Edge, Admissible, Redundant)`.
judged_edges(Start, View, Judged) :-
    empty_assoc(None),
    foldl(judged_node(Start), View, Judged, None, _).

% Known gives an earlier node its `node(Judged, IsReached)`. It is reached if a positive path of
% admissible edges, none of them redundant, leads to it.
judged_node(Start, Node-Edges, Node-Judged, Known0, Known) :-
    maplist(admissibility(Start, Known0, Edges), Edges, Judged),
    maplist(redundancy(Known0, Judged), Judged),
    ( memberchk(judged(is_a(_, _), true, false), Judged) -> Reached = true ; Reached = false ),
    put_assoc(Node, Known0, node(Judged, Reached), Known).

admissibility(Start, Known, Edges, Edge, judged(Edge, Admissible, _)) :-
    arg(from of edge, Edge, From),
    findall(Other, ( member(Rival, Edges), opposed(Edge, Rival), arg(from of edge, Rival, Other) ),
            Rivals),
    sort(Rivals, Preemptors),
    (   (   From == Start
        ;   get_assoc(From, Known, node(_, true)),
            ( Preemptors == [] ; leads_back([From], unpreempted(Known, Preemptors), Start) )
        )
    ->  Admissible = true
    ;   Admissible = false
    ).

opposed(is_a(_, _), is_not_a(_, _)).
opposed(is_not_a(_, _), is_a(_, _)).

unpreempted(Known, Preemptors, Node, Before) :-
    get_assoc(Node, Known, node(Edges, _)),
    member(judged(is_a(Before, _), true, false), Edges),
    \+ ord_memberchk(Before, Preemptors).

redundancy(Known, Judged, judged(Edge, _, Redundant)) :-
    Edge =.. [Sign, From, _],
    findall(Last,
            ( member(judged(Other, _, _), Judged), Other =.. [Sign, Last, _], Last \== From ),
            Lasts),
    (   \+ ( member(judged(Rival, true, _), Judged), opposed(Edge, Rival) ),
        leads_back(Lasts, unopposed(Known), From)
    ->  Redundant = true
    ;   Redundant = false
    ).

unopposed(Known, Node, Before) :-
    get_assoc(Node, Known, node(Edges, _)),
    \+ memberchk(judged(is_not_a(_, _), true, _), Edges),
    member(judged(is_a(Before, _), true, _), Edges).

% Goal is reached from one of Nodes by one or more steps.
leads_back(Nodes, Step, Goal) :-
    empty_assoc(Seen),
    leads_back(Nodes, Step, Goal, Seen).

leads_back([Node|Nodes], Step, Goal, Seen0) :-
    (   get_assoc(Node, Seen0, _)
    ->  leads_back(Nodes, Step, Goal, Seen0)
    ;   findall(Before, call(Step, Node, Before), Earlier),
        (   memberchk(Goal, Earlier)
        ->  true
        ;   put_assoc(Node, Seen0, seen, Seen),
            append(Earlier, Nodes, More),
            leads_back(More, Step, Goal, Seen)
        )
    ).
