% The HTTP server and client, against each other on the loopback address.

:- module(http_tests, []).
:- use_module(library(http/http_client)).
:- use_module(library(http/http_cors)).
:- use_module(library(http/http_files)).
:- use_module(library(http/http_open)).
:- use_module(library(http/http_server)).
:- use_module(library(http/http_session)).

:- dynamic port/1.

:- multifile http:location/3, http:status_page/3.

http:status_page(not_found('/lost'), _, Tokens) :-
    phrase(html(b(lost)), Tokens).

:- http_handler(api(late), say(late), []).
http:location(api, root(api), []).

:- http_handler(root(hello), say('héllo €'), []).
:- http_handler(root(below), field(path_info), [prefix, priority(1)]).
:- http_handler(root(below), say(outranked), [prefix]).
:- http_handler(root(below/exact), say(exact), []).
:- http_handler(root(users/Id/name), say(Method-Id), [method(Method), methods([get, put])]).
:- http_handler(root(rest/Rest), say(Rest), [id(rest)]).
:- http_handler(root(credentials), field(authorization), []).
:- http_handler(root(cookies), field(cookie), []).
:- http_handler(root(data), data, []).
:- http_handler(root(json), json, []).
:- http_handler(root(parameters), parameters, []).
:- http_handler(root(bytes), bytes, []).
:- http_handler(root(moved), http_redirect(see_other, root(hello)), []).
:- http_handler(root(circle), http_redirect(moved, root(circle)), []).
:- http_handler(root(to), redirect, []).
:- http_handler(root(raises), raises, []).
:- http_handler(root(fails), [_]>>fail, []).
:- http_handler(root(headless), [_]>>write(oops), []).
:- http_handler(root(loops), [_]>>(repeat, fail), [time_limit(0.05)]).
:- http_handler(root(waits), waits, []).
:- http_handler(root(visits), visits, []).
:- http_handler(root(shared), [Request]>>(cors_enable, say(shared, Request)), []).

say(Term, _) :-
    format("Content-type: text/plain~n~n~w", [Term]).

field(Name, Request) :-
    Field =.. [Name, Value],
    option(Field, Request, none),
    say(Value, Request).

data(Request) :-
    http_read_data(Request, Data, []),
    format("Content-type: application/x-prolog; charset=UTF-8~n~n~q.", [Data]).

json(Request) :-
    http_read_json_dict(Request, Dict),
    reply_json_dict(_{got: Dict}, [status(201)]).

parameters(Request) :-
    http_parameters(Request, [n(N, [between(1, 9)]), b(B, [boolean, default(false)]),
                              l(L, [list(integer)])]),
    say([N, B, L], Request).

bytes(_) :-
    format("Content-type: image/png~n~n~s", [[200]]),
    put_byte(255).

redirect(Request) :-
    http_parameters(Request, [url(Url, [])]),
    throw(http_reply(see_other(Url))).

raises(Request) :-
    say(partial, Request),
    type_error(integer, '<x>').

waits(Request) :-
    thread_send_message(http_arrivals, arrived),
    thread_get_message(http_gate, go),
    say(done, Request).

visits(Request) :-
    http_session_assert(visit),
    aggregate_all(count, http_session_data(visit), Count),
    say(Count, Request).

start :-
    message_queue_create(_, [alias(http_arrivals)]),
    message_queue_create(_, [alias(http_gate)]),
    http_server([port(Port), workers(1), max_body(1000), silent(true)]),
    assertz(port(Port)).

stop :-
    retract(port(Port)),
    http_stop_server(Port, []),
    maplist(message_queue_destroy, [http_arrivals, http_gate]).

url(Path, Url) :-
    port(Port),
    url(Port, Path, Url).

url(Port, Path, Url) :-
    format(atom(Url), "http://127.0.0.1:~d~w", [Port, Path]).

get(Path, Reply) :-
    get(Path, Reply, []).

get(Path, Reply, Options) :-
    url(Path, Url),
    http_get(Url, Reply, Options).

status(Path, Options, Status) :-
    get(Path, _, [status_code(Status)|Options]).

with_server(Goal, Port, Test) :-
    setup_call_cleanup(http_server(Goal, [port(Port), workers(1), silent(true)]), once(Test),
                       http_stop_server(Port, [])).

