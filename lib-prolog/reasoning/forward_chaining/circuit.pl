/** <module> And-or-not lattices
A circuit is a list of `gate(Wire, Kind, Inputs)`, in which a gate comes after its inputs. Kind is
`input`, `and`, `or` or `not`, and a wire is `atom(Atom)`, `not(Atom)` or `body(Head, N)`.
*/
:- module('$forward_chaining_circuit',
          [chain_lattice/2, rules_circuit/2, circuit_values/3, gates_picture/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/table)).
:- use_module(library(reasoning/forward_chaining/records)).
:- use_module(library(reasoning/forward_chaining/strata)).
:- use_module(library(reasoning/forward_chaining/literals)).

% In this order each rule needs to be tried only once.
chain_lattice(Rules, Run) :-
    circuit_order(Rules, Definitions),
    forall(( member(_-Own, Definitions), member(Rule, Own) ), fire_rule(Run, back, Rule)).

rules_circuit(Rules, Gates) :-
    circuit_order(Rules, Definitions),
    new_table(Made),
    foldl(definition_gates(Made), Definitions, Gates, []).

definition_gates(Made, Head-Rules) -->
    body_gates(Rules, Head, 1, Made, Bodies),
    gate(Made, atom(Head), or, Bodies).

body_gates([], _, _, _, []) --> [].
body_gates([rule(Place, _, Literals, _, _)|Rules], Head, N, Made, [body(Head, N)|Bodies]) -->
    foldl(literal_gates(Made, Place), Literals, Inputs),
    gate(Made, body(Head, N), and, Inputs),
    { Next is N + 1 },
    body_gates(Rules, Head, Next, Made, Bodies).

literal_gates(Made, Place, Literal, Wire) -->
    (   { memberchk(Literal, [pos(Atom, _), ask(Atom, _)]), ground(Atom) }
    ->  { Wire = atom(Atom) },
        gate(Made, Wire, input, [])
    ;   { memberchk(Literal, [neg(Atom, _), denied(Atom, _)]), ground(Atom) }
    ->  { Wire = not(Atom) },
        gate(Made, atom(Atom), input, []),
        gate(Made, Wire, not, [atom(Atom)])
    ;   { arg(goal of literal, Literal, Goal), fault(Place, domain_error(gate, Goal), "", []) }
    ).

gate(Made, Wire, Kind, Inputs) -->
    (   { table_get(Made, Wire, _) }
    ->  []
    ;   { table_add(Made, Wire, made) },
        [gate(Wire, Kind, Inputs)]
    ).

circuit_values(Gates, Inputs, Outputs) :-
    new_table(High),
    maplist(raise(High), Inputs),
    foldl(evaluate(High), Gates, Outputs, []).

raise(High, Atom) :-
    table_put(High, atom(Atom), high).

evaluate(High, gate(Wire, Kind, Inputs), Outputs, Rest) :-
    (   is_output_high(Kind, Inputs, High)
    ->  table_put(High, Wire, high),
        (   Wire = atom(Atom)
        ->  Outputs = [Atom|Rest]
        ;   Outputs = Rest
        )
    ;   Outputs = Rest
    ).

is_output_high(and, Inputs, High) :- maplist(is_high(High), Inputs).
is_output_high(or, Inputs, High) :- member(Input, Inputs), is_high(High, Input).
is_output_high(not, [Input], High) :- \+ is_high(High, Input).

is_high(High, Wire) :-
    table_get(High, Wire, _).

gates_picture(Gates, graph(Nodes, Edges)) :-
    maplist(gate_node, Gates, Nodes),
    findall(Input-Wire, ( member(gate(Wire, _, Inputs), Gates), member(Input, Inputs) ), Edges).

gate_node(gate(Wire, Kind, _), node(Wire, Label, Attributes)) :-
    (   Wire = atom(Label)
    ->  Attributes = [note(Kind)]
    ;   Label = Kind,
        Attributes = [shape(ellipse)]
    ).
