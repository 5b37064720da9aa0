% library(sgml), library(sgml_write) and library(xpath).

:- use_module(library(xpath)).
:- use_module(library(sgml)).
:- use_module(library(sgml_write)).
:- use_module('../fixtures').

:- dynamic heard/1.

xml(Text, Content, Options) :-
    load_xml(string(Text), Content, Options).

with_file(Encoding, Text, File, Goal) :-
    tmp_file_stream(Encoding, File, Out),
    write(Out, Text),
    close(Out),
    call_cleanup(Goal, delete_file(File)).

written(Write, Content, Options, Text) :-
    with_output_to(string(Text), call(Write, current_output, Content, [header(false)|Options])).

on_begin(b, _, Parser) :-
    !,
    sgml_parse(Parser, [document(Content), parse(content)]),
    assertz(heard(Content)).
on_begin(Name, _, _) :-
    assertz(heard(Name)).

on_text(Text, _) :-
    assertz(heard(text(Text))).

found(Path, Results) :-
    xml("<r><a k='1'> x <b>y</b></a><a k='2'>3</a><c><a>z</a></c></r>", [Root], []),
    findall(Result, xpath(Root, Path, Result), Results).

:- begin_tests(sgml).

test(layout_may_precede_the_declaration, Both == [[element(a, [], [])], [element(a, [], [])]]) :-
    Text = "\r\n  <?xml version='1.0'?><a/>",
    xml(Text, OfText, []),
    with_file(utf8, Text, File, load_xml(File, OfFile, [])),
    Both = [OfText, OfFile].
test(entities_and_sections_are_text, X == [element(a, [], ['ee é<', pi('p q')])]) :-
    xml("<!DOCTYPE a [<!ENTITY e 'ee'>]><a>&e; &#233;<!-- c --><![CDATA[<]]><?p q?></a>", X, []).
test(space_is_treated_as_asked,
     all(X == [['\n x  y\n'], [' x  y'], [' x y'], ['x y']])) :-
    member(Space, [preserve, sgml, default, remove]),
    xml("<a>\n x  y\n</a>", [element(a, [], X)], [space(Space)]).
test(names_get_their_namespaces,
     X == [element(u:a, [xmlns=u, xmlns:p=v, v:k='1'], [element(v:b, [], [])])]) :-
    xml("<a xmlns='u' xmlns:p='v' p:k='1'><p:b/></a>", X, [dialect(xmlns)]).
test(a_file_is_decoded_as_it_declares, X == [element(a, [], ['€'])]) :-
    with_file(octet, "<?xml version='1.0' encoding='ISO-8859-15'?><a>\xA4\</a>", File,
              load_xml(File, X, [])).
test(a_mark_and_crlf_are_accepted, all(X == [['é\n'], ['é\n']])) :-
    member(Encoding, [utf8, utf16le]),
    with_file(Encoding, "\xFEFF\<?xml version='1.0'?>\r\n<a>é\r\n</a>", File,
              load_structure(File, [element(a, [], X)], [])).
test(an_error_has_its_file_and_line, throws(error(syntax_error(_), file(_, 3, _, _)))) :-
    with_file(utf8, "<a>\n<b>\n</a>", File, load_xml(File, _, [])).
test(an_external_entity_is_not_read, error(syntax_error(_))) :-
    with_file(utf8, "private", File,
              ( format(string(Text), "<!DOCTYPE a [<!ENTITY e SYSTEM 'file://~w'>]><a>&e;</a>",
                       [File]),
                xml(Text, _, [])
              )).
test(an_external_dtd_is_not_read, X == [element(a, [], [])]) :-
    with_file(utf8, "<!ATTLIST a k CDATA 'default'>", File,
              ( format(string(Text), "<!DOCTYPE a SYSTEM 'file://~w'><a/>", [File]),
                xml(Text, X, [])
              )).
