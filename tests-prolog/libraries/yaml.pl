% library(yaml).

yaml(Text, Document) :-
    setup_call_cleanup(open_string(Text, In), yaml_read(In, Document), close(In)).

:- begin_tests(yaml).

test(plain_scalars_have_types, X == [1, 31, 1.5, true, null, "yes", "010", "1", "a b"]) :-
    yaml("[1, 0x1f, 1.5, True, ~, yes, 010, '1', a b]", X).
test(an_alias_repeats_its_anchor, X == yaml{1: [2], b: [2]}) :-
    yaml("1: &k [2]\nb: *k", X).
test(a_tag_builds_no_object, X == tag('tag:yaml.org,2002:java.io.File', "x")) :-
    yaml("!!java.io.File x", X).
test(a_mark_and_crlf_are_accepted, X == yaml{a: "t\nu\n", b: "😀"}) :-
    yaml("\xFEFF\a: |\r\n  t\r\n  u\r\nb: 😀", X).
test(an_error_has_its_line, throws(error(syntax_error(_), stream(_, 2, _, _)))) :-
    yaml("a:\n\t- 1", _).
test(an_escape_must_be_a_character, error(syntax_error(_))) :-
    yaml("\"\\UFFFFFFFF\"", _).
test(a_key_occurs_once, throws(error(syntax_error(_), stream(_, 2, 0, _)))) :-
    yaml("a: 1\na: 2", _).
test(a_second_document_is_not_dropped, error(domain_error(single_yaml_document, _))) :-
    yaml("a\n---\nb", _).
test(an_alias_cannot_be_inside_its_anchor, error(syntax_error(_))) :-
    yaml("&a [*a]", _).
test(aliases_do_not_expand_without_bound, error(syntax_error(_))) :-
    with_output_to(string(Text),
                   ( writeln("- &a0 x"),
                     forall(( between(1, 60, N), M is N - 1 ),
                            format("- &a~d [*a~d, *a~d]~n", [N, M, M]))
                   )),
    yaml(Text, _).
test(nesting_has_a_limit, error(syntax_error('nested more than 1000 deep'))) :-
    format(string(Text), "~*c~*c", [1001, 0'[, 1001, 0']]),
    yaml(Text, _).
test(text_stays_text, Back == Document) :-
    Document = yaml{ 1: ["1", "true", "", "~", "a: b", "- c", "#", " d\n\te ", "*f", "\x1\"],
                     '2': yaml{}, true: [1, 1.0e30, null, [], tag('!t', "x")] },
    with_output_to(string(Text), yaml_write(current_output, Document)),
    yaml(Text, Back).

:- end_tests(yaml).
