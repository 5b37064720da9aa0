% Writing terms, formatting and listing.

:- meta_predicate printed(0, -).
printed(Goal, Text) :- with_output_to(string(Text), Goal).
quoted(Terms, Texts) :- maplist([Term, Text]>>format(string(Text), "~q", [Term]), Terms, Texts).

:- begin_tests(write).

test(atoms_are_quoted_if_need_be,
     X == ["a", "'A'", "'a b'", "''", "+", "','", "'|'", "{}", "'don\\'t'", "'\\n'", "é"]) :-
    quoted([a, 'A', 'a b', '', +, ',', '|', {}, 'don''t', '\n', é], X).
test(operators, X == ["1+2*3", "(1+2)*3", "1-(2-3)", "2**3", "a=b", "a:-b,c", "a:b:c"]) :-
    quoted([1 + 2 * 3, (1 + 2) * 3, 1 - (2 - 3), 2 ** 3, a = b, (a :- b, c), a:b:c], X).
test(prefix_operators,
     X == ["- 1", "- 1", "- - 1", "-a", "- -a", "\\+a", "(- 2)^2", "1- -1", "- (a+b)"]) :-
    quoted([- 1, -(1), -(-(1)), -a, -(-a), \+ a, -(2) ^ 2, 1 - -1, -(a + b)], X).
test(operators_as_atoms, X == ["f(+)", "[-]", "+ + (+)", "f(:-,a)", "- (-)"]) :-
    quoted([f(+), [-], + + +, f(:-, a), - (-)], X).
test(arguments_of_high_priority, X == ["f((a,b))", "f((a:-b))", "[(a,b)]", "{a,b}"]) :-
    quoted([f((a, b)), f((a :- b)), [(a, b)], {a, b}], X).
test(alphabetic_operators, X == ["a mod b", "x is 1+2", "dynamic a"]) :-
    quoted([a mod b, x is 1 + 2, (dynamic a)], X).
test(floats, X == ["1.0", "0.1", "10000000000.0", "1.0e+15", "1.0e-7", "-0.0", "123456789.125"]) :-
    quoted([1.0, 0.1, 1.0e10, 1.0e15, 1.0e-7, -0.0, 123456789.125], X).
test(lists_and_strings, X == ["[a|b]", "\"a\\\"b\\n\"", "[97]"]) :-
    quoted([[a|b], "a\"b\n", `a`], X).
test(write_does_not_quote, X == "a b-s[1,A]\n'A'") :-
    printed(( write('a b'-"s"), writeln([1, 'A']), print('A') ), X).
test(numbered_variables, X == "B1'$VAR'(1)") :-
    printed(( print('$VAR'(27)), write_canonical('$VAR'(1)) ), X).
test(canonical_names_variables, X == "f(A,_,A,[+(1,2)])") :-
    printed(write_canonical(f(A, _, A, [1 + 2])), X).
test(ignoring_operators, X == "+(1,2)") :-
    printed(write_term(1 + 2, [ignore_ops(true)]), X).
test(to_a_depth, X == "[1,2|...]") :-
    printed(write_term([1, 2, 3, 4, 5, 6], [max_depth(3)]), X).
test(with_names, X == "f(Name)") :-
    printed(write_term(f(V), [variable_names(['Name' = V])]), X).
test(with_spacing, X == "f(a, [b, c])") :-
    printed(write_term(f(a, [b, c]), [spacing(next_argument)]), X).
test(with_a_full_stop, X == "+ .\n") :-
    printed(write_term(+, [fullstop(true), nl(true)]), X).
test(with_a_priority, X == "(a+b)") :-
    printed(write_term(a + b, [priority(0)]), X).
test(a_bad_option_value, error(type_error(bool, maybe))) :-
    write_term(a, [quoted(maybe)]).
test(the_length_of_a_term, X == 5) :-
    write_length('A' + 1, X, [quoted(true)]), \+ write_length(abc, _, [max_length(2)]).
test(characters, X == "a  b\nc") :-
    printed(( put_char(a), tab(1 + 1), put_code(0'b), nl, put(0'c) ), X).
test(put_char_needs_a_character, error(type_error(character, ab))) :-
    put_char(ab).
test(every_sink, [X, Y, Z] == [a, [98], [c]]) :-
    with_output_to(atom(X), write(a)),
    with_output_to(codes(Y), write(b)),
    with_output_to(chars(Z, []), write(c)).

:- end_tests(write).

:- begin_tests(format).

test(terms, X == "A 'A' A 'A' +(1,2)") :-
    format(string(X), "~w ~q ~a ~p ~k", ['A', 'A', 'A', 'A', 1 + 2]).
test(one_argument_needs_no_list, X == "hello") :-
    format(string(X), "~w", hello).
test(integers, X == "12 12.34 1,234,567 -1,234.56") :-
    format(string(X), "~d ~2d ~D ~2D", [12, 1234, 1234567, -123456]).
test(radixes, X == "10 ff FF") :-
    format(string(X), "~8r ~16r ~16R", [8, 255, 255]).
test(floats, X == "3.14 2 1.000000e+02 1.234e-04 0.5") :-
    format(string(X), "~2f ~0f ~e ~3e ~g", [3.14159, 2.5, 100.0, 0.00012345, 0.5]).
