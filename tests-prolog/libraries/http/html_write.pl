% library(http/html_write) and library(http/html_head).

:- module(html_write_tests, []).
:- use_module(library(http/html_head)).
:- use_module(library(http/html_write)).
:- use_module(library(http/http_dispatch)).

:- html_meta boxed(html, ?, ?).

:- html_resource(base, [virtual(true), requires('/base.css')]).
:- html_resource('/app.js', [requires(base)]).

boxed(Content) --> html(span(class(box), Content)).

listed(Items) --> html(ul(Items)).

text(Content, Text) :-
    phrase(html(Content), Tokens),
    with_output_to(string(Text), print_html(Tokens)).

:- begin_tests(html_write).

test(text_is_escaped, T == "<b>a&lt;b&gt; &amp; \"c\"</b>") :-
    text(b("a<b> & \"c\""), T).
test(formatted_text_is_escaped, T == "&lt;1") :-
    text('~w~d'-[<, 1], T).
test(a_value_stays_in_its_attribute, T == "<a title=\"&quot;&gt;&lt;x\">y</a>") :-
    text(a(title('"><x'), y), T).
test(parameters_are_encoded, T == "<a href=\"/p?a=1&amp;b=x%26y\"></a>") :-
    text(a(href('/p'+[a=1, b('x&y')]), []), T).
test(a_list_is_words, T == "<i class=\"a b\" hidden></i>") :-
    text(i([class([a, b]), hidden], []), T).
test(an_empty_element_takes_attributes, T == "<img src=\"x\">") :-
    text(img(src(x)), T).
test(raw_text_and_entities, T == "<hr>&nbsp;&#160;") :-
    text([\['<hr>'], &(nbsp), &(160)], T).
test(line_ends_merge, T == "\n<div>\n\n<p>\na</p></div>\n") :-
    text(div(p(a)), T).
test(a_script_is_not_escaped, T == "\n<script>\na<b\n</script>\n") :-
    text(script('a<b'), T).
test(a_script_cannot_end_itself, error(domain_error(cdata, _))) :-
    text(script(['</', 'SCRIPT>']), _).
test(a_name_cannot_end_its_tag, error(domain_error(html_name, 'a>b'))) :-
    text(p('a>b'=c, x), _).
test(unbound_content, error(instantiation_error)) :-
    text(p(_), _).
test(a_rule_takes_content, T == "<span class=\"box\"><b>x</b></span>") :-
    text(\boxed(b(x)), T).
test(mail_arrives_before_it_is_posted, T == "<b>1</b><b>2</b>.") :-
    text([\html_receive(m), '.', \html_post(m, b(2)), \html_post(m, b(1)), \html_post(m, b(2))], T).
test(a_rule_receives_mail, T == "\n<ul>\n<li>1</li>\n</ul>\n") :-
    text([\html_post(m, li(1)), \html_receive(m, listed)], T).
test(a_quotation_takes_variables, T == "<b title=\"&lt;\">&lt;</b><i>an X</i>") :-
    X = (<),
    text({|html(X)||<b title="X">X</b><i>an X</i>|}, T).
test(a_root_attribute, Start == "<!DOCTYPE html>\n<html lang=\"en\">") :-
    text(\page(title(t), \html_root_attribute(lang, en)), T),
    sub_string(T, 0, 32, _, Start).
test(resources_come_once_and_in_order,
     T == "\n<head>\n\n<link rel=\"stylesheet\" type=\"text/css\" href=\"/base.css\">\n\c
           <script type=\"text/javascript\" src=\"/app.js\">\n\n</script>\n\n</head>\n") :-
    text([head([]), \html_requires('/app.js'), \html_requires(base)], T).

printed(Rule, Text) :-
    once(phrase(Rule, Tokens)),
    with_output_to(string(Text), print_html(Tokens)).

:- http_handler('/home', true, [id(home)]).
:- html_resource(declared, [virtual(true)]).

test(a_start_tag_alone, X == "<a href=\"x\">") :-
    printed(html_begin(a(href(x))), X).
test(an_attribute_is_quoted, X == "a&quot;&lt;") :-
    printed(html_quoted_attribute('a"<'), X).
test(a_page_without_a_head, X == "<!DOCTYPE html>\n<html>\n<b>x</b>\n</html>\n") :-
    printed(page(b(x)), X).
test(a_page_as_a_reply,
     X == "Content-type: text/html; charset=UTF-8\n\n<!DOCTYPE html>\n<html>\n<head>\n<title>t</title>\n\n<meta http-equiv=\"content-type\" content=\"text/html; charset=UTF-8\">\n\n</head>\n<body>\n<b>x</b>\n</body>\n</html>\n") :-
    with_output_to(string(X), reply_html_page(title(t), b(x))).
test(the_length_of_the_output, X == 8) :-
    phrase(html(b(x)), Tokens),
    html_print_length(Tokens, X).
test(the_forms_of_a_value, X == "<a a=\"xy\" b=\"1!\" c=\"a%20b\" d=\"/home\" e=\"/home\"></a>") :-
    printed(html(a([a(x+y), b('~w!'-[1]), c(encode('a b')), d(location_by_id(home)), e(#(home))],
                   [])), X).
test(an_unbound_value, error(instantiation_error)) :-
    printed(html(a(href(_), [])), _).
test(a_script_takes_rules, X == "\n<script>\na<\n</script>\n") :-
    printed(html(script([\html('a'), m:'<'])), X).
test(xhtml_has_namespaces, X == 'application/xhtml+xml; charset=UTF-8') :-
    setup_call_cleanup(html_set_options([dialect(xhtml)]),
                       (html_current_option(content_type(X)),
                        printed((xhtml_ns(p, uri), page([])), Text)),
                       html_set_options([dialect(html5)])),
    once(sub_string(Text, _, _, _, "xmlns:p=\"uri\"")).
test(an_unknown_option, error(domain_error(html_option, colour(red)))) :-
    html_set_options([colour(red)]).
test(declared_resources_are_listed) :-
    html_current_resource(declared),
    \+ html_current_resource(undeclared).

:- end_tests(html_write).