test(entities_do_not_expand_without_bound, error(syntax_error(_))) :-
    with_output_to(string(Text),
                   ( format("<!DOCTYPE a [<!ENTITY e0 '~*c'>", [10000, 0'x]),
                     forall(( between(1, 40, N), M is N - 1 ),
                            format("<!ENTITY e~d '&e~d;&e~d;'>", [N, M, M])),
                     write("]><a>&e40;</a>")
                   )),
    xml(Text, _, []).
test(html_has_only_the_elements_that_it_names,
     X == [element(p, [], ['a &', element(input, [checked=checked], [])]), element(p, [], [b])]) :-
    load_html(string("<P>a &amp;<input checked>\n<p>b"), X, []).
test(a_row_needs_no_table, X == [element(tr, [], [element(td, [], [a])])]) :-
    load_html(string("<tr><td>a"), X, []).
test(a_callback_can_take_the_content, Heard == [a, [x], text(y)]) :-
    open_string("<a><b>x</b>y</a>", In),
    new_sgml_parser(Parser, []),
    set_sgml_parser(Parser, dialect(xml)),
    sgml_parse(Parser, [source(In), call(begin, on_begin), call(cdata, on_text)]),
    findall(Event, retract(heard(Event)), Heard).
test(schema_numbers_convert_both_ways, Numbers-Text == [5, 0.5, -1000.0]-"1.25E10") :-
    maplist(xsd_number_string, Numbers, ["+5", ".5", "-1E3"]),
    xsd_number_string(1.25e10, Text).

test(elements_without_text_are_indented, X == "<a>\n  <b>t<c/></b>\n</a>") :-
    written(xml_write, element(a, [], [element(b, [], [t, element(c, [], [])])]), [], X).
test(text_stays_text, Back == [Element]) :-
    Text = '<b>&amp; "q" ]]>\t\r\né',
    Element = element(a, [k=Text], [Text]),
    written(xml_write, Element, [], Written),
    xml(Written, Back, []).
test(a_namespace_is_declared, X == "<p:a xmlns:p=\"u\"><p:b/></p:a>") :-
    written(xml_write, element(u:a, [], [element(u:b, [], [])]), [nsmap([p=u]), layout(false)], X).
test(a_name_cannot_hold_markup, error(domain_error(xml_name, 'a><b'))) :-
    written(xml_write, element('a><b', [], []), [], _).
test(text_cannot_end_a_script, error(domain_error(text_without('</script'), _))) :-
    written(html_write, element(script, [], ['</SCRIPT>']), [], _).

test(a_descendant_is_found_at_any_depth, X == [' x y', '3', z]) :-
    found(//a(text), X).
test(a_position_is_among_siblings, X == ['3', z]) :-
    found(//a(last, text), X).
test(an_attribute_is_converted, X == [1, 2]) :-
    found(/r/a(@k(number)), X).
test(conditions_select, X-Y == [3]-['1']) :-
    found(a(@k='2', number), X),
    found(a(b, contains(text, x), @k), Y).

sample(element(r,
               [], [element(p, [], [element(b, [], [' A  b '])]), element(p, [], ['2']),
                    element(p, [], [c])])).

test(files_in_each_dialect,
     [X, Y, Z] == [[element(b, [], [x])], [element(b, [], [x])], [element(b, [], [x])]]) :-
    with_file("<b>x</b>", File,
              (load_xml_file(File, X), load_html_file(File, Y), load_sgml_file(File, Z))).
test(the_type_of_html, X == [element(b, [], [x, element(br, [], [])])]) :-
    dtd(html, Type),
    open_string("<b>x<br></b>", In),
    load_structure(In, X, [dtd(Type)]).
test(text_is_quoted_for_its_place, [X, Y, Z] == ['&lt;"&#233;', '&lt;&quot;&#233;', é]) :-
    xml_quote_cdata('<"é', X),
    xml_quote_attribute('<"é', Y),
    xml_quote_cdata('é', Z, utf8).
test(names_are_recognised) :-
    xml_name(a1),
    \+ xml_name('1a').
test(documents_are_recognised) :-
    xml_is_dom(element(a, [b=c], [text, pi(x)])),
    \+ xml_is_dom(element(a, [], [f(x)])).
test(an_iri_is_split, [X, Y, Z] == ['http://a/b#', c, 'http://a/']) :-
    iri_xml_namespace('http://a/b#c', X, Y),
    iri_xml_namespace('http://a/b', Z).
test(a_parser_keeps_its_options, X == xml) :-
    new_sgml_parser(Parser, []),
    set_sgml_parser(Parser, dialect(xml)),
    get_sgml_parser(Parser, dialect(X)),
    free_sgml_parser(Parser).
test(an_empty_element_in_each_dialect, all(X == ["<br/>", "<br>", "<br></br>"])) :-
    member(Write, [xml_write, html_write, sgml_write]),
    with_output_to(string(X), call(Write, element(br, [], []), [header(false), layout(false)])).
test(an_instruction_is_written, X == "<a><?x?></a>") :-
    with_output_to(string(X), xml_write(element(a, [], [pi(x)]), [header(false), layout(false)])).
test(a_step_to_any_depth, X == [' A  b ']) :-
    sample(Tree),
    xpath_chk(Tree, /r//b(content), X).
test(positions_among_siblings, [X, Y, Z] == ['2', '2', element(p, [], [c])]) :-
    sample(Tree),
    xpath_chk(Tree, p(2, text), X),
    xpath_chk(Tree, p(last-1, text), Y),
    xpath_chk(Tree, p(index(3), self), Z).
test(the_text_of_an_element, [X, Y] == ['A b', " A  b "]) :-
    sample(Tree),
    xpath_chk(Tree, //b(normalize_space), X),
    xpath_chk(Tree, //b(text(string)), Y).
test(attributes_are_converted, all(X == ['A', "A", a, 'A', 2, 2.0])) :-
    member(Type-Text, [atom-'A', string-'A', lower-'A', upper-a, integer-'2', float-'2']),
    xpath_chk(element(a, [k=Text], []), /a(@k(Type)), X).
test(an_option_without_support_is_reported,
     all(X == [entity, number, defaults, offset, content_length])) :-
    member(Option, [entity(a, b), number(integer), defaults(false), offset(0), content_length(4)]),
    open_string("<a/>", In),
    error_output(load_structure(In, _, [dialect(xml), Option]), Text),
    functor(Option, X, _),
    once(sub_atom(Text, _, _, _, X)).
test(a_namespace_gets_a_new_prefix, X == "<a xmlns:xns1=\"urn:x\" xns1:b=\"c\"/>") :-
    with_output_to(string(X),
                   xml_write(element(a, ['urn:x':b=c], []), [header(false), layout(false)])).
test(content_of_no_known_kind, error(type_error(sgml_content, f(x)))) :-
    with_output_to(string(_), xml_write(element(a, [], [f(x)]), [])).

:- end_tests(sgml).
