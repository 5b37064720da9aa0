% Processes, the environment and the clock.

:- begin_tests(processes_and_time).

test(the_environment, X == yes) :-
    setenv('HORNBEAM_TEST', yes),
    getenv('HORNBEAM_TEST', X),
    unsetenv('HORNBEAM_TEST'),
    \+ getenv('HORNBEAM_TEST', _).
test(a_worker_has_the_environment_of_its_caller, X == yes) :-
    setenv('HORNBEAM_WORKER', yes), first_solution(X, [getenv('HORNBEAM_WORKER', X)], []).
test(an_exit_status, X == 3) :-
    shell('exit 3', X), shell(true), \+ shell(false).
test(time_passes) :-
    get_time(A), sleep(0.01), get_time(B), B > A.
test(stamps_and_dates, [X, Y] == [date(1970, 1, 2, 0, 0, 0.0, 0, 'UTC', -), 86400.0]) :-
    stamp_date_time(86400, X, 'UTC'), date_time_stamp(X, Y).
test(formatted, X == '2001-09-09 01:46:40 Sun Sep 252') :-
    stamp_date_time(1000000000, D, 'UTC'), format_time(atom(X), '%F %T %a %b %j', D).
test(parsed, [X, Y] == [1000000000.0, 7]) :-
    parse_time('2001-09-09T01:46:40Z', X), day_of_the_week(date(2001, 9, 9), Y).

:- end_tests(processes_and_time).
