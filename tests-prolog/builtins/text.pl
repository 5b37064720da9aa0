% Atoms, strings, characters and the text of numbers.

:- begin_tests(atoms).

test(length_counts_code_points, X == 2) :-
    atom_length('a\U0001F600', X).
test(length_of_a_number, X == 3) :-
    atom_length(123, X).
test(length_needs_text, error(instantiation_error)) :-
    atom_length(_, _).
test(length_of_a_compound, error(type_error(text, f(x)))) :-
    atom_length(f(x), _).
test(length_is_an_integer, error(type_error(integer, b))) :-
    atom_length(a, b).
test(chars_both_ways, [X, Y] == [[a, b], '12']) :-
    atom_chars(ab, X), atom_chars(Y, ['1', '2']).
test(codes_both_ways, [X, Y] == [[97, 98], cd]) :-
    atom_codes(ab, X), atom_codes(Y, "cd").
test(chars_need_a_whole_list, error(instantiation_error)) :-
    atom_chars(_, [a|_]).
test(char_code_both_ways, [X, Y] == [97, α]) :-
    char_code(a, X), char_code(Y, 0x3B1).
test(concat_joins, X == a1) :-
    atom_concat(a, 1, X).
test(concat_splits, all([X, Y] == [['', ab], [a, b], [ab, '']])) :-
    atom_concat(X, Y, ab).
test(concat_strips, [X, Y] == [f, '.pl']) :-
    atom_concat(X, '.pl', 'f.pl'), atom_concat(f, Y, 'f.pl').
test(concat_needs_text, error(instantiation_error)) :-
    atom_concat(_, b, _).
test(atomic_concat_joins, X == '1a') :-
    atomic_concat(1, a, X).
test(sub_atom_by_place, [X, Y] == [1, ell]) :-
    sub_atom(hello, 1, 3, X, Y).
test(sub_atom_searches, all(X == [1, 3])) :-
    sub_atom(banana, X, _, _, ana).
test(sub_atom_from_the_end, X == lo) :-
    sub_atom(hello, _, 2, 0, X).
test(sub_atom_enumerates, all(X == ['', a, ab, '', b, ''])) :-
    sub_atom(ab, _, _, _, X).
test(sub_atom_ignoring_case) :-
    sub_atom_icasechk('Hello', _, ell).
test(list_concat_joins, [X, Y] == ['a1s2.5', 'a, b']) :-
    atomic_list_concat([a, 1, "s", 2.5], X), atomic_list_concat([a, b], ', ', Y).
test(list_concat_splits, X == [a, '', '1']) :-
    atomic_list_concat(X, ',', 'a,,1').
test(list_concat_cannot_split_on_nothing, error(domain_error(non_empty_atom, ''))) :-
    atomic_list_concat(_, '', ab).
test(list_concat_needs_atomic_parts, error(type_error(text, f(x)))) :-
    atomic_list_concat([f(x)], _).
test(case, [X, Y] == ['ÉA', éa]) :-
    upcase_atom('éa', X), downcase_atom('ÉA', Y).
test(spaces_are_normalised, [X, Y] == ['a b', []]) :-
    normalize_space(atom(X), " a \n\t b "), normalize_space(codes(Y), '  ').

:- end_tests(atoms).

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

:- begin_tests(strings).

test(lengths, [X, Y] == [5, 2]) :-
    string_length("héllo", X), string_length(ab, Y).
test(conversions, [X, Y, Z] == ["ab", [97], a]) :-
    string_chars(X, [a, b]), string_codes("a", Y), string_to_atom("a", Z).
test(atom_string_both_ways, [X, Y] == ['1', "1"]) :-
    atom_string(X, "1"), atom_string(1, Y).
test(any_text_to_a_string, [X, Y, Z] == ["ab", "cd", "e"]) :-
    text_to_string([a, b], X), text_to_string(`cd`, Y), text_to_string(e, Z).
test(code_at_an_index, X == 98) :-
    string_code(2, "ab", X), \+ string_code(3, "ab", _).
test(concat_gives_strings, X == "a1") :-
    string_concat(a, 1, X).
test(concat_splits, all([X, Y] == [["", "a"], ["a", ""]])) :-
    string_concat(X, Y, "a").
test(text_concat_keeps_the_kind, [X, Y, Z] == [ab, "ab", [97, 98]]) :-
    text_concat(a, b, X), text_concat("a", b, Y), text_concat(`a`, `b`, Z).
test(sub_string_searches, [X, Y] == ["a", "b"]) :-
    sub_string("a=b", B, _, A, "="), sub_string("a=b", 0, B, _, X), sub_string("a=b", _, A, 0, Y).
test(split_at_separators, X == ["a", "b", "", "c"]) :-
    split_string("a,b,,c", ",", "", X).
test(split_and_pad, X == ["", "a", "b", ""]) :-
    split_string("/a/ b /", "/", " ", X).
test(split_only_pads, X == ["a b"]) :-
    split_string("  a b ", "", " ", X).
test(split_merges_separators_that_pad, X == ["a", "b"]) :-
    split_string(" a  b ", " ", " ", X).
test(case, [X, Y] == ["AB", "ab"]) :-
    string_upper("aB", X), string_lower("aB", Y).
test(term_to_string, X =@= f(_, 'A', "s")) :-
    term_string(f(_, 'A', "s"), S), term_string(X, S).
test(term_to_atom_writes, X == '1+\'a b\'') :-
    term_to_atom(1 + 'a b', X).
test(term_to_atom_reads, X =@= f(V1, _, V1)) :-
    term_to_atom(X, 'f(A, B, A)').
test(atom_to_term_gives_names, [X, Y] =@= [f(V1, V2), ['A'=V1, 'B'=V2]]) :-
    atom_to_term('f(A, B)', X, Y).
test(term_to_atom_syntax_error, X == syntax_error) :-
    catch(term_to_atom(_, 'f('), error(E, _), true), functor(E, X, _).

:- end_tests(strings).

:- begin_tests(characters).

test(classes, X == [alpha, alnum, csym, csymf, lower, graph]) :-
    include([T]>>char_type(a, T), [alpha, alnum, csym, csymf, digit, lower, upper, punct, graph], X).
test(underscore, X == [csym, csymf, punct]) :-
    include([T]>>char_type('_', T), [alpha, alnum, csym, csymf, punct], X).
test(white_space, X == [space, end_of_line, cntrl]) :-
    include([T]>>char_type('\n', T), [space, white, end_of_line, cntrl, graph], X).
test(digit_weight, [X, Y, Z] == [7, 15, '3']) :-
    char_type('7', digit(X)), char_type(f, xdigit(Y)), char_type(Z, digit(3)).
test(case_of_a_letter, [X, Y, Z] == [a, 'B', 65]) :-
    char_type('A', upper(X)), char_type(Y, upper(b)), code_type(0'a, lower(Z)).
test(to_lower_and_upper, [X, Y] == [a, 'A']) :-
    char_type(X, to_lower(a)), char_type(Y, to_upper(a)).
test(codes_or_characters) :-
    code_type(a, alpha), char_type(0'1, digit).
test(digits_are_enumerated, X == ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']) :-
    findall(C, limit(10, char_type(C, digit(_))), X).
test(letters_beyond_ascii) :-
    char_type('é', lower), char_type('Ω', upper), char_type('字', alpha).
test(unknown_class, error(type_error(char_type, nonsense))) :-
    char_type(a, nonsense).

:- end_tests(characters).
