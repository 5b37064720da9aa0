% Bodies, statuses and sessions of the HTTP server, on the loopback address.

:- use_module(library(http/http_client)).
:- use_module(library(http/http_cors)).
:- use_module(library(http/http_open)).
:- use_module(library(http/http_server)).
:- use_module(library(http/http_session)).
:- use_module(library(http/http_json)).
:- use_module(library(settings)).
:- use_module('../../fixtures').

:- dynamic port/1.
:- http_handler(root(echo), echo, []).
:- http_handler(root(run), run, []).
:- http_handler(root(json), [Request]>>(http_read_json(Request, Term), reply_json(Term)), []).
:- http_handler(root(marked), [Request]>>(memberchk(mark(Mark), Request), reply(Mark)),
                [mark(here)]).
:- http_request_expansion([Request, [mark(Mark)|Request], Options]>>memberchk(mark(Mark), Options),
                          1).

reply(Term) :-
    format("Content-type: application/x-prolog; charset=UTF-8~n~n~q.", [Term]).

echo(Request) :-
    memberchk(method(Method), Request),
    option(content_type(Type), Request, none),
    ( Type == none -> Body = none ; http_read_data(Request, Body, [to(atom)]) ),
    reply([Method, Type, Body]).

run(Request) :-
    http_parameters(Request, [case(Case, [])]),
    case(Case, Request, Result),
    reply(Result).

case(fields, Request, [Agent, Range]) :-
    memberchk(user_agent(Agent), Request),
    memberchk(range(Range), Request).
case(credentials, Request, Text) :-
    option(authorization(Text), Request, none).
case(spawned, _, Result) :-
    http_spawn(Result = done, []).
case(preflight, Request, done) :-
    cors_enable(Request, [methods([get, put]), headers([a, b])]).
case(facts, _, Facts-Left) :-
    http_open_session(Id, []),
    maplist(http_session_asserta, [a(1), a(2), b(1), b(2)]),
    once(http_session_retract(a(_))),
    findall(Fact, http_session_data(Fact, Id), Facts),
    http_session_retractall(b(_)),
    findall(Fact, (http_current_session(Id, Fact), Fact \= idle(_)), Left).
case(closed, _, Facts) :-
    http_open_session(Id, []),
    http_session_assert(a),
    http_close_session(Id),
    findall(Fact, http_current_session(Id, Fact), Facts).
case(Case, _, _) :-
    refusal(Case, Reply),
    throw(http_reply(Reply)).

refusal(created, created('/new')).
refusal(empty, no_content).
refusal(moved, moved_temporary('/new')).
refusal(realm, authorise(basic, realm)).
refusal(basic, authorise(basic)).
refusal(bearer, authorise(bearer)).
refusal(unacceptable, not_acceptable(reason)).
refusal(exhausted, resource_error(reason)).
refusal(busy, busy).

url(Path, Url) :-
    port(Port),
    format(atom(Url), "http://127.0.0.1:~d/~w", [Port, Path]).

result(Case, Options, Result) :-
    url('run?case=', Start),
    atom_concat(Start, Case, Url),
    http_get(Url, Result, Options).

start :-
    http_server(http_dispatch, [port('127.0.0.1':Port), workers(2), silent(true)]),
    assertz(port(Port)).

stop :-
    retract(port(Port)),
    http_stop_server(Port, []).

:- begin_tests(replies, [setup(start), cleanup(stop)]).

test(the_other_methods,
     [X, Y, Z] == [[delete, none, none], [put, 'text/plain; charset=UTF-8', a],
                   [patch, 'text/plain; charset=UTF-8', b]]) :-
    url(echo, Url),
    http_delete(Url, X, []),
    http_put(Url, atom(a), Y, []),
    http_patch(Url, atom(b), Z, []).
test(the_other_bodies,
     all([X, Y] == [['text/plain; charset=UTF-8', a], ['text/csv; charset=UTF-8', b],
                    ['image/png', c],
                    ['text/xml; charset=UTF-8',
                     '<?xml version="1.0" encoding="UTF-8"?>\n\n<d/>']])) :-
    url(echo, Url),
    member(Data,
           [codes(`a`), codes(text/csv, `b`), bytes(image/png, `c`), xml(element(d, [], []))]),
    http_post(Url, Data, [_, X, Y], []).
test(a_file_as_a_body, X == text) :-
    url(echo, Url),
    with_file("text", File, http_post(Url, file(File), [_, _, X], [])).
test(a_reply_into_a_stream, X == "[get,none,none].") :-
    url(echo, Url),
    with_output_to(string(X), (current_output(Out), http_get(Url, _, [to(stream(Out))]))).
test(a_json_term_comes_back, X == json([a=1])) :-
    url(json, Url),
    http_post(Url, json(json([a=1])), X, []).
test(an_agent_and_a_range, X == [me, bytes(2, end)]) :-
    result(fields, [user_agent(me), range(bytes(2, end))], X).
test(credentials_for_a_prefix, [X, Y] == ['Bearer token', none]) :-
    url('', Prefix),
    http_set_authorization(Prefix, bearer(token)),
    result(credentials, [], X),
    http_set_authorization(Prefix, -),
    result(credentials, [], Y).
test(a_request_is_expanded, X == here) :-
    url(marked, Url),
    http_get(Url, X, []).
test(a_spawned_goal_runs, X == done) :-
    result(spawned, [], X).
test(a_preflight_names_methods_and_headers, [X, Y] == ['GET, PUT', 'a, b']) :-
    setup_call_cleanup(set_setting(http:cors, [*]),
                       result(preflight, [header(access_control_allow_methods, X),
                                          header(access_control_allow_headers, Y)], _),
                       set_setting(http:cors, [])).
test(the_facts_of_a_session, X == [b(2), b(1), a(1)]-[a(1)]) :-
    result(facts, [], X).
test(a_closed_session_has_no_facts, X == []) :-
    result(closed, [], X).
test(the_cookie_of_a_session_can_be_renamed, X == visit) :-
    setup_call_cleanup(http_set_session_options([cookie(visit)]),
                       result(facts, [headers(Headers)], _),
                       http_set_session_options([cookie(swipl_session)])),
    memberchk(set_cookie(Cookie), Headers),
    arg(1, Cookie, X).
test(the_status_of_each_reply,
     all([X, Y] == [[created, 201], [empty, 204], [moved, 302], [realm, 401], [basic, 401],
                    [bearer, 401], [unacceptable, 406], [exhausted, 503], [busy, 503]])) :-
    refusal(X, _),
    result(X, [status_code(Y), redirect(false), to(string)], _).
test(a_server_can_be_inspected, X == http) :-
    port(Port),
    http_current_server(user:http_dispatch, Port),
    once(http_server_property(Port, scheme(X))),
    http_workers(Port, 3),
    once((repeat, sleep(0.001), http_workers(Port, Count), Count >= 3)).

sent(Data, Type-Body) :-
    url(echo, Url),
    http_post(Url, Data, [_, Type, Body], []).

test(a_memory_file_as_a_body, X == 'text/csv'-text) :-
    atom_to_memory_file(text, File),
    sent(memory_file(text/csv, File), X).
test(a_list_is_sent_as_a_form, X == 'multipart/form-data') :-
    sent([a=b], Type-Body),
    sub_atom(Type, 0, 19, _, X),
    once(sub_atom(Body, _, _, _, 'name="a"')).

:- end_tests(replies).
