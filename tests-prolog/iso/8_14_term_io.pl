% Section 8.14: term input and output, operators and character conversion.
:- include(strict).

read_with(Text, Term, Options) :- reading(Text, In, read_term(In, Term, Options)).

converting(From, To, Goal) :-
    setup_call_cleanup(char_conversion(From, To), once(Goal), char_conversion(From, From)).

:- begin_tests(read_term).

test(reads_one_term_at_a_time, [A, B, C] == [oak, leaf(7), end_of_file]) :-
    reading("oak. leaf(7).\n", S, ( read(S, A), set_input(S), read(B), read_term(C, []) )).
test(mismatch_still_consumes, T == elm) :-
    reading("oak. elm. ", S, ( \+ read(S, ash), read(S, T) )).
test(variables_include_anonymous_ones, L == [A, B]) :-
    read_with("f(P, _, P). ", f(A, B, _), [variables(L)]).
test(variable_names_go_from_the_left, L == ['Q' = A, '_p' = B]) :-
    read_with("f(Q, _, _p, Q). ", f(A, _, B, _), [variable_names(L)]).
test(singletons_are_named_and_occur_once, L == ['R' = A, '_s' = B]) :-
    read_with("f(Q, R, _, _s, Q). ", f(_, A, _, B, _), [singletons(L)]).
test(reading_goes_on_after_a_syntax_error, T == elm) :-
    reading("oak ash. elm. ", S,
            ( catch(read(S, _), error(syntax_error(_), _), true), read(S, T) )).
test(unbound_stream, error(instantiation_error)) :- read(_, _).
test(partial_options, error(instantiation_error)) :- read_with("oak. ", _, [variables(_)|_]).
test(unbound_option, error(instantiation_error)) :- read_with("oak. ", _, [_]).
test(options_that_are_no_list, error(type_error(list, 7))) :- read_with("oak. ", _, 7).
test(unknown_option, error(domain_error(read_option, aloud))) :- read_with("oak. ", _, [aloud]).
test(term_that_is_no_stream, error(domain_error(stream_or_alias, 7))) :- read(7, _).
test(closed_stream, error(existence_error(stream, _))) :- closed_stream(S), read(S, _).
test(sink, error(permission_error(input, stream, user_output))) :- read(user_output, _).
test(binary_stream, error(permission_error(input, binary_stream, _))) :-
    reading("oak. ", [type(binary)], S, read(S, _)).
test(past_the_end, error(permission_error(input, past_end_of_stream, _))) :-
    reading("", [eof_action(error)], S, ( read(S, _), read(S, _) )).

:- end_tests(read_term).

:- begin_tests(write_term).

test(options_are_off_by_default, A == 'O k+ $VAR(2)') :-
    written(write_term('O k' + '$VAR'(2), []), A).
test(write_names_numbered_variables, A == 'O k+C') :- written(write('O k' + '$VAR'(2)), A).
test(writeq_also_quotes, A == '\'O k\'+C') :- written(writeq('O k' + '$VAR'(2)), A).
test(write_canonical_quotes_and_ignores_operators, A == '+(\'O k\',\'$VAR\'(2))') :-
    written(write_canonical('O k' + '$VAR'(2)), A).
test(ignore_ops_uses_functional_notation, A == '*(5,-(6,7))') :-
    written(write_term(5 * (6 - 7), [ignore_ops(true)]), A).
test(numbered_variables_go_round_the_alphabet, A == '[Z,A1,C3]') :-
    written(write_term(['$VAR'(25), '$VAR'(26), '$VAR'(80)], [numbervars(true)]), A).
test(only_natural_numbers_name_variables, A == '[\'$VAR\'(-2),\'$VAR\'(oak)]') :-
    written(writeq(['$VAR'(-2), '$VAR'(oak)]), A).
test(first_variable_name_wins, A == 'leaf(Oak)') :-
    written(write_term(leaf(X), [variable_names(['Oak' = X, 'Elm' = X])]), A).
test(writes_to_the_given_stream, Bytes == "A'B'-(c)d") :-
    writing([], S, ( write(S, 'A'), writeq(S, 'B'), write_canonical(S, -c), write_term(S, d, []) ),
            Bytes).
test(unbound_stream, error(instantiation_error)) :- write(_, oak).
test(unbound_part_of_the_options,
     [ forall(member(Options, [_, [quoted(true)|_], [_], [quoted(_)], [variable_names([_ = _])]])),
       error(instantiation_error)
     ]) :-
    write_term(oak, Options).
