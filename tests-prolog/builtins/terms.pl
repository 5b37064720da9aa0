% Testing, comparing, building and sorting terms.

sample(T) :- member(T, [_, a, [], 1, 100000000000000000000, 1.5, "s", f(x), [a]]).
passing(Test, Indexes) :- findall(I, ( call_nth(sample(T), I), call(Test, T) ), Indexes).

:- begin_tests(types).

test(var, X == [1]) :-
    passing(var, X).
test(nonvar, X == [2, 3, 4, 5, 6, 7, 8, 9]) :-
    passing(nonvar, X).
test(atom, X == [2, 3]) :-
    passing(atom, X).
test(number, X == [4, 5, 6]) :-
    passing(number, X).
test(integer, X == [4, 5]) :-
    passing(integer, X).
test(float, X == [6]) :-
    passing(float, X).
test(rational, X == [4, 5]) :-
    passing(rational, X).
test(string, X == [7]) :-
    passing(string, X).
test(atomic, X == [2, 3, 4, 5, 6, 7]) :-
    passing(atomic, X).
test(compound, X == [8, 9]) :-
    passing(compound, X).
test(callable, X == [2, 3, 8, 9]) :-
    passing(callable, X).
test(is_list, X == [3, 9]) :-
    passing(is_list, X).
test(ground, X == [2, 3, 4, 5, 6, 7, 8, 9]) :-
    passing(ground, X).
test(a_cyclic_list_is_no_list, fail) :-
    L = [a|L], is_list(L).
test(cycles_are_found) :-
    T = f(T), cyclic_term(T), \+ acyclic_term(T), ground(T).
test(blob_names_a_stream, X == stream) :-
    current_output(S), blob(S, X).
test(most_general) :-
    is_most_general_term(f(_, _)), \+ is_most_general_term(f(A, A)).
test(float_classes, X == [zero, normal, subnormal]) :-
    maplist(float_class, [0.0, 1.0, 1.0e-320], X).

:- end_tests(types).

:- begin_tests(comparison).

test(standard_order, X == [1.0, 1, 2, "s", b, g, e(z), f(x), f(a, b)]) :-
    msort([f(x), "s", b, 2, 1.0, 1, g, f(a, b), e(z)], X).
test(compare_gives_the_order, [X, Y, Z] == [>, =, <]) :-
    compare(X, 1, 1.0), compare(Y, a, a), compare(Z, f(a), f(b)).
test(compare_checks_the_order, error(domain_error(order, less))) :-
    compare(less, 1, 2).
test(order_tests) :-
    a @< b, b @> a, a @=< a, a @>= a, a \== b, f(V) == f(V).
test(variants) :-
    f(A, B, A) =@= f(B, A, B), f(A, A) \=@= f(A, B).
test(not_unifiable) :-
    f(A, b) \= f(a, A).
test(decided) :-
    ?=(a, b), \+ ?=(_, b).
test(subsumption) :-
    subsumes_term(f(_, _), f(A, A)), \+ subsumes_term(f(B, B), f(_, _)).
test(unifiable_lists_bindings, [X, Y] =@= [[V1=1], V1]) :-
    unifiable(f(Y), f(1), X).
test(same_term_is_identity) :-
    T = f(_), duplicate_term(T, U), same_term(T, T), \+ same_term(T, U).
test(cyclic_terms_compare) :-
    A = f(A), B = f(f(B)), A == B.

:- end_tests(comparison).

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

:- begin_tests(sorting).

test(long_lists_with_integer_keys_sort_as_others_do,
     forall(( member(Order, [@<, @=<, @>, @>=]), member(Scale, [1, 1000000000000000000]) ))) :-
    findall(Key-N, ( between(1, 100, N), Key is (N * 37 mod 19 - 9) * Scale ), Pairs),
    findall(k(Key)-N, member(Key-N, Pairs), Wrapped),
    sort(1, Order, Pairs, Sorted),
    sort(1, Order, Wrapped, Expected),
    pairs_values(Sorted, Values),
    pairs_values(Expected, Values).
test(sort_removes_duplicates, X == [a, b, c]) :-
    sort([c, a, b, a], X).
test(msort_keeps_them, X == [a, a, b, c]) :-
    msort([c, a, b, a], X).
test(keysort_is_stable, X == [a-2, a-1, b-1, b-0]) :-
    keysort([b-1, a-2, b-0, a-1], X).
test(keysort_needs_pairs, error(type_error(pair, a))) :-
    keysort([a], _).
test(sort_descending, X == [3, 3, 2, 1]) :-
    sort(0, @>=, [1, 3, 2, 3], X).
test(sort_by_a_key, X == [f(b, 1), f(a, 2)]) :-
    sort(2, @<, [f(a, 2), f(b, 1), f(c, 2)], X).
test(sort_by_a_path, X == [f(g(2)), f(g(1))]) :-
    sort([1, 1], @>, [f(g(1)), f(g(2))], X).
