% Arithmetic that is written as a relation.

:- begin_tests(relations).

test(old_arithmetic, X-Y-Z == 2.0-0.0-2) :-
    log10(100, X),
    acos(1, Y),
    ceiling(1.5, Z).
test(parts_of_a_float, Parts == [0.75, 2, 4]) :-
    Parts = [Mantissa, Base, Exponent],
    float_parts(12.0, Mantissa, Base, Exponent).
test(neighbours_of_an_integer, Low-High == 2-4) :-
    bounded_number(Low, High, 3).

:- end_tests(relations).
