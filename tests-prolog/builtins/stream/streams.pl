% Opening, selecting and inspecting streams.

reading(Text, Stream, Goal) :- setup_call_cleanup(open_string(Text, Stream), Goal, close(Stream)).
with_file(Text, File, Goal) :-
    setup_call_cleanup(tmp_file_stream(utf8, File, Out),
                       ( write(Out, Text), close(Out), once(Goal) ),
                       ( exists_file(File) -> delete_file(File) ; true )).
opened(File, Mode, Options, Stream, Goal) :-
    setup_call_cleanup(open(File, Mode, Stream, Options), once(Goal), close(Stream)).

:- begin_tests(streams).

test(appending, X == "ab") :-
    with_file(a, F, ( opened(F, append, [], S, write(S, b)), read_file_to_string(F, X, []) )).
test(bytes, [X, Y] == [200, -1]) :-
    with_file('', F, ( opened(F, write, [type(binary)], O, put_byte(O, 200)),
                       opened(F, read, [type(binary)], I,
                              ( peek_byte(I, X), get_byte(I, X), get_byte(I, Y) )) )).
test(encodings, X == 1) :-
    with_file('', F,
              ( opened(F, write, [encoding(iso_latin_1)], S, write(S, é)), size_file(F, X) )).
test(an_alias, X == t) :-
    with_file('t.', F, opened(F, read, [alias(source)], _, read(source, X))).
test(properties, X == read) :-
    with_file('', F, opened(F, read, [], S,
                            ( stream_property(S, mode(X)), stream_property(S, file_name(F)) ))).
test(going_back, X == a) :-
    with_file(abc, F, opened(F, read, [], S,
                             ( stream_property(S, position(P)),
                               get_char(S, _),
                               set_stream_position(S, P),
                               get_char(S, X) ))).
test(seeking, [X, Y] == [2, c]) :-
    with_file(abc, F, opened(F, read, [], S, ( seek(S, -1, eof, X), get_char(S, Y) ))).
test(past_the_end, X == past_end_of_stream) :-
    with_file('', F, opened(F, read, [eof_action(error)], S,
                            ( read(S, _),
                              catch(read(S, _), error(permission_error(_, X, _), _), true) ))).
test(see_and_tell, X == t) :-
    with_file('', F, ( tell(F), write('t.'), told, see(F), read(X), seen )).
test(whole_files, [X, Y] == [[a, b], [97, 46, 32, 98, 46]]) :-
    with_file('a. b.', F, ( read_file_to_terms(F, X, []), read_file_to_codes(F, Y, []) )).
test(a_missing_file, error(existence_error(source_sink, '/no/such/file'))) :-
    open('/no/such/file', read, _).
test(a_bad_mode, error(domain_error(io_mode, sideways))) :-
    open(f, sideways, _).
test(a_missing_alias, error(existence_error(stream, nowhere))) :-
    write(nowhere, a).
test(a_closed_stream, X == stream) :-
    open_string("", S),
    close(S),
    \+ is_stream(S),
    catch(get_char(S, _), error(existence_error(X, _), _), true).
test(the_wrong_direction, [X, Y] == [output, stream]) :-
    reading("", S, catch(write(S, a), error(permission_error(X, Y, _), _), true)).
test(the_null_stream, X == 3) :-
    open_null_stream(S), write(S, abc), character_count(S, X), close(S).

:- end_tests(streams).
