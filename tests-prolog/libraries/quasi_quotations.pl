:- use_module(library(quasi_quotations)).
:- use_module(library(strings)).

:- quasi_quotation_syntax(verbatim).
verbatim(Content, Arguments, Names, quoted(Text, Arguments, Names)) :-
    with_quasi_quotation_input(Content, Stream, read_string(Stream, _, Text)).

:- quasi_quotation_syntax(yes).
yes(Content, _, _, true) :- phrase_from_quasi_quotation(`yes`, Content).

:- quasi_quotation_syntax(place).
place(Content, _, _, Line:Column) :-
    with_quasi_quotation_input(Content, In, ( line_count(In, Line), line_position(In, Column) )).

:- quasi_quotation_syntax(refused).
refused(Content, _, _, _) :-
    with_quasi_quotation_input(Content, In, ( get_char(In, _), quasi_quotation_syntax_error(no) )).

:- begin_tests(quasi_quotations).

test(text_is_untouched, X == "a. 'b\\n || % c") :- quoted(X, _, _) = {|verbatim||a. 'b\n || % c|}.
test(parser_gets_arguments_and_names, T =@= f(quoted("", [X, 1], ['X' = X, 'Y' = Y]), Y)) :-
    term_string(T, "f({|verbatim(X, 1)|||}, Y)").
test(grammar, X == true) :- X = {|yes||yes|}.
test(failure_is_a_syntax_error, error(syntax_error(quasi_quotation_parser_failed))) :-
    term_string(_, "{|yes||no|}").
test(stream_starts_at_the_text, T == f(2:10)) :- term_string(T, "f(\n {|place||x|})").
test(error_has_the_place, [ setup(( open_string("\n{|refused||xy|}.", In),
                                    set_stream(In, file_name(here))
                                  )),
                            cleanup(close(In)),
                            throws(error(syntax_error(no), file(here, 2, 12, _)))
                          ]) :-
    read(In, _).
test(syntax_must_be_declared, error(syntax_error(unknown_quasi_quotation_syntax(foldl, user)))) :-
    term_string(_, "{|foldl||x|}").
test(unclosed, error(syntax_error(end_of_file_in_quasi_quotation))) :- term_string(_, "{|yes||x").
test(caller_may_parse_them, T-Qs =@= f(R)-[quasi_quotation(any(X), `ab`, ['X' = X], R)]) :-
    term_string(T, "f({|any(X)||ab|})", [quasi_quotations(Qs)]).
test(reading_goes_on_after_an_error, X == next) :-
    open_string("a b {|yes||x. y|}. next.", In),
    \+ read_term(In, _, [syntax_errors(quiet)]),
    read(In, X).
test(string_is_filled_in_at_each_call, all(X == ["n=1", "n=2"])) :-
    member(N, [1, 2]),
    X = {|string(N)||n={N}|}.
test(string_loses_its_margin, X == "a\n  b\n") :-
    X = {|string||
         | a
         |   b
         |}.

:- end_tests(quasi_quotations).
