/** <module> Inheritance networks
Defeasible inheritance over an acyclic network, made from a list or a file of `is_a(A, B)`, for "an
A is normally a B", and `is_not_a(A, B)`. A conclusion about a node is one of those two terms.

| Reasoning | Accepts a conclusion if |
|---|---|
| `strict` | any path gives it |
| `shortest_path` | a path gives it that is shorter than every path against it |
| `inferential_distance` | its last edge starts at a node through which each opposing edge is reached |
| `credulous` | some preferred extension supports it |
| `skeptical` | one path that gives it is in every preferred extension |
| `ideally_skeptical` | every preferred extension supports it, by any path |

@autoload false
*/
:- module(inheritance,
          [ inheritance_network/2, inherits/4, preferred_extension/3, credulous_extension/3,
            edge_status/4, inheritance_picture/2, inheritance_picture/3
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/common/store/hierarchy)).
:- use_module(library(reasoning/inheritance/admissibility)).
:- use_module(library(reasoning/inheritance/extensions)).

%!  inheritance_network(+Source, -Network) is det.
inheritance_network(Source, inheritance(Hierarchy, Outgoing)) :-
    source_statements(Source, Statements),
    maplist(stated_link, Statements, Links),
    hierarchy([], Links, Hierarchy),
    findall(From-Edge, ( member(Edge-_, Statements), arg(from of edge, Edge, From) ), Pairs),
    grouped_assoc(Pairs, Outgoing).

stated_link(Statement-Place, link(From, To, Place)) :-
    (   ( Statement = is_a(From, To) ; Statement = is_not_a(From, To) )
    ->  check_ground(Statement, Place)
    ;   unknown_statement(Statement, Place, 'is_a(A, B) or is_not_a(A, B)')
    ).

% The nodes that paths from Start lead to, as Node-IncomingEdges in topological order.
view(Network, Start, View) :-
    check_handle(inheritance_network, inheritance(Hierarchy, Outgoing), Network),
    must_be(ground, Start),
    ( is_node(Hierarchy, Start) -> true ; existence_error(node, Start) ),
    ancestors(Hierarchy, Start, [_|Nodes]),
    empty_assoc(None),
    spread(Outgoing, Start, None, Incoming),
    reached(Nodes, Outgoing, Incoming, View).

reached([], _, _, []).
reached([Node|Nodes], Outgoing, Incoming0, View) :-
    assoc_values(Node, Incoming0, Reversed),
    reverse(Reversed, Edges),
    ( Edges == [] -> View = Later ; View = [Node-Edges|Later] ),
    (   memberchk(is_a(_, _), Edges)
    ->  spread(Outgoing, Node, Incoming0, Incoming)
    ;   Incoming = Incoming0
    ),
    reached(Nodes, Outgoing, Incoming, Later).

spread(Outgoing, Node, Incoming0, Incoming) :-
    assoc_values(Node, Outgoing, Edges),
    foldl(arrive, Edges, Incoming0, Incoming).

arrive(Edge, Incoming0, Incoming) :-
    arg(to of edge, Edge, To),
    assoc_values(To, Incoming0, Edges),
    put_assoc(To, Incoming0, [Edge|Edges], Incoming).

%!  inherits(+Network, +Reasoning, +Node, ?Conclusion) is nondet.
%   Conclusion is `is_a(Node, Class)` or `is_not_a(Node, Class)`.
inherits(Network, Reasoning, Start, Conclusion) :-
    must_be(oneof([ strict, shortest_path, inferential_distance, credulous, skeptical,
                    ideally_skeptical
                  ]), Reasoning),
    view(Network, Start, View),
    conclusions(Reasoning, Start, View, Conclusions),
    listed(Conclusion, Conclusions).

conclusions(Reasoning, Start, View, Conclusions) :-
    (   Reasoning == strict
    ->  findall(Conclusion,
                ( member(_-Edges, View), member(Edge, Edges), concluded(Start, Edge, Conclusion) ),
                Found),
        list_to_set(Found, Conclusions)
    ;   Reasoning == shortest_path
    ->  list_to_assoc([Start-0], Lengths),
        shortest(View, Start, Lengths, Conclusions)
    ;   Reasoning == inferential_distance
    ->  list_to_assoc([Start-[]], Routes),
        by_distance(View, Start, Routes, Conclusions)
    ;   judged_edges(Start, View, Judged),
        preferred_conclusions(Reasoning, Start, Judged, Conclusions)
    ).

concluded(Start, is_a(_, Class), is_a(Start, Class)).
concluded(Start, is_not_a(_, Class), is_not_a(Start, Class)).

