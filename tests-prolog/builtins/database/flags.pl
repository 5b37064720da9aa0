% Prolog flags, and the demands that a program makes on the system.

:- dynamic heard/1.

warnings(Goal, Count) :-
    retractall(heard(_)),
    setup_call_cleanup(asserta((user:message_hook(M, warning, _) :- assertz(heard(M))), Hook),
                       Goal,
                       erase(Hook)),
    aggregate_all(count, heard(_), Count).

:- begin_tests(flags).

test(an_unsupported_value_warns_once, Count == 1) :-
    warnings(forall(between(1, 2, _), set_prolog_flag(shift_check, true)), Count).
test(the_default_value_is_quiet, Count == 0) :-
    warnings(set_prolog_flag(shift_check, false), Count).
test(a_harmless_flag_is_quiet, Count-Value == 0-false) :-
    warnings(set_prolog_flag(gc, off), Count),
    current_prolog_flag(gc, Value).
test(a_fact_about_the_system_is_fixed, error(permission_error(modify, flag, float_max))) :-
    set_prolog_flag(float_max, 1.0).
test(a_read_only_flag_is_fixed, error(permission_error(modify, flag, edition))) :-
    create_prolog_flag(edition, 1, [access(read_only)]),
    set_prolog_flag(edition, 2).
test(a_typed_flag_checks_its_values, error(type_error(integer, many))) :-
    create_prolog_flag(retries, 1, [type(integer)]),
    set_prolog_flag(retries, many).
test(a_flag_of_another_module, Value == chars) :-
    set_prolog_flag(parser:double_quotes, chars),
    current_prolog_flag(parser:double_quotes, Value).

:- end_tests(flags).

:- begin_tests(demands).

test(an_older_release_will_do) :-
    require_prolog_version('8.5.20', [library(lists)]).
test(a_newer_release_is_refused, error(prolog_version('10.0', '9.0.4'))) :-
    require_prolog_version('10.0', []).
test(a_missing_library_is_refused, error(prolog_feature(library(absent)))) :-
    require_prolog_version('9.0.4', [library(absent)]).
test(an_unknown_licence_warns, Count == 1) :-
    warnings(( license(mit, one), license(unheard_of, two) ), Count).
test(a_free_lock_cannot_be_released, error(permission_error(unlock, mutex, door))) :-
    mutex_lock(door),
    mutex_unlock(door),
    mutex_unlock(door).

:- end_tests(demands).
