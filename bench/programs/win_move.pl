% Well-founded negation: which positions of a game with cycles are won, and which are drawn.
:- table wins/1.

positions(20000).

wins(X) :- move(X, Y), tnot(wins(Y)).

% One position in sixteen has no move.
move(X, Y) :-
    positions(Count),
    X * X mod 1009 mod 16 =\= 0,
    (   Y is (X * 7 + 3) mod Count
    ;   Y is (X * X + 11) mod 20011 mod Count
    ;   X mod 3 =:= 0, Y is (X + 1) mod Count
    ).

job(Won-Drawn) :-
    abolish_all_tables,
    positions(Count),
    findall(Truth, ( between(1, Count, X), call_delays(wins(X), Delays), truth(Delays, Truth) ), All),
    aggregate_all(count, member(won, All), Won),
    aggregate_all(count, member(drawn, All), Drawn).

truth(Delays, Truth) :-
    (   Delays == true -> Truth = won ; Truth = drawn ).
