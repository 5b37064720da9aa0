% library(intercept).

:- use_module(library(intercept)).

:- begin_tests(intercept).

test(the_innermost_ball_that_unifies_is_chosen, X == outer) :-
    intercept(intercept(send_signal(a(X)), b(inner), true), a(outer), true).
test(a_handler_signals_further_out, X == [in(1)]) :-
    intercept_all(Y, intercept(send_signal(1), Z, send_signal(in(Z))), Y, X).
test(an_interceptor_ends_with_its_goal, error(unintercepted_signal(a))) :-
    intercept(true, _, true),
    send_signal(a).
test(backtracking_undoes_collecting, all(X == [[0, 1], [0, 2]])) :-
    intercept_all(Y, ( send_signal(0), member(N, [1, 2]), send_signal(N) ), Y, X).
test(collecting_can_outlast_backtracking, X == [1, 2]) :-
    nb_intercept_all(Y, forall(member(N, [1, 2]), send_signal(N)), Y, X).
test(a_silent_signal_needs_no_handler, X == [b]) :-
    send_silent_signal(a),
    intercept_all(S, send_silent_signal(b), S, X).

:- end_tests(intercept).
