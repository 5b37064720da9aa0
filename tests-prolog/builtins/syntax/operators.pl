% Defining and inspecting operators.

:- begin_tests(operators).

test(current_op_enumerates, X == [200-fy, 500-yfx]) :-
    setof(P-T, current_op(P, T, -), X).
test(declaring_and_removing, X == 700) :-
    op(700, xfx, likes), current_op(X, _, likes), op(0, xfx, likes), \+ current_op(_, _, likes).
test(a_bad_priority, error(domain_error(operator_priority, 1201))) :-
    op(1201, xfx, a).
test(a_bad_type, error(domain_error(operator_specifier, yfy))) :-
    op(200, yfy, a).
test(the_comma_is_fixed, error(permission_error(modify, operator, ','))) :-
    op(200, xfy, ',').
test(for_a_while, [X, Y] == [200, 400]) :-
    push_operators([op(200, xfy, mod)]),
    current_op(X, _, mod),
    pop_operators,
    current_op(Y, _, mod).

:- end_tests(operators).
