% When cleanup handlers run.

three(1).
three(2).
three(3).
:- meta_predicate printed(0, -).
printed(Goal, Text) :- with_output_to(string(Text), Goal).

:- begin_tests(cleanup).

test(after_success, X == "abc") :-
    printed(setup_call_cleanup(write(a), write(b), write(c)), X).
test(after_failure, X == "c") :-
    printed(\+ setup_call_cleanup(true, fail, write(c)), X).
test(after_an_exception, X == "cr") :-
    printed(catch(call_cleanup(throw(e), write(c)), e, write(r)), X).
test(after_a_cut, X == "1ct") :-
    printed(( call_cleanup(three(N), write(c)), write(N) -> write(t) ), X).
test(after_the_last_answer, X == "12c3") :-
    printed(forall(call_cleanup(three(N), write(c)), write(N)), X).
test(not_if_setup_fails, X == "") :-
    printed(\+ setup_call_cleanup(fail, true, write(c)), X).
test(its_failure_is_ignored, X == 1) :-
    call_cleanup(X = 1, fail).
test(the_first_exception_wins, throws(goal)) :-
    call_cleanup(throw(goal), throw(cleanup)).
test(needs_a_handler, error(instantiation_error)) :-
    setup_call_cleanup(true, true, _).
test(catcher_sees_exit, X == "exit") :-
    printed(setup_call_catcher_cleanup(true, true, C, write(C)), X).
test(catcher_sees_failure, X == "fail") :-
    printed(\+ setup_call_catcher_cleanup(true, fail, C, write(C)), X).
test(catcher_sees_a_cut, X == "!") :-
    printed(once(call_cleanup(three(_), C, write(C))), X).
test(catcher_sees_the_ball, X == "exception(e)") :-
    printed(catch(call_cleanup(throw(e), C, write(C)), e, true), X).
test(catcher_selects, X == "") :-
    printed(call_cleanup(true, fail, write(c)), X).
test(determinism_is_checked, X == nondet) :-
    catch($(three(_)), error(determinism_error(_, _, X, _), _), true).
test(a_lock_is_once, [X, Y] == [1, main]) :-
    mutex_create(M), with_mutex(M, three(X)), thread_self(Y).

:- end_tests(cleanup).
