% Attributed variables.

:- begin_tests(attributes).

test(put_and_get, X == 2) :-
    put_attr(V, m, 1), put_attr(V, m, 2), get_attr(V, m, X).
test(deleting_the_last) :-
    put_attr(V, m, 1), del_attr(V, m), \+ attvar(V).
test(all_attributes, X == att(m, 1, att(n, 2, []))) :-
    put_attr(V, m, 1), put_attr(V, n, 2), get_attrs(V, X), del_attrs(V), \+ attvar(V).
test(attributed_variables) :-
    put_attr(V, m, 1), term_attvars(f(_, V), L), L == [V].
test(put_attr_needs_a_variable, error(uninstantiation_error(a))) :-
    put_attr(a, m, 1).
test(freeze_wakes_before_a_cut, X == 2) :-
    freeze(V, member(X, [1, 2])), V = a, X > 1, !.

:- end_tests(attributes).
