:- begin_tests(answer_modes).

score(a, 2).
score(a, 5).
score(a, 1).
score(a, 3).
score(b, 7).

:- table least(_, min), most(index, max), earliest(+, first), latest(_, last), total(_, sum),
         range(min, _, max), ordered(_, po((<)/2)), all(_, lattice(ord_union/3)).
least(K, V) :- score(K, V).
most(K, V) :- score(K, V).
earliest(K, V) :- score(K, V).
latest(K, V) :- score(K, V).
total(K, V) :- score(K, V).
range(V, K, V) :- score(K, V).
ordered(K, V) :- score(K, V).
all(K, [V]) :- score(K, V).

test(each_mode_keeps_one_answer,
     [ forall(member(P-Wanted, [least-1, most-5, earliest-2, latest-3, total-11, ordered-1,
                                all-[1, 2, 3, 5]])),
       Values == [Wanted]
     ]) :-
    findall(V, call(P, a, V), Values).
test(arguments_are_summed_up_separately, set(R == [a-1-5, b-7-7])) :-
    range(Low, K, High),
    R = K-Low-High.
test(a_bound_moded_argument_is_compared_with_the_result, all(V == [1])) :-
    member(V, [2, 1]),
    least(a, V).

road(a, b, 9).
road(a, c, 1).
road(c, b, 1).
road(b, a, 1).
road(b, d, 1).

:- table distance(_, _, min).
distance(X, Y, D) :- road(X, Y, D).
distance(X, Y, D) :- road(X, Z, A), distance(Z, Y, B), D is A + B.

test(an_improvement_reaches_what_was_derived_from_it, set(Y-D == [a-3, b-2, c-1, d-3])) :-
    distance(a, Y, D).

test(an_unknown_mode, error(domain_error(tabled_mode, median))) :-
    table(m(_, median)).
test(a_lattice_of_the_wrong_arity, error(domain_error(tabled_mode, join/2))) :-
    table(m(_, lattice(join/2))).
test(an_unknown_option, error(domain_error(table_option, quick))) :-
    table(m/1 as quick).

:- end_tests(answer_modes).
