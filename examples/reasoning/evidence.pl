% Two signs of a failing pump, weighed by four calculi and by a belief network.
:- use_module(library(belief_network)).
:- use_module(library(certainty)).
:- use_module(library(dempster_shafer)).
:- initialization(main, main).

worn('Bayes', Probability) :-
    bayes_posteriors([0.1, 0.9], [[0.8, 0.2], [0.6, 0.1]], [Probability, _]).
worn('PROSPECTOR', Probability) :-
    likelihood_ratios(0.8, 0.2, Noise),
    likelihood_ratios(0.6, 0.1, Heat),
    prospector_update(0.1, Noise, evidence(0.26, 1), ByNoise),
    prospector_update(0.1, Heat, evidence(0.15, 1), ByHeat),
    prospector_posterior(0.1, [ByNoise, ByHeat], Probability).
worn('belief network', Probability) :-
    network_load([ variable(bearing, [worn, sound], [], [0.1, 0.9]),
                   variable(noisy, [yes, no], [bearing], [[worn]-[0.8, 0.2], [sound]-[0.2, 0.8]]),
                   variable(hot, [yes, no], [bearing], [[worn]-[0.6, 0.4], [sound]-[0.1, 0.9]])
                 ], Network),
    network_posterior(Network, [noisy = yes, hot = yes], bearing, [worn-Probability, _]).
worn('certainty factors', Factor) :-
    combined_factor(0.4, 0.5, Factor).
worn('Dempster-Shafer', Belief) :-
    Causes = [bearing, seal, motor],
    mass_assignment(Causes, [[bearing, seal]-0.8], Noise),
    mass_assignment(Causes, [[bearing, motor]-0.6], Heat),
    combined_assignment(Noise, Heat, Both),
    belief(Both, [bearing], Belief).

main :-
    forall(worn(Method, Degree), format("~w~t~20|~3f~n", [Method, Degree])).
