% CSV files that can be read in more than one way.

:- dynamic listening/0, heard/1.

user:message_hook(format(Format, Arguments), warning, _) :-
    listening,
    format(string(Text), Format, Arguments),
    assertz(heard(Text)).

with_file(Text, File, Goal) :-
    setup_call_cleanup(( tmp_file_stream(utf8, File, Out), write(Out, Text), close(Out) ),
                       Goal, delete_file(File)).

% Advice has the option that each warning names.
table(Text, Options, Rows, Advice) :-
    setup_call_cleanup(assertz(listening),
                       with_file(Text, File, csv_read_file(File, Rows, Options)),
                       retractall(listening)),
    findall(Option,
            ( retract(heard(Warning)),
              member(Option, [separator, decimal_mark]),
              atom_concat(Option, '(', Start),
              once(sub_string(Warning, _, _, _, Start))
            ),
            Advice).

:- begin_tests(ambiguous_csv).

test(decimal_commas_break_a_tie, X-W == [row(tea, '2,5'), row(jam, '0,75')]-[separator]) :-
    table("tea;2,5\njam;0,75\n", [], X, W).
test(any_other_tie_goes_to_the_comma, X-W == [row(1, 'a;b'), row(2, 'c;d')]-[separator]) :-
    table("1,a;b\n2,c;d\n", [], X, W).
test(a_given_separator_settles_it, X-W == [row('tea;2', 5)]-[]) :-
    table("tea;2,5\n", [separator(0',)], X, W).
test(a_semicolon_in_the_first_line_only_is_text, X-W == [row('a;b'), row(c), row(d)]-[]) :-
    table("a;b\nc\nd\n", [], X, W).
test(a_title_above_semicolons_is_reported, W == [separator]) :-
    table("Prices\na;b\n1;2\n", [], _, W).
test(thousands_stay_text_beside_decimal_commas, X-W == row('2.000', '3.000')-[decimal_mark]) :-
    table("a;b\n0,5;1\n2.000;3.000\n", [], [_, _, X], W).
test(a_doubtful_point_is_reported, X-W == row(x, 2.125)-[decimal_mark]) :-
    table("a;b\nx;2.125\n", [], [_, X], W).
test(other_points_remove_the_doubt, X-W == row(0.5, 2.125)-[]) :-
    table("a;b\n0.5;2.125\n", [], [_, X], W).
test(the_decimal_mark_may_be_given, X-W == row(-1234.5, 2000, '1.5')-[]) :-
    table("a;b;c\n-1.234,5;2.000;1.5\n", [decimal_mark(0',)], [_, X], W).
test(the_decimal_mark_is_written, Codes == `1,5;2\r\n`) :-
    phrase(csv([row(1.5, 2)], [separator(0';), decimal_mark(0',)]), Codes).
test(single_rows_may_differ_in_width, X == [row(a, b), row(c)]) :-
    with_file("a,b\nc\n", File, findall(Row, csv_read_file_row(File, Row, []), X)).
test(single_rows_keep_a_given_width, error(domain_error(row_arity(2), 1))) :-
    with_file("a,b\nc\n", File, forall(csv_read_file_row(File, _, [arity(2)]), true)).

:- end_tests(ambiguous_csv).
