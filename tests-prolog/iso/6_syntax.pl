% Section 6: tokens and terms.
:- include(strict).

:- begin_tests(layout).

test(line_comment_ends_at_the_newline, T == pair(oak, elm)) :- parsed("pair(oak, % one\nelm)", T).
test(bracketed_comment_separates_tokens, T == oak-elm) :- parsed("oak/* one */- /**/elm", T).
test(bracketed_comments_do_not_nest, T == elm) :- parsed("/* oak /* ash */ elm", T).
test(comment_signs_in_quotes_are_text, N == 5) :- parsed("'%/**/'", T), atom_length(T, N).
test(end_token_may_touch_a_comment, T == oak) :- reading("oak.% one\n", In, read(In, T)).
test(unclosed_comment_is_an_error, error(syntax_error(_))) :- parsed("oak /* one", _).
test(end_token_is_needed, error(syntax_error(_))) :- reading("oak(1)", In, read(In, _)).

:- end_tests(layout).

:- begin_tests(names).

test(name_takes_digits_and_underscores, T == 'oak_2B') :- parsed("oak_2B", T).
test(graphic_characters_make_one_name, N == 6) :- parsed("#&<=>~", T), atom_length(T, N).
test(solo_characters_are_names, T == f('!', ';')) :- parsed("f(!, ;)", T).
test(empty_brackets_may_hold_layout, T == f('[]', '{}')) :- parsed("f([ ], { })", T).
test(doubled_quote_stands_for_one, C == [111, 39, 107]) :- parsed("'o''k'", T), atom_codes(T, C).
test(control_escapes, C == [7, 8, 9, 10, 11, 12, 13]) :-
    parsed("'\\a\\b\\t\\n\\v\\f\\r'", T), atom_codes(T, C).
test(meta_escapes, C == [92, 39, 34, 96]) :- parsed("'\\\\\\'\\\"\\`'", T), atom_codes(T, C).
test(octal_and_hexadecimal_escapes, T == ok) :- parsed("'\\157\\\\x6B\\'", T).
test(escaped_newline_is_dropped, T == oaken) :- parsed("'oak\\\nen'", T).
test(numeric_escape_needs_its_closing_backslash, error(syntax_error(_))) :- parsed("'\\x6Bz'", _).
test(unknown_escape_is_an_error, [forall(member(C, "ecsuz8 ")), error(syntax_error(_))]) :-
    parsed([39, 92, C, 39], _).
test(raw_newline_or_tab_in_quotes_is_an_error,
     [forall(member(C, "\n\t")), error(syntax_error(_))]) :-
    parsed([39, 97, C, 98, 39], _).

:- end_tests(names).

:- begin_tests(variables).

test(same_name_is_the_same_variable, T =@= f(A, _, A)) :- parsed("f(Oak, Elm, Oak)", T).
test(each_underscore_is_a_new_variable, T =@= f(_, _)) :- parsed("f(_, _)", T).
test(name_after_an_underscore_is_shared, T =@= f(A, A)) :- parsed("f(_oak, _oak)", T).
test(variable_is_no_functor, error(syntax_error(_))) :- parsed("Oak(1)", _).

:- end_tests(variables).

:- begin_tests(numbers).

test(binary_octal_and_hexadecimal, T == [13, 61, 190]) :- parsed("[0b1101, 0o75, 0xbE]", T).
test(leading_zeros_are_decimal, T == 19) :- parsed("0019", T).
test(character_codes, T == [107, 32, 9, 39, 34]) :- parsed("[0'k, 0' , 0'\\t, 0''', 0'\"]", T).
test(float_with_an_exponent, T == [2500.0, 0.25, 25.0]) :- parsed("[2.5e3, 2.5E-1, 2.5e+1]", T).
test(minus_before_a_number_makes_it_negative, T == -8) :- parsed("-8", T).
test(minus_applied_to_a_number_is_compound, N/A == (-)/1) :- parsed("-(8)", T), functor(T, N, A).
test(plus_before_a_number_is_compound, T == +(8)) :- parsed("+8", T).
test(minus_between_numbers_is_infix, T == -(9, 8)) :- parsed("9 -8", T).
test(malformed_number_is_an_error,
     [ forall(member(Text, ["4e2", "4.e2", ".4", "4_000", "8'17", "0b2", "0X1F", "4.0Inf"])),
       error(syntax_error(_))
     ]) :-
    parsed(Text, _).

