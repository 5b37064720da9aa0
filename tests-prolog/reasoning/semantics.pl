% Truth tables, normal forms, structures and countermodels, and what the prover makes of numbers,
% sorts and connection graphs.

:- use_module(library(formulas)).
:- use_module(library(resolution)).
:- use_module(oracles/proof_checker).
:- use_module(oracles/truth_tables).
:- use_module(oracles/warnings).
:- mute_warnings.

verdict(Theory, Query, Options, Verdict) :-
    prove(Theory, Query, Outcome, Options),
    functor(Outcome, Verdict, _).

endless([all(X, exists(Y, lt(X, Y))), lt(A, B) and lt(B, C) implies lt(A, C), p(a)]).

pets([ subsort(cat, pet), subsort(dog, pet), sort(tom, cat), signature(dam(pet), pet),
       all(X:pet, fed(X)), all(X:dog, barks(X))
     ]).

is_flat(Outer, Inner, Formula) :-
    (   Formula =.. [Outer, A, B]
    ->  maplist(is_flat(Outer, Inner), [A, B])
    ;   \+ ( sub_term(Part, Formula), functor(Part, Name, 2), Name \== Inner ),
        \+ ( sub_term(not Negated, Formula), compound(Negated) )
    ).

% A sentence about p/1, r/2, f/1, a and equality, with Scope for its variables.
random_sentence(Depth, Scope, Formula) :-
    (   Depth =:= 0
    ->  random_member(S, [a|Scope]),
        random_member(U, [a|Scope]),
        random_member(T, [U, U, f(U)]),
        random_literal([p(T), r(S, T), S = T], Formula)
    ;   Less is Depth - 1,
        random_member(Kind, [all, exists, and, or]),
        (   memberchk(Kind, [and, or])
        ->  random_sentence(Less, Scope, A)
        ;   true
        ),
        ( var(A) -> random_sentence(Less, [A|Scope], B) ; random_sentence(Less, Scope, B) ),
        Formula =.. [Kind, A, B]
    ).

structure(Size, structure(Domain, [a = A|Values], Atoms)) :-
    numlist(1, Size, Domain),
    member(A, Domain),
    maplist([E, f(E) = V]>>between(1, Size, V), Domain, Values),
    findall(Atom, ( member(X, Domain), ( Atom = p(X) ; member(Y, Domain), Atom = r(X, Y) ) ), All),
    sublist_of(All, Atoms).

any_clause(_).

:- begin_tests(truth_tables).

test(one_row_of_four_is_true, Count-True == 4-[[p = false, q = true]]) :-
    truth_table((p or q) and not p, Rows),
    length(Rows, Count),
    findall(Row, member(Row-true, Rows), True).
test(a_table_is_printed, Text == "p     | not p\ntrue  | false\nfalse | true\n") :-
    with_output_to(string(Text), print_truth_table(not p)).
test(a_table_has_no_quantifier, error(instantiation_error)) :- truth_table(all(X, p(X)), _).
test(a_huge_table_is_refused, error(resource_error(truth_table))) :-
    numlist(1, 17, Numbers),
    foldl([N, F, p(N) or F]>>true, Numbers, false, Formula),
    truth_table(Formula, _).
test(the_rows_are_those_of_brute_force, [forall(seed(20, _)), Value == Expected]) :-
    random_formula([p, q, r], 3, Formula),
    truth_table(Formula, Rows),
    random_member(Row-Value, Rows),
    findall(Atom, member(Atom = true, Row), True),
    ( holds(True, Formula) -> Expected = true ; Expected = false ).

:- end_tests(truth_tables).

:- begin_tests(normal_forms).

test(a_contradictory_part_is_dropped, Normal == (not p and q)) :-
    normal_form(disjunctive, (p or q) and not p, Normal).
test(quantifiers_move_outwards, Normal =@= exists(A, exists(B, not p(A) or q(B)))) :-
    normal_form(prenex, all(X, p(X)) implies exists(Y, q(Y)), Normal).
test(a_free_variable_stays, Normal == (q and not p(X))) :-
    normal_form(conjunctive, not (q implies p(X)), Normal).
test(each_form_is_equivalent_and_has_its_shape, forall(seed(25, _))) :-
    random_formula([p, q, r, s], 3, Formula),
    maplist([Kind, Form]>>normal_form(Kind, Formula, Form), [negation, conjunctive, disjunctive],
            [Negation, Conjunctive, Disjunctive]),
    forall(member(Normal, [Negation, Conjunctive, Disjunctive]),
           table_entails([p, q, r, s], [], Formula iff Normal)),
    is_flat(and, or, Conjunctive),
    is_flat(or, and, Disjunctive).
