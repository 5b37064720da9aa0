/** <module> Sorting the nodes of a directed graph into layers
Nodes are numbered from 1, and an array is a term with one argument for each.
*/
:- module('$pictures_layers', [node_ranks/3]).
:- use_module(library(reasoning/common/collections)).

%!  node_ranks(+Count, +Edges, -Ranks) is det.
%   The array Ranks gives each node a layer from 0, so that every edge `From-To` goes down, except
%   those that close a cycle, which go up. Edges has no loops.
node_ranks(Count, Edges, Ranks) :-
    neighbour_array(Count, Edges, Successors),
    numlist(1, Count, Nodes),
    pairs_values(Edges, Targets),
    sort(Targets, Inner),
    ord_subtract(Nodes, Inner, Sources),
    append(Sources, Inner, Starts),
    functor(Seen, array, Count),
    foldl(visit(Successors, Seen), Starts, [], Order),
    functor(Positions, array, Count),
    foldl(position(Positions), Order, 1, _),
    maplist(downward(Positions), Edges, Down),
    transpose_pairs(Down, Up),
    neighbour_array(Count, Up, Above),
    neighbour_array(Count, Down, Below),
    functor(Earliest, array, Count),
    maplist(below_all(Above, Earliest), Order),
    functor(Ranks, array, Count),
    maplist(sunk(Above, Below, Earliest, Ranks), Order).

visit(Successors, Seen, Node, Order0, Order) :-
    arg(Node, Seen, Mark),
    (   nonvar(Mark)
    ->  Order = Order0
    ;   Mark = seen,
        arg(Node, Successors, Next),
        foldl(visit(Successors, Seen), Next, Order0, Order1),
        Order = [Node|Order1]
    ).

position(Positions, Node, N, Next) :-
    arg(Node, Positions, N),
    Next is N + 1.

downward(Positions, From-To, Edge) :-
    arg(From, Positions, Before),
    arg(To, Positions, After),
    (   Before < After
    ->  Edge = From-To
    ;   Edge = To-From
    ).

below_all(Above, Ranks, Node) :-
    arg(Node, Above, Parents),
    maplist(rank(Ranks), Parents, ParentRanks),
    max_list([-1|ParentRanks], Lowest),
    Rank is Lowest + 1,
    arg(Node, Ranks, Rank).

% A source sinks to just above its highest child, which keeps its edges short.
sunk(Above, Below, Earliest, Ranks, Node) :-
    (   arg(Node, Above, []),
        arg(Node, Below, [Child|Children])
    ->  maplist(rank(Earliest), [Child|Children], ChildRanks),
        min_list(ChildRanks, Highest),
        Rank is Highest - 1
    ;   rank(Earliest, Node, Rank)
    ),
    arg(Node, Ranks, Rank).

rank(Ranks, Node, Rank) :-
    arg(Node, Ranks, Rank).
