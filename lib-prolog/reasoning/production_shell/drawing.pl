/** <module> The inference network of a consultation
It has a node for each rule that was tried, and for each condition and conclusion of these.
*/
:- module('$production_shell_drawing', [inference_network/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/production_shell/base)).
:- use_module(library(reasoning/production_shell/memory)).
:- use_module(library(reasoning/production_shell/wording)).

%!  inference_network(+Case, -Picture) is det.
inference_network(Case, graph(Nodes, Edges)) :-
    arg(base of consultation, Case, Base),
    part(Base, rules(Rules)),
    findall(Rule-Outcome,
            ( member(Rule, Rules),
              arg(name of rule, Rule, Name),
              rule_outcome(Case, Name, Outcome)
            ),
            Tried),
    findall(Edge, ( member(Rule-Outcome, Tried), rule_edge(Rule, Outcome, Edge) ), Found),
    list_to_set(Found, Edges),
    findall(Id, distinct(Id, ( member(edge(From, To, _), Edges), member(Id, [From, To]) )), Ids),
    maplist(node(Base, Case), Ids, Nodes).

rule_edge(rule(Name, Conditions, _, _), Outcome, edge(Test, rule(Name), Attributes)) :-
    member(Tests, Conditions),
    member(Test, Tests),
    (   Outcome == failed(Tests)
    ->  Attributes = [label(failed), style(dashed)]
    ;   Tests = [_, _|_]
    ->  Attributes = [label(or)]
    ;   Attributes = []
    ).
rule_edge(rule(Name, _, Conclusions, _), Outcome,
          edge(rule(Name), test(same, Key, Value), Attributes)) :-
    (   member(add(Key, Value, Measure), Conclusions),
        ( Measure == true -> Label = [] ; Label = [label(Measure)] )
    ;   member(remove(Key, Value), Conclusions),
        Label = [label(removes)]
    ),
    ( Outcome == fired -> Attributes = Label ; Attributes = [style(dashed)|Label] ).

node(_, Case, rule(Name), node(rule(Name), Label, [shape(box), mark(Mark), note(Note)])) :-
    !,
    format(string(Label), "rule ~w", [Name]),
    ( rule_outcome(Case, Name, fired) -> Mark-Note = positive-fired ; Mark-Note = negative-failed ).
node(Base, Case, Test, node(Test, Label, Attributes)) :-
    with_output_to(string(Label), narrate(Base, condition(Test))),
    Test = test(Predicate, Key, Value),
    (   test_holds(Case, Test, _)
    ->  Verdict = [mark(positive)], Words = "true"
    ;   is_traced(Case, Key)
    ->  Verdict = [mark(negative)], Words = "false"
    ;   Verdict = [], Words = "not traced"
    ),
    (   Predicate == same,
        supports(Case, Key, Supports),
        memberchk(support(Value, _, _), Supports),
        value_degree(Case, Key, Value, Degree)
    ->  with_output_to(string(Note), ( write(Words), narrate(Base, degree(Degree)) ))
    ;   Note = Words
    ),
    Attributes = [note(Note)|Verdict].
