/** <module> Bayes' rule, certainty factors and subjective Bayes
The arithmetic of three classical ways to weigh uncertain evidence. `library(production_shell)`
applies them to rules. Evidence that is certain both ways raises `evaluation_error(contradiction)`.

@autoload false
*/
:- module(certainty,
          [ bayes_posteriors/3,
            belief_measures/3, measures_factor/2, combined_measures/3,
            propagated_factor/3, combined_factor/3,
            probability_odds/2, likelihood_ratios/3, ratio_likelihoods/3, are_likelihood_ratios/1,
            prospector_update/4, prospector_posterior/3
          ]).
:- use_module(library(reasoning/common/ranges)).

%!  bayes_posteriors(+Priors, +Findings, -Posteriors) is det.
%   Priors lists the probabilities of exclusive and exhaustive hypotheses. Findings has, for each
%   independent observation, the list of its probabilities under those hypotheses.
%
%       ?- bayes_posteriors([0.5, 0.5], [[0.75, 0.25]], Posteriors).
%       Posteriors = [0.75, 0.25].
bayes_posteriors(Priors, Findings, Posteriors) :-
    must_be(list, Priors),
    maplist(must_be_within(0, 1), Priors),
    (   sums_to_one(Priors)
    ->  true
    ;   domain_error(distribution, Priors)
    ),
    must_be(list, Findings),
    foldl(bayes_update, Findings, Priors, Posteriors).

bayes_update(Likelihoods, Priors, Posteriors) :-
    must_be(list, Likelihoods),
    maplist(must_be_within(0, 1), Likelihoods),
    (   maplist(product, Priors, Likelihoods, Joint)
    ->  sum_list(Joint, Sum)
    ;   domain_error(one_likelihood_per_hypothesis, Likelihoods)
    ),
    (   Sum > 0
    ->  findall(P, ( member(Part, Joint), P is float(Part) / Sum ), Posteriors)
    ;   contradiction(bayes_posteriors/3, 'no hypothesis allows this evidence')
    ).

product(X, Y, Z) :- Z is X * Y.

%!  belief_measures(+Prior, +Posterior, -Measures) is det.
%   Measures is `Belief-Disbelief`, for evidence that moves a probability from Prior to Posterior.
belief_measures(Prior, Posterior, Belief-Disbelief) :-
    maplist(must_be_within(0, 1), [Prior, Posterior]),
    (   Prior =:= 1
    ->  Belief = 1
    ;   Belief is max(0, (Posterior - Prior) / (1 - Prior))
    ),
    (   Prior =:= 0
    ->  Disbelief = 1
    ;   Disbelief is max(0, (Prior - Posterior) / Prior)
    ).

%!  measures_factor(+Measures, -Factor) is det.
%   Factor is the certainty factor of `Belief-Disbelief`.
measures_factor(Measures, Factor) :-
    measures(Measures, Belief, Disbelief),
    Against is -Disbelief,
    combined_factor(Belief, Against, Factor).

measures(Measures, Belief, Disbelief) :-
    must_be(pair, Measures),
    Measures = Belief-Disbelief,
    maplist(must_be_within(0, 1), [Belief, Disbelief]).

%!  combined_measures(+First, +Second, -Joint) is det.
%   Merges the `Belief-Disbelief` of two rules. Full belief cancels all disbelief, and the reverse.
combined_measures(First, Second, Joint) :-
    measures(First, Belief1, Disbelief1),
    measures(Second, Belief2, Disbelief2),
    combined_factor(Belief1, Belief2, Belief),
    combined_factor(Disbelief1, Disbelief2, Disbelief),
    (   Belief =:= 1, Disbelief =:= 1
    ->  contradiction(combined_measures/3, 'the evidence is certain both for and against')
    ;   Belief =:= 1
    ->  Joint = Belief-0
    ;   Disbelief =:= 1
    ->  Joint = 0-Disbelief
    ;   Joint = Belief-Disbelief
    ).

%!  propagated_factor(+Rule, +Evidence, -Factor) is det.
%   Factor is what a rule gives its conclusion, when its conditions have the factor Evidence.
propagated_factor(Rule, Evidence, Factor) :-
    maplist(must_be_within(-1, 1), [Rule, Evidence]),
    Factor is Rule * max(0, Evidence).

