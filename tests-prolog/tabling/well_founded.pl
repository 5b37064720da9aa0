:- use_module(library(explain)).

:- begin_tests(well_founded).

truth(Goal, Truth) :-
    (   call_delays(Goal, Delays)
    ->  (   Delays == true -> Truth = true ; Truth = undefined )
    ;   Truth = false
    ).

:- table liar/0, heads/0, tails/0, lit/0, dark/0, circular/0, trigger/0, doubtful/1.
liar :- tnot(liar).
heads :- tnot(tails).
tails :- tnot(heads).
lit :- tnot(dark).
dark :- tnot(lit), fail.
circular :- circular.
circular :- tnot(trigger).
trigger :- tnot(circular), fail.
trigger :- tnot(dark).
doubtful(1) :- heads.
doubtful(2) :- undefined.
doubtful(2).
doubtful(3) :- liar.
doubtful(3) :- tails.

test(truth_values, [forall(member(Goal-Expected,
                                  [ liar-undefined, tnot(liar)-undefined, heads-undefined, lit-true,
                                    dark-false, circular-false, undefined-undefined,
                                    tnot(undefined)-undefined, doubtful(2)-true,
                                    tnot(doubtful(_))-false, not_exists(member(_, []))-true,
                                    not_exists((heads, true))-undefined, (\+ liar)-false ])),
                    Truth == Expected]) :-
    truth(Goal, Truth).
test(each_answer_has_its_own_delays, set(X-Delays == [1-doubtful(1), 2-true, 3-doubtful(3)])) :-
    call_delays(doubtful(X), Delays).
test(a_built_in_delay_names_its_module, Delays == system:undefined) :-
    call_delays(undefined, Delays).
test(the_module_of_a_delay_may_be_asked_for, Module-Delay == plunit_well_founded-liar) :-
    call_delays(liar, Module:Delay).
test(a_residual_needs_a_tabled_goal, error(permission_error(answer_residual, _, _))) :-
    answer_residual(truth(true, _), _).
test(not_exists_needs_a_goal, error(instantiation_error)) :-
    not_exists(_).
test(backtracking_drops_delays, Delays == true) :-
    call_delays(( liar, fail ; true ), Delays).
test(an_exception_drops_delays, Delays == true) :-
    call_delays(catch(( liar, throw(up) ), up, true), Delays).
test(inner_delays_count_outside, Outer-Inner == (tails, liar)-tails) :-
    call_delays(( liar, call_delays(tails, Inner) ), Outer).
test(a_table_does_not_inherit_its_callers_delays, Delays == true) :-
    abolish_all_tables,
    liar,
    call_delays(lit, Delays).
test(residual_program,
     Clauses == [(doubtful(1) :- heads), (heads :- tnot(tails)), (tails :- tnot(heads))]) :-
    call_residual_program(doubtful(1), Clauses).
test(a_true_answer_has_no_residual_program, Clauses == []) :-
    call_residual_program(lit, Clauses).
test(residual_program_of_delays, Clauses == [(liar :- tnot(liar))]) :-
    call_delays(tnot(liar), Delays),
    delays_residual_program(Delays, Clauses).
test(proofs_are_alternatives_in_the_residual, Residual == (tails ; liar)) :-
    answer_residual(doubtful(3), Residual).

:- table anything/1, couple/2, chain/2.
anything(_) :- liar.
couple(X, Y) :- anything(Y), anything(X).
chain(X, 0) :- anything(X).
chain(X, 1) :- anything(f(X)), chain(X, N), N == 0.

test(delays_share_the_variables_of_the_answer, Delay == anything(tea)) :-
    call_delays(anything(X), _:Delay),
    X = tea.
test(a_residual_clause_shares_its_variables,
     Clause =@= (couple(X, Y) :- anything(X), anything(Y))) :-
    call_residual_program(couple(_, _), [Clause|_]).
test(a_waiting_proof_keeps_the_variables_of_its_delays,
     Residual == (chain(X, 0), anything(f(X)))) :-
    call_residual_program(( chain(_, N), N == 1 ), [(chain(X, _) :- Residual)|_]).

test(a_proof_says_what_is_undefined,
     [forall(member(Goal, [liar, tnot(liar), not_exists(liar), undefined])),
      Reason == undefined]) :-
    once(proof_tree(Goal, proof(_, Reason, []))).
test(the_proof_of_a_true_answer_rests_on_nothing_undefined, Subproofs == []) :-
    once(proof_tree(doubtful(2), proof(_, fact(_), Subproofs))).

:- table cheapest(min).
cheapest(1) :- liar.

