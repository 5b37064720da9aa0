/** <module> Opening a URL as a stream
HTTP and HTTPS, on the JDK's client. It needs the permission `NETWORK`. Certificates are checked against
the JVM's trust store. [The guide](../../../guide/http.md) has examples.
*/
:- module(http_open, [http_open/3, http_set_authorization/2]).

:- use_module(library(base64)).
:- use_module(library(http/bodies)).
:- use_module(library(http/fields)).
:- use_module(library(uri)).

:- dynamic authorization/2.

%!  http_open(+Url, -Stream, +Options) is det.
%   Stream reads the body of the reply. Url is text, or a list of `scheme(S)`, `host(H)`, `port(P)`, `path(P)`
%   and `search(Pairs)`. Unless `status_code` is asked for, a status other than 2xx raises
%   `existence_error(url, Url)`, or a permission error for 401, 403, 405 and 407.
%
%   | Option | Meaning |
%   |---|---|
%   | `method(Method)` | `get`, or `post` if there is data |
%   | `post(Data)` | `atom(Text)`, `string(Text)`, `codes(Codes)`, `file(File)` or `xml(Dom)`, each with a content type as an optional first argument; `bytes(Type, Bytes)`, `json(Term)`, `html(Tokens)`, `form(Pairs)` or `form_data(Pairs)` |
%   | `request_header(Name=Value)`, `user_agent(Text)`, `range(bytes(From, To))` | Headers to send |
%   | `authorization(Credentials)` | `basic(User, Password)` or `bearer(Token)`. They follow no redirection to another server |
%   | `timeout(Seconds)` | The longest wait for the head of the reply, and then for each read. It is 60, unless this gives a number or `infinite` |
%   | `redirect(false)`, `max_redirect(Count)` | Up to 10 redirections are followed |
%   | `proxy(Host:Port)` | A proxy, in place of the one in the JVM's settings |
%   | `status_code(-Code)`, `final_url(-Url)`, `size(-Bytes)`, `headers(-Fields)` | Facts about the reply |
%   | `header(+Name, -Value)` | One header, such as `content_type`, or `''` if there is none |
http_open(Location, Stream, Options) :-
    must_be(list, Options),
    refuse_options([cert_verify_hook, cacerts, cacert_file, certificate_file, unix_socket,
                    raw_headers, output, bypass_proxy, proxy_authorization],
                   Options, http_open/3),
    url_text(Location, Url),
    message(Url, Options, Message),
    option(max_redirect(Redirections), Options, 10),
    fetch(Url, Message, Redirections, Options, Final, reply(Status, Pairs, In)),
    (   catch(accepted(Final, Status, Pairs, In, Options), Error, ( close(In), throw(Error) )),
        Stream = In
    ->  true
    ;   close(In),
        fail
    ).

url_text(Location, Url) :-
    (   is_list(Location),
        option(host(Host), Location)
    ->  (   ( option(scheme(Scheme), Location) ; option(protocol(Scheme), Location) )
        ->  true
        ;   Scheme = http
        ),
        ignore(option(port(Port), Location)),
        uri_authority_components(Authority, uri_authority(_, _, Host, Port)),
        option(path(Path), Location, /),
        uri_encoded(path, Path, Encoded),
        (   option(search(Search), Location) -> uri_query_components(Query, Search) ; true ),
        uri_components(Url, uri_components(Scheme, Authority, Encoded, Query, _))
    ;   text_to_string(Location, Text),
        atom_string(Url, Text)
    ).

message(Url, Options, message(Method, Headers, Parts)) :-
    findall(Pair, ( member(Option, Options), option_header(Option, Pair) ), Given),
    (   option(post(Data), Options)
    ->  body_parts(Data, Type, Parts),
        field_pair(content_type(Type), TypeHeader),
        Defaults = [TypeHeader],
        option(method(Name), Options, post)
    ;   Parts = [],
        Defaults = [],
        option(method(Name), Options, get)
    ),
    upcase_atom(Name, Method),
    findall(Pair, known_authorization(Url, Pair), Known),
    append([Defaults, Known, ['user-agent'-'Hornbeam']], Fallbacks),
    foldl(with_default, Fallbacks, Given, Headers).

option_header(request_header(Field), Name-Text) :-
    field_pair(Field, Given-Text),
    downcase_atom(Given, Name),
    \+ memberchk(Name, [connection, 'content-length']).
option_header(user_agent(Agent), 'user-agent'-Agent).
option_header(range(bytes(From, To)), range-Text) :-
    (   To == end -> Last = '' ; Last = To ),
    format(string(Text), "bytes=~d-~w", [From, Last]).
option_header(authorization(Credentials), authorization-Text) :-
    credentials_text(Credentials, Text).

