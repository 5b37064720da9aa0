:- use_module(library(plunit)).
:- use_module(library(clpb)).

random_formula(0, Variables, Leaf) :-
    !,
    random_member(Leaf, Variables).
random_formula(Depth, Variables, Formula) :-
    Less is Depth - 1,
    length(Parts, 3),
    maplist(random_formula(Less, Variables), Parts),
    Parts = [A, B, _],
    random_member(Formula,
                  [ A, ~A, A + B, A * B, A # B, A =:= B, A =\= B, A =< B, A >= B, A < B, A > B,
                    +(Parts), *(Parts), card([0, 2-3], Parts), card([1], Parts)
                  ]).

value(X, X) :- integer(X), !.
value(~A, V) :- !, value(A # 1, V).
value(+(List), V) :- !, value(card([1-9], List), V).
value(*(List), V) :- !, length(List, N), value(card([N], List), V).
value(card(Counts, List), V) :-
    !,
    maplist(value, List, Values),
    sum_list(Values, N),
    ( ( memberchk(N, Counts) ; member(L-H, Counts), between(L, H, N) ) -> V = 1 ; V = 0 ).
value(Formula, V) :-
    Formula =.. [Name, A, B],
    value(A, X),
    value(B, Y),
    (   Name == (+) -> V is X \/ Y
    ;   Name == (*) -> V is X /\ Y
    ;   Name == (#) -> V is X xor Y
    ;   call(Name, X, Y) -> V = 1
    ;   V = 0
    ).

% Check gets a formula, its variables, and their solutions by the truth table.
for_formulas(Seed, Count, Check) :-
    set_random(seed(Seed)),
    forall(between(1, Count, _),
           ( length(Variables, 5),
             random_formula(2, Variables, A),
             random_formula(2, Variables, B),
             findall(Variables, ( maplist(between(0, 1), Variables), value(A * B, 1) ), Table),
             ( \+ \+ call(Check, A * B, Variables, Table) -> true ; throw(disagrees(A * B)) )
           )).

solutions(Goal, Variables, Sorted) :-
    findall(Variables, ( Goal, labeling(Variables) ), Solutions),
    msort(Solutions, Sorted).

labels_and_counts(Formula, Variables, Table) :-
    solutions(sat(Formula), Variables, Table),
    findall(Variables, ( sat(Formula), member(Variables, Table) ), Table),
    length(Table, Count),
    sat_count(Formula * +[1|Variables], Count).

% What propagation leaves is the most specific term that covers all the solutions.
binds_all_that_it_can(Formula, Variables, Table) :-
    (   sat(Formula)
    ->  Table = [First|Rest],
        foldl([Row, General0, General]>>term_subsumer(General0, Row, General), Rest, First,
              Expected),
        copy_term_nat(Variables, Plain),
        Plain =@= Expected
    ;   Table == []
    ).

residuals_say_the_same(Formula, Variables, Table) :-
    solutions(( sat(Formula), copy_term(Variables, Copies, Goals), maplist(call, Goals) ),
              Copies, Table).

maximum_is_greatest(Formula, Variables, Table) :-
    Weights = [3, -2, 0, 1, 2],
    map_list_to_pairs(weight(Weights), Table, Weighted),
    findall(Most-Row, ( max_member(Most-_, Weighted), member(Most-Row, Weighted) ), Expected),
    findall(Most-Variables, ( sat(Formula), weighted_maximum(Weights, Variables, Most) ), Found),
    msort(Found, Expected).

weight(Weights, Row, Total) :-
    foldl([W, X, Sum0, Sum]>>(Sum is Sum0 + W * X), Weights, Row, 0, Total).

with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Old)).

:- begin_tests(clpb).

test(a_forced_variable_is_bound, X == 1) :-
    sat(X * _Y + X * _Z).
test(equal_variables_are_unified) :-
    sat(X =< Y),
    sat(Y =< X),
    X == Y.
test(a_tautology_under_constraints, Truth == 1) :-
    sat(X =< Y),
    sat(Y =< Z),
    taut(X =< Z, Truth).
test(a_contradiction, Truth == 0) :-
    taut(X * ~X, Truth).
test(a_contingent_formula_is_neither, fail) :-
    taut(_ + _, _).
test(an_existential_variable_stays_free, Y == 1) :-
    sat(X ^ (X * Y)),
    var(X).
test(an_atom_takes_both_values, fail) :-
    sat(a).
test(a_variable_may_depend_on_an_atom, X == a) :-
    sat(X =:= a).
test(a_count_must_suit_both_values_of_an_atom, Count == 1) :-
    sat_count(a + _, Count).
test(a_count_leaves_out_other_variables, Count == 2) :-
    sat(A =< _),
    sat_count(A + ~A, Count).
test(unifying_two_variables, X == 1) :-
    sat(X + Y),
    X = Y.
test(a_copy_is_independent, [Y, A, B] == [1, 1, 0]) :-
    sat(X # Y),
    copy_term(X-Y, A-B),
    sat(X # A),
    X = 0.
test(labeling_follows_the_order_of_the_constraints, all(A-B == [1-0, 0-1, 1-1])) :-
    sat(B + A),
    labeling([A, B]).
test(thousands_of_variables, Count == 1999000) :-
    length(Variables, 2000),
    sat_count(card([2], Variables), Count).
test(random_labeling_reaches_each_solution, set(X-Y == [0-1, 1-0, 1-1])) :-
    between(1, 30, Seed),
    sat(X + Y),
    random_labeling(Seed, [X, Y]).
test(residual_goals_are_algebraic, Goals == [clpb:sat(A =:= A * B), clpb:sat(B =:= B * C)]) :-
    sat((X =< Y) * (Y =< Z)),
    copy_term([X, Y, Z], [A, B, C], Goals).
test(a_long_residual_goal_is_a_diagram, Count =:= 2 ** 40 - 1) :-
    length(Variables, 40),
    sat(+(Variables)),
    copy_term(Variables, Copies, [clpb:'$clpb_bdd'(Nodes)]),
    clpb:'$clpb_bdd'(Nodes),
    sat_count(+[1|Copies], Count).
test(monotonic_mode_needs_wrapped_variables, error(instantiation_error)) :-
    with_flag(clpb_monotonic, true, ( sat(v(X) + v(Y)), sat(X + Y) )).
test(a_malformed_expression, error(domain_error(clpb_expr, f(a)))) :-
    sat(_ + f(a)).
test(a_variable_takes_no_other_number, error(domain_error(clpb_expr, 2))) :-
    sat(X + _),
    X = 2.
test(labeling_takes_no_atom, error(domain_error(clpb_variable, a))) :-
    labeling([a]).
test(solutions_agree_with_truth_tables) :-
    for_formulas(1, 120, labels_and_counts).
test(propagation_is_complete) :-
    for_formulas(2, 120, binds_all_that_it_can).
test(residual_goals_agree_with_truth_tables) :-
    for_formulas(3, 80, residuals_say_the_same).
test(maxima_agree_with_truth_tables) :-
    for_formulas(4, 80, maximum_is_greatest).
test(monotonic_residuals_are_wrapped, X == [clpb:sat(v(a)=:=v(a)*v(b))]) :-
    setup_call_cleanup(set_prolog_flag(clpb_monotonic, true),
                       (sat(v(A) =< v(B)), copy_term([A, B], [a, b], X)),
                       set_prolog_flag(clpb_monotonic, false)).

:- end_tests(clpb).
