/** <module> How an attribute got its values, and why it lacks one
*/
:- module('$production_shell_explanations', [how_term/3, why_not_term/4]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/production_shell/base)).
:- use_module(library(reasoning/production_shell/memory)).

%!  how_term(+Case, +Key, -How) is det.
how_term(Case, Key, how(Key, Verdict)) :-
    supports(Case, Key, Supports),
    findall(value(Value, Degree, Origins),
            ( value_degree(Case, Key, Value, Degree),
              findall(Origin, member(support(Value, Origin, _), Supports), Origins)
            ),
            Values),
    status(Case, Key, Status),
    (   Supports == [],
        Status == open
    ->  Verdict = not_traced
    ;   Values == []
    ->  Verdict = unknown(Status)
    ;   Verdict = values(Values)
    ).

%!  why_not_term(+Case, +Key, +Value, -WhyNot) is det.
why_not_term(Case, Key, Value, why_not(Key, Value, Verdict)) :-
    status(Case, Key, Status),
    supports(Case, Key, Supports),
    (   memberchk(support(Value, _, _), Supports),
        test_holds(Case, test(same, Key, Value), _)
    ->  Verdict = derived
    ;   Status == open
    ->  Verdict = not_traced
    ;   arg(base of consultation, Case, Base),
        concluding_rules(Base, Key, Rules),
        convlist(rule_verdict(Case, Key, Value), Rules, Verdicts),
        Verdict = missing(Verdicts, Status)
    ).

rule_verdict(Case, Key, Value, rule(Name, _, Conclusions, _), Name-Outcome) :-
    memberchk(add(Key, Value, _), Conclusions),
    (   rule_outcome(Case, Name, Known)
    ->  Outcome = Known
    ;   Outcome = not_tried
    ).
