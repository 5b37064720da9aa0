% Section 8.6: is/2, and the evaluation of an expression in 7.9.
:- include(strict).

:- begin_tests(evaluation).

test(evaluates_nested_expressions, X == 26) :- X is 2 * (20 - 7).
test(evaluates_a_term_bound_at_run_time, X == 49) :- E = 3 + 4, X is E * E.
test(result_is_unified_and_not_compared, fail) :- 7.0 is 3 + 4.
test(left_side_is_not_evaluated, fail) :- 3 + 4 is 3 + 4.
test(unbound_expression, error(instantiation_error)) :- _ is _.
test(unbound_operand, error(instantiation_error)) :- _ is 2 * (7 - _).
test(atom_that_is_not_evaluable, error(type_error(evaluable, oak/0))) :- E = oak, _ is E + 1.
test(compound_that_is_not_evaluable, error(type_error(evaluable, abs/2))) :- E = abs(5, 6), _ is E.

:- end_tests(evaluation).
