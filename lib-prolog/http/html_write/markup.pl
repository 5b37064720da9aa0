/** <module> Tags, attributes and escapes of HTML
The layout of each tag is the one that SWI-Prolog gives it.
*/
:- module('$http_html_write_markup',
          [ attributes//1, is_empty_element/1, tag_layout/3, check_name/1, check_code/2,
            entity_text/2, escaped_content/2, escaped_value/2
          ]).

%!  attributes(+Attributes)// is det.
%   The tokens of one attribute, or of a list of them.
attributes(Term) --> { var(Term), !, instantiation_error(Term) }.
attributes([]) --> !.
attributes([Attribute|Attributes]) --> !, attributes(Attribute), attributes(Attributes).
attributes(Name=Value) --> !, name(Name), ['="'], value(Value), ['"'].
attributes(Name) --> { atom(Name) }, !, name(Name).
attributes(Attribute) -->
    (   { Attribute =.. [Name, Value] }
    ->  attributes(Name=Value)
    ;   { domain_error(html_attribute, Attribute) }
    ).

name(Name) -->
    { (   atom(Name) -> Text = Name ; format(atom(Text), "~w", [Name]) ),
      check_name(Text)
    },
    [' ', Text].

value(Value) --> { var(Value), !, instantiation_error(Value) }.
value([]) --> !.
value([Word|Words]) --> !, value(Word), ( { Words == [] } -> [] ; [' '], value(Words) ).
value(Location+Parameters) -->
    { is_list(Parameters) },
    !,
    value(Location),
    (   { Parameters == [] }
    ->  []
    ;   { uri_query_components(Query, Parameters) },
        [?], value(Query)
    ).
value(Left+Right) --> !, value(Left), value(Right).
value(Format-Arguments) --> !, { format(string(Text), Format, Arguments) }, value(Text).
value(encode(Text)) --> !, { uri_encoded(query_value, Text, Encoded) }, value(Encoded).
value(location_by_id(Id)) --> !, { http_location_by_id(Id, Path) }, value(Path).
value(#(Id)) --> !, value(location_by_id(Id)).
value(Text) --> { escaped_value(Text, Escaped) }, [Escaped].

%!  escaped_content(+Text, -Escaped) is det.
%!  escaped_value(+Text, -Escaped) is det.
escaped_content(Text, Escaped) :-
    escaped(Text, "&<>", Escaped).

escaped_value(Text, Escaped) :-
    escaped(Text, "&<>\"", Escaped).

escaped(Text, Special, Escaped) :-
    must_be(atomic, Text),
    (   ( number(Text) ; split_string(Text, Special, "", [_]) )
    ->  Escaped = Text
    ;   string_chars(Special, Characters),
        foldl(replaced, Characters, Text, Escaped)
    ).

replaced(Character, Text, Replaced) :-
    entity(Character, Entity),
    atomic_list_concat(Parts, Character, Text),
    atomic_list_concat(Parts, Entity, Replaced).

entity(&, '&amp;').
entity(<, '&lt;').
entity(>, '&gt;').
entity('"', '&quot;').

%!  entity_text(+Entity, -Text) is det.
entity_text(Entity, Text) :-
    (   integer(Entity)
    ->  format(atom(Text), "&#~d;", [Entity])
    ;   check_name(Entity),
        atomic_list_concat([&, Entity, ;], Text)
    ).

%!  check_name(+Name) is det.
%   Raises an error if Name could end the tag that it is written in.
check_name(Name) :-
    must_be(atomic, Name),
    (   Name \== '',
        split_string(Name, " \t\n\r\f\"'<>/=", "", [_])
    ->  true
    ;   domain_error(html_name, Name)
    ).

%!  check_code(+Tag, +Code) is det.
%   Raises an error if Code would end the script or style that it is written in.
check_code(Tag, Code) :-
    atom_concat('</', Tag, End),
    (   sub_atom_icasechk(Code, _, End)
    ->  domain_error(cdata, Code)
    ;   true
    ).

%!  is_empty_element(+Tag) is semidet.
is_empty_element(Tag) :-
    memberchk(Tag, [area, base, br, col, frame, hr, img, input, link, meta, param]).

%!  tag_layout(+Tag, -Start, -End) is det.
%   Start and End are each `Before-After`: the line ends around the start tag and the end tag, or `none`.
tag_layout(Tag, Start, End) :-
    (   layout(Tags, Start0, End0),
        memberchk(Tag, Tags)
    ->  Start = Start0,
        End = End0
    ;   Start = none-none,
        End = none-none
    ).

layout([div, li, option, title, tr, area, param], 1-0, 0-1).
layout([td, col, img, input], 0-0, 0-0).
layout([p], 2-1, none-none).
layout([h1, h2, h3, h4], 2-0, 0-2).
layout([html, head, body, script, style, caption, iframe, map, select, ul, base, frame, hr, link,
        meta],
       1-1, 1-1).
layout([address, blockquote, center, dl, form, frameset, ol, table], 2-1, 1-2).
layout([br], 0-1, none-none).
layout([pre], 2-1, 0-2).
layout([textarea], 1-1, 0-1).
layout([dt], 1-0, none-none).
layout([dd], 0-0, none-none).
