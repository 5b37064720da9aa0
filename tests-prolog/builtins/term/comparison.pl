% Comparing terms.

:- begin_tests(comparison).

test(standard_order, X == [1.0, 1, 2, "s", b, g, e(z), f(x), f(a, b)]) :-
    msort([f(x), "s", b, 2, 1.0, 1, g, f(a, b), e(z)], X).
test(compare_gives_the_order, [X, Y, Z] == [>, =, <]) :-
    compare(X, 1, 1.0), compare(Y, a, a), compare(Z, f(a), f(b)).
test(compare_checks_the_order, error(domain_error(order, less))) :-
    compare(less, 1, 2).
test(order_tests) :-
    a @< b, b @> a, a @=< a, a @>= a, a \== b, f(V) == f(V).
test(variants) :-
    f(A, B, A) =@= f(B, A, B), f(A, A) \=@= f(A, B).
test(not_unifiable) :-
    f(A, b) \= f(a, A).
test(decided) :-
    ?=(a, b), \+ ?=(_, b).
test(subsumption) :-
    subsumes_term(f(_, _), f(A, A)), \+ subsumes_term(f(B, B), f(_, _)).
test(unifiable_lists_bindings, [X, Y] =@= [[V1=1], V1]) :-
    unifiable(f(Y), f(1), X).
test(same_term_is_identity) :-
    T = f(_), duplicate_term(T, U), same_term(T, T), \+ same_term(T, U).
test(cyclic_terms_compare) :-
    A = f(A), B = f(f(B)), A == B.

:- end_tests(comparison).
