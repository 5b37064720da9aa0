% Backtracking: counts the paths of a knight that visit each square of a 5 by 4 board.
job(Count) :- aggregate_all(count, tour(19, 1-1, [1-1]), Count).

tour(0, _, _) :- !.
tour(Left, From, Seen) :-
    leap(From, To),
    \+ visited(To, Seen),
    Fewer is Left - 1,
    tour(Fewer, To, [To|Seen]).

leap(X0-Y0, X-Y) :-
    offset(DX, DY),
    X is X0 + DX, X >= 1, X =< 5,
    Y is Y0 + DY, Y >= 1, Y =< 4.

offset(1, 2).  offset(2, 1).  offset(2, -1).  offset(1, -2).
offset(-1, -2).  offset(-2, -1).  offset(-2, 1).  offset(-1, 2).

visited(Square, [First|Others]) :- ( Square == First -> true ; visited(Square, Others) ).
