% library(memfile).

written(File, Mode, Text) :-
    open_memory_file(File, Mode, Out),
    write(Out, Text),
    close(Out).

:- use_module(library(memfile)).

:- begin_tests(memfile).

test(each_mode_writes_in_its_place, X == '<Xbcd') :-
    new_memory_file(File),
    maplist(written(File), [write, write, append, update, insert], [lost, abc, d, 'X', <]),
    memory_file_to_atom(File, X).
test(the_bytes_can_be_read_in_another_encoding, Size-Bytes == 1-[195, 169]) :-
    new_memory_file(File),
    written(File, write, é),
    size_memory_file(File, Size),
    open_memory_file(File, read, In, [encoding(octet)]),
    read_stream_to_codes(In, Bytes),
    close(In).
test(offsets_count_characters, X-Line-Column == "é\nxz"-2-1) :-
    new_memory_file(File),
    insert_memory_file(File, 0, 'é\nyz'),
    insert_memory_file(File, 2, x),
    delete_memory_file(File, 3, 1),
    memory_file_to_string(File, X),
    memory_file_line_position(File, Line, Column, 3).
test(one_stream_is_open_at_a_time, error(permission_error(open, memory_file, _))) :-
    new_memory_file(File),
    setup_call_cleanup(open_memory_file(File, write, Out), written(File, write, a), close(Out)).
test(closing_can_free_the_file, error(permission_error(access, freed_memory_file, _))) :-
    atom_to_memory_file(a, File),
    open_memory_file(File, read, In, [free_on_close(true)]),
    close(In),
    size_memory_file(File, _).
test(codes_and_substrings, [X, Y, Z] == [[97, 98, 99], 1, "b"]) :-
    new_memory_file(File),
    insert_memory_file(File, 0, abc),
    memory_file_to_codes(File, X),
    memory_file_substring(File, 1, 1, Y, Z),
    free_memory_file(File).
test(a_freed_file_is_gone, X == permission_error) :-
    new_memory_file(File),
    free_memory_file(File),
    catch(size_memory_file(File, _), error(Formal, _), true),
    functor(Formal, X, _).

:- end_tests(memfile).
