% library(occurs).

:- use_module(library(occurs)).

:- begin_tests(occurs).

test(subterms, all(X == [f(a, g(b)), a, g(b), b])) :-
    sub_term(X, f(a, g(b))).
test(occurrences, X == 2) :-
    occurrences_of_term(a, f(a, g(a)), X), contains_var(V, f(V)), free_of_var(_, f(_)).
test(containing_by_unification, X == 1) :-
    contains_term(g(X), f(g(1), g(2))),
    free_of_term(h(_), f(g(1))),
    \+ free_of_term(g(_), f(g(1))).
test(variables_shared_with_the_rest, X == [a]) :-
    Sub = g(A, B, B),
    sub_term_shared_variables(Sub, f(Sub, A, 1), X),
    A = a.

:- end_tests(occurs).
