% library(ctypes).

:- begin_tests(ctypes).

test(character_classes, [X, Y, Z] == [15, 0'A, 0'B]) :-
    \+ is_alpha(0'_), is_digit(0'f, 16, X), to_upper(0'a, Y), upper_lower(Z, 0'b).

:- end_tests(ctypes).
