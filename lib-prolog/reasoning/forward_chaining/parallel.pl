/** <module> Four kinds of parallelism
Work goes in rounds. All tasks of a round read the same facts, and their conclusions are stored
afterwards in the order of the tasks, so the result does not depend on timing.

- `partition`: a task for each group of rules.
- `or`: a task for each rule and fact that matches its first condition.
- `and`: the conditions that bind nothing are tried together, and one failure cancels the others.
  Only `{Goal}` conditions are worth a thread.
- `matching`: the arguments of a condition and a fact are unified apart and then reconciled. This is
  always simulated, since a thread costs far more than a unification.
*/
:- module('$forward_chaining_parallel', [chain_in_parallel/4, rule_partition/2]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/forward_chaining/records)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/literals)).
:- use_module(library(reasoning/forward_chaining/cycles)).

% Questions are put one at a time, so a base with virtual facts runs without threads.
chain_in_parallel(Kind, Threads, Rules, Run) :-
    (   Threads == true,
        \+ ( member(rule(_, _, Literals, _, _), Rules),
             member(Literal, [ask(_, _), denied(_, _)]),
             memberchk(Literal, Literals)
           )
    ->  Map = concurrent_maplist
    ;   Map = maplist
    ),
    in_passes(round(Kind, Map, Run), Rules, Run).

round(Kind, Map, Run, Rules) :-
    forall(member(rule(in_rule(Name, _), _, _, _, _), Rules), note_event(Run, tried(Name))),
    conclusions(Kind, Map, Run, Rules, Lists),
    forall(( member(Conclusions, Lists), member(rule(Place, Head, Literals, _, _), Conclusions) ),
           conclude(Run, back, Place, Head, Literals, _)).

conclusions(partition, Map, Run, Rules, Lists) :-
    map_list_to_pairs(rule_partition, Rules, Keyed),
    grouped_pairs(Keyed, Groups),
    pairs_values(Groups, Tasks),
    call(Map, group_conclusions(Run), Tasks, Lists).
conclusions(or, Map, Run, Rules, Lists) :-
    findall(Rule-Rest,
            ( member(Rule, Rules),
              Rule = rule(Place, _, Literals, _, _),
              (   Literals = [First|Rest],
                  First = pos(_, _)
              ->  literal_holds(First, Run, Place)
              ;   Rest = Literals
              )
            ),
            Tasks),
    call(Map, branch_conclusions(Run), Tasks, Lists).
conclusions(and, Map, Run, Rules, [Conclusions]) :-
    findall(Rule,
            ( member(Rule, Rules),
              Rule = rule(Place, _, Literals, _, _),
              tests_together(Literals, Map, Run, Place)
            ),
            Conclusions).
conclusions(matching, _, Run, Rules, [Conclusions]) :-
    findall(Rule,
            ( member(Rule, Rules),
              Rule = rule(Place, _, Literals, _, _),
              maplist(matched_apart(Run, Place), Literals)
            ),
            Conclusions).

% Rules that name no partition are in `[]`.
rule_partition(rule(_, _, _, _, Properties), Group) :-
    (   memberchk(partition(Named), Properties)
    ->  Group = Named
    ;   Group = []
    ).

group_conclusions(Run, Rules, Conclusions) :-
    findall(Rule,
            ( member(Rule, Rules),
              Rule = rule(Place, _, Literals, _, _),
              body_holds(Literals, Run, Place)
            ),
            Conclusions).

branch_conclusions(Run, Rule-Rest, Conclusions) :-
    arg(place of rule, Rule, Place),
    findall(Rule, body_holds(Rest, Run, Place), Conclusions).

% A run of ground goals is tried together. The conditions before it may be guarding it.
tests_together([], _, _, _).
tests_together([Literal|Literals], Map, Run, Place) :-
    ground_prefix([Literal|Literals], Tests, Rest),
    (   Tests == []
    ->  literal_holds(Literal, Run, Place),
        tests_together(Literals, Map, Run, Place)
    ;   partition(is_call, Tests, Calls, Lookups),
        maplist(holds_once(Run, Place), Lookups),
        call(Map, holds_once(Run, Place), Calls),
        tests_together(Rest, Map, Run, Place)
    ).

ground_prefix(Literals, Tests, Rest) :-
    (   Literals = [Literal|Others],
        arg(goal of literal, Literal, Goal),
        ground(Goal)
    ->  Tests = [Literal|More],
        ground_prefix(Others, More, Rest)
    ;   Tests = [],
        Rest = Literals
    ).

is_call(call(_)).

holds_once(Run, Place, Literal) :-
    once(literal_holds(Literal, Run, Place)).

% The store proposes a fact. Each argument is unified with it on a copy of its own, and the copies'
% bindings must then agree.
matched_apart(Run, Place, Literal) :-
    (   Literal = pos(Atom, Id)
    ->  copy_term(Atom, Probe),
        known_fact(Run, Probe, Id),
        numbered_fact(Run, Id, Fact),
        Atom =.. [_|Wanted],
        Fact =.. [_|Offered],
        term_variables(Atom-Fact, Variables),
        maplist(argument_bindings(Variables), Wanted, Offered, Bindings),
        maplist(unify_with_occurs_check(Variables), Bindings)
    ;   literal_holds(Literal, Run, Place)
    ).

argument_bindings(Variables, Wanted, Offered, Bindings) :-
    copy_term(Variables-Wanted-Offered, Bindings-Left-Right),
    unify_with_occurs_check(Left, Right).
