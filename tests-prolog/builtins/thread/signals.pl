% Signals and alarms.

:- begin_tests(signals).

:- dynamic noted/1.

spin :- spin.

notes(Notes) :- findall(Note, retract(noted(Note)), Notes).

status_after(Goal, Signal, Status) :-
    thread_create(Goal, Thread),
    thread_signal(Thread, Signal),
    thread_join(Thread, Status).

test(a_signal_stops_a_loop, Status == exception(stop)) :-
    status_after(spin, throw(stop), Status).
test(a_signal_stops_a_wait, Status == exception(stop)) :-
    status_after(thread_get_message(_), throw(stop), Status).
test(a_signal_stops_a_sleep, Status == exited(early)) :-
    status_after(sleep(1000), thread_exit(early), Status).
test(a_wait_goes_on_after_a_signal, Status == true) :-
    status_after(thread_get_message(go), ( thread_self(Me), thread_send_message(Me, go) ), Status).
test(failure_is_ignored) :-
    thread_signal(main, fail).
test(a_signal_to_oneself_comes_at_once, throws(ball)) :-
    thread_signal(main, throw(ball)).
test(an_atomic_goal_finishes_first, Notes == [goal, signal]) :-
    sig_atomic(( thread_signal(main, assertz(noted(signal))), assertz(noted(goal)) )),
    notes(Notes).
test(setup_and_cleanup_are_atomic, Notes == [setup, cleanup]) :-
    thread_create(true, Thread),
    thread_join(Thread),
    catch(setup_call_cleanup(( thread_signal(main, throw(ball)), assertz(noted(setup)) ),
                             sleep(1),
                             assertz(noted(cleanup))),
          ball,
          true),
    notes(Notes).
test(a_blocked_signal_waits, Pending-Notes == [assertz(noted(signal))]-[before, signal]) :-
    sig_block(assertz(_)),
    thread_signal(main, assertz(noted(signal))),
    sig_pending(Pending),
    assertz(noted(before)),
    sig_unblock(_),
    notes(Notes).
test(a_waiting_signal_can_be_removed, Removed == [throw(ball)]) :-
    sig_atomic(( thread_signal(main, throw(ball)), sig_remove(throw(_), Removed) )).
test(a_dead_thread_takes_no_signal, error(existence_error(thread, _))) :-
    thread_create(true, Thread),
    thread_join(Thread),
    thread_signal(Thread, true).
test(a_call_in_a_thread_gives_its_answer, Self == host) :-
    thread_create(thread_get_message(stop), _, [alias(host)]),
    call_in_thread(host, thread_self(Self)),
    thread_send_message(host, stop),
    thread_join(host).

test(an_alarm_stops_a_loop, throws(ring)) :-
    alarm(0.01, throw(ring), _, [remove(true)]),
    spin.
test(alarms_go_off_in_order, X-Y == 1-2) :-
    get_time(Now),
    Later is Now + 0.02,
    alarm_at(Later, thread_send_message(main, n(2)), _, [remove(true)]),
    alarm_at(Now, thread_send_message(main, n(1)), _, [remove(true)]),
    thread_get_message(n(X)),
    thread_get_message(n(Y)).
test(a_removed_alarm_is_silent, Notes == []) :-
    sig_atomic(( alarm(0.05, assertz(noted(rang)), Alarm), remove_alarm(Alarm) )),
    sleep(0.07),
    notes(Notes).
test(the_states_of_an_alarm, States == [inactive, scheduled, inactive, done]) :-
    States = [A, B, C, D],
    alarm(1000, thread_send_message(main, rang), Alarm, [install(false)]),
    current_alarm(_, thread_send_message(_, _), Alarm, A),
    install_alarm(Alarm),
    current_alarm(_, _, Alarm, B),
    uninstall_alarm(Alarm),
    current_alarm(_, _, Alarm, C),
    install_alarm(Alarm, 0),
    thread_get_message(rang),
    current_alarm(_, _, Alarm, D),
    remove_alarm(Alarm),
    \+ current_alarm(_, _, Alarm, _).
test(the_time_is_a_number, error(type_error(number, soon))) :-
    alarm(soon, true, _).
test(an_alarm_has_a_type, error(type_error(alarm, a))) :-
    remove_alarm(a).

test(a_signal_reaches_the_reader_of_a_pipe_that_another_thread_opened,
     Status-Char == exception(stop)-a) :-
    process_create(path(cat), [], [stdin(pipe(To)), stdout(pipe(From))]),
    thread_create(( alarm(0.05, throw(stop), _), get_char(From, _) ), Reader),
    thread_join(Reader, Status),
    put_char(To, a),
    close(To),
    get_char(From, Char),
    close(From).

:- end_tests(signals).
