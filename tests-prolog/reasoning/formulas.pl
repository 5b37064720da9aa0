:- use_module(library(formulas)).
:- use_module(oracles/truth_tables).
:- use_module(oracles/warnings).
:- mute_warnings.

in_file(Text, Encoding, File) :-
    tmp_file_stream(File, Out, [encoding(Encoding)]),
    write(Out, Text),
    close(Out).

pigeons(Count, Clauses) :-
    Holes is Count - 1,
    findall(Clause,
            (   between(1, Count, P),
                findall(in(P, H), between(1, Holes, H), Clause)
            ;   between(1, Holes, H), between(2, Count, P), Last is P - 1, between(1, Last, Q),
                Clause = [not in(P, H), not in(Q, H)]
            ),
            Clauses).

:- begin_tests(clausal_form).

test(a_nested_implication_gives_two_clauses, Clauses == [[p, r], [not q, r]]) :-
    clausal_form((p implies q) implies r, Clauses).

% Lucas and van der Gaag, Principles of Expert Systems, example 2.16.
test(an_existential_under_a_universal_becomes_a_skolem_function,
     Clauses =@= [[p(A, sk1(A)), not q(A, _)], [p(B, sk1(B)), not r(f(B, _))]]) :-
    clausal_form(all(X, exists(Y, p(X, Y)) or not exists(Y, not q(X, Y) implies r(f(X, Y)))),
                 Clauses).

test(true_has_no_clauses, Clauses == []) :- clausal_form(p or true, Clauses).
test(false_is_the_empty_clause, Clauses == [[]]) :- clausal_form(false, Clauses).
test(repeated_literals_merge, Clauses == [[p, q]]) :- clausal_form(p or q or p, Clauses).

test(a_skolem_name_is_new, Clauses == [[p(sk2, sk1)]]) :-
    clausal_form(exists(X, p(X, sk1)), Clauses).

test(each_side_of_an_equivalence_has_its_own_quantifier,
     Clauses =@= [[not p(_), q], [p(sk1), not q]]) :-
    clausal_form(exists(X, p(X)) iff q, Clauses).

test(a_sort_guards_its_variable, Clauses =@= [[not man(A), mortal(A)]]) :-
    clausal_form(all(X:man, mortal(X)), Clauses).

test(prolog_connectives_are_understood, Clauses == [[not b, c, a]]) :-
    clausal_form((a :- b, \+ c), Clauses).

test(a_long_parity_stays_small, true(Count < 1000)) :-
    numlist(1, 40, Numbers),
    foldl([N, F, p(N) iff F]>>true, Numbers, q, Formula),
    clausal_form(Formula, Clauses),
    length(Clauses, Count).

:- end_tests(clausal_form).

:- begin_tests(ground_formulas).

test(free_variables_of_a_query_get_values, all(X == [a, b])) :-
    ground_entails([p(a), p(b), r(c), p(Y) implies q(Y)], q(X)).

test(only_the_named_things_exist) :-
    ground_entails([p(a), p(b)], all(X, p(X)) and a \= b).

test(pigeons_do_not_fit, fail) :-
    pigeons(6, Clauses),
    ground_model(Clauses, _).

test(entailment_agrees_with_truth_tables, [forall(seed(60, _)), true(Found == Expected)]) :-
    Atoms = [a, b, c, d, e],
    random_theory(Atoms, 3, Theory),
    random_formula(Atoms, 4, Query),
    ( ground_entails(Theory, Query) -> Found = yes ; Found = no ),
    ( table_entails(Atoms, Theory, Query) -> Expected = yes ; Expected = no ).

test(models_agree_with_truth_tables, forall(seed(20, _))) :-
    Atoms = [a, b, c, d, e, f, g, h, i],
    random_clauses(Atoms, 32, 4, Clauses),
    (   ground_model(Clauses, Model)
    ->  maplist(holds(Model), Clauses)
    ;   rows(Atoms, Clauses, [])
    ).

test(grounding_has_a_limit, error(resource_error(ground_size))) :-
    findall(c(N), between(1, 100, N), Constants),
    ground_model([p(_, _, _, _)|Constants], _).

:- end_tests(ground_formulas).

:- begin_tests(malformed_formulas).

test(is_named_with_its_place,
     [ forall(member(Bad,
                     [3, "text", _, and(a, b, c), =>(a, b), forall(x, p), [a, b], p('$VAR'(0))])),
       true(sub_atom(Message, 0, _, _, 'statement 2: '))
     ]) :-
    catch(ground_model([p, q and Bad], _), error(type_error(formula, _), context(_, Message)),
          true).

test(a_quantifier_needs_a_variable, error(type_error(formula, x))) :-
    clausal_form(all(x, p(x)), _).

test(a_knowledge_base_is_a_list_or_a_file, error(type_error(knowledge_base, p or q))) :-
    ground_model(p or q, _).

test(a_cyclic_formula, error(representation_error(acyclic_term))) :-
    Formula = (p and Formula),
    ground_model([Formula], _).

test(a_fault_in_a_file_has_its_line, true(sub_atom(Message, _, _, _, ':3: '))) :-
    in_file("p.\n% note\nq or 7.\n", utf8, Source),
    catch(ground_model(Source, _), error(type_error(formula, 7), context(_, Message)), true).

test(a_file_as_people_save_it,
     [ forall(member(Text-Encoding, [ "\uFEFFcaf\u00E9 or q.\r\n\tnot q."-utf8,
                                      "caf\u00E9 or q.\nnot q.\n"-iso_latin_1
                                    ])),
       true(Model == ['caf\u00E9'])
     ]) :-
    in_file(Text, Encoding, Source),
    ground_model(Source, Model).
test(constants_and_equivalence_in_a_table, X == [[p=true]-true, [p=false]-false]) :-
    truth_table((p iff true) or false, X).
test(the_normal_forms_of_constants, [X, Y] == [[], [[]]]) :-
    clausal_form(true, X),
    clausal_form(false, Y).
test(control_constructs_are_connectives, X == [[not p, r], [not q, r]]) :-
    clausal_form((( p ; q ) -> r), X).
test(an_undefined_comparison_is_no_fact, X == [p]) :-
    ground_model([p or 1 / 0 > 1], X).
test(a_comparison_that_is_too_large_is_an_error, error(resource_error(_))) :-
    ground_model([p or 2 ** 100_000_000_000 > 1], _).

:- end_tests(malformed_formulas).
