% Writing terms.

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
