% The settings of the process.

:- use_module('../../fixtures').

:- begin_tests(settings).

test(collecting_garbage_keeps_live_terms, X == [1, 2, 3]) :-
    numlist(1, 3, X),
    garbage_collect_atoms,
    garbage_collect_clauses,
    trim_stacks.
test(the_stack_limit_is_never_lowered) :-
    current_prolog_flag(stack_limit, Limit),
    set_prolog_stack(global, limit(1000)),
    current_prolog_flag(stack_limit, Limit).
test(a_signal_has_its_default_handler, X == default) :-
    on_signal(int, X, default).
test(the_locale_is_neutral, X == 'C.UTF-8') :-
    setlocale(all, X, 'C').

:- end_tests(settings).
