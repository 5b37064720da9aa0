:- begin_tests(string_bytes).

test(encodes, all(X == [[110, 195, 169], [0, 110, 0, 233], [110, 0, 233, 0], [110, 233]])) :-
    member(Encoding, [utf8, utf16be, utf16le, iso_latin_1]),
    string_bytes("né", X, Encoding).
test(decodes_what_it_encodes,
     [forall(member(Encoding, [utf8, utf16be])), true(X == "\r\n€😀\0\")]) :-
    string_bytes("\r\n€😀\0\", Bytes, Encoding),
    string_bytes(X, Bytes, Encoding).
test(character_out_of_range, error(representation_error(encoding))) :- string_bytes("é", _, ascii).
test(byte_out_of_range, error(representation_error(encoding))) :- string_bytes(_, [256], utf8).
test(unknown_encoding, error(domain_error(encoding, morse))) :- string_bytes("a", _, morse).
test(needs_one_side, error(instantiation_error)) :- string_bytes(_, _, utf8).

:- end_tests(string_bytes).
