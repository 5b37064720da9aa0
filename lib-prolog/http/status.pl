/** <module> The replies that exceptions stand for
A handler ends with a status by `throw(http_reply(Reply))`, and any other exception is an error. The body
that explains a status is JSON, unless the client prefers HTML.
*/
:- module('$http_status', [reply_for/3]).
:- use_module(library(common/hooks)).

:- use_module(library(http/bodies)).
:- use_module(library(http/fields)).
:- use_module(library(http/html_write)).

%!  reply_for(+Ball, +Request, -Reply) is det.
%   Reply is `reply(Code, Headers, Parts, Message)`.
reply_for(Ball, Request, reply(Code, Headers, Parts, Message)) :-
    meaning(Ball, Reply, Given),
    (   content(Reply)
    ->  Code = 200,
        Own = [],
        Message = "",
        body_parts(Reply, Type, Parts)
    ;   status(Reply, Code, Own, Cause)
    ->  cause_text(Cause, Message),
        (   call_hook(http, status_page(Reply, [], Tokens))
        ->  body_parts(html(Tokens), Type, Parts)
        ;   explanation(Request, Code, Message, Type, Parts)
        )
    ;   domain_error(http_reply, Reply)
    ),
    append([[content_type(Type)], Own, Given], Fields),
    maplist(field_pair, Fields, Headers).

content(file(_, _)).
content(bytes(_, _)).
content(html(_)).

meaning(http_reply(Reply), Reply, []) :- !.
meaning(http_reply(Reply, Headers), Reply, Headers) :- !.
meaning(http_reply(Reply, Headers, _), Reply, Headers) :- !.
meaning(Ball, Reply, []) :-
    (   error_reply(Pattern, Found),
        subsumes_term(Pattern, Ball)
    ->  Pattern = Ball,
        Reply = Found
    ;   call_hook(http, map_exception_to_http_status_hook(Ball, Found, _, _))
    ->  Reply = Found
    ;   Reply = server_error(Ball)
    ).

error_reply(error(existence_error(http_location, Path), _), not_found(Path)).
error_reply(error(permission_error(http_method, Method, Path), _),
            method_not_allowed(Method, Path)).
error_reply(error(permission_error(_, http_location, Path), _), forbidden(Path)).
error_reply(error(permission_error(read, file, Path), _), forbidden(Path)).
error_reply(error(existence_error(http_parameter, Name), _),
            bad_request(format("The parameter ~w is missing", [Name]))).
error_reply(error(type_error(Type, Value), context(_, http_parameter(Name))),
            bad_request(format("The parameter ~w must be ~w, but is ~w", [Name, Type, Value]))).
error_reply(error(Formal, context(_, http_parameter(_))), bad_request(error(Formal, _))).
error_reply(error(domain_error(mimetype, Type), _),
            bad_request(format("The body must be JSON, but has the type '~w'", [Type]))).
error_reply(error(syntax_error(json(What)), Place),
            bad_request(error(syntax_error(json(What)), Place))).
error_reply(error(duplicate_key(Key), _), bad_request(format("The key ~w occurs twice", [Key]))).
error_reply(error(syntax_error(illegal_multipart_body), _), bad_request("The form is malformed")).
error_reply(error(goal_failed(_), _), server_error("The handler failed")).
error_reply(error(resource_error(What), Context),
            resource_error(error(resource_error(What), Context))).
error_reply(time_limit_exceeded, unavailable("The time limit was exceeded")).

status(created(Url), 201, [location(Url)], format("Created ~w", [Url])).
status(no_content, 204, [], "").
status(moved(Url), 301, [location(Url)], format("Moved to ~w", [Url])).
status(moved_temporary(Url), 302, [location(Url)], format("Moved to ~w", [Url])).
status(see_other(Url), 303, [location(Url)], format("See ~w", [Url])).
status(not_modified, 304, [], "").
status(bad_request(Cause), 400, [], Cause).
status(authorise(basic(Realm)), 401, [www_authenticate(Challenge)], "Authorization is required") :-
    atom_string(Realm, Name),
    format(string(Challenge), "Basic realm=~q", [Name]).
status(authorise(basic, Realm), Code, Headers, Cause) :-
    status(authorise(basic(Realm)), Code, Headers, Cause).
status(authorise(basic), 401, [www_authenticate('Basic')], "Authorization is required").
status(authorise(bearer), 401, [www_authenticate('Bearer')], "Authorization is required").
status(forbidden(Url), 403, [], format("Access to ~w is forbidden", [Url])).
status(not_found(Url), 404, [], format("Path not found: ~w", [Url])).
status(method_not_allowed(Method, Url), 405, [],
       format("The method ~w is not allowed for ~w", [Method, Url])).
status(not_acceptable(Cause), 406, [], Cause).
status(server_error(Cause), 500, [], Cause).
status(resource_error(Cause), 503, [], Cause).
status(unavailable(Cause), 503, [], Cause).
status(busy, 503, [], "The server is busy").

cause_text(Cause, Text) :-
    (   atomic(Cause) -> atom_string(Cause, Text) ; message_to_string(Cause, Text) ).

explanation(Request, Code, Message, Type, Parts) :-
    (   memberchk(accept([media(Preferred, _, _, _)|_]), Request),
        Preferred == text/html
    ->  status_phrase(Code, Phrase),
        phrase(page(title([Code, ' ', Phrase]), [h1(Phrase), p(Message)]), Tokens),
        body_parts(html(Tokens), Type, Parts)
    ;   body_parts(json(json([code=Code, message=Message])), Type, Parts)
    ).
