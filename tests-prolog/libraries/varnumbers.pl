% library(varnumbers).

:- use_module(library(varnumbers)).

:- begin_tests(varnumbers).

test(numbers_to_variables, X =@= f(V1, _, V1)) :-
    varnumbers(f('$VAR'(0), '$VAR'(1), '$VAR'(0)), X).
test(numbering_from_zero, X == f('$VAR'(0), '$VAR'(1), '$VAR'(0))) :-
    X = f(A, _, A),
    numbervars(X).
test(named_variables_come_back, [X, Y] == [1, ['A'=2, 'B'=1]]) :-
    varnumbers_names(f('$VAR'('B'), '$VAR'('A'), '$VAR'('B')), f(1, 2, X), Y).
test(the_largest_number, X == 7) :-
    max_var_number(f('$VAR'(3), g('$VAR'(7))), 5, X).

:- end_tests(varnumbers).