test(options_that_are_no_list, error(type_error(list, 7))) :- write_term(oak, 7).
test(unknown_option,
     [ forall(member(O, [neatly, quoted(7), variable_names([7 = _])])),
       error(domain_error(write_option, O))
     ]) :-
    write_term(oak, [O]).
test(term_that_is_no_stream, error(domain_error(stream_or_alias, 7))) :- write(7, oak).
test(closed_stream, error(existence_error(stream, _))) :- closed_stream(S), write(S, oak).
test(source, error(permission_error(output, stream, user_input))) :- write(user_input, oak).
test(binary_stream, error(permission_error(output, binary_stream, _))) :-
    writing([type(binary)], S, write(S, oak), _).

:- end_tests(write_term).

:- begin_tests(op).

test(new_operator_is_read, T == near(p, q)) :- with_op(650, xfx, near, parsed("p near q", T)).
test(new_operator_is_written, A == 'p near q') :-
    with_op(650, xfx, near, written(writeq(near(p, q)), A)).
test(list_defines_each_name, P == 650) :- with_op(650, fy, [near, far], current_op(P, fy, far)).
test(priority_zero_removes, fail) :- with_op(650, xfx, near, true), current_op(_, _, near).
test(same_class_is_replaced, L == [300-yfx]) :-
    with_op(650, xfx, near, ( op(300, yfx, near), findall(P-T, current_op(P, T, near), L) )).
test(unbound_argument,
     [ forall(member(op(P, T, N), [op(_, fy, near), op(9, _, near), op(9, fy, _), op(9, fy, [_]),
                                   op(9, fy, [far|_])])),
       error(instantiation_error)
     ]) :-
    op(P, T, N).
test(priority_that_is_no_integer, error(type_error(integer, high))) :- op(high, fy, near).
test(specifier_that_is_no_atom, error(type_error(atom, 7))) :- op(9, 7, near).
test(names_that_are_no_list, error(type_error(list, leaf(7)))) :- op(9, fy, leaf(7)).
test(name_that_is_no_atom, error(type_error(atom, 7))) :- op(9, fy, [7]).
test(priority_out_of_range,
     [forall(member(P, [-5, 1201])), error(domain_error(operator_priority, P))]) :-
    op(P, fy, near).
test(unknown_specifier, error(domain_error(operator_specifier, fxx))) :- op(9, fxx, near).
test(comma_cannot_change, error(permission_error(modify, operator, ','))) :- op(900, xfy, ',').
test(infix_name_cannot_be_postfix, error(permission_error(create, operator, mod))) :-
    op(9, xf, mod).
test(brackets_cannot_be_operators,
     [forall(member(N, [[], {}])), error(permission_error(create, operator, N))]) :-
    op(9, fy, [N]).
test(bar_is_only_infix_above_1000,
     [forall(member(P-T, [1000-xfy, 1150-fy])), error(permission_error(create, operator, '|'))]) :-
    op(P, T, '|').
test(bar_can_be_infix, T == '|'(p, q)) :- with_op(1150, xfy, '|', parsed("p | q", T)).

:- end_tests(op).

:- begin_tests(current_op).

test(gives_each_class_of_a_name, set(P-T == [200-fy, 500-yfx])) :- current_op(P, T, -).
test(plain_atom_fails, fail) :- current_op(_, _, oak).
test(term_that_is_no_priority,
     [forall(member(P, [1300, high])), error(domain_error(operator_priority, P))]) :-
    current_op(P, _, _).
test(unknown_specifier, error(domain_error(operator_specifier, fxx))) :- current_op(_, fxx, _).
test(name_that_is_no_atom, error(type_error(atom, 2.5))) :- current_op(_, _, 2.5).

:- end_tests(current_op).

:- begin_tests(char_conversion).

test(converts_outside_quotes_only, T == f(oak, oaz)) :-
    with_flag(char_conversion, on, converting(z, k, parsed("f(oaz, 'oaz')", T))).
test(needs_the_flag, T == oaz) :-
    with_flag(char_conversion, off, converting(z, k, parsed("oaz", T))).
test(conversion_is_reported, C == k) :- converting(z, k, current_char_conversion(z, C)).
test(converting_to_itself_removes, all(C == [z])) :-
    converting(z, k, true), current_char_conversion(z, C).
test(unbound_character, [forall(member(A-B, [_-k, k-_])), error(instantiation_error)]) :-
    char_conversion(A, B).
test(term_that_is_no_character,
     [forall(member(A-B, [oak-k, k-oak])), error(representation_error(character))]) :-
    char_conversion(A, B).
test(asking_about_no_character,
     [forall(member(A-B, [oak-_, _-oak])), error(type_error(character, oak))]) :-
    current_char_conversion(A, B).

:- end_tests(char_conversion).
