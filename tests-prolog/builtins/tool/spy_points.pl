% The settings of the debugger.

:- use_module('../../fixtures').

:- begin_tests(spy_points).

test(the_state_of_the_debugger, X == "% The debugger is off. Spy points: []\n") :-
    error_output(debugging, X).

:- end_tests(spy_points).
