/** <module> Choosing a handler by the path of a request
[The guide](../../../guide/http.md) has examples.
*/
:- module(http_dispatch,
          [ http_handler/3, http_delete_handler/1, http_dispatch/1, http_request_expansion/2,
            http_current_handler/2, http_current_handler/3, http_location_by_id/2,
            http_link_to_id/3, http_reload_with_parameters/3, http_redirect/3, http_404/2,
            http_reply_file/3, http_safe_file/2
          ]).

:- use_module(library(http/http_header)).
:- use_module(library(http/http_path)).
:- use_module(library(http/mimetype)).
:- use_module(library(http/routes)).
:- use_module(library(uri)).

:- meta_predicate
    http_handler(+, :, +), http_request_expansion(3, +), http_current_handler(?, :),
    http_current_handler(?, :, ?).

:- dynamic expansion/2.

%!  http_handler(+Location, :Closure, +Options) is det.
%   A request for Location is answered by `call(Closure, Request)`. Location is a path or `Alias(Path)`. A
%   segment of Path may be a variable that Closure shares, as in `root(user/Id)`. The most specific handler wins.
%
%   | Option | Meaning |
%   |---|---|
%   | `prefix` | It also answers for all paths below. The request then has `path_info(Rest)` |
%   | `method(Method)`, `methods(List)` | Other methods get the status 405. A variable Method is bound to the request's |
%   | `time_limit(Seconds)` | After this the client gets the status 503. It is 300, unless this gives a number or `infinite` |
%   | `id(Id)` | Its name for http_link_to_id/3, in place of that of Closure |
%   | `priority(Integer)` | Of two handlers for one path, the higher wins, or else the later. It is 0 |
http_handler(Location, Module:Closure, Given) :-
    must_be(nonvar, Location),
    must_be(callable, Closure),
    must_be(list, Given),
    (   memberchk(authentication(Kind), Given)
    ->  domain_error(http_handler_option, authentication(Kind))
    ;   true
    ),
    functor(Closure, Name, _),
    (   memberchk(id(_), Given) -> Options = Given ; Options = [id(Name)|Given] ),
    add_route(Location, Module:Closure, Options).

%!  http_delete_handler(+Which) is det.
%   Which is `id(Id)`, `path(Location)` or a location.
http_delete_handler(Which) :-
    must_be(nonvar, Which),
    remove_routes(Which).

%!  http_dispatch(+Request) is det.
%   Calls the handler for Request. This is the usual goal of http_server/2.
http_dispatch(Request0) :-
    memberchk(path(Path), Request0),
    memberchk(method(Method), Request0),
    (   find_route(Path, Method, Goal, Options, Below)
    ->  true
    ;   find_route(Path, _, _, _, _)
    ->  permission_error(http_method, Method, Path)
    ;   existence_error(http_location, Path)
    ),
    (   Below == '' -> Request1 = Request0 ; Request1 = [path_info(Below)|Request0] ),
    option(time_limit(Seconds), Options, 300),
    (   number(Seconds), Seconds > 0
    ->  call_with_time_limit(Seconds, handle(Goal, Request1, Options))
    ;   handle(Goal, Request1, Options)
    ).

handle(Goal, Request0, Options) :-
    findall(Rank-Closure, expansion(Rank, Closure), Pairs),
    keysort(Pairs, Expansions),
    foldl(expanded(Options), Expansions, Request0, Request),
    b_setval('$http_request', Request),
    (   call(Goal, Request)
    ->  true
    ;   throw(error(goal_failed(Goal), _))
    ).

expanded(Options, _-Closure, Request0, Request) :-
    (   call(Closure, Request0, Request1, Options) -> Request = Request1 ; Request = Request0 ).

%!  http_request_expansion(:Closure, +Rank) is det.
%   Before each handler, `call(Closure, Request0, Request, HandlerOptions)` may change the request, or refuse
%   it by an exception. The lowest Rank comes first.
http_request_expansion(Closure, Rank) :-
    must_be(number, Rank),
    retractall(expansion(_, Closure)),
    assertz(expansion(Rank, Closure)).

%!  http_current_handler(?Path, :Closure) is nondet.
%!  http_current_handler(?Path, :Closure, ?Options) is nondet.
%   Closure answers for Path.
http_current_handler(Path, Closure) :-
    http_current_handler(Path, Closure, _).

