% library(settings).

:- use_module(library(settings)).

:- setting(rows, integer, 4, 'Rows on a page').
:- setting(cells, integer, setting(rows) * 2, 'Cells on a page').
:- setting(host, atom, env('HORNBEAM_NO_SUCH_VARIABLE', local) + '.test', 'Host').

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
