/** <module> Conflict resolution
Some criteria compare rules and others compare instantiations. The best instantiation of each rule
by the latter is a candidate, and all criteria then narrow the candidates down in turn.

Under LEX and MEA a partial match that waits in the network is completed only if it could beat its
rule's best, were the newest possible elements to join it.
*/
:- module('$ops5_agenda', [strategy_plan/3, selected/4]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/productions)).
:- use_module(library(reasoning/common/rete/joins)).
:- use_module(library(reasoning/common/rete/network)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/ops5/heaps)).
:- use_module(library(reasoning/ops5/ranking)).
:- use_module(library(reasoning/ops5/rules), [rule_fields/1]).
:- use_module(library(reasoning/ops5/supersets)).

% A plan is plan(Refraction, Criteria, Keyed), where Keyed are the criteria on instantiations.
strategy_plan(Strategy, Place, plan(Refraction, Criteria, Keyed)) :-
    phrase(criteria(Strategy, Place), All),
    (   memberchk(refraction, All)
    ->  Refraction = true
    ;   Refraction = false
    ),
    exclude(==(refraction), All, Given),
    append(Given, [order], Criteria),
    include(is_keyed, Criteria, Keyed).

criteria(Strategy, Place) -->
    (   { is_list(Strategy) }
    ->  foldl(part_criteria(Place), Strategy)
    ;   { Strategy == lex }
    ->  [refraction, recency, specificity]
    ;   { Strategy == mea }
    ->  [refraction, first_recency, recency, specificity]
    ;   { ground(Strategy), is_criterion(Strategy) }
    ->  [Strategy]
    ;   { fault(Place, domain_error(strategy, Strategy),
                "use lex, mea, or a list of refraction, order, priority, random(Seed), \c
                 least_recently_used, recency, first_recency, specificity and superset", [])
        }
    ).

part_criteria(Place, Strategy) --> criteria(Strategy, Place).

is_criterion(Name) :- is_keyed(Name).
is_criterion(Name) :-
    memberchk(Name, [refraction, order, priority, least_recently_used, specificity, superset]).

is_keyed(recency).
is_keyed(first_recency).
is_keyed(random(_)).

% The candidate(Rule, Instantiation) to fire in this cycle. Fails if there is none.
selected(Network, Plan, Cycle, Candidate) :-
    Plan = plan(_, Criteria, Keyed),
    (   recency_kind(Keyed, none)
    ->  network_productions(Network, Productions),
        (   memberchk(random(_), Keyed)
        ->  maplist(forget_production_note, Productions)
        ;   true
        )
    ;   true
    ),
    network_routes(Network, Routes),
    candidates(Routes, Network, Plan, Cycle, [], Candidates),
    narrowed(Criteria, Candidates, Cycle, [Candidate|_]).

candidates([], _, _, _, Candidates, Candidates).
candidates([route(Production, Joins)|Routes], Network, Plan, Cycle, Later, Candidates) :-
    (   waiting_nodes(Joins, [], Waiting),
        \+ ( Waiting == [], production_is_empty(Production) ),
        production_rule(Production, Rule),
        Rule = rule(Name, Number, _, _, _, _, _, _),
        Name \== []
    ->  Plan = plan(Refraction, _, Keyed),
        Search = search(Network, Production, Joins, Refraction, ranking(Keyed, Cycle-Number)),
        best_heap(Search, Waiting, 1, Heap),
        (   Heap = heap(_, Instantiation, _)
        ->  More = [candidate(Rule, Instantiation)|Later]
        ;   More = Later
        )
    ;   More = Later
    ),
    candidates(Routes, Network, Plan, Cycle, More, Candidates).

% Waiting has Inbox-Joins for each node that holds tokens back, with the route from it on and the
% deepest first. Fails if some positive condition matches nothing.
waiting_nodes([], Waiting, Waiting).
waiting_nodes([Join|Joins], Earlier, Waiting) :-
    newest_tags(Join, [], _),
    (   join_inbox(Join, Inbox)
    ->  waiting_nodes(Joins, [Inbox-[Join|Joins]|Earlier], Waiting)
    ;   waiting_nodes(Joins, Earlier, Waiting)
    ).

% Lets in twice as many tokens each time, in case the bounds are of no help.
best_heap(Search, Waiting, Count, Heap) :-
    Search = search(Network, Production, Route, Refraction, Ranking),
    current_heap(Production, Refraction, Ranking, Current),
    (   member(Inbox-Joins, Waiting),
        may_beat(Inbox, Joins, Ranking, Current)
    ->  take_best(Count, Inbox, Ranking, Entries),
        Joins = [Join|_],
        admit_tokens(Network, Join, Entries),
        waiting_nodes(Route, [], StillWaiting),
        More is 2 * Count,
        best_heap(Search, StillWaiting, More, Heap)
    ;   Heap = Current
    ).

may_beat(Inbox, Joins, Ranking, Current) :-
    current_heap(Inbox, true, Ranking, heap(_, instantiation(Token, _), _)),
    (   Current = heap(Key, _, _)
    ->  token_tags(Token, Own),
        foldl(newest_tags, Joins, [], Newest),
        append(Own, Newest, Tags),
        tags_key(Ranking, Token, Tags, Bound),
        Bound @>= Key
    ;   true
    ).

narrowed([], Candidates, _, Candidates).
narrowed([Criterion|Criteria], Candidates, Cycle, Chosen) :-
    (   Candidates = [_, _|_]
    ->  best(Criterion, Candidates, Cycle, Best),
        narrowed(Criteria, Best, Cycle, Chosen)
    ;   Chosen = Candidates
    ).

best(Criterion, Candidates, Cycle, Best) :-
    (   Criterion == superset
    ->  exclude(is_outdone(Candidates), Candidates, Best)
    ;   map_list_to_pairs(score(Criterion, Cycle), Candidates, Scored),
        sort(1, @>=, Scored, Sorted),
        group_pairs_by_key(Sorted, [_-Best|_])
    ).

score(Criterion, Cycle, candidate(Rule, instantiation(Token, _)), Score) :-
    (   rule_score(Criterion, Rule, Own)
    ->  Score = Own
    ;   token_tags(Token, Tags),
        arg(number of rule, Rule, Number),
        key(Criterion, Token, Tags, Cycle-Number, Score)
    ).

rule_score(order, rule(_, Number, _, _, _, _, _, _), Score) :- Score is -Number.
rule_score(priority, rule(_, _, Priority, _, _, _, _, _), Score) :-
    canonical_value(Priority, Score).
rule_score(specificity, rule(_, _, _, Tests, _, _, _, _), Tests).
rule_score(least_recently_used, rule(_, _, _, _, _, _, _, Last), Score) :- Score is -Last.

is_outdone(Candidates, candidate(Rule, _)) :-
    arg(steps of rule, Rule, Steps),
    member(candidate(Other, _), Candidates),
    arg(steps of rule, Other, OtherSteps),
    is_proper_superset(OtherSteps, Steps).