http_current_handler(Path, Module:Closure, Options) :-
    (   atom(Path)
    ->  find_route(Path, _, Home:Goal, Options, _)
    ;   current_route(Path, Home:Goal, Options)
    ),
    (   Home == Module, \+ subsumes_term(_:_, Closure) -> Closure = Goal ; Closure = Home:Goal ).

%!  http_location_by_id(+Id, -Path) is det.
%   Path is that of the handler with this Id, which may have a module.
http_location_by_id(Id, Path) :-
    must_be(nonvar, Id),
    (   Id = Module:Name -> true ; Name = Id ),
    (   current_route(Found, Module:_, Options),
        memberchk(id(Name), Options)
    ->  Path = Found
    ;   existence_error(http_handler_id, Id)
    ).

%!  http_link_to_id(+Id, +Parameters, -Link) is det.
%   Link leads to a handler. Parameters is a list for the query, or `path_postfix(Rest)`.
http_link_to_id(Id, Parameters, Link) :-
    http_location_by_id(Id, Path),
    (   Parameters = path_postfix(Rest)
    ->  directory_file_path(Path, Rest, Longer),
        link(Longer, [], Link)
    ;   link(Path, Parameters, Link)
    ).

link(Path, Parameters, Link) :-
    uri_encoded(path, Path, Encoded),
    (   Parameters == []
    ->  Link = Encoded
    ;   uri_query_components(Query, Parameters),
        atomic_list_concat([Encoded, ?, Query], Link)
    ).

%!  http_reload_with_parameters(+Request, +Parameters, -Link) is det.
%   Link makes Request again, with Parameters added or changed.
http_reload_with_parameters(Request, Parameters, Link) :-
    memberchk(path(Path), Request),
    option(search(Old), Request, []),
    merge_options(Parameters, Old, All),
    link(Path, All, Link).

%!  http_redirect(+How, +To, +Request) is det.
%   Sends the client on. How is `moved`, `moved_temporary` or `see_other`. To is a URL, a location or
%   `location_by_id(Id)`.
http_redirect(How, To, Request) :-
    must_be(oneof([moved, moved_temporary, see_other]), How),
    (   ( To = location_by_id(Id) ; To = #(Id) )
    ->  http_location_by_id(Id, Url)
    ;   memberchk(path(Path), Request),
        http_absolute_location(To, Url, [relative_to(Path)])
    ),
    Reply =.. [How, Url],
    throw(http_reply(Reply)).

%!  http_404(+Options, +Request) is det.
%   Replies that the path is not found. With `index(Name)`, a request for a folder is sent on to Name in it.
http_404(Options, Request) :-
    memberchk(path(Path), Request),
    (   option(index(Index), Options),
        \+ memberchk(path_info(_), Request)
    ->  http_redirect(moved, Index, Request)
    ;   throw(http_reply(not_found(Path)))
    ).

%!  http_reply_file(+File, +Options, +Request) is det.
%   Replies with a file, which must pass http_safe_file/2. The options are `mime_type(Type)`,
%   `headers(Fields)`, and `cache(false)` to send the file even if the client has it.
http_reply_file(File, Options, Request) :-
    http_safe_file(File, Options),
    (   absolute_file_name(File, Path, [access(read), file_errors(fail)]),
        exists_file(Path)
    ->  true
    ;   http_404([], Request)
    ),
    option(headers(Given), Options, []),
    (   option(cache(false), Options)
    ->  Headers = Given
    ;   time_file(Path, Time),
        http_timestamp(Time, Stamp),
        Headers = [last_modified(Stamp)|Given],
        (   memberchk(if_modified_since(Stamp), Request) -> throw(http_reply(not_modified)) ; true )
    ),
    (   option(mime_type(Type), Options) -> true ; file_content_type(Path, Type) ),
    throw(http_reply(file(Type, Path), Headers)).

%!  http_safe_file(+File, +Options) is det.
%   Raises a permission error if File is absolute or has a segment `..`, unless `unsafe(true)` is given.
http_safe_file(File, Options) :-
    must_be(ground, File),
    (   option(unsafe(true), Options)
    ->  true
    ;   (   File =.. [_, Relative] -> true ; Relative = File ),
        format(atom(Name), "~w", [Relative]),
        \+ is_absolute_file_name(Name),
        \+ sub_atom(Name, 0, _, _, ~),
        \+ sub_atom(Name, 0, _, _, $),
        split_string(Name, "/\\", "() ", Segments),
        \+ memberchk("..", Segments)
    ->  true
    ;   permission_error(read, file, File)
    ).
