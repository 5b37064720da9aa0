% library(uri) and library(url).

:- begin_tests(uri).

test(absent_parts_are_unbound, C =@= uri_components(urn, _, 'isbn:1', _, _)) :-
    uri_components('urn:isbn:1', C).
test(references_resolve_as_in_rfc_3986, Resolved == Expected) :-
    Cases = [ g-'http://a/b/c/g', './g/'-'http://a/b/c/g/', '//g'-'http://g',
              '?y'-'http://a/b/c/d;p?y', '#s'-'http://a/b/c/d;p?q#s', '..'-'http://a/b/',
              '../../../g'-'http://a/g', '/./g'-'http://a/g', 'g:h'-'g:h', 'g/../h'-'http://a/b/c/h'
            ],
    pairs_keys_values(Cases, References, Expected),
    maplist([Reference, URI]>>uri_resolve(Reference, 'http://a/b/c/d;p?q', URI), References, Resolved).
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
    uri_edit([scheme(https), port(8), path(c), search([x=3]), fragment(_)], 'http://h/a/b?x=1&y=2#f', U).
test(a_file_name_is_encoded, U == 'file:///tmp/a%20b%23') :-
    uri_file_name(U, '/tmp/a b#').
test(a_url_without_a_protocol_is_http, P == [protocol(http), host(h), port(81), path('/a b')]) :-
    parse_url('h:81/a%20b', P).
test(a_url_is_made_of_parts, U == 'http://h/a%20b?q=x%26y') :-
    parse_url(U, [protocol(http), host(h), port(80), path('/a b'), search([q='x&y'])]).

:- end_tests(uri).
