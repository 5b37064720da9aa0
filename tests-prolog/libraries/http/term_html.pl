:- use_module(library(http/html_write)).
:- use_module(library(http/term_html)).

:- begin_tests(term_html).

test(the_text_of_a_term_is_escaped, Html == "<span class=\"pl-compound\">a&lt;\"b\"</span>") :-
    phrase(term(a < "b", [quoted(true)]), Tokens),
    with_output_to(string(Html), print_html(Tokens)).

:- end_tests(term_html).
