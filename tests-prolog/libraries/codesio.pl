% library(codesio).

:- use_module(library(codesio)).

:- begin_tests(codesio).

test(to_codes, [X, Y, Z] == [[49], [97], f(a)]) :-
    format_to_codes("~w", [1], X), with_output_to_codes(write(a), Y), read_from_codes(`f(a).`, Z).
test(formatting_before_a_tail, X == [97, 0]) :-
    format_to_codes("~w", [a], X, [0]).
test(writing_without_quotes, [X, Y] == [[65], [66, 0]]) :-
    write_to_codes('A', X),
    write_to_codes('B', Y, [0]).
test(writing_with_options, [X, Y] == [[39, 65, 39], [66, 0]]) :-
    write_term_to_codes('A', X, [quoted(true)]),
    write_term_to_codes('B', Y, [0], []).
test(capturing_before_a_tail, [X, Y] == [[97, 0], [98, 0]]) :-
    with_output_to_codes(write(a), X, [0]),
    with_output_to_codes(write(Out, b), Out, Y, [0]).
test(codes_as_a_stream, X == f(a)) :-
    open_codes_stream(`f(a).`, In),
    read(In, X),
    close(In).

:- end_tests(codesio).
