% Section 7.10: the model of streams, and how a term is written.
:- include(strict).

:- begin_tests(streams).

test(standard_input_is_a_text_source, Mode-Type == read-text) :-
    once(stream_property(S, alias(user_input))),
    once(( stream_property(S, mode(Mode)), stream_property(S, type(Type)) )).
test(standard_output_is_a_text_sink, Mode-Type == append-text) :-
    once(stream_property(S, alias(user_output))),
    once(( stream_property(S, mode(Mode)), stream_property(S, type(Type)) )).
test(stream_term_is_not_an_atom, fail) :- current_output(S), atom(S).
test(write_mode_empties_the_file, Bytes == "n") :-
    with_file("old", F, ( with_stream(F, write, [], S, put_char(S, n)), contents(F, Bytes) )).
test(append_mode_keeps_the_file, Bytes == "oldn") :-
    with_file("old", F, ( with_stream(F, append, [], S, put_char(S, n)), contents(F, Bytes) )).
test(alias_names_its_stream, C == k) :- reading("k", [alias(leaf)], _, get_char(leaf, C)).
test(alias_ends_with_its_stream, error(existence_error(stream, leaf))) :-
    reading("k", [alias(leaf)], _, true), get_char(leaf, _).
test(eof_code_repeats_the_end, [A, B] == [-1, -1]) :-
    reading("", [eof_action(eof_code)], S, ( get_code(S, A), get_code(S, B) )).
test(reset_tries_again_at_the_end, [A, B] == [-1, -1]) :-
    reading("", [eof_action(reset)], S, ( get_code(S, A), get_code(S, B) )).
test(position_goes_from_before_the_end_to_past_it, [A, B, C] == [not, at, past]) :-
    reading("k", S,
            (   stream_property(S, end_of_stream(A)), get_char(S, _), peek_char(S, _),
                stream_property(S, end_of_stream(B)), get_char(S, _),
                stream_property(S, end_of_stream(C))
            )).

:- end_tests(streams).

:- begin_tests(writing_terms).

test(atoms_are_quoted_only_if_needed, A == '[oak,\'Oak\',\'o k\',\'\',[],{},<=>,!,;]') :-
    written(writeq([oak, 'Oak', 'o k', '', [], {}, <=>, !, ;]), A).
test(punctuation_is_quoted, A == 'f(\',\',\'|\',\'.\',\'/*\')') :-
    written(writeq(f(',', '|', '.', '/*')), A).
test(control_characters_are_escaped, A == '\'o\\tk\\n\'') :- written(writeq('o\tk\n'), A).
test(float_has_a_fraction, A == '12.0') :- written(writeq(1.2e1), A).
test(same_variable_gets_the_same_name, T =@= f(X, Y, X)) :-
    written(writeq(f(X, Y, X)), A), atom_codes(A, Text), parsed(Text, T).
test(partial_list_has_a_bar, A == '[5,6|oak]') :- written(writeq([5, 6|oak]), A).
test(curly_term_has_braces, A == '{p,q}') :- written(writeq('{}'((p, q))), A).
test(brackets_follow_priority, A == '(p+q)*r+s') :- written(writeq(+(*(+(p, q), r), s)), A).
test(brackets_follow_associativity, A == 'p-q-(r-s)') :- written(writeq(-(-(p, q), -(r, s))), A).
test(argument_above_999_is_bracketed, A == 'f((p,q),[(r:-s)])') :-
    written(writeq(f((p, q), [(r :- s)])), A).
test(operator_as_an_operand_is_bracketed, A == '(*)=(mod)') :- written(writeq((*) = (mod)), A).
test(operator_as_an_argument_is_bare, A == 'f(*,[:-])') :- written(writeq(f(*, [:-])), A).
test(letters_are_kept_apart, A == 'p rem q') :- written(writeq(rem(p, q)), A).
test(symbols_are_kept_apart, A == 'p- -8') :- written(writeq(-(p, -8)), A).
test(minus_applied_to_a_number_is_not_a_number, A == '- (8)') :- written(writeq(-(8)), A).
test(bracket_after_a_prefix_operator_is_kept_apart, A == '\\+ (p,q)') :-
    written(writeq(\+((p, q))), A).
test(operator_with_another_arity_is_a_functor, A == '*(p)') :- written(writeq(*(p)), A).
test(quoted_output_reads_back,
     [ forall(member(T, [-(8)^2, (-8)^2, -(8^2), -(-(8)), -(-), 1.0e-9, 1.0e40, 'a\\b', [-|-],
                         \+ (a = b)])),
       Back == T
     ]) :-
    written(writeq(T), A), atom_codes(A, Text), parsed(Text, Back).

:- end_tests(writing_terms).