with_default(Name-Value, Headers0, Headers) :-
    (   memberchk(Name-_, Headers0) -> Headers = Headers0 ; Headers = [Name-Value|Headers0] ).

known_authorization(Url, authorization-Text) :-
    (   uri_components(Url, uri_components(_, Authority, _, _, _)),
        nonvar(Authority),
        uri_authority_components(Authority, uri_authority(User, Password, _, _)),
        nonvar(Password),
        Credentials = basic(User, Password)
    ;   authorization(Prefix, Credentials),
        sub_atom(Url, 0, _, _, Prefix),
        same_server(Url, Prefix)
    ),
    credentials_text(Credentials, Text).

credentials_text(Credentials, Text) :-
    (   Credentials = basic(User, Password)
    ->  atomic_list_concat([User, :, Password], Plain),
        base64_encoded(Plain, Encoded, []),
        atom_concat('Basic ', Encoded, Text)
    ;   Credentials = bearer(Token)
    ->  atom_concat('Bearer ', Token, Text)
    ;   domain_error(authorization, Credentials)
    ).

same_server(Url, Other) :-
    uri_components(Url, uri_components(Scheme, Authority, _, _, _)),
    uri_components(Other, uri_components(OtherScheme, OtherAuthority, _, _, _)),
    Scheme-Authority == OtherScheme-OtherAuthority.

fetch(Url, Message, Left, Options, Final, Reply) :-
    seconds_option(timeout, Options, Timeout),
    (   ( option(proxy(Host:Port), Options) ; memberchk(proxy(Host, Port), Options) )
    ->  Proxy = Host:Port
    ;   Proxy = none
    ),
    '$http_request'(Url, Message, Proxy, Timeout, Received),
    Received = reply(Status, Pairs, In),
    (   memberchk(Status, [301, 302, 303, 307, 308]),
        memberchk(location-Location, Pairs),
        \+ option(redirect(false), Options)
    ->  close(In),
        uri_resolve(Location, Url, Next),
        (   Left == infinite -> Fewer = Left
        ;   Left > 0 -> Fewer is Left - 1
        ;   throw(error(permission_error(redirect, http, Next),
                        context(_, 'Too many redirections')))
        ),
        redirected(Status, Url, Next, Message, Again),
        fetch(Next, Again, Fewer, Options, Final, Reply)
    ;   Final = Url,
        Reply = Received
    ).

redirected(Status, Url, Next, message(Method0, Headers0, Parts0),
           message(Method, Headers, Parts)) :-
    (   ( Status == 303, Method0 \== 'HEAD' ; Status < 303, Method0 == 'POST' )
    ->  Method = 'GET',
        Parts = [],
        OfBody = ['content-type']
    ;   Method-Parts = Method0-Parts0,
        OfBody = []
    ),
    (   same_server(Url, Next) -> Dropped = OfBody ; Dropped = [authorization, cookie|OfBody] ),
    exclude(has_name(Dropped), Headers0, Headers).

has_name(Names, Name-_) :-
    memberchk(Name, Names).

accepted(Url, Status, Pairs, In, Options) :-
    (   (   between(200, 299, Status)
        ;   option(status_code(_), Options)
        ;   option(redirect(false), Options), Status < 400
        )
    ->  true
    ;   (   memberchk(Status, [401, 403, 405, 407])
        ->  Formal = permission_error(url, Url)
        ;   Formal = existence_error(url, Url)
        ),
        status_phrase(Status, Phrase),
        throw(error(Formal, context(_, status(Status, Phrase))))
    ),
    (   memberchk(content_type-Type, Pairs),
        has_charset(Type, Encoding)
    ->  set_stream(In, encoding(Encoding))
    ;   true
    ),
    parsed_fields(Pairs, Fields),
    maplist(reported(Url, Status, Fields), Options).

reported(Url, Status, Fields, Option) :-
    (   Option = status_code(Code) -> Code = Status
    ;   Option = final_url(Final) -> Final = Url
    ;   Option = headers(All) -> All = Fields
    ;   Option = version(Version) -> Version = 1-1
    ;   Option = size(Size) -> ignore(memberchk(content_length(Size), Fields))
    ;   Option = header(Name, Value)
    ->  Field =.. [Name, Found],
        (   memberchk(Field, Fields) -> Value = Found ; Value = '' )
    ;   true
    ).

%!  http_set_authorization(+Prefix, +Credentials) is det.
%   Credentials go with each request whose URL starts with Prefix, on that same server. `-` removes them.
http_set_authorization(Given, Credentials) :-
    atom_string(Prefix, Given),
    retractall(authorization(Prefix, _)),
    (   Credentials == (-)
    ->  true
    ;   credentials_text(Credentials, _),
        asserta(authorization(Prefix, Credentials))
    ).
