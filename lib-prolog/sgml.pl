/** <module> Reading XML and HTML
Reads a document as a list of `element(Name, Attributes, Content)`, text and `pi(Instruction)`.
Attributes is a list of `Name=Value`, and Content is such a list again. `library(xpath)` finds the
parts of a document, and `library(sgml_write)` writes one.

XML must be well formed, and nothing outside the document is read for it. HTML is read as a browser
reads it, so it has no syntax errors. Nothing is validated against a DTD.
*/
:- module(sgml,
          [ load_structure/3, load_xml/3, load_html/3, load_sgml/3,
            load_xml_file/2, load_html_file/2, load_sgml_file/2, dtd/2,
            xml_quote_cdata/2, xml_quote_cdata/3, xml_quote_attribute/2, xml_quote_attribute/3,
            xml_name/1, xml_name/2, xml_is_dom/1, iri_xml_namespace/2, iri_xml_namespace/3,
            xsd_number_string/2,
            new_sgml_parser/2, free_sgml_parser/1, set_sgml_parser/2, get_sgml_parser/2,
            sgml_parse/2
          ]).

:- meta_predicate sgml_parse(+, :).

%!  load_structure(+Source, -Content, +Options) is det.
%   Content is the document in Source: a file, a stream, `stream(Stream)` or `string(Text)`.
%
%   - `dialect(Dialect)` is `xml`, `xmlns`, `html`, `html5` or `sgml`. With `xmlns`, a name in a
%     namespace is `URI:Local`, or with `keep_prefix(true)` it is `ns(Prefix, URI):Local`. The
%     default is `xml` after an XML declaration, and otherwise `sgml`: tags in any case, no DTD.
%   - `space(Mode)` is `preserve`, the default for XML; `sgml`, which drops blank text and a line end
%     just inside a tag; `default`, which also shortens runs of blanks; or `remove`, which also trims.
%   - `cdata(string)` and `attribute_value(string)` give strings in the place of atoms.
%   - `encoding(Encoding)` is that of a file, whatever the file declares.
load_structure(Source, Content, Options) :-
    must_be(nonvar, Source),
    must_be(list, Options),
    forall(( member(Option, Options), unsupported(Option) ),
           '$unsupported_option'(Option, load_structure/3)),
    (   ( Source = stream(In) ; is_stream(Source), In = Source )
    ->  read_structure(In, given, Content, Options)
    ;   Source = string(Text)
    ->  setup_call_cleanup(open_string(Text, In),
                           read_structure(In, given, Content, Options),
                           close(In))
    ;   absolute_file_name(Source, File, [access(read)]),
        (   option(encoding(Encoding), Options)
        ->  Opening = [encoding(Encoding)], Decoding = given
        ;   Opening = [], Decoding = declared
        ),
        setup_call_cleanup(open(File, read, In, Opening),
                           read_structure(In, Decoding, Content, Options),
                           close(In))
    ).

unsupported(call(_, _)).
unsupported(entity(_, _)).
unsupported(number(integer)).
unsupported(defaults(false)).
unsupported(qualify_attributes(true)).
unsupported(case_sensitive_attributes(true)).
unsupported(case_preserving_attributes(true)).
unsupported(offset(_)).
unsupported(content_length(_)).

read_structure(In, Decoding, Content, Options) :-
    dialect(In, Options, Dialect),
    (   parser(Dialect, Parser, Usual)
    ->  true
    ;   domain_error(sgml_dialect, Dialect)
    ),
    option(space(Space), Options, Usual),
    option(cdata(TextType), Options, atom),
    option(attribute_value(ValueType), Options, atom),
    (   Parser-Decoding == xml-declared,
        \+ stream_property(In, bom(true))
    ->  set_stream(In, type(binary))
    ;   true
    ),
    '$markup_read'(In, Parser, Space, TextType, ValueType, Plain),
    (   Dialect == xmlns
    ->  option(keep_prefix(Keep), Options, false),
        maplist(qualified(Keep, []), Plain, Content)
    ;   Content = Plain
    ).