with_site(Test) :-
    tmp_file(site, Top),
    directory_file_path(Top, public, Folder),
    make_directory_path(Folder),
    forall(member(Name-Text, ['/public/index.html'-"é", '/secret.txt'-"secret"]),
           ( atom_concat(Top, Name, File),
             setup_call_cleanup(open(File, write, Out, [encoding(utf8)]), write(Out, Text),
                                close(Out))
           )),
    http_handler(root(site), http_reply_from_files(Folder, []), [prefix]),
    call_cleanup(once(Test),
                 ( http_delete_handler(root(site)), delete_directory_and_contents(Top) )).

:- begin_tests(http, [setup(start), cleanup(stop)]).

test(text_is_utf8, R == 'héllo €') :- get('/hello', R).
test(other_types_are_bytes, R == [200, 255]) :- get('/bytes', R, [to(codes)]).
test(head_has_a_size_and_no_body, R-Size == ''-10) :- get('/hello', R, [method(head), size(Size)]).
test(a_prefix_gives_the_rest, R == '/a b') :- get('/below/a%20b', R).
test(a_prefix_ends_at_a_slash, S == 404) :- status('/belowground', [], S).
test(the_most_specific_handler_wins, R == exact) :- get('/below/exact', R).
test(a_header_cannot_pass_for_the_path, R == none) :-
    get('/below', R, [request_header('Path-Info'=x)]).
test(variables_in_a_path, R == 'put-7') :- get('/users/7/name', R, [method(put)]).
test(a_last_variable_takes_the_rest, R == 'a/b') :- get('/rest/a/b', R).
test(an_alias_may_be_defined_later, R == late) :- get('/api/late', R).
test(another_method, S == 405) :- status('/users/7/name', [method(delete)], S).
test(a_link_to_a_handler, L == '/rest/?q=a%26b') :- http_link_to_id(rest, [q='a&b'], L).
test(a_missing_page_is_an_error,
     error(existence_error(url, _), context(_, status(404, 'Not Found')))) :-
    get('/none', _).

test(a_page_for_a_status, S-R == 404-'<b>lost</b>') :- get('/lost', R, [status_code(S)]).

test(a_form, R == [a='1', b='x &é']) :- get('/data', R, [post(form([a=1, b='x &é']))]).
test(a_multipart_form, R == [a='é', b='x\r\n\r\ny']) :-
    get('/data', R, [post(form_data([a='é', b='x\r\n\r\ny']))]).
test(json_both_ways, S-A == 201-["é", null]) :-
    get('/json', R, [post(json(_{a: ["é", null]})), json_object(dict), status_code(S)]),
    A = R.got.a.
test(malformed_json, S == 400) :- status('/json', [post(atom('application/json', '{"a":'))], S).
test(json_needs_its_type, S == 400) :- status('/json', [post(atom('{}'))], S).
test(parameters_are_converted, R == '[3,true,[1,2]]') :- get('/parameters?n=3&b=on&l=1&l=2', R).
test(parameters_come_from_a_form, R == '[3,false,[]]') :-
    get('/parameters', R, [post(form([n=3]))]).
test(a_missing_parameter, S == 400) :- status('/parameters', [], S).
test(a_parameter_out_of_range, S == 400) :- status('/parameters?n=10', [], S).
test(cookies, R == '[a=1,b=x;y]') :- get('/cookies', R, [request_header('Cookie'='a=1; b="x;y"')]).

test(a_redirection_is_followed, R-Path == 'héllo €'-'/hello') :-
    get('/moved', R, [final_url(Final)]),
    uri_components(Final, uri_components(_, _, Path, _, _)).
test(a_redirection_may_be_refused, S-L == 303-'/hello') :-
    status('/moved', [redirect(false), header(location, L)], S).
test(endless_redirection, error(permission_error(redirect, http, _))) :- get('/circle', _).
test(credentials_stay_on_their_server, Same-Other == 'Basic YTpi'-none) :-
    get('/to?url=/credentials', Same, [authorization(basic(a, b))]),
    with_server(field(authorization), Port,
                ( url(Port, /, Url),
                  atom_concat('/to?url=', Url, Path),
                  get(Path, Other, [authorization(bearer(t))]) )).
test(a_line_end_cannot_split_a_reply, S-Cookie == 500-'') :-
    status('/to?url=/x%0D%0ASet-Cookie:a=b', [header(set_cookie, Cookie)], S).
