% library(codesio).

:- begin_tests(codesio).

test(to_codes, [X, Y, Z] == [[49], [97], f(a)]) :-
    format_to_codes("~w", [1], X), with_output_to_codes(write(a), Y), read_from_codes(`f(a).`, Z).

:- end_tests(codesio).
