% library(uri) and library(url).

:- use_module(library(uri)).
:- use_module(library(url)).

:- begin_tests(uri).

test(absent_parts_are_unbound, C =@= uri_components(urn, _, 'isbn:1', _, _)) :-
    uri_components('urn:isbn:1', C).
test(references_resolve_as_in_rfc_3986, Resolved == Expected) :-
    Cases = [ g-'http://a/b/c/g', './g/'-'http://a/b/c/g/', '//g'-'http://g',
              '?y'-'http://a/b/c/d;p?y', '#s'-'http://a/b/c/d;p?q#s', '..'-'http://a/b/',
              '../../../g'-'http://a/g', '/./g'-'http://a/g', 'g:h'-'g:h', 'g/../h'-'http://a/b/c/h'
            ],
    pairs_keys_values(Cases, References, Expected),
    maplist([Reference, URI]>>uri_resolve(Reference, 'http://a/b/c/d;p?q', URI), References,
            Resolved).
test(names_and_values_stay_text, Back == Pairs) :-
    Pairs = ['a&b=c'='d;e+f %41#é', x=''],
    uri_query_components(Query, Pairs),
    uri_query_components(Query, Back).
test(a_stray_percent_sign_stays, X == 'é 100%') :-
    uri_encoded(query_value, X, '%C3%A9+100%').
test(an_ipv6_host_has_no_brackets, C =@= uri_authority(u, _, '::1', 80)) :-
    uri_authority_components('u@[::1]:80', C).
test(normalising_keeps_escaped_separators, N == 'http://ex.com/~b/%C3%A9%2F?a=%26&b') :-
    uri_normalized('HTTP://Ex.COM/a/../%7eb/é%2f?a=%26&b', N).
test(editing_changes_only_the_named_parts, U == 'https://h:8/a/c?y=2&x=3') :-
    uri_edit([scheme(https), port(8), path(c), search([x=3]), fragment(_)],
             'http://h/a/b?x=1&y=2#f', U).
test(a_file_name_is_encoded, U == 'file:///tmp/a%20b%23') :-
    uri_file_name(U, '/tmp/a b#').
test(a_url_without_a_protocol_is_http, P == [protocol(http), host(h), port(81), path('/a b')]) :-
    parse_url('h:81/a%20b', P).
test(a_url_is_made_of_parts, U == 'http://h/a%20b?q=x%26y') :-
    parse_url(U, [protocol(http), host(h), port(80), path('/a b'), search([q='x&y'])]).
test(each_component,
     all([X, Y] == [[scheme, s], [authority, h], [path, '/p'], [search, q], [fragment, f]])) :-
    uri_components('s://h/p?q#f', Parts),
    uri_data(X, Parts, Y).
test(each_part_of_an_authority, all([X, Y] == [[user, u], [password, w], [host, h], [port, 1]])) :-
    uri_authority_components('u:w@h:1', Parts),
    uri_authority_data(X, Parts, Y).
test(a_fragment_is_replaced, X == 'http://h/p#a%20b') :-
    uri_edit(fragment('a b'), 'http://h/p#f', X).
test(a_relative_uri_is_normalised, X == 'http://h/b/~a') :-
    uri_normalized('../%7ea', 'HTTP://H/b/c/d', X).
test(an_iri_has_its_letters, [X, Y] == ['http://h/é', 'http://h/é']) :-
    uri_normalized_iri('HTTP://h/%C3%A9', X),
    uri_normalized_iri('%C3%A9', 'http://h/', Y).
test(the_escapes_of_an_iri_stay, [X, Y] == ['http://h/%7Eé', 'http://h/é']) :-
    iri_normalized('HTTP://h/a/../%7Eé', X),
    iri_normalized('é', 'http://h/', Y).
test(between_uri_and_iri, [X, Y] == ['http://h/é', 'http://h/%C3%A9']) :-
    uri_iri('http://h/%C3%A9', X),
    uri_iri(Y, 'http://h/é').
test(a_url_in_a_document,
     [X, Y] == [[host(h), path('/a/b'), protocol(http), search([k=v])], 'http://h/a/d']) :-
    parse_url('b?k=v', 'http://h/a/c', Parts),
    msort(Parts, X),
    global_url('../d', [protocol(http), host(h), path('/a/b/c')], Y).
test(the_location_in_a_request, [X, Y] == ['/a?k=v#f', [path('/a'), search([k=v])]]) :-
    http_location([host(h), path('/a'), search([k=v]), fragment(f)], X),
    http_location(Parts, '/a?k=v'),
    msort(Parts, Y).
test(a_file_as_a_url, [X, Y] == ['file:///a/b', '/c']) :-
    file_name_to_url('/a/b', X),
    file_name_to_url(Y, 'file:///c').
test(between_url_and_iri, [X, Y] == ['http://h/é', 'http://h/%c3%a9']) :-
    url_iri('http://h/%C3%A9', X),
    url_iri(Y, 'http://h/é').

:- end_tests(uri).
