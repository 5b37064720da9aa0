/** <module> Serving the files of a folder
A handler for pages, scripts, styles and pictures that are kept as files.
*/
:- module(http_files, [http_reply_from_files/3]).

:- use_module(library(http/http_dispatch)).

%!  http_reply_from_files(+Folder, +Options, +Request) is det.
%   A handler with the option `prefix`, which replies with the file below Folder that the rest of the path
%   names. For a folder it gives the first file of `indexes(Names)` that exists, or else the status 404.
%   Names is `['index.html']`. The other options are those of http_reply_file/3.
http_reply_from_files(Folder, Options, Request) :-
    option(path_info(Below), Request, ''),
    (   atom_concat(/, Relative, Below) -> true ; Relative = Below ),
    http_safe_file(Relative, []),
    (   absolute_file_name(Folder, Root, [file_type(directory), solutions(all), file_errors(fail)]),
        atomic_list_concat([Root, /, Relative], Path),
        served_file(Path, Options, Request, File)
    ->  http_reply_file(File, [unsafe(true)|Options], Request)
    ;   http_404([], Request)
    ).

served_file(Path, Options, Request, File) :-
    (   exists_directory(Path)
    ->  option(indexes(Names), Options, ['index.html']),
        member(Name, Names),
        directory_file_path(Path, Name, File),
        exists_file(File),
        require_final_slash(Request)
    ;   exists_file(Path),
        File = Path
    ).

% Redirects to the path with a final slash. Without one, a browser would resolve the links in the
% index against the folder above.
require_final_slash(Request) :-
    memberchk(path(Path), Request),
    (   sub_atom(Path, _, _, 0, /)
    ->  true
    ;   file_base_name(Path, Name),
        uri_encoded(segment, Name, Encoded),
        atomic_list_concat(['./', Encoded, /], Target),
        throw(http_reply(moved(Target)))
    ).
