:- use_module(library(plunit)).
:- use_module(library(clpr)).
:- use_module(library(clpq), []).

% Each row is Coefficients-Limit, with coefficients in tenths, which no float holds exactly.
random_row(Coefficients-Limit) :-
    length(Coefficients, 5),
    maplist([C]>>( random_between(-9, 9, Tenths), C is Tenths / 10 ), Coefficients),
    random_between(-1, 6, Limit).

weighted(Coefficients, Variables, Sum) :-
    foldl([C, X, Sum0, Sum0 + C * X]>>true, Coefficients, Variables, 0, Sum).

limited(Library, Variables, Coefficients-Limit) :-
    weighted(Coefficients, Variables, Sum),
    Library:{Sum =< Limit}.

not_negative(Library, X) :- Library:{X >= 0}.

optimum(Library, [Objective-_|Rows], Optimum) :-
    length(Variables, 5),
    weighted(Objective, Variables, Sum),
    (   maplist(not_negative(Library), Variables),
        maplist(limited(Library, Variables), Rows)
    ->  ( Library:sup(Sum, Most) -> Optimum = Most ; Optimum = unbounded )
    ;   Optimum = infeasible
    ).

:- begin_tests(clpr).

test(values_are_floats, X-Y == 6.0-4.0) :-
    { X + Y = 10, X - Y = 2 }.
test(rounding_errors_are_forgiven) :-
    { X = 0.1 + 0.2 },
    { X = 0.3 }.
test(small_coefficients_count, X == 2.0) :-
    { 1.0e-15 * X = 2.0e-15 }.
test(zero_has_no_sign, X == 0.0) :-
    { -X >= 0, X >= 0 }.
test(a_variable_takes_an_integer, Y == 3.0) :-
    { Y = X + 1 },
    X = 2.
test(a_square_has_two_roots, all(X == [2.0, -2.0])) :-
    { X * X = 4 }.
test(an_odd_root_keeps_its_sign, X == -2.0) :-
    { X ^ 3 = -8 }.
test(a_sine_is_inverted, X == 1.5707963267948966) :-
    { sin(X) = 1 }.
test(a_named_constant, X == 3.141592653589793) :-
    { X = #(pi) }.
test(an_integer_optimum, Least-Vertex == 4.2-[2]) :-
    { X >= 1.5, Y >= 2.2 },
    bb_inf([X], X + Y, Least, Vertex, 0.001).
test(projection, Constraints == [x = 1.0 + 2.0 * y]) :-
    { X = 2 * Y + 1 },
    dump([X, Y], [x, y], Constraints).
test(the_libraries_do_not_mix, error(permission_error(mix, clpq_and_clpr, _))) :-
    { X > 0 },
    clpq:{X < 1}.
test(optima_agree_with_exact_ones, setup(set_random(seed(1)))) :-
    forall(( between(1, 100, _), length(Rows, 9), maplist(random_row, Rows) ),
           ( optimum(clpq, Rows, Exact),
             optimum(clpr, Rows, Near),
             ( number(Exact) -> abs(Exact - Near) < 1.0e-6 ; Near == Exact )
           )).
test(a_weaker_bound_is_entailed) :-
    {A >= 2},
    entailed(A > 1),
    \+ entailed(A > 3),
    \+ entailed(A =\= 3).
test(an_infimum_and_its_vertex, [X, Y, Z] == [3.0, 2.0, [1.0, 2.0]]) :-
    {A >= 1, B >= 2 * A},
    inf(A + B, X),
    inf(B, Y, [A, B], Z).
test(a_supremum_and_its_vertex, [X, Y] == [9.0, [3.0, 6.0]]) :-
    {A =< 3, B =< 2 * A},
    sup(A + B, X, [A, B], Y).
test(optimising_binds, [X, Y] == [1.0, 4.0]) :-
    {X >= 1, Y =< 4},
    minimize(X),
    maximize(Y).
test(the_least_integer, X == 2.0) :-
    {A >= 1.5},
    bb_inf([A], A, X).
test(inverse_cosine_and_tangent, [X, Y] == [0.0, 0.0]) :-
    {1 = cos(X), 0 = tan(Y)}.
test(the_other_names_of_powers, [X, Y] == [3.0, 0.0]) :-
    {8 = pow(2, X), 1 = exp(3, Y)}.

:- end_tests(clpr).
