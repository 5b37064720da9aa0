% The text of atoms.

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
