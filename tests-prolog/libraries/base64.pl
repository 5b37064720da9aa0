% library(base64).

:- begin_tests(base64).

test(the_vectors_of_rfc_4648, Encoded == ['', 'Zg==', 'Zm8=', 'Zm9v']) :-
    maplist(base64, ['', f, fo, foo], Encoded).
test(the_general_form_uses_utf8, X == "é") :-
    base64_encoded(X, "w6k", []).
test(the_url_form_has_no_slash, X == 'YT8-Pz4=') :-
    base64url('a?>?>', X).
test(a_character_must_be_a_byte, error(representation_error(encoding))) :-
    base64('ā', _).
test(other_characters_are_an_error, error(syntax_error(illegal_base64))) :-
    base64(_, 'Y$==').
test(the_grammar_leaves_the_rest, Bytes-Rest == `ab`-` x`) :-
    phrase(base64(Bytes), `YWI= x`, Rest).
test(the_url_alphabet_in_a_grammar, X == '-_--') :-
    phrase(base64url([251, 255, 190]), Codes),
    atom_codes(X, Codes).

:- end_tests(base64).
