% Section 8.13: byte input and output.
:- include(strict).

reads(get_byte).
reads(peek_byte).

:- begin_tests(byte_input).

test(get_byte_advances, [A, B, C] == [255, 0, -1]) :-
    reading([255, 0], [type(binary)], S, ( get_byte(S, A), get_byte(S, B), get_byte(S, C) )).
test(peeking_does_not_advance, [A, B] == [200, 200]) :-
    reading([200, 9], [type(binary)], S, ( set_input(S), peek_byte(A), get_byte(B) )).
test(other_byte_fails, [forall(reads(Read)), fail]) :-
    reading([8], [type(binary)], S, call(Read, S, 9)).
test(unbound_stream, [forall(reads(Read)), error(instantiation_error)]) :- call(Read, _, _).
test(term_that_is_no_stream, [forall(reads(Read)), error(domain_error(stream_or_alias, 7))]) :-
    call(Read, 7, _).
test(closed_stream, [forall(reads(Read)), error(existence_error(stream, _))]) :-
    closed_stream(S), call(Read, S, _).
test(sink, [forall(reads(Read)), error(permission_error(input, stream, _))]) :-
    writing([type(binary)], S, call(Read, S, _), _).
test(text_stream, [forall(reads(Read)), error(permission_error(input, text_stream, _))]) :-
    reading("k", S, call(Read, S, _)).
test(past_the_end, [forall(reads(Read)), error(permission_error(input, past_end_of_stream, _))]) :-
    reading([], [type(binary), eof_action(error)], S, ( get_byte(S, _), call(Read, S, _) )).
test(term_that_is_no_byte,
     [forall(( reads(Read), member(B, [k, 256, -2]) )), error(type_error(in_byte, B))]) :-
    reading([8], [type(binary)], S, call(Read, S, B)).

:- end_tests(byte_input).

:- begin_tests(byte_output).

test(writes_bytes_unchanged, Bytes == [10, 255]) :-
    writing([type(binary)], S, ( put_byte(S, 10), set_output(S), put_byte(255) ), Bytes).
test(unbound_stream, error(instantiation_error)) :- put_byte(_, 8).
test(unbound_byte, error(instantiation_error)) :- writing([type(binary)], S, put_byte(S, _), _).
test(term_that_is_no_byte, [forall(member(B, [k, 256, -1])), error(type_error(byte, B))]) :-
    writing([type(binary)], S, put_byte(S, B), _).
test(term_that_is_no_stream, error(domain_error(stream_or_alias, 7))) :- put_byte(7, 8).
test(closed_stream, error(existence_error(stream, _))) :- closed_stream(S), put_byte(S, 8).
test(source, error(permission_error(output, stream, _))) :-
    reading([], [type(binary)], S, put_byte(S, 8)).
test(text_stream, error(permission_error(output, text_stream, _))) :-
    writing([], S, put_byte(S, 8), _).

:- end_tests(byte_output).
