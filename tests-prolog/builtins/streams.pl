% Reading, streams, files, processes and time.

reading(Text, Stream, Goal) :- setup_call_cleanup(open_string(Text, Stream), Goal, close(Stream)).
with_file(Text, File, Goal) :-
    setup_call_cleanup(tmp_file_stream(utf8, File, Out),
                       ( write(Out, Text), close(Out), once(Goal) ),
                       ( exists_file(File) -> delete_file(File) ; true )).
opened(File, Mode, Options, Stream, Goal) :-
    setup_call_cleanup(open(File, Mode, Stream, Options), once(Goal), close(Stream)).
in_folder(Folder, Goal) :-
    tmp_file(folder, Folder),
    setup_call_cleanup(make_directory(Folder), once(Goal), delete_directory_and_contents(Folder)).

:- begin_tests(reading_terms).

test(one_after_another, [X, Y, Z] =@= [a, f(_), end_of_file]) :-
    reading("a. f(B).", S, ( read(S, X), read(S, Y), read(S, Z) )).
test(the_rest_of_the_line_stays, X == " b") :-
    reading("a. b", S, ( read(S, _), read_string(S, _, X) )).
test(variable_options, [X, Y] =@= [['A'=_, '_B'=V1], ['_B'=V1]]) :-
    reading("f(A, _B, A, _).", S, read_term(S, _, [variable_names(X), singletons(Y)])).
test(double_quotes_option, X == [97]) :-
    reading("\"a\".", S, read_term(S, X, [double_quotes(codes)])).
test(a_bad_double_quotes_option, error(domain_error(double_quotes, foo))) :-
    reading("a.", S, read_term(S, _, [double_quotes(foo)])).
test(a_term_position_leads_back_to_its_term, [X, Y, Z] == [f(b, c), 15, 16]) :-
    reading("é. % a\n\t/* b */f(b, c). d.", S,
            ( read(S, _), read_term(S, _, [term_position(P)]), set_stream_position(S, P), read(S, X) )),
    stream_position_data(char_count, P, Y),
    stream_position_data(byte_count, P, Z).
test(reading_goes_on_after_a_syntax_error, X == c) :-
    reading("a b. c.", S, ( catch(read(S, _), error(syntax_error(_), _), true), read(S, X) )).
test(a_syntax_error_may_fail, fail) :-
    reading("a b.", S, read_term(S, _, [syntax_errors(quiet)])).
test(numbers, X == [97, 31, 7, 35, 1000, 1500.0, - 1, - 1, 1.0Inf]) :-
    term_to_atom(X, '[0''a, 0x1F, 0o7, 36''z, 1_000, 1.5e3, - 1, -(1), 1.0Inf]').
test(escapes, X == "AAA\x1B\ ") :-
    term_to_atom(X, '"\\x41\\\\101\\\\u0041\\e\\s\\\n"').
test(comments, X == b) :-
    term_to_atom(X, '/* a */ b % c').

:- end_tests(reading_terms).

:- begin_tests(characters).

test(get_and_peek, [X, Y, Z] == [a, 98, -1]) :-
    reading("ab", S, ( peek_char(S, X), get_char(S, X), get_code(S, Y), peek_code(S, Z) )).
test(the_end, X == end_of_file) :-
    reading("", S, ( at_end_of_stream(S), get_char(S, X) )).