%!  combined_factor(+X, +Y, -Z) is det.
%   Z is the joint weight of two rules with the same conclusion.
%
%       ?- combined_factor(0.5, 0.5, Z).
%       Z = 0.75.
combined_factor(X, Y, Z) :-
    maplist(must_be_within(-1, 1), [X, Y]),
    (   X > 0, Y > 0
    ->  Z is 1 - (1 - X) * (1 - Y)
    ;   X < 0, Y < 0
    ->  Z is (1 + X) * (1 + Y) - 1
    ;   min(abs(X), abs(Y)) < 1
    ->  Z is (X + Y) / (1 - min(abs(X), abs(Y)))
    ;   contradiction(combined_factor/3, 'the evidence is certain both for and against')
    ).

%!  probability_odds(?Probability, ?Odds) is det.
%   Either gives the other.
probability_odds(Probability, Odds) :-
    (   nonvar(Probability)
    ->  must_be_within(0, 1, Probability),
        Odds is Probability / (1.0 - Probability)
    ;   must_be_within(0, inf, Odds),
        Probability is Odds / (1.0 + Odds)
    ).

%!  likelihood_ratios(+IfTrue, +IfFalse, -Ratios) is det.
%!  ratio_likelihoods(+Ratios, -IfTrue, -IfFalse) is det.
%   Evidence has the probability IfTrue when the hypothesis holds, and IfFalse when it does not.
%   Ratios is `Sufficiency-Necessity`.
likelihood_ratios(IfTrue, IfFalse, Sufficiency-Necessity) :-
    must_be_within(0, 1, IfTrue),
    must_be_prior(IfFalse),
    Sufficiency is IfTrue / float(IfFalse),
    Necessity is (1 - IfTrue) / (1.0 - IfFalse).

ratio_likelihoods(Ratios, IfTrue, IfFalse) :-
    ratios(Ratios, Sufficiency, Necessity),
    IfFalse is (1.0 - Necessity) / (Sufficiency - Necessity),
    IfTrue is Sufficiency * IfFalse.

%!  are_likelihood_ratios(@Ratios) is semidet.
%   Ratios is `Sufficiency-Necessity`, and these lie on opposite sides of 1, or are both 1.
are_likelihood_ratios(Ratios) :-
    nonvar(Ratios),
    Ratios = Sufficiency-Necessity,
    maplist(is_within(0, inf), [Sufficiency, Necessity]),
    sign(Sufficiency - 1) =:= sign(1 - Necessity).

ratios(Ratios, Sufficiency, Necessity) :-
    must_be(ground, Ratios),
    (   are_likelihood_ratios(Ratios)
    ->  Ratios = Sufficiency-Necessity
    ;   domain_error(likelihood_ratios, Ratios)
    ).

must_be_prior(Probability) :-
    must_be(number, Probability),
    (   is_prior(Probability)
    ->  true
    ;   domain_error(probability_strictly_between_0_and_1, Probability)
    ).

%!  prospector_update(+Prior, +Ratios, +Evidence, -Updated) is det.
%   One rule with these Ratios moves a hypothesis from Prior to Updated. Evidence is
%   `evidence(ItsPrior, Now)`.
prospector_update(Prior, Ratios, Evidence, Updated) :-
    must_be_prior(Prior),
    ratios(Ratios, Sufficiency, Necessity),
    must_be(nonvar, Evidence),
    (   Evidence = evidence(Expected, Now)
    ->  must_be_prior(Expected),
        must_be_within(0, 1, Now)
    ;   type_error('evidence(Prior, Now)', Evidence)
    ),
    (   Now =< Expected
    ->  scaled(Prior, Necessity, IfAbsent),
        Updated is IfAbsent + (Prior - IfAbsent) * Now / Expected
    ;   scaled(Prior, Sufficiency, IfPresent),
        Updated is Prior + (IfPresent - Prior) * (Now - Expected) / (1 - Expected)
    ).

scaled(Probability, Ratio, Scaled) :-
    Scaled is Ratio * Probability / (Ratio * Probability + 1.0 - Probability).

%!  prospector_posterior(+Prior, +Updates, -Posterior) is det.
%   Merges the list of the probabilities that several rules, each alone, give a hypothesis.
prospector_posterior(Prior, Updates, Posterior) :-
    must_be_prior(Prior),
    must_be(list, Updates),
    maplist(must_be_within(0, 1), Updates),
    findall([For, Against],
            ( member(Updated, Updates),
              Both is Updated / Prior + (1 - Updated) / (1 - Prior),
              For is Updated / Prior / Both,
              Against is 1 - For
            ),
            Findings),
    Other is 1 - Prior,
    bayes_posteriors([Prior, Other], Findings, [Posterior, _]).
