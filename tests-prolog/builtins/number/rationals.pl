:- use_module(library(plunit)).

values(Expressions, Values) :-
    maplist([Expression, Value]>>(Value is Expression), Expressions, Values).

with_flag(Flag, Value, Goal) :-
    ( current_prolog_flag(Flag, Old) -> true ; Old = infinite ),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Old)).

quotient(X, Y, Z) :- Z is X / Y.
floored_quotient(X, Y, Z) :- Z is floor(X / Y).

% Its parts are of any size from a few bits to well over a word.
random_rational(X) :-
    random_member(Bits, [3, 31, 62, 64, 130]),
    X is (random(2 << Bits) - (1 << Bits)) rdiv (1 + random(1 << Bits)).

:- table halved/2.
halved(X, X).
halved(X, Z) :- halved(X, Y), Y > 1r8, Z is Y / 2.

weight(1r3, third).
weight(2r3, two_thirds).
weight(1, whole).

:- begin_tests(rationals).

test(a_literal_is_in_lowest_terms, N/D == -1/3) :-
    rational(-2r6, N, D).
test(a_whole_literal_is_an_integer, X == 2) :-
    atom_number('4r2', X).
test(digit_groups_are_allowed_in_both_parts, X == 1r3) :-
    term_to_atom(X, '1_000r3_000').
test(a_zero_denominator_is_a_syntax_error, error(syntax_error(illegal_number))) :-
    term_to_atom(_, '1r0').
test(written_text_reads_back, Text == "f(1r2,- 1r2,1- -1r2)") :-
    format(string(Text), "~q", [f(1r2, -(1r2), 1 - -1r2)]).
test(a_ratio_is_a_number_but_no_integer, Types == [number, atomic, rational]) :-
    include([Type]>>call(Type, 1r2), [number, atomic, rational, integer, float, compound], Types).
test(the_four_operations_are_exact, X == [5r6, 1r6, 1r6, 3r2, 1r6, 1]) :-
    values([1r2 + 1r3, 1r2 - 1r3, 1r2 * 1r3, 1r2 / 1r3, 1r2 / 3, 1 rdiv 3 + 2 rdiv 3], X).
test(a_float_makes_the_result_a_float, X == 1.0) :-
    X is 1r2 + 0.5.
test(rdiv_by_zero, error(evaluation_error(zero_divisor))) :-
    _ is 1 rdiv 0.
test(rdiv_takes_no_float, error(type_error(rational, 0.5))) :-
    _ is 0.5 rdiv 2.
