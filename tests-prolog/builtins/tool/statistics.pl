% What statistics/2 reports.

:- begin_tests(statistics).

test(statistics_have_their_shapes) :-
    statistics(runtime, [A, B]),
    statistics(cputime, C),
    statistics(inferences, D),
    maplist(number, [A, B, C, D]).

:- end_tests(statistics).
