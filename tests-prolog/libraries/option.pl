% library(option).

:- begin_tests(option).

test(both_forms, [X, Y, Z] == [1, 2, 3]) :-
    option(a(X), [a(1)]), option(b(Y), [b=2]), option(c(Z), [], 3).
test(selecting, [X, Y] == [1, [b(2)]]) :-
    select_option(a(X), [b(2), a(1)], Y).
test(merging, X == [a(1), b(2)]) :-
    merge_options([a(1)], [a(0), b(2)], X).

:- end_tests(option).
