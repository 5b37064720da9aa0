% The parts of the HTTP libraries that work on a request as a term, with no server.

:- use_module(library(http/http_header)).
:- use_module(library(http/http_wrapper)).
:- use_module(library(http/http_json)).
:- use_module(library(http/http_dispatch)).
:- use_module(library(http/http_parameters)).
:- use_module(library(http/mimetype)).

:- begin_tests(requests).

:- http_handler('/listed', listed, []).

test(a_range_is_parsed_if_it_is_simple, X == [range(bytes(0, 9)), range('bytes=-5')]) :-
    http_parse_header(`Range: bytes=0-9\nRange: bytes=-5\n`, X).
test(a_header_is_parsed, X == [content_length(3), x_some_field('a b')]) :-
    http_parse_header(`Content-Length: 3\r\nX-Some-Field: a b\r\n`, X).
test(the_address_of_a_peer, [X, Y] == ['127.0.0.1', 'b.example']) :-
    http_peer([peer(ip(127, 0, 0, 1))], X),
    http_peer([x_forwarded_for('a.example, b.example')], Y).
test(json_types) :-
    is_json_content_type('application/json; charset=UTF-8'),
    \+ is_json_content_type('text/plain').
test(a_json_term_as_a_reply, X == "Content-type: application/json; charset=UTF-8\n\n{\"a\":1}") :-
    with_output_to(string(X), reply_json(json([a=1]))).
test(handlers_are_listed, [X, Y] == [listed, '/listed']) :-
    http_current_handler('/listed', X),
    once(http_current_handler(Y, listed)).
test(a_link_with_other_parameters, X == '/p?a=1&b=3') :-
    http_reload_with_parameters([path('/p'), search([a=1, b=2])], [b=3], X).
test(a_path_that_is_not_found, throws(http_reply(not_found('/p')))) :-
    http_404([], [path('/p')]).
test(the_types_of_parameters, X == ["a", 1.5, 2, 3.0, b, c]) :-
    http_parameters([method(get), search([s=a, n='1.5', p='2', f='3', o=b, e=c])],
                    [s(S, [string]), n(N, [number]), p(P, [nonneg]), f(F, [float]),
                     o(O, [oneof([a, b])]), e(E, [(integer ; atom)])]),
    X = [S, N, P, F, O, E].
test(a_parameter_without_a_declaration, error(existence_error(attribute_declaration, a))) :-
    http_parameters([method(get), search([a=1])], [a(_)]).
test(the_types_of_pictures_and_films,
     X == [image/'svg+xml', image/webp, image/'x-icon', video/mp4]) :-
    maplist(file_mime_type, ['a.svg', 'a.webp', 'a.ico', 'a.mp4'], X).
test(a_quote_inside_a_parameter, X == media(a/b, [k='x"y'])) :-
    http_parse_header_value(content_type, 'a/b; k="x\\"y"', X).

:- end_tests(requests).
