/** <module> An HTTP server
On the JDK's server, with Prolog threads as its workers. It needs the permission `NETWORK`.
[The guide](../../../guide/http.md) has examples, and says what a request and a reply look like.
*/
:- module(thread_httpd,
          [ http_server/2, http_stop_server/2, http_current_server/2, http_server_property/2,
            http_workers/2, http_spawn/2
          ]).

:- use_module(library(http/fields)).
:- use_module(library(http/status)).
:- use_module(library(uri)).

:- meta_predicate http_server(1, +), http_current_server(:, ?), http_spawn(0, +).

% server(Port, Handle, Goal, Options)
:- dynamic server/4.

%!  http_server(:Goal, +Options) is det.
%   Starts a server, and returns at once. Each request is answered by `call(Goal, Request)`.
%
%   | Option | Default | Meaning |
%   |---|---|---|
%   | `port(Port)`, `port(Host:Port)` | | A variable gets a free port. With no Host, only this machine can connect; `'0.0.0.0'` lets all |
%   | `workers(Count)` | 5 | The threads to start with. More start while all are busy |
%   | `max_workers(Count)` | 64 | The most threads. Further requests wait |
%   | `timeout(Seconds)` | 60 | The time that a client has for the head of a request, and for each 64 KB in either direction |
%   | `max_body(Bytes)` | 16 MB | A request with a larger body gets the status 413 |
%   | `time_limit(Seconds)` | 300 | The time for a request, unless Goal is http_dispatch/1, whose handlers each have their own |
%   | `silent(true)` | | No message says that the server has started, or that a handler has raised an error |
http_server(Goal, Options) :-
    must_be(list, Options),
    (   option(ssl(_), Options) -> domain_error(http_server_option, ssl) ; true ),
    refuse_options([tcp_socket, unix_socket, keep_alive_timeout], Options, http_server/2),
    (   option(port(Address), Options) -> true ; existence_error(server_option, port) ),
    (   subsumes_term(_:_, Address) -> Address = Host:Port ; Host = '127.0.0.1', Port = Address ),
    (   var(Port) -> Wanted = 0 ; Wanted = Port ),
    seconds_option(timeout, Options, Timeout),
    option(max_body(MaxBody), Options, 16_777_216),
    option(workers(Count), Options, 5),
    must_be(positive_integer, Count),
    '$http_listen'(Host, Wanted, Timeout, MaxBody, Handle, Bound),
    ignore(Port = Bound),
    Server = server(Bound, Handle, Goal, Options),
    assertz(Server),
    catch(forall(between(1, Count, _), start_worker(Server)),
          Error,
          ( http_stop_server(Bound, []), throw(Error) )),
    say(informational, "Started server at http://~w:~d/", [Host, Bound], Options).

say(Kind, Format, Arguments, Options) :-
    (   option(silent(true), Options) -> true ; print_message(Kind, format(Format, Arguments)) ).

start_worker(Server) :-
    thread_create(work(Server), _, [detached(true)]).

work(Server) :-
    Server = server(_, Handle, Goal, Options),
    repeat,
    (   '$http_accept'(Handle, Received)
    ->  keep_a_worker_free(Server),
        setup_call_catcher_cleanup(true, once(serve(Received, Goal, Options)), Outcome,
                                   after_request(Outcome, Server)),
        fail
    ;   !
    ).

% A handler can end its thread, with abort/0 or thread_exit/1. The server closes with its last worker, so
% the successor has to join it first.
after_request(Outcome, Server) :-
    (   memberchk(Outcome, [exit, fail])
    ->  true
    ;   message_queue_create(Joined),
        thread_create(take_over(Server, Joined), _, [detached(true)]),
        ignore(thread_get_message(Joined, joined, [timeout(5)]))
    ).

take_over(Server, Joined) :-
    Server = server(_, Handle, _, _),
    '$http_join'(Handle),
    thread_send_message(Joined, joined),
    work(Server).

% If no more threads can be had, the requests only wait longer.
keep_a_worker_free(Server) :-
    Server = server(_, Handle, _, Options),
    (   '$http_workers'(Handle, Count, false),
        option(max_workers(Most), Options, 64),
        Count < Most
    ->  catch(start_worker(Server), error(resource_error(_), _), true)
    ;   true
    ).

