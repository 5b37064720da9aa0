% library(strings).

:- begin_tests(strings).

test(lines, [X, Y] == [["a", "b"], "a\nb\n"]) :-
    string_lines("a\nb\n", X), string_lines(Y, ["a", "b"]).
test(margins, [X, Y] == ["a\n b", "> a\n> b"]) :-
    dedent_lines("  a\n   b", X, []), indent_lines("> ", "a\nb", Y).
test(interpolation, X == "Hi ann, {who} there") :-
    interpolate_string("Hi {Who}, {who} {Where,there}", X, ['Who'=ann], []).
test(only_the_same_margin_is_shared, X == " a\n\tb") :-
    dedent_lines("  a\n \tb", X, []).
test(the_end_of_a_text_is_no_line, X == ">a\n>\n") :-
    indent_lines(string, ">", "a\n\n", X).

:- end_tests(strings).
