/** <module> Checks on a base of productions
A rule's conditions are disjunctions of tests, and two rules are compared by these alone.
*/
:- module('$production_shell_checks', [base_findings/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/production_shell/base)).

%!  base_findings(+Base, -Findings) is det.
base_findings(Base, Findings) :-
    findall(Finding,
            (   pair_finding(Base, Finding)
            ;   unreachable(Base, Finding)
            ;   dead_end(Base, Finding)
            ),
            Found),
    list_to_set(Found, Findings).

% If each of two rules has the conditions of the other, the later one is blamed.
pair_finding(Base, Finding) :-
    part(Base, keys(Keys)),
    member(Kind, [subsumed, conflict]),
    member(Key, Keys),
    concluding_rules(Base, Key, Rules),
    append(_, [Earlier|Others], Rules),
    member(Later, Others),
    once(( member(Rule-Other, [Later-Earlier, Earlier-Later]),
           has_fault(Kind, Base, Key, Rule, Other)
         )),
    maplist(arg(name of rule), [Rule, Other], Names),
    Finding =.. [Kind|Names].

% With `or` expanded, each case of the rule has all the conditions of some case of the other.
has_fault(subsumed, _, _, rule(_, Conditions, Conclusions, _), rule(_, Fewer, Same, _)) :-
    sort(Conclusions, Set),
    sort(Same, Set),
    forall(member(Wider, Fewer), ( member(Tests, Conditions), subset(Tests, Wider) )).
% Under uncertainty, evidence for two values is no conflict.
has_fault(conflict, Base, Key, rule(_, Conditions, Conclusions, _), rule(_, Fewer, Rivals, _)) :-
    memberchk(add(Key, Value, _), Conclusions),
    memberchk(add(Key, Rival, _), Rivals),
    Value \== Rival,
    calculus(Base, categorical),
    property(Base, Key, cardinality(single)),
    forall(member(Tests, Fewer), is_met(Conditions, _, Tests)),
    same_length(Conditions, Case),
    maplist(is_met(Conditions, Case), Fewer).

% Case has the test that is chosen from each of Conditions, and one of those is among Tests.
is_met(Conditions, Case, Tests) :-
    nth1(N, Conditions, Own),
    member(Test, Own),
    memberchk(Test, Tests),
    nth1(N, Case, Test).

unreachable(Base, unreachable(Name)) :-
    part(Base, keys(Keys)),
    exclude(is_ordinary(Base), Keys, Goals),
    empty_assoc(None),
    foldl(needed(Base), Goals, None, Needed),
    part(Base, rules(Rules)),
    member(rule(Name, _, Conclusions, _), Rules),
    \+ ( member(Conclusion, Conclusions),
         arg(key of conclusion, Conclusion, Key),
         get_assoc(Key, Needed, _)
       ).

is_ordinary(Base, Key) :-
    property(Base, Key, class(ordinary)).

needed(Base, Key, Needed0, Needed) :-
    (   get_assoc(Key, Needed0, _)
    ->  Needed = Needed0
    ;   put_assoc(Key, Needed0, needed, Needed1),
        concluding_rules(Base, Key, Rules),
        findall(Tested, tested_key(Rules, Tested), Keys),
        foldl(needed(Base), Keys, Needed1, Needed)
    ).

tested_key(Rules, Key) :-
    member(rule(_, Conditions, _, _), Rules),
    member(Tests, Conditions),
    member(test(_, Key, _), Tests).

dead_end(Base, dead_end(Attribute)) :-
    part(Base, rules(Rules)),
    part(Base, facts(Facts)),
    distinct(Key, tested_key(Rules, Key)),
    concluding_rules(Base, Key, []),
    \+ property(Base, Key, prompt(_)),
    \+ memberchk(fact(Key, _, _), Facts),
    Key = _:Name,
    ( attribute_key(Base, Name, Key) -> Attribute = Name ; Attribute = Key ).
