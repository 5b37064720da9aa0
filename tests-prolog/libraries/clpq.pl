:- use_module(library(plunit)).
:- use_module(library(clpq)).

mortgage(Principal, Months, Rate, Balance, Payment) :-
    (   { Months = 0, Balance = Principal }
    ;   { Months >= 1, Next = Principal * (1 + Rate) - Payment, Left = Months - 1 },
        mortgage(Next, Left, Rate, Balance, Payment)
    ).

% A random constraint is c(Coefficients, Relation, Constant). The numbers are small, so that
% parallel and touching constraints are common.
random_system(Width, System) :-
    random_between(1, 7, Count),
    length(System, Count),
    maplist(random_constraint(Width), System).

random_constraint(Width, c(Coefficients, Relation, Constant)) :-
    length(Coefficients, Width),
    maplist(random_member_of([-2, -1, -1, 0, 0, 0, 1, 1, 2]), Coefficients),
    random_member(Relation, [=<, =<, =<, =<, =<, =<, <, <, =:=, =\=]),
    random_between(-1, 2, Constant).

random_member_of(List, Item) :- random_member(Item, List).

dot(Coefficients, Variables, Sum) :-
    foldl([C, X, Sum0, Sum0 + C * X]>>true, Coefficients, Variables, 0, Sum).

goal(Variables, c(Coefficients, Relation, Constant), Goal) :-
    dot(Coefficients, Variables, Sum),
    Goal =.. [Relation, Sum, Constant].

post_all(System, Variables) :-
    maplist(goal(Variables), System, Goals),
    maplist({}, Goals).

% The oracle splits each disequation in two, and eliminates the variables one by one.
satisfiable(System) :-
    foldl(inequalities, System, Rows, []),
    eliminated(Rows),
    !.

inequalities(c(Cs, =<, K)) --> [c(Cs, =<, K)].
inequalities(c(Cs, <, K)) --> [c(Cs, <, K)].
inequalities(c(Cs, =:=, K)) --> [c(Cs, =<, K)], reversed(Cs, =<, K).
inequalities(c(Cs, =\=, K)) --> [c(Cs, <, K)] ; reversed(Cs, <, K).

reversed(Cs, Relation, K) -->
    { maplist([X, Y]>>(Y is -X), [K|Cs], [L|Ds]) },
    [c(Ds, Relation, L)].

eliminated(Rows) :-
    (   Rows = [c([_|_], _, _)|_]
    ->  findall(Row, without_first(Rows, Row), Next),
        sort(Next, Distinct),
        eliminated(Distinct)
    ;   forall(member(c([], Relation, K), Rows), call(Relation, 0, K))
    ).

without_first(Rows, c(Cs, Relation, K)) :-
    member(c([0|Cs], Relation, K), Rows).
without_first(Rows, c(Cs, Relation, K)) :-
    member(c([A|As], R, KA), Rows), A > 0,
    member(c([B|Bs], S, KB), Rows), B < 0,
    maplist(combined(A, B), [KA|As], [KB|Bs], [K|Cs]),
    ( R == (=<), S == (=<) -> Relation = (=<) ; Relation = (<) ).

combined(A, B, X, Y, Z) :- Z is X rdiv A - Y rdiv B.

for_systems(Seed, Count, Check) :-
    set_random(seed(Seed)),
    forall(( between(1, Count, _), random_system(3, System) ),
           (   call(Check, System) -> true ; throw(disagrees(System)) )).

agrees_on_solutions(System) :-
    Variables = [_, _, _],
    (   post_all(System, Variables)
    ->  satisfiable(System),
        maplist(is_bound_if_fixed(System), [[1, 0, 0], [0, 1, 0], [0, 0, 1]], Variables)
    ;   \+ satisfiable(System)
    ).

is_bound_if_fixed(System, Axis, Variable) :-
    (   nonvar(Variable)
    ->  \+ satisfiable([c(Axis, =\=, Variable)|System])
    ;   inf(Variable, Least)
    ->  satisfiable([c(Axis, =\=, Least)|System])
    ;   true
    ).

