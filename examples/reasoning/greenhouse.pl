% One rule base under several strategies, and then the proof of one conclusion.
% Run: hornbeam -g main -t halt examples/reasoning/greenhouse.pl

:- use_module(library(forward_chaining)).
:- use_module(library(explain)).
:- use_module(library(pictures)).

rules([ (water(Bed) :- dry(Bed), \+ frost),
        (dry(Bed) :- moisture(Bed, Percent), Percent < 30),
        (open_vents :- hot),
        (hot :- temperature(Degrees), Degrees > 28),
        (frost :- temperature(Degrees), Degrees < 1)
      ]).

readings([moisture(beans, 22), moisture(basil, 12), moisture(mint, 55), temperature(31)]).

main :-
    rules(Rules),
    readings(Readings),
    forall(member(Strategy, [focus, queue, cycle, backward]),
           ( chain(Rules, Facts, [strategy(Strategy), facts(Readings)]),
             format("~w:~t~10|~q~n", [Strategy, Facts])
           )),
    chain(Rules, _, [facts(Readings), goals([water(basil)]), proofs([Proof])]),
    explanation_picture(Proof, Picture),
    print_picture(Picture).
