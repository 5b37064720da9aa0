/** <module> The calculi of uncertainty that come with the production shell
A calculus is a closure that takes one operation, as `docs/reasoning/production-shell.md` lists
them. Supports are the `Value-Weight` pairs that rules and answers have given an attribute, and a
frame is `frame(Cardinality, Values, Priors)`, where Values is a list or `any`.
*/
:- module('$production_shell_calculi', [named_calculus/2, frame_fields/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/certainty)).
:- use_module(library(reasoning/common/ranges)).
:- use_module(library(reasoning/dempster_shafer)).

frame_fields(frame(cardinality, values, priors)).

%!  named_calculus(?Name, -Calculus) is nondet.
named_calculus(Name, '$production_shell_calculi':Closure) :-
    member(Name-Closure,
           [ categorical-categorical, factors-factors(0), threshold_factors-factors(0.2),
             measures-measures, bayes-bayes, prospector-prospector, dempster_shafer-speril
           ]).

weights(Supports, Value, Weights) :-
    findall(Weight, ( member(Own-Weight, Supports), same_value(Own, Value) ), Weights).

same_value(X, Y) :-
    (   number(X),
        number(Y)
    ->  X =:= Y
    ;   X == Y
    ).

fuzzy(truth(1)).
fuzzy(and(X, Y, Z)) :- Z is min(X, Y).
fuzzy(or(X, Y, Z)) :- Z is max(X, Y).

categorical(categorical).
categorical(measures("no measure, as the knowledge base names no calculus")).
categorical(default_measure(true)).
categorical(given(_, true)).
categorical(prop(_, _, _, _, true)).
categorical(co(_, _, _, true)).
categorical(same(_, Supports, Value, 1)) :- weights(Supports, Value, [_|_]).
categorical(notsame(_, [Support|Supports], Value, 1)) :- weights([Support|Supports], Value, []).
categorical(Operation) :- fuzzy(Operation).

factors(_, measures("a certainty factor from -1 to 1")).
factors(_, measure(Factor)) :- is_within(-1, 1, Factor).
factors(_, default_measure(1)).
factors(_, degrees(-1, 1)).
factors(_, given(Factor, Factor)).
factors(_, prop(_, _, Rule, Evidence, Factor)) :- propagated_factor(Rule, Evidence, Factor).
factors(_, co(_, Supports, Value, Factor)) :-
    weights(Supports, Value, Factors),
    foldl(combined_factor, Factors, 0, Factor).
factors(Threshold, same(Frame, Supports, Value, Factor)) :-
    factors(Threshold, co(Frame, Supports, Value, Factor)),
    % The margin keeps a rounding error from lifting 0.2 over the threshold.
    Factor > Threshold * (1 + 1.0e-12).
factors(Threshold, notsame(Frame, Supports, Value, 1)) :-
    \+ factors(Threshold, same(Frame, Supports, Value, _)).
factors(_, Operation) :- fuzzy(Operation).

measures(measures("Belief-Disbelief, each from 0 to 1")).
measures(measure(Belief-Disbelief)) :- maplist(is_within(0, 1), [Belief, Disbelief]).
measures(default_measure(1-0)).
measures(degrees(-1, 1)).
measures(given(Factor, Belief-Disbelief)) :-
    Belief is max(0, Factor),
    Disbelief is max(0, -Factor).
measures(prop(_, _, For-Against, Evidence-_, Belief-Disbelief)) :-
    Belief is For * Evidence,
    Disbelief is Against * Evidence.
measures(co(_, Supports, Value, Measures)) :-
    weights(Supports, Value, Weights),
    foldl(combined_measures, Weights, 0-0, Measures).
measures(same(Frame, Supports, Value, Belief-Disbelief)) :-
    measures(co(Frame, Supports, Value, Belief-Disbelief)),
    Belief > 0.
measures(notsame(Frame, Supports, Value, 1-0)) :- \+ measures(same(Frame, Supports, Value, _)).
measures(truth(1-0)).
measures(and(B1-D1, B2-D2, B-D)) :- B is min(B1, B2), D is max(D1, D2).
measures(or(B1-D1, B2-D2, B-D)) :- B is max(B1, B2), D is min(D1, D2).

% What an answer leaves over is shared by the other values of a single-valued attribute.
given_probability(frame(Cardinality, Values, _), Supports, Value, Probability) :-
    memberchk(_-given(_), Supports),
    (   weights(Supports, Value, [given(Given)|_])
    ->  Probability = Given
    ;   Cardinality == single,
        is_list(Values)
    ->  aggregate_all(sum(P), member(_-given(P), Supports), Taken),
        aggregate_all(count, ( member(Other, Values), weights(Supports, Other, []) ), Others),
        Probability is max(0, 1 - Taken) / max(1, Others)
    ;   Probability = 0
    ).

