:- begin_tests(utf8).

test(agrees_with_string_bytes,
     [forall(member(Code, [0, 0x7F, 0x80, 0x7FF, 0x800, 0xFFFF, 0x10000, 0x10FFFF])),
      true(X == [Code])]) :-
    string_bytes([Code], Bytes, utf8),
    phrase(utf8_codes([Code]), Encoded),
    Encoded == Bytes,
    phrase(utf8_codes(X), Bytes).
test(stops_at_a_faulty_sequence, Codes-Rest == [65]-[226, 130]) :-
    phrase(utf8_codes(Codes), [65, 226, 130], Rest).
test(continuation_byte_starts_nothing, fail) :- phrase(utf8_codes(_), [128]).

:- end_tests(utf8).
