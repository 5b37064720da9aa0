:- use_module(library(certainty)).
:- use_module(library(dempster_shafer)).
:- use_module(library(production_shell)).
:- use_module(oracles/outlines).

% A knowledge base about propositions, each a yes/no attribute.
propositions(Calculus, Goal, Askable, Derived, Rules, Base) :-
    findall(attribute(A, [values([yes, no])|More]),
            (   A = Goal, More = [goal]
            ;   member(A, Askable), More = [prompt("?")]
            ;   member(A, Derived), More = []
            ),
            Attributes),
    findall(rule(N, Conditions, [with(add(H, yes), Measure)]),
            ( nth1(N, Rules, If-H-Measure), maplist(condition, If, Conditions) ),
            Terms),
    append([[calculus(Calculus)], Attributes, Terms], Source),
    production_load(Source, Base).

condition((A ; B), (same(A, yes) ; same(B, yes))) :- !.
condition(A, same(A, yes)).

degrees(Base, Replies, Attributes, Degrees) :-
    production_run(Base, Case, [answers(list(Replies))]),
    findall(D, ( member(A, Attributes), consultation_value(Case, A, yes, D) ), Degrees).

chained_rules(Calculus, Base) :-
    propositions(Calculus, h, [a, c, f, i], [b, d, g],
                 [[a, (b ; c)]-h-0.8, [d, f]-b-0.6, [(f ; g)]-h-0.4, [a]-d-0.75, [i]-g-0.3], Base).

prospector(Base) :-
    production_load([ calculus(prospector), attribute(h, [goal, priors([yes-0.1])]),
                      attribute(e, [values([yes, no]), prompt("?"), priors([yes-0.2])]),
                      attribute(e2, [values([yes, no]), prompt("?"), priors([yes-0.5])]),
                      rule(1, [same(e, yes)], [with(add(h, yes), 9-0.25)]),
                      rule(2, [same(e2, yes)], [with(add(h, yes), 4-0.5)]) ], Base).

heart(Masses, Assignment) :- mass_assignment([h, p, e, d], Masses, Assignment).

with_m1(Masses, Conflict, Combined) :-
    heart([[h, p]-0.4], First),
    heart(Masses, Second),
    combined_assignment(First, Second, Combined, Conflict).

tally(measures("a count")).
tally(default_measure(1)).
tally(given(_, 1)).
tally(prop(_, _, Count, _, Count)).
tally(co(_, Supports, Value, Sum)) :- aggregate_all(sum(N), member(Value-N, Supports), Sum).
tally(same(_, Supports, Value, yes)) :- memberchk(Value-_, Supports).
tally(truth(yes)).
tally(and(_, _, yes)).

:- begin_tests(certainty).

test(bayes_combines_independent_findings, true(is_near(Found, [0.083333, 0.416667, 0.5]))) :-
    bayes_posteriors([0.6, 0.3, 0.1], [[0.2, 0.5, 0.9], [0.1, 0.4, 0.8]], Found).
test(the_shell_applies_bayes_to_its_answers,
     true(is_near(Found, [1-0.083333, 2-0.416667, 3-0.5]))) :-
    production_load([ calculus(bayes), attribute(h, [goal, priors([1-0.6, 2-0.3, 3-0.1])]),
                      attribute(e, [multi, prompt("?")]),
                      rule(1, [same(e, one)],
                           [with(add(h, 1), 0.2), with(add(h, 2), 0.5), with(add(h, 3), 0.9)]),
                      rule(2, [same(e, two)],
                           [with(add(h, 1), 0.1), with(add(h, 2), 0.4), with(add(h, 3), 0.8)])
                    ], Base),
    production_run(Base, Case, [answers(list(["one, two"]))]),
    findall(H-P, consultation_value(Case, h, H, P), Found).

% Lucas and van der Gaag, Principles of Expert Systems, example 5.7.
test(factors_pass_through_a_chain_of_rules,
     [forall(member(Mode, [factors, threshold_factors])),
      true(is_near(Found, [0.75, 0.42, 0, 0.568]))]) :-
    chained_rules(Mode, Base),
    degrees(Base, ["yes", "yes 0.7", with(yes, 0.5), "-0.4"], [d, b, g, h], Found).
