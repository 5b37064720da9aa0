/** <module> A Rete network and the changes to it
A network is `network(Top, Classes, Any, Elements, Waiting, Routes, Nodes, State)`, and is changed
in place. Top is the parent of each rule's first beta node. Classes maps a class to its alpha node,
and Any is the alpha node for conditions that name no class, which see only the elements whose class
is atomic. An alpha node is `alpha(Children, Joins, Test)`. Each rule has a
`route(Production, Joins)`, with the beta nodes that lead to it.

An added element waits until the conflict set is next needed, while a removal acts at once. So the
actions of one firing never build matches that a later one of them would withdraw.
*/
:- module('$common_rete_network',
          [ new_network/1, add_element/6, remove_element/2, network_element/3, network_elements/2,
            add_production/4, remove_production/2, network_productions/2, network_roots/3,
            network_routes/2, admit_tokens/3
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/table)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/joins)).
:- use_module(library(reasoning/common/rete/productions)).

network_fields(network(top, classes, any, elements, waiting, routes, nodes, state)).
alpha_fields(alpha(children, joins, test)).

% The top, alpha nodes and beta nodes all have their children first.
node_fields(node(children)).

new_network(Network) :-
    maplist(new_table, [Classes, Elements]),
    duplicate_term(top([])-alpha([], [], any), Top-Any),
    Network = network(Top, Classes, Any, Elements, [], [], 0, settled).

% A time limit or an interrupt can stop a change half way, and the memories would then lie.
begin_change(Network) :-
    (   arg(state of network, Network, settled)
    ->  nb_linkarg(state of network, Network, changing)
    ;   fault(unknown, permission_error(use, network, interrupted),
              "it was stopped in the middle of a change, and must be reset", [])
    ).

end_change(Network) :-
    nb_linkarg(state of network, Network, settled).

%   Elements

add_element(Network, Id, Tag, Fields, Datum, Element) :-
    Network = network(_, _, _, Elements, Waiting, _, _, _),
    New = element(waiting, Tag, Fields, Datum, Id),
    table_add(Elements, Id, New),
    nb_linkarg(waiting of network, Network, [New|Waiting]),
    Element = New.

% Does nothing if the element has gone already.
remove_element(Network, Element) :-
    Element = element(State, _, _, _, Id),
    (   State == out
    ->  true
    ;   (   State == waiting
        ->  settle(Network)
        ;   true
        ),
        begin_change(Network),
        arg(elements of network, Network, Elements),
        table_remove(Elements, Id),
        nb_linkarg(state of element, Element, out),
        send(Network, leaves, Element),
        end_change(Network)
    ).

network_element(Network, Id, Element) :-
    arg(elements of network, Network, Elements),
    table_get(Elements, Id, Element).

network_elements(Network, Elements) :-
    arg(elements of network, Network, Table),
    table_values(Table, Elements).

settle(Network) :-
    begin_change(Network),
    arg(waiting of network, Network, Waiting),
    nb_linkarg(waiting of network, Network, []),
    reverse(Waiting, Elements),
    admit(Elements, Network),
    end_change(Network).

admit([], _).
admit([Element|Elements], Network) :-
    nb_linkarg(state of element, Element, in),
    send(Network, arrives, Element),
    admit(Elements, Network).

send(network(_, Classes, Any, _, _, _, _, _), Change, Element) :-
    Element = element(_, _, Fields, _, _),
    field(1, Fields, Class),
    (   table_get(Classes, Class, Alpha)
    ->  reach(Alpha, Change, Element, Fields)
    ;   true
    ),
    (   atomic(Class)
    ->  reach(Any, Change, Element, Fields)
    ;   true
    ).

reach(alpha(Children, Joins, _), Change, Element, Fields) :-
    tell(Joins, Change, Element),
    sift(Children, Change, Element, Fields).

sift([], _, _, _).
sift([Alpha|Alphas], Change, Element, Fields) :-
    arg(test of alpha, Alpha, Test),
    (   passes([Test], root, Fields)
    ->  reach(Alpha, Change, Element, Fields)
    ;   true
    ),
    sift(Alphas, Change, Element, Fields).

tell([], _, _).
tell([Join|Joins], Change, Element) :-
    (   Change == arrives
    ->  element_arrives(Join, Element)
    ;   element_leaves(Join, Element)
    ),
    tell(Joins, Change, Element).

%   Rules

% The production nodes, up to date, with the newest first.
network_productions(Network, Productions) :-
    network_routes(Network, Routes),
    begin_change(Network),
    maplist(completed_route, Routes, Productions),
    end_change(Network).

completed_route(route(Production, Joins), Production) :-
    maplist(let_all_in, Joins).

