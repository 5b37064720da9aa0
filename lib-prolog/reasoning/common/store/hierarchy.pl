/** <module> Acyclic hierarchies
The links of a taxonomy, checked for cycles and walked in either direction. A walk visits each node
once, however many paths lead to it.
*/
:- module('$common_store_hierarchy',
          [ hierarchy/3, hierarchy_nodes/2, is_node/2, parents/3, ancestors/3, all_ancestors/3,
            descendants/3
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/source/faults)).

%!  hierarchy(+Nodes, +Links, -Hierarchy) is det.
%   Links are `link(Lower, Upper, Place)`, and may mention more nodes than Nodes. A cycle is a fault
%   at the place of the last of its links.
hierarchy(Nodes, Links, hierarchy(Order, Up, Down)) :-
    findall(Lower-Upper, member(link(Lower, Upper, _), Links), Upward),
    findall(Upper-Lower, member(Lower-Upper, Upward), Downward),
    findall(Node, ( member(Node, Nodes) ; member(Node-_, Upward) ; member(Node-_, Downward) ), All),
    sort(All, Sorted),
    grouped_assoc(Upward, Some),
    findall(Node-Uppers, ( member(Node, Sorted), assoc_values(Node, Some, Uppers) ), Pairs),
    ord_list_to_assoc(Pairs, Up),
    grouped_assoc(Downward, Down),
    catch(walk(Sorted, Up, Order), cycle(Cycle), reject_cycle(Cycle, Links)).

reject_cycle([Start|Onward], Links) :-
    findall(Lower-Upper, nextto(Lower, Upper, [Start|Onward]), Steps),
    list_to_assoc(Steps, Next),
    reverse(Links, Latest),
    once(( member(link(Lower, Upper, Place), Latest), get_assoc(Lower, Next, Upper) )),
    once(append(Before, [Upper|After], Onward)),
    append([[Upper|After], Before, [Upper]], Cycle),
    fault(Place, domain_error(acyclic_hierarchy, Cycle), "~q depends on itself", [Upper]).

%!  hierarchy_nodes(+Hierarchy, -Nodes) is det.
%   Each node comes before all that are above it.
hierarchy_nodes(hierarchy(Order, _, _), Order).

%!  is_node(+Hierarchy, +Node) is semidet.
is_node(hierarchy(_, Up, _), Node) :-
    get_assoc(Node, Up, _).

%!  parents(+Hierarchy, +Node, -Parents) is det.
parents(hierarchy(_, Up, _), Node, Parents) :-
    assoc_values(Node, Up, Parents).

%!  ancestors(+Hierarchy, +Node, -Nodes) is det.
%   Nodes are Node and all above it, each before its own ancestors.
ancestors(hierarchy(_, Up, _), Node, Nodes) :-
    walk([Node], Up, Nodes).

%!  all_ancestors(+Hierarchy, +Starts, -Nodes) is det.
%   The same for several nodes.
all_ancestors(hierarchy(_, Up, _), Starts, Nodes) :-
    walk(Starts, Up, Nodes).

%!  descendants(+Hierarchy, +Node, -Nodes) is det.
%   Nodes are Node and all below it, each before its own descendants.
descendants(hierarchy(_, _, Down), Node, Nodes) :-
    walk([Node], Down, Nodes).

walk(Starts, Arcs, Order) :-
    empty_assoc(Marks),
    visit_all(Starts, Arcs, [], Marks-[], _-Order).

% From the last to the first, so that siblings come out in the order they were given.
visit_all(Nodes, Arcs, Path, Walk0, Walk) :-
    reverse(Nodes, Reversed),
    foldl(visit(Arcs, Path), Reversed, Walk0, Walk).

% A node's mark stays unbound until the walk returns from it, which is how a cycle is noticed.
visit(Arcs, Path, Node, Marks0-Order0, Walk) :-
    (   get_assoc(Node, Marks0, Mark)
    ->  (   var(Mark)
        ->  once(append(Loop, [Node|_], Path)),
            reverse([Node|Loop], Onward),
            throw(cycle([Node|Onward]))
        ;   Walk = Marks0-Order0
        )
    ;   put_assoc(Node, Marks0, Mark, Marks1),
        assoc_values(Node, Arcs, Next),
        visit_all(Next, Arcs, [Node|Path], Marks1-Order0, Marks-Order),
        Mark = done,
        Walk = Marks-[Node|Order]
    ).
