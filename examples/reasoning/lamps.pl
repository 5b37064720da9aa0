% Two lamps on one fuse. Which parts are broken, and what could explain the dark?

:- use_module(library(abduction)).

wiring([ lamp(hall), lamp(desk), on(hall), on(desk),
         not ab(fuse) iff power,
         lamp(L) implies (lit(L) iff power and on(L) and not ab(L))
       ]).

main :-
    wiring(Device),
    forall(member(Seen, [not lit(hall) and not lit(desk), not lit(hall) and lit(desk)]),
           ( findall(Faults, consistent_diagnosis(Device, Seen, Faults, []), Diagnoses),
             abductive_diagnoses(Device, Seen, Explanations, []),
             format("~w~n  consistent: ~w~n  abductive:  ~w~n", [Seen, Diagnoses, Explanations])
           )).
