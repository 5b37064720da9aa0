:- begin_tests(linked_values).

cost(3).
cost(5).

test(a_new_term_keeps_its_values_after_backtracking, State == state([best(5)])) :-
    State = state(none),
    (   cost(Cost), nb_linkarg(1, State, [best(Cost)]), fail ; true ).

test(so_does_one_in_a_global_variable, Best == best(5)) :-
    (   cost(Cost), nb_linkval(linked_best, best(Cost)), fail ; nb_getval(linked_best, Best) ).

test(an_older_term_is_freed_again, Old =@= old(_)) :-
    Old = old(Cost),
    (   cost(Cost), nb_linkval(linked_best, holds(Old)), fail ; true ).

:- end_tests(linked_values).
