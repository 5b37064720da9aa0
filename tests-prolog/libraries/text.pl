% Lines, templates, codes and tables of text.

:- begin_tests(text).

test(lines, [X, Y] == [["a", "b"], "a\nb\n"]) :-
    string_lines("a\nb\n", X), string_lines(Y, ["a", "b"]).
test(margins, [X, Y] == ["a\n b", "> a\n> b"]) :-
    dedent_lines("  a\n   b", X, []), indent_lines("> ", "a\nb", Y).
test(interpolation, X == "Hi ann, {who} there") :-
    interpolate_string("Hi {Who}, {who} {Where,there}", X, ['Who'=ann], []).
test(to_codes, [X, Y, Z] == [[49], [97], f(a)]) :-
    format_to_codes("~w", [1], X), with_output_to_codes(write(a), Y), read_from_codes(`f(a).`, Z).
test(a_digest, X == '900150983cd24fb0d6963f7d28e17f72') :-
    md5_hash("abc", X, []).
test(character_classes, [X, Y, Z] == [15, 0'A, 0'B]) :-
    \+ is_alpha(0'_), is_digit(0'f, 16, X), to_upper(0'a, Y), upper_lower(Z, 0'b).
test(arguments, [X, Y] == [[file], [size(3), v(true), colour(false)]]) :-
    argv_options(['--size=3', '-v', '--no-colour', file], X, Y).

:- end_tests(text).

:- begin_tests(csv).

rows(Text, Options, Rows) :- string_codes(Text, Codes), phrase(csv(Rows, Options), Codes).

test(numbers_are_converted, X == [row(a, 1, 2.5), row(b, '', -3)]) :-
    rows("a,1,2.5\r\nb,,-3", [], X).
test(quotes, X == [row('a,b', 'say "hi"', 'x\ny')]) :-
    rows("\"a,b\",\"say \"\"hi\"\"\",\"x\ny\"\n", [], X).
test(options, X == [r('1', b)]) :-
    rows("1; b\n", [separator(0';), convert(false), strip(true), functor(r)], X).
test(rows_of_different_widths, error(domain_error(row_arity(2), 1))) :-
    rows("a,b\nc\n", [], _).
test(writing, X == "a,\"b,c\",1,\"q\"\"\"\r\n") :-
    phrase(csv([row(a, 'b,c', 1, 'q"')]), Codes), string_codes(X, Codes).
test(a_file_reads_back, X == [row('007', 'é,"', ' a', 1.5, '', 'x\ny')]) :-
    tmp_file(csv, F),
    Rows = [row('007', 'é,"', ' a', 1.5, '', 'x\ny')],
    csv_write_file(F, Rows),
    csv_read_file(F, X),
    delete_file(F).

:- end_tests(csv).
