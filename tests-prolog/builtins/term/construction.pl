% Building terms and taking them apart.

:- begin_tests(construction).

test(functor_takes_apart, [X, Y] == [f, 2]) :-
    functor(f(a, b), X, Y).
test(functor_builds, X =@= f(_, _)) :-
    functor(X, f, 2).
test(functor_of_a_constant, X == 1.5) :-
    functor(X, 1.5, 0).
test(functor_needs_a_name, error(instantiation_error)) :-
    functor(_, _, 2).
test(functor_needs_an_atom, error(type_error(atomic, f(a)))) :-
    functor(_, f(a), 1).
test(functor_tells_the_type, [X, Y] == [compound, atom]) :-
    functor(f(a), _, _, X), functor(a, _, _, Y).
test(arg_selects, X == b) :-
    arg(2, f(a, b), X).
test(arg_enumerates, all([X, Y] == [[1, a], [2, b]])) :-
    arg(X, f(a, b), Y).
test(arg_0_fails, fail) :-
    arg(0, f(a), _).
test(arg_needs_a_compound, error(type_error(compound, a))) :-
    arg(1, a, _).
test(univ_takes_apart, X == [f, a, 1]) :-
    f(a, 1) =.. X.
test(univ_builds, X == g(1, 2)) :-
    X =.. [g, 1, 2].
test(univ_needs_a_list, error(instantiation_error)) :-
    _ =.. [f|_].
test(name_and_arguments, [X, Y, Z] =@= [f, [a], g(_)]) :-
    compound_name_arguments(f(a), X, Y), compound_name_arity(Z, g, 1).
test(name_of_an_atom, error(type_error(compound, a))) :-
    compound_name_arity(a, _, _).
test(copy_keeps_sharing, X =@= f(V1, V1, _)) :-
    copy_term(f(A, A, _), X).
test(copy_of_some_variables, X == f(1, b)) :-
    copy_term([A], f(A, B), [1], X), B = b.
test(copy_without_attributes) :-
    put_attr(V, m, 1), copy_term_nat(V, C), \+ attvar(C).
test(variables_in_order, X == a-b) :-
    term_variables(f(A, g(B, A)), [a, b]), X = A-B.
test(variables_with_a_tail, X =@= [_, end]) :-
    term_variables(f(_), X, [end]).
test(singletons, X == once) :-
    term_singletons(f(A, A, X), [once]).
test(nonground_finds_a_variable, X == 1) :-
    nonground(f(a, X), 1).
test(numbervars_counts, [X, Y] == [f('$VAR'(0), '$VAR'(1), '$VAR'(0)), 2]) :-
    X = f(A, _, A), numbervars(X, 0, Y).
test(numbervars_marks_singletons, [X, Y] == [f('$VAR'(0), '$VAR'('_'), '$VAR'(0)), 1]) :-
    X = f(A, _, A), numbervars(X, 0, Y, [singletons(true)]).
test(var_number_reads, X == 3) :-
    var_number('$VAR'(3), X).
test(equal_terms_hash_alike) :-
    term_hash(f("a", 1), H), term_hash(f("a", 1), H), integer(H).
test(no_hash_for_a_variable, X =@= _) :-
    term_hash(f(_), X).
test(a_hash_to_a_depth) :-
    term_hash(f(g(_)), 2, 10, H), term_hash(f(g(1)), 2, 10, H), H < 10.
test(variants_hash_alike) :-
    variant_sha1(f(_), H), variant_sha1(f(_), H), \+ variant_sha1(f(a), H).
test(variant_hash_too) :-
    variant_hash(f(_), H), variant_hash(f(_), H), \+ variant_hash(g(_), H).
test(size_grows) :-
    term_size(f(a), Small), term_size(f(g(a), b), Large), Small < Large.

:- end_tests(construction).
