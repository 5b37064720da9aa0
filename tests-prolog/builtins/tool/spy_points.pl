% The settings of the debugger.

:- use_module('../../fixtures').

:- begin_tests(spy_points).

test(the_state_of_the_debugger, X == "% The debugger is off. Spy points: []\n") :-
    error_output(debugging, X).

test(a_set_of_ports_replaces_those_before,
     [ forall(member(Set-Expected,
                     [ all-[call, exception, exit, fail, redo],
                       full-[call, exception, exit, fail, redo],
                       tight-[call, exception, fail, redo], half-[call, redo], loose-[call],
                       none-[], off-[], [half, +unify]-[call, redo]
                     ])),
       setup('$debugger_ports'(leashed, Before, Before)),
       cleanup(leash(Before)),
       Sorted == Expected
     ]) :-
    leash(Set),
    '$debugger_ports'(leashed, Ports, Ports),
    sort(Ports, Sorted).

:- end_tests(spy_points).