test(nor_can_a_letter_whose_low_byte_is_one, S-Cookie == 303-'') :-
    status('/to?url=/x%C4%8D%C4%8ASet-Cookie:a=b', [redirect(false), header(set_cookie, Cookie)],
           S).
test(a_line_end_cannot_split_a_request, error(domain_error(http_header_value, _))) :-
    get('/hello', _, [request_header(a='b\r\nc: d')]).

test(an_error_replaces_the_reply, S == 500) :-
    get('/raises', R, [status_code(S), request_header(accept='text/html')]),
    once(sub_atom(R, _, _, _, '&lt;x&gt;')),
    \+ sub_atom(R, _, _, _, partial).
test(a_handler_that_fails, S == 500) :- status('/fails', [], S).
test(a_handler_with_no_header, S == 500) :- status('/headless', [], S).
test(a_handler_that_loops, S-R == 503-exact) :- status('/loops', [], S), get('/below/exact', R).
test(a_huge_body, S == 413) :-
    format(string(Body), "~*c", [2000, 0'x]),
    status('/data', [post(string(Body))], S).
test(a_busy_worker_holds_up_no_other_request, R == exact) :-
    thread_create(get('/waits', done), Client),
    thread_get_message(http_arrivals, arrived),
    get('/below/exact', R),
    thread_send_message(http_gate, go),
    thread_join(Client).
test(the_client_has_a_timeout,
     [error(timeout_error(read, _)), cleanup(thread_send_message(http_gate, go))]) :-
    get('/waits', _, [timeout(0.05)]).
test(a_server_outlives_the_threads_that_its_handlers_end,
     Codes == [500, 500, 500, 500, 500, 500]) :-
    findall(Code,
            ( member(Ending, [abort, thread_exit(done)]),
              http_server([_]>>Ending, [port(Port), workers(1), max_workers(1), silent(true)]),
              url(Port, /, Url),
              call_cleanup(( between(1, 3, _), http_get(Url, _, [status_code(Code)]) ),
                           http_stop_server(Port, []))
            ),
            Codes).
test(the_client_escapes_what_a_url_may_not_hold, Reply == '/a|b {c} 5% d') :-
    get('/below/a|b {c} 5%%20d', Reply, []).
test(a_stopped_server_refuses, error(socket_error(econnrefused, _))) :-
    with_server(say(x), Port, true),
    url(Port, /, Url),
    http_get(Url, _, []).
test(a_port_in_use, error(socket_error(eaddrinuse, _))) :-
    port(Port),
    http_server([port(Port)]).
test(a_handler_may_stop_its_server, R == bye) :-
    http_server([Request]>>( memberchk(port(Own), Request),
                             http_stop_server(Own, []),
                             say(bye, Request) ),
                [port(Port), workers(1), silent(true)]),
    url(Port, /, Url),
    http_get(Url, R, []).
test(no_stream_is_left_open, After == Before) :-
    aggregate_all(count, stream_property(_, mode(read)), Before),
    with_server(say(x), Port, ( url(Port, /, Url), http_get(Url, _, []) )),
    aggregate_all(count, stream_property(_, mode(read)), After).

test(a_folder_gives_its_index, R == 'é') :- with_site(get('/site', R)).
test(an_unchanged_file, S == 304) :-
    with_site(( get('/site/', _, [header(last_modified, Time)]),
                status('/site/', [request_header(if_modified_since(Time))], S)
              )).
test(no_path_leaves_the_folder, S == 403) :- with_site(status('/site/%2E%2E/secret.txt', [], S)).
test(a_session_remembers, Counts == ['1', '2', '1']) :-
    get('/visits', First, [header(set_cookie, set_cookie(Name, Id, _))]),
    get('/visits', Second, [request_header(cookie=(Name=Id))]),
    get('/visits', Stranger, [request_header(cookie=(Name=guess))]),
    Counts = [First, Second, Stranger].
test(only_listed_origins_may_read,
     [Origins == ['http://a', ''], cleanup(set_setting(http:cors, []))]) :-
    set_setting(http:cors, ['http://a']),
    findall(Allowed,
            ( member(Origin, ['http://a', 'http://b']),
              get('/shared', _,
                  [request_header(origin=Origin), header(access_control_allow_origin, Allowed)])
            ),
            Origins).

:- end_tests(http).
