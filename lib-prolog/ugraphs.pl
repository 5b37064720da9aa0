/** <module> Unweighted directed graphs
A graph is a list of Vertex-Neighbours pairs in the standard order of the vertices, where Neighbours
is an ordered set. An edge is written From-To.

    ?- vertices_edges_to_ugraph([], [a-b, b-c], Graph).
    Graph = [a-[b], b-[c], c-[]].
*/
:- module(ugraphs,
          [ vertices_edges_to_ugraph/3, vertices/2, edges/2, neighbors/3, neighbours/3,
            add_vertices/3, del_vertices/3, add_edges/3, del_edges/3, ugraph_union/3,
            transpose_ugraph/2, complement/2, compose/3, connect_ugraph/3, reachable/3,
            transitive_closure/2, top_sort/2, top_sort/3
          ]).

%!  vertices_edges_to_ugraph(+Vertices, +Edges, -Graph) is det.
%   Graph has Edges, their ends, and Vertices.
vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    sort(Edges, Sorted),
    pairs_keys_values(Sorted, Sources, Targets),
    append([Vertices, Sources, Targets], Mentioned),
    sort(Mentioned, All),
    group_pairs_by_key(Sorted, Connected),
    maplist(isolated, All, Bare),
    ugraph_union(Bare, Connected, Graph).

isolated(Vertex, Vertex-[]).

%!  vertices(+Graph, -Vertices) is det.
%   Vertices is the ordered set of the vertices of Graph.
vertices(Graph, Vertices) :- pairs_keys(Graph, Vertices).

%!  edges(+Graph, -Edges) is det.
%   Edges is the ordered set of the edges of Graph.
edges([], []).
edges([From-Targets|Graph], Edges) :-
    edges_from(Targets, From, Edges, Rest),
    edges(Graph, Rest).

edges_from([], _, Tail, Tail).
edges_from([To|Targets], From, [From-To|Edges], Tail) :- edges_from(Targets, From, Edges, Tail).

%!  neighbours(+Vertex, +Graph, -Neighbours) is semidet.
%   Vertex is in Graph, and its edges lead to Neighbours.
neighbours(Vertex, [V-Targets|Graph], Neighbours) :-
    ( V == Vertex -> Neighbours = Targets ; neighbours(Vertex, Graph, Neighbours) ).

%!  neighbors(+Vertex, +Graph, -Neighbours) is semidet.
%   The same as neighbours/3.
neighbors(Vertex, Graph, Neighbours) :- neighbours(Vertex, Graph, Neighbours).

%!  add_vertices(+Graph0, +Vertices, -Graph) is det.
%   Graph is Graph0 with Vertices.
add_vertices(Graph0, Vertices, Graph) :-
    vertices_edges_to_ugraph(Vertices, [], Added),
    ugraph_union(Graph0, Added, Graph).

%!  del_vertices(+Graph0, +Vertices, -Graph) is det.
%   Graph is Graph0 without Vertices and the edges that touch them.
del_vertices(Graph0, Vertices, Graph) :-
    vertices_edges_to_ugraph(Vertices, [], Unwanted),
    ord_list_to_assoc(Unwanted, Index),
    convlist(without(Index), Graph0, Graph).

without(Index, Vertex-Targets, Vertex-Kept) :-
    \+ indexed(Index, Vertex),
    exclude(indexed(Index), Targets, Kept).

indexed(Index, Vertex) :- get_assoc(Vertex, Index, _).

%!  add_edges(+Graph0, +Edges, -Graph) is det.
%   Graph is Graph0 with Edges and their ends.
add_edges(Graph0, Edges, Graph) :-
    vertices_edges_to_ugraph([], Edges, Added),
    ugraph_union(Graph0, Added, Graph).

%!  del_edges(+Graph0, +Edges, -Graph) is det.
%   Graph is Graph0 without Edges. It keeps all vertices.
del_edges(Graph0, Edges, Graph) :-
    vertices_edges_to_ugraph([], Edges, Unwanted),
    ord_list_to_assoc(Unwanted, Index),
    maplist(without_edges(Index), Graph0, Graph).

without_edges(Index, Vertex-Targets, Vertex-Kept) :-
    targets(Index, Vertex, Unwanted),
    ord_subtract(Targets, Unwanted, Kept).

targets(Index, Vertex, Targets) :-
    ( get_assoc(Vertex, Index, Found) -> Targets = Found ; Targets = [] ).

%!  ugraph_union(+Graph1, +Graph2, -Graph) is det.
%   Graph has the vertices and edges of both graphs.
ugraph_union([], Graph, Graph).
ugraph_union([Entry|Entries], Graph2, Graph) :- united(Graph2, Entry, Entries, Graph).

united([], Entry, Entries, [Entry|Entries]).
united([W-Ws|Others], V-Vs, Entries, Graph) :-
    compare(Order, V, W),
    (   Order == (<) -> Graph = [V-Vs|Rest], united(Entries, W-Ws, Others, Rest)
    ;   Order == (>) -> Graph = [W-Ws|Rest], united(Others, V-Vs, Entries, Rest)
    ;   ord_union(Vs, Ws, Targets),
        Graph = [V-Targets|Rest],
        ugraph_union(Entries, Others, Rest)
    ).

