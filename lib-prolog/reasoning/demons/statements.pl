/** <module> The interpreter of PLANNER's statements
A context is `context(Base, Meter-Size, Module, Place)`. The last two arguments of run_statement/4
collect the numbers of the facts that the proof so far rests on.
*/
:- module('$demons_statements',
          [ add_demon/2, clear_demons/1, check_statement/2, check_pattern/2, check_fact/2,
            run_statement/4
          ]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/limit)).
:- use_module(library(reasoning/demons/supports)).

:- dynamic attached/6.

add_demon(Base, demon(Kind, Pattern, Module, Statement, Place)) :-
    assertz(attached(Pattern, Base, Kind, Module, Statement, Place)).

clear_demons(Base) :-
    retractall(attached(_, Base, _, _, _, _)).

check_statement(Statement, Place) :-
    (   nonvar(Statement),
        parts(Statement, Parts)
    ->  forall(member(Part, Parts), check_statement(Part, Place))
    ;   fault(Place, domain_error(statement, Statement),
              "use goal, assert, conclude, erase, and, not, for, finalize or { }", [])
    ).

parts(true, []).
parts(goal(_), []).
parts(assert(_), []).
parts(conclude(_), []).
parts(erase(_), []).
parts({_}, []).
parts((First, Second), [First, Second]).
parts(and(Parts), Parts) :- is_list(Parts).
parts(not(Part), [Part]).
parts(for(Generator, Action), [Generator, Action]).
parts(finalize(Part), [Part]).

check_pattern(Pattern, Place) :-
    (   callable(Pattern),
        \+ memberchk(Pattern, [(_ :- _), (:- _)])
    ->  true
    ;   var(Pattern)
    ->  fault(Place, instantiation_error, "a pattern must name its predicate", [])
    ;   fault(Place, type_error(fact, Pattern), "", [])
    ).

check_fact(Fact, Place) :-
    check_pattern(Fact, Place),
    (   ground(Fact)
    ->  true
    ;   copy_term(Fact, Shown),
        numbervars(Shown, 0, _, [singletons(true)]),
        fault(Place, instantiation_error, "a variable in ~p is used before it is bound",
              [Shown])
    ).

run_statement(true, _, Premises, Premises).
run_statement(goal(Pattern), Context, Premises0, Premises) :-
    Context = context(Base, _, _, Place),
    check_pattern(Pattern, Place),
    (   matching_fact(Base, Pattern, Id),
        Premises = [Id|Premises0]
    ;   woken(if_needed, Pattern, Context, Statement, Inner),
        run_statement(Statement, Inner, Premises0, Premises)
    ).
run_statement(assert(Fact), Context, Premises, Premises) :-
    add(Fact, [], Context).
run_statement(conclude(Fact), Context, Premises, Premises) :-
    add(Fact, Premises, Context).
run_statement(erase(Fact), Context, Premises, Premises) :-
    Context = context(Base, _, _, Place),
    check_fact(Fact, Place),
    (   fact_number(Base, Fact, Id)
    ->  withdraw(Base, Id, Gone),
        forall(member(Each, Gone), trigger(if_removed, Each, [], Context))
    ;   true
    ).
run_statement({Goal}, context(_, _, Module, _), Premises, Premises) :-
    call(Module:Goal).
run_statement((First, Second), Context, Premises0, Premises) :-
    run_statement(First, Context, Premises0, Premises1),
    run_statement(Second, Context, Premises1, Premises).
run_statement(and(Statements), Context, Premises0, Premises) :-
    foldl(run_part(Context), Statements, Premises0, Premises).
run_statement(not(Statement), Context, Premises, Premises) :-
    \+ run_statement(Statement, Context, Premises, _).
run_statement(for(Generator, Action), Context, Premises, Premises) :-
    findall(Action-Own, run_statement(Generator, Context, Premises, Own), Turns),
    forall(member(Bound-Own, Turns), ignore(run_statement(Bound, Context, Own, _))).
run_statement(finalize(Statement), Context, Premises0, Premises) :-
    once(run_statement(Statement, Context, Premises0, Premises)).

run_part(Context, Statement, Premises0, Premises) :-
    run_statement(Statement, Context, Premises0, Premises).

add(Fact, Premises, Context) :-
    Context = context(Base, _, _, Place),
    check_fact(Fact, Place),
    add_support(Base, Fact, Premises, Outcome),
    (   Outcome = added(Id)
    ->  trigger(if_added, Fact, [Id], Context)
    ;   true
    ).

% A demon that fails has simply nothing to do.
trigger(Kind, Fact, Premises, Context) :-
    forall(woken(Kind, Fact, Context, Statement, Inner),
           ignore(run_statement(Statement, Inner, Premises, _))).

woken(Kind, Pattern, context(Base, Meter-Size, _, _), Statement, Inner) :-
    attached(Pattern, Base, Kind, Module, Statement, Place),
    count_firing(Meter, Place, Place),
    check_growth(Pattern, Size, Place),
    Inner = context(Base, Meter-Size, Module, Place).
