/** <module> Serving the files on a search path
@autoload false
*/
:- module(http_server_files, [serve_files_in_directory/2]).

:- use_module(library(http/http_dispatch)).

%!  serve_files_in_directory(+Alias, +Request) is det.
%   A handler with the option `prefix`, which replies with the file `Alias(Path)`, where Path is the
%   rest of the request's path. Hornbeam has no icons, styles or scripts of its own to serve.
serve_files_in_directory(Alias, Request) :-
    must_be(atom, Alias),
    (   memberchk(path_info(Below), Request)
    ->  ( atom_concat(/, Relative, Below) -> true ; Relative = Below ),
        File =.. [Alias, Relative],
        http_reply_file(File, [], Request)
    ;   http_404([], Request)
    ).