agrees_on_infimum(System) :-
    Variables = [_, _, _],
    random_constraint(3, c(Objective, _, _)),
    dot(Objective, Variables, Sum),
    (   \+ post_all(System, Variables)
    ->  true
    ;   post_all(System, Variables), inf(Sum, Least)
    ->  Above is Least + 1r1000,
        \+ satisfiable([c(Objective, <, Least)|System]),
        satisfiable([c(Objective, <, Above)|System])
    ;   satisfiable([c(Objective, <, -1000)|System])
    ).

agrees_on_projection(System) :-
    (   post_all(System, [X, Y, _]), var(X), var(Y)
    ->  dump([X, Y], [U, V], Projected),
        forall(( member(A, [-1, 0, 1r2, 1]), member(B, [-1, 0, 1]) ),
               (   satisfiable([c([1, 0, 0], =:=, A), c([0, 1, 0], =:=, B)|System])
               ->  maplist({}, Projected), U-V = A-B, X-Y = A-B
               ;   \+ ( U-V = A-B, maplist({}, Projected) ), X-Y \= A-B
               )),
        exclude(subsumes_term(_ =\= _), Projected, Convex),
        \+ ( select(One, Convex, Others), maplist({}, Others), entailed(One) )
    ;   true
    ).

agrees_on_integers(System) :-
    Variables = [_, _, _],
    random_constraint(3, c(Objective, _, _)),
    dot(Objective, Variables, Sum),
    maplist(goal(Variables), System, Goals),
    (   aggregate_all(min(Sum), ( maplist(between(-2, 2), Variables), maplist(call, Goals) ), Least)
    ->  boxed(Variables, Goals),
        bb_inf(Variables, Sum, Found, Vertex),
        Variables = Vertex,
        Found =:= Least,
        Sum =:= Least
    ;   \+ ( boxed(Variables, Goals), bb_inf(Variables, Sum, _) )
    ).

boxed(Variables, Goals) :-
    maplist([X]>>{X >= -2, X =< 2}, Variables),
    maplist({}, Goals).

:- begin_tests(clpq).

test(equations_are_solved, X-Y == 7r5-1r5) :-
    { 2 * X + Y = 3, X - 2 * Y = 1 }.
test(a_float_stands_for_a_simple_rational, X == 3r10) :-
    { X = 0.1 + 0.2 }.
test(inequalities_can_fix_a_value, X-Y == 0-0) :-
    { X >= 0, Y >= 0, X + Y =< 0 }.
test(a_strict_cycle_fails, fail) :-
    { X < Y, Y =< Z, Z =< X }.
test(an_implied_equation_breaks_a_disequation, fail) :-
    { X =\= Z, X =< Y, Y =< Z, Z =< X }.
test(a_disjunction_gives_each_way, all(X == [1, 2])) :-
    { X = 1 ; X = 2 }.
test(binding_many_variables_at_once, Z == 3) :-
    { X + Y = Z, X < Y },
    f(X, Y) \= f(2, 1),
    f(X, Y) = f(1, 2).
test(unifying_two_variables_is_an_equation, X == 5) :-
    { X + Y = 10 },
    X = Y.
test(a_copy_is_independent, Y-B == 3-7) :-
    { Y = 2 * X + 1 },
    copy_term(X-Y, A-B),
    { A = X + 2, X = 1 }.
test(other_constraints_see_a_binding, fail) :-
    dif(X, 2),
    { X >= 2, X =< 2 }.
test(a_loan_runs_backwards, Payment == 1210r21) :-
    once(mortgage(100, 2, 1r10, 0, Payment)).
test(a_long_sum_needs_no_stack, X == 1r5000) :-
    numlist(1, 5000, Steps),
    foldl(add_variable(X), Steps, 0, Sum),
    { Sum = 1 }.
test(a_product_waits, Y == 3) :-
    { X * Y = 6 },
    X = 2.
test(a_quotient_is_inverted, X == 3) :-
    { 2 = 6 / X }.
test(an_exponent_is_found, X == 3) :-
    { 2 ^ X = 8 }.
test(functions_of_known_values, X == 17r8) :-
    { X = max(A, 1) + abs(-1) * pow(A, -3), A = 2 }.
test(division_by_zero_fails, fail) :-
    { _ = 1 / 0 }.
