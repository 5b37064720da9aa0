% Files, folders and their names.

with_file(Text, File, Goal) :-
    setup_call_cleanup(tmp_file_stream(utf8, File, Out),
                       ( write(Out, Text), close(Out), once(Goal) ),
                       ( exists_file(File) -> delete_file(File) ; true )).
opened(File, Mode, Options, Stream, Goal) :-
    setup_call_cleanup(open(File, Mode, Stream, Options), once(Goal), close(Stream)).
in_folder(Folder, Goal) :-
    tmp_file(folder, Folder),
    setup_call_cleanup(make_directory(Folder), once(Goal), delete_directory_and_contents(Folder)).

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
    in_folder(D, ( directory_file_path(D, 'a/b', P),
                   make_directory_path(P),
                   exists_directory(P),
                   directory_files(D, Fs),
                   msort(Fs, X) )).
test(a_file_has_no_entries, error(existence_error(directory, _))) :-
    with_file('', F, directory_files(F, _)).
test(renaming, X == "t") :-
    in_folder(D, with_file(t, F, ( directory_file_path(D, new, N),
                                   copy_file(F, N),
                                   delete_file(F),
                                   rename_file(N, F),
                                   read_file_to_string(F, X, []) ))).
test(expanding) :-
    in_folder(D, ( directory_file_path(D, 'a.pl', F),
                   opened(F, write, [], _, true),
                   atom_concat(D, '/*.pl', P),
                   expand_file_name(P, [F]) )).
test(deleting_a_missing_file, error(existence_error(file, '/no/such/file'))) :-
    delete_file('/no/such/file').
test(access) :-
    with_file('', F, ( access_file(F, read), same_file(F, F), time_file(F, T), float(T) )).

:- end_tests(files).
