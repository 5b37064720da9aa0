% library(thread).

:- dynamic noted/1.

forever :- catch(( repeat, fail ), _, true), forever.

scaled(Factor, X, Y) :- Y is Factor * X.

fork_bomb :- first_solution(_, [fork_bomb, fork_bomb], []).

:- begin_tests(concurrency).

test(maps_in_order, Ys == Expected) :-
    numlist(1, 1000, Xs),
    concurrent_maplist(scaled(3), Xs, Ys),
    maplist(scaled(3), Xs, Expected).
test(takes_the_length_from_any_list, Xs == [1, 2]) :-
    concurrent_maplist(plus, Xs, [1, 1], [2, 3]).
test(keeps_variables_shared, Ys == [X, X]) :-
    concurrent_maplist(=, [X, X], Ys).
test(needs_equal_lengths, fail) :-
    concurrent_maplist(succ, [1, 2], [_]).
test(needs_a_list, error(instantiation_error)) :-
    concurrent_maplist(atom, _).
test(a_failure_stops_the_others, fail) :-
    concurrent(2, [forever, fail], []).
test(an_error_stops_the_others, throws(ball)) :-
    concurrent(2, [sleep(1000), throw(ball)], []).
test(forall_stops_an_endless_condition, fail) :-
    concurrent_forall(between(1, inf, N), N < 100).
test(forall_binds_nothing, true(var(X))) :-
    concurrent_forall(member(N, [1, 2]), X = N).
test(workers_nest, Yss == [[2, 4], [6]]) :-
    concurrent_maplist(concurrent_maplist(scaled(2)), [[1, 2], [3]], Yss).
test(changes_to_clauses_come_back, Ns == [2, 3]) :-
    assertz(noted(1)),
    concurrent(2, [( retract(noted(1)), assertz(noted(2)) ), assertz(noted(3))], []),
    findall(N, retract(noted(N)), Found),
    msort(Found, Ns).
test(workers_share_the_database, Counts == [200]) :-
    assertz(count(0)),
    concurrent_forall(between(1, 200, _),
                      with_mutex(count, ( retract(count(N)), M is N + 1, assertz(count(M)) )),
                      [threads(4)]),
    findall(Count, retract(count(Count)), Counts).
test(workers_start_with_the_global_variables, X-Y == 1-1) :-
    nb_setval(given, 1),
    concurrent(2, [nb_getval(given, X), nb_getval(given, Y)], []).
test(output_goes_to_the_caller, Text == xx) :-
    with_output_to(atom(Text), concurrent(2, [write(x), write(x)], [])).
test(the_first_answer_wins, X == quick) :-
    first_solution(X, [forever, X = quick], []).
test(a_failure_ends_the_race, fail) :-
    first_solution(_, [forever, fail], []).
test(the_race_may_go_on, X == late) :-
    first_solution(X, [fail, throw(ball), ( sleep(0.05), X = late )],
                   [on_fail(continue), on_error(continue)]).
test(a_stopped_worker_cleans_up, Text == tidy) :-
    with_output_to(atom(Text),
                   first_solution(_, [call_cleanup(forever, write(tidy)), sleep(0.3)], [])).
test(a_time_limit_stops_the_workers, throws(time_limit_exceeded)) :-
    call_with_time_limit(0.05, concurrent(2, [forever, forever], [])).
test(inferences_are_the_callers, R == inference_limit_exceeded) :-
    call_with_inference_limit(concurrent(2, [forever, forever], []), 50000, R).
test(threads_are_bounded, error(resource_error(threads))) :-
    fork_bomb.

:- end_tests(concurrency).