test(entailment_adds_nothing) :-
    { X > 1 },
    entailed(X > 0),
    \+ entailed(X > 2),
    X = 3r2.
test(maximize_binds_the_optimum, X-Y == 25-2) :-
    { X >= 2, Y =< 2, X =< Y + 23 },
    maximize(X).
test(a_strict_bound_is_an_infimum_but_no_minimum, Least == 1) :-
    { X > 1 },
    \+ minimize(X),
    inf(X, Least).
test(no_supremum_without_a_bound, fail) :-
    { X > 1 },
    sup(X, _).
test(the_vertex_of_an_optimum, Most-Vertex == 310-[7, 2]) :-
    { 2 * X + Y =< 16, X + 2 * Y =< 11, X + 3 * Y =< 15 },
    sup(30 * X + 50 * Y, Most, [X, Y], Vertex).
test(an_optimum_waits_until_it_is_linear, Least == 6) :-
    { Y >= 2 },
    inf(X * Y, Least),
    X = 3.
test(a_mixed_integer_optimum, Least-Vertex == 21r5-[2]) :-
    { X >= 1.5, Y >= 2.2 },
    bb_inf([X], X + Y, Least, Vertex).
test(projection_removes_the_other_variables, Constraints == [y >= 1, y < 7]) :-
    { X >= 1, X =< 5, Y = X + Z, Z >= 0, Z < 2 },
    dump([Y], [y], Constraints).
test(projection_keeps_what_is_not_linear, Constraints == [x > 0, x * y = 6]) :-
    { X * Y = 6, X > 0 },
    dump([X, Y], [x, y], Constraints).
test(ordering_chooses_the_subject, Constraints == [x = 10 - y]) :-
    { X + Y = 10 },
    ordering(X < Y),
    dump([X, Y], [x, y], Constraints).
test(residual_goals_are_grouped, Goals == [{A - B > 0}, {C >= 1}]) :-
    { X > Y, Z >= 1 },
    copy_term([X, Y, Z], [A, B, C], Goals).
test(deleting_attributes_one_by_one_raises_no_error, Last == []) :-
    { X > Y, Y > _ },
    term_attvars(X, Variables),
    maplist(dumped_and_freed, Variables, Dumps),
    last(Dumps, Last).
test(the_type_of_a_variable, Type == clpq) :-
    { X > 1 },
    clp_type(X, Type).
test(an_unknown_function, error(type_error(clpq_expression, sqrt(4)))) :-
    { _ = sqrt(4) }.
test(an_unknown_relation, error(type_error(clpq_constraint, foo))) :-
    { foo }.
test(a_cyclic_expression, error(type_error(expression, _))) :-
    X = X + 1,
    { _ = X }.
test(a_variable_takes_no_float, error(type_error(rational, 2.5))) :-
    { X > 1 },
    X = 2.5.
test(solutions_agree_with_elimination) :-
    for_systems(1, 300, agrees_on_solutions).
test(infima_agree_with_elimination) :-
    for_systems(2, 150, agrees_on_infimum).
test(projections_agree_with_elimination_and_are_irredundant) :-
    for_systems(3, 60, agrees_on_projection).
test(integer_optima_agree_with_enumeration) :-
    for_systems(4, 60, agrees_on_integers).

dumped_and_freed(Variable, Constraints) :-
    ( clp_type(Variable, _) -> dump([Variable], [x], Constraints) ; Constraints = [] ),
    del_attrs(Variable).

add_variable(X, _, Sum, Sum + X).
test(the_vertex_at_an_infimum, [X, Y] == [3, [1, 2]]) :-
    {A >= 1, B >= 2 * A},
    inf(A + B, X, [A, B], Y).
test(an_unbound_constraint, error(instantiation_error)) :-
    {_}.
test(ordered_variables_can_be_unified, X == [b>=0, b-a =< -1]) :-
    {A >= B + 1, C >= 0},
    ordering([B, A]),
    ordering([C, A]),
    B = C,
    dump([A, B], [a, b], X).
test(the_other_spelling_of_at_most, X == 2) :-
    {'<='(A, 2)},
    sup(A, X).

:- end_tests(clpq).
