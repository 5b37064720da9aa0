% Message queues and mutexes.

queue_with(Messages, Queue) :-
    message_queue_create(Queue),
    maplist(thread_send_message(Queue), Messages).

drained(Queue, Messages) :-
    (   thread_get_message(Queue, Message, [timeout(0)])
    ->  Messages = [Message|Rest],
        drained(Queue, Rest)
    ;   Messages = []
    ).

until(Goal) :-
    repeat,
    (   call(Goal) -> ! ; sleep(0.001), fail ).

relay(From, To) :-
    thread_get_message(From, Message),
    (   Message == stop -> true ; thread_send_message(To, Message), relay(From, To) ).

status_elsewhere(Goal, Status) :-
    thread_create(Goal, Thread),
    thread_join(Thread, Status).

:- begin_tests(message_queues).

test(messages_keep_their_order, Messages == [a, f(b), "c"]) :-
    queue_with([a, f(b), "c"], Queue),
    drained(Queue, Messages).
test(a_pattern_leaves_the_others, X-Rest == 2-[f(1, a), g(3)]) :-
    queue_with([f(1, a), f(2, b), g(3)], Queue),
    thread_get_message(Queue, f(X, b)),
    drained(Queue, Rest).
test(a_constraint_selects, X-Rest == 7-[1]) :-
    queue_with([1, 7], Queue),
    freeze(X, X > 5),
    thread_get_message(Queue, X),
    drained(Queue, Rest).
test(a_message_is_a_copy_that_keeps_sharing, true(( A == B, A \== X ))) :-
    queue_with([f(X, X)], Queue),
    thread_get_message(Queue, f(A, B)).
test(constraints_travel, Status == false) :-
    thread_create(( thread_get_message(f(Y)), Y = a ), Thread),
    dif(X, a),
    thread_send_message(Thread, f(X)),
    thread_join(Thread, Status).
test(a_cyclic_term_travels, true(Y == X)) :-
    X = f(X),
    queue_with([X], Queue),
    thread_get_message(Queue, Y).
test(peeking_removes_nothing, X-Size == 1-2) :-
    queue_with([a, f(1)], Queue),
    thread_peek_message(Queue, f(X)),
    message_queue_size(Queue, Size).
test(peeking_never_waits, fail) :-
    thread_peek_message(absent).
test(a_wait_may_time_out, fail) :-
    thread_get_message(main, absent, [timeout(0.01)]).
test(a_deadline_may_have_passed, fail) :-
    thread_get_message(main, absent, [deadline(0)]).
test(a_time_limit_ends_a_wait, throws(time_limit_exceeded)) :-
    call_with_time_limit(0.01, thread_get_message(absent)).
test(a_full_queue_makes_the_sender_wait, fail) :-
    message_queue_create(Queue, [max_size(1)]),
    thread_send_message(Queue, a),
    thread_send_message(Queue, b, [timeout(0.01)]).
test(several_receivers_lose_and_repeat_nothing, Sorted == Numbers) :-
    message_queue_create(In, [max_size(3)]),
    message_queue_create(Out),
    findall(T, ( between(1, 4, _), thread_create(relay(In, Out), T) ), Threads),
    numlist(1, 2000, Numbers),
    maplist(thread_send_message(In), Numbers),
    forall(member(_, Threads), thread_send_message(In, stop)),
    maplist(thread_join, Threads),
    drained(Out, Messages),
    msort(Messages, Sorted).
test(destroying_wakes_a_receiver,
     Status = exception(error(existence_error(message_queue, doomed), _))) :-
    message_queue_create(doomed),
    thread_create(thread_get_message(doomed, _), Thread),
    until(message_queue_property(doomed, waiting(1))),
    message_queue_destroy(doomed),
    thread_join(Thread, Status).
test(a_destroyed_queue_takes_nothing, error(existence_error(message_queue, _))) :-
    message_queue_create(Queue),
    message_queue_destroy(Queue),
    thread_send_message(Queue, a).
test(a_dead_thread_takes_nothing, error(existence_error(thread, _))) :-
    thread_create(true, Thread),
    thread_join(Thread),
    thread_send_message(Thread, a).
test(a_name_has_a_type, error(type_error(message_queue, f(x)))) :-
    thread_send_message(f(x), a).
test(an_alias_is_unique, error(permission_error(create, message_queue, twice))) :-
    message_queue_create(twice),
    message_queue_create(_, [alias(twice)]).
test(a_threads_queue_stays, error(permission_error(destroy, message_queue, main))) :-
    message_queue_destroy(main).
test(properties, all(P == [alias(shown), size(0), max_size(3)])) :-
    message_queue_create(Queue, [alias(shown)]),
    message_queue_set(Queue, max_size(3)),
    message_queue_property(Queue, P).

:- end_tests(message_queues).

:- begin_tests(mutexes).

test(locks_are_counted, Status == locked(main, 2)) :-
    with_mutex(m, with_mutex(m, mutex_property(m, status(Status)))).
test(with_mutex_gives_one_answer, all(X == [1])) :-
    with_mutex(m, member(X, [1, 2])).
test(failure_releases, Status == unlocked) :-
    \+ with_mutex(m, fail),
    mutex_property(m, status(Status)).
test(an_exception_releases, Status == unlocked) :-
    catch(with_mutex(m, throw(ball)), ball, mutex_property(m, status(Status))).
test(another_thread_is_kept_out, Status == false) :-
    with_mutex(m, status_elsewhere(mutex_trylock(m), Status)).
test(only_the_owner_unlocks, Status = exception(error(permission_error(unlock, mutex, m), _))) :-
    with_mutex(m, status_elsewhere(mutex_unlock(m), Status)).
test(the_end_of_a_thread_releases, Status == unlocked) :-
    status_elsewhere(mutex_lock(m), true),
    mutex_property(m, status(Status)).
test(unlock_all_releases, Status == unlocked) :-
    mutex_lock(m),
    mutex_lock(m),
    mutex_unlock_all,
    mutex_property(m, status(Status)).
test(a_time_limit_ends_a_deadlock, Status == true) :-
    catch(with_mutex(m, ( thread_create(with_mutex(m, true), _, [alias(waiter)]),
                          call_with_time_limit(0.02, thread_join(waiter)) )),
          time_limit_exceeded,
          thread_join(waiter, Status)).
test(a_destroyed_mutex_is_gone, error(existence_error(mutex, _))) :-
    mutex_create(Mutex),
    mutex_destroy(Mutex),
    mutex_lock(Mutex).
test(a_locked_mutex_goes_when_it_is_released, error(existence_error(mutex, held))) :-
    mutex_lock(held),
    mutex_destroy(held),
    mutex_property(held, status(locked(main, 1))),
    catch(mutex_unlock(held), _, fail),
    mutex_property(held, _).
test(an_alias_is_unique, error(permission_error(create, mutex, again))) :-
    mutex_create(_, [alias(again)]),
    mutex_create(again).
test(with_mutex_takes_any_term_as_a_name, X == done) :-
    with_mutex(account(1), with_mutex(2, with_mutex("three", X = done))).
test(a_name_has_a_type, error(type_error(mutex, 1))) :-
    mutex_lock(1).

:- end_tests(mutexes).