test(integers_as_floats, X == "3.00 100000000000000000000001.0") :-
    format(string(X), "~2f ~1f", [3, 100000000000000000000001]).
test(characters, X == "abbbcd~\n\n") :-
    format(string(X), "~c~3c~s~~~2n", [0'a, 0'b, `cd`]).
test(counts_from_arguments, X == "xxshown") :-
    format(string(X), "~*c~i~w", [2, 0'x, skipped, shown]).
test(a_goal, X == "<in>") :-
    format(string(X), "<~@>", [write(in)]).
test(write_options, X == "'A'") :-
    format(string(X), "~W", ['A', [quoted(true)]]).
test(a_fresh_line, X == "a\nb") :-
    format(string(X), "~Na~N~Nb", []).
test(left_and_right, X == "ab        cd") :-
    format(string(X), "~w~t~6|~t~w~6+", [ab, cd]).
test(centred_with_fill, X == "***mid***") :-
    format(string(X), "~`*t~w~`*t~9|", [mid]).
test(zero_padding, X == "0042") :-
    format(string(X), "~|~`0t~d~4+", [42]).
test(an_overfull_column, X == "abcdef   .") :-
    format(string(X), "~w~3|~w~4+.", [abcde, f]).
test(columns_count_from_the_line_start, X == "abc  x") :-
    printed(( write(abc), format("~t~w~6|", [x]) ), X).
test(too_few_arguments, X == format) :-
    catch(format(atom(_), "~w ~w", [a]), error(E, _), true), functor(E, X, _).
test(too_many_arguments, X == format) :-
    catch(format(atom(_), "~w", [a, b]), error(E, _), true), functor(E, X, _).
test(an_integer_is_required, X == raised) :-
    catch(format(atom(_), "~d", [1.5]), error(_, _), X = raised).
test(writef_aligns, X == "a  |  b|  c ") :-
    swritef(X, "%3l|%3r|%4c", [a, b, c]).
test(writef_substitutes, [X, Y] == ["a and b\n", "1"]) :-
    printed(writef("%w and %d\\n", [a, b]), X), swritef(Y, "%w", [1]).

:- end_tests(format).

:- begin_tests(listing).

joined([], List, List).
joined([Head|Tail], List, [Head|Rest]) :- joined(Tail, List, Rest).
ones --> [1], ones.
:- dynamic stock/2.
stock(nails, 10).
stock('Big bolts', [1, "two"]).
:- dynamic sign_of/2.
sign_of(A, B) :- ( A > 0 -> B = pos ; \+ B = A ), stock(A, _).

test(facts,
     X == ":- dynamic stock/2.\n\nstock(nails, 10).\nstock('Big bolts', [1, \"two\"]).\n\n") :-
    printed(listing(stock/2), X).
test(rules,
     X ==
         ":- dynamic sign_of/2.\n\nsign_of(A, B) :-\n    (   A>0\n    ->  B=pos\n    ;   \\+ B=A\n    ),\n    stock(A, _).\n\n")
         :-
    printed(listing(sign_of/2), X).
test(with_the_names_of_the_source,
     X ==
         "joined([], List, List).\njoined([Head|Tail], List, [Head|Rest]) :-\n    joined(Tail, List, Rest).\n\n")
         :-
    printed(listing(joined), X).
test(terminals_are_shown_in_the_head, X == "ones([1|A], B) :-\n    ones(A, B).\n\n") :-
    printed(listing(ones//0), X).
test(a_clause_on_its_own, X == "p(A, _, B) :-\n    q(A),\n    (   r\n    ;   s(B)\n    ).\n") :-
    printed(portray_clause(( p(A, _, B) :- q(A), ( r ; s(B) ) )), X).
test(a_directive, X == ":- (initialization main).\n") :-
    printed(portray_clause(( :- initialization(main) )), X).
test(long_goals_are_broken,
     X ==
         "a :-\n    f(an_atom_that_takes_up_half_of_the_line,\n      [an_atom_that_takes_up_half_of_the_line|_]).\n")
         :-
    Long = an_atom_that_takes_up_half_of_the_line,
    printed(portray_clause(( a :- f(Long, [Long|_]) )), X).
test(control_in_an_argument,
     X ==
         "a :-\n    forall(b,\n           ( c,\n             d\n           )),\n    once((   e\n         ;   f\n         )).\n")
         :-
    printed(portray_clause(( a :- forall(b, ( c, d )), once(( e ; f )) )), X).
test(a_grammar_rule, X == "a -->\n    b,\n    [c],\n    { d\n    }.\n") :-
    printed(portray_clause(( a --> b, [c], { d } )), X).
test(large_terms_are_broken, X == "[ a,\n  f(bbbb,cccc)\n]") :-
    printed(print_term([a, f(bbbb, cccc)], [right_margin(14)]), X).
test(small_terms_are_not, X == "f('A',[1])") :-
    printed(print_term(f('A', [1]), []), X).
test(colour_is_for_terminals, X == "hi!") :-
    printed(ansi_format([bold, fg(red)], "~w!", [hi]), X).

:- end_tests(listing).