test(factors_are_asked_in_the_order_of_the_rules, Asked == [case:a, case:f, case:c, case:i]) :-
    chained_rules(factors, Base),
    production_run(Base, Case, [answers(list([1, 0.7, 0.5, -0.4]))]),
    consultation_questions(Case, Asked).

% Lucas and van der Gaag, Principles of Expert Systems, exercise 5.4.
test(the_threshold_drops_a_weak_intermediate_conclusion,
     [forall(member(Mode-A, [factors-0.2256, threshold_factors-0.12])),
      true(is_near(Found, [0.15, A]))]) :-
    propositions(Mode, a, [b, c, d, e, g], [f], [[(b ; c)]-f-0.3, [f, g]-a-0.8, [(d ; e)]-a-0.2],
                 Base),
    production_run(Base, Case, [facts([ b = with(yes, 0.2), c = with(yes, 0.5), d = with(yes, 0.3),
                                        e = with(yes, 0.6), g = with(yes, 0.7) ])]),
    findall(D, ( member(N, [f, a]), consultation_value(Case, N, yes, D) ), Found).

% Lucas and van der Gaag, Principles of Expert Systems, example 5.14.
test(a_condition_must_exceed_the_threshold,
     [forall(member(First-H, [0.5-0.4, 0.15-0, 0.2-0])), true(is_near(Found, [H]))]) :-
    propositions(threshold_factors, h, [a, b, c], [], [[a, b, c]-h-0.8], Base),
    degrees(Base, [First, 0.7, 0.9], [h], Found).
test(factors_of_either_sign_combine, true(is_near([X, Y], [0.6, -0.7]))) :-
    combined_factor(0.8, -0.5, X), combined_factor(-0.4, -0.5, Y).
test(factors_combine_in_any_order,
     [forall(permutation([0.8, 0.6, -0.5], Order)), true(is_near(Z, 0.84))]) :-
    foldl(combined_factor, Order, 0, Z).
test(measures_of_belief_and_disbelief_give_the_same_factor,
     true(is_near(Measures-Factor, 0.92-0.5-0.84))) :-
    propositions(measures, h, [a], [], [[a]-h-(0.8-0), [a]-h-(0.6-0), [a]-h-(0-0.5)], Base),
    degrees(Base, [yes], [h], [Measures]),
    measures_factor(Measures, Factor).
test(measures_from_probabilities, true(is_near([Up, Down], [0.5-0, 0-0.5]))) :-
    belief_measures(0.2, 0.6, Up),
    belief_measures(0.2, 0.1, Down).
test(full_belief_cancels_disbelief, true(is_near(Joint, 1-0))) :-
    combined_measures(1-0, 0-0.5, Joint).
test(contradiction, error(evaluation_error(contradiction))) :- combined_factor(1, -1, _).
test(out_of_range, error(domain_error(between(-1, 1), 1.5))) :- combined_factor(1.5, 0, _).
test(notsame_holds_of_the_unknown, Degree == 1) :-
    production_load([ calculus(threshold_factors), attribute(h, [goal]), attribute(a, []),
                      rule(1, [notsame(a, x)], [add(h, yes)]) ], Base),
    degrees(Base, [], [h], [Degree]).
test(prospector_interpolates_for_uncertain_evidence,
     [forall(member(X-P-L,
                    [ 0-0.027027-0.25, 0.1-0.063514-0.610390, 0.2-0.1-1, 0.6-0.3-3.857143,
                      1-0.5-9 ])), true(is_near(Updated-Ratio, P-L))]) :-
    prospector_update(0.1, 9-0.25, evidence(0.2, X), Updated),
    maplist(probability_odds, [Updated, 0.1], [New, Old]),
    Ratio is New / Old.
test(doubtful_evidence_weakens_the_likelihood_ratio, true(is_near(Ratio, 0.743590))) :-
    prospector_update(0.1, 4-0.5, evidence(0.5, 0.25), Updated),
    probability_odds(Updated, Odds),
    Ratio is Odds * 9.
test(prospector_multiplies_the_ratios_of_two_rules,
     [forall(member(Replies-P, [ [0.6, 0.25]-0.241667, [yes, yes]-0.8, [unknown, unknown]-0.1,
                                 [no, unknown]-0.027027 ])), true(is_near(Found, [P]))]) :-
    prospector(Base),
    degrees(Base, Replies, [h], Found).
