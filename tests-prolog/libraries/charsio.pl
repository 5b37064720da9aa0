% library(charsio).

:- use_module(library(charsio)).

:- begin_tests(charsio).

test(formatting, [X, Y] == [[97], [98, 0]]) :-
    format_to_chars("~w", [a], X),
    format_to_chars("~w", [b], Y, [0]).
test(writing, [X, Y] == [[65, 43, 49], [98, 0]]) :-
    write_to_chars('A'+1, X),
    write_to_chars(b, Y, [0]).
test(atoms, [X, Y] == [[97, 98], [99, 0]]) :-
    atom_to_chars(ab, X),
    atom_to_chars(c, Y, [0]).
test(numbers, [X, Y] == [[49, 50], [51, 0]]) :-
    number_to_chars(12, X),
    number_to_chars(3, Y, [0]).
test(capturing, [X, Y, Z] == [[97], [98, 0], [99, 0]]) :-
    with_output_to_chars(write(a), X),
    with_output_to_chars(write(b), Y, [0]),
    with_output_to_chars(write(Out, c), Out, Z, [0]).
test(a_stream_of_codes, X == f(a)) :-
    open_chars_stream(`f(a).`, In),
    read(In, X),
    close(In).
test(reading, [X, Y] == [f(a), ['A'=1]]) :-
    read_from_chars(`f(a).`, X),
    read_term_from_chars(`g(A).`, g(1), [variable_names(Y)]).

:- end_tests(charsio).
