% Section 8.16: atomic term processing.
:- include(strict).

:- begin_tests(atom_length).

test(counts_characters, N == 4) :- atom_length('o\tk\x3B1\', N).
test(empty_atom_has_none, N == 0) :- atom_length('', N).
test(other_length_fails, fail) :- atom_length(oak, 4).
test(unbound_atom, error(instantiation_error)) :- atom_length(_, 3).
test(term_that_is_no_atom, error(type_error(atom, 77))) :- atom_length(77, _).
test(length_that_is_no_integer, error(type_error(integer, 3.0))) :- atom_length(oak, 3.0).
test(negative_length, error(domain_error(not_less_than_zero, -3))) :- atom_length(oak, -3).

:- end_tests(atom_length).

:- begin_tests(atom_concat).

test(joins, A == oaken) :- atom_concat(oak, en, A).
test(removes_a_prefix, A == en) :- atom_concat(oak, A, oaken).
test(removes_a_suffix, A == oak) :- atom_concat(A, en, oaken).
test(splits_from_the_left, all(A-B == [''-ok, o-k, ok-''])) :- atom_concat(A, B, ok).
test(splits_into_equal_halves, all(A == [paw])) :- atom_concat(A, A, pawpaw).
test(other_prefix_fails, fail) :- atom_concat(elm, _, oaken).
test(unbound_part_and_whole, [forall(member(A-B, [_-en, oak-_])), error(instantiation_error)]) :-
    atom_concat(A, B, _).
test(term_that_is_no_atom,
     [forall(member([A, B, C], [[7, k, _], [k, 7, _], [_, _, 7]])), error(type_error(atom, 7))]) :-
    atom_concat(A, B, C).

:- end_tests(atom_concat).

:- begin_tests(sub_atom).

test(takes_by_start_and_length, A-S == 1-nbea) :- sub_atom(hornbeam, 3, 4, A, S).
test(takes_from_the_end, B-S == 4-beam) :- sub_atom(hornbeam, B, 4, 0, S).
test(takes_between_two_margins, L-S == 5-ornbe) :- sub_atom(hornbeam, 1, L, 2, S).
test(finds_overlapping_occurrences, all(B-A == [1-2, 3-0])) :- sub_atom(banana, B, _, A, ana).
test(enumerates_by_start_then_length, all(S == ['', o, ok, '', k, ''])) :- sub_atom(ok, _, _, _, S).
test(too_long_a_part_fails, fail) :- sub_atom(oak, 2, 2, _, _).
test(unbound_atom, error(instantiation_error)) :- sub_atom(_, 0, 1, _, k).
test(whole_that_is_no_atom, error(type_error(atom, 77))) :- sub_atom(77, _, _, _, _).
test(part_that_is_no_atom, error(type_error(atom, 7))) :- sub_atom(oak, _, _, _, 7).
test(count_that_is_no_integer, [forall(select(k, [B, L, A], _)), error(type_error(integer, k))]) :-
    sub_atom(oak, B, L, A, _).
test(negative_count,
     [forall(select(-1, [B, L, A], _)), error(domain_error(not_less_than_zero, -1))]) :-
    sub_atom(oak, B, L, A, _).

:- end_tests(sub_atom).

:- begin_tests(atom_chars_and_codes).

test(splits, Chars-Codes == [o, k]-[111, 107]) :- atom_chars(ok, Chars), atom_codes(ok, Codes).
test(digits_make_an_atom, A-B == '42'-'42') :- atom_chars(A, ['4', '2']), atom_codes(B, "42").
test(empty_list_makes_the_empty_atom, A-B == ''-'') :- atom_chars(A, []), atom_codes(B, []).
test(completes_a_partial_list, T == [l, m]) :- atom_chars(elm, [e|T]).
test(other_text_fails, fail) :- atom_codes(elm, "elk").
test(unbound_part_of_the_characters,
     [forall(member(L, [_, [k|_], [k, _]])), error(instantiation_error)]) :-
    atom_chars(_, L).
test(unbound_part_of_the_codes,
     [forall(member(L, [_, [107|_], [107, _]])), error(instantiation_error)]) :-
    atom_codes(_, L).
test(term_that_is_no_atom,
     [forall(member(P, [atom_chars, atom_codes])), error(type_error(atom, 77))]) :-
    call(P, 77, _).
test(term_that_is_no_list,
     [forall(member(P, [atom_chars, atom_codes])), error(type_error(list, oak))]) :-
    call(P, _, oak).
test(element_that_is_no_character, error(type_error(character, oak))) :- atom_chars(_, [k, oak]).
test(element_that_is_no_code, error(representation_error(character_code))) :-
    atom_codes(_, [107, -7]).

:- end_tests(atom_chars_and_codes).

:- begin_tests(char_code).

test(goes_both_ways, Code-Char == 107-'K') :- char_code(k, Code), char_code(Char, 75).
test(other_code_fails, fail) :- char_code(k, 75).
test(both_unbound, error(instantiation_error)) :- char_code(_, _).
test(term_that_is_no_character, error(type_error(character, oak))) :- char_code(oak, _).
test(code_that_is_no_integer, error(type_error(integer, k))) :- char_code(_, k).
test(integer_that_is_no_code, error(representation_error(character_code))) :- char_code(_, -7).

:- end_tests(char_code).

:- begin_tests(number_chars_and_codes).

test(splits, Chars-Codes == [-, '4']-"2.5") :- number_chars(-4, Chars), number_codes(2.5, Codes).
test(reads_every_notation,
     [forall(member(Text-N, ["0x1f"-31, "0b110"-6, "0'k"-107, "-72"-(-72), "2.5e2"-250.0])),
      Found == N]) :-
    number_codes(Found, Text).
test(skips_leading_layout_and_comments, N == 8) :- number_codes(N, "\n /* one */ 8").
test(given_text_is_read_and_not_compared) :- number_chars(8, ['0', '8']).
test(other_number_fails, fail) :- number_codes(8, "8.0").
test(text_that_is_no_number,
     [ forall(member(Text, ["", "oak", "8 ", "8.", "8k", "4+4", "--8", "8e1"])),
       error(syntax_error(_))
     ]) :-
    number_codes(_, Text).
test(unbound_part_of_the_characters,
     [forall(member(L, [_, ['8'|_], ['8', _]])), error(instantiation_error)]) :-
    number_chars(_, L).
test(unbound_part_of_the_codes,
     [forall(member(L, [_, [56|_], [56, _]])), error(instantiation_error)]) :-
    number_codes(_, L).
test(term_that_is_no_number,
     [forall(member(P, [number_chars, number_codes])), error(type_error(number, oak))]) :-
    call(P, oak, _).
test(term_that_is_no_list,
     [forall(member(P, [number_chars, number_codes])), error(type_error(list, oak))]) :-
    call(P, _, oak).
test(element_that_is_no_character, error(type_error(character, 8))) :- number_chars(_, ['8', 8]).
test(element_that_is_no_code, error(representation_error(character_code))) :-
    number_codes(_, [56, -7]).

:- end_tests(number_chars_and_codes).
