/** <module> Rules whose conditions include those of another
Conditions are compared as the steps of `common/rete/conditions`, so the names of variables do
not matter.
*/
:- module('$ops5_supersets', [is_proper_superset/2]).

is_proper_superset(Steps, Fewer) :-
    are_implied(Fewer, Steps, 1, []),
    \+ are_implied(Steps, Fewer, 1, []).

% Each step has a counterpart of its own among Others with all of its tests. A negated step says
% less with more tests, so it needs exactly the same. Map pairs the levels of counterparts.
are_implied([], _, _, _).
are_implied([Step|Steps], Others, Level, Map) :-
    nth1(OtherLevel, Others, Other),
    \+ memberchk(_-OtherLevel, Map),
    step_tests(Step, Level, Kind, Own),
    step_tests(Other, OtherLevel, Kind, OtherTests),
    mapsubterms(counterpart(Map), Own, Tests),
    subset(Tests, OtherTests),
    (   Kind == absent
    ->  subset(OtherTests, Tests)
    ;   true
    ),
    Next is Level + 1,
    are_implied(Steps, Others, Next, [Level-OtherLevel|Map]).

step_tests(step(Kind, Alpha, check(TokenKey, ElementKey, Others)), Level, Kind, Tests) :-
    pairs_keys_values(Equalities, TokenKey, ElementKey),
    append([Alpha, Equalities, Others], Relative),
    mapsubterms(absolute(Level), Relative, Tests).

absolute(Level, up(Links, Field), at(Earlier, Field)) :-
    Earlier is Level - Links - 1.

counterpart(Map, at(Level, Field), at(OtherLevel, Field)) :-
    memberchk(Level-OtherLevel, Map).
