% library(edinburgh).

:- use_module(library(edinburgh)).

:- begin_tests(edinburgh).

test(unknown_procedures_can_fail, [X, Y, Z] == [trace, fail, error]) :-
    setup_call_cleanup(unknown(X, fail), current_prolog_flag(unknown, Y), unknown(_, trace)),
    current_prolog_flag(unknown, Z).

:- end_tests(edinburgh).
