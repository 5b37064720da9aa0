:- use_module(library(plunit)).

values_with(Flag, Value, Expressions, Values) :-
    while_flag(Flag, Value, maplist([Expression, X]>>(X is Expression), Expressions, Values)).

while_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Old)).

third(X, Y) :- Y is X / 3.0.
third_exceeds(X, Y) :- X / 3.0 > Y.

random_float_of_any_size(X) :-
    random_member(Scale, [1.0e-160, 1.0e-10, 1.0, 1.0e100]),
    X is (random_float - 0.5) * Scale.

:- begin_tests(float_flags).

test(overflow_may_be_infinity, X == [1.0Inf, 1.0Inf, -1.0Inf, 1.0Inf]) :-
    values_with(float_overflow, infinity, [1.0e308 * 10, inf + 1, log(0), float(10 ** 400)], X).
test(overflow_does_not_cover_division, error(evaluation_error(zero_divisor))) :-
    values_with(float_overflow, infinity, [1 / 0.0], _).
test(division_by_zero_may_be_infinity, X == [1.0Inf, -1.0Inf, 1.0Inf, -1.0Inf]) :-
    values_with(float_zero_div, infinity, [1 / 0, -3.0 / 0.0, 1r2 / 0, -0.0 ** -1], X).
test(integer_division_by_zero_stays_an_error, error(evaluation_error(zero_divisor))) :-
    values_with(float_zero_div, infinity, [1 mod 0], _).
test(undefined_may_be_nan, X == [1.5NaN, 1.5NaN, 1.5NaN, 1.5NaN]) :-
    values_with(float_undefined, nan, [0 / 0, 0.0 / 0, sqrt(-1), inf - inf], X).
test(underflow_may_be_an_error, error(evaluation_error(float_underflow))) :-
    while_flag(float_underflow, error, third(3.0e-308, _)).
test(rounding_reaches_code_that_has_run, X-Y == 0.3333333333333333-0.33333333333333337) :-
    third(1.0, X),
    while_flag(float_rounding, to_positive, third(1.0, Y)).
test(rounding_reaches_comparisons) :-
    \+ third_exceeds(1.0, 0.3333333333333333),
    while_flag(float_rounding, to_positive, third_exceeds(1.0, 0.3333333333333333)).
test(a_flag_takes_only_its_values, error(domain_error(flag_value, up))) :-
    set_prolog_flag(float_rounding, up).
test(roundtoward_bounds_pi, X-Y == 3.141592653589793-3.1415926535897936) :-
    X is roundtoward(pi, to_negative),
    Y is roundtoward(pi, to_positive).
test(roundtoward_zero_does_not_overflow, X == 1.7976931348623157e308) :-
    X is roundtoward(1.0e308 * 10, to_zero).
test(roundtoward_needs_a_direction, error(domain_error(round, up))) :-
    _ is roundtoward(1, up).
test(the_innermost_direction_counts_at_any_depth, X == 0.33333333333333337) :-
    numlist(1, 10000, Levels),
    foldl([_, E, roundtoward(E, to_zero)]>>true, Levels, roundtoward(1 / 3.0, to_positive), Deep),
    X is Deep.
test(directed_results_are_the_neighbours_of_the_exact_one, setup(set_random(seed(1)))) :-
    forall(( between(1, 150, _),
             random_float_of_any_size(X),
             random_float_of_any_size(Y),
             member(Name-ExactName, [(+)-(+), (-)-(-), (*)-(*), (/)-(rdiv)])
           ),
           ( Rounded =.. [Name, X, Y],
             Exact =.. [ExactName, rational(X), rational(Y)],
             Low is roundtoward(Rounded, to_negative),
             High is roundtoward(Rounded, to_positive),
             (   Low =:= High
             ->  rational(Low) =:= Exact
             ;   rational(Low) < Exact, Exact < rational(High), nexttoward(Low, inf) =:= High
             )
           )).

test(an_odd_root_of_a_negative_number_lies_between_its_bounds, true(Low < High)) :-
    Low is roundtoward(-0.7 ** 1r17, to_negative),
    High is roundtoward(-0.7 ** 1r17, to_positive).
test(an_overflow_that_is_rounded_inwards_is_finite, X == [Greatest, Least, 1.0Inf, Greatest]) :-
    current_prolog_flag(float_max, Greatest),
    Least is -Greatest,
    values_with(float_overflow, infinity,
                [ roundtoward(1.0e16 ** 256, to_negative), roundtoward(-1.0e16 ** 255, to_positive),
                  roundtoward(1.0e16 ** 256, to_positive), roundtoward(exp(1000), to_zero)
                ],
                X).
test(a_pole_is_infinite_in_every_direction, X == [-1.0Inf, -1.0Inf, 1.0Inf]) :-
    values_with(float_overflow, infinity,
                [ roundtoward(atanh(-1), to_positive), roundtoward(acoth(-1), to_zero),
                  roundtoward(lgamma(-1), to_negative)
                ],
                X).

test(the_least_normal_float, X == 2.2250738585072014e-308) :- current_prolog_flag(float_min, X).
test(one_bound_may_be_given, Low == 1) :- bounded_number(Low, 5, 2).
test(a_given_bound_must_hold, fail) :- bounded_number(_, 1, 2).
test(parts_have_no_other_base, fail) :- float_parts(0.1, _, 10, _).
test(log_gamma_has_no_bound, X == [0.0, 1.0Inf]) :-
    values_with(float_overflow, infinity, [lgamma(2), lgamma(inf)], X).

:- end_tests(float_flags).
