% The options and the bad arguments of the predicates for threads, queues and engines.

:- begin_tests(thread_options).

status(Goal, Options, Status) :-
    thread_create(Goal, Thread, Options),
    thread_join(Thread, Status).

bad_option(foo, type_error(option, foo)).
bad_option(foo(1, 2), type_error(option, foo(1, 2))).
bad_option(debug(maybe), type_error(bool, maybe)).
bad_option(c_stack(-1), domain_error(not_less_than_zero, -1)).
bad_option(affinity([]), domain_error(cpu_affinity, [])).
bad_option(affinity([99999]), existence_error(cpu, 99999)).
bad_option(inherit_from(nobody), existence_error(thread, nobody)).

test(a_bad_option_is_refused, [forall(bad_option(Option, Expected)), true(Error == Expected)]) :-
    catch(thread_create(true, _, [Option]), error(Error, _), true).
test(the_last_of_two_options_counts, Thread == second) :-
    thread_create(true, Thread, [alias(first), alias(second)]),
    thread_join(Thread).
test(a_bad_goal_is_an_error_of_the_thread, Error == type_error(callable, 1)) :-
    status(1, [], exception(error(Error, _))).
test(debug_becomes_a_property, Status == exited(false)) :-
    status(( thread_self(Me), thread_property(Me, debug(On)), thread_exit(On) ), [debug(false)],
           Status).
test(an_alias_is_not_that_of_a_queue, Error == permission_error(create, thread, taken)) :-
    setup_call_cleanup(message_queue_create(taken),
                       status(thread_alias(taken), [], exception(error(Error, _))),
                       message_queue_destroy(taken)).
test(a_thread_may_run_on_all_cores, Length == Count) :-
    thread_affinity(main, Cores, Cores),
    length(Cores, Length),
    current_prolog_flag(cpu_count, Count).
test(a_number_is_no_property, error(type_error(thread_property, 1))) :-
    thread_property(main, 1).
test(an_ended_thread_has_no_statistics, error(permission_error(statistics, thread, _))) :-
    thread_create(true, Thread),
    thread_wait(thread_property(Thread, status(true)), [retry_every(0.001)]),
    call_cleanup(thread_statistics(Thread, cputime, _), thread_join(Thread)).
test(the_peak_counts_threads_that_have_gone, true(Peak > Now)) :-
    status(true, [], _),
    statistics(threads, Now),
    statistics(threads_peak, Peak).
test(a_thread_counts_its_own_warnings, Status-Added == exited(0-1)-1) :-
    statistics(warnings, Before),
    status(( open_null_stream(Null),
             set_stream(Null, alias(user_error)),
             print_message(warning, format("careful", [])),
             thread_self(Me),
             thread_statistics(Me, errors, Errors),
             thread_statistics(Me, warnings, Warnings),
             thread_exit(Errors-Warnings)
           ), [], Status),
    statistics(warnings, After),
    Added is After - Before.
test(the_collector_has_three_settings, error(domain_error(gc_thread, maybe))) :-
    set_prolog_gc_thread(maybe).
test(mutex_statistics_names_the_holder) :-
    with_mutex(held, with_output_to(string(Text), mutex_statistics)),
    once(sub_string(Text, _, _, _, "locked(main,1)")).

test(a_negative_timeout_takes_no_message, Size == 1) :-
    message_queue_create(Queue),
    thread_send_message(Queue, a),
    \+ thread_get_message(Queue, _, [timeout(-1)]),
    message_queue_size(Queue, Size).
test(a_past_deadline_sends_no_message, fail) :-
    message_queue_create(Queue),
    thread_send_message(Queue, a, [deadline(1)]).

test(an_interrupt_aborts, Status == exception('$aborted')) :-
    thread_create(thread_get_message(_), Thread),
    thread_signal(Thread, prolog_interrupt),
    thread_join(Thread, Status).
test(a_narrower_pattern_does_not_unblock, Removed == [throw(a)]) :-
    sig_block(throw(_)),
    thread_signal(main, throw(a)),
    sig_unblock(throw(a)),
    sig_remove(throw(_), Removed),
    sig_unblock(throw(_)).

test(an_engine_takes_its_signals_when_it_is_resumed, throws(ball)) :-
    engine_create(x, true, Engine),
    thread_signal(Engine, throw(ball)),
    engine_next(Engine, _).
test(an_engine_runs_its_exit_hooks, Message == bye) :-
    message_queue_create(Queue),
    engine_create(x, ( thread_at_exit(thread_send_message(Queue, bye)), repeat ), Engine),
    engine_next(Engine, _),
    engine_destroy(Engine),
    thread_peek_message(Queue, Message).
test(an_engine_has_a_stack_option, Bytes == 50000000) :-
    engine_create(B, current_prolog_flag(stack_limit, B), Engine, [stack(50000000)]),
    engine_next(Engine, Bytes).
test(engines_are_counted, Added == 1) :-
    statistics(engines_created, Before),
    engine_create(x, true, _),
    statistics(engines_created, After),
    Added is After - Before.
test(workers_take_a_stack_limit, A-B == 50000000-60000000) :-
    concurrent(2, [current_prolog_flag(stack_limit, A), true], [stack_limit(50000000)]),
    first_solution(B, [current_prolog_flag(stack_limit, B)], [stack_limit(60000000)]).
test(a_term_may_name_a_pool, Size == 0) :-
    thread_pool_create(pool(1), 0, []),
    thread_pool_property(pool(1), size(Size)),
    thread_pool_destroy(pool(1)).

:- end_tests(thread_options).
