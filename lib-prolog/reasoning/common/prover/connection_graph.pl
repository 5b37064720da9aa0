/** <module> Resolution in a connection graph
A link joins two literals of opposite sign that unify. Each step resolves upon one link and deletes
it. The literals of the resolvent inherit those links of their parents that still fit, so partners
are never searched for. A clause with an unlinked literal can never be used up, and goes.

A site is `Id-Position`, for a literal of a clause. Links between small clauses are chosen first,
but each link that is made makes the older ones a little more urgent, so all get their turn.
*/
:- module('$common_prover_connection_graph', [graph_search/4]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/prover/evaluation)).
:- use_module(library(reasoning/common/prover/index)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/prover/ordering)).

% Links gives each site of a live clause the ordered set of its partners. Queue may have links that
% are gone. Seen has the Id of each clause, and each link that was ever made, so that a clause that
% is derived again gets only the links that are new to it. The fields change by backtrackable
% assignment.
graph_fields(graph(clauses, count, links, queue, link_count, options, seen)).

%!  graph_search(+Inputs, +Options, -Stop, -Clauses) is det.
%   Stop is `found(Id)`, `dry` or `full`. Clauses has every clause that was made, by its Id.
graph_search(Inputs, Options, Stop, Clauses) :-
    empty_assoc(None),
    empty_heap(Queue),
    Graph = graph(None, 0, None, Queue, 0, Options, None),
    new_index(Index),
    foldl(add_input(Graph, Index), Inputs, Ids, []),
    maplist(prune(Graph), Ids),
    steps(Ids, Graph, Stop),
    arg(clauses of graph, Graph, Clauses).

add_input(Graph, Index, input(Literals, Derivation, _)) -->
    { maplist(indexed_partners(Index), Literals, Pairs) },
    added(Graph, Pairs, Derivation, Ids),
    { maplist(index_clause(Graph, Index), Ids) }.

indexed_partners(Index, Literal, Literal-Sites) :-
    opposite(Literal, Opposite),
    findall(Site, index_item(Index, unifiable, Opposite, Site), Sites).

index_clause(Graph, Index, Id) :-
    linked_literals(Graph, Id, Pairs),
    foldl(index_literal(Index, Id), Pairs, 1, _).

index_literal(Index, Id, Literal-_, Position, Next) :-
    index_add(Index, Literal, Id-Position),
    Next is Position + 1.

steps(New, Graph, Stop) :-
    Graph = graph(_, Count, _, _, _, Options, _),
    option(max_clauses(Most), Options, 500000),
    (   member(Id, New),
        clause_literals(Graph, Id, [])
    ->  Stop = found(Id)
    ;   Count > Most
    ->  Stop = full
    ;   next_link(Graph, Site, Other)
    ->  phrase(resolvents(Graph, Site, Other), Ids),
        unlink(Graph, Site, Other),
        unlink(Graph, Other, Site),
        pairs_keys([Site, Other], Parents),
        append(Ids, Parents, Touched),
        maplist(prune(Graph), Touched),
        steps(Ids, Graph, Stop)
    ;   Stop = dry
    ).

next_link(Graph, Site, Other) :-
    arg(queue of graph, Graph, Queue0),
    get_from_heap(Queue0, _, First-Second, Queue),
    setarg(queue of graph, Graph, Queue),
    (   partners(Graph, First, Partners),
        ord_memberchk(Second, Partners)
    ->  Site-Other = First-Second
    ;   next_link(Graph, Site, Other)
    ).

resolvents(Graph, Id-Position, OtherId-OtherPosition) -->
    { linked_literals(Graph, Id, Own),
      linked_literals(Graph, OtherId, Others),
      nth1(Position, Own, Literal-_, OwnRest),
      nth1(OtherPosition, Others, OtherLiteral-_, OtherRest),
      opposite(Literal, Opposite),
      unify_with_occurs_check(Opposite, OtherLiteral),
      append(OwnRest, OtherRest, Pairs)
    },
    added(Graph, Pairs, resolve(Id, OtherId), _).

% Pairs are Literal-Sites, with the sites that the literal may be linked to. The list and Ids both
% have the new clause and its factors.
added(Graph, Pairs, Derivation, Ids, List, Rest) :-
    phrase(with_factors(Graph, Pairs, Derivation), Ids),
    append(Ids, Rest, List).

with_factors(Graph, Given, Derivation0) -->
    { merged(Given, Merged),
      without_false_literals(Merged, Derivation0, Pairs, Derivation),
      arg(options of graph, Graph, Options)
    },
    (   { is_useless(Pairs, Options) }
    ->  []
    ;   { add_clause(Graph, Pairs, Derivation, Id),
          findall(Factor, factor(Graph, Id, Factor), Factors)
        },
        [Id],
        foldl(factor_of(Graph, Id), Factors)
    ).

factor_of(Graph, Id, Pairs) --> with_factors(Graph, Pairs, factor(Id)).

factor(Graph, Id, Pairs) :-
    arg(options of graph, Graph, Options),
    option(factoring(true), Options, true),
    linked_literals(Graph, Id, Pairs),
    append(_, [Literal-_|Later], Pairs),
    member(Other-_, Later),
    unify_with_occurs_check(Literal, Other).

merged([], []).
merged([Literal-Sites|Pairs], [Literal-All|Merged]) :-
    partition(has_literal(Literal), Pairs, Same, Others),
    pairs_values(Same, More),
    append([Sites|More], Found),
    sort(Found, All),
    merged(Others, Merged).

has_literal(Literal, Other-_) :-
    Other == Literal.

