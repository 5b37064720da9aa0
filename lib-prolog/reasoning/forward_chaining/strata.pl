/** <module> The order in which conclusions depend on each other
A negation `\+ p` is safe once all that p depends on is finished. Its level is one above the stratum
of p, and a rule's level is the highest among its negations. Dependence is between predicates or, if
all the rules are ground, between atoms.
*/
:- module('$forward_chaining_strata',
          [stratify/1, rule_phases/2, circuit_order/2, must_be_ground/2]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/table)).
:- use_module(library(reasoning/common/store/components)).
:- use_module(library(reasoning/forward_chaining/records)).

% Binds the levels in Rules.
stratify(Rules) :-
    (   member(rule(_, _, Body, _, _), Rules),
        memberchk(neg(_, _), Body)
    ->  (   maplist(is_ground_rule, Rules)
        ->  Grain = atom
        ;   Grain = predicate
        ),
        dependent_groups(Rules, Grain, Groups),
        new_table(Strata),
        maplist(stratify_group(Grain, Strata), Groups)
    ;   maplist(arg(level of rule), Rules, Levels),
        maplist(=(0), Levels)
    ).

is_ground_rule(rule(_, Head, Body, _, _)) :-
    ground(Head),
    \+ ( condition_atom(Body, Atom), \+ ground(Atom) ).

condition_atom(Body, Atom) :-
    member(Literal, Body),
    (   Literal = pos(Atom, _)
    ;   Literal = neg(Atom, _)
    ).

vertex(atom, Atom, Atom).
vertex(predicate, Atom, Vertex) :-
    (   Atom = -Denied,
        callable(Denied)
    ->  vertex(predicate, Denied, Inner),
        Vertex = -Inner
    ;   functor(Atom, Name, Arity),
        Vertex = Name/Arity
    ).

% A group is Vertices-Rules, for conclusions that depend on each other.
dependent_groups(Rules, Grain, Groups) :-
    map_list_to_pairs(head_vertex(Grain), Rules, Keyed),
    grouped_pairs(Keyed, Definitions),
    new_table(Table),
    maplist(definition_edges(Grain, Table), Definitions, Graph),
    components(Graph, Components),
    maplist(component_group(Table), Components, Groups).

head_vertex(Grain, rule(_, Head, _, _, _), Vertex) :-
    vertex(Grain, Head, Vertex).

definition_edges(Grain, Table, Vertex-Rules, Vertex-Successors) :-
    table_add(Table, Vertex, Rules),
    findall(Successor,
            ( member(rule(_, _, Body, _, _), Rules),
              condition_atom(Body, Atom),
              vertex(Grain, Atom, Successor)
            ),
            Successors).

component_group(Table, Vertices, Vertices-Rules) :-
    maplist(table_get(Table), Vertices, Definitions),
    append(Definitions, Rules).

stratify_group(Grain, Strata, Vertices-Rules) :-
    maplist(set_stratum(Strata, open), Vertices),
    foldl(rule_stratum(Grain, Strata), Rules, 0, Stratum),
    maplist(set_stratum(Strata, Stratum), Vertices).

set_stratum(Strata, Stratum, Vertex) :-
    table_put(Strata, Vertex, Stratum).

rule_stratum(Grain, Strata, Rule, Least, Stratum) :-
    Rule = rule(_, _, Body, Level, _),
    foldl(literal_stratum(Grain, Strata, Rule), Body, Least-0, Stratum-Level).

literal_stratum(Grain, Strata, Rule, Literal, Stratum0-Level0, Stratum-Level) :-
    (   Literal = neg(Atom, Own)
    ->  atom_stratum(Grain, Strata, Atom, Below),
        (   Below == open
        ->  unstratified(Grain, Rule, Atom)
        ;   Own is Below + 1
        ),
        Stratum is max(Stratum0, Own),
        Level is max(Level0, Own)
    ;   Literal = pos(Atom, _),
        atom_stratum(Grain, Strata, Atom, Same),
        Same \== open
    ->  Stratum is max(Stratum0, Same),
        Level = Level0
    ;   Stratum-Level = Stratum0-Level0
    ).

atom_stratum(Grain, Strata, Atom, Stratum) :-
    vertex(Grain, Atom, Vertex),
    (   table_get(Strata, Vertex, Known)
    ->  Stratum = Known
    ;   Stratum = 0
    ).

unstratified(Grain, rule(Place, Head, _, _, _), Atom) :-
    maplist(vertex(Grain), [Head, Atom], [Concluded, Negated]),
    fault(Place, domain_error(stratified_negation, \+ Negated),
          "~q depends on the negation of ~q, which depends on ~q",
          [Concluded, Negated, Concluded]).

% Phases is a list of Level-Rules, by rising level and otherwise in the order of Rules.
rule_phases(Rules, Phases) :-
    map_list_to_pairs(arg(level of rule), Rules, Keyed),
    grouped_pairs(Keyed, Phases).

must_be_ground(Rules, Use) :-
    (   member(Rule, Rules),
        \+ is_ground_rule(Rule)
    ->  arg(place of rule, Rule, Place),
        fault(Place, domain_error(ground_rule, variables), "~w needs rules without variables",
              [Use])
    ;   true
    ).

% Definitions is a list of Head-Rules, in which each head comes after those that it depends on.
circuit_order(Rules, Definitions) :-
    must_be_ground(Rules, 'an and-or-not lattice'),
    dependent_groups(Rules, atom, Groups),
    maplist(acyclic_definition, Groups, Definitions).

acyclic_definition(Heads-Rules, Head-Rules) :-
    (   member(rule(Place, Concluded, Body, _, _), Rules),
        condition_atom(Body, Atom),
        memberchk(Atom, Heads)
    ->  fault(Place, domain_error(acyclic_rules, Concluded), "~q depends on itself",
              [Concluded])
    ;   Heads = [Head]
    ).
