% library(writef).

:- begin_tests(writef).

test(writef_repeats_and_reads_codes, X == "--A") :-
    swritef(X, '%r\\65', [-, 2]).

:- end_tests(writef).