% For a client that lets in only the waiting tokens that it needs.
network_routes(Network, Routes) :-
    settle(Network),
    arg(routes of network, Network, Routes).

admit_tokens(Network, Join, Entries) :-
    begin_change(Network),
    let_in(Join, Entries),
    end_change(Network).

network_roots(network(top(Joins), Classes, Any, _, _, _, _, _), [Any|Alphas], Joins) :-
    table_values(Classes, Alphas).

% Steps and Rule must be ground and hold no binding that backtracking could undo.
add_production(Network, Steps, Rule, Production) :-
    settle(Network),
    begin_change(Network),
    arg(top of network, Network, Top),
    foldl(step_node(Network), Steps, Joins, Top, Last),
    new_production(Rule, New),
    adopt(Last, New),
    push(routes of network, Network, route(New, Joins)),
    end_change(Network),
    Production = New.

% A beta node's Id is id(Number, AlphaTests).
step_node(Network, step(Kind, Tests, Check), Join, Parent, Join) :-
    arg(children of node, Parent, Siblings),
    (   member(Join, Siblings),
        Join = join(_, Kind, _, _, Check, id(_, Tests), _)
    ->  true
    ;   arg(nodes of network, Network, Count),
        Number is Count + 1,
        nb_linkarg(nodes of network, Network, Number),
        new_join(Kind, Check, id(Number, Tests), Join),
        alpha_root(Network, Tests, Root, Rest),
        foldl(alpha_child, Rest, Root, Alpha),
        push(joins of alpha, Alpha, Join),
        network_elements(Network, Elements),
        include(element_passes(Tests), Elements, Matching),
        maplist(element_arrives(Join), Matching),
        adopt(Parent, Join)
    ).

element_passes(Tests, element(_, _, Fields, _, _)) :-
    field(1, Fields, Class),
    once(( atomic(Class) ; Tests = [test(==, own(1), const(_))|_] )),
    passes(Tests, root, Fields).

alpha_root(network(_, Classes, Any, _, _, _, _, _), Tests, Root, Rest) :-
    (   Tests = [Test|Others],
        Test = test(==, own(1), const(Class))
    ->  Rest = Others,
        (   table_get(Classes, Class, Root)
        ->  true
        ;   Root = alpha([], [], Test),
            table_add(Classes, Class, Root)
        )
    ;   Root = Any,
        Rest = Tests
    ).

alpha_child(Test, Parent, Alpha) :-
    arg(children of node, Parent, Children),
    (   member(Alpha, Children),
        arg(test of alpha, Alpha, Test)
    ->  true
    ;   Alpha = alpha([], [], Test),
        push(children of node, Parent, Alpha)
    ).

adopt(Parent, Child) :-
    (   Parent = top(_)
    ->  Tokens = [root]
    ;   join_output(Parent, Tokens)
    ),
    tokens_arrive(Child, Tokens),
    push(children of node, Parent, Child).

push(Position, Record, Item) :-
    arg(Position, Record, Items),
    nb_linkarg(Position, Record, [Item|Items]).

% Also removes the nodes that only this production used.
remove_production(Network, Production) :-
    begin_change(Network),
    arg(routes of network, Network, Routes),
    exclude(leads_to(Production), Routes, Others),
    nb_linkarg(routes of network, Network, Others),
    arg(top of network, Network, Top),
    prune_joins(Network, Production, Top),
    end_change(Network).

leads_to(Production, route(End, _)) :-
    same_term(Production, End).

prune_joins(Network, Production, Parent) :-
    drop(children of node, Parent, Production),
    arg(children of node, Parent, Children),
    maplist(prune_join(Network, Production, Parent), Children).

prune_join(Network, Production, Parent, Node) :-
    (   Node = join(_, _, _, _, _, id(_, Tests), _)
    ->  prune_joins(Network, Production, Node),
        (   arg(children of node, Node, [])
        ->  drop(children of node, Parent, Node),
            alpha_root(Network, Tests, Root, Rest),
            prune_alpha(Rest, Root, Node)
        ;   true
        )
    ;   true
    ).

prune_alpha([], Alpha, Join) :-
    drop(joins of alpha, Alpha, Join).
prune_alpha([Test|Tests], Parent, Join) :-
    alpha_child(Test, Parent, Alpha),
    prune_alpha(Tests, Alpha, Join),
    (   Alpha = alpha([], [], _)
    ->  drop(children of node, Parent, Alpha)
    ;   true
    ).

drop(Position, Record, Item) :-
    arg(Position, Record, Items),
    exclude(same_term(Item), Items, Others),
    nb_linkarg(Position, Record, Others).
