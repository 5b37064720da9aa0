/** <module> URIs
Takes URIs apart, puts them together, encodes and resolves them, as RFC 3986 describes. Any text
can be taken apart, even if it is not a valid URI. A part that is absent is left unbound.
*/
:- module(uri,
          [ uri_components/2, uri_data/3, uri_data/4, uri_edit/3,
            uri_authority_components/2, uri_authority_data/3, uri_query_components/2,
            uri_encoded/3, uri_iri/2, uri_is_global/1, uri_file_name/2, uri_resolve/3,
            uri_normalized/2, uri_normalized/3, iri_normalized/2, iri_normalized/3,
            uri_normalized_iri/2, uri_normalized_iri/3
          ]).

%!  uri_components(?URI, ?Components) is det.
%   Components is `uri_components(Scheme, Authority, Path, Search, Fragment)`. Nothing is encoded or
%   decoded.
%
%       ?- uri_components('http://example.org/a?b=1#c', Parts).
%       Parts = uri_components(http, 'example.org', '/a', 'b=1', c).
uri_components(URI, uri_components(Scheme, Authority, Path, Search, Fragment)) :-
    (   nonvar(URI)
    ->  atom_string(Whole, URI),
        suffix(Whole, #, Located, Fragment),
        suffix(Located, ?, Hierarchy, Search),
        scheme(Hierarchy, Scheme, Rest),
        authority(Rest, Authority, Path)
    ;   joined([''-Scheme-(:), (//)-Authority-'', ''-Path-'', (?)-Search-'', (#)-Fragment-''], URI)
    ).

split(Text, Mark, Before, After) :-
    sub_atom(Text, Start, _, Left, Mark),
    !,
    sub_atom(Text, 0, Start, _, Before),
    sub_atom(Text, _, Left, 0, After).

suffix(Text, Mark, Before, After) :-
    (   split(Text, Mark, Front, Back)
    ->  Before = Front,
        After = Back
    ;   Before = Text
    ).

scheme(Text, Scheme, Rest) :-
    (   split(Text, :, Front, Back),
        Front \== '',
        \+ sub_atom(Front, _, _, _, /)
    ->  Scheme = Front,
        Rest = Back
    ;   Rest = Text
    ).

authority(Text, Authority, Path) :-
    (   atom_concat(//, Rest, Text)
    ->  suffix(Rest, /, Authority, _),
        atom_concat(Authority, Path, Rest)
    ;   Path = Text
    ).

%   Each piece is Before-Part-After, and is left out if Part is unbound.
joined(Pieces, Text) :-
    foldl(piece, Pieces, Atoms, []),
    atomic_list_concat(Atoms, Text).

piece(Before-Part-After, Atoms, Rest) :-
    (   var(Part)
    ->  Atoms = Rest
    ;   Atoms = [Before, Part, After|Rest]
    ).

%!  uri_data(?Field, ?Components, ?Data) is nondet.
%   Data is the `scheme`, `authority`, `path`, `search` or `fragment` of Components.
uri_data(scheme, uri_components(Data, _, _, _, _), Data).
uri_data(authority, uri_components(_, Data, _, _, _), Data).
uri_data(path, uri_components(_, _, Data, _, _), Data).
uri_data(search, uri_components(_, _, _, Data, _), Data).
uri_data(fragment, uri_components(_, _, _, _, Data), Data).

%!  uri_data(+Field, +Components, +Data, -Changed) is semidet.
%   Changed is Components with Data in that field.
uri_data(scheme, uri_components(_, A, P, Q, F), S, uri_components(S, A, P, Q, F)).
uri_data(authority, uri_components(S, _, P, Q, F), A, uri_components(S, A, P, Q, F)).
uri_data(path, uri_components(S, A, _, Q, F), P, uri_components(S, A, P, Q, F)).
uri_data(search, uri_components(S, A, P, _, F), Q, uri_components(S, A, P, Q, F)).
uri_data(fragment, uri_components(S, A, P, Q, _), F, uri_components(S, A, P, Q, F)).

%!  uri_edit(+Changes, +URI, -Edited) is det.
%   Edited is URI after one change or a list of them: `scheme(S)`, `user(U)`, `password(P)`,
%   `host(H)`, `port(P)`, `path(P)`, `search(Pairs)` or `fragment(F)`. An unbound value removes the
%   part. A relative path is resolved, and Pairs replace those of the same names.
uri_edit(Changes, URI, Edited) :-
    flatten([Changes], List),
    uri_components(URI, Old),
    foldl(edit, List, Old, New),
    uri_components(Edited, New).

edit(Change, Old, New) :-
    must_be(compound, Change),
    (   Change =.. [Name, Value],
        edited(Name, Value, Old, Field, Data)
    ->  uri_data(Field, Old, Data, New)
    ;   domain_error(uri_edit_action, Change)
    ).

edited(Name, Value, _, Name, _) :-
    var(Value),
    uri_data(Name, _, _).
edited(scheme, Scheme, _, scheme, Scheme).
edited(fragment, Text, _, fragment, Fragment) :-
    uri_encoded(fragment, Text, Fragment).
edited(path, Text, Old, path, Path) :-
    uri_encoded(path, Text, Relative),
    merged_path(Relative, Old, Path).
edited(search, Pairs, uri_components(_, _, _, Search0, _), search, Search) :-
    (   var(Search0)
    ->  Old = []
    ;   uri_query_components(Search0, Old)
    ),
    exclude(replaced_in(Pairs), Old, Kept),
    append(Kept, Pairs, All),
    uri_query_components(Search, All).
edited(Name, Value, uri_components(_, Authority0, _, _, _), authority, Authority) :-
    nth1(Place, [user, password, host, port], Name),
    ignore(( nonvar(Authority0), uri_authority_components(Authority0, uri_authority(U, W, H, P)) )),
    nth1(Place, [U, W, H, P], _, Others),
    nth1(Place, Parts, Value, Others),
    New =.. [uri_authority|Parts],
    uri_authority_components(Authority, New).

replaced_in(Pairs, Name=_) :-
    member(Pair, Pairs),
    pair(Pair, Name, _).

%!  uri_authority_components(?Authority, ?Components) is det.
%   Components is `uri_authority(User, Password, Host, Port)`. An IPv6 host has no brackets there.
uri_authority_components(Authority, uri_authority(User, Password, Host, Port)) :-
    (   nonvar(Authority)
    ->  atom_string(Whole, Authority),
        atomic_list_concat(Parts, @, Whole),
        once(append(Logins, [Address], Parts)),
        (   Logins == []
        ->  true
        ;   atomic_list_concat(Logins, @, Login),
            suffix(Login, :, User, Password)
        ),
        address(Address, Host, Port)
    ;   (   nonvar(User)
        ->  joined([''-User-'', (:)-Password-''], Login)
        ;   true
        ),
        (   nonvar(Host),
            sub_atom(Host, _, _, _, :)
        ->  Name = '['-Host-']'
        ;   Name = ''-Host-''
        ),
        joined([''-Login-(@), Name, (:)-Port-''], Authority)
    ).

address(Address, Host, Port) :-
    (   atom_concat('[', Rest, Address),
        split(Rest, ']', Inside, After)
    ->  Host = Inside,
        suffix(After, :, _, Digits)
    ;   suffix(Address, :, Host, Digits)
    ),
    (   var(Digits)
    ->  true
    ;   split_string(Digits, "", "0123456789", [""]),
        atom_number(Digits, Number)
    ->  Port = Number
    ;   Port = Digits
    ).

%!  uri_authority_data(?Field, ?Components, ?Data) is nondet.
%   Data is the `user`, `password`, `host` or `port` of Components.
uri_authority_data(user, uri_authority(Data, _, _, _), Data).
uri_authority_data(password, uri_authority(_, Data, _, _), Data).
uri_authority_data(host, uri_authority(_, _, Data, _), Data).
uri_authority_data(port, uri_authority(_, _, _, Data), Data).

%!  uri_query_components(?Query, ?Pairs) is det.
%   Query encodes a list of `Name=Value`. To make a query, `Name-Value` and `Name(Value)` serve too.
%
%       ?- uri_query_components(Query, [q='a&b', page=2]).
%       Query = 'q=a%26b&page=2'.
uri_query_components(Query, Pairs) :-
    (   nonvar(Query)
    ->  split_string(Query, "&;", "", Fields0),
        exclude(==(""), Fields0, Fields),
        maplist(decoded_field(Query), Fields, Pairs)
    ;   must_be(list, Pairs),
        maplist(encoded_field, Pairs, Fields),
        atomic_list_concat(Fields, &, Query)
    ).

decoded_field(Query, Field, Name=Value) :-
    (   split(Field, =, Left, Right)
    ->  '$percent_decode'(Left, true, Name),
        '$percent_decode'(Right, true, Value)
    ;   syntax_error(illegal_uri_query(Query))
    ).

encoded_field(Pair, Field) :-
    pair(Pair, Name, Value),
    uri_encoded(query_value, Name, Left),
    uri_encoded(query_value, Value, Right),
    atomic_list_concat([Left, =, Right], Field).

pair(Pair, Name, Value) :-
    must_be(nonvar, Pair),
    (   ( Pair = (Key=Found) ; Pair = Key-Found ; Pair =.. [Key, Found] )
    ->  Name = Key,
        Value = Found
    ;   type_error(name_value, Pair)
    ).

%!  uri_encoded(+Component, ?Text, ?Encoded) is det.
%   Encoded is Text with the percent escapes that a `query_value`, `fragment`, `path` or `segment`
%   needs.
uri_encoded(Component, Text, Encoded) :-
    must_be(atom, Component),
    (   kept(Component, Kept)
    ->  true
    ;   domain_error(uri_component, Component)
    ),
    (   nonvar(Text)
    ->  '$percent_encode'(Text, Kept, false, Encoded)
    ;   Component == query_value
    ->  '$percent_decode'(Encoded, true, Text)
    ;   '$percent_decode'(Encoded, false, Text)
    ).

kept(query_value, "!$'()*,/?@").
kept(fragment, "!$&'()*+,/:;=?@").
kept(path, "!$&'()*+,/;=@").
kept(segment, "!$&'()*+,;=@").

%!  uri_is_global(+URI) is semidet.
%   URI has a scheme. One letter does not count, since it may be a drive on Windows.
uri_is_global(URI) :-
    must_be(nonvar, URI),
    uri_components(URI, uri_components(Scheme, _, _, _, _)),
    nonvar(Scheme),
    atom_codes(Scheme, [First, Second|Rest]),
    code_type(First, csymf),
    forall(member(Code, [Second|Rest]), ( code_type(Code, alnum) ; memberchk(Code, `+-.`) )).

%!  uri_file_name(?URI, ?File) is semidet.
%   URI is the `file:` URI of File.
uri_file_name(URI, File) :-
    (   nonvar(URI)
    ->  uri_components(URI, uri_components(Scheme, Host, Path, _, _)),
        Scheme == file,
        memberchk(Host, ['', localhost]),
        uri_encoded(path, File, Path)
    ;   absolute_file_name(File, Absolute),
        uri_encoded(path, Absolute, Path),
        atom_concat('file://', Path, URI)
    ).

%!  uri_resolve(+Reference, +Base, -URI) is det.
%   URI is what Reference means in the document at Base.
%
%       ?- uri_resolve('../c', 'http://example.org/a/b/', URI).
%       URI = 'http://example.org/a/c'.
uri_resolve(Reference, Base, URI) :-
    must_be(nonvar, Reference),
    must_be(nonvar, Base),
    uri_components(Reference, Relative),
    uri_components(Base, Context),
    resolved(Relative, Context, uri_components(Scheme, Authority, Dotted, Search, Fragment)),
    without_dots(Dotted, Path),
    uri_components(Result, uri_components(Scheme, Authority, Path, Search, Fragment)),
    URI = Result.

resolved(uri_components(S, A, P, Q, F), Base, Target) :-
    Base = uri_components(BaseS, BaseA, BaseP, BaseQ, _),
    (   nonvar(S)
    ->  Target = uri_components(S, A, P, Q, F)
    ;   nonvar(A)
    ->  Target = uri_components(BaseS, A, P, Q, F)
    ;   P == ''
    ->  ignore(Q = BaseQ),
        Target = uri_components(BaseS, BaseA, BaseP, Q, F)
    ;   merged_path(P, Base, Path),
        Target = uri_components(BaseS, BaseA, Path, Q, F)
    ).

merged_path(Relative, uri_components(_, Authority, BasePath, _, _), Path) :-
    (   sub_atom(Relative, 0, _, _, /)
    ->  Path = Relative
    ;   nonvar(Authority),
        BasePath == ''
    ->  atom_concat(/, Relative, Path)
    ;   atomic_list_concat(Segments, /, BasePath),
        once(append(Folders, [_], Segments)),
        append(Folders, [Relative], Merged),
        atomic_list_concat(Merged, /, Path)
    ).

without_dots(Dotted, Path) :-
    atomic_list_concat(Segments, /, Dotted),
    walk(Segments, [], Reversed),
    reverse(Reversed, Kept),
    atomic_list_concat(Kept, /, Path).

walk([], Passed, Passed).
walk([Segment|Segments], Passed0, Passed) :-
    (   Segment \== '.',
        Segment \== '..'
    ->  walk(Segments, [Segment|Passed0], Passed)
    ;   (   Segment == '..',
            Passed0 = [_|Above],
            Passed0 \== ['']
        ->  true
        ;   Above = Passed0
        ),
        (   Segments == []
        ->  Passed = [''|Above]
        ;   walk(Segments, Above, Passed)
        )
    ).

%!  uri_normalized(+URI, -Normal) is det.
%!  uri_normalized(+URI, +Base, -Normal) is det.
%   Normal has its scheme and authority in lower case, no `.` or `..` in its path, and only the
%   escapes that are needed. With a Base, URI is resolved first.
uri_normalized(URI, Normal) :-
    normalized(recoded(false), URI, Normal).

uri_normalized(URI, Base, Normal) :-
    uri_resolve(URI, Base, Absolute),
    uri_normalized(Absolute, Normal).

%!  uri_normalized_iri(+URI, -IRI) is det.
%!  uri_normalized_iri(+URI, +Base, -IRI) is det.
%   The same, but characters beyond ASCII are decoded.
uri_normalized_iri(URI, IRI) :-
    normalized(recoded(true), URI, IRI).

uri_normalized_iri(URI, Base, IRI) :-
    uri_resolve(URI, Base, Absolute),
    uri_normalized_iri(Absolute, IRI).

%!  iri_normalized(+IRI, -Normal) is det.
%!  iri_normalized(+IRI, +Base, -Normal) is det.
%   The same, but the escapes stay as they are.
iri_normalized(IRI, Normal) :-
    normalized(escaped, IRI, Normal).

iri_normalized(IRI, Base, Normal) :-
    uri_resolve(IRI, Base, Absolute),
    iri_normalized(Absolute, Normal).

%!  uri_iri(?URI, ?IRI) is det.
%   IRI is URI with the characters beyond ASCII decoded. The result is normalized.
uri_iri(URI, IRI) :-
    (   nonvar(URI)
    ->  uri_normalized_iri(URI, IRI)
    ;   uri_normalized(IRI, URI)
    ).

normalized(Coding, URI, Normal) :-
    must_be(nonvar, URI),
    uri_components(URI, uri_components(S0, A0, P0, Q0, F0)),
    maplist(if_present,
            [downcase_atom, downcase_atom, call(Coding, segment, [/]),
             call(Coding, query_value, [&, ;, =, +]), call(Coding, fragment, [])],
            [S0, A0, P0, Q0, F0], [S, A, Dotted, Q, F]),
    without_dots(Dotted, P),
    uri_components(Result, uri_components(S, A, P, Q, F)),
    Normal = Result.

if_present(Goal, Old, New) :-
    (   var(Old)
    ->  true
    ;   call(Goal, Old, New)
    ).

%   The text between separators is recoded by itself, so that an escaped separator stays escaped.
recoded(Unicode, Component, Separators, Old, New) :-
    (   Separators = [Separator|Others]
    ->  atomic_list_concat(Parts0, Separator, Old),
        maplist(recoded(Unicode, Component, Others), Parts0, Parts),
        atomic_list_concat(Parts, Separator, New)
    ;   '$percent_decode'(Old, false, Text),
        kept(Component, Kept),
        string_concat(Kept, :, WithColon),
        '$percent_encode'(Text, WithColon, Unicode, New)
    ).

escaped(_, _, Old, New) :-
    '$percent_encode'(Old, "!$&'()*+,/:;=?@%", true, New).
