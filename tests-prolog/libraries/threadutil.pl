% Debugging other threads.

:- use_module(library(threadutil)).

:- begin_tests(threadutil).

spied.

% State is On-Points of a thread that was waiting during the action.
debugger_after(Action, Thread, Options, State) :-
    thread_create(( thread_get_message(go), sig_atomic(true), '$spy_points'(On, Points),
                    thread_exit(On-Points)
                  ),
                  Thread, Options),
    call_cleanup(Action, ( nospyall, nodebug, thread_send_message(Thread, go) )),
    thread_join(Thread, exited(State)).

test(tdebug_reaches_one_thread, State == true-[]) :-
    debugger_after(tdebug(Thread), Thread, [], State).
test(tdebug_reaches_all_threads, State == true-[]) :-
    debugger_after(tdebug, _, [], State).
test(a_thread_can_opt_out, State == false-[]) :-
    debugger_after(tdebug, _, [debug(false)], State).
test(tnodebug_undoes_tdebug, One-All == (false-[])-(false-[])) :-
    debugger_after(( tdebug(Thread), tnodebug(Thread) ), Thread, [], One),
    debugger_after(( tdebug, tnodebug ), _, [], All).
test(tspy_passes_the_spy_point_on, One-All == (true-[spied/0])-(true-[spied/0])) :-
    debugger_after(tspy(spied/0, Thread), Thread, [], One),
    debugger_after(tspy(spied/0), _, [], All).
test(the_thread_must_exist, error(existence_error(thread, nobody))) :-
    tdebug(nobody).

:- end_tests(threadutil).
