/** <module> Putting rules, facts and goals in order
All orders are stable. A random one depends only on its seed, and leaves the generator alone.
*/
:- module('$forward_chaining_ordering',
          [ordered_rules/3, ordered_facts/3, ordered_goals/4, is_more_specific/2]).
:- use_module(library(reasoning/common/collections)).

ordered_rules(Order, Rules, Ordered) :-
    (   Order == specificity
    ->  specific_first(Rules, Ordered)
    ;   Order == longest
    ->  descending(body_length, Rules, Ordered)
    ;   ordered(Order, rule_order, listed_priority(5), Rules, Ordered)
    ).

ordered_facts(Order, Facts, Ordered) :-
    ordered(Order, fact_order, listed_priority(3), Facts, Ordered).

ordered_goals(Order, Declarations, Goals, Ordered) :-
    ordered(Order, goal_order, declared_priority(Declarations), Goals, Ordered).

ordered(Order, Option, Priority, Items, Ordered) :-
    must_be(ground, Order),
    (   Order == given
    ->  Ordered = Items
    ;   Order == priority
    ->  descending(Priority, Items, Ordered)
    ;   Order = random(Seed)
    ->  foldl(drawn(Seed), Items, Keyed, 0, _),
        keysort(Keyed, Sorted),
        pairs_values(Sorted, Ordered)
    ;   domain_error(Option, Order)
    ).

drawn(Seed, Item, Key-Item, Position, Next) :-
    variant_sha1(Seed-Position, Key),
    Next is Position + 1.

descending(Measure, Items, Ordered) :-
    map_list_to_pairs(Measure, Items, Keyed),
    sort(1, @>=, Keyed, Sorted),
    pairs_values(Sorted, Ordered).

body_length(rule(_, _, Literals, _, _), Length) :-
    length(Literals, Length).

listed_priority(Position, Item, Key) :-
    arg(Position, Item, Properties),
    option(priority(Priority), Properties, 0),
    Key is float(Priority).

declared_priority(Declarations, Goal, Key) :-
    (   member(priority(Pattern, Priority), Declarations),
        \+ Pattern \= Goal
    ->  Key is float(Priority)
    ;   Key = 0.0
    ).

% A rule moves forward only as far as it must.
specific_first([], []).
specific_first([Rule|Rules], Ordered) :-
    partition(is_less_specific(Rule), Rules, Before, After),
    specific_first(Before, Front),
    specific_first(After, Back),
    append(Front, [Rule|Back], Ordered).

is_less_specific(Rule, Other) :-
    is_more_specific(Other, Rule).

% The conditions of General, for some values of its variables, are a proper subset of the other's.
is_more_specific(Specific, General) :-
    covers(Specific, General),
    \+ covers(General, Specific).

covers(Specific, General) :-
    maplist(conditions, [Specific, General], [Many, Few]),
    numbervars(Many, 0, _),
    \+ \+ maplist(element_of(Many), Few).

conditions(rule(_, _, Literals, _, _), Conditions) :-
    findall(Own, maplist(condition, Literals, Own), [Conditions]).

condition(Literal, Kind-Goal) :-
    Literal =.. [Kind, Goal|_].