% Lengths are those of the shortest positive paths.
shortest([], _, _, []).
shortest([Node-Edges|View], Start, Lengths0, Conclusions) :-
    findall(Length-Conclusion,
            ( member(Edge, Edges),
              arg(from of edge, Edge, From),
              get_assoc(From, Lengths0, Before),
              Length is Before + 1,
              concluded(Start, Edge, Conclusion)
            ),
            Found),
    sort(Found, [Least-Best|Others]),
    ( memberchk(Least-_, Others) -> Conclusions = Later ; Conclusions = [Best|Later] ),
    (   memberchk(Positive-is_a(_, _), [Least-Best|Others])
    ->  put_assoc(Node, Lengths0, Positive, Lengths)
    ;   Lengths = Lengths0
    ),
    shortest(View, Start, Lengths, Later).

% Routes gives each class that has been accepted the set of nodes through which it is reached.
by_distance([], _, _, []).
by_distance([Node-Edges|View], Start, Routes0, Conclusions) :-
    findall(Sign-(From-Before),
            ( member(Edge, Edges), Edge =.. [Sign, From, _], get_assoc(From, Routes0, Before) ),
            Live),
    findall(Sign-[From|Before],
            ( member(Sign-(From-Before), Live),
              forall(( member(Other-(_-Through), Live), Other \== Sign ),
                     ord_memberchk(From, Through))
            ),
            Accepted),
    (   Accepted = [Sign-_|_]
    ->  Conclusion =.. [Sign, Start, Node],
        Conclusions = [Conclusion|Later]
    ;   Conclusions = Later
    ),
    (   findall(Each, ( member(is_a-Route, Accepted), member(Each, Route) ), [First|Others])
    ->  sort([First|Others], Set),
        put_assoc(Node, Routes0, Set, Routes)
    ;   Routes = Routes0
    ),
    by_distance(View, Start, Routes, Later).

%!  credulous_extension(+Network, +Node, -Conclusions) is nondet.
%   As preferred_extension/3, for all the extensions, before any is preferred to another.
credulous_extension(Network, Start, Conclusions) :-
    view(Network, Start, View),
    findall(Node-Judged,
            ( member(Node-Edges, View),
              findall(judged(Edge, true, false), member(Edge, Edges), Judged)
            ),
            AllAdmissible),
    each_extension(Start, AllAdmissible, Conclusions).

%!  preferred_extension(+Network, +Node, -Conclusions) is nondet.
%   Conclusions are what one preferred extension supports about Node, from the nearest class on.
preferred_extension(Network, Start, Conclusions) :-
    view(Network, Start, View),
    judged_edges(Start, View, Judged),
    each_extension(Start, Judged, Conclusions).

%!  edge_status(+Network, +Node, ?Edge, ?Status) is nondet.
%   Edge is on a path from Node, and seen from there it is `redundant`, or else `admissible` or
%   `inadmissible`.
edge_status(Network, Start, Edge, Status) :-
    view(Network, Start, View),
    judged_edges(Start, View, Judged),
    findall(Each-Own,
            ( member(_-Edges, Judged),
              member(judged(Each, Admissible, Redundant), Edges),
              status(Redundant, Admissible, Own)
            ),
            Pairs),
    ( ground(Edge) -> memberchk(Edge-Status, Pairs) ; member(Edge-Status, Pairs) ).

status(true, _, redundant).
status(false, true, admissible).
status(false, false, inadmissible).

%!  inheritance_picture(+Network, -Picture) is det.
%!  inheritance_picture(+Network, +Node, -Picture) is det.
%   Picture shows Network for `library(pictures)`, with negative edges dashed. Given a Node, it
%   shows the paths from there, and marks the ideally skeptical conclusions.
inheritance_picture(Network, graph([], Edges)) :-
    check_handle(inheritance_network, inheritance(_, Outgoing), Network),
    findall(Drawn,
            ( gen_assoc(_, Outgoing, Own), member(Edge, Own), drawn(Edge, admissible, Drawn) ),
            Edges).

inheritance_picture(Network, Start, graph([node(Start, Start, [mark(highlight)])|Nodes], Edges)) :-
    findall(node(Class, Class, [mark(Mark), note(Note)]),
            ( inherits(Network, ideally_skeptical, Start, Conclusion),
              (   Conclusion = is_a(_, Class)
              ->  Mark-Verb = positive-(is)
              ;   arg(to of edge, Conclusion, Class), Mark-Verb = negative-'is not'
              ),
              format(string(Note), "~w ~w one", [Start, Verb])
            ),
            Nodes),
    findall(Drawn, ( edge_status(Network, Start, Edge, Status), drawn(Edge, Status, Drawn) ),
            Edges).

drawn(Edge, Status, edge(From, To, [label(Label)|Style])) :-
    Edge =.. [Sign, From, To],
    ( Sign == is_a -> Words-Style = []-[] ; Words-Style = [not]-[style(dashed)] ),
    exclude(==(admissible), [Status], Remarks),
    append(Words, Remarks, All),
    atomic_list_concat(All, ', ', Label).
