:- use_module(library(clpfd)).

:- begin_tests(contracting).

test(values_that_fail_at_once_are_removed, Z == 3) :-
    [X, Y] ins 1..2,
    Z in 1..3,
    all_different([X, Y, Z]),
    clpfd:contracting([X, Y, Z]).

test(it_fails_if_no_value_is_left, fail) :-
    Variables = [_, _, _],
    Variables ins 1..2,
    all_different(Variables),
    clpfd:contracting(Variables).

test(a_domain_must_be_finite, error(instantiation_error)) :-
    X #> 0,
    clpfd:contracting([X]).

:- end_tests(contracting).
