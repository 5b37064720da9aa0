% The options of thread_wait/2 and thread_update/2.

:- begin_tests(blackboard).

:- dynamic watched/1, other/1.

% Tries holds Modified for each try. The action runs in another thread, after the first try.
tries(Action, Condition, Options, Tries) :-
    retractall(other(_)),
    message_queue_create(Queue),
    thread_create(( thread_get_message(Queue, _), Action ), Thread),
    nb_setval(tries, []),
    thread_wait(( note(Modified, Queue), Condition ),
                [modified(Modified), retry_every(60), timeout(30)|Options]),
    thread_join(Thread),
    retractall(watched(_)),
    nb_getval(tries, Tries).

note(Modified, Queue) :-
    nb_getval(tries, Earlier),
    append(Earlier, [Modified], Tries),
    nb_setval(tries, Tries),
    thread_send_message(Queue, tried).

again :-
    nb_getval(tries, [_, _|_]).

test(only_the_named_predicates_wake, Tries == [[], [watched/1]]) :-
    tries(( assertz(other(1)), sleep(0.02), assertz(watched(1)) ), again,
          [wait_preds([watched/1])], Tries).
test(a_minus_waits_for_an_erasure, Tries == [[], [watched/1]]) :-
    tries(( assertz(watched(1)), sleep(0.02), retract(watched(1)) ), ( again, \+ watched(_) ),
          [wait_preds([-(watched/1)])], Tries).
test(a_plus_waits_for_an_addition, Tries == [[], [watched/1]]) :-
    assertz(watched(1)),
    tries(( retract(watched(1)), sleep(0.02), assertz(watched(2)) ), ( again, watched(2) ),
          [wait_preds([+(watched/1)])], Tries).
test(db_adds_all_other_changes, Tries == [[], []]) :-
    tries(assertz(other(1)), again, [wait_preds([watched/1]), db(true)], Tries).
test(an_update_wakes_without_a_change, Tries == [[], []]) :-
    tries(thread_update(true, [notify(signal)]), again, [wait_preds([watched/1])], Tries).
test(the_module_option_places_the_predicates, Tries == [[], [posted/0]]) :-
    dynamic(board:posted/0),
    tries(assertz(board:posted), again, [module(board), wait_preds([posted/0])], Tries).
test(a_goal_is_tried_again_in_time, N == 2) :-
    flag(blackboard, _, 0),
    thread_wait(( flag(blackboard, N, N + 1), N >= 2 ), [retry_every(0.005), timeout(30)]).
test(a_past_deadline_tries_nothing, fail) :-
    thread_wait(true, [deadline(0)]).
test(a_transaction_cannot_wait, error(permission_error(thread, wait, fail))) :-
    transaction(thread_wait(fail, [])).
test(waits_do_not_nest, error(permission_error(thread, wait, fail))) :-
    thread_wait(thread_wait(fail, []), []).
test(modified_must_be_unbound, error(uninstantiation_error([]))) :-
    thread_wait(true, [modified([])]).
test(a_watched_predicate_is_an_indicator, error(type_error(predicate_indicator, foo))) :-
    thread_wait(true, [wait_preds([foo])]).
test(a_timeout_is_a_number, error(type_error(float, soon))) :-
    thread_wait(true, [timeout(soon)]).
test(notify_has_two_values, error(domain_error(notify_option, all))) :-
    thread_update(true, [notify(all)]).

:- end_tests(blackboard).