:- end_tests(numbers).

:- begin_tests(compound_terms).

test(layout_before_the_arguments_is_an_error, error(syntax_error(_))) :- parsed("oak (1)", _).
test(dicts_and_quasi_quotations_are_not_standard,
     [forall(member(Text, ["oak{a: 1}", "Oak.a", "{|oak||a|}"])), error(syntax_error(_))]) :-
    parsed(Text, _).
test(compound_needs_an_argument, error(syntax_error(_))) :- parsed("oak()", _).
test(argument_has_priority_999, error(syntax_error(_))) :- parsed("oak(p :- q)", _).
test(brackets_lower_the_priority, T == oak(:-(p, q))) :- parsed("oak((p :- q))", T).
test(operator_alone_is_an_argument, A-B == (:-)-(*)) :- parsed("oak(:-, *)", oak(A, B)).
test(list_is_built_from_dots, T == '.'(5, '.'(6, []))) :- parsed("[5, 6]", T).
test(bar_gives_the_tail, T == '.'(5, oak)) :- parsed("[5|oak]", T).
test(malformed_list_is_an_error,
     [ forall(member(Text, ["[5,]", "[|T]", "[5|6|7]", "[5|6,7]", "[5)"])),
       error(syntax_error(_))
     ]) :-
    parsed(Text, _).
test(curly_term_has_one_argument, T == '{}'(','(p, q))) :- parsed("{p, q}", T).
test(double_quotes_give_codes_at_first, T == [111, 34]) :- parsed("\"o\"\"\"", T).
test(back_quotes_are_no_term, error(syntax_error(_))) :- parsed("`oak`", _).

:- end_tests(compound_terms).

:- begin_tests(operators).

test(lower_priority_binds_tighter, T == +(p, *(q, r))) :- parsed("p + q * r", T).
test(yfx_groups_to_the_left, T == /(/(p, q), r)) :- parsed("p / q / r", T).
test(xfy_groups_to_the_right, T == ^(p, ^(q, r))) :- parsed("p ^ q ^ r", T).
test(xfx_does_not_group, error(syntax_error(_))) :- parsed("p < q < r", _).
test(fy_nests, T == \+(\+(p))) :- parsed("\\+ \\+ p", T).
test(fx_does_not_nest, error(syntax_error(_))) :- parsed("?- ?- p", _).
test(yf_nests, T == ago(ago(p))) :- with_op(300, yf, ago, parsed("p ago ago", T)).
test(xf_does_not_nest, error(syntax_error(_))) :- with_op(300, xf, ago, parsed("p ago ago", _)).
test(layout_after_a_prefix_operator_gives_one_argument, T == -(','(p, q))) :- parsed("- (p, q)", T).
test(operand_may_not_have_a_higher_priority, error(syntax_error(_))) :- parsed("p = \\+ q", _).
test(operator_as_an_operand_needs_brackets, error(syntax_error(_))) :- parsed("* = p", _).
test(quoted_name_is_still_an_operator, T == mod(p, q)) :- parsed("p 'mod' q", T).
test(quoted_comma_is_no_operator, error(syntax_error(_))) :- parsed("p ',' q", _).
test(table_holds_the_standard_operators,
     [forall(( operators(Priority, Type, Names), member(Name, Names) )), all(P == [Priority])]) :-
    current_op(P, Type, Name).
test(other_dialects_operators_are_absent,
     [forall(member(Name, [dynamic, table, xor, *->])), fail]) :-
    current_op(_, _, Name).

operators(1200, xfx, [:-, -->]).
operators(1200, fx, [:-, ?-]).
operators(1100, xfy, [;]).
operators(1050, xfy, [->]).
operators(1000, xfy, [',']).
operators(900, fy, [\+]).
operators(700, xfx, [=, \=, ==, \==, @<, @=<, @>, @>=, =.., is, =:=, =\=, <, =<, >, >=]).
operators(500, yfx, [+, -, /\, \/]).
operators(400, yfx, [*, /, //, rem, mod, div, <<, >>]).
operators(200, xfx, [**]).
operators(200, xfy, [^]).
operators(200, fy, [-, +, \]).

:- end_tests(operators).
