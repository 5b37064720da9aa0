:- use_module(library(golog)).
:- use_module(oracles/warnings).

:- dynamic performed/1.

breakage(Domain) :-
    golog_domain([ action(pickup(_), not exists(Y, holding(Y))), action(drop(X), holding(X)),
                   action(repair(_), true), action(explode(_), true),
                   causes(pickup(X), holding(X)), causes(drop(X), not holding(X)),
                   causes(drop(X), broken(X), fragile(X)),
                   causes(explode(B), broken(X), next_to(B, X)),
                   causes(repair(X), not broken(X)),
                   initially(fragile(b2)), initially(next_to(bomb, b1))
                 ], Domain).

history([pickup(b1), pickup(b2), drop(b2), repair(b2), drop(b1)]).

blocks(More, Domain) :-
    golog_domain([ action(pickup(_), all(Y, not holding(Y))),
                   action(putonfloor(X), holding(X)), action(putontable(X), holding(X)),
                   causes(pickup(X), holding(X)), causes(pickup(X), not on_table(X)),
                   causes(pickup(X), not on_floor(X)),
                   causes(putonfloor(X), not holding(X)), causes(putonfloor(X), on_floor(X)),
                   causes(putontable(X), not holding(X)), causes(putontable(X), on_table(X))
                 | More ], Domain).

two_blocks(Domain) :-
    blocks([ initially(on_table(b1)), initially(on_table(b2)),
             proc(lower(X), [pickup(X), putonfloor(X)]),
             proc(clear,
                  if(exists(Y, on_table(Y)), [pick(X, [test(on_table(X)), lower(X)]), clear])),
             proc(spin, spin)
           ], Domain).

clear_table(while(exists(X, on_table(X)), pick(X, [test(on_table(X)), pickup(X), putonfloor(X)]))).

both_orders([ [pickup(b1), putonfloor(b1), pickup(b2), putonfloor(b2)],
              [pickup(b2), putonfloor(b2), pickup(b1), putonfloor(b1)] ]).

counter(Domain) :-
    golog_domain([ action(tick, true), initially(count(0)),
                   defined(big, exists(N, count(N) and N > 2)),
                   causes(tick, count(M), count(N) and M is N + 1), causes(tick, not count(_))
                 ], Domain).

perform(Action) :- assertz(performed(Action)).

:- begin_tests(situation_calculus).

% Brachman and Levesque, Knowledge Representation and Reasoning, chapter 14.
test(dropping_a_fragile_thing_breaks_it, all(X == [b2])) :-
    breakage(Domain),
    holds_after(Domain, do(drop(b2), do(pickup(b2), do(pickup(b1), s0))), broken(X)).

test(a_repair_undoes_the_breakage) :-
    breakage(Domain),
    history(Actions),
    holds_after(Domain, Actions, not broken(b2)).

test(legality_names_the_first_impossible_action, Verdict == illegal(2, pickup(b2))) :-
    breakage(Domain),
    history(Actions),
    legality(Domain, Actions, Verdict).

test(a_legal_sequence, Verdict-Fluents == legal-[broken(b1), holding(b1)]) :-
    breakage(Domain),
    legality(Domain, [explode(bomb), pickup(b1)], Verdict),
    fluents_after(Domain, [explode(bomb), pickup(b1)], Fluents).

test(the_compiled_axiom,
     Axiom =@= ( broken(X, do(A, S)) iff
                 ( A = drop(X) and fragile(X) or exists(B, A = explode(B) and next_to(B, X)) ) or
                 broken(X, S) and not A = repair(X) )) :-
    breakage(Domain),
    successor_state_axiom(Domain, broken(_), Axiom).

test(a_negation_may_ask_for_values, all(X == [b1, bomb])) :-
    breakage(Domain),
    holds_after(Domain, s0, not fragile(X)).

test(an_unknown_action, error(existence_error(action, fly))) :-
    breakage(Domain),
    holds_after(Domain, [fly], true).

