% One piece of common sense, that a train normally runs, in four non-monotonic logics.

:- use_module(library(nonmonotonic)).

timetable([train(early), train(late), not runs(late)]).

main :-
    timetable(Facts),
    findall(T, closed_world_entails([train(early), train(late), cancelled(late)],
                                    train(T) and not cancelled(T)), Closed),
    format("closed world:    ~w~n", [Closed]),
    findall(T, circumscription_entails([train(X) and not ab(X) implies runs(X)|Facts], runs(T), []),
            Circumscribed),
    format("circumscription: ~w~n", [Circumscribed]),
    findall(T, default_entails([default(train(X), runs(X))|Facts], runs(T)), ByDefault),
    format("default logic:   ~w~n", [ByDefault]),
    Beliefs = [train(X) and not believed(not runs(X)) implies runs(X)|Facts],
    findall(T, ( stable_expansion(Beliefs, E), expansion_entails(Beliefs, E, runs(T)) ), Believed),
    format("autoepistemic:   ~w~n", [Believed]),
    Rumour = [strike, default(strike, not runs(early)), default(train(X), runs(X))|Facts],
    forall(default_extension(Rumour, Extension), format("with a strike:   ~w~n", [Extension])).
