/** <module> All that a web server needs
This library gives the predicates of `thread_httpd`, `http_dispatch`, `http_wrapper`, `http_parameters`,
`html_write` and `http_json`.

@autoload false
*/
:- module(http_server, [http_server/1]).

:- reexport(library(http/html_write)).
:- reexport(library(http/http_dispatch)).
:- reexport(library(http/http_json)).
:- reexport(library(http/http_parameters)).
:- reexport(library(http/http_wrapper)).
:- reexport(library(http/thread_httpd)).

%!  http_server(+Options) is det.
%   As `http_server(http_dispatch, Options)`.
http_server(Options) :-
    http_server(http_dispatch, Options).
