% library(terms).

:- use_module(library(terms)).

:- begin_tests(terms).

test(mapping, [X, Y] == [f(2, 3), f(b, g(b))]) :-
    mapargs(succ, f(1, 2), X), mapsubterms([a, b]>>true, f(a, g(a)), Y).
test(mapping_passes_over_variables_unless_asked, [X, Y] =@= [f(_, b), f(b, b)]) :-
    mapsubterms([a, b]>>true, f(_, a), X), mapsubterms_var([a, b]>>true, f(_, a), Y).
test(folding, [X, Y, Z] == [6, f(0, g(1), 3), 6]) :-
    foldsubterms([N, A, B]>>( integer(N), B is A + N ), f(1, g(2), _, 3), 0, X),
    foldsubterms([M, C, C, D]>>( integer(M), D is C + M ), f(1, g(2), 3), Y, 0, Z).
test(generalising, X =@= f(V1, V1, c)) :-
    term_subsumer(f(a, a, c), f(b, b, c), X).
test(variants) :-
    variant(f(_, _), f(_, _)),
    \+ variant(f(A, A), f(_, _)).
test(subsumption_binds_unless_it_only_checks, X == a) :-
    subsumes(f(X), f(a)),
    subsumes_chk(f(V), f(a)),
    var(V),
    \+ subsumes(f(a), f(_)).
test(the_same_functor_with_its_arity, [X, Y] == [2, f]) :-
    same_functor(f(a, b), Term, X),
    functor(Term, Y, 2).

:- end_tests(terms).