test(a_huge_form_is_refused, error(resource_error(normal_form))) :-
    numlist(1, 30, Numbers),
    foldl([N, F, p(N) iff F]>>true, Numbers, q, Formula),
    normal_form(negation, Formula, _).
test(the_stages_of_clausal_form,
     Stages-Skolemised =@= [implications, negations, existentials, universals, distribution,
                            clauses]-all(A, not man(A) or mother(A, sk1(A)))) :-
    clausal_steps(all(X, man(X) implies exists(Y, mother(X, Y))), Steps),
    pairs_keys(Steps, Stages),
    memberchk(existentials-Skolemised, Steps).
test(a_unifier_is_composed, Steps-Outcome == [step(X, g(Y), X = g(Y)), step(Y, a, Y = a)]-
                                             mgu([X = g(a), Y = a])) :-
    unifier_steps(f(X, Y), f(g(Y), a), Steps, Outcome).
test(a_variable_cannot_contain_itself, Outcome == occurs) :-
    unifier_steps(f(X, X), f(Y, g(Y)), _, Outcome).

:- end_tests(normal_forms).

:- begin_tests(structures).

test(a_free_variable_asks_for_elements, all(X == [2])) :-
    true_in(structure([1, 2], [a = 1, f(1) = 2, f(2) = 2], []), f(X) = X and f(a) = X).
test(a_missing_value_is_named, error(existence_error(value, f(1)))) :-
    true_in(structure([1], [a = 1], []), p(f(a))).
test(a_true_atom_is_about_elements, error(domain_error(element, a))) :-
    true_in(structure([1], [a = 1], [p(a)]), p(a)).
test(two_elements_refute_an_endless_theory, Domain == [1, 2]) :-
    endless(Theory),
    countermodel(Theory, all(Z, p(Z)), Structure, []),
    Structure = structure(Domain, _, _),
    true_in(Structure, p(a) and not all(Z, p(Z)) and all(X, exists(Y, lt(X, Y)))).
test(the_prover_finds_the_model_too, Outcome == not_entailed) :-
    endless(Theory),
    prove(Theory, all(Z, p(Z)), Outcome, [time_limit(30)]).
test(a_consequence_has_no_countermodel, fail) :- countermodel([p(a)], exists(X, p(X)), _, []).
test(without_numbers_a_sum_is_a_function, fail) :-
    countermodel([all(X, X < c)], a + b < c, _, [max_size(2)]).
test(numbers_are_elements, Domain == [7, 38, 39]) :-
    countermodel([temp(7), other(39), temp(T) and T > 38 implies fever], fever,
                 structure(Domain, _, _), []).
test(the_smallest_size_is_that_of_brute_force, [forall(seed(40, _)), Size == Expected]) :-
    random_sentence(3, [], Fact),
    random_sentence(3, [], Query),
    (   between(1, 2, Expected),
        structure(Expected, Structure),
        true_in(Structure, Fact and not Query)
    ->  true
    ;   Expected = none
    ),
    (   countermodel([Fact], Query, Found, [max_size(2)])
    ->  true_in(Found, Fact and not Query),
        Found = structure(Domain, _, _),
        length(Domain, Size)
    ;   Size = none
    ).

:- end_tests(structures).

:- begin_tests(numbers_in_proofs).

test(a_comparison_is_evaluated,
     [ forall(member(Query-Expected,
                     [ (39 > 38)-proved, (38 > 39)-not_entailed, (1 \= 2)-proved,
                       (4 is 2 + 2)-proved, exists(X, X > 3)-exhausted
                     ])),
       Verdict == Expected
     ]) :-
    verdict([], Query, [], Verdict).
test(a_comparison_waits_for_its_numbers,
     [ forall(member(Strategy, [ordered, set_of_support, linear, input, connection_graph])),
       Verdict == proved
     ]) :-
    verdict([temp(39), temp(T) and T > 38 implies fever], fever, [strategy(Strategy)], Verdict).
test(a_false_comparison_proves_nothing, Verdict == not_entailed) :-
    verdict([temp(37), temp(T) and T > 38 implies fever], fever, [], Verdict).
test(a_function_is_rewritten_first, Verdict == proved) :-
    verdict([age(ann) = 30, age(X) >= 18 implies adult(X)], adult(ann), [], Verdict).
