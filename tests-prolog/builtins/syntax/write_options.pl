% The options of write_term/2, encodings that lack a character, and a program's own directives.

written(Term, Options, Text) :- with_output_to(string(Text), write_term(Term, Options)).

%   Goal writes Text to the stream Out, which is opened with Options.
in_file(Options, Out, Goal, Text) :-
    tmp_file(written, File),
    setup_call_cleanup(open(File, write, Out, Options), Goal, close(Out)),
    read_file_to_string(File, Text, [encoding(iso_latin_1)]).

starred(Number, _) :- integer(Number), format("*~d*", [Number]).
priority_of(here, Options) :- memberchk(priority(Priority), Options), write(Priority).
unboxed(box(Inside), Options) :- write_term(Inside, Options).
shapes:dashed(line, _) :- write(---).

times(default, Text) :- write(Text).
times(Count, Text) :- integer(Count), forall(between(1, Count, _), write(Text)).
ratio(_, Above, Below) :- format("~w/~w", [Above, Below]).

:- begin_tests(write_options).

test(portray_goal_is_offered_each_subterm, X == "g([*1*,b],*2*)") :-
    written(g([1, b], 2), [portray_goal(starred)], X).
test(portray_goal_is_told_the_priority_of_the_place, X == "f(999,500+499)") :-
    written(f(here, here+here), [portray_goal(priority_of)], X).
test(portray_goal_can_pass_its_options_on, X == "f(g('A'))") :-
    written(f(box(g(box('A')))), [quoted(true), portray_goal(unboxed)], X).
test(portray_goal_is_found_in_the_calling_module, X == "f(---)") :-
    with_output_to(string(X), shapes:write_term(f(line), [portray_goal(dashed)])).
test(a_bare_name_is_true, X == "'A'.\n") :-
    written('A', [quoted, fullstop, nl], X).
test(an_unknown_bare_name, error(domain_error(write_option, loud))) :-
    written(a, [loud], _).
test(a_partial_term_does_not_fuse_with_earlier_output, X == "not x,y") :-
    with_output_to(string(X), ( write(not), write_term(x, [partial(true)]),
                                format(",~W", [y, [partial(true)]]) )).
test(curly_terms_without_braces, X == "{}(a)") :-
    written({a}, [brace_terms(false)], X).
test(unicode_escapes, X == "'\\u0001\\n'") :-
    written('\x1\\n', [quoted(true), character_escapes_unicode(true)], X).
test(quoting_beyond_latin_1, X == "'λ'") :-
    written(λ, [quoted(true), quote_non_ascii(true)], X).
test(back_quoted_strings, X == "`a\\`b`") :-
    written("a`b", [quoted(true), back_quotes(string)], X).
test(dots_for_attributes, X == "{...}") :-
    freeze(Waiting, true),
    written(Waiting, [attributes(dots)], Text),
    sub_string(Text, _, 5, 0, X).
test(an_unknown_spacing, error(domain_error(spacing, wide))) :-
    written(a, [spacing(wide)], _).
test(a_large_float_is_plain_only_if_it_has_a_fraction,
     X == "[2000000000000000.5,2.000000000000001e+15]") :-
    written([2000000000000000.5, 2000000000000001.0], [], X).
test(term_to_atom_keeps_a_numbered_variable_as_a_term, X == '$VAR'(3)) :-
    term_to_atom('$VAR'(3), Atom),
    term_to_atom(X, Atom).

:- end_tests(write_options).

:- begin_tests(narrow_encodings).

test(quoted_text_has_escapes, X == "f('\\xFC\\ber',\"\\x3BB\\\")") :-
    in_file([encoding(ascii)], Out, writeq(Out, f(über, "λ")), X).
test(only_what_the_encoding_lacks_is_escaped, X == "über-'\\x3BB\\'") :-
    in_file([encoding(iso_latin_1)], Out, format(Out, "~q", [über-λ]), X).
test(plain_text_is_an_error, error(io_error(write, _))) :-
    in_file([encoding(ascii)], Out, write(Out, λ), _).
test(representation_errors, X == ["\\x3BB\\", "\\u03BB", "&#955;"]) :-
    findall(Text,
            ( member(Way, [prolog, unicode, xml]),
              in_file([encoding(ascii)], Out,
                      ( set_stream(Out, representation_errors(Way)), write(Out, λ) ), Text) ),
            X).

:- end_tests(narrow_encodings).

:- begin_tests(format_directives).

test(a_format_predicate_gets_the_number_or_default, X == "ab ababab") :-
    format_predicate(0'T, times(_, _)),
    format(string(X), "~T ~3T", [ab, ab]).
test(a_format_predicate_takes_an_argument_for_each_of_its_own, X == "  1/2!") :-
    format_predicate('Q', ratio(_, _, _)),
    format(string(X), "~t~Q~5|~w", [1, 2, !]).
test(format_predicates_can_be_listed, X =@= ratio(_, _, _)) :-
    format_predicate('Q', ratio/3),
    once(current_format_predicate(0'Q, Head)),
    strip_module(Head, _, X).
test(a_format_predicate_needs_an_argument, error(domain_error(format_predicate, nl))) :-
    format_predicate('Y', nl).
test(capital_exponents, X == "2.50E+03 1E-07") :-
    format(string(X), "~2E ~G", [2500, 1.0e-7]).
test(a_number_cuts_a_string_short, X == "ab|abc") :-
    format(string(X), "~2s|~9s", [`abc`, `abc`]).

:- end_tests(format_directives).