test(sort_needs_a_list, error(instantiation_error)) :-
    sort([a|_], _).
test(sort_of_a_non_list, error(type_error(list, a))) :-
    msort(a, _).
test(predsort_drops_equals, X == [3, 4, 5]) :-
    predsort([O, A, B]>>( M is A mod 3, N is B mod 3, compare(O, M, N) ), [5, 3, 4, 6], X).
test(length_counts, X == 2) :-
    length([a, b], X).
test(length_builds, X =@= [_, _]) :-
    length([a|X], 3).
test(length_enumerates, all(X == [0, 1, 2])) :-
    limit(3, length(_, X)).
test(length_is_not_negative, error(domain_error(not_less_than_zero, -1))) :-
    length(_, -1).
test(length_of_a_non_list, error(type_error(list, a))) :-
    length(a, _).

:- end_tests(sorting).

:- begin_tests(all_solutions).

age(ann, 7).
age(bob, 5).
age(cat, 7).

test(findall_in_order, X == [ann, bob, cat]) :-
    findall(N, age(N, _), X).
test(findall_with_a_tail, X == [bob, end]) :-
    findall(N, age(N, 5), X, [end]).
test(findall_renames, X =@= [_, _]) :-
    findall(V, member(V, [A, A]), X).
test(bagof_groups, all([X, Y] == [[5, [bob]], [7, [ann, cat]]])) :-
    bagof(N, age(N, X), Y).
test(bagof_fails_on_none, fail) :-
    bagof(N, age(N, 0), _).
test(setof_with_a_caret, X == [5, 7]) :-
    setof(A, N^age(N, A), X).
test(setof_nested, X == [5-[bob], 7-[ann, cat]]) :-
    setof(A-Ns, setof(N, age(N, A), Ns), X).
test(bagof_needs_a_goal, error(instantiation_error)) :-
    bagof(_, _, _).

:- end_tests(all_solutions).

:- begin_tests(attributes).

test(put_and_get, X == 2) :-
    put_attr(V, m, 1), put_attr(V, m, 2), get_attr(V, m, X).
test(deleting_the_last) :-
    put_attr(V, m, 1), del_attr(V, m), \+ attvar(V).
test(all_attributes, X == att(m, 1, att(n, 2, []))) :-
    put_attr(V, m, 1), put_attr(V, n, 2), get_attrs(V, X), del_attrs(V), \+ attvar(V).
test(attributed_variables) :-
    put_attr(V, m, 1), term_attvars(f(_, V), L), L == [V].
test(put_attr_needs_a_variable, error(uninstantiation_error(a))) :-
    put_attr(a, m, 1).
test(freeze_wakes_before_a_cut, X == 2) :-
    freeze(V, member(X, [1, 2])), V = a, X > 1, !.

:- end_tests(attributes).

:- begin_tests(tries).

test(lookup_is_by_variant, X == 1) :-
    trie_new(T), trie_insert(T, f(_), 1), trie_lookup(T, f(_), X), \+ trie_lookup(T, f(a), _).
test(a_key_goes_in_once, fail) :-
    trie_new(T), trie_insert(T, k), trie_insert(T, k).
test(update_and_delete, X == 2) :-
    trie_new(T),
    trie_update(T, k, 1),
    trie_update(T, k, 2),
    trie_delete(T, k, X),
    \+ trie_gen(T, _).
test(enumeration, X == [1-a]) :-
    trie_new(T),
    trie_insert(T, f(1), a),
    trie_insert(T, g(2), b),
    findall(N-V, trie_gen(T, f(N), V), X).
test(a_destroyed_trie_is_none, fail) :-
    trie_new(T), trie_destroy(T), is_trie(T).

:- end_tests(tries).

:- dynamic stored_cells/1.
:- table tabled_cells/1.

equal_cells(Cells) :- length(Cells, 1000), maplist(=(cell(0)), Cells).

tabled_cells(Cells) :- equal_cells(Cells).

unshared(tabled, Cells) :- tabled_cells(Cells).
unshared(asserted, Cells) :-
    equal_cells(Equal), assertz(stored_cells(Equal)), retract(stored_cells(Cells)).
unshared(duplicated, Cells) :- equal_cells(Equal), duplicate_term(Equal, Cells).

:- begin_tests(shared_parts).

test(a_change_shows_in_one_place, [forall(member(Way, [tabled, asserted, duplicated])), N == 1]) :-
    once(unshared(Way, Cells)),
    last(Cells, Cell),
    setarg(1, Cell, 1),
    aggregate_all(count, member(cell(1), Cells), N).
test(a_part_of_both_terms_counts_in_a_renaming) :-
    length(Row, 20), maplist(=(a), Row),
    length(Rows, 500), maplist(=(Row), Rows),
    Common = g(X),
    t(Rows, Common, X) \=@= t(Rows, Common, _).

:- end_tests(shared_parts).
