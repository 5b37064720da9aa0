% call_with_depth_limit/3 around control constructs.

:- begin_tests(depth_limits).

test(a_negation_is_limited, X == 1) :-
    call_with_depth_limit(\+ fail, 5, X).
test(a_quantified_goal_is_limited, X == [a, b]) :-
    call_with_depth_limit(setof(A, B^member(A-B, [b-1, a-2]), X), 50, Depth),
    integer(Depth).

:- end_tests(depth_limits).
