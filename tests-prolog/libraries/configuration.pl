% Events, settings, the blackboard and command-line options.

:- use_module(library(settings)).

:- setting(rows, integer, 4, 'Rows on a page').
:- setting(cells, integer, setting(rows) * 2, 'Cells on a page').
:- setting(host, atom, env('HORNBEAM_NO_SUCH_VARIABLE', local) + '.test', 'Host').

flags:opt_type(cache, cache, boolean).
flags:opt_type(ratio, ratio, between(0.0, 2.0)).

:- begin_tests(broadcast).

test(every_listener_hears_newest_first, [cleanup(unlisten(t)), Text == "ba"]) :-
    listen(t, bell, write(a)), listen(t, bell, fail), listen(t, bell, write(b)),
    with_output_to(string(Text), broadcast(bell)).
test(a_request_has_an_answer_for_each_listener, [cleanup(unlisten(t)), all(X == [2, 1])]) :-
    listen(t, size(1), true), listen(t, size(2), true),
    broadcast_request(size(X)).
test(listening_twice_counts_once, [cleanup(unlisten(t)), N == 1]) :-
    listen(t, size(X), X = 1), listen(t, size(Y), Y = 1),
    aggregate_all(count, listening(t, _, _), N).
test(unlisten_removes_only_its_event, [cleanup(unlisten(t)), all(E == [b])]) :-
    listen(t, a, true), listen(t, b, true), unlisten(t, a),
    listening(t, E, _).

:- end_tests(broadcast).

:- begin_tests(settings).

test(a_default_follows_another_setting, [cleanup(restore_setting(user:rows)), N == 10]) :-
    set_setting(user:rows, 5),
    setting(user:cells, N).
test(an_atom_joins_its_parts, Host == 'local.test') :-
    setting(user:host, Host).
test(a_value_must_have_the_type, error(type_error(integer, many))) :-
    set_setting(user:rows, many).
test(an_unknown_setting_is_an_error, error(existence_error(setting, user:columns))) :-
    setting(user:columns, _).
test(a_change_is_announced, [cleanup(unlisten(t)), Text == "4-6 6-4 "]) :-
    listen(t, settings(changed(user:rows, Old, New)), format("~w-~w ", [Old, New])),
    with_output_to(string(Text), ( set_setting(user:rows, 6), restore_setting(user:rows) )).
test(saved_values_load_again, [cleanup(restore_setting(user:rows)), N == 9]) :-
    tmp_file(settings, File),
    set_setting(user:rows, 9), save_settings(File), restore_setting(user:rows),
    load_settings(File), delete_file(File),
    setting(user:rows, N).
test(all_modules_are_enumerated, all(Name == [rows, cells, host])) :-
    setting(_:Name, _).

:- end_tests(settings).

:- begin_tests(blackboard).

test(a_value_survives_backtracking, X == f(1)) :-
    ( bb_put(kept, f(1)), fail ; bb_get(kept, X) ).
test(modules_have_their_own_keys, fail) :-
    bb_put(one:k, 1), bb_get(other:k, _).
test(an_update_needs_the_old_value, X == 1) :-
    bb_put(7, 1), \+ bb_update(7, 2, 3), bb_get(7, X).
test(a_deleted_key_has_no_value, fail) :-
    bb_put(gone, 1), bb_delete(gone, 1), bb_get(gone, _).

:- end_tests(blackboard).

:- begin_tests(argv_options).

test(no_needs_no_hyphen, X == [cache(false)]) :-
    argv_options(flags:['--nocache'], _, X).
test(a_range_of_floats_gives_a_float, X == [ratio(1.0)]) :-
    argv_options(flags:['--ratio', '1'], _, X).
test(options_may_end_at_the_first_argument, X == [run, '--cache']) :-
    argv_options(flags:[run, '--cache'], X, [], [options_after_arguments(false)]).
test(an_unknown_flag_may_pass, X-Y == ['--fast']-[cache(true)]) :-
    argv_options(flags:['--fast', '--cache'], X, Y, [unknown_option(pass)]).
test(a_debug_option_turns_its_topic_on, [cleanup(nodebug(net(_))), X == [cache(true)]]) :-
    cli_parse_debug_options([debug('net(dns)'), cache(true)], X),
    debugging(net(dns)).

:- end_tests(argv_options).
