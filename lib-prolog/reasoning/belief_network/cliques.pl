/** <module> The cliques of a network
The graph is made moral, then chordal by removing first the vertices that need the fewest chords,
and is numbered by maximum cardinality search. A graph is an AVL tree from vertices to ordered sets.
Both searches keep a heap whose entries may be stale, and skip those.
*/
:- module('$belief_network_cliques', [ordered_cliques/4]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/belief_network/model)).

%!  ordered_cliques(+Network, +Families, -Cliques, -Homes) is det.
%   Each ordered set of variables in Families lies within one of Cliques, and Homes lists the
%   numbers of those. A clique is `clique(Members, Separator, Parent)`: Separator is all that it
%   shares with the earlier ones, and lies within the one numbered Parent, or is empty and Parent is
%   0.
ordered_cliques(Network, Families, Cliques, Homes) :-
    graph(Families, Moral),
    assoc_to_keys(Moral, Vertices),
    empty_heap(Empty),
    foldl(queued(Network, Moral), Vertices, Empty, Heap),
    eliminated(Heap, Network, Moral, Filled),
    graph(Filled, Chordal),
    findall(0-Vertex-Vertex, member(Vertex, Vertices), Entries),
    list_to_heap(Entries, Queue),
    findall(Vertex-waiting(0, []), member(Vertex, Vertices), Pairs),
    list_to_assoc(Pairs, Waiting),
    numbered(Queue, Chordal, Waiting, Order),
    empty_assoc(None),
    foldl(add_vertex, Order, tree(0, [], None), tree(_, Reversed, HomeOf)),
    reverse(Reversed, Cliques),
    aggregate_all(sum(Size),
                  ( member(clique(Members, _, _), Cliques), table_size(Members, Network, 1, Size) ),
                  Total),
    refuse_huge(Total),
    maplist(home(HomeOf), Families, Homes).

% The graph that joins every two members of a set.
graph(Sets, Graph) :-
    findall(Vertex-Set, ( member(Set, Sets), member(Vertex, Set) ), Pairs),
    grouped_pairs(Pairs, Groups),
    maplist(neighbours, Groups, Adjacent),
    list_to_assoc(Adjacent, Graph).

neighbours(Vertex-Sets, Vertex-Neighbours) :-
    append(Sets, All),
    sort(All, Members),
    ord_del_element(Members, Vertex, Neighbours).

queued(Network, Graph, Vertex, Heap0, Heap) :-
    get_assoc(Vertex, Graph, Neighbours),
    table_size([Vertex|Neighbours], Network, 1, Size),
    most_entries(Most),
    (   Size > Most
    ->  Chords = Most
    ;   foldl(add_chords(Graph, Neighbours), Neighbours, 0, Chords)
    ),
    add_to_heap(Heap0, Chords-Size-Vertex, Vertex-Neighbours, Heap).

add_chords(Graph, Others, Vertex, Count0, Count) :-
    (   Others = [_]
    ->  Count = Count0
    ;   get_assoc(Vertex, Graph, Adjacent),
        ord_subtract(Others, Adjacent, [_|Apart]),
        length(Apart, Own),
        Count is Count0 + Own
    ).

% No table of a trillion entries will be made, so it does not matter which is the larger.
table_size(Vertices, Network, Size0, Size) :-
    (   Vertices = [Vertex|Others],
        Size0 < 1_000_000_000_000
    ->  node_size(Network, Vertex, Own),
        Size1 is Size0 * Own,
        table_size(Others, Network, Size1, Size)
    ;   Size = Size0
    ).

eliminated(Heap0, Network, Graph0, Sets) :-
    (   get_from_heap(Heap0, _-Size-_, Vertex-Neighbours, Heap1)
    ->  (   get_assoc(Vertex, Graph0, Current),
            Current == Neighbours
        ->  refuse_huge(Size),
            ord_add_element(Neighbours, Vertex, Set),
            Sets = [Set|More],
            put_assoc(Vertex, Graph0, gone, Graph1),
            foldl(joined(Vertex, Neighbours), Neighbours, Graph1, Graph),
            foldl(queued(Network, Graph), Neighbours, Heap1, Heap),
            eliminated(Heap, Network, Graph, More)
        ;   eliminated(Heap1, Network, Graph0, Sets)
        )
    ;   Sets = []
    ).

refuse_huge(Size) :-
    most_entries(Most),
    (   Size > Most
    ->  explained_error(resource_error(clique_size),
                        "the cliques of this network would have over ~D entries", [Most])
    ;   true
    ).

joined(Gone, Others, Vertex, Graph0, Graph) :-
    get_assoc(Vertex, Graph0, Old),
    ord_del_element(Old, Gone, Kept),
    ord_del_element(Others, Vertex, Added),
    ord_union(Kept, Added, New),
    put_assoc(Vertex, Graph0, New, Graph).

% Order pairs each vertex with its numbered neighbours, the latest first.
numbered(Queue0, Graph, States0, Order) :-
    (   get_from_heap(Queue0, _, Vertex, Queue1)
    ->  (   get_assoc(Vertex, States0, waiting(_, Earlier))
        ->  Order = [Vertex-Earlier|More],
            put_assoc(Vertex, States0, numbered, States1),
            get_assoc(Vertex, Graph, Neighbours),
            foldl(promoted(Vertex), Neighbours, Queue1-States1, Queue-States),
            numbered(Queue, Graph, States, More)
        ;   numbered(Queue1, Graph, States0, Order)
        )
    ;   Order = []
    ).

promoted(Numbered, Vertex, Queue0-States0, Queue-States) :-
    (   get_assoc(Vertex, States0, waiting(Rank0, Earlier))
    ->  Rank is Rank0 - 1,
        put_assoc(Vertex, States0, waiting(Rank, [Numbered|Earlier]), States),
        add_to_heap(Queue0, Rank-Vertex, Vertex, Queue)
    ;   Queue = Queue0,
        States = States0
    ).

% A vertex joins the latest clique if it is adjacent to all of it, and otherwise starts the next.
add_vertex(Vertex-Earlier, tree(Count0, Cliques0, HomeOf0), tree(Count, Cliques, HomeOf)) :-
    sort(Earlier, Shared),
    ord_add_element(Shared, Vertex, Members),
    (   Cliques0 = [clique(Shared, Separator, Parent)|Older]
    ->  Count = Count0,
        Cliques = [clique(Members, Separator, Parent)|Older]
    ;   Count is Count0 + 1,
        home(HomeOf0, Earlier, Parent),
        Cliques = [clique(Members, Shared, Parent)|Cliques0]
    ),
    put_assoc(Vertex, HomeOf0, Count, HomeOf).

home(HomeOf, Vertices, Home) :-
    foldl(later_home(HomeOf), Vertices, 0, Home).

later_home(HomeOf, Vertex, Home0, Home) :-
    get_assoc(Vertex, HomeOf, Own),
    Home is max(Home0, Own).
