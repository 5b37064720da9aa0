% What statistics/2 reports.

:- use_module('../../fixtures').

:- begin_tests(statistics).

test(statistics_have_their_shapes) :-
    statistics(runtime, [A, B]),
    statistics(cputime, C),
    statistics(inferences, D),
    maplist(number, [A, B, C, D]).
test(each_answer_is_timed, [X, Y] == [[1, 2], 2]) :-
    error_output(findall(N, time(member(N, [1, 2])), X), Text),
    aggregate_all(count, sub_string(Text, _, _, _, "inferences"), Y).
test(a_timed_goal_may_raise_or_fail, [X, Y] == [a, 2]) :-
    error_output((catch(time(throw(a)), X, true), \+ time(fail)), Text),
    aggregate_all(count, sub_string(Text, _, _, _, "inferences"), Y).
test(the_cost_of_the_session) :-
    error_output(statistics, Text),
    once(sub_string(Text, _, _, _, "seconds cpu time")).

:- end_tests(statistics).
