/** <module> Binary decision diagrams
A diagram is the number of its root: 0 is false and 1 is true. Equal functions have the same number.
A variable is a number too, and lower ones are nearer the root.
*/
:- module('$common_logic_diagrams',
          [ with_diagrams/3, variable_diagram/3, conjoin/4, disjoin/4, complement/3,
            diagram_probability/4
          ]).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/fields)).
:- meta_predicate with_diagrams(+, -, 0).

% One trie has the nodes by number, the numbers by node, and the results of earlier operations.
diagrams_fields(diagrams(table, count, max_nodes)).

%!  with_diagrams(+Options, -Diagrams, :Goal) is semidet.
%   Calls Goal once, during which Diagrams holds nodes. The option `max_nodes(N)` bounds them.
with_diagrams(Options, Diagrams, Goal) :-
    bound_option(max_nodes, Options, 1000000, MaxNodes),
    Diagrams = diagrams(Table, 1, MaxNodes),
    setup_call_cleanup(trie_new(Table), once(Goal), trie_destroy(Table)).

%!  variable_diagram(+Diagrams, +Variable, -Diagram) is det.
variable_diagram(Diagrams, Variable, Diagram) :-
    node(Diagrams, Variable, 0, 1, Diagram).

node(Diagrams, Variable, Low, High, Node) :-
    Diagrams = diagrams(Table, Count, MaxNodes),
    (   Low == High
    ->  Node = Low
    ;   trie_lookup(Table, node(Variable, Low, High), Known)
    ->  Node = Known
    ;   Count > MaxNodes
    ->  bound_error(diagram_size, max_nodes, MaxNodes)
    ;   Node is Count + 1,
        nb_setarg(count of diagrams, Diagrams, Node),
        trie_insert(Table, node(Variable, Low, High), Node),
        trie_insert(Table, Node, node(Variable, Low, High))
    ).

%!  conjoin(+Diagrams, +F, +G, -Both) is det.
%!  disjoin(+Diagrams, +F, +G, -Either) is det.
%!  complement(+Diagrams, +F, -Opposite) is det.
conjoin(Diagrams, F, G, Both) :-
    choose(Diagrams, F, G, 0, Both).

disjoin(Diagrams, F, G, Either) :-
    choose(Diagrams, F, 1, G, Either).

complement(Diagrams, F, Opposite) :-
    choose(Diagrams, F, 0, 1, Opposite).

% Result is "if If then Then else Else".
choose(Diagrams, If, Then, Else, Result) :-
    arg(table of diagrams, Diagrams, Table),
    (   ( If == 1 ; Then == Else )
    ->  Result = Then
    ;   If == 0
    ->  Result = Else
    ;   Then == 1,
        Else == 0
    ->  Result = If
    ;   trie_lookup(Table, choice(If, Then, Else), Known)
    ->  Result = Known
    ;   maplist(root(Table), [If, Then, Else], Roots),
        Roots = [node(A, _, _), node(B, _, _), node(C, _, _)],
        Variable is min(A, min(B, C)),
        maplist(cases(Variable), [If, Then, Else], Roots, [If0-If1, Then0-Then1, Else0-Else1]),
        choose(Diagrams, If0, Then0, Else0, Low),
        choose(Diagrams, If1, Then1, Else1, High),
        node(Diagrams, Variable, Low, High, Result),
        trie_insert(Table, choice(If, Then, Else), Result)
    ).

root(Table, Diagram, Root) :-
    (   Diagram > 1
    ->  trie_lookup(Table, Diagram, Root)
    ;   Root = node(0x7fffffffffffffff, Diagram, Diagram)
    ).

cases(Variable, Diagram, node(Own, Low, High), Cases) :-
    (   Own == Variable
    ->  Cases = Low-High
    ;   Cases = Diagram-Diagram
    ).

%!  diagram_probability(+Diagrams, +Chances, +Diagram, -Probability) is det.
%   Each variable N is true with the probability that is argument N of Chances, independently of the
%   others. Chances must be the same in all the calls on Diagrams.
diagram_probability(Diagrams, Chances, Diagram, Probability) :-
    arg(table of diagrams, Diagrams, Table),
    (   Diagram =< 1
    ->  Probability is float(Diagram)
    ;   trie_lookup(Table, probability(Diagram), Known)
    ->  Probability = Known
    ;   trie_lookup(Table, Diagram, node(Variable, Low, High)),
        arg(Variable, Chances, P),
        diagram_probability(Diagrams, Chances, Low, IfFalse),
        diagram_probability(Diagrams, Chances, High, IfTrue),
        Probability is (1 - P) * IfFalse + P * IfTrue,
        trie_insert(Table, probability(Diagram), Probability)
    ).
