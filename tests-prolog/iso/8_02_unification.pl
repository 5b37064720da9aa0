% Section 8.2: term unification.
:- include(strict).

:- begin_tests(unify).

test(binds_both_sides, A-B == oak-elm) :- row(A, elm) = row(oak, B).
test(binding_passes_through_shared_variables, C == 7) :- row(A, B, A) = row(B, C, 7).
test(different_terms_fail,
     [forall(member(A-B, [oak-elm, 7-7.0, f(1)-g(1), f(1)-f(1, 1), f-f(_), f(X, X)-f(5, 6)])),
      fail]) :-
    A = B.

:- end_tests(unify).

:- begin_tests(unify_with_occurs_check).

test(binds_finite_terms, A == leaf(7)) :- unify_with_occurs_check(row(A, B), row(leaf(B), 7)).
test(variable_unifies_with_itself, true(var(A))) :- unify_with_occurs_check(A, A).
test(direct_cycle_fails, fail) :- unify_with_occurs_check(A, [oak|A]).
test(indirect_cycle_fails, fail) :- unify_with_occurs_check(row(A, B), row(leaf(B), leaf(A))).
test(clash_fails, fail) :- unify_with_occurs_check(leaf(5), leaf(6)).

:- end_tests(unify_with_occurs_check).

:- begin_tests(not_unifiable).

test(leaves_no_binding, true(var(A))) :- row(A, 5) \= row(oak, 6).
test(unifiable_terms_fail, fail) :- row(_, 5) \= row(oak, _).

:- end_tests(not_unifiable).

:- begin_tests(subsumes_term).

test(instance_is_subsumed_without_binding, true(var(A))) :- subsumes_term(row(A, A), row(7, 7)).
test(more_general_term_is_not_subsumed, fail) :- subsumes_term(leaf(7), leaf(_)).
test(distinct_variables_are_not_merged, fail) :- subsumes_term([A, A], [_, _]).
test(shared_variable_may_not_be_bound, fail) :- subsumes_term(row(A, B), row(B, leaf(A))).

:- end_tests(subsumes_term).
