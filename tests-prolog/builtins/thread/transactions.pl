% transaction/1 and snapshot/1.

:- begin_tests(transactions).

:- dynamic item/1, balance/2.
:- dynamic edge/1 as incremental.
:- table linked/1 as incremental.
linked(X) :- edge(X).

start_with(Items) :-
    retractall(item(_)),
    forall(member(Item, Items), assertz(item(Item))).

items(Items) :- findall(Item, item(Item), Items).

elsewhere(Template, Goal, Answer) :-
    thread_create(( Goal, thread_exit(Template) ), Thread),
    thread_join(Thread, exited(Answer)).

move(From, To) :-
    retract(balance(From, A)),
    retract(balance(To, B)),
    Less is A - 1,
    More is B + 1,
    assertz(balance(From, Less)),
    assertz(balance(To, More)).

names(Names) :- findall(Name, ( current_transaction(Goal), functor(Goal, Name, _) ), Names).

total(Total) :- aggregate_all(sum(N), balance(_, N), Total).

test(success_keeps_the_changes_in_order, Items == [0, 1, 3, 4]) :-
    start_with([1, 2, 3]),
    transaction(( assertz(item(4)), retract(item(2)), asserta(item(0)) )),
    items(Items).
test(failure_restores_the_order, Items == [1, 2, 3]) :-
    start_with([1, 2, 3]),
    \+ transaction(( retract(item(2)), asserta(item(0)), fail )),
    items(Items).
test(an_exception_drops_the_changes, Items == [1]) :-
    start_with([1]),
    catch(transaction(( retractall(item(_)), throw(ball) )), ball, items(Items)).
test(a_snapshot_sees_its_changes_and_drops_them, Inside-After == [2]-[1]) :-
    start_with([1]),
    snapshot(( start_with([2]), items(Inside) )),
    items(After).
test(the_goal_is_proved_once, all(X == [1])) :-
    transaction(member(X, [1, 2])).
test(transactions_nest, Inside-After == [1, 2, 4]-[1]) :-
    start_with([1]),
    snapshot(( assertz(item(2)),
               \+ transaction(( assertz(item(3)), fail )),
               transaction(( assertz(item(5)), assertz(item(4)) )),
               transaction(retract(item(5))),
               items(Inside) )),
    items(After).
test(a_new_predicate_loses_its_clauses, Count == 0) :-
    snapshot(assertz(brand_new(1))),
    predicate_property(brand_new(_), number_of_clauses(Count)).
test(a_reference_outlives_the_commit, Items == []) :-
    start_with([]),
    transaction(assertz(item(1), Reference)),
    erase(Reference),
    items(Items).
test(updates_are_listed, Updates == [erased(Old), assertz(New)]) :-
    assertz(item(old), Old),
    snapshot(( erase(Old), asserta(item(brief)), assertz(item(new), New), retract(item(brief)),
               transaction_updates(Updates) )).
test(the_goals_can_be_asked_for, Names == [names, transaction]) :-
    snapshot(transaction(names(Names))),
    \+ current_transaction(_).
test(others_see_nothing_before_the_commit, Before-After == [1]-[2]) :-
    start_with([1]),
    transaction(( start_with([2]), elsewhere(Xs, items(Xs), Before) )),
    elsewhere(Xs, items(Xs), After).
test(a_transaction_sees_nothing_of_others, Inside-After == [1, 2, 3]-[0, 1, 3, 4]) :-
    start_with([1, 2, 3]),
    transaction(( elsewhere(_, ( retract(item(2)), asserta(item(0)), assertz(item(4)) ), _),
                  items(Inside) )),
    items(After).
test(a_constraint_sees_the_present, Seen == [1, 3, 2]) :-
    start_with([1]),
    transaction(( assertz(item(2)), elsewhere(_, assertz(item(3)), _) ), items(Seen), m).
test(a_failed_constraint_drops_the_changes, Items == []) :-
    start_with([]),
    \+ transaction(assertz(item(1)), fail, m),
    items(Items).
test(readers_never_see_half, Totals == [0]) :-
    assertz(balance(a, 0)),
    assertz(balance(b, 0)),
    thread_create(forall(between(1, 1000, _), transaction(move(a, b))), Mover),
    findall(T,
            ( between(1, 1000, _),
              ( total(T) ; snapshot(( balance(a, A), balance(b, B), T is A + B )) )
            ),
            All),
    thread_join(Mover),
    sort(All, Totals).
test(incremental_tables_follow, Inside-After == [1]-[]) :-
    \+ linked(_),
    snapshot(( assertz(edge(1)), findall(X, linked(X), Inside) )),
    findall(X, linked(X), After).

:- dynamic bulk_fact/1.

test(a_transaction_with_options, X == [a]) :-
    transaction(assertz(bulk_fact(a)), [bulk(true)]),
    \+ transaction((assertz(bulk_fact(b)), fail), []),
    findall(F, bulk_fact(F), X).

:- end_tests(transactions).
