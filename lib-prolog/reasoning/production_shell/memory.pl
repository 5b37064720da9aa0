/** <module> What a consultation has found so far
A consultation is `consultation(Base, Attributes, Rules, Asked)`, and never changes in place.
Attributes maps a key to `Status-Supports`, where Status is `open`, or says how its tracing ended:
`given`, `derived`, `asked` or `not_askable`. A support is `support(Value, Origin, Weight)`, where
Origin is `given`, `user` or `rule(Name)`. Rules maps the name of a used rule to `applying`, `fired`
or `failed(Disjunction)`.
*/
:- module('$production_shell_memory',
          [ new_consultation/2, status/3, supports/3, is_traced/2, mark_traced/4, add_support/4,
            rule_outcome/3, set_rule_outcome/4, test_holds/3, value_degree/4, asked_keys/2,
            remove_supports/4, concluded/5, either_evidence/4, consultation_fields/1
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/production_shell/base)).
:- use_module(library(reasoning/production_shell/calculi), [frame_fields/1]).

consultation_fields(consultation(base, attributes, rules, asked)).
support_fields(support(value, origin, weight)).

new_consultation(Base, consultation(Base, Empty, Empty, [])) :-
    empty_assoc(Empty).

entry(consultation(_, Attributes, _, _), Key, Entry) :-
    (   get_assoc(Key, Attributes, Found)
    ->  Entry = Found
    ;   Entry = open-[]
    ).

status(Case, Key, Status) :- entry(Case, Key, Status-_).

is_traced(Case, Key) :- \+ status(Case, Key, open).

%!  supports(+Case, +Key, -Supports) is det.
%   Supports are in the order of their finding.
supports(Case, Key, Supports) :-
    entry(Case, Key, _-Reversed),
    reverse(Reversed, Supports).

mark_traced(Key, Status, Case, consultation(Base, Attributes, Rules, Asked)) :-
    Case = consultation(Base, Attributes0, Rules, Asked0),
    entry(Case, Key, _-Supports),
    put_assoc(Key, Attributes0, Status-Supports, Attributes),
    (   Status == asked
    ->  Asked = [Key|Asked0]
    ;   Asked = Asked0
    ).

asked_keys(consultation(_, _, _, Reversed), Keys) :-
    reverse(Reversed, Keys).

%!  add_support(+Key, +Support, +Case0, -Case) is det.
%   Without uncertainty, another value replaces that of a single-valued attribute.
add_support(Key, Support, Case, consultation(Base, Attributes, Rules, Asked)) :-
    Case = consultation(Base, Attributes0, Rules, Asked),
    entry(Case, Key, Status-Old),
    (   calculus(Base, categorical),
        property(Base, Key, cardinality(single)),
        arg(value of support, Support, Value),
        \+ memberchk(support(Value, _, _), Old)
    ->  New = [Support]
    ;   New = [Support|Old]
    ),
    put_assoc(Key, Attributes0, Status-New, Attributes).

%!  concluded(+Rule, +Evidence, +Conclusion, +Case0, -Case) is det.
concluded(Name, Evidence, add(Key, Value, Measure), Case0, Case) :-
    arg(base of consultation, Case0, Base),
    frame(Base, Key, Frame),
    (   calculus(Base, prop(Frame, Value, Measure, Evidence, Weight))
    ->  add_support(Key, support(Value, rule(Name), Weight), Case0, Case)
    ;   Case = Case0
    ).

%!  remove_supports(+Key, +Pattern, +Case0, -Case) is det.
remove_supports(Key, Pattern, Case, consultation(Base, Attributes, Rules, Asked)) :-
    Case = consultation(Base, Attributes0, Rules, Asked),
    entry(Case, Key, Status-Old),
    exclude(subsumes_term(Pattern), Old, Kept),
    put_assoc(Key, Attributes0, Status-Kept, Attributes).

rule_outcome(consultation(_, _, Rules, _), Name, Outcome) :-
    get_assoc(Name, Rules, Outcome).

set_rule_outcome(Name, Outcome, consultation(Base, Attributes, Rules0, Asked),
                 consultation(Base, Attributes, Rules, Asked)) :-
    put_assoc(Name, Rules0, Outcome, Rules).

weighed(Case, Key, Base, Frame, Pairs) :-
    arg(base of consultation, Case, Base),
    frame(Base, Key, Frame),
    supports(Case, Key, Supports),
    findall(Value-Weight, member(support(Value, _, Weight), Supports), Pairs).

%!  test_holds(+Case, +Test, -Evidence) is semidet.
test_holds(Case, test(Predicate, Key, Value), Evidence) :-
    weighed(Case, Key, Base, Frame, Pairs),
    once(holds(Predicate, Value, Base, Frame, Pairs, Evidence)).

holds(same, Value, Base, Frame, Pairs, Evidence) :-
    calculus(Base, same(Frame, Pairs, Value, Evidence)).
holds(notsame, Value, Base, Frame, Pairs, Evidence) :-
    calculus(Base, notsame(Frame, Pairs, Value, Evidence)).
holds(known, _, Base, Frame, Pairs, Evidence) :-
    member(Value-_, Pairs),
    holds(same, Value, Base, Frame, Pairs, _),
    calculus(Base, truth(Evidence)).
holds(notknown, _, Base, Frame, Pairs, Evidence) :-
    \+ holds(known, _, Base, Frame, Pairs, _),
    calculus(Base, truth(Evidence)).
holds(Predicate, Bound, Base, Frame, Pairs, Evidence) :-
    memberchk(Predicate-Order, [lessthan-(<), greaterthan-(>), equal-(=:=)]),
    findall(Own,
            ( member(Value-_, Pairs),
              call(Order, Value, Bound),
              holds(same, Value, Base, Frame, Pairs, Own)
            ),
            [First|Others]),
    foldl(either_evidence(Base), Others, First, Evidence).

%!  either_evidence(+Base, +X, +Y, -Z) is det.
%   Z is the evidence for a disjunction whose sides have the evidence X and Y.
either_evidence(Base, X, Y, Z) :-
    calculus(Base, or(X, Y, Z)).

%!  value_degree(+Case, +Key, ?Value, -Degree) is nondet.
%   Enumerates the values that have support or a prior. Under uncertainty any other may be asked
%   for.
value_degree(Case, Key, Value, Degree) :-
    weighed(Case, Key, Base, Frame, Pairs),
    (   ground(Value),
        \+ calculus(Base, categorical)
    ->  true
    ;   arg(priors of frame, Frame, Priors),
        append(Pairs, Priors, Mentions),
        pairs_keys(Mentions, Mentioned),
        list_to_set(Mentioned, Values),
        (   ground(Value)
        ->  memberchk(Value, Values)
        ;   member(Value, Values)
        )
    ),
    calculus(Base, co(Frame, Pairs, Value, Degree)).
