% Section 8.3: type testing.
:- include(strict).

% A sample of each kind of term, in the order in which the tests list them.
sample(variable, _).
sample(atom, oak).
sample(nil, []).
sample(integer, -7).
sample(big, 70000000000000000000000).
sample(float, 7.0).
sample(compound, leaf(7)).
sample(open_list, [oak|_]).

:- begin_tests(type_testing).

test(var_holds_for_variables, all(K == [variable])) :- sample(K, T), var(T).
test(nonvar_fails_for_variables_alone, all(K == [variable])) :- sample(K, T), \+ nonvar(T).
test(atom_includes_the_empty_list, all(K == [atom, nil])) :- sample(K, T), atom(T).
test(integer_has_any_size, all(K == [integer, big])) :- sample(K, T), integer(T).
test(float_includes_whole_values, all(K == [float])) :- sample(K, T), float(T).
test(number_is_integer_or_float, all(K == [integer, big, float])) :- sample(K, T), number(T).
test(atomic_is_atom_or_number, all(K == [atom, nil, integer, big, float])) :-
    sample(K, T), atomic(T).
test(compound_includes_lists, all(K == [compound, open_list])) :- sample(K, T), compound(T).
test(callable_is_atom_or_compound, all(K == [atom, nil, compound, open_list])) :-
    sample(K, T), callable(T).
test(ground_fails_for_any_variable, all(K == [variable, open_list])) :- sample(K, T), \+ ground(T).
test(acyclic_term_holds_for_finite_terms, forall(sample(_, T))) :- acyclic_term(row(T, T)).
test(acyclic_term_fails_for_a_cycle, fail) :- T = leaf(T), acyclic_term(T).
test(expression_is_not_a_number, fail) :- T = 3 + 4, number(T).
test(bound_variable_is_not_a_variable, fail) :- A = B, B = oak, var(A).

:- end_tests(type_testing).
