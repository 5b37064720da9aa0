/** <module> Propositional chaining in linear time
Each rule counts its unmarked conditions, and each unmarked atom lists the rules that wait for it.
So every condition is looked at twice, whatever the order of the rules.
*/
:- module('$forward_chaining_propositional', [chain_propositions/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/store/table)).
:- use_module(library(reasoning/forward_chaining/records)).
:- use_module(library(reasoning/forward_chaining/strata)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/literals)).

counter_fields(unmarked(count, rule)).
watchers_fields(watchers(counters)).

chain_propositions(Rules, Run) :-
    must_be_ground(Rules, 'propositional chaining'),
    rule_phases(Rules, Phases),
    new_table(Waiting),
    maplist(phase(Run, Waiting), Phases).

phase(Run, Waiting, _-Rules) :-
    fact_count(Run, Marked),
    foldl(watch(Run, Waiting), Rules, Ready, []),
    maplist(fire_rule(Run, back), Ready),
    propagate(Marked, Run, Waiting).

watch(Run, Waiting, Rule, Ready, Rest) :-
    arg(literals of rule, Rule, Literals),
    Counter = unmarked(0, Rule),
    maplist(watch_literal(Run, Waiting, Counter), Literals),
    (   arg(count of counter, Counter, 0)
    ->  Ready = [Rule|Rest]
    ;   Ready = Rest
    ).

watch_literal(Run, Waiting, Counter, Literal) :-
    (   Literal = pos(Atom, _),
        \+ known_fact(Run, Atom, _)
    ->  count(Counter, 1, _),
        (   table_get(Waiting, Atom, Watchers)
        ->  arg(counters of watchers, Watchers, Others),
            nb_linkarg(counters of watchers, Watchers, [Counter|Others])
        ;   table_add(Waiting, Atom, watchers([Counter]))
        )
    ;   true
    ).

count(Counter, Change, Count) :-
    arg(count of counter, Counter, Old),
    Count is Old + Change,
    nb_setarg(count of counter, Counter, Count).

propagate(Done, Run, Waiting) :-
    Id is Done + 1,
    (   numbered_fact(Run, Id, Atom)
    ->  (   table_get(Waiting, Atom, watchers(Newest))
        ->  reverse(Newest, Counters),
            maplist(mark(Run), Counters)
        ;   true
        ),
        propagate(Id, Run, Waiting)
    ;   true
    ).

mark(Run, Counter) :-
    count(Counter, -1, Left),
    (   Left =:= 0
    ->  arg(rule of counter, Counter, Rule),
        fire_rule(Run, back, Rule)
    ;   true
    ).
