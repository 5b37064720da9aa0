/** <module> The fields of HTTP headers
A header is a term such as `content_type('text/plain')`. The builtins give and take `Name-Text`.
*/
:- module('$http_fields',
          [ parsed_fields/2, field_pair/2, media_type/2, has_charset/2, is_json_type/1,
            parameters/2, header_text/2, status_phrase/2, seconds_option/3, refuse_options/3
          ]).

%!  parsed_fields(+Pairs, -Fields) is det.
%   A value that does not have its field's syntax stays text.
parsed_fields(Pairs, Fields) :-
    foldl(parsed_field, Pairs, Fields, []).

parsed_field(Name-Text) -->
    (   parsed(Name, Text)
    ->  []
    ;   { Field =.. [Name, Text] },
        [Field]
    ).

parsed(content_length, Text) --> { digits_number(Text, Length) }, [content_length(Length)].
parsed(cookie, Text) --> { parameters(Text, Cookies) }, [cookie(Cookies)].
parsed(set_cookie, Text) -->
    { parameters(Text, [Name=Value|Given]), maplist(lower_name, Given, Options) },
    [set_cookie(set_cookie(Name, Value, Options))].
parsed(host, Text) -->
    { atomic_list_concat(Parts, :, Text),
      append(HostParts, [Last], Parts),
      HostParts \== [],
      digits_number(Last, Port),
      atomic_list_concat(HostParts, :, Host)
    },
    [host(Host), port(Port)].
parsed(range, Text) -->
    { atom_concat('bytes=', Bounds, Text),
      atomic_list_concat([First, Last], -, Bounds),
      digits_number(First, From),
      ( Last == '' -> To = end ; digits_number(Last, To) )
    },
    [range(bytes(From, To))].
parsed(accept, Text) -->
    { split_string(Text, ",", " ", Items),
      maplist(media_range, Items, Ranked),
      sort(1, @>=, Ranked, Sorted),
      pairs_values(Sorted, Ranges)
    },
    [accept(Ranges)].

digits_number(Text, Number) :-
    split_string(Text, "", "0123456789", [""]),
    atom_number(Text, Number).

media_range(Text, (Quality-Exactness)-media(Type/Subtype, Parameters, Quality, [])) :-
    media_type(Text, media(GivenType/GivenSubtype, Given)),
    (   selectchk(q=Weight, Given, Parameters)
    ->  atom_number(Weight, Number),
        Quality is float(max(0, min(1, Number)))
    ;   Parameters = Given,
        Quality = 1.0
    ),
    (   GivenType == (*) -> Exactness = 0
    ;   Type = GivenType,
        (   GivenSubtype == (*) -> Exactness = 1 ; Subtype = GivenSubtype, Exactness = 2 )
    ).

%!  media_type(+Text, -Media) is semidet.
%   Media is `media(Type/Subtype, Parameters)`, with the names in lower case.
media_type(Text, media(Type/Subtype, Parameters)) :-
    parameters(Text, [Name=_|Given]),
    downcase_atom(Name, Lower),
    atomic_list_concat([Type, Subtype], /, Lower),
    maplist(lower_name, Given, Parameters).

lower_name(Name=Value, Lower=Value) :-
    downcase_atom(Name, Lower).

%!  has_charset(+Type, -Encoding) is semidet.
%   A content type names this encoding, or implies it.
has_charset(Type, Encoding) :-
    (   media_type(Type, media(_, Parameters)),
        memberchk(charset=Charset, Parameters)
    ->  downcase_atom(Charset, Lower),
        memberchk(Lower-Encoding, ['utf-8'-utf8, utf8-utf8, 'iso-8859-1'-iso_latin_1,
                                   'utf-16be'-utf16be, 'utf-16le'-utf16le])
    ;   is_json_type(Type),
        Encoding = utf8
    ).

%!  is_json_type(+Type) is semidet.
is_json_type(Type) :-
    media_type(Type, media(application/Subtype, _)),
    (   memberchk(Subtype, [json, jsonrequest])
    ->  true
    ;   sub_atom(Subtype, _, _, 0, '+json')
    ).

