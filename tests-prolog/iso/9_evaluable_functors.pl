% Section 9: evaluable functors.
:- include(strict).

% The values of a list of expressions. They are built at run time, so no compiler folds them.
values(Expressions, Values) :- maplist(is, Values, Expressions).

near(Values, Expected) :- maplist(close_to, Values, Expected).
close_to(X, Y) :- float(X), abs(X - Y) < 1.0e-6.

unary(Name) :-
    member(Name, [ -, +, abs, sign, float, floor, ceiling, round, truncate, float_integer_part,
                   float_fractional_part, sqrt, exp, log, sin, cos, tan, asin, acos, atan, \
                 ]).

binary(Name) :- member(Name, [+, -, *, /, **, ^, min, max, atan2]) ; on_integers(Name).

on_integers(Name) :- member(Name, [//, rem, mod, div, <<, >>, /\, \/, xor]).

:- begin_tests(simple_arithmetic).

test(integers_stay_integers, V == [19, 7, 78, -13, 13]) :-
    values([13 + 6, 13 - 6, 13 * 6, -(13), +(13)], V).
test(one_float_makes_a_float, V == [19.0, 7.0, 6.5]) :- values([13.0 + 6, 13 - 6.0, 13 * 0.5], V).
test(integers_do_not_overflow, V == [9223372036854775808, 18446744073709551616]) :-
    values([9223372036854775807 + 1, 4294967296 * 4294967296], V).
test(slash_always_gives_a_float, V == [3.25, 3.0]) :- values([13 / 4, 12 / 4], V).
test(integer_division_rounds_toward_zero, V == [3, -3, -3, 3]) :-
    values([13 // 4, -13 // 4, 13 // -4, -13 // -4], V).
test(div_rounds_down, V == [3, -4, -4, 3]) :-
    values([13 div 4, -13 div 4, 13 div -4, -13 div -4], V).
test(rem_has_the_sign_of_the_dividend, V == [1, -1, 1]) :-
    values([13 rem 4, -13 rem 4, 13 rem -4], V).
test(mod_has_the_sign_of_the_divisor, V == [1, 3, -3]) :-
    values([13 mod 4, -13 mod 4, 13 mod -4], V).
test(abs_keeps_the_type, V == [13, 2.5]) :- values([abs(-13), abs(-2.5)], V).
test(sign_keeps_the_type, V == [-1, 0, 1.0]) :- values([sign(-13), sign(0), sign(2.5)], V).
test(min_and_max_keep_the_type, V == [2.5, 13]) :- values([min(13, 2.5), max(13, 2.5)], V).
test(division_by_zero,
     [forall(member(F, [/, //, rem, mod, div])), error(evaluation_error(zero_divisor))]) :-
    E =.. [F, 13, 0], _ is E.
test(float_division_by_zero, error(evaluation_error(zero_divisor))) :- values([2.5 / 0.0], _).
test(float_overflow,
     [ forall(member(E, [1.0e300 * 1.0e300, 1.0e308 + 1.0e308, 1.0e300 / 1.0e-300, exp(800),
                         float(10 ^ 400)])),
       error(evaluation_error(float_overflow))
     ]) :-
    _ is E.

:- end_tests(simple_arithmetic).

:- begin_tests(rounding).

test(floor_rounds_down, V == [2, -3]) :- values([floor(2.75), floor(-2.25)], V).
test(ceiling_rounds_up, V == [3, -2]) :- values([ceiling(2.25), ceiling(-2.75)], V).
test(truncate_rounds_toward_zero, V == [2, -2]) :- values([truncate(2.75), truncate(-2.75)], V).
test(round_takes_the_nearest, V == [2, 3, -3]) :-
    values([round(2.25), round(2.5), round(-2.75)], V).
test(round_takes_a_negative_half_upward, V == [-2]) :- values([round(-2.5)], V).
test(large_float_rounds_exactly, V == [100000000000000000000]) :- values([floor(1.0e20)], V).
test(parts_of_a_float_keep_its_sign, V == [-2.0, -0.75]) :-
    values([float_integer_part(-2.75), float_fractional_part(-2.75)], V).
test(float_converts_an_integer, V == [13.0, 2.5]) :- values([float(13), float(2.5)], V).
test(integer_where_a_float_is_needed,
     [ forall(member(F,
                     [floor, ceiling, round, truncate, float_integer_part, float_fractional_part])),
       error(type_error(float, 13))
     ]) :-
    E =.. [F, 13], _ is E.

:- end_tests(rounding).

:- begin_tests(powers).

test(double_star_gives_a_float, V == [81.0, 0.25, 3.0, 1.0]) :-
    values([3 ** 4, 2 ** -2, 9 ** 0.5, 0 ** 0], V).
test(caret_keeps_integers, V == [81, -27, 1, 6.25]) :- values([3 ^ 4, (-3) ^ 3, 0 ^ 0, 2.5 ^ 2], V).
test(units_take_negative_powers, V == [1, -1]) :- values([1 ^ (-5), (-1) ^ (-5)], V).
test(other_integers_do_not, error(type_error(float, 3))) :- values([3 ^ (-2)], _).
test(roots_and_logarithms, true(near(V, [2.5, 7.389056, 2.302585]))) :-
    values([sqrt(6.25), exp(2), log(10)], V).
test(outside_the_domain,
     [ forall(member(E, [sqrt(-4), log(0), log(-2.5), (-8.0) ** 0.5, asin(1.5), acos(-2),
                         atan2(0, 0)])),
       error(evaluation_error(undefined))
     ]) :-
    _ is E.

:- end_tests(powers).

:- begin_tests(trigonometry).

test(functions_take_radians, true(near(V, [3.141593, 0.5, 0.5, 1]))) :-
    values([pi, sin(pi / 6), cos(pi / 3), tan(pi / 4)], V).
test(inverses_give_radians, true(near(V, [0.523599, 1.047198, 1.107149]))) :-
    values([asin(0.5), acos(0.5), atan(2)], V).
test(atan2_knows_the_quadrant, true(near(V, [2.356194, -0.785398]))) :-
    values([atan2(3, -3), atan2(-3, 3)], V).

:- end_tests(trigonometry).

:- begin_tests(bitwise).

test(and_or_and_xor, V == [4, 15, 11]) :- values([13 /\ 6, 13 \/ 6, xor(13, 6)], V).
test(complement, V == [-14, 13]) :- values([\ 13, \ \ 13], V).
test(shifts, V == [104, 3, 1180591620717411303424]) :- values([13 << 3, 13 >> 2, 1 << 70], V).
test(complement_of_a_float, error(type_error(integer, 2.5))) :- values([\ 2.5], _).

:- end_tests(bitwise).

:- begin_tests(operands).

test(unbound_operand, [forall(unary(F)), error(instantiation_error)]) :- E =.. [F, _], _ is E.
test(unbound_second_operand, [forall(binary(F)), error(instantiation_error)]) :-
    E =.. [F, 13, _], _ is E.
test(operand_that_is_not_evaluable, [forall(unary(F)), error(type_error(evaluable, oak/0))]) :-
    E =.. [F, oak], _ is E.
test(float_on_the_left, [forall(on_integers(F)), error(type_error(integer, 2.5))]) :-
    E =.. [F, 2.5, 4], _ is E.
test(float_on_the_right, [forall(on_integers(F)), error(type_error(integer, 2.0))]) :-
    E =.. [F, 13, 2.0], _ is E.

:- end_tests(operands).
