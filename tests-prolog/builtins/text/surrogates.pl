% The halves of UTF-16 pairs are codes that text can hold, but they are no characters.

:- begin_tests(surrogates).

test(a_half_is_no_character, error(type_error(character_code, 0xDFFF))) :-
    char_code(_, 0xDFFF).
test(two_halves_keep_their_codes, X == [0'a, 0xD801, 0xDC37]) :-
    string_codes(String, [0'a, 0xD801, 0xDC37]),
    string_codes(String, X).
test(two_halves_are_not_the_character_that_they_encode, fail) :-
    atom_codes(Atom, [0xD801, 0xDC37]),
    Atom == '\x10437\'.
test(halves_can_be_cut_apart, X == [0xD801]) :-
    atom_codes(Atom, [0xD801, 0xDC37]),
    sub_atom(Atom, 0, 1, _, First),
    atom_codes(First, X).
test(halves_stay_two_when_joined, X == 2) :-
    atom_codes(High, [0xD801]),
    atom_codes(Low, [0xDC37]),
    atom_concat(High, Low, Both),
    atom_length(Both, X).
test(a_character_of_plane_13_is_itself, X == [0xDD801, 0'a]) :-
    atom_codes(Atom, [0xDD801, 0'a]),
    atom_codes(Atom, X).
test(a_stream_takes_no_half, error(representation_error(code_point))) :-
    with_output_to(string(_), put_code(0xD801)).

:- end_tests(surrogates).
