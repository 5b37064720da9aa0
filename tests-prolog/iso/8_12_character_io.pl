% Section 8.12: character input and output.
:- include(strict).

reads(get_char).
reads(peek_char).
reads(get_code).
reads(peek_code).

writes(S, put_char(S, k)).
writes(S, put_code(S, 107)).
writes(S, nl(S)).

:- begin_tests(character_input).

test(get_char_advances, [A, B, C] == [o, k, end_of_file]) :-
    reading("ok", S, ( get_char(S, A), get_char(S, B), get_char(S, C) )).
test(get_code_advances, [A, B] == [107, -1]) :- reading("k", S, ( get_code(S, A), get_code(S, B) )).
test(peeking_does_not_advance, [A, B, C] == [o, 111, o]) :-
    reading("ok", S, ( peek_char(S, A), peek_code(S, B), get_char(S, C) )).
test(peeking_does_not_pass_the_end, [A, B] == [end_of_file, -1]) :-
    reading("", [eof_action(error)], S, ( peek_char(S, A), peek_code(S, B) )).
test(mismatch_still_consumes, C == k) :- reading("ok", S, ( \+ get_char(S, z), get_char(S, C) )).
test(current_input_is_the_default, [A, B, C, D] == [o, 111, 111, k]) :-
    reading("ok", S, ( set_input(S), peek_char(A), peek_code(B), get_code(C), get_char(D) )).
test(unbound_stream, [forall(reads(Read)), error(instantiation_error)]) :- call(Read, _, _).
test(term_that_is_no_stream, [forall(reads(Read)), error(domain_error(stream_or_alias, 7))]) :-
    call(Read, 7, _).
test(closed_stream, [forall(reads(Read)), error(existence_error(stream, _))]) :-
    closed_stream(S), call(Read, S, _).
test(sink, [forall(reads(Read)), error(permission_error(input, stream, user_output))]) :-
    call(Read, user_output, _).
test(binary_stream, [forall(reads(Read)), error(permission_error(input, binary_stream, _))]) :-
    reading("k", [type(binary)], S, call(Read, S, _)).
test(past_the_end, [forall(reads(Read)), error(permission_error(input, past_end_of_stream, _))]) :-
    reading("", [eof_action(error)], S, ( get_char(S, _), call(Read, S, _) )).
test(term_that_is_no_character,
     [forall(member(Read, [get_char, peek_char])), error(type_error(in_character, oak))]) :-
    reading("k", S, call(Read, S, oak)).
test(code_that_is_no_integer,
     [forall(member(Read, [get_code, peek_code])), error(type_error(integer, k))]) :-
    reading("k", S, call(Read, S, k)).
test(integer_that_is_no_code,
     [ forall(member(Read, [get_code, peek_code])),
       error(representation_error(in_character_code))
     ]) :-
    reading("k", S, call(Read, S, -7)).

:- end_tests(character_input).

:- begin_tests(character_output).

test(writes_in_order, Bytes == "ok\n") :-
    writing([], S, ( put_char(S, o), put_code(S, 107), nl(S) ), Bytes).
test(current_output_is_the_default, A == 'ok\n') :- written(( put_char(o), put_code(107), nl ), A).
test(unbound_stream, [forall(writes(_, Goal)), error(instantiation_error)]) :- Goal.
test(term_that_is_no_stream, [forall(writes(7, Goal)), error(domain_error(stream_or_alias, 7))]) :-
    Goal.
test(closed_stream, [forall(writes(S, Goal)), error(existence_error(stream, _))]) :-
    closed_stream(S), Goal.
test(source,
     [forall(writes(user_input, Goal)), error(permission_error(output, stream, user_input))]) :-
    Goal.
test(binary_stream, [forall(writes(S, Goal)), error(permission_error(output, binary_stream, _))]) :-
    writing([type(binary)], S, Goal, _).
test(unbound_character, error(instantiation_error)) :- put_char(_).
test(unbound_code, error(instantiation_error)) :- put_code(_).
test(term_that_is_no_character, error(type_error(character, oak))) :- put_char(oak).
test(code_that_is_no_integer, error(type_error(integer, k))) :- put_code(k).
test(integer_that_is_no_code, error(representation_error(character_code))) :- put_code(-7).

:- end_tests(character_output).