without_false_literals(Pairs0, Derivation0, Pairs, Derivation) :-
    (   select(Literal-_, Pairs0, Fewer),
        literal_value(Literal, false)
    ->  pairs_keys(Pairs0, Literals),
        frozen(Literals, Frozen),
        without_false_literals(Fewer, evaluate(step(Frozen, Derivation0)), Pairs, Derivation)
    ;   Pairs-Derivation = Pairs0-Derivation0
    ).

is_useless(Pairs, Options) :-
    member(Literal-_, Pairs),
    (   literal_value(Literal, true)
    ;   option(deletion(Kinds), Options, [tautologies]),
        memberchk(tautologies, Kinds),
        opposite(Literal, Opposite),
        member(Other, Pairs),
        has_literal(Opposite, Other)
    ),
    !.

% A literal may also be linked to another of its own clause, which then stands for a copy.
add_clause(Graph, Pairs, Derivation, Id) :-
    pairs_keys(Pairs, Literals),
    clause_id(Graph, Literals, Derivation, Id),
    findall(Id-Position, nth1(Position, Pairs, _), Sites),
    ( partners(Graph, Id-1, _) -> true ; maplist(set_partners(Graph, []), Sites) ),
    findall((Id-Position)-Other,
            ( nth1(Position, Pairs, Literal-Inherited),
              ( member(Other, Inherited) ; member(Other, Sites), Other @> Id-Position ),
              fits(Graph, Literal, Other)
            ),
            Links),
    maplist(link(Graph), Links).

clause_id(Graph, Shared, Derivation, Id) :-
    frozen(Shared, Frozen),
    Graph = graph(Clauses0, Count, _, _, _, _, Seen),
    (   get_assoc(Frozen, Seen, Known)
    ->  Id = Known
    ;   Id is Count + 1,
        note_seen(Graph, Frozen, Id),
        copy_term(Shared, Literals),
        put_assoc(Id, Clauses0, clause(Id, Frozen, Literals, Derivation, _, live), Clauses),
        setarg(clauses of graph, Graph, Clauses),
        setarg(count of graph, Graph, Id)
    ).

note_seen(Graph, Key, Value) :-
    arg(seen of graph, Graph, Seen0),
    put_assoc(Key, Seen0, Value, Seen),
    setarg(seen of graph, Graph, Seen).

fits(Graph, Literal, Id-Position) :-
    partners(Graph, Id-Position, _),
    clause_literals(Graph, Id, Literals),
    nth1(Position, Literals, Other),
    opposite(Literal, Opposite),
    \+ \+ unify_with_occurs_check(Opposite, Other).

link(Graph, Site-Other) :-
    msort([Site, Other], [Low, High]),
    arg(seen of graph, Graph, Seen),
    (   get_assoc(Low-High, Seen, _)
    ->  true
    ;   note_seen(Graph, Low-High, made),
        new_link(Graph, Site, Other)
    ).

new_link(Graph, Site, Other) :-
    maplist(add_partner(Graph), [Site, Other], [Other, Site]),
    Graph = graph(_, _, _, Queue0, Made, _, _),
    pairs_keys([Site, Other], Ids),
    maplist(clause_literals(Graph), Ids, Clauses),
    term_weight(Clauses, 2, 0, Size),
    Number is Made + 1,
    Priority is 100 * Size + Number,
    add_to_heap(Queue0, Priority, Site-Other, Queue),
    setarg(queue of graph, Graph, Queue),
    setarg(link_count of graph, Graph, Number).

add_partner(Graph, Site, Other) :-
    partners(Graph, Site, Old),
    ord_add_element(Old, Other, New),
    set_partners(Graph, New, Site).

unlink(Graph, Other, Site) :-
    (   partners(Graph, Site, Old)
    ->  ord_del_element(Old, Other, New),
        set_partners(Graph, New, Site)
    ;   true
    ).

% Deleting a clause may leave its neighbours with unlinked literals too.
prune(Graph, Id) :-
    (   linked_literals(Graph, Id, Pairs),
        member(Literal-[], Pairs),
        \+ awaits_numbers(Literal)
    ->  findall((Id-Position)-Partners, nth1(Position, Pairs, _-Partners), Sites),
        maplist(delete_site(Graph), Sites),
        findall(Neighbour, ( member(_-Partners, Sites), member(Neighbour-_, Partners) ), Found),
        sort(Found, Neighbours),
        maplist(prune(Graph), Neighbours)
    ;   true
    ).

delete_site(Graph, Site-Partners) :-
    maplist(unlink(Graph, Site), Partners),
    arg(links of graph, Graph, Links0),
    del_assoc(Site, Links0, _, Links),
    setarg(links of graph, Graph, Links).

partners(Graph, Site, Partners) :-
    arg(links of graph, Graph, Links),
    get_assoc(Site, Links, Partners).

set_partners(Graph, Partners, Site) :-
    arg(links of graph, Graph, Links0),
    put_assoc(Site, Links0, Partners, Links),
    setarg(links of graph, Graph, Links).

clause_literals(Graph, Id, Literals) :-
    arg(clauses of graph, Graph, Clauses),
    get_assoc(Id, Clauses, Clause),
    arg(literals of clause, Clause, Literals).

% Pairs are a copy of the literals, with their partners. Fails if the clause has been deleted.
linked_literals(Graph, Id, Pairs) :-
    clause_literals(Graph, Id, Shared),
    copy_term(Shared, Literals),
    foldl(linked_literal(Graph, Id), Literals, Pairs, 1, _).

linked_literal(Graph, Id, Literal, Literal-Partners, Position, Next) :-
    partners(Graph, Id-Position, Partners),
    Next is Position + 1.
