% Converting between numbers and text.

:- begin_tests(numbers_as_text).

test(number_codes_skips_layout, [X, Y] == [12, 15]) :-
    number_codes(X, " 12"), number_chars(Y, ['0', x, f]).
test(number_codes_syntax_error, error(syntax_error(illegal_number))) :-
    number_codes(_, "1x").
test(number_chars_writes, X == [-, '1', '.', '5']) :-
    number_chars(-1.5, X).
test(atom_number_reads, [X, Y, Z] == [5, -1000.0, 7]) :-
    atom_number('0b101', X), atom_number('-1.0e3', Y), atom_number('+7', Z).
test(atom_number_fails_on_words, fail) :-
    atom_number(abc, _).
test(number_string_takes_no_layout, fail) :-
    number_string(_, " 42 ").
test(number_string_fails, fail) :-
    number_string(_, "4 2x").
test(name_prefers_a_number, [X, Y, Z] == [12, '1a', [97, 98]]) :-
    name(X, "12"), name(Y, "1a"), name(ab, Z).

:- end_tests(numbers_as_text).