test(answer_modes_refuse_undefined_answers,
     error(permission_error(aggregate, conditional_answer, _))) :-
    cheapest(_).

:- dynamic trap/0.
:- table risky/0.
risky :- tnot(risky), ( retract(trap) -> throw(trapped) ; true ).

test(an_exception_after_a_delay_leaves_no_table, Truth == undefined) :-
    assertz(trap),
    catch(risky, trapped, true),
    truth(risky, Truth).

% Random ground programs are stored as rule(Head, Literals), and run by three kinds of table.
:- dynamic rule_of/2 as incremental.
:- table ground_call/1 as incremental.
:- table open_call/1 as incremental.
:- table subsumed_call/1 as (incremental, subsumptive).

ground_call(Head) :- rule_of(Head, Body), maplist(literal(ground_call), Body).
open_call(Head) :- rule_of(Head, Body), maplist(open_literal, Body).
subsumed_call(Head) :- rule_of(Head, Body), maplist(literal(subsumed_call), Body).

literal(Name, pos(Atom)) :- call(Name, Atom).
literal(Name, neg(Atom)) :- Goal =.. [Name, Atom], tnot(Goal).

open_literal(pos(Atom)) :- open_call(Any), Any == Atom.
open_literal(neg(Atom)) :- tnot(open_call(Atom)).

add_random_rule(Size) :-
    random_between(1, Size, Head),
    random_member(Length, [0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3]),
    findall(Literal,
            ( between(1, Length, _),
              random_between(1, Size, Atom),
              random_member(Literal, [pos(Atom), neg(Atom)])
            ),
            Body),
    assertz(rule_of(Head, Body)).

random_program(Seed, Size) :-
    set_random(seed(Seed)),
    retractall(rule_of(_, _)),
    abolish_all_tables,
    random_between(2, 9, Size),
    Most is 3 * Size,
    random_between(Size, Most, Count),
    forall(between(1, Count, _), add_random_rule(Size)).

% The least model, when a negation holds unless its atom is assumed.
consequences(Assumed, Known, Model) :-
    findall(Head,
            ( rule_of(Head, Body),
              forall(member(pos(Atom), Body), memberchk(Atom, Known)),
              \+ ( member(neg(Atom), Body), memberchk(Atom, Assumed) )
            ),
            Heads),
    sort(Heads, Next),
    (   Next == Known -> Model = Known ; consequences(Assumed, Next, Model) ).

alternating_fixpoint(True, Model) :-
    consequences(True, [], Possible),
    consequences(Possible, [], Next),
    (   Next == True
    ->  findall(Atom-Truth,
                ( member(Atom, Possible),
                  ( memberchk(Atom, True) -> Truth = true ; Truth = undefined )
                ),
                Model)
    ;   alternating_fixpoint(Next, Model)
    ).

model_by_atoms(Name, Size, Model) :-
    numlist(1, Size, Atoms),
    random_permutation(Atoms, Shuffled),
    findall(Atom-Truth,
            ( member(Atom, Shuffled), truth(call(Name, Atom), Truth), Truth \== false ),
            Pairs),
    msort(Pairs, Model).

model_at_once(Name, Model) :-
    findall(Atom-Truth,
            ( call_delays(call(Name, Atom), Delays),
              ( Delays == true -> Truth = true ; Truth = undefined )
            ),
            Pairs),
    msort(Pairs, Model).

models(Size, [A, B, C, D]) :-
    model_by_atoms(ground_call, Size, A),
    model_at_once(open_call, B),
    model_at_once(subsumed_call, C),
    model_by_atoms(subsumed_call, Size, D).

agrees_with_the_fixpoint(Size) :-
    alternating_fixpoint([], Model),
    models(Size, Models),
    maplist(==(Model), Models).

test(random_programs_have_the_model_of_the_alternating_fixpoint, Wrong == []) :-
    findall(Seed,
            ( between(1, 300, Seed),
              random_program(Seed, Size),
              \+ agrees_with_the_fixpoint(Size) ),
            Wrong).
test(random_changes_give_what_starting_afresh_gives, Wrong == []) :-
    findall(Seed,
            ( between(1, 25, Seed),
              random_program(Seed, Size),
              \+ forall(between(1, 3, _), changes_agree(Size))
            ),
            Wrong).

changes_agree(Size) :-
    forall(between(1, 3, _), ( random_change(Size), agrees_with_the_fixpoint(Size) )),
    models(Size, Kept),
    abolish_all_tables,
    models(Size, Kept).

random_change(Size) :-
    random_between(1, Size, Head),
    (   maybe, retract(rule_of(Head, _)) -> true ; add_random_rule(Size) ).

:- end_tests(well_founded).
