/** <module> Writing XML and HTML
Writes the terms of `library(sgml)`. Text is quoted. A name that is not a name in XML, and text that
would end a script or an instruction early, raise a domain error.
*/
:- module(sgml_write,
          [xml_write/2, xml_write/3, html_write/2, html_write/3, sgml_write/2, sgml_write/3]).

:- use_module(library(sgml), [xml_name/2]).

%!  xml_write(+Content, +Options) is det.
%!  xml_write(+Stream, +Content, +Options) is det.
%   Writes an element, or a list of content. An element that holds no text has a line for each
%   child, from the column `indent(0)`, unless the option is `layout(false)`. `header(false)` leaves
%   out the XML declaration, and `net(false)` gives an empty element an end tag. `doctype(Name)`,
%   `public(Id)` and `system(Id)` make a declaration of the type. `nsmap(Pairs)` gives the prefixes
%   for names of the form `URI:Local`, as `Prefix=URI`.
xml_write(Content, Options) :-
    xml_write(current_output, Content, Options).

xml_write(Stream, Content, Options) :-
    document(xml, Stream, Content, Options).

%!  html_write(+Content, +Options) is det.
%!  html_write(+Stream, +Content, +Options) is det.
%   The same in HTML, where such elements as `br` have no end tag, and a script is not quoted.
html_write(Content, Options) :-
    html_write(current_output, Content, Options).

html_write(Stream, Content, Options) :-
    document(html, Stream, Content, Options).

%!  sgml_write(+Content, +Options) is det.
%!  sgml_write(+Stream, +Content, +Options) is det.
%   The same with no XML declaration, and with an end tag for every element.
sgml_write(Content, Options) :-
    sgml_write(current_output, Content, Options).

sgml_write(Stream, Content, Options) :-
    document(sgml, Stream, Content, Options).

document(Dialect, Out, Content, Options) :-
    must_be(acyclic, Content),
    must_be(nonvar, Content),
    (   is_list(Content)
    ->  Nodes = Content
    ;   Nodes = [Content]
    ),
    (   Out == current_output
    ->  current_output(Stream)
    ;   Stream = Out
    ),
    stream_property(Stream, encoding(Encoding)),
    header(Dialect, Stream, Encoding, Options),
    doctype(Stream, Nodes, Options),
    (   option(layout(false), Options)
    ->  Indent = none
    ;   option(indent(Indent), Options, 0)
    ),
    option(net(Net), Options, true),
    option(nsmap(Wished), Options, []),
    forall(member(Node, Nodes),
           node(writer(Stream, Dialect, Encoding, Net, Wished), [], Indent, Node)).

header(Dialect, Out, Encoding, Options) :-
    (   Dialect == xml,
        \+ option(header(false), Options)
    ->  once(member(Encoding-Name, [ iso_latin_1-'ISO-8859-1', octet-'ISO-8859-1',
                                     utf16be-'UTF-16BE', utf16le-'UTF-16LE', _-'UTF-8' ])),
        format(Out, '<?xml version="1.0" encoding="~w"?>~n~n', [Name])
    ;   true
    ).

doctype(Out, Nodes, Options) :-
    (   option(public(Public), Options)
    ->  option(system(System), Options, ''),
        Ids = [Public, System],
        Format = '<!DOCTYPE ~w PUBLIC "~w" "~w">~n~n'
    ;   option(system(System), Options)
    ->  Ids = [System],
        Format = '<!DOCTYPE ~w SYSTEM "~w">~n~n'
    ;   Ids = [],
        Format = '<!DOCTYPE ~w>~n~n'
    ),
    (   ( option(doctype(Name), Options) ; Ids \== [], memberchk(element(Name, _, _), Nodes) )
    ->  must_be_name(Name),
        maplist(must_lack('"'), Ids),
        format(Out, Format, [Name|Ids])
    ;   true
    ).

%   Scope is a list of Prefix=URI, innermost first. Indent is a column, or none inside text.
node(Writer, Outer, Indent, element(Name, Given, Content)) =>
    Writer = writer(Out, Dialect, _, Net, Wished),
    must_be(list, Given),
    must_be(list, Content),
    maplist(attribute_pair, Given, Pairs),
    foldl(declared, Pairs, Outer, Declared),
    spelled(Wished, element, Name, Tag, Declared, Named),
    foldl(spelled_attribute(Wished), Pairs, Attributes, Named, Scope),
    once(append(New, Declared, Scope)),
    format(Out, "<~w", [Tag]),
    maplist(namespace, New, Namespaces),
    append(Namespaces, Attributes, All),
    attributes(Writer, Indent, All),
    (   Content == [], Dialect == xml, Net == true
    ->  write(Out, '/>')
    ;   Content == [], Dialect == html, void(Tag)
    ->  write(Out, >)
    ;   write(Out, >),
        content(Writer, Scope, Indent, Tag, Attributes, Content),
        format(Out, "</~w>", [Tag])
    ).
node(writer(Out, _, _, _, _), _, _, pi(Instruction)) =>
    must_lack('?>', Instruction),
    format(Out, "<?~w?>", [Instruction]).