bayes(measures("the probability of the conditions given the conclusion, from 0 to 1")).
bayes(measure(Likelihood)) :- is_within(0, 1, Likelihood).
bayes(needs(distributions)).
bayes(degrees(0, 1)).
bayes(given(Probability, given(Probability))).
bayes(prop(_, _, Likelihood, Seen, Weight)) :-
    Weight is Seen * Likelihood + (1 - Seen) * (1 - Likelihood).
bayes(co(Frame, Supports, Value, Probability)) :-
    (   given_probability(Frame, Supports, Value, Given)
    ->  Probability = Given
    ;   arg(priors of frame, Frame, Pairs),
        pairs_keys_values(Pairs, Hypotheses, Priors),
        nth1(N, Hypotheses, Value)
    ->  maplist(weights(Supports), Hypotheses, Columns),
        findall(Finding, maplist(nth1(_), Columns, Finding), Findings),
        bayes_posteriors(Priors, Findings, Posteriors),
        nth1(N, Posteriors, Probability)
    ).
bayes(same(Frame, Supports, Value, Probability)) :- bayes(co(Frame, Supports, Value, Probability)).
bayes(notsame(Frame, Supports, Value, Probability)) :-
    bayes(co(Frame, Supports, Value, Opposite)),
    Probability is 1 - Opposite.
bayes(Operation) :- fuzzy(Operation).

% Evidence is evidence(Prior, Now). A test that has no prior is plainly true, or it fails.
prospector(measures("Sufficiency-Necessity, on opposite sides of 1 or both 1")).
prospector(measure(Ratios)) :- are_likelihood_ratios(Ratios).
prospector(needs(priors)).
prospector(degrees(0, 1)).
prospector(given(Probability, given(Probability))).
prospector(prop(frame(_, _, Priors), Value, Ratios, evidence(Expected, Now), Updated)) :-
    memberchk(Value-Prior, Priors),
    (   Expected =:= 1
    ->  prospector_update(Prior, Ratios, evidence(0.5, Now), Updated)
    ;   prospector_update(Prior, Ratios, evidence(Expected, Now), Updated)
    ).
prospector(co(Frame, Supports, Value, Probability)) :-
    (   given_probability(Frame, Supports, Value, Given)
    ->  Probability = Given
    ;   arg(priors of frame, Frame, Priors),
        memberchk(Value-Prior, Priors),
        weights(Supports, Value, Updates),
        prospector_posterior(Prior, Updates, Probability)
    ).
prospector(same(Frame, Supports, Value, evidence(Prior, Now))) :-
    prospector(co(Frame, Supports, Value, Now)),
    arg(priors of frame, Frame, Priors),
    (   memberchk(Value-Own, Priors)
    ->  Prior = Own
    ;   Prior = 1
    ).
prospector(notsame(Frame, Supports, Value, evidence(Prior, Now))) :-
    prospector(same(Frame, Supports, Value, evidence(OppositePrior, Opposite))),
    Prior is 1 - OppositePrior,
    Now is 1 - Opposite.
prospector(truth(evidence(1, 1))).
prospector(and(evidence(P1, X1), evidence(P2, X2), evidence(P, X))) :-
    P is min(P1, P2),
    X is min(X1, X2).
prospector(or(evidence(P1, X1), evidence(P2, X2), evidence(P, X))) :-
    P is max(P1, P2),
    X is max(X1, X2).

% The legal values of a single-valued attribute are a frame. Any other value has a frame of its own.
speril(measures("a strength from 0 to 1")).
speril(measure(Strength)) :- is_within(0, 1, Strength).
speril(default_measure(1)).
speril(sets_of_values).
speril(degrees(0, 1)).
speril(given(Mass, Mass)).
speril(prop(_, _, Strength, Belief, Mass)) :- Mass is Strength * Belief.
speril(co(Frame, Supports, Value, Interval)) :-
    (   Frame = frame(single, Values, _),
        is_list(Values)
    ->  Hypotheses = Values,
        Masses = Supports,
        Focus = Value
    ;   Hypotheses = [absent, present],
        weights(Supports, Value, Weights),
        findall(present-Weight, member(Weight, Weights), Masses),
        Focus = present
    ),
    mass_assignment(Hypotheses, [], Vacuous),
    foldl(add_support(Hypotheses), Masses, Vacuous, Assignment),
    value_set(Focus, Set),
    belief_interval(Assignment, Set, Interval).
speril(same(Frame, Supports, Value, Belief)) :-
    speril(co(Frame, Supports, Value, [Belief, _])),
    Belief > 0.
speril(notsame(Frame, Supports, Value, Doubt)) :-
    speril(co(Frame, Supports, Value, [_, Plausibility])),
    Doubt is 1 - Plausibility,
    Doubt > 1.0e-12.
speril(Operation) :- fuzzy(Operation).

add_support(Hypotheses, Value-Mass, Assignment0, Assignment) :-
    value_set(Value, Set),
    mass_assignment(Hypotheses, [Set-Mass], Own),
    combined_assignment(Assignment0, Own, Assignment).

value_set(Value, Set) :-
    (   is_list(Value)
    ->  Set = Value
    ;   Set = [Value]
    ).
