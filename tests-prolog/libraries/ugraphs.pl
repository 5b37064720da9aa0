% library(ugraphs).

:- use_module(library(ugraphs)).

:- begin_tests(ugraphs).

path(Graph) :- vertices_edges_to_ugraph([d], [a-b, b-c], Graph).

test(making, [X, Y, Z] == [[a-[b], b-[c], c-[], d-[]], [a, b, c, d], [a-b, b-c]]) :-
    path(X), vertices(X, Y), edges(X, Z).
test(reaching, [X, Y, Z] == [[b], [b, c], [a-[b, c], b-[c], c-[], d-[]]]) :-
    path(G), neighbours(a, G, X), reachable(b, G, Y), transitive_closure(G, Z).
test(changing, [X, Y] == [[a-[], c-[e], d-[], e-[]], [a-[], b-[c], c-[], d-[], z-[]]]) :-
    path(G),
    add_edges(G, [c-e], A),
    del_vertices(A, [b], X),
    del_edges(G, [a-b], B),
    add_vertices(B, [z], Y).
test(deriving,
     [X, Y, Z] == [[a-[], b-[a], c-[b], d-[]], [a-[c, d], b-[a, d], c-[a, b, d], d-[a, b, c]],
                   [a-[c], b-[], c-[], d-[]]]) :-
    path(G), transpose_ugraph(G, X), complement(G, Y), compose(G, G, Z).
test(ordering, X == [a, b, c, d]) :-
    path(G), top_sort(G, X).
test(a_cycle_has_no_order, fail) :-
    top_sort([a-[b], b-[a]], _).
test(the_other_spelling_of_neighbours, X == [b]) :-
    neighbors(a, [a-[b], b-[]], X).
test(a_new_vertex_reaches_all, [X, Y, Z] == [2, [2-[3, 4], 3-[], 4-[]], []]) :-
    connect_ugraph([3-[], 4-[]], X, Y),
    connect_ugraph([], _, Z).

:- end_tests(ugraphs).