test(edinburgh_names, [X, Y, Z] == [97, 98, 99]) :-
    reading("a  b.c", S, ( get0(S, X), get(S, Y), skip(S, 0'.), get0(S, Z) )).
test(a_fixed_number, [X, Y] == ["he", "hel"]) :-
    reading("hello", S, ( peek_string(S, 2, X), read_string(S, 3, Y) )).
test(more_than_any_stream_holds, X == "a") :-
    reading("a", S, read_string(S, 100000000000000000000, X)).
test(a_column_too_far, error(representation_error(int))) :-
    reading("", S, set_stream(S, line_position(2147483648))).
test(up_to_a_separator, [X, Y] == [44, "a"]) :-
    reading(" a ,b", S, read_string(S, ",", " ", X, Y)).
test(lines, [X, Y, Z] == ["a", [98], end_of_file]) :-
    reading("a\r\nb", S, ( read_line_to_string(S, X), read_line_to_codes(S, Y), read_line_to_string(S, Z) )).
test(the_place_is_counted, [X, Y, Z] == [2, 1, 3]) :-
    reading("a\nbc", S, ( read_string(S, 3, _), line_count(S, X), line_position(S, Y), character_count(S, Z) )).
test(copying, X == "abc") :-
    reading("abc", S, with_output_to(string(X), copy_stream_data(S, current_output))).

:- end_tests(characters).

:- begin_tests(streams).

test(appending, X == "ab") :-
    with_file(a, F, ( opened(F, append, [], S, write(S, b)), read_file_to_string(F, X, []) )).
test(bytes, [X, Y] == [200, -1]) :-
    with_file('', F, ( opened(F, write, [type(binary)], O, put_byte(O, 200)), opened(F, read, [type(binary)], I, ( peek_byte(I, X), get_byte(I, X), get_byte(I, Y) )) )).
test(encodings, X == 1) :-
    with_file('', F, ( opened(F, write, [encoding(iso_latin_1)], S, write(S, é)), size_file(F, X) )).
test(an_alias, X == t) :-
    with_file('t.', F, opened(F, read, [alias(source)], _, read(source, X))).
test(properties, X == read) :-
    with_file('', F, opened(F, read, [], S, ( stream_property(S, mode(X)), stream_property(S, file_name(F)) ))).
test(going_back, X == a) :-
    with_file(abc, F, opened(F, read, [], S, ( stream_property(S, position(P)), get_char(S, _), set_stream_position(S, P), get_char(S, X) ))).
test(seeking, [X, Y] == [2, c]) :-
    with_file(abc, F, opened(F, read, [], S, ( seek(S, -1, eof, X), get_char(S, Y) ))).
test(past_the_end, X == past_end_of_stream) :-
    with_file('', F, opened(F, read, [eof_action(error)], S, ( read(S, _), catch(read(S, _), error(permission_error(_, X, _), _), true) ))).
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

:- begin_tests(files).

test(name_parts, [X, Y, Z] == ['b.pl', '/a', b]) :-
    file_base_name('/a/b.pl', X),
    file_directory_name('/a/b.pl', Y),
    file_name_extension(Z, pl, 'b.pl').
test(joining_names, [X, Y] == ['/a/b', 'b.pl']) :-
    directory_file_path('/a', 'b', X), file_name_extension(b, pl, Y).
test(absolute_names, X == '/b/c') :-
    absolute_file_name('/a/../b/./c', X), is_absolute_file_name(X).
test(relative_names, X == '../b/c') :-
    relative_file_name('/a/b/c', '/a/d/e', X).
test(wildcards) :-
    wildcard_match("*.p[lx]", 'a.pl'), \+ wildcard_match("?", ab).
test(folders, X == ['.', .., a]) :-
    in_folder(D, ( directory_file_path(D, 'a/b', P), make_directory_path(P), exists_directory(P), directory_files(D, Fs), msort(Fs, X) )).
test(a_file_has_no_entries, error(existence_error(directory, _))) :-
    with_file('', F, directory_files(F, _)).
test(renaming, X == "t") :-
    in_folder(D, with_file(t, F, ( directory_file_path(D, new, N), copy_file(F, N), delete_file(F), rename_file(N, F), read_file_to_string(F, X, []) ))).
test(expanding) :-
    in_folder(D, ( directory_file_path(D, 'a.pl', F), opened(F, write, [], _, true), atom_concat(D, '/*.pl', P), expand_file_name(P, [F]) )).
test(deleting_a_missing_file, error(existence_error(file, '/no/such/file'))) :-
    delete_file('/no/such/file').
test(access) :-
    with_file('', F, ( access_file(F, read), same_file(F, F), time_file(F, T), float(T) )).

:- end_tests(files).

:- begin_tests(processes_and_time).

test(the_environment, X == yes) :-
    setenv('HORNBEAM_TEST', yes),
    getenv('HORNBEAM_TEST', X),
    unsetenv('HORNBEAM_TEST'),
    \+ getenv('HORNBEAM_TEST', _).
test(a_worker_has_the_environment_of_its_caller, X == yes) :-
    setenv('HORNBEAM_WORKER', yes), first_solution(X, [getenv('HORNBEAM_WORKER', X)], []).
test(an_exit_status, X == 3) :-
    shell('exit 3', X), shell(true), \+ shell(false).
test(time_passes) :-
    get_time(A), sleep(0.01), get_time(B), B > A.
test(stamps_and_dates, [X, Y] == [date(1970, 1, 2, 0, 0, 0.0, 0, 'UTC', -), 86400.0]) :-
    stamp_date_time(86400, X, 'UTC'), date_time_stamp(X, Y).
test(formatted, X == '2001-09-09 01:46:40 Sun Sep 252') :-
    stamp_date_time(1000000000, D, 'UTC'), format_time(atom(X), '%F %T %a %b %j', D).
test(parsed, [X, Y] == [1000000000.0, 7]) :-
    parse_time('2001-09-09T01:46:40Z', X), day_of_the_week(date(2001, 9, 9), Y).

:- end_tests(processes_and_time).

:- begin_tests(messages).

:- multifile prolog:message//1.
prolog:message(low(Item)) --> ['~w is low'-[Item], nl, 'Order more'].

test(own_words, X == "ink is low\nOrder more") :-
    message_to_string(low(ink), X).
test(errors_are_sentences, X == "Type error: expected integer, found a (an atom)") :-
    message_to_string(error(type_error(integer, a), _), X).
test(omissions_are_named,
     X == "Unknown procedure: get_dict/3 (dicts are not supported; see library(assoc))") :-
    message_to_string(error(existence_error(procedure, get_dict/3), _), X).
test(lines_get_a_prefix, X == "> a1\n> b\n") :-
    with_output_to(string(X), print_message_lines(current_output, '> ', ['a~w'-[1], nl, b])).

:- end_tests(messages).
