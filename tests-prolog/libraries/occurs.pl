% library(occurs).

:- begin_tests(occurs).

test(subterms, all(X == [f(a, g(b)), a, g(b), b])) :-
    sub_term(X, f(a, g(b))).
test(occurrences, X == 2) :-
    occurrences_of_term(a, f(a, g(a)), X), contains_var(V, f(V)), free_of_var(_, f(_)).

:- end_tests(occurs).