serve(Received, Goal, Options) :-
    (   catch(request(Received, Request), error(_, _), fail)
    ->  catch(answer(Goal, Request, Options), Ball, reply(Ball, Request, Options))
    ;   reply(http_reply(bad_request("The query of the URL is malformed")), [], Options)
    ).

% The server's own fields come first, so that no header of the client's can pass for one of them.
request(request(Method, Uri, Path, Query, Protocol, Peer, Pairs, In), Request) :-
    (   Protocol == 'HTTP/1.0' -> Version = 1-0 ; Version = 1-1 ),
    (   Query == ''
    ->  Rest = Fields
    ;   catch(uri_query_components(Query, Search), error(syntax_error(_), _), fail)
    ->  Rest = [search(Search)|Fields]
    ;   Rest = Fields
    ),
    exclude(is_reserved, Pairs, Headers),
    parsed_fields(Headers, Fields),
    Request = [protocol(http), peer(Peer), input(In), method(Method), request_uri(Uri), path(Path),
               http_version(Version)|Rest].

is_reserved(Name-_) :-
    memberchk(Name, [search, path_info, session, user]).

answer(Goal, Request, Options) :-
    b_setval('$http_request', Request),
    option(time_limit(Seconds), Options, 300),
    (   (   number(Seconds), Goal \= _:http_dispatch
        ->  call_with_time_limit(Seconds, call(Goal, Request))
        ;   call(Goal, Request)
        )
    ->  '$http_send_output'
    ;   throw(error(goal_failed(Goal), _))
    ).

% If the reply that was asked for cannot be made, the client is told of that error.
reply(Ball, Request, Options) :-
    catch(send_reply(Ball, Request, Options),
          error(Formal, Context),
          send_reply(http_reply(server_error(error(Formal, Context))), Request, Options)).

send_reply(Ball, Request, Options) :-
    reply_for(Ball, Request, reply(Code, Headers, Parts, Message)),
    '$http_send_reply'(Code, Headers, Parts),
    (   Code >= 500,
        memberchk(request_uri(Uri), Request)
    ->  say(warning, "The request for ~w got the status ~d: ~w", [Uri, Code, Message], Options)
    ;   true
    ).

%!  http_stop_server(+Port, +Options) is det.
%   Stops the server on Port. The requests that are being handled get a second to finish.
http_stop_server(Address, _) :-
    server_at(Address, Server),
    retractall(Server),
    Server = server(_, Handle, _, _),
    '$http_stop'(Handle).

server_at(Address, server(Port, Handle, Goal, Options)) :-
    must_be(ground, Address),
    (   Address = _:Port -> true ; Port = Address ),
    (   server(Port, Handle, Goal, Options) -> true ; existence_error(http_server, Address) ).

%!  http_current_server(:Goal, ?Port) is nondet.
%   A server on Port answers with Goal.
http_current_server(Module:Goal, Port) :-
    server(Port, _, Home:Found, _),
    (   Home == Module, \+ subsumes_term(_:_, Goal) -> Goal = Found ; Goal = Home:Found ).

%!  http_server_property(?Port, ?Property) is nondet.
%   Property is `goal(Goal)` or `scheme(http)`.
http_server_property(Port, Property) :-
    server(Port, _, Goal, _),
    member(Property, [goal(Goal), scheme(http)]).

%!  http_workers(+Port, ?Count) is det.
%   The server has Count workers. If Count is given, it gets at least so many.
http_workers(Address, Count) :-
    server_at(Address, Server),
    Server = server(_, Handle, _, _),
    '$http_workers'(Handle, Current, _),
    (   var(Count)
    ->  Count = Current
    ;   More is Count - Current,
        forall(between(1, More, _), start_worker(Server))
    ).

%!  http_spawn(:Goal, +Options) is det.
%   Calls Goal. A handler that takes long needs no thread of its own, since more workers start as needed.
http_spawn(Goal, _) :-
    once(Goal).
