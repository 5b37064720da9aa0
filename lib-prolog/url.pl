/** <module> URLs as lists of parts
The older interface to URLs. New programs use `library(uri)`. The parts are `protocol(P)`,
`user(U)`, `host(H)`, `port(P)`, `path(P)`, `search(Pairs)` and `fragment(F)`, all decoded.
*/
:- module(url,
          [ parse_url/2, parse_url/3, global_url/3, http_location/2, is_absolute_url/1,
            parse_url_search/2, www_form_encode/2, file_name_to_url/2, url_iri/2
          ]).

:- use_module(library(uri)).

%!  parse_url(?URL, ?Parts) is det.
%   URL has these Parts. One without a protocol is taken to be `http`, and to start with its host.
%
%       ?- parse_url('http://example.org/a?b=1', Parts).
%       Parts = [protocol(http), host('example.org'), path('/a'), search([b='1'])].
parse_url(URL, Parts) :-
    (   var(URL)
    ->  assembled(Parts, URL)
    ;   is_absolute_url(URL)
    ->  parts(URL, Parts)
    ;   atomic_list_concat(['http://', URL], Absolute),
        parts(Absolute, Parts)
    ).

%!  parse_url(?URL, +Base, ?Parts) is det.
%   The same for a URL in the document at Base, which is a URL or a list of parts.
parse_url(URL, Base, Parts) :-
    (   var(URL)
    ->  assembled(Parts, Relative),
        global_url(Relative, Base, URL)
    ;   global_url(URL, Base, Absolute),
        parse_url(Absolute, Parts)
    ).

%!  global_url(+URL, +Base, -Absolute) is det.
%   Absolute is what URL means in the document at Base.
global_url(URL, Base, Absolute) :-
    (   is_list(Base)
    ->  assembled(Base, Context)
    ;   Context = Base
    ),
    uri_resolve(URL, Context, Absolute).

%!  http_location(?Parts, ?Location) is det.
%   Location has only the path, search and fragment, as in an HTTP request.
http_location(Parts, Location) :-
    (   nonvar(Location)
    ->  parts(Location, Parts)
    ;   include(is_local, Parts, Local),
        assembled(Local, Location)
    ).

is_local(path(_)).
is_local(search(_)).
is_local(fragment(_)).

%!  is_absolute_url(+URL) is semidet.
%   URL starts with a protocol.
is_absolute_url(URL) :-
    uri_is_global(URL),
    uri_components(URL, uri_components(_, Authority, Path, _, _)),
    \+ ( var(Authority), sub_atom(Path, 0, 1, _, First), char_type(First, digit) ).

parts(URL, Parts) :-
    uri_components(URL, uri_components(Scheme, Authority, Raw, Query, Mark)),
    (   ( var(Authority) ; Scheme-Authority == file-'' )
    ->  true
    ;   uri_authority_components(Authority, uri_authority(Name, Password, Host, Port)),
        (   nonvar(Password)
        ->  atomic_list_concat([Name, Password], :, User)
        ;   User = Name
        )
    ),
    (   Raw == ''
    ->  Path = (/)
    ;   uri_encoded(path, Path, Raw)
    ),
    ignore(( nonvar(Query), parse_url_search(Query, Search) )),
    ignore(( nonvar(Mark), uri_encoded(fragment, Fragment, Mark) )),
    include(ground, [ protocol(Scheme), user(User), host(Host), port(Port), path(Path),
                      search(Search), fragment(Fragment) ], Parts).

assembled(Parts, URL) :-
    must_be(list, Parts),
    option(protocol(Scheme), Parts, _),
    (   option(host(Host), Parts)
    ->  option(user(User), Parts, _),
        ignore(( option(port(Port), Parts), Scheme-Port \== http-80 )),
        uri_authority_components(Authority, uri_authority(User, _, Host, Port))
    ;   Scheme == file
    ->  Authority = ''
    ;   true
    ),
    ignore(( option(path(Path), Parts), uri_encoded(path, Path, Raw) )),
    ignore(( option(search(Search), Parts), Search \== [], query(Search, Query) )),
    ignore(( option(fragment(Fragment), Parts), uri_encoded(fragment, Fragment, Mark) )),
    uri_components(URL, uri_components(Scheme, Authority, Raw, Query, Mark)).

%!  parse_url_search(?Codes, ?Fields) is det.
%   Codes encode the fields of a form. Each is `Name=Value`, or a name alone.
parse_url_search(Codes, Fields) :-
    (   nonvar(Codes)
    ->  split_string(Codes, "&;", "", All),
        exclude(==(""), All, Texts),
        maplist(decoded_field, Texts, Fields)
    ;   query(Fields, Query),
        atom_codes(Query, Codes)
    ).

decoded_field(Text, Field) :-
    (   sub_string(Text, _, _, _, "=")
    ->  uri_query_components(Text, [Field])
    ;   www_form_encode(Field, Text)
    ).

query(Fields, Query) :-
    must_be(list, Fields),
    maplist(encoded_field, Fields, Texts),
    atomic_list_concat(Texts, &, Query).

encoded_field(Field, Text) :-
    (   atomic(Field)
    ->  www_form_encode(Field, Text)
    ;   once(( Field = (Name=Value) ; Field = Name-Value ; Field =.. [Name, Value] )),
        maplist(www_form_encode, [Name, Value], Sides),
        atomic_list_concat(Sides, =, Text)
    ).

%!  www_form_encode(?Text, ?Encoded) is det.
%   Encoded is Text as a form sends it, with CRLF for each line end.
www_form_encode(Text, Encoded) :-
    (   nonvar(Text)
    ->  '$percent_encode'(Text, "", false, Upper),
        lower_escapes(Upper, Encoded)
    ;   '$percent_decode'(Encoded, true, Sent),
        atomic_list_concat(Lines, '\r\n', Sent),
        atomic_list_concat(Lines, '\n', Text)
    ).

lower_escapes(Upper, Encoded) :-
    atomic_list_concat([First|Escapes], '%', Upper),
    maplist(lower_escape, Escapes, Lower),
    atomic_list_concat([First|Lower], '%', Encoded).

lower_escape(Escape, Lower) :-
    sub_atom(Escape, 0, 2, Length, Digits),
    sub_atom(Escape, 2, Length, 0, Rest),
    (   Digits == '0A'
    ->  Spelling = '0D%0A'
    ;   downcase_atom(Digits, Spelling)
    ),
    atom_concat(Spelling, Rest, Lower).

%!  file_name_to_url(?File, ?URL) is semidet.
%   URL is `file://` followed by the absolute name of File, which is not encoded.
file_name_to_url(File, URL) :-
    (   nonvar(File)
    ->  absolute_file_name(File, Absolute),
        atom_concat('file://', Absolute, URL)
    ;   atom_concat('file://', File, URL)
    ).

%!  url_iri(?URL, ?IRI) is det.
%   IRI is URL with its percent escapes decoded.
url_iri(URL, IRI) :-
    (   nonvar(URL)
    ->  '$percent_decode'(URL, false, IRI)
    ;   '$percent_encode'(IRI, "!$&'()*+,/:;=?@#", false, Upper),
        lower_escapes(Upper, URL)
    ).
