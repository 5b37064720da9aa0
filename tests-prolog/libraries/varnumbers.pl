% library(varnumbers).

:- begin_tests(varnumbers).

test(numbers_to_variables, X =@= f(V1, _, V1)) :-
    varnumbers(f('$VAR'(0), '$VAR'(1), '$VAR'(0)), X).

:- end_tests(varnumbers).