dialect(In, Options, Dialect) :-
    option(dialect(Named), Options, sgml),
    (   Named \== sgml
    ->  Dialect = Named
    ;   option(dtd(DTD), Options),
        DTD == dtd(html)
    ->  Dialect = html
    ;   peek_string(In, 5, "<?xml")
    ->  Dialect = xml
    ;   Dialect = sgml
    ).

parser(xml, xml, preserve).
parser(xmlns, xml, preserve).
parser(sgml, sgml, sgml).
parser(Dialect, html, sgml) :-
    memberchk(Dialect, [html, html4, html5, xhtml, xhtml5]).

%   Scope is a list of Prefix-URI, innermost first.
qualified(Keep, Outer, element(Name0, Attributes0, Content0), Element) =>
    foldl(declared, Attributes0, Outer, Scope),
    (   prefixed(Name0, Prefix, Local)
    ->  in_namespace(Keep, Scope, Prefix, Local, Name)
    ;   memberchk(''-URI, Scope),
        URI \== ''
    ->  in_namespace(Keep, Scope, '', Name0, Name)
    ;   Name = Name0
    ),
    maplist(qualified_attribute(Keep, Scope), Attributes0, Attributes),
    maplist(qualified(Keep, Scope), Content0, Content),
    Element = element(Name, Attributes, Content).
qualified(_, _, Other, Same) =>
    Same = Other.

declared(Name=Value, Outer, Scope) :-
    (   ( Name == xmlns, Prefix = '' ; atom_concat('xmlns:', Prefix, Name) )
    ->  atom_string(URI, Value),
        Scope = [Prefix-URI|Outer]
    ;   Scope = Outer
    ).

prefixed(Name, Prefix, Local) :-
    atomic_list_concat([Prefix, Local], :, Name).

qualified_attribute(Keep, Scope, Name0=Value, Name=Value) :-
    (   prefixed(Name0, Prefix, Local)
    ->  in_namespace(Keep, Scope, Prefix, Local, Name)
    ;   Name = Name0
    ).

in_namespace(Keep, Scope, Prefix, Local, Space:Local) :-
    (   memberchk(Prefix-URI, Scope)
    ->  Shown = Prefix
    ;   URI = Prefix,
        Shown = ''
    ),
    (   Keep == true
    ->  Space = ns(Shown, URI)
    ;   Space = URI
    ).

%!  load_xml(+Source, -Content, +Options) is det.
%!  load_html(+Source, -Content, +Options) is det.
%!  load_sgml(+Source, -Content, +Options) is det.
%   As load_structure/3, with that dialect unless the options name another.
%
%       ?- load_xml(string("<a k='v'>t</a>"), Content, []).
%       Content = [element(a, [k=v], [t])].
load_xml(Source, Content, Options) :-
    merge_options(Options, [dialect(xml)], All),
    load_structure(Source, Content, All).

load_html(Source, Content, Options) :-
    merge_options(Options, [dialect(html), dtd(dtd(html))], All),
    load_structure(Source, Content, All).

load_sgml(Source, Content, Options) :-
    load_structure(Source, Content, Options).

%!  load_xml_file(+File, -Content) is det.
%!  load_html_file(+File, -Content) is det.
%!  load_sgml_file(+File, -Content) is det.
%   The same, with no options.
load_xml_file(File, Content) :-
    load_xml(File, Content, []).

load_html_file(File, Content) :-
    load_html(File, Content, []).

load_sgml_file(File, Content) :-
    load_sgml(File, Content, []).

%!  dtd(+Type, -DTD) is det.
%   For the Type `html`, `html4` or `html5`, the option `dtd(DTD)` reads a document as HTML.
dtd(Type, DTD) :-
    must_be(atom, Type),
    (   parser(Type, html, _)
    ->  DTD = dtd(html)
    ;   existence_error(dtd, Type)
    ).

%!  xml_quote_cdata(+Text, -Quoted) is det.
%!  xml_quote_cdata(+Text, -Quoted, +Encoding) is det.
%!  xml_quote_attribute(+Text, -Quoted) is det.
%!  xml_quote_attribute(+Text, -Quoted, +Encoding) is det.
%   Quoted can stand between tags, or between double quotes, in a document with this Encoding. The
%   default is `ascii`. Quoted is a string if Text is one, and otherwise an atom.
xml_quote_cdata(Text, Quoted) :-
    xml_quote_cdata(Text, Quoted, ascii).

