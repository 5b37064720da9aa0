% Awkward files for library(csv).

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
