% library(gensym).

:- begin_tests(gensym).

test(symbols, [X, Y] == [g1, g2]) :-
    reset_gensym(g), gensym(g, X), gensym(g, Y).
test(all_bases_can_start_again, X == again1) :-
    gensym(again, _),
    reset_gensym,
    gensym(again, X).

:- end_tests(gensym).
