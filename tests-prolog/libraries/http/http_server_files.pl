:- use_module(library(http/http_server_files)).

:- prolog_load_context(directory, Folder), assertz(user:file_search_path(served_tests, Folder)).

:- begin_tests(http_server_files).

test(a_file_is_found_by_its_alias, Name == 'http_server_files.pl') :-
    catch(serve_files_in_directory(served_tests, [path_info('http_server_files.pl')]),
          http_reply(file(_, Path), _), true),
    file_base_name(Path, Name).

test(a_path_cannot_leave_the_folder, error(permission_error(read, file, _))) :-
    serve_files_in_directory(served_tests, [path_info('../lists.pl')]).

:- end_tests(http_server_files).
