% Section 8.17: the flags of 7.11, and the errors of halt/1.
:- include(strict).

:- begin_tests(flags).

test(initial_values,
     [ forall(member(Flag-Value, [ bounded-false, integer_rounding_function-toward_zero, debug-off,
                                   unknown-error, double_quotes-codes
                                 ])),
       Found == Value
     ]) :-
    current_prolog_flag(Flag, Found).
test(every_standard_flag_is_enumerated, Missing == []) :-
    findall(F, current_prolog_flag(F, _), Flags),
    subtract([bounded, integer_rounding_function, char_conversion, debug, max_arity, unknown,
              double_quotes],
             Flags, Missing).
test(new_value_is_reported, V == on) :- with_flag(debug, on, current_prolog_flag(debug, V)).
test(unknown_procedures_can_fail, fail) :- G = shrub(1), with_flag(unknown, fail, G).
test(double_quotes_changes_reading,
     [forall(member(V-Expected, [chars-[o, k], atom-ok])), T == Expected]) :-
    with_flag(double_quotes, V, parsed("\"ok\"", T)).
test(setting_with_an_unbound_argument,
     [forall(member(F-V, [_-on, debug-_])), error(instantiation_error)]) :-
    set_prolog_flag(F, V).
test(setting_a_flag_that_is_no_atom, error(type_error(atom, 7))) :- set_prolog_flag(7, on).
test(setting_an_unknown_flag, error(domain_error(prolog_flag, girth))) :-
    set_prolog_flag(girth, on).
test(setting_a_wrong_value, error(domain_error(flag_value, unknown+oak))) :-
    set_prolog_flag(unknown, oak).
test(setting_a_fixed_flag, error(permission_error(modify, flag, bounded))) :-
    set_prolog_flag(bounded, true).
test(asking_for_a_flag_that_is_no_atom, error(type_error(atom, 2.5))) :-
    current_prolog_flag(2.5, _).
test(asking_for_an_unknown_flag, error(domain_error(prolog_flag, girth))) :-
    current_prolog_flag(girth, _).

:- end_tests(flags).

:- begin_tests(halt).

test(unbound_status, error(instantiation_error)) :- halt(_).
test(status_that_is_no_integer, error(type_error(integer, 2.5))) :- halt(2.5).

:- end_tests(halt).
