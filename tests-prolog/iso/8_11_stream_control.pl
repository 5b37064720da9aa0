% Section 8.11: stream selection and control.
:- include(strict).

takes_a_stream(S, set_input(S)).
takes_a_stream(S, set_output(S)).
takes_a_stream(S, close(S)).
takes_a_stream(S, flush_output(S)).
takes_a_stream(S, at_end_of_stream(S)).

opened(Mode, Options) :- with_file("", File, with_stream(File, Mode, Options, _, true)).

:- begin_tests(stream_arguments).

test(unbound_stream, [forall(takes_a_stream(_, Goal)), error(instantiation_error)]) :- Goal.
test(term_that_is_no_stream,
     [forall(takes_a_stream(2.5, Goal)), error(domain_error(stream_or_alias, 2.5))]) :-
    Goal.
test(closed_stream, [forall(takes_a_stream(S, Goal)), error(existence_error(stream, _))]) :-
    closed_stream(S), Goal.

:- end_tests(stream_arguments).

:- begin_tests(current_streams).

test(set_input_selects_the_source, Now-C == S-k) :-
    reading("k", S, ( set_input(S), current_input(Now), get_char(C) )).
test(set_output_selects_the_sink, Now-Bytes == S-"k") :-
    writing([], S, ( set_output(S), current_output(Now), put_char(k) ), Bytes).
test(closing_the_current_input_selects_standard_input, nondet) :-
    reading("", S, set_input(S)), current_input(Now), stream_property(Now, alias(user_input)).
test(closing_the_current_output_selects_standard_output, nondet) :-
    writing([], S, set_output(S), _), current_output(Now), stream_property(Now, alias(user_output)).
test(current_input_of_no_stream, error(domain_error(stream, oak))) :- current_input(oak).
test(current_output_of_no_stream, error(domain_error(stream, 7))) :- current_output(7).
test(set_input_to_a_sink, error(permission_error(input, stream, user_output))) :-
    set_input(user_output).
test(set_output_to_a_source, error(permission_error(output, stream, user_input))) :-
    set_output(user_input).

:- end_tests(current_streams).

:- begin_tests(open).

test(stream_is_text_by_default, T == text) :- reading("", S, stream_property(S, type(T))).
test(unbound_file, error(instantiation_error)) :- open(_, read, _).
test(unbound_mode, error(instantiation_error)) :- opened(_, []).
test(partial_options, error(instantiation_error)) :- opened(read, [type(text)|_]).
test(unbound_option, error(instantiation_error)) :- opened(read, [_]).
test(mode_that_is_no_atom, error(type_error(atom, 7))) :- opened(7, []).
test(options_that_are_no_list, error(type_error(list, oak))) :- opened(read, oak).
test(bound_stream, error(uninstantiation_error(oak))) :- with_file("", F, open(F, read, oak)).
test(term_that_is_no_file, error(domain_error(source_sink, row(5, 6)))) :- open(row(5, 6), read, _).
test(unknown_mode, error(domain_error(io_mode, peruse))) :- opened(peruse, []).
test(unknown_option,
     [forall(member(O, [oak, type(oak), eof_action(7)])), error(domain_error(stream_option, O))]) :-
    opened(read, [O]).
test(missing_file, error(existence_error(source_sink, _))) :- tmp_file(absent, F), open(F, read, _).
test(folder,
     [forall(member(Mode, [read, write])), error(permission_error(open, source_sink, '.'))]) :-
    open('.', Mode, _).
test(alias_in_use, error(permission_error(open, source_sink, alias(user_input)))) :-
    opened(read, [alias(user_input)]).

:- end_tests(open).

:- begin_tests(close_and_flush).

test(closing_a_standard_stream_leaves_it_open, nondet) :-
    close(user_input), stream_property(_, alias(user_input)).
test(forced_close_closes, error(existence_error(stream, _))) :-
    with_file("k", F, ( open(F, read, S), close(S, [force(true)]), get_char(S, _) )).
test(partial_options, error(instantiation_error)) :- close(user_input, [force(true)|_]).
test(unbound_option, error(instantiation_error)) :- close(user_input, [_]).
test(options_that_are_no_list, error(type_error(list, 7))) :- close(user_input, 7).
test(unknown_option, error(domain_error(close_option, gently))) :- close(user_input, [gently]).
test(flush_sends_the_output_to_the_file, Bytes == "k") :-
    with_file("", F, with_stream(F, write, [], S,
                                 ( put_char(S, k), flush_output(S), contents(F, Bytes) ))).
test(flush_of_a_source, error(permission_error(output, stream, user_input))) :-
    flush_output(user_input).

:- end_tests(close_and_flush).

:- begin_tests(stream_property).

test(reports_how_the_stream_was_opened,
     forall(member(P, [input, mode(read), alias(leaf), type(binary), eof_action(eof_code),
                       reposition(true)]))) :-
    reading("", [alias(leaf), type(binary), eof_action(eof_code), reposition(true)], S,
            stream_property(S, P)).
test(finds_a_stream_by_its_file, Found == S) :-
    with_file("", F, with_stream(F, read, [], S, stream_property(Found, file_name(F)))).
test(source_is_no_output, fail) :- reading("", S, stream_property(S, output)).
test(term_that_is_no_stream, error(domain_error(stream, 7))) :- stream_property(7, _).
test(unknown_property, error(domain_error(stream_property, girth(_)))) :-
    stream_property(_, girth(_)).
test(at_the_end_after_the_last_character) :-
    reading("k", S, ( get_char(S, _), at_end_of_stream(S) )).
test(not_at_the_end_before_it, fail) :- reading("k", S, at_end_of_stream(S)).

:- end_tests(stream_property).

:- begin_tests(set_stream_position).

test(returns_to_an_earlier_place, C == a) :-
    reading("oak", [reposition(true)], S,
            (   get_char(S, _), stream_property(S, position(P)), get_char(S, _),
                set_stream_position(S, P), get_char(S, C)
            )).
test(unbound_stream, error(instantiation_error)) :- position(P), set_stream_position(_, P).
test(unbound_position, error(instantiation_error)) :-
    reading("", [reposition(true)], S, set_stream_position(S, _)).
test(term_that_is_no_stream, error(domain_error(stream_or_alias, 7))) :-
    position(P), set_stream_position(7, P).
test(closed_stream, error(existence_error(stream, _))) :-
    position(P), closed_stream(S), set_stream_position(S, P).
test(term_that_is_no_position, error(domain_error(stream_position, oak))) :-
    reading("", [reposition(true)], S, set_stream_position(S, oak)).
test(stream_that_cannot_move, error(permission_error(reposition, stream, user_input))) :-
    position(P), set_stream_position(user_input, P).

position(P) :- reading("", [reposition(true)], S, stream_property(S, position(P))).

:- end_tests(set_stream_position).
