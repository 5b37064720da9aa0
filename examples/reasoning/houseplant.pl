% What ails a houseplant? Prototypes are suggested by the first answers, and then matched.
% Use answers(terminal) to answer for yourself.

:- use_module(library(prototypes)).
:- use_module(library(pictures)).

ailments([ parameter(leaves, "What colour are the leaves?", oneof([green, yellow, brown])),
           parameter(waterings, "How many times a week is it watered?", between(0, 21)),
           parameter(smell, "Does the soil smell?", yes_no),
           parameter(light, "How many hours of light does it get?", between(0, 24)),
           trigger(leaves = yellow, [overwatered-800, too_dark-600]),
           trigger(leaves = brown, [thirsty-900]),
           prototype(plant, [component(leaves, []), if_confirmed([determine(ailment)])]),
           prototype(overwatered,
                     [ parent(plant, ailment),
                       component(leaves, [importance(2), plausible(leaves = yellow)]),
                       component(waterings, [importance(5), plausible(waterings > 2)]),
                       if_confirmed([explore(stage)]),
                       summary([rule(waterings = N,
                                     [say("~d waterings a week are too many.", [N])])])
                     ]),
           prototype(root_rot,
                     [ parent(overwatered, stage),
                       component(smell, [importance(5), plausible(smell = yes)]),
                       action([say("Cut off the soft roots, and repot it.")])
                     ]),
           prototype(too_dark,
                     [ parent(plant, ailment),
                       component(light, [importance(4), default(6), plausible(light < 4)])
                     ]),
           prototype(thirsty,
                     [ parent(plant, ailment),
                       component(waterings, [importance(5), plausible(waterings < 1)])
                     ])
         ]).

main :-
    ailments(Statements),
    prototype_base(Statements, Knowledge),
    prototype_consult(Knowledge, Case, [answers(script(["yellow", "5", "yes", "unknown"]))]),
    prototype_picture(Case, Picture),
    print_picture(Picture).
