/** <module> Top-down inference
The grammar rules pass the consultation along. A run is `run(Base, Dialogue, LookAhead)`, and a
stack lists `Key-Rule` for the rules being applied, innermost first.
*/
:- module('$production_shell_inference', [consulted/5]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/production_shell/base)).
:- use_module(library(reasoning/production_shell/dialogue)).
:- use_module(library(reasoning/production_shell/memory)).
:- use_module(library(reasoning/common/source/faults)).

run_fields(run(base, dialogue, look_ahead)).

%!  consulted(+Base, +Facts, +Dialogue, +LookAhead, -Case) is det.
consulted(Base, Facts, Dialogue, LookAhead, Case) :-
    part(Base, rules(Rules)),
    findall(fault(Place, "a value cannot be removed when reasoning top-down"),
            ( member(rule(_, _, Conclusions, Place), Rules),
              member(Conclusion, Conclusions),
              Conclusion \= add(_, _, _)
            ),
            Faults),
    refuse_faults(Faults),
    new_consultation(Base, Empty),
    foldl(given, Facts, Empty, Start),
    part(Base, objects([First-_|_])),
    part(Base, keys(Keys)),
    findall(First:Name,
            ( member(Class, [initial, goal]),
              member(First:Name, Keys),
              property(Base, First:Name, class(Class))
            ),
            Agenda),
    (   Agenda == []
    ->  explained_error(existence_error(goal_for_the_object, First),
                        "the first object needs an attribute that is goal or initial", [])
    ;   true
    ),
    foldl(traced(run(Base, Dialogue, LookAhead), []), Agenda, Start, Case).

given(fact(Key, Value, Weight)) -->
    add_support(Key, support(Value, given, Weight)),
    mark_traced(Key, given).

now(Case, Case, Case).

traced(Run, Stack, Key) -->
    now(Case),
    (   { is_traced(Case, Key) }
    ->  []
    ;   { Run = run(Base, Dialogue, _),
          concluding_rules(Base, Key, Rules),
          report(Dialogue, Case, tracing(Key))
        },
        foldl(tried(Run, Stack, Key), Rules),
        finished(Run, Stack, Key)
    ).

% A rule that tests what it concludes may have finished the tracing already.
finished(run(Base, Dialogue, _), Stack, Key) -->
    now(Case),
    (   { is_traced(Case, Key) }
    ->  []
    ;   { supports(Case, Key, [_|_]) }
    ->  mark_traced(Key, derived)
    ;   { property(Base, Key, prompt(_)) }
    ->  { asked(Dialogue, Case, Stack, Key, Supports) },
        foldl(add_support(Key), Supports),
        mark_traced(Key, asked)
    ;   mark_traced(Key, not_askable)
    ).

tried(Run, Stack, Key, Rule) -->
    now(Case),
    { Run = run(Base, Dialogue, LookAhead),
      Rule = rule(Name, Conditions, Conclusions, _)
    },
    (   { rule_outcome(Case, Name, _) ; is_settled(Base, Case, Key) }
    ->  []
    ;   set_rule_outcome(Name, applying),
        (   { LookAhead == true, member(Doomed, Conditions), maplist(has_failed(Case), Doomed) }
        ->  { Outcome = failed(Doomed) }
        ;   { calculus(Base, truth(Truth)) },
            applied(Conditions, Run, [Key-Rule|Stack], Truth, Name-Conclusions, Outcome)
        ),
        set_rule_outcome(Name, Outcome),
        { report(Dialogue, Case, outcome(Name, Outcome)) }
    ).

is_settled(Base, Case, Key) :-
    calculus(Base, categorical),
    property(Base, Key, cardinality(single)),
    supports(Case, Key, [_|_]).

has_failed(Case, Test) :-
    arg(key of test, Test, Key),
    is_traced(Case, Key),
    \+ test_holds(Case, Test, _).

applied([], _, _, Evidence, Name-Conclusions, fired) -->
    foldl(concluded(Name, Evidence), Conclusions).
applied([Disjunction|Conditions], Run, Stack, Evidence0, Action, Outcome) -->
    disjuncts(Disjunction, Run, Stack, none, Result),
    (   { Result = holds(Own) }
    ->  { arg(base of run, Run, Base), calculus(Base, and(Evidence0, Own, Evidence)) },
        applied(Conditions, Run, Stack, Evidence, Action, Outcome)
    ;   { Outcome = failed(Disjunction) }
    ).

% Under uncertainty a later disjunct may be the stronger, so all are evaluated.
disjuncts([], _, _, Result, Result) --> [].
disjuncts([Test|Tests], Run, Stack, Result0, Result) -->
    { arg(base of run, Run, Base), arg(key of test, Test, Key) },
    traced(Run, Stack, Key),
    now(Case),
    { test_holds(Case, Test, Own) -> either(Result0, Base, Own, Result1) ; Result1 = Result0 },
    (   { Result1 \== none, calculus(Base, categorical) }
    ->  { Result = Result1 }
    ;   disjuncts(Tests, Run, Stack, Result1, Result)
    ).

either(none, _, Evidence, holds(Evidence)).
either(holds(Earlier), Base, Own, holds(Evidence)) :-
    calculus(Base, or(Earlier, Own, Evidence)).