xml_quote_cdata(Text, Quoted, Encoding) :-
    quoted(Text, "<>&", Encoding, Quoted).

xml_quote_attribute(Text, Quoted) :-
    xml_quote_attribute(Text, Quoted, ascii).

xml_quote_attribute(Text, Quoted, Encoding) :-
    quoted(Text, "<>&\"", Encoding, Quoted).

quoted(Text, Marks, Encoding, Quoted) :-
    (   memberchk(Encoding, [unicode, wchar_t])
    ->  '$markup_quote'(Text, Marks, utf8, String)
    ;   '$markup_quote'(Text, Marks, Encoding, String)
    ),
    (   string(Text)
    ->  Quoted = String
    ;   atom_string(Quoted, String)
    ).

%!  xml_name(+Name) is semidet.
%!  xml_name(+Name, +Encoding) is semidet.
%   Name can be that of an element or attribute, in this Encoding. The default is `ascii`.
xml_name(Name) :-
    xml_name(Name, ascii).

xml_name(Name, Encoding) :-
    atom_codes(Name, [First|Rest]),
    name_start(First),
    maplist(name_code, Rest),
    quoted(Name, "", Encoding, Same),
    atom_length(Same, Length),
    atom_length(Name, Length).

name_start(Code) :-
    ( code_type(Code, csymf) ; Code == 0': ),
    !.

name_code(Code) :-
    ( code_type(Code, csym) ; memberchk(Code, `:.-\xB7\`) ; between(0x300, 0x36F, Code) ),
    !.

%!  xml_is_dom(@Term) is semidet.
%   Term is an element, or a list of content.
xml_is_dom(Term) :-
    (   is_list(Term)
    ->  maplist(is_content, Term)
    ;   subsumes_term(element(_, _, _), Term),
        is_content(Term)
    ).

is_content(element(Name, Attributes, Content)) =>
    ground(Name-Attributes),
    is_list(Attributes),
    is_list(Content),
    maplist(is_content, Content).
is_content(pi(Text)) =>
    atomic(Text).
is_content(Text) =>
    once(( atom(Text) ; string(Text) )).

%!  iri_xml_namespace(+IRI, -Namespace) is semidet.
%!  iri_xml_namespace(+IRI, -Namespace, -Local) is semidet.
%   IRI is Namespace, which ends in its last `#` or `/`, followed by Local.
iri_xml_namespace(IRI, Namespace) :-
    iri_xml_namespace(IRI, Namespace, _).

iri_xml_namespace(IRI, Namespace, Local) :-
    aggregate_all(min(After), ( member(Mark, [#, /]), sub_atom(IRI, _, _, After, Mark) ), Length),
    sub_atom(IRI, 0, _, Length, Namespace),
    sub_atom(IRI, _, Length, 0, Local).

%!  xsd_number_string(?Number, ?String) is det.
%   String is Number as XML Schema spells it.
xsd_number_string(Number, String) :-
    (   nonvar(String)
    ->  text_to_string(String, Text),
        (   xsd_special(Found, Text)
        ->  Number = Found
        ;   string_codes(Text, Codes),
            phrase(xsd_number(Found), Codes)
        ->  Number = Found
        ;   syntax_error(xsd_number)
        )
    ;   integer(Number)
    ->  number_string(Number, String)
    ;   Float is float(Number),
        (   xsd_special(Special, Text),
            Special == Float
        ->  String = Text
        ;   between(1, 17, Digits),
            format(string(Exact), "~*e", [Digits, Float]),
            number_string(Float, Exact)
        ->  split_string(Exact, "e", "", [Mantissa, Power]),
            number_string(Exponent, Power),
            format(string(String), "~wE~d", [Mantissa, Exponent])
        )
    ).

xsd_special(1.0Inf, "INF").
xsd_special(1.0Inf, "+INF").
xsd_special(-1.0Inf, "-INF").
xsd_special(1.5NaN, "NaN").

xsd_number(Number) -->
    sign(Sign), digits(Whole),
    (   ".", digits(Part) -> [] ; { Part = none } ),
    (   ( "e" ; "E" ) -> sign(PowerSign), digits(Power), { Power \== [] } ; { Power = none } ),
    { once(( Whole = [_|_] ; Part = [_|_] )),
      (   Part-Power == none-none
      ->  append(Sign, Whole, Codes)
      ;   ignore(PowerSign = []),
          exclude(==(none), [Sign, `0`, Whole, `.`, Part, `0e`, PowerSign, `0`, Power], Pieces),
          append(Pieces, Codes)
      ),
      number_codes(Number, Codes)
    }.

sign(Sign) -->
    ( "-" -> { Sign = `-` } ; ( "+" -> [] ; [] ), { Sign = [] } ).

digits(Digits) -->
    (   [Digit], { between(0'0, 0'9, Digit) }
    ->  { Digits = [Digit|Rest] },
        digits(Rest)
    ;   { Digits = [] }
    ).

%!  new_sgml_parser(-Parser, +Options) is det.
%!  free_sgml_parser(+Parser) is det.
%   Parser is a term for sgml_parse/2. It needs no freeing.
new_sgml_parser(Parser, Options) :-
    include(ground, Options, Given),
    duplicate_term(sgml_parser(Given, outside), Parser).

free_sgml_parser(Parser) :-
    must_be(compound, Parser).

%!  set_sgml_parser(+Parser, +Option) is det.
%!  get_sgml_parser(+Parser, ?Option) is semidet.
%   Sets an option of load_structure/3, or gets one that was set. In a callback, `context(Names)`
%   gives the open elements, innermost first.
set_sgml_parser(Parser, Option) :-
    arg(1, Parser, Options),
    nb_setarg(1, Parser, [Option|Options]).

get_sgml_parser(sgml_parser(Options, Place), Option) :-
    (   subsumes_term(context(_), Option),
        Place = inside(Names, _)
    ->  Option = context(Names)
    ;   option(Option, Options)
    ).

%!  sgml_parse(+Parser, :Options) is det.
%   Reads the whole of `source(Stream)`, and gives it as `document(Content)`, or to callbacks:
%   `call(begin, P)` calls `P(Name, Attributes, Parser)`, `call(end, P)` calls `P(Name, Parser)`,
%   and `call(cdata, P)` and `call(pi, P)` call `P(Text, Parser)`. Inside the first, the options
%   `[document(Content), parse(content)]` take the element's content, which gets no callbacks then.
sgml_parse(Parser, Module:Options) :-
    Parser = sgml_parser(Settings, Place),
    (   option(parse(content), Options),
        Place = inside(_, unread(Content))
    ->  nb_setarg(2, Place, taken)
    ;   option(source(In), Options)
    ->  partition(subsumes_term(call(_, _)), Options, Callbacks, Others),
        forall(( member(Option, Options), unheeded(Option) ),
               '$unsupported_option'(Option, sgml_parse/2)),
        append(Others, Settings, All),
        load_structure(stream(In), Content, All),
        maplist(report(Parser, Module:Callbacks, []), Content)
    ;   existence_error(option, source)
    ),
    ignore(option(document(Document), Options)),
    Document = Content.

unheeded(parse(Unit)) :-
    Unit \== file.
unheeded(call(Event, _)) :-
    \+ memberchk(Event, [begin, end, cdata, pi]).

report(Parser, Callbacks, Outer, Node) :-
    (   Node = element(Name, Attributes, Content)
    ->  setarg(2, Parser, inside([Name|Outer], unread(Content))),
        callback(Callbacks, begin, [Name, Attributes, Parser]),
        (   arg(2, Parser, inside(_, taken))
        ->  true
        ;   maplist(report(Parser, Callbacks, [Name|Outer]), Content),
            setarg(2, Parser, inside([Name|Outer], taken)),
            callback(Callbacks, end, [Name, Parser])
        )
    ;   setarg(2, Parser, inside(Outer, taken)),
        (   Node = pi(Instruction)
        ->  callback(Callbacks, pi, [Instruction, Parser])
        ;   callback(Callbacks, cdata, [Node, Parser])
        )
    ).

callback(Module:Callbacks, Event, Arguments) :-
    (   memberchk(call(Event, Closure), Callbacks)
    ->  ignore(apply(Module:Closure, Arguments))
    ;   true
    ).
