% The options of reading and of streams, the warning for those that are not supported, and pipes.

:- dynamic ignored/2.
:- multifile user:message_hook/3.
user:message_hook(unsupported_option(Option, Predicate), warning, _) :-
    assertz(ignored(Option, Predicate)).

warnings(Goal, Warnings) :-
    once(Goal),
    findall(Predicate-Option, retract(ignored(Option, Predicate)), Warnings).

open_and_close(Options) :-
    tmp_file(options, File),
    open(File, write, Stream, Options),
    close(Stream).

:- begin_tests(read_options).

test(back_quotes, X == [h, i]) :-
    term_string(X, "`hi`", [back_quotes(chars)]).
test(quote_options_win_over_a_later_module, X == hi) :-
    term_string(X, "\"hi\"", [double_quotes(atom), module(user)]).
test(no_character_escapes, X == 'c:\\new') :-
    term_string(X, "'c:\\new'", [character_escapes(false)]).
test(var_prefix, X =@= 'Likes'('Ann', _)) :-
    term_string(X, "Likes(Ann, _who)", [var_prefix]).
test(cycles, X == [a|X]) :-
    term_string(X, "@(L, [L = [a|L]])", [cycles(true)]).
test(a_quoted_comma_is_an_operator_and_no_separator, X == [(a, b), c]) :-
    term_string(X, "[a ',' b, c]").

:- end_tests(read_options).

:- begin_tests(unsupported_options).

test(a_session_is_warned_once, X == [open/4-lock(write)]) :-
    warnings(( open_and_close([lock(write)]), open_and_close([lock(write)]) ), X).
test(a_default_value_gets_no_warning, X == []) :-
    warnings(open_and_close([create([default]), locale(default)]), X).
test(source_positions_get_no_warning, X == []) :-
    warnings(term_string(_, "a", [subterm_positions(_)]), X).
test(a_time_out, X == [set_stream/2-timeout(5)]) :-
    warnings(set_stream(user_input, timeout(5)), X).

:- end_tests(unsupported_options).

:- begin_tests(stream_options).

test(an_alias_in_use_is_refused, error(permission_error(open, source_sink, alias(user_error)))) :-
    open_and_close([alias(user_error)]).
test(a_bare_name_is_true, X == [0xEF, 0xBB, 0xBF]) :-
    tmp_file(marked, File),
    open(File, write, Stream, [bom]),
    close(Stream, [force]),
    read_file_to_codes(File, X, [type(binary)]).

:- end_tests(stream_options).

:- begin_tests(pipes).

test(closing_waits_for_the_command, X == "late\n") :-
    tmp_file(late, File),
    setenv('LATE_FILE', File),
    open(pipe('sleep 0.2; echo late >"$LATE_FILE"'), read, Stream),
    close(Stream),
    read_file_to_string(File, X, []).
test(a_time_limit_ends_the_wait, throws(time_limit_exceeded)) :-
    open(pipe('exec sleep 30'), read, Stream),
    call_with_time_limit(0.1, close(Stream)).

:- end_tests(pipes).