%!  parameters(+Text, -Parameters) is det.
%   Text is like `a=1; b="x;y"; c`, for `[a='1', b='x;y', c=true]`.
parameters(Text, Parameters) :-
    atom_codes(Text, Codes),
    phrase(parameters(Parameters), Codes).

parameters(Parameters) -->
    word(`=;`, Name),
    (   "=" -> value(Value) ; { Value = true } ),
    { Name == '' -> Parameters = Rest ; Parameters = [Name=Value|Rest] },
    (   ";" -> parameters(Rest) ; { Rest = [] } ).

value(Value) -->
    (   "\"", quoted(Codes)
    ->  { atom_codes(Value, Codes) },
        word(`;`, _)
    ;   word(`;`, Value)
    ).

quoted([]) --> "\"", !.
quoted([0'"|Codes]) --> "\\\"", !, quoted(Codes).
quoted([Code|Codes]) --> [Code], quoted(Codes).

word(Ends, Word) -->
    codes_before(Ends, Codes),
    { split_string(Codes, "", " \t", [Text]), atom_string(Word, Text) }.

codes_before(Ends, [Code|Codes]) -->
    [Code], { \+ memberchk(Code, Ends) }, !, codes_before(Ends, Codes).
codes_before(_, []) --> [].

%!  field_pair(+Field, -Pair) is det.
%   Field is `Name(Value)` or `Name=Value`. In the first form, an underscore in Name stands for a dash.
field_pair(Field, Name-Text) :-
    must_be(compound, Field),
    (   Field = (Name=Value)
    ->  true
    ;   Field =.. [Key, Value]
    ->  atomic_list_concat(Words, '_', Key),
        atomic_list_concat(Words, -, Name)
    ;   domain_error(http_header, Field)
    ),
    must_be(nonvar, Value),
    format(string(Text), "~w", [Value]).

%!  header_text(+Value, -Text) is det.
%   Text is Value as it is written. A line end in it is an error, since it would start another header.
header_text(Value, Text) :-
    format(string(Text), "~w", [Value]),
    (   split_string(Text, "\r\n", "", [_]) -> true ; domain_error(http_header_value, Value) ).

%!  seconds_option(+Name, +Options, -Seconds) is det.
%   Seconds is 60 unless the option gives a number or `infinite`.
seconds_option(Name, Options, Seconds) :-
    Option =.. [Name, Given],
    option(Option, Options, 60),
    (   memberchk(Given, [infinite, inf])
    ->  Seconds is inf
    ;   must_be(number, Given),
        Seconds = Given
    ).

%!  refuse_options(+Names, +Options, +Predicate) is det.
%   Warns of each option that has one of the Names, since it is ignored.
refuse_options(Names, Options, Predicate) :-
    forall(( member(Option, Options),
             compound(Option),
             functor(Option, Name, _),
             memberchk(Name, Names) ),
           '$unsupported_option'(Option, Predicate)).

%!  status_phrase(+Code, -Phrase) is det.
status_phrase(Code, Phrase) :-
    (   phrase_of(Code, Known) -> Phrase = Known ; Phrase = '' ).

phrase_of(200, 'OK').
phrase_of(201, 'Created').
phrase_of(204, 'No Content').
phrase_of(301, 'Moved Permanently').
phrase_of(302, 'Moved Temporary').
phrase_of(303, 'See Other').
phrase_of(304, 'Not Modified').
phrase_of(400, 'Bad Request').
phrase_of(401, 'Authorization Required').
phrase_of(403, 'Forbidden').
phrase_of(404, 'Not Found').
phrase_of(405, 'Method Not Allowed').
phrase_of(406, 'Not Acceptable').
phrase_of(409, 'Conflict').
phrase_of(413, 'Content Too Large').
phrase_of(415, 'Unsupported Media Type').
phrase_of(422, 'Unprocessable Content').
phrase_of(429, 'Too Many Requests').
phrase_of(500, 'Internal Server Error').
phrase_of(502, 'Bad Gateway').
phrase_of(503, 'Service Unavailable').
phrase_of(504, 'Gateway Timeout').