test(a_wrong_outcome_just_fails, fail) :- prove([p], p, not_entailed).
test(a_contradiction_is_named) :-
    warns(prove([p, q, not p], r, proved(_)), "the axioms [1,3] contradict").

:- end_tests(numbers_in_proofs).

:- begin_tests(derived_clauses).

test(strategies_can_be_compared, true(Few < Many)) :-
    Theory = [p implies q, q implies r, r implies s, p, t implies q, t or p],
    maplist([S, N]>>( prove(Theory, q, proved(_), [strategy(S), deletion([]), derived(Steps)]),
                      last(Steps, step(N, [], _))
                    ),
            [set_of_support, unrestricted], [Few, Many]).
test(a_failed_search_shows_its_work, Derived == [[q]]) :-
    prove([p, p implies q], r, not_entailed, [deletion([]), derived(Steps)]),
    findall(Clause, member(step(_, Clause, resolve(_, _)), Steps), Derived).
test(a_picture_has_numbers_and_unifiers, Label-Bindings == "1. [not p(A), q(A)]"-['A=a']) :-
    proof_picture([ step(1, [not p(X), q(X)], axiom(1)), step(2, [p(a)], axiom(2)),
                    step(3, [q(a)], resolve(1, 2))
                  ], graph([node(1, Label, _)|_], Edges)),
    findall(Text, member(edge(1, 3, [label(Text)]), Edges), Bindings).

:- end_tests(derived_clauses).

:- begin_tests(sorts).

test(a_sorted_variable_unifies_in_one_step, Clauses =@= [[], [fed(_:pet)], [not fed(dam(tom))]]) :-
    pets(Theory),
    prove(Theory, fed(dam(tom)), proved(Proof)),
    findall(Clause, member(step(_, Clause, _), Proof), Found),
    msort(Found, Clauses).
test(unification_agrees_with_the_axioms,
     [ forall(( member(More, [[], [tom = tom], [cat(tom)]]),
                member(Query-Expected,
                       [ barks(tom)-not_entailed, exists(Y:cat, barks(Y))-not_entailed,
                         exists(Y:pet, barks(Y))-proved, all(Y:cat, fed(dam(Y)))-proved,
                         all(Y:pet, barks(Y))-not_entailed, fed(dam(rock))-not_entailed,
                         fed(rock)-not_entailed
                       ])
              )),
       Verdict == Expected
     ]) :-
    pets(Pets),
    append(Pets, More, Theory),
    verdict(Theory, Query, [], Verdict).
test(an_answer_has_its_sort, Answer =@= [_:dog]) :-
    pets(Theory),
    once(extract_answer(Theory, X, barks(X), answer(Answer, _, _))).
test(a_theory_may_use_sort_for_itself, Verdict == proved) :-
    verdict([sort(a, b), sort(X, b) implies p(X)], p(a), [], Verdict).

:- end_tests(sorts).

:- begin_tests(connection_graphs).

test(two_steps_end_the_proof, Resolvents == [[not p(b)], []]) :-
    prove([[not p(X), q(X)], [not q(b)], [p(a)], [p(b)]], false, proved(_),
          [strategy(connection_graph), derived(Steps)]),
    findall(Clause, member(step(_, Clause, resolve(_, _)), Steps), Resolvents).
test(unlinked_clauses_go_with_no_step, Outcome-Made == exhausted-3) :-
    prove([[p(a)], [not p(b), q], [not q]], false, Outcome,
          [strategy(connection_graph), derived(Steps)]),
    length(Steps, Made).
test(recursion_factors_and_equality,
     forall(member(Theory-Query,
                   [ [n(0), n(X) implies n(s(X))]-n(s(s(s(0)))),
                     [[p(X), p(Y)], [not p(X), not p(Y)]]-false, [a = b, p(a)]-p(b)
                   ]))) :-
    prove(Theory, Query, proved(Proof), [strategy(connection_graph)]),
    with_output_to(string(Text), print_proof(Proof)),
    accepts_proof(Text, any_clause).
test(ground_clauses_are_refuted_just_if_they_have_no_model,
     [forall(seed(30, _)), Verdict == Expected]) :-
    random_clauses([p, q, r], 8, 2, Clauses),
    ( rows([p, q, r], Clauses, []) -> Expected = proved ; Expected = exhausted ),
    verdict(Clauses, false, [strategy(connection_graph)], Verdict).

:- end_tests(connection_graphs).