test(faults_are_named_with_their_place,
     [ forall(member(Second-Formal,
                     [ causes(og, here)-existence_error(action, og/0),
                       initially(at(_))-instantiation_error,
                       initially(a and not a)-domain_error(consistent_start, _),
                       proc(p, [go, og])-existence_error(action, og),
                       defined(d, not d)-domain_error(acyclic_hierarchy, _),
                       action(stop, 3)-type_error(formula, 3),
                       poss(go, true)-type_error(statement, _)
                     ])),
       true(sub_atom(Message, 0, _, _, 'statement 2: '))
     ]) :-
    catch(golog_domain([action(go, true), Second], _), error(Formal, context(_, Message)), true).

:- end_tests(situation_calculus).

:- begin_tests(golog).

% Brachman and Levesque, Knowledge Representation and Reasoning, section 14.3.3.
test(a_program_has_an_execution_for_each_choice,
     [forall(( clear_table(Program) ; Program = clear )), Found == Expected]) :-
    two_blocks(Domain),
    both_orders(Expected),
    findall(Actions, golog_do(Domain, Program, Actions), Found).

test(a_loop_with_nothing_to_do_takes_no_action, all(Actions == [[]])) :-
    blocks([objects([b1, b2])], Domain),
    clear_table(Program),
    golog_do(Domain, Program, Actions).

test(a_choice_is_backtracked_over, all(Actions == [[pickup(b2)]])) :-
    two_blocks(Domain),
    golog_do(Domain, [pickup(b1) or pickup(b2) or pickup(b2), test(on_table(b1))], Actions).

test(a_picked_value_may_first_meet_a_condition, all(Actions == [[pickup(b1)], []])) :-
    two_blocks(Domain),
    golog_do(Domain, pick(X, if(X \= b2, pickup(X))), Actions).

test(a_loop_that_does_nothing_has_no_execution, fail) :-
    two_blocks(Domain),
    golog_do(Domain, while(true, []), _).

test(arithmetic_and_definitions, all(Actions == [[tick, tick, tick]])) :-
    counter(Domain),
    golog_do(Domain, while(not big, tick), Actions).

test(a_cut_search_says_so, error(resource_error(search_limit))) :-
    counter(Domain),
    golog_do(Domain, [star(tick), test(false)], _, [max_length(5)]).

test(endless_recursion_says_so, error(resource_error(search_limit))) :-
    two_blocks(Domain),
    golog_do(Domain, spin, _, [max_steps(1000)]).

test(only_the_execution_found_is_performed, Done == [pickup(b2)]) :-
    two_blocks(Domain),
    golog_perform(Domain, [pickup(b1) or pickup(b2), test(on_table(b1))], perform, []),
    findall(Action, retract(performed(Action)), Done).

:- end_tests(golog).

:- begin_tests(planning).

test(too_short_a_bound_gives_no_plan, fail) :-
    two_blocks(Domain),
    plan(Domain, on_floor(b1) and on_floor(b2), 3, _).

test(every_plan_within_the_bound_is_found, Plans == Expected) :-
    two_blocks(Domain),
    both_orders(Expected),
    findall(Plan, plan(Domain, on_floor(b1) and on_floor(b2), 4, Plan), Plans).

test(a_goal_that_holds_needs_no_action, [nondet, Plan == []]) :-
    two_blocks(Domain),
    plan(Domain, on_table(b1), 4, Plan).

test(an_unreachable_goal_has_no_plan, Outcome == no_plan) :-
    two_blocks(Domain),
    \+ plan(Domain, holding(b1) and holding(b2), 30, _),
    shortest_plan(Domain, holding(b1) and holding(b2), Outcome, []).

test(a_limit_is_not_a_no, Near-Far == plan([tick, tick, tick])-limit_reached(states)) :-
    counter(Domain),
    shortest_plan(Domain, big, Near, []),
    shortest_plan(Domain, count(-1), Far, [max_states(20)]).

:- end_tests(planning).

boxes(Start, Domain) :-
    golog_domain([action(open(_), true), causes(open(X), got, in(X))|Start], Domain).

either_box(Domain) :- boxes([initially(in(a) or in(b))], Domain).