test(integer_functions_take_no_ratio,
     [ forall(member(E, [1r2 mod 2, 1r2 // 1, 1r2 >> 1, gcd(1r2, 1), msb(1r2), \ 1r2])),
       error(type_error(integer, 1r2))
     ]) :-
    _ is E.
test(between_takes_no_ratio, error(type_error(integer, 1r2))) :-
    between(1r2, 2, _).
test(roundings, X == [-3, -3, -2, -2, -3, -2, -1r2]) :-
    values([integer(-5r2), round(-5r2), truncate(-5r2), ceiling(-5r2), floor(-5r2),
            float_integer_part(-5r2), float_fractional_part(-5r2)], X).
test(signs, X == [-1, 1r2, -1r2, 1r2]) :-
    values([sign(-1r2), abs(-1r2), copysign(1r2, -1), -(-1r2)], X).
test(whole_powers, X == [1r4, 4, -27r8, 1]) :-
    values([1r2 ** 2, 1r2 ** -2, -2r3 ^ -3, 1r2 ** 0], X).
test(a_root_is_exact_if_it_can_be, X == [2, -2, 27r8, 1.4142135623730951]) :-
    values([8 ** 1r3, -8 ** 1r3, 4r9 ** -3r2, 2 ** 1r2], X).
test(an_even_root_of_a_negative, error(evaluation_error(undefined))) :-
    _ is -1 ** 1r2.
test(rational_is_exact, X == 3602879701896397r36028797018963968) :-
    X is rational(0.1).
test(rationalize_is_simple, X == [1r10, -1r4, 245850922r78256779]) :-
    values([rationalize(0.1), rationalize(-0.25), rationalize(pi)], X).
test(infinity_is_not_rational, error(evaluation_error(rational_overflow))) :-
    _ is rational(inf).
test(exact_comparison, X == [1, 1r3, 1r2]) :-
    values([cmpr(1r3, 1 / 3.0), maxr(1r3, 1 / 3.0), minr(0.5, 1r2)], X).
test(standard_order_is_by_value, X == [0.4, 0.5, 1r2, 1, a]) :-
    msort([1, 1r2, a, 0.5, 0.4], X).
test(format_rounds_the_exact_value, Text == "0.66666666666666666667 3 -6.67e-01 0.333333") :-
    format(string(Text), "~20f ~0f ~2e ~g", [2r3, 5r2, -2r3, 1r3]).
test(format_d_takes_no_ratio, error(format_argument_type(d, 1r2))) :-
    format(string(_), "~d", [1r2]).
test(a_ratio_selects_its_clause, X == two_thirds) :-
    Y is 4 rdiv 6,
    weight(Y, X).
test(tables_hold_ratios, set(X == [1r8, 1r4, 1r2])) :-
    halved(1r2, X).
test(preferred_in_division_and_powers, X == [1r2, 2, 1r8, 0.5]) :-
    with_flag(prefer_rationals, true, values([2 / 4, 4 / 2, 2 ** -3, 2.0 / 4], X)).
test(the_preference_reaches_code_that_has_run, X-Y == 0.5-1r2) :-
    quotient(1, 2, X),
    with_flag(prefer_rationals, true, quotient(1, 2, Y)).
test(the_preference_reaches_inside_a_rounding, X == 333333333333333333) :-
    with_flag(prefer_rationals, true, floored_quotient(1000000000000000000, 3, X)).
test(the_size_flag_has_no_value_without_a_limit, fail) :-
    with_flag(max_rational_size, 16, true),
    current_prolog_flag(max_rational_size, _).
test(too_large_a_ratio_is_an_error, error(resource_error(tripwire(max_rational_size, _)))) :-
    with_flag(max_rational_size, 16, _ is 1r3 ** 70).
test(too_large_a_ratio_may_become_a_float, X == 1.9403252174826328e-48) :-
    with_flag(max_rational_size, 16,
              with_flag(max_rational_size_action, float, X is 1r3 ** 100)).
test(operations_agree_with_their_definitions, setup(set_random(seed(1)))) :-
    forall(( between(1, 300, _), random_rational(X), random_rational(Y) ),
           ( rational(X, A, B),
             rational(Y, C, D),
             Sum is X + Y,
             Product is X * Y,
             format(atom(Text), "~dr~d", [A * D + C * B, B * D]),
             atom_number(Text, Sum),
             numerator(Product) * B * D =:= A * C * denominator(Product),
             gcd(numerator(Product), denominator(Product)) =:= 1,
             cmpr(X, Y) =:= sign(A * D - C * B)
           )).
test(conversion_gives_the_nearest_float, setup(set_random(seed(2)))) :-
    forall(( between(1, 200, _),
             random_rational(Fraction),
             member(Scale, [0, 1021, 1023, 1060]),
             X is Fraction rdiv (1 << Scale),
             Float is float(X),
             member(Side, [inf, -inf])
           ),
           abs(X - rational(Float)) =< abs(X - rational(nexttoward(Float, Side)))).

:- end_tests(rationals).

:- begin_tests(natural_rationals).

:- set_prolog_flag(rational_syntax, natural).
naturals([2/6, -1/3, 4/2, 1 / 3, 1/3/4]).
:- set_prolog_flag(rational_syntax, compatibility).

natural(Goal) :- with_flag(rational_syntax, natural, Goal).

test(a_slash_between_digits_makes_one, X == [1r3, -1r3, 2, /(1, 3), /(1r3, 4)]) :- naturals(X).
test(the_flag_can_be_set_back, true(compound(1/3))) :- true.
test(zero_is_no_denominator, error(syntax_error(_))) :- natural(term_to_atom(_, '1/0')).
test(only_print_and_write_term_use_the_slash, X == "1r3 1r3 1r3 1/3 1/3") :-
    natural(format(string(X), "~w ~q ~k ~p ~W", [1r3, 1r3, 1r3, 1r3, 1r3, []])).
test(there_is_no_other_syntax, error(domain_error(rational_syntax, roman))) :-
    set_prolog_flag(rational_syntax, roman).

:- end_tests(natural_rationals).
