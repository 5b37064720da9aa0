% library(gensym).

:- begin_tests(gensym).

test(symbols, [X, Y] == [g1, g2]) :-
    reset_gensym(g), gensym(g, X), gensym(g, Y).

:- end_tests(gensym).
