/** <module> Semantic nets
A net is a graph of concepts, made from a list or a file of these statements:

    subset_of(Class, Superclass)    member_of(Individual, Class)    arc(Concept, Label, Value)

A concept has every arc that is found above it, with no exceptions. For exceptions, see
`library(frames)` and `library(inheritance)`.

An extended net draws the clauses of any formulas (see `library(formulas)`) over binary predicates,
and reasons by resolution.

@autoload false
*/
:- module(semantic_net,
          [ semantic_net/2, net_subset/3, net_member/3, net_property/4, net_picture/2,
            extended_net/2, net_subnet/2, net_prove/4
          ]).
:- reexport(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/common/store/hierarchy)).
:- use_module(library(reasoning/semantic_net/extended)).

%!  semantic_net(+Source, -Net) is det.
%   A cycle of classes is an error, and so is an individual that is used as a class.
semantic_net(Source, net(Hierarchy, Individuals, Arcs)) :-
    source_statements(Source, Statements),
    maplist(check_statement, Statements),
    findall(link(Lower, Upper, Place),
            ( member(Link-Place, Statements), link(Link, Lower, Upper), Link \= subset_of(C, C) ),
            Links),
    findall(Concept, ( member(Statement-_, Statements), arg(1, Statement, Concept) ), Concepts),
    findall(Individual-Class, member(member_of(Individual, Class)-_, Statements), Members),
    grouped_assoc(Members, Individuals),
    maplist(check_classes(Individuals), Statements),
    hierarchy(Concepts, Links, Hierarchy),
    findall(Concept-(Label-Value), member(arc(Concept, Label, Value)-_, Statements), Pairs),
    grouped_assoc(Pairs, Arcs).

link(subset_of(Lower, Upper), Lower, Upper).
link(member_of(Lower, Upper), Lower, Upper).

check_statement(Statement-Place) :-
    (   ( link(Statement, _, _) ; Statement = arc(_, _, _) )
    ->  check_ground(Statement, Place)
    ;   unknown_statement(Statement, Place, 'subset_of/2, member_of/2 or arc/3')
    ).

check_classes(Individuals, Statement-Place) :-
    (   ( link(Statement, _, Class) ; Statement = subset_of(Class, _) ),
        get_assoc(Class, Individuals, _)
    ->  fault(Place, type_error(class, Class), "~q is an individual", [Class])
    ;   true
    ).

%!  net_subset(+Net, ?Class, ?Superclass) is nondet.
%   The relation is reflexive and transitive.
net_subset(Net, Class, Superclass) :-
    above(Net, Class, Superclass),
    \+ is_individual(Net, Class).

%!  net_member(+Net, ?Individual, ?Class) is nondet.
net_member(Net, Individual, Class) :-
    above(Net, Individual, Class),
    is_individual(Net, Individual),
    Individual \== Class.

is_individual(net(_, Individuals, _), Concept) :-
    get_assoc(Concept, Individuals, _).

above(Net, Lower, Upper) :-
    check_handle(semantic_net, net(Hierarchy, _, _), Net),
    (   ground(Lower)
    ->  is_node(Hierarchy, Lower),
        ancestors(Hierarchy, Lower, Uppers),
        listed(Upper, Uppers)
    ;   ground(Upper)
    ->  is_node(Hierarchy, Upper),
        descendants(Hierarchy, Upper, Lowers),
        member(Lower, Lowers)
    ;   hierarchy_nodes(Hierarchy, Nodes),
        member(Lower, Nodes),
        above(Net, Lower, Upper)
    ).

%!  net_property(+Net, ?Concept, ?Label, ?Value) is nondet.
%   Concept, or a class above it, has an arc with Label to Value.
net_property(Net, Concept, Label, Value) :-
    check_handle(semantic_net, net(Hierarchy, _, Arcs), Net),
    (   ground(Concept)
    ->  true
    ;   hierarchy_nodes(Hierarchy, Nodes),
        member(Concept, Nodes)
    ),
    findall(Label-Value,
            ( above(Net, Concept, Upper),
              assoc_values(Upper, Arcs, Own),
              member(Label-Value, Own)
            ),
            Found),
    list_to_set(Found, Properties),
    member(Label-Value, Properties).

%!  net_picture(+Net, -Picture) is det.
%   Picture shows a net of either kind, for `library(pictures)`. In an extended net, an arc has the
%   number of its clause, and a condition is dashed.
net_picture(Net, Picture) :-
    subsumes_term(extended_net(_), Net),
    !,
    Net = extended_net(Clauses),
    clauses_picture(Clauses, Picture).
net_picture(Net, graph(Nodes, Edges)) :-
    check_handle(semantic_net, net(Hierarchy, _, Arcs), Net),
    hierarchy_nodes(Hierarchy, Concepts),
    findall(node(Concept, Concept, [shape(Shape)]),
            ( member(Concept, Concepts),
              ( is_individual(Net, Concept) -> Shape = ellipse ; Shape = box )
            ),
            Nodes),
    findall(edge(Concept, To, [label(Label)]),
            ( member(Concept, Concepts),
              (   parents(Hierarchy, Concept, Parents),
                  member(To, Parents),
                  ( is_individual(Net, Concept) -> Label = member_of ; Label = subset_of )
              ;   assoc_values(Concept, Arcs, Own),
                  member(Label-To, Own)
              )
            ),
            Edges).

%!  extended_net(+KnowledgeBase, -Net) is det.
%   An atom `p(X)` becomes `isa(X, p)`, and a bare `p` becomes `isa(p, true)`. An atom with more
%   than two arguments becomes `isa(E, p)`, `p_1(E, X1)`, `p_2(E, X2)` and so on, about a new E.
extended_net(Source, extended_net(Clauses)) :-
    binary_clauses(Source, Clauses).

%!  net_subnet(+Net, -Arcs) is nondet.
%   Arcs are one clause of an extended net, each `condition(From, Label, To)` or
%   `conclusion(From, Label, To)`.
net_subnet(Net, Arcs) :-
    check_handle(extended_net, extended_net(Clauses), Net),
    member(Clause, Clauses),
    copy_term(Clause, Copy),
    maplist(literal_arc, Copy, Arcs).

%!  net_prove(+Net, +Query, -Outcome, +Options) is det.
%   As prove/4 of `library(resolution)`, for an extended net.
net_prove(Net, Query, Outcome, Options) :-
    check_handle(extended_net, extended_net(Clauses), Net),
    binary_outcome(Clauses, Query, Options, Outcome).
