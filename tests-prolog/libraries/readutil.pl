% library(readutil).

:- use_module(library(readutil)).

:- begin_tests(readutil).

test(lines_with_their_ends, [X, Y] == [[97, 10, 98], []]) :-
    open_string("a\nb", In),
    read_line_to_codes(In, X, Tail),
    read_line_to_codes(In, Tail, Y).

:- end_tests(readutil).
