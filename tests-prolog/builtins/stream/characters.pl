% Reading and writing characters and bytes.

reading(Text, Stream, Goal) :- setup_call_cleanup(open_string(Text, Stream), Goal, close(Stream)).

:- begin_tests(characters).

test(get_and_peek, [X, Y, Z] == [a, 98, -1]) :-
    reading("ab", S, ( peek_char(S, X), get_char(S, X), get_code(S, Y), peek_code(S, Z) )).
test(the_end, X == end_of_file) :-
    reading("", S, ( at_end_of_stream(S), get_char(S, X) )).
test(edinburgh_names, [X, Y, Z] == [97, 98, 99]) :-
    reading("a  b.c", S, ( get0(S, X), get(S, Y), skip(S, 0'.), get0(S, Z) )).
test(a_fixed_number, [X, Y] == ["he", "hel"]) :-
    reading("hello", S, ( peek_string(S, 2, X), read_string(S, 3, Y) )).
test(more_than_any_stream_holds, X == "a") :-
    reading("a", S, read_string(S, 100000000000000000000, X)).
test(a_column_too_far, error(representation_error(int))) :-
    reading("", S, set_stream(S, line_position(2147483648))).
test(up_to_a_separator, [X, Y] == [44, "a"]) :-
    reading(" a ,b", S, read_string(S, ",", " ", X, Y)).
test(lines, [X, Y, Z] == ["a", [98], end_of_file]) :-
    reading("a\r\nb", S,
            ( read_line_to_string(S, X), read_line_to_codes(S, Y), read_line_to_string(S, Z) )).
test(the_place_is_counted, [X, Y, Z] == [2, 1, 3]) :-
    reading("a\nbc", S,
            ( read_string(S, 3, _), line_count(S, X), line_position(S, Y), character_count(S, Z) )).
test(copying, X == "abc") :-
    reading("abc", S, with_output_to(string(X), copy_stream_data(S, current_output))).

:- end_tests(characters).
