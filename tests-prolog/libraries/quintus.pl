% library(quintus).

:- begin_tests(quintus).

test(the_fringes_of_a_part, all(Fringes == [ad])) :-
    midstring(abcd, bc, Fringes).
test(quintus, [X, Y, Z] == [e, 2.0, 8]) :-
    on_exception(X, raise_exception(e), otherwise), sqrt(4, Y), pow(2, 3, Z).

:- end_tests(quintus).
