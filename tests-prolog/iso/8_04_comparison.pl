% Section 8.4: term comparison, in the order of 7.2.
:- include(strict).

:- begin_tests(term_order).

test(variables_then_floats_integers_atoms_and_compounds, L =@= [_, 9.5, 2, oak, a(1)]) :-
    sort([a(1), oak, 2, 9.5, _], L).
test(every_float_precedes_every_integer) :- 8.0e9 @< -3.
test(atoms_go_by_character_code, L == ['', 'Oak', elm, elms, oak]) :-
    sort([oak, elms, 'Oak', '', elm], L).
test(compounds_go_by_arity_name_and_arguments, L == [z(9), a(9, 9), b(1, 9), b(2, 0)]) :-
    sort([b(2, 0), b(1, 9), a(9, 9), z(9)], L).
test(each_relation_holds_for_its_orders,
     [ forall(member(Name-Expected,
                     [ (@<)-[5], (@=<)-[5, 6], (==)-[6], (\==)-[5, 7], (@>=)-[6, 7], (@>)-[7] ])),
       all(N == Expected)
     ]) :-
    member(N, [5, 6, 7]), call(Name, leaf(N), leaf(6)).
test(distinct_variables_are_not_identical, fail) :- leaf(_) == leaf(_).
test(integer_is_not_identical_to_a_float, fail) :- 7 == 7.0.

:- end_tests(term_order).

:- begin_tests(compare).

test(gives_each_order, all(O == [<, =, >])) :- member(T, [ash, elm, oak]), compare(O, T, elm).
test(wrong_order_fails, fail) :- compare(>, ash, elm).
test(order_that_is_no_atom, error(type_error(atom, 0))) :- compare(0, ash, elm).
test(atom_that_is_no_order, error(domain_error(order, less))) :- compare(less, ash, elm).

:- end_tests(compare).

:- begin_tests(sort).

test(drops_identical_terms_only, L == [7.0, 7]) :- sort([7, 7.0, 7], L).
test(empty_list_stays_empty, L == []) :- sort([], L).
test(unsorted_result_fails, fail) :- sort([oak, elm], [oak, elm]).
test(partial_list, error(instantiation_error)) :- sort([oak|_], _).
test(input_that_is_no_list, error(type_error(list, [oak|elm]))) :- sort([oak|elm], _).
test(result_that_is_no_list, error(type_error(list, [oak|elm]))) :- sort([oak], [oak|elm]).

:- end_tests(sort).

:- begin_tests(keysort).

test(is_stable_and_keeps_duplicates, L == [a-9, b-2, b-1, b-2]) :- keysort([b-2, b-1, a-9, b-2], L).
test(partial_list, error(instantiation_error)) :- keysort([a-1|_], _).
test(unbound_element, error(instantiation_error)) :- keysort([a-1, _], _).
test(input_that_is_no_list, error(type_error(list, oak))) :- keysort(oak, _).
test(result_that_is_no_list, error(type_error(list, oak))) :- keysort([a-1], oak).
test(element_that_is_no_pair, error(type_error(pair, b+2))) :- keysort([a-1, b+2], _).
test(result_element_that_is_no_pair, error(type_error(pair, oak))) :- keysort([a-1], [oak]).

:- end_tests(keysort).
