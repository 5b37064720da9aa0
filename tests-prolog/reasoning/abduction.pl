:- use_module(library(abduction)).
:- use_module(library(formulas)).
:- use_module(oracles/truth_tables).
:- use_module(oracles/warnings).
:- mute_warnings.

three_rules([p and q and r implies g, not p and q implies g, not q and r implies g]).

sore_elbow_theory(
    [ tennis_elbow implies sore_elbow, tennis_elbow implies tennis_player,
      arthritis and not treated implies sore_joints, sore_joints implies sore_elbow and sore_hips
    ], [vocabulary([tennis_elbow, arthritis, treated])]).

adder([ i1, not i2, i3,
        not ab(b1) implies (b1 iff not (i1 iff i2)), not ab(b2) implies (b2 iff not (b1 iff i3)),
        not ab(a1) implies (a1 iff i1 and i2), not ab(a2) implies (a2 iff i3 and b1),
        not ab(o1) implies (o1 iff a2 or a1)
      ]).

adder_with_faults([ab(b1) implies (b1 iff i2), ab(b2) implies (b2 iff i3),
                   ab(o1) implies (o1 iff a1)|Adder]) :-
    adder(Adder).

as_sets(Lists, Sets) :-
    maplist(sort, Lists, Sorted),
    msort(Sorted, Sets).

literal_set([], []).
literal_set([Atom|Atoms], Set) :-
    literal_set(Atoms, Rest),
    member(Set, [Rest, [Atom|Rest], [not Atom|Rest]]).

minimal_sets(Sets, Minimal) :-
    as_sets(Sets, All),
    exclude([Set]>>( member(Other, All), Other \== Set, ord_subset(Other, Set) ), All, Minimal).

:- begin_tests(abduction).

% Brachman and Levesque, Knowledge Representation and Reasoning, chapter 13.
test(prime_implicates_leave_out_tautologies, Sets == [[g, p, not q], [g, not r]]) :-
    three_rules(Theory),
    prime_implicates(Theory, Clauses),
    as_sets(Clauses, Sets).

test(explanations_are_the_minimal_sufficient_sets, Explanations == [[g], [r], [not p, q]]) :-
    three_rules(Theory),
    explanations(Theory, g, Explanations, []).

% Brachman and Levesque, Knowledge Representation and Reasoning, chapter 13.
test(explanations_use_only_the_hypotheses,
     Explanations == [[tennis_elbow], [arthritis, not treated]]) :-
    sore_elbow_theory(Theory, Options),
    explanations(Theory, sore_elbow, Explanations, Options).

test(a_further_fact_rules_out_an_explanation, Explanations == [[arthritis, not treated]]) :-
    sore_elbow_theory(Theory, Options),
    explanations([not tennis_player|Theory], sore_elbow, Explanations, Options).

test(an_observation_teaches_what_follows_from_it, true(memberchk([treated], Lessons))) :-
    sore_elbow_theory(Theory, Options),
    lessons(Theory, arthritis and not sore_elbow, Lessons, Options).

test(what_is_entailed_needs_no_assumption, E == [[]]) :- explanations([p], p or q, E, []).
test(what_is_denied_has_no_explanation, E == []) :- explanations([not p, q implies p], p, E, []).
test(a_contradiction_implies_the_empty_clause, C == [[]]) :- prime_implicates([p, not p], C).

test(rules_may_have_variables, E == [[flu(ann)]]) :-
    explanations([flu(X) implies fever(X), person(bob)], fever(ann), E, [vocabulary([flu/1])]).

test(an_observation_may_not, error(instantiation_error)) :- explanations([p(a)], p(_), _, []).

test(the_limit_is_reported, error(resource_error(search_limit))) :-
    three_rules(Theory),
    prime_implicates(Theory, _, [max_resolvents(1)]).

test(implicates_agree_with_truth_tables, [forall(seed(25, _)), Found == Expected]) :-
    Atoms = [a, b, c, d],
    random_formula(Atoms, 4, Formula),
    rows(Atoms, [Formula], Rows),
    findall(C, ( literal_set(Atoms, C), forall(member(Row, Rows), holds(Row, C)) ), Entailed),
    minimal_sets(Entailed, Expected),
    prime_implicates([Formula], Clauses),
    as_sets(Clauses, Found).

test(explanations_agree_with_truth_tables, [forall(seed(40, _)), Found == Expected]) :-
    Atoms = [a, b, c, d, e],
    random_theory(Atoms, 2, Theory),
    random_formula(Atoms, 2, Observation),
    rows(Atoms, Theory, Rows),
    findall(Set,
            ( literal_set([a, b, c], Set),
              include([Row]>>maplist(holds(Row), Set), Rows, [First|Others]),
              forall(member(Row, [First|Others]), holds(Row, Observation))
            ),
            Sufficient),
    minimal_sets(Sufficient, Expected),
    explanations(Theory, Observation, Explanations, [vocabulary([a, b, c])]),
    as_sets(Explanations, Found).

:- end_tests(abduction).

:- begin_tests(diagnosis).

% Brachman and Levesque, Knowledge Representation and Reasoning, chapter 13.
test(abductive_diagnoses_entail_the_wrong_output,
     Sets == [ [ab(b1), ab(o1), not ab(a1)], [ab(b1), not ab(a1), not ab(a2)],
               [ab(b2), ab(o1), not ab(a1)]
             ]) :-
    adder_with_faults(Adder),
    abductive_diagnoses(Adder, b2 and not o1, Diagnoses, []),
    as_sets(Diagnoses, Sets).

test(consistent_diagnoses_need_no_fault_model,
     [ forall(( adder(Adder) ; adder_with_faults(Adder) )),
       set(Faults == [[ab(b1)], [ab(a2), ab(b2)], [ab(b2), ab(o1)]])
     ]) :-
    consistent_diagnosis(Adder, b2 and not o1, Faults, []).

test(fewer_assignments_entail_the_output_than_allow_it, Entailing-Consistent == 8-22) :-
    adder_with_faults(Adder),
    findall(Theory,
            ( literal_set([ab(a1), ab(a2), ab(b1), ab(b2), ab(o1)], Set),
              length(Set, 5),
              append(Set, Adder, Theory)
            ),
            Theories),
    aggregate_all(count, ( member(T, Theories), ground_entails(T, b2 and not o1) ), Entailing),
    aggregate_all(count, ( member(T, Theories), ground_model([b2 and not o1|T], _) ), Consistent).

test(single_faults, all(Faults == [[ab(b1)]])) :-
    adder(Adder),
    consistent_diagnosis(Adder, b2 and not o1, Faults, [max_faults(1)]).

test(a_working_device, all(Faults == [[]])) :-
    adder(Adder),
    consistent_diagnosis(Adder, not b2 and o1, Faults, []).

test(agrees_with_truth_tables, [forall(seed(40, _)), Found == Expected]) :-
    Atoms = [a, b, c, d, e, f],
    random_clauses(Atoms, 8, 3, Theory),
    rows(Atoms, Theory, Rows),
    maplist(ord_intersection([a, b, c, d]), Rows, Possible),
    sort(Possible, Distinct),
    minimal_sets(Distinct, Expected),
    findall(Faults, consistent_diagnosis(Theory, true, Faults, [abnormal([a, b, c, d])]), All),
    msort(All, Found).

:- end_tests(diagnosis).
