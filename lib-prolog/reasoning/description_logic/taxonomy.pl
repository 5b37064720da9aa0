/** <module> Classification
A taxonomy is a graph of atoms with no redundant links, under `thing`. Atoms that mean the same
share the node of the first of them.
*/
:- module('$description_logic_taxonomy',
          [ empty_taxonomy/1, classified/4, atom_meaning/3, atom_node/3, taxonomy_atom/2,
            node_atom/3, node_parents/3, node_children/3, placement/4, subsuming_nodes/3,
            lowest_nodes/3, highest_nodes/3
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/description_logic/concepts)).
:- use_module(library(reasoning/description_logic/catalogue)).

taxonomy_fields(taxonomy(nodes, links, catalogue)).

% taxonomy(Nodes, Links, Catalogue): the node of each atom, the `links(Atoms, Parents)` of each
% node, and the concepts of the nodes.

%!  empty_taxonomy(-Taxonomy) is det.
empty_taxonomy(taxonomy(Nodes, Links, Catalogue)) :-
    list_to_assoc([thing-thing], Nodes),
    list_to_assoc([thing-links([thing], [])], Links),
    empty_catalogue(Empty),
    top_concept(Top),
    catalogue_put(thing, Top, Empty, Catalogue).

%!  atom_node(+Taxonomy, +Atom, -Node) is semidet.
%!  taxonomy_atom(+Taxonomy, -Atom) is nondet.
%!  node_atom(+Taxonomy, +Node, -Atom) is nondet.
%!  node_parents(+Taxonomy, +Node, -Parents) is det.
%!  node_children(+Taxonomy, +Node, -Children) is det.
atom_node(taxonomy(Nodes, _, _), Atom, Node) :-
    get_assoc(Atom, Nodes, Node).

taxonomy_atom(taxonomy(Nodes, _, _), Atom) :-
    gen_assoc(Atom, Nodes, _).

node_atom(taxonomy(_, Links, _), Node, Atom) :-
    get_assoc(Node, Links, links(Atoms, _)),
    member(Atom, Atoms).

node_parents(taxonomy(_, Links, _), Node, Parents) :-
    get_assoc(Node, Links, links(_, Parents)).

node_children(Taxonomy, Node, Children) :-
    arg(catalogue of taxonomy, Taxonomy, Catalogue),
    catalogued(Catalogue, Node, Concept),
    entries_below(Catalogue, Concept, Below),
    include(has_parent(Taxonomy, Node), Below, Children).

has_parent(Taxonomy, Parent, Node) :-
    node_parents(Taxonomy, Node, Parents),
    ord_memberchk(Parent, Parents).

%!  atom_meaning(+Taxonomy, +Atom, -Concept) is det.
%   An atom that the taxonomy does not have is primitive.
atom_meaning(taxonomy(Nodes, _, Catalogue), Atom, Concept) :-
    (   get_assoc(Atom, Nodes, Node)
    ->  catalogued(Catalogue, Node, Concept)
    ;   Concept = concept([Atom], [])
    ).

%!  subsuming_nodes(+Taxonomy, +Concept, -Nodes) is det.
%   A node that subsumes Concept vouches for all above it, so a deep chain takes one comparison.
subsuming_nodes(Taxonomy, Concept, Nodes) :-
    arg(catalogue of taxonomy, Taxonomy, Catalogue),
    candidates_above(Catalogue, Concept, Candidates),
    empty_assoc(None),
    foldl(with_subsumer(Taxonomy, Concept), Candidates, None, Found),
    assoc_to_keys(Found, Nodes).

with_subsumer(Taxonomy, Concept, Node, Found0, Found) :-
    (   \+ get_assoc(Node, Found0, _),
        arg(catalogue of taxonomy, Taxonomy, Catalogue),
        catalogued(Catalogue, Node, General),
        is_subsumed(Concept, General)
    ->  with_ancestors(Taxonomy, Node, Found0, Found)
    ;   Found = Found0
    ).

with_ancestors(Taxonomy, Node, Found0, Found) :-
    (   get_assoc(Node, Found0, _)
    ->  Found = Found0
    ;   put_assoc(Node, Found0, above, Found1),
        node_parents(Taxonomy, Node, Parents),
        foldl(with_ancestors(Taxonomy), Parents, Found1, Found)
    ).

%!  lowest_nodes(+Taxonomy, +Nodes, -Lowest) is det.
%   Nodes is an ordered set that has all parents of its members.
lowest_nodes(Taxonomy, Nodes, Lowest) :-
    maplist(node_parents(Taxonomy), Nodes, Sets),
    append(Sets, All),
    sort(All, Higher),
    ord_subtract(Nodes, Higher, Lowest).

%!  placement(+Taxonomy, +Concept, -Above, -Below) is det.
%   Above are the most specific subsumers of Concept, and Below its most general subsumees. If a
%   node is equivalent to Concept, both are just that node.
placement(Taxonomy, Concept, Above, Below) :-
    subsuming_nodes(Taxonomy, Concept, Subsumers),
    lowest_nodes(Taxonomy, Subsumers, Above),
    arg(catalogue of taxonomy, Taxonomy, Catalogue),
    (   Above = [Node],
        catalogued(Catalogue, Node, Same),
        is_subsumed(Same, Concept)
    ->  Below = Above
    ;   entries_below(Catalogue, Concept, Subsumees),
        highest_nodes(Taxonomy, Subsumees, Below)
    ).

%!  highest_nodes(+Taxonomy, +Nodes, -Highest) is det.
%   Nodes is an ordered set that has all children of its members.
highest_nodes(Taxonomy, Nodes, Highest) :-
    pairs_keys_values(Pairs, Nodes, _),
    ord_list_to_assoc(Pairs, Set),
    exclude(has_parent_in(Taxonomy, Set), Nodes, Highest).

has_parent_in(Taxonomy, Set, Node) :-
    node_parents(Taxonomy, Node, Parents),
    member(Parent, Parents),
    get_assoc(Parent, Set, _).

%!  classified(+Atom, +Concept, +Taxonomy0, -Taxonomy) is det.
classified(Atom, Concept, Taxonomy0, taxonomy(Nodes, Links, Catalogue)) :-
    placement(Taxonomy0, Concept, Above, Below),
    Taxonomy0 = taxonomy(Nodes0, Links0, Catalogue0),
    (   Above == Below
    ->  Above = [Node],
        get_assoc(Node, Links0, links(Atoms, Parents)),
        append(Atoms, [Atom], Synonyms),
        put_assoc(Node, Links0, links(Synonyms, Parents), Links),
        Catalogue = Catalogue0
    ;   Node = Atom,
        put_assoc(Atom, Links0, links([Atom], Above), Links1),
        foldl(relink(Atom, Above), Below, Links1, Links),
        catalogue_put(Atom, Concept, Catalogue0, Catalogue)
    ),
    put_assoc(Atom, Nodes0, Node, Nodes).

relink(Atom, Above, Child, Links0, Links) :-
    get_assoc(Child, Links0, links(Atoms, Old)),
    ord_subtract(Old, Above, Kept),
    ord_add_element(Kept, Atom, New),
    put_assoc(Child, Links0, links(Atoms, New), Links).
