% Section 8.7: arithmetic comparison.
:- include(strict).

relation(<, [5]).
relation(=<, [5, 6.0]).
relation(=:=, [6.0]).
relation(=\=, [5, 7]).
relation(>=, [6.0, 7]).
relation(>, [7]).

:- begin_tests(arithmetic_comparison).

test(each_relation_compares_values, [forall(relation(Name, Expected)), all(N == Expected)]) :-
    member(N, [5, 6.0, 7]), call(Name, N + 0, 2 * 3).
test(large_integers_compare_exactly) :- 2 ^ 80 + 1 > 2 ^ 80.
test(unbound_left_side, [forall(relation(Name, _)), error(instantiation_error)]) :-
    call(Name, _, 7).
test(unbound_right_side, [forall(relation(Name, _)), error(instantiation_error)]) :-
    call(Name, 7, _).
test(side_that_is_not_evaluable,
     [forall(relation(Name, _)), error(type_error(evaluable, oak/0))]) :-
    call(Name, 7, oak).

:- end_tests(arithmetic_comparison).
