% Reading, setting and creating Prolog flags.

:- begin_tests(flags).

test(integers_are_unbounded, X == false) :-
    current_prolog_flag(bounded, X).
test(a_new_flag, X == blue) :-
    create_prolog_flag(colour, red, []),
    set_prolog_flag(colour, blue),
    current_prolog_flag(colour, X).
test(a_fixed_flag, error(permission_error(modify, flag, bounded))) :-
    set_prolog_flag(bounded, true).
test(a_bad_value, X == raised) :-
    catch(set_prolog_flag(double_quotes, 3), error(_, _), X = raised).
test(a_missing_flag, fail) :-
    current_prolog_flag(no_such_flag, _).

:- end_tests(flags).
