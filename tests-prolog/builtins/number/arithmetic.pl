% The evaluable functions, and the relations on integers.

values(Expressions, Values) :- maplist(is, Values, Expressions).

:- begin_tests(evaluation).

test(division, X == [3, 3.5, -3, -4, 0.5]) :-
    values([6 / 2, 7 / 2, -7 // 2, -7 div 2, 2 / 4.0], X).
test(remainders, X == [1, -1, -1]) :-
    values([-7 mod 2, 7 mod -2, -7 rem 2], X).
test(overflow_is_exact, X == [9223372036854775808, -9223372036854775809, 18446744073709551616]) :-
    values([9223372036854775807 + 1, -9223372036854775808 - 1, 4294967296 * 4294967296], X).
test(the_least_long, X == [9223372036854775808, 9223372036854775808, 9223372036854775808]) :-
    values([-(-9223372036854775808), abs(-9223372036854775808), -9223372036854775808 // -1], X).
test(a_big_result_shrinks, X == 1) :-
    X is 2 ** 70 - (2 ** 70 - 1), X == 1.
test(powers, X == [8, 0.5, 18446744073709551616, 4.0, -1, 1]) :-
    values([2 ** 3, 2 ** -1, 2 ^ 64, 2.0 ** 2, -1 ^ -3, 0 ^ 0], X).
test(a_negative_power_of_an_integer_is_a_float, X == 0.5) :-
    X is 2 ^ -1.
test(rounding, X == [3, -3, -2, -3, 3, 3]) :-
    values([round(2.5), round(-2.5), truncate(-2.7), floor(-2.1), ceiling(2.1), integer(2.5)], X).
test(rounding_a_large_float, X == 100000000000000000000) :-
    X is truncate(1.0e20).
test(float_parts, X == [-2.0, -0.5, 3.0]) :-
    values([float_integer_part(-2.5), float_fractional_part(-2.5), float(3)], X).
test(signs, X == [-1, 0.0, 2.5, -2, -3, 3]) :-
    values([sign(-3), sign(0.0), abs(-2.5), copysign(2, -0.0), -(3), +(3)], X).
test(extremes, X == [1, 2.0, 3]) :-
    values([min(1, 2.0), max(1, 2.0), max(3, 2.0)], X).
test(bits, X == [1, 7, 6, -6, 1180591620717411303424, -4, 9]) :-
    values([5 /\ 3, 5 \/ 3, 5 xor 3, \ 5, 1 << 70, -8 >> 1, msb(1000)], X).
test(more_bits, X == [3, 8, 1]) :-
    values([lsb(8), popcount(255), getbit(5, 2)], X).
test(divisors, X == [6, 0, 12, 2]) :-
    values([gcd(12, -18), gcd(0, 0), lcm(4, 6), powm(2, 100, 7)], X).
test(successors, X == [4, 3, 2]) :-
    values([succ(3), plus(1, 2), trunc(2.9)], X).
test(roots_and_logarithms, X == [4.0, 1.0, 0.0, 3.0, 3.0, 3.0]) :-
    values([sqrt(16), exp(0), log(1), log(2, 8), log2(8), log10(1000)], X).
test(trigonometry,
     X == [0.0, 1.0, 0.0, 1.5707963267948966, 0.0, 0.7853981633974483, 0.7853981633974483,
           1.830487721712452]) :-
    values([sin(0), cos(0), tan(0), asin(1), acos(1), atan(1), atan2(1, 1), cot(0.5)], X).
test(hyperbolic, X == [0.0, 1.0, 0.0, 0.0, 0.0, 0.0]) :-
    values([sinh(0), cosh(0), tanh(0), asinh(0), acosh(1), atanh(0)], X).
test(constants, X == [3.141592653589793, 2.718281828459045, 2.220446049250313e-16, 1.0Inf, 0]) :-
    values([pi, e, epsilon, inf, max_tagged_integer - max_tagged_integer], X).
test(a_character, X == [97, 97]) :-
    values([[0'a], "a"], X).
test(mixed_comparison) :-
    1 =:= 1.0, 1 < 1.5, 2 ** 70 > 1.0e20, 3 >= 3, 2 =< 3, 2 =\= 3.
test(random_is_in_range) :-
    forall(between(1, 99, _), ( N is random(3), between(0, 2, N), random_float < 1 )).
test(a_seed_repeats) :-
    set_random(seed(1)), N is random(1 << 80), set_random(seed(1)), N =:= random(1 << 80).
test(functions_are_known) :-
    current_arithmetic_function(sin(_)), \+ current_arithmetic_function(foo).

:- end_tests(evaluation).

:- begin_tests(evaluation_errors).

test(unbound, error(instantiation_error)) :-
    _ is _ + 1.
test(not_a_function, error(type_error(evaluable, foo/1))) :-
    E = foo(1), _ is E.
test(an_atom, error(type_error(evaluable, a/0))) :-
    E = a, E < 1.
test(zero_divisor, error(evaluation_error(zero_divisor))) :-
    _ is 1 / 0.
test(zero_modulus, error(evaluation_error(zero_divisor))) :-
    _ is 1 mod 0.
test(float_zero_divisor, error(evaluation_error(zero_divisor))) :-
    _ is 1 / 0.0.
test(integer_expected, error(type_error(integer, 1.5))) :-
    _ is 1.5 // 2.
test(root_of_a_negative, error(evaluation_error(undefined))) :-
    _ is sqrt(-1).
test(logarithm_of_0, error(evaluation_error(float_overflow))) :-
    _ is log(0.0).
test(float_overflow, error(evaluation_error(float_overflow))) :-
    _ is 1.0e308 * 10.
test(rounding_infinity_is_no_error, X == 1.0Inf) :-
    X is integer(inf).

:- end_tests(evaluation_errors).

:- begin_tests(integers).

test(between_enumerates, all(X == [1, 2, 3])) :-
    between(1, 3, X).
test(between_tests) :-
    between(1, inf, 100).
test(between_is_empty, fail) :-
    between(2, 1, _).
test(between_past_64_bits, all(X == [9223372036854775807, 9223372036854775808])) :-
    between(9223372036854775807, 9223372036854775808, X).
test(between_needs_integers, error(type_error(integer, a))) :-
    between(1, a, _).
test(succ_both_ways, [X, Y] == [4, 2]) :-
    succ(3, X), succ(Y, 3).
test(nothing_precedes_0, fail) :-
    succ(_, 0).
test(succ_of_a_negative, error(domain_error(not_less_than_zero, -1))) :-
    succ(-1, _).
test(succ_needs_a_value, error(instantiation_error)) :-
    succ(_, _).
test(plus_three_ways, [X, Y, Z] == [3, 4, 7]) :-
    plus(1, 2, X), plus(1, Y, 5), plus(Z, 2, 9).
test(divmod_floors, [X, Y] == [-4, 1]) :-
    divmod(-7, 2, X, Y).
test(integer_root, [X, Y] == [5, 2]) :-
    nth_integer_root_and_remainder(2, 27, X, Y).

:- end_tests(integers).
