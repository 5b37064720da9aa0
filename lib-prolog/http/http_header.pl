/** <module> The values of HTTP headers
Parses headers, and writes times as they give them.
*/
:- module(http_header, [http_parse_header_value/3, http_parse_header/2, http_timestamp/2]).

:- use_module(library(http/fields)).

%!  http_parse_header_value(+Field, +Text, -Value) is semidet.
%   Field is `content_type`, `content_length`, `content_disposition`, `accept`, `cookie`, `set_cookie`,
%   `host` or `status`.
%
%       ?- http_parse_header_value(content_type, 'text/html; charset=UTF-8', Value).
%       Value = media(text/html, [charset='UTF-8']).
http_parse_header_value(Field, Given, Value) :-
    atom_string(Text, Given),
    (   Field == content_type
    ->  media_type(Text, Value)
    ;   Field == content_disposition
    ->  parameters(Text, [Kind=_|Parameters]),
        Value = disposition(Kind, Parameters)
    ;   Field == status
    ->  sub_atom(Text, 0, 3, _, Digits),
        atom_number(Digits, Value)
    ;   parsed_fields([Field-Text], Fields),
        (   Fields = [host(Host), port(Port)]
        ->  Value = Host:Port
        ;   Fields = [Parsed],
            arg(1, Parsed, Found),
            ( Found \== Text -> true ; Field == host ),
            Value = Found
        )
    ).

%!  http_parse_header(+Text, -Fields) is det.
%   Fields has a term such as `content_length(3)` for each line of Text.
http_parse_header(Text, Fields) :-
    split_string(Text, "\n", "\r ", Lines),
    exclude(==(""), Lines, Filled),
    maplist(line_pair, Filled, Pairs),
    parsed_fields(Pairs, Fields).

line_pair(Line, Name-Value) :-
    (   sub_string(Line, Before, _, After, ":")
    ->  sub_atom(Line, 0, Before, _, Given),
        downcase_atom(Given, Lower),
        atomic_list_concat(Words, -, Lower),
        atomic_list_concat(Words, '_', Name),
        sub_string(Line, _, After, 0, Padded),
        split_string(Padded, "", " \t", [Text]),
        atom_string(Value, Text)
    ;   syntax_error(http_header(Line))
    ).

%!  http_timestamp(+Time, -Text) is det.
%   Text is Time as a header gives it.
%
%       ?- http_timestamp(0, Text).
%       Text = 'Thu, 01 Jan 1970 00:00:00 GMT'.
http_timestamp(Time, Text) :-
    stamp_date_time(Time, Date, 'UTC'),
    format_time(atom(Text), '%a, %d %b %Y %T GMT', Date).