% The blocks 1 to N stand in one tower in the given order, from the bottom.
tower(Order, Atoms) :-
    findall(on(Upper, Lower), nextto(Lower, Upper, [table|Order]), Atoms).

stacking(Order, Domain) :-
    tower(Order, Atoms),
    findall(initially(Atom), ( member(Atom, Atoms) ; member(B, Order), Atom = block(B) ), Start),
    golog_domain([ defined(clear(X), X = (table) or not exists(Y, on(Y, X))),
                   action(move(X, Z), block(X) and clear(X) and clear(Z) and X \= Z),
                   causes(move(X, Z), on(X, Z)), causes(move(X, Z), not on(X, Y), Y \= Z)
                 | Start ], Domain).

all_of(Atoms, Goal) :- foldl([Atom, Rest, Atom and Rest]>>true, Atoms, true, Goal).

:- begin_tests(incomplete_starts).

test(what_depends_on_the_start_is_not_known, fail) :-
    either_box(Domain),
    member(Query, [got, not got, in(_)]),
    holds_after(Domain, [open(a)], Query).
test(what_holds_in_every_start_is_known, Fluents == [got]) :-
    either_box(Domain),
    holds_after(Domain, [open(a), open(b)], got and exists(X, in(X))),
    fluents_after(Domain, [open(a), open(b)], Fluents).
test(a_plan_works_from_every_start,
     [forall(member(Planner, [shortest_plan, find_plan])), Outcome == plan([open(a), open(b)])]) :-
    either_box(Domain),
    call(Planner, Domain, got, Outcome, []).
test(a_program_cannot_branch_on_the_unknown, fail) :-
    either_box(Domain),
    golog_do(Domain, if(in(a), open(a), open(b)), _).
test(an_action_must_be_possible_from_every_start, Verdict == illegal(1, go)) :-
    golog_domain([action(go, ready), unknown(ready)], Domain),
    legality(Domain, [go], Verdict).
test(a_quantifier_ranges_over_stated_things, Outcome == plan([open(a), open(b)])) :-
    boxes([initially(box(a)), initially(box(b)), objects([c]), initially(exists(X:box, in(X)))],
          Domain),
    shortest_plan(Domain, got, Outcome, []).
test(too_many_starts_are_refused, error(resource_error(initial_states))) :-
    numlist(1, 13, Objects),
    boxes([objects(Objects), unknown(in(_))], _).
test(a_stray_precondition_is_named) :-
    warns(golog_domain([initially(ready), action(go, redy)], _), "statement 2: nothing states").

:- end_tests(incomplete_starts).

:- begin_tests(heuristic_planning).

test(nine_blocks_are_restacked, Verdict == legal) :-
    stacking([1, 2, 3, 4, 5, 6, 7, 8, 9], Domain),
    tower([4, 9, 2, 7, 1, 5, 8, 3, 6], Atoms),
    all_of(Atoms, Goal),
    find_plan(Domain, Goal, plan(Plan), []),
    holds_after(Domain, Plan, Goal),
    legality(Domain, Plan, Verdict).
test(a_plan_is_found_just_if_there_is_one, [forall(between(1, 15, Seed)), Found == Expected]) :-
    set_random(seed(Seed)),
    stacking([1, 2, 3], Domain),
    findall(Literal,
            ( between(1, 3, _),
              maplist(random_between(1, 3), [A, B]),
              random_member(Literal, [on(A, B), on(A, B), not on(A, B), clear(A), not clear(A)])
            ),
            Literals),
    all_of(Literals, Goal),
    shortest_plan(Domain, Goal, Shortest, []),
    find_plan(Domain, Goal, Outcome, []),
    forall(Outcome = plan(Plan), holds_after(Domain, Plan, Goal)),
    maplist([Term, Name]>>functor(Term, Name, _), [Shortest, Outcome], [Expected, Found]).
test(a_counter_needs_no_estimate, Outcome == plan([tick, tick, tick])) :-
    counter(Domain),
    find_plan(Domain, big, Outcome, []).

:- end_tests(heuristic_planning).
