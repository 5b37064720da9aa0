:- use_module(library(probability)).
:- use_module(library(abduction)).
:- use_module(library(formulas)).
:- use_module(library(stable_models)).
:- use_module(oracles/subsets).
:- use_module(oracles/warnings).

:- begin_tests(probability).

near(X, Y) :- abs(X - Y) < 1.0e-6.

lamp([0.1::fuse, 0.2::bulb, (dark :- fuse), (dark :- bulb)]).

test(independent_causes_combine, true(near(P, 0.28))) :-
    lamp(Program),
    probability(Program, [], dark, P).
test(evidence_raises_a_cause, true(near(P, 0.357143))) :-
    lamp(Program),
    probability(Program, [dark], fuse, P).
test(another_cause_explains_the_evidence_away, true(near(P, 0.1))) :-
    lamp(Program),
    probability(Program, [dark, bulb], fuse, P).
test(a_query_may_be_a_body, true(near(P, 0.08))) :-
    lamp(Program),
    probability(Program, [], (dark, \+ bulb), P).
test(each_instance_of_a_rule_is_a_choice_of_its_own, P == 0.75) :-
    probability([coin(1..2), (0.5::heads :- coin(_))], [], heads, P).
test(a_probability_may_come_from_a_fact, P == 0.25) :-
    probability([odds(4), (1/N::win :- odds(N))], [], win, P).
test(a_query_with_variables_gives_each_instance, all(X-P == [a-0.25, b-0.5])) :-
    probability([0.5::p(b), 0.25::p(a)], [], p(X), P).
test(what_cannot_follow_has_probability_zero, P == 0.0) :-
    probability([0.5::p(a)], [], p(b), P).
test(a_cycle_supports_nothing_by_itself, P == 0.5) :-
    probability([0.5::c, (a :- b), (b :- a), (b :- c)], [], a, P).
test(a_long_chain_has_a_small_diagram, true(near(P, 0.999 ** 300))) :-
    probability([(0.999::up(1..300)), at(0), (at(Y) :- at(X), Y is X + 1, up(Y))], [], at(300), P).
test(impossible_evidence_is_refused, error(domain_error(possible_evidence, _))) :-
    lamp(Program),
    probability(Program, [fuse, \+ dark], bulb, _).
test(evidence_among_the_facts_gets_a_warning) :-
    warns(probability([0.5::a, evidence(a, true)], [], a, _), "statement 2: evidence(a,true) is").
test(much_evidence_needs_few_nodes, P == 0.5) :-
    findall(h(N), between(2, 300, N), Evidence),
    probability([0.5::h(1..300)], Evidence, h(1), P, [max_nodes(2000)]).
test(evidence_too_unlikely_for_a_float_is_refused, error(domain_error(possible_evidence, _))) :-
    probability([1.0e-161::a, 1.0e-161::b, 0.33::c], [a, b], c, _).
test(a_loop_through_negation_is_refused, error(domain_error(stratified_program, _))) :-
    probability([(a :- \+ b), (b :- \+ a)], [], a, _).
test(a_probability_above_one_is_refused, error(domain_error(probability, 2))) :-
    probability([2::a], [], a, _).
test(a_large_diagram_stops_at_its_bound, error(resource_error(diagram_size))) :-
    probability([0.5::p(1..20), (q :- p(_))], [], q, _, [max_nodes(5)]).

% The weight of a set of true atoms, among some Atom-Chance pairs.
weight(Chances, True, Weight) :-
    foldl({True}/[Atom-P, W0, W]>>( memberchk(Atom, True) -> W is W0 * P ; W is W0 * (1 - P) ),
          Chances, 1.0, Weight).

random_rule((Head :- First, Second)) :-
    random_member(Head, [p, q, r]),
    random_member(First, [p, q, r, a, b, c, d]),
    random_member(Second, [true, p, q, r, a, b, \+ a, \+ c, \+ d]).

test(random_programs_sum_over_their_worlds,
     [forall(between(1, 100, Seed)), true(near(P, Expected))]) :-
    set_random(seed(Seed)),
    length(Rules, 7),
    maplist(random_rule, Rules),
    Chances = [a-0.1, b-0.3, c-0.6, d-0.5],
    findall(Chance::Atom, member(Atom-Chance, Chances), Program, Rules),
    warnings_of(( probability(Program, [], p, P),
                  aggregate_all(sum(Weight),
                                ( stable_model([{a}, {b}, {c}, {d}|Rules], World),
                                  memberchk(p, World),
                                  weight(Chances, World, Weight)
                                ),
                                Expected)
                ), _).

ranked(Device, Seen, Priors, Ranked) :-
    findall(Faults-Rounded,
            ( likely_diagnosis(Device, Seen, Priors, Faults, P), Rounded is round(1.0e6 * P) ),
            Ranked).

test(the_likelier_fault_comes_first, Ranked == [[ab(bulb)]-642857, [ab(fuse)]-285714]) :-
    ranked([not ab(fuse) and not ab(bulb) implies lit], not lit, [0.1::ab(fuse), 0.2::ab(bulb)],
           Ranked).
test(a_fault_with_no_prior_is_named, error(existence_error(prior, ab(bulb)))) :-
    ranked([not ab(fuse) and not ab(bulb) implies lit], not lit, [ab(fuse)-0.1], _).

random_clause(A or B or C) :-
    maplist([Literal]>>random_member(Literal, [ab(1), ab(2), ab(3), ab(4), ab(1), ab(4), x, not x,
                                               not ab(2), not ab(3)]),
            [A, B, C]).

fits(Device, Faults, Set) :-
    findall(L, ( member(F, Faults), ( memberchk(F, Set) -> L = F ; L = (not F) ) ), Theory, Device),
    ground_model(Theory, _).

test(random_devices_rank_their_minimal_diagnoses,
     [forall(between(1, 60, Seed)), Sorted-Order == Expected-Descending]) :-
    set_random(seed(Seed)),
    length(Device, 5),
    maplist(random_clause, Device),
    Faults = [ab(1), ab(2), ab(3), ab(4)],
    findall(F-P, ( member(F, Faults), random_member(P, [0.03, 0.11, 0.23, 0.37, 0.71]) ), Priors),
    findall(Set-W, ( subset_of(Faults, Set), fits(Device, Faults, Set), weight(Priors, Set, W) ),
            All),
    aggregate_all(sum(W), member(_-W, All), Total),
    findall(Set-Rounded,
            ( member(Set-W, All),
              \+ ( member(Other-_, All), Other \== Set, ord_subset(Other, Set) ),
              Rounded is round(1.0e6 * W / Total)
            ),
            Found),
    msort(Found, Expected),
    findall(F or not F, member(F, Faults), Mentioned, Device),
    ranked(Mentioned, true, Priors, Ranked),
    msort(Ranked, Sorted),
    pairs_values(Ranked, Order),
    sort(0, @>=, Order, Descending).

:- end_tests(probability).