%!  transpose_ugraph(+Graph, -Transposed) is det.
%   Transposed is Graph with every edge turned round.
transpose_ugraph(Graph, Transposed) :-
    vertices(Graph, Vertices),
    edges(Graph, Edges),
    transpose_pairs(Edges, Reversed),
    vertices_edges_to_ugraph(Vertices, Reversed, Transposed).

%!  complement(+Graph, -Complement) is det.
%   Complement joins two different vertices just if Graph does not.
complement(Graph, Complement) :-
    vertices(Graph, Vertices),
    maplist(strangers(Vertices), Graph, Complement).

strangers(Vertices, Vertex-Targets, Vertex-Strangers) :-
    ord_add_element(Targets, Vertex, Known),
    ord_subtract(Vertices, Known, Strangers).

%!  compose(+First, +Second, -Graph) is det.
%   Graph has an edge for each path made of an edge of First and then one of Second.
compose(First, Second, Graph) :-
    vertices(Second, Vertices),
    add_vertices(First, Vertices, All),
    ord_list_to_assoc(Second, Index),
    maplist(one_step_on(Index), All, Graph).

one_step_on(Index, Vertex-Middles, Vertex-Targets) :-
    maplist(targets(Index), Middles, Sets),
    ord_union(Sets, Targets).

%!  connect_ugraph(+Graph0, -Start, -Graph) is det.
%   Graph adds to Graph0 a least vertex Start, a number, with an edge to every other one.
connect_ugraph([], 0, []).
connect_ugraph([Least-Targets|Entries], Start, [Start-[Least|Others], Least-Targets|Entries]) :-
    vertices(Entries, Others),
    ( number(Least) -> Start is Least - 1 ; Start = 0 ).

%!  reachable(+Vertex, +Graph, -Vertices) is semidet.
%   Vertex is in Graph, and Vertices is the ordered set that paths from it reach, itself included.
reachable(Vertex, Graph, Vertices) :-
    ord_list_to_assoc(Graph, Index),
    indexed(Index, Vertex),
    reached([Vertex], Index, Vertices).

reached(Starts, Index, Vertices) :-
    empty_assoc(None),
    visit(Starts, Index, None, Seen),
    assoc_to_keys(Seen, Vertices).

visit([], _, Seen, Seen).
visit([Vertex|Stack], Index, Seen0, Seen) :-
    (   indexed(Seen0, Vertex)
    ->  visit(Stack, Index, Seen0, Seen)
    ;   put_assoc(Vertex, Seen0, true, Seen1),
        targets(Index, Vertex, Targets),
        append(Targets, Stack, Next),
        visit(Next, Index, Seen1, Seen)
    ).

%!  transitive_closure(+Graph, -Closure) is det.
%   Closure has an edge for each path of one or more edges in Graph.
transitive_closure(Graph, Closure) :-
    ord_list_to_assoc(Graph, Index),
    maplist(descendants(Index), Graph, Closure).

descendants(Index, Vertex-Targets, Vertex-Reached) :- reached(Targets, Index, Reached).

%!  top_sort(+Graph, -Sorted) is semidet.
%   Sorted lists the vertices so that every edge leads forward. Fails if Graph has a cycle.
top_sort(Graph, Sorted) :- top_sort(Graph, Sorted, []).

%!  top_sort(+Graph, -Sorted, ?Tail) is semidet.
%   As top_sort/2, for a list that ends in Tail.
top_sort(Graph, Sorted, Tail) :-
    pairs_keys_values(Graph, Vertices, Sets),
    append(Sets, Targets),
    msort(Targets, InOrder),
    clumped(InOrder, Degrees),
    ord_list_to_assoc(Degrees, Waiting),
    exclude(indexed(Waiting), Vertices, Sources),
    ord_list_to_assoc(Graph, Index),
    emit(Sources, Index, Waiting, Sorted, Tail).

% Waiting counts, for each vertex not yet ready, the edges from vertices not yet listed.
emit([], _, Waiting, Tail, Tail) :- empty_assoc(Waiting).
emit([Vertex|Ready0], Index, Waiting0, [Vertex|Sorted], Tail) :-
    get_assoc(Vertex, Index, Targets),
    foldl(release, Targets, Ready0-Waiting0, Ready-Waiting),
    emit(Ready, Index, Waiting, Sorted, Tail).

release(Vertex, Ready0-Waiting0, Ready-Waiting) :-
    get_assoc(Vertex, Waiting0, Count),
    (   Count =:= 1
    ->  Ready = [Vertex|Ready0],
        del_assoc(Vertex, Waiting0, _, Waiting)
    ;   Ready = Ready0,
        Left is Count - 1,
        put_assoc(Vertex, Waiting0, Left, Waiting)
    ).
