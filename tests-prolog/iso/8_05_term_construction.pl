% Section 8.5: term creation and decomposition.
:- include(strict).

:- begin_tests(functor).

test(takes_a_compound_apart, N/A == row/4) :- functor(row(5, 6, 7, 8), N, A).
test(atomic_term_has_arity_zero, N/A == 2.5/0) :- functor(2.5, N, A).
test(list_cell_is_a_dot, N/A == '.'/2) :- functor([oak], N, A).
test(builds_with_distinct_variables, T =@= row(_, _)) :- functor(T, row, 2).
test(builds_an_atomic_term, T == 7) :- functor(T, 7, 0).
test(wrong_arity_fails, fail) :- functor(leaf(7), leaf, 2).
test(unbound_name, error(instantiation_error)) :- functor(_, _, 1).
test(unbound_arity, error(instantiation_error)) :- functor(_, row, _).
test(compound_name, error(type_error(atomic, leaf(7)))) :- functor(_, leaf(7), 2).
test(number_as_the_name_of_a_compound, error(type_error(atom, 7))) :- functor(_, 7, 2).
test(arity_that_is_no_integer, error(type_error(integer, 2.0))) :- functor(_, row, 2.0).
test(negative_arity, error(domain_error(not_less_than_zero, -4))) :- functor(_, row, -4).
test(arity_above_the_limit, error(representation_error(max_arity))) :-
    current_prolog_flag(max_arity, Limit), N is Limit + 1, functor(_, row, N).

:- end_tests(functor).

:- begin_tests(arg).

test(counts_from_one, A == elm) :- arg(2, row(oak, elm, ash), A).
test(binds_the_argument, T == leaf(7)) :- T = leaf(_), arg(1, T, 7).
test(position_out_of_range_fails, [forall(member(N, [0, 2])), fail]) :- arg(N, leaf(7), _).
test(unbound_position, error(instantiation_error)) :- arg(_, leaf(7), _).
test(unbound_term, error(instantiation_error)) :- arg(2, _, _).
test(position_that_is_no_integer, error(type_error(integer, first))) :- arg(first, leaf(7), _).
test(term_that_is_no_compound, error(type_error(compound, oak))) :- arg(1, oak, _).
test(negative_position, error(domain_error(not_less_than_zero, -2))) :- arg(-2, leaf(7), _).

:- end_tests(arg).

:- begin_tests(univ).

test(takes_a_compound_apart, L == [row, X, 7]) :- row(X, 7) =.. L.
test(builds_a_compound, T == 5-6) :- T =.. [-, 5, 6].
test(atomic_term_is_a_list_of_one, T-L == 2.5-[oak]) :- T =.. [2.5], oak =.. L.
test(other_name_fails, fail) :- leaf(7) =.. [row|_].
test(partial_list, error(instantiation_error)) :- _ =.. [row, 5|_].
test(unbound_name, error(instantiation_error)) :- _ =.. [_, 5].
test(second_argument_that_is_no_list, error(type_error(list, [row|7]))) :- _ =.. [row|7].
test(name_that_is_no_atom, error(type_error(atom, 7))) :- _ =.. [7, oak].
test(compound_alone, error(type_error(atomic, leaf(7)))) :- _ =.. [leaf(7)].
test(empty_list, error(domain_error(non_empty_list, []))) :- _ =.. [].

:- end_tests(univ).

:- begin_tests(copy_term).

test(keeps_sharing, C =@= row(A, _, A)) :- copy_term(row(X, _, X), C).
test(binding_the_copy_leaves_the_original, true(var(X))) :- copy_term(leaf(X), leaf(7)).
test(copy_that_does_not_unify_fails, fail) :- copy_term(row(X, X), row(5, 6)).

:- end_tests(copy_term).

:- begin_tests(term_variables).

test(lists_each_once_from_the_left, L == [B, A, C]) :- term_variables(row(leaf(B), A, [B, C]), L).
test(ground_term_has_none, L == []) :- term_variables(leaf(7), L).
test(result_that_is_no_list, error(type_error(list, oak))) :- term_variables(leaf(_), oak).

:- end_tests(term_variables).
