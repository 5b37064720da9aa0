% library(qsave).

:- use_module(library(qsave)).

:- begin_tests(qsave).

test(saving_is_refused, error(permission_error(create, saved_state, app))) :-
    qsave_program(app).

:- end_tests(qsave).
