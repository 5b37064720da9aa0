% Throwing and catching.

three(1).
three(2).
three(3).

:- begin_tests(exceptions).

test(the_ball_is_copied, X == 1) :-
    catch(( V = 1, throw(f(V)) ), f(X), true), var(V).
test(the_innermost_matching_catcher_wins, X == outer) :-
    catch(catch(throw(b), a, X = inner), b, X = outer).
test(catch_is_transparent_to_backtracking, all(X == [1, 2, 3])) :-
    catch(three(X), _, true).
test(a_finished_catch_is_not_active, throws(late)) :-
    catch(three(N), _, true), N > 1, throw(late).
test(recovery_may_throw, X == b) :-
    catch(catch(throw(a), a, throw(b)), X, true).
test(throw_of_a_variable, X == instantiation_error) :-
    catch(throw(_), error(X, _), true).
test(time_limit_stops_a_loop, throws(time_limit_exceeded)) :-
    call_with_time_limit(0.05, ( repeat, fail )).
test(time_limit_is_once, X == 1) :-
    call_with_time_limit(10, three(X)).

:- end_tests(exceptions).
