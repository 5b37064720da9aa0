/** <module> Strongly connected components, by Tarjan's algorithm */
:- module('$common_store_components', [components/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/store/table)).

vertex_fields(vertex(name, successors, number, low, done)).

% Graph is a list of Vertex-Successors. A component comes after all those that it reaches, and
% successors that have no entry of their own are left out.
components(Graph, Components) :-
    new_table(Table),
    maplist(add_vertex(Table), Graph, Vertices),
    foldl(visit(Table), Vertices, search(1, [], Components), search(_, _, [])).

add_vertex(Table, Name-Successors, Vertex) :-
    Vertex = vertex(Name, Successors, _, 0, _),
    table_add(Table, Name, Vertex).

visit(Table, Vertex, Search0, Search) :-
    Vertex = vertex(_, Successors, Number, _, _),
    (   nonvar(Number)
    ->  Search = Search0
    ;   Search0 = search(Number, Stack, Components),
        nb_setarg(low of vertex, Vertex, Number),
        Next is Number + 1,
        foldl(follow(Table, Vertex), Successors, search(Next, [Vertex|Stack], Components), Search1),
        (   arg(low of vertex, Vertex, Number)
        ->  Search1 = search(Last, Deeper, [Component|Later]),
            pop(Deeper, Number, Component, Rest),
            Search = search(Last, Rest, Later)
        ;   Search = Search1
        )
    ).

follow(Table, Vertex, Name, Search0, Search) :-
    (   table_get(Table, Name, Successor)
    ->  visit(Table, Successor, Search0, Search),
        Successor = vertex(_, _, _, Reached, Done),
        arg(low of vertex, Vertex, Low),
        (   var(Done),
            Reached < Low
        ->  nb_setarg(low of vertex, Vertex, Reached)
        ;   true
        )
    ;   Search = Search0
    ).

pop([vertex(Name, _, Number, _, true)|Stack], Root, [Name|Names], Rest) :-
    (   Number =:= Root
    ->  Names = [],
        Rest = Stack
    ;   pop(Stack, Root, Names, Rest)
    ).