node(writer(Out, _, Encoding, _, _), _, _, Text), ( atom(Text) ; string(Text) ) =>
    '$markup_quote'(Text, "<>&\r", Encoding, Quoted),
    write(Out, Quoted).
node(_, _, _, Other) =>
    must_be(nonvar, Other),
    type_error(sgml_content, Other).

content(Writer, Scope, Indent, Tag, Attributes, Content) :-
    Writer = writer(Out, Dialect, _, _, _),
    (   Dialect == html,
        memberchk(Tag, [script, style])
    ->  atomic_list_concat(Content, Script),
        atom_concat('</', Tag, End),
        must_lack(End, Script),
        write(Out, Script)
    ;   Indent \== none,
        Tag \== pre,
        \+ memberchk('xml:space'=preserve, Attributes),
        exclude(blank, Content, Children),
        Children \== [],
        maplist(compound, Children)
    ->  Inner is Indent + 2,
        forall(member(Child, Children),
               ( new_line(Out, Inner), node(Writer, Scope, Inner, Child) )),
        new_line(Out, Indent)
    ;   maplist(node(Writer, Scope, none), Content)
    ).

blank(Text) :-
    atomic(Text),
    split_string(Text, "", " \t\r\n", [""]).

new_line(Out, Column) :-
    Tabs is Column // 8,
    Spaces is Column mod 8,
    format(Out, "~n~*c~*c", [Tabs, 0'\t, Spaces, 0'\s]).

void(Tag) :-
    memberchk(Tag,
              [area, base, br, col, embed, hr, img, input, link, meta, param, source, track, wbr]).

attribute_pair(Attribute, Name=Value) :-
    must_be(ground, Attribute),
    (   ( Attribute = (Name=Value) ; Attribute = Name-Value ; Attribute =.. [Name, Value] )
    ->  true
    ;   type_error(sgml_attribute, Attribute)
    ).

declared(Name=Value, Outer, Scope) :-
    (   ( Name == xmlns, Prefix = '' ; Name = xmlns:Prefix ; Name = ns(_, xmlns):Prefix )
    ->  atom_string(URI, Value),
        Scope = [Prefix=URI|Outer]
    ;   Scope = Outer
    ).

spelled_attribute(Wished, Name=Value, Spelling=Value, Scope0, Scope) :-
    spelled(Wished, attribute, Name, Spelling, Scope0, Scope).

%   A namespace that has no prefix in scope gets one. An attribute cannot use the default namespace.
spelled(Wished, Kind, Name, Spelling, Scope0, Scope) :-
    must_be(ground, Name),
    (   Name = Space:Local
    ->  once(( Space = ns(_, URI) ; URI = Space )),
        (   memberchk(URI, [xml, xmlns])
        ->  Prefix = URI,
            Scope = Scope0
        ;   member(Prefix=URI, Scope0),
            Kind-Prefix \== attribute-'',
            once(member(Prefix=Innermost, Scope0)),
            Innermost == URI
        ->  Scope = Scope0
        ;   new_prefix(Wished, URI, Prefix),
            Kind-Prefix \== attribute-'',
            \+ memberchk(Prefix=_, Scope0)
        ->  Scope = [Prefix=URI|Scope0]
        ),
        (   Prefix == ''
        ->  Spelling = Local
        ;   atomic_list_concat([Prefix, Local], :, Spelling)
        )
    ;   Spelling = Name,
        Scope = Scope0
    ),
    must_be_name(Spelling).

new_prefix(Wished, URI, Prefix) :-
    member(Given=URI, Wished),
    (   Given == []
    ->  Prefix = ''
    ;   Prefix = Given
    ).
new_prefix(_, _, Prefix) :-
    between(1, inf, Number),
    atom_concat(xns, Number, Prefix).

namespace(Prefix=URI, Name=URI) :-
    (   Prefix == ''
    ->  Name = xmlns
    ;   atom_concat('xmlns:', Prefix, Name)
    ).

%   Attributes that take 60 columns or more get a line each.
attributes(writer(Out, _, Encoding, _, _), Indent, Attributes) :-
    maplist(attribute_text(Encoding), Attributes, Texts),
    atomic_list_concat(Texts, Joined),
    atom_length(Joined, Width),
    (   ( Indent == none ; Width < 60 )
    ->  forall(member(Text, Texts), format(Out, " ~w", [Text]))
    ;   Column is Indent + 4,
        forall(member(Text, Texts), ( new_line(Out, Column), write(Out, Text) ))
    ).

attribute_text(Encoding, Name=Value, Text) :-
    (   is_list(Value)
    ->  atomic_list_concat(Value, ' ', Plain)
    ;   Plain = Value
    ),
    '$markup_quote'(Plain, "<&\"\n\r\t", Encoding, Quoted),
    format(string(Text), '~w="~w"', [Name, Quoted]).

must_be_name(Name) :-
    (   xml_name(Name, utf8)
    ->  true
    ;   domain_error(xml_name, Name)
    ).

must_lack(End, Text) :-
    (   sub_atom_icasechk(Text, _, End)
    ->  domain_error(text_without(End), Text)
    ;   true
    ).