test(ratios_and_likelihoods, true(is_near(Ratios-IfTrue-IfFalse, 4-0.25-0.8-0.2))) :-
    likelihood_ratios(0.8, 0.2, Ratios),
    ratio_likelihoods(Ratios, IfTrue, IfFalse).
test(ratios_and_priors_are_checked,
     Faults == [ 3-"the value yes of h needs a prior",
                 3-"expected Sufficiency-Necessity, on opposite sides of 1 or both 1, \c
                    but found 9-2" ]) :-
    faults(production_load([ calculus(prospector), attribute(h, []),
                             rule(1, [], [with(add(h, yes), 9-2)]) ], _), Faults).
test(a_calculus_of_ones_own, Found == [2]) :-
    production_load([ calculus(tally), attribute(h, [goal]), rule(1, [], [add(h, yes)]),
                      rule(2, [], [add(h, yes)]) ], Base),
    degrees(Base, [], [h], Found).

:- end_tests(certainty).

:- begin_tests(dempster_shafer).

% Lucas and van der Gaag, Principles of Expert Systems, example 5.19.
test(assignments_without_conflict_combine_by_intersection,
     true(is_near(K-Focal-Intervals,
                  0-[[d, e, h]-0.42, [d, e, h, p]-0.18, [h]-0.28, [h, p]-0.12]
                   -[[0.28, 1], [0.4, 1], [0, 0.3]]))) :-
    with_m1([[h, e, d]-0.7], K, Combined),
    focal_sets(Combined, Focal),
    maplist(belief_interval(Combined), [[h], [h, p], [p]], Intervals).

% Lucas and van der Gaag, Principles of Expert Systems, example 5.19.
test(conflict_is_normalised_away,
     true(is_near(K-Focal, 0.2-[[d, e, h, p]-0.375, [e]-0.375, [h, p]-0.25]))) :-
    with_m1([[e]-0.5], K, Combined),
    focal_sets(Combined, Focal).

% Lucas and van der Gaag, Principles of Expert Systems, exercise 5.8.
test(an_assignment_with_several_focal_sets_combines,
     true(is_near(K-Focal,
                  0.12-[[a, b, c]-(3/11), [a, c]-(6/11), [b]-(1/11), [b, c]-(1/11)]))) :-
    mass_assignment([a, b, c], [[a, c]-0.6, [b, c]-0.1], First),
    mass_assignment([a, b, c], [[b]-0.2], Second),
    combined_assignment(First, Second, Combined, K),
    focal_sets(Combined, Focal).
test(two_rules_for_one_set_reinforce_each_other, true(is_near(Belief, 0.76))) :-
    rule_assignment([h, p, e], [h, p], 0.8, 0.5, First),
    rule_assignment([h, p, e], [h, p], 0.6, 1, Second),
    combined_assignment(First, Second, Combined),
    belief(Combined, [h, p], Belief).
test(the_shell_gives_belief_intervals, true(is_near([Both, Other], [[0.76, 1], [0, 0.24]]))) :-
    production_load([ calculus(dempster_shafer), attribute(cause, [goal, values([h, p, e])]),
                      attribute(sign, [multi, prompt("?")]),
                      rule(1, [same(sign, pain)], [with(add(cause, [h, p]), 0.8)]),
                      rule(2, [same(sign, fever)], [with(add(cause, [h, p]), 0.6)]) ], Base),
    production_run(Base, Case, [answers(list(["pain 0.5, fever"]))]),
    consultation_value(Case, cause, [h, p], Both),
    consultation_value(Case, cause, e, Other).
test(kinds, Kinds == [vacuous, simple_support, bayesian, general]) :-
    maplist(heart, [[], [not([h])-0.5], [[h]-0.5, [p]-0.5], [[h]-0.2, [p]-0.2]], Assignments),
    maplist(assignment_kind, Assignments, Kinds).
test(total_conflict, error(evaluation_error(contradiction))) :-
    maplist(heart, [[[h]-1], [not([h])-1]], [First, Second]),
    combined_assignment(First, Second, _).
test(bad_masses, [forall(member(M, [[[x]-0.5], [[]-0.5], [[h]-0.7, [p]-0.7], [[h]-2]])),
                  error(domain_error(_, _))]) :-
    heart(M, _).

:- end_tests(dempster_shafer).
