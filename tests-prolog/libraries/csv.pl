% library(csv).

:- use_module(library(csv)).

file_rows(Text, Rows) :-
    setup_call_cleanup(( tmp_file_stream(utf8, File, Out), write(Out, Text), close(Out) ),
                       csv_read_file(File, Rows), delete_file(File)).

:- begin_tests(csv_files).

test(a_first_line_may_name_the_separator, X == [row(a, 'b,c')]) :-
    file_rows("sep=|\r\na|b,c\r\n", X).
test(a_line_feed_is_not_a_separator, X == [row('sep='), row(''), row(a)]) :-
    file_rows("sep=\n\na\n", X).
test(a_carriage_return_is_not_a_separator, X == [row('sep='), row(a)]) :-
    file_rows("sep=\r\na\r\n", X).
test(an_error_names_its_line_whatever_ends_lines,
     [forall(member(End, ["\n", "\r\n", "\r"])), Line == 3]) :-
    atomic_list_concat(["a,b", "1,2", "3", ""], End, Text),
    catch(file_rows(Text, _), error(_, file(_, Line, _, _)), true).

:- end_tests(csv_files).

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
test(reading_row_by_row, [X, Y] == [row(a, 1), end_of_file]) :-
    open_string("a,1\n", In),
    csv_options(Format, []),
    csv_read_row(In, X, Format),
    csv_read_row(In, Y, Format).
test(changing_the_case, [X, Y] == [[row('AB')], [row(ab)]]) :-
    phrase(csv(X, [case(up)]), `aB`),
    phrase(csv(Y, [case(down)]), `aB`).
test(a_single_column_survives_a_round_trip, X == [row('a;b'), row(' '), row(c)]) :-
    phrase(csv([row('a;b'), row(' '), row(c)]), Codes),
    phrase(csv(X), Codes).
test(a_row_with_no_fields_is_refused, error(domain_error(compound_non_zero_arity, row()))) :-
    phrase(csv([row()]), _).

:- end_tests(csv).
