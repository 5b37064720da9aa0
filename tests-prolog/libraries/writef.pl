% library(writef).

:- begin_tests(writef).

test(writef_repeats_and_reads_codes, X == "--A") :-
    swritef(X, '%r\\65', [-, 2]).
test(escapes_with_no_arguments, [X, Y] == ["\n\r\t\\%", "a\n"]) :-
    with_output_to(string(X), writef('\\l\\r\\t\\\\\\%%f')),
    swritef(Y, 'a\\n').

:- end_tests(writef).
