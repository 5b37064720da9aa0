% library(http/html_write) and library(http/html_head).

:- module(html_write_tests, []).
:- use_module(library(http/html_head)).
:- use_module(library(http/html_write)).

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

:- end_tests(html_write).
