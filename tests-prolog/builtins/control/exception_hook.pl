% The hook user:exception/3, for predicates and global variables that are missing.

user:exception(undefined_global_variable, made_on_demand, retry) :- nb_setval(made_on_demand, 7).
user:exception(undefined_global_variable, never_made, retry).
user:exception(undefined_global_variable, quietly_absent, fail).
user:exception(undefined_predicate, late:double/2, retry) :-
    assertz((late:double(X, Y) :- Y is 2 * X)).
user:exception(undefined_predicate, late:absent/0, fail).
user:exception(undefined_predicate, late:never_made/0, retry).

:- begin_tests(exception_hook).

test(a_global_variable_is_made_when_first_read, [setup(nb_delete(made_on_demand)), Value == 7]) :-
    b_getval(made_on_demand, Value).

test(nb_current_asks_the_hook_too, [setup(nb_delete(made_on_demand)), Value == 7]) :-
    nb_current(made_on_demand, Value).

test(a_retry_that_makes_nothing_is_an_error, error(existence_error(variable, never_made))) :-
    nb_getval(never_made, _).

test(the_hook_can_make_a_read_fail, fail) :-
    nb_getval(quietly_absent, _).

test(a_predicate_is_defined_when_first_called, Y == 8) :-
    late:double(4, Y).

test(a_retry_that_defines_nothing_is_an_error,
     error(existence_error(procedure, late:never_made/0))) :-
    late:never_made.

test(the_hook_can_make_a_call_fail, fail) :-
    late:absent.

test(a_predicate_that_the_hook_does_not_know_is_an_error,
     error(existence_error(procedure, late:other/0))) :-
    late:other.

:- end_tests(exception_hook).
