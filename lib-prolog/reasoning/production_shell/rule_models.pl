/** <module> Rule models
A summary of the rules for one attribute, after TEIRESIAS. A rule is reduced to
`use(Name, Factor, Value, Conditions, Conclusions)`, with lists of `Key-Predicate`.
*/
:- module('$production_shell_rule_models', [attribute_model/3, rule_omissions/3]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/production_shell/base)).

use_fields(use(name, factor, value, conditions, conclusions)).
model_fields(model(subject, rules, conditions, conclusions, submodels)).

%!  attribute_model(+Base, +Key, -Model) is det.
attribute_model(Base, Key, Model) :-
    concluding_rules(Base, Key, Rules),
    findall(Use, ( member(Rule, Rules), rule_use(Key, Rule, Use) ), Uses),
    convlist(sign_model(Key, Uses), [positive, negative], Models),
    model(about(Key), Uses, Models, Model).

rule_use(Key, rule(Name, Conditions, Conclusions, _),
         use(Name, Factor, Value, Tested, Concluded)) :-
    member(add(Key, Value, Measure), Conclusions),
    (   number(Measure)
    ->  Factor = Measure
    ;   Factor = 1
    ),
    findall(Own-Predicate, ( member(Tests, Conditions), member(test(Predicate, Own, _), Tests) ),
            Tested),
    findall(Own-add, member(add(Own, _, _), Conclusions), Concluded).

has_sign(Sign, Use) :-
    arg(factor of use, Use, Factor),
    (   Factor >= 0
    ->  Sign = positive
    ;   Sign = negative
    ).

sign_model(Key, All, Sign, Model) :-
    include(has_sign(Sign), All, Uses),
    Uses \== [],
    map_list_to_pairs(arg(value of use), Uses, Pairs),
    grouped_pairs(Pairs, Groups),
    findall(Own, ( member(Value-Group, Groups), model(value(Key, Sign, Value), Group, [], Own) ),
            Models),
    model(sign(Key, Sign), Uses, Models, Model).

% A rule with several conclusions about the attribute counts once.
model(Subject, All, Models, model(Subject, Rules, Conditions, Conclusions, Models)) :-
    findall(Use, distinct(Name, ( member(Use, All), arg(name of use, Use, Name) )), Uses),
    findall(Name-Factor, member(use(Name, Factor, _, _, _), Uses), Rules),
    side(4, Uses, Conditions),
    side(5, Uses, Conclusions).

side(N, Uses, Singlets-Correlations) :-
    findall(Factor-Mentions,
            ( member(Use, Uses), arg(factor of use, Use, Factor), arg(N, Use, Mentions) ),
            Rules),
    by_key(Rules, Groups),
    length(Rules, Count),
    convlist(singlet(Count), Groups, Singlets),
    convlist(correlation, Groups, Correlations).

% Pairs each key with the rules that mention it.
by_key(Rules, Groups) :-
    findall(Key-Rule,
            ( member(Rule, Rules),
              Rule = _-Mentions,
              pairs_keys(Mentions, Mentioned),
              sort(Mentioned, Keys),
              member(Key, Keys)
            ),
            Pairs),
    grouped_pairs(Pairs, Groups).

is_share(Rules, Percent, Count) :-
    length(Rules, Own),
    100 * Own >= Percent * Count.

singlet(Count, Key-Rules, singlet(Key, Predicates, Sum)) :-
    is_share(Rules, 30, Count),
    ranked_predicates(Key, Rules, Ranked),
    pairs_keys(Ranked, Counts),
    sum_list(Counts, Total),
    covering(Ranked, 0, Total, Predicates),
    factor_sum(Rules, Sum).

ranked_predicates(Key, Rules, Ranked) :-
    findall(Predicate, ( member(_-Mentions, Rules), member(Key-Predicate, Mentions) ), All),
    list_to_set(All, Predicates),
    findall(Count-Predicate,
            ( member(Predicate, Predicates), aggregate_all(count, member(Predicate, All), Count) ),
            Counted),
    sort(1, @>=, Counted, Ranked).

covering(Ranked, Covered, Total, Predicates) :-
    (   100 * Covered >= 75 * Total
    ->  Predicates = []
    ;   Ranked = [Count-Predicate|Rarer],
        Predicates = [Predicate|More],
        Next is Covered + Count,
        covering(Rarer, Next, Total, More)
    ).

factor_sum(Rules, Sum) :-
    pairs_keys(Rules, Factors),
    sum_list(Factors, Sum).

correlation(Key-Rules, correlation(Key-Predicate, Companions, Sum)) :-
    length(Rules, Count),
    by_key(Rules, Groups),
    findall(Other-Commonest,
            ( member(Other-Shared, Groups),
              Other \== Key,
              is_share(Shared, 80, Count),
              ranked_predicates(Other, Shared, [_-Commonest|_])
            ),
            Companions),
    Companions \== [],
    ranked_predicates(Key, Rules, [_-Predicate|_]),
    factor_sum(Rules, Sum).

%!  rule_omissions(+Base, +Rule, -Omissions) is det.
rule_omissions(Base, Rule, Omissions) :-
    findall(Omission,
            ( rule_use(Key, Rule, Use),
              attribute_model(Base, Key, General),
              closest(General, Use, model(_, _, Conditions, Conclusions, _)),
              Use = use(_, _, _, Tested, Concluded),
              (   omitted(Conditions, Tested, Own, Predicate),
                  Omission = condition(Own, Predicate)
              ;   omitted(Conclusions, Concluded, Own, _),
                  Omission = conclusion(Own)
              )
            ),
            All),
    sort(1, @<, All, Omissions).

closest(Model, Use, Closest) :-
    arg(submodels of model, Model, Models),
    has_sign(Sign, Use),
    arg(value of use, Use, Value),
    (   member(Special, Models),
        arg(subject of model, Special, Subject),
        ( Subject = sign(_, Sign) ; Subject = value(_, Sign, Value) )
    ->  closest(Special, Use, Closest)
    ;   Closest = Model
    ).

omitted(Singlets-Correlations, Mentions, Key, Predicate) :-
    (   member(correlation(Present-_, Companions, _), Correlations),
        memberchk(Present-_, Mentions),
        member(Key-Predicate, Companions)
    ;   member(singlet(Key, [Predicate|_], _), Singlets)
    ),
    \+ memberchk(Key-_, Mentions).
