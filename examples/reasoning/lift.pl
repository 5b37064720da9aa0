% A lift controller in GOLOG, and a plan for the same task.

:- use_module(library(golog)).

lift([ objects([0, 1, 2, 3, 4, 5]),
       initially(at(3)), initially(called(1)), initially(called(5)),
       action(up(To), at(From) and To > From),
       action(down(To), at(From) and To < From),
       action(open, true),
       causes(up(To), at(To)), causes(up(_), not at(_)),
       causes(down(To), at(To)), causes(down(_), not at(_)),
       causes(open, not called(Floor), at(Floor)),
       proc(go(Floor), test(at(Floor)) or up(Floor) or down(Floor)),
       proc(control,
            [while(exists(F, called(F)), pick(F, [test(called(F)), go(F), open])), go(0)])
     ]).

announce(Action) :-
    format("  ~w~n", [Action]).

main :-
    lift(Statements),
    golog_domain(Statements, Domain),
    format("The controller does:~n"),
    golog_perform(Domain, control, announce, []),
    shortest_plan(Domain, not exists(F, called(F)), Outcome, []),
    format("To answer every call: ~w~n", [Outcome]),
    legality(Domain, [up(5), up(4)], Verdict),
    format("Up to 5 and up to 4: ~w~n", [Verdict]).
