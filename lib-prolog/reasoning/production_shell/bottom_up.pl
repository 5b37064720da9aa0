/** <module> Bottom-up inference
OPS5 chooses the rule that fires next, and the consultation is changed as in a top-down run. Each
value that holds is an element `value(Attribute, Value)`, which is made again if its degree changes.
A rule that fires again replaces the support that it gave before, so no evidence counts twice.

The grammar rules pass the consultation along.
*/
:- module('$production_shell_bottom_up', [driven/6]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/ops5)).
:- use_module(library(reasoning/production_shell/base)).
:- use_module(library(reasoning/production_shell/dialogue)).
:- use_module(library(reasoning/production_shell/memory)).

engine('$production_shell').

%!  driven(+Base, +Facts, +Dialogue, +Options, -Case, -Fired) is det.
driven(Base, Facts, Dialogue, Options, Case, Fired) :-
    option(strategy(Strategy), Options, lex),
    option(limit(Limit), Options, 100000),
    must_be(nonneg, Limit),
    part(Base, rules(Rules)),
    Table =.. [rules|Rules],
    findall(Production, ( nth1(N, Rules, Rule), production(Base, N, Rule, Production) ),
            Productions),
    engine(Engine),
    new_consultation(Base, Empty),
    call_cleanup(once(( ops5(Engine, [strategy([refraction, Strategy]), make(start)|Productions]),
                        run(Base, Facts, run(Table, Dialogue, Limit), Fired, Empty, Case)
                      )),
                 ops5(Engine, reset)).

production(Base, Number, rule(_, Disjunctions, _, _), p(Number, Conditions, [])) :-
    maplist(alternatives(Base), Disjunctions, Own),
    (   Disjunctions = [First|_],
        \+ ( member(test(Predicate, _, _), First), memberchk(Predicate, [notknown, notsame]) )
    ->  Conditions = Own
    ;   Conditions = [start|Own]
    ).

alternatives(Base, [Test|Tests], Condition) :-
    Test = test(Predicate, Key, Value),
    maplist(constant, [Key, Value], [Attribute, Constant]),
    once(condition(Predicate, Base, Attribute, Constant, Own)),
    (   Tests == []
    ->  Condition = Own
    ;   Condition = (Own ; Others),
        alternatives(Base, Tests, Others)
    ).

condition(same, _, A, V, value(A, V)).
condition(known, _, A, _, value(A, _)).
condition(notknown, _, A, _, \+ value(A, _)).
condition(notsame, Base, A, V, (value(A, _), \+ value(A, V))) :- calculus(Base, categorical).
condition(notsame, _, A, V, \+ value(A, V)).
condition(lessthan, _, A, V, (value(A, X), X < V)).
condition(greaterthan, _, A, V, (value(A, X), X > V)).
condition(equal, _, A, V, value(A, V)).

% OPS5 would read some terms as arithmetic or as functions.
constant(Term, Constant) :-
    ( number(Term) -> Constant = Term ; format(string(Constant), "~q", [Term]) ).

now(Case, Case, Case).

run(Base, Facts, Run, Fired) -->
    foldl(given, Facts),
    { part(Base, keys(Keys)) },
    foldl(initial(Run), Keys),
    cycles(Run, 0, Fired),
    foldl(finished_key, Keys),
    { part(Base, rules(Rules)) },
    foldl(finished_rule, Rules).

given(fact(Key, Value, Weight)) -->
    changed(Key, add_support(Key, support(Value, given, Weight))),
    mark_traced(Key, given).

initial(run(_, Dialogue, _), Key) -->
    now(Case),
    (   { arg(base of consultation, Case, Base),
          maplist(property(Base, Key), [class(initial), prompt(_)]),
          \+ is_traced(Case, Key)
        }
    ->  { asked(Dialogue, Case, [], Key, Supports) },
        changed(Key, foldl(add_support(Key), Supports)),
        mark_traced(Key, asked)
    ;   []
    ).

cycles(Run, Count, Fired) -->
    (   { engine(Engine), ops5_run(Engine, 1, [cycles(1), fired(Log)]), Log = [Number-_] }
    ->  { Run = run(Rules, Dialogue, Limit),
          arg(Number, Rules, rule(Name, Conditions, Conclusions, _)),
          (   Count < Limit
          ->  Next is Count + 1
          ;   explained_error(resource_error(firing_limit),
                              "rules have fired ~D times, last ~q", [Limit, Name])
          )
        },
        now(Case),
        (   { conditions_hold(Case, Conditions, Evidence) }
        ->  { Fired = [Name|Later], report(Dialogue, Case, outcome(Name, fired)) },
            set_rule_outcome(Name, fired),
            foldl(performed(Name, Evidence), Conclusions)
        ;   { Fired = Later }
        ),
        cycles(Run, Next, Later)
    ;   { Fired = [] }
    ).

conditions_hold(Case, Conditions, Evidence) :-
    arg(base of consultation, Case, Base),
    calculus(Base, truth(Truth)),
    foldl(disjunction_holds(Base, Case), Conditions, Truth, Evidence).

disjunction_holds(Base, Case, Tests, Evidence0, Evidence) :-
    convlist(test_holds(Case), Tests, [First|Others]),
    foldl(either_evidence(Base), Others, First, Own),
    calculus(Base, and(Evidence0, Own, Evidence)).

performed(Name, Evidence, Conclusion) -->
    { arg(key of conclusion, Conclusion, Key) },
    changed(Key, effect(Conclusion, Name, Evidence)).

effect(add(Key, Value, Measure), Name, Evidence) -->
    remove_supports(Key, support(Value, rule(Name), _)),
    concluded(Name, Evidence, add(Key, Value, Measure)).
effect(remove(Key, Value), _, _) -->
    remove_supports(Key, support(Value, _, _)).
effect(clear(Key), _, _) -->
    remove_supports(Key, _).

% Does Change to the consultation, and the same to the elements of Key.
changed(Key, Change, Case0, Case) :-
    call(Change, Case0, Case),
    maplist(held_values(Key), [Case0, Case], [Old, New]),
    subtract(Old, New, Lost),
    subtract(New, Old, Gained),
    constant(Key, Attribute),
    engine(Engine),
    forall(( member(Value-_, Lost),
             constant(Value, Constant),
             ops5_memory(Engine, Memory),
             memberchk(Tag-value(Attribute, Constant), Memory)
           ),
           ops5(Engine, remove(Tag))),
    forall(( member(Value-_, Gained), constant(Value, Constant) ),
           ops5(Engine, make(value(Attribute, Constant)))).

held_values(Key, Case, Pairs) :-
    supports(Case, Key, Supports),
    findall(Value-Evidence,
            ( distinct(Value, member(support(Value, _, _), Supports)),
              test_holds(Case, test(same, Key, Value), Evidence)
            ),
            Pairs).

finished_key(Key) -->
    now(Case),
    (   { is_traced(Case, Key) }
    ->  []
    ;   { supports(Case, Key, []) }
    ->  mark_traced(Key, not_askable)
    ;   mark_traced(Key, derived)
    ).

finished_rule(rule(Name, Conditions, _, _)) -->
    now(Case),
    (   { \+ rule_outcome(Case, Name, _),
          member(Tests, Conditions),
          \+ ( member(Test, Tests), test_holds(Case, Test, _) )
        }
    ->  set_rule_outcome(Name, failed(Tests))
    ;   []
    ).
