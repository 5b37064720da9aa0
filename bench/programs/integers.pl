% Integer arithmetic in loops: the longest Collatz sequence that starts below 3,000.
job(Longest) :- longest(1, 0, Longest).

longest(3000, Best, Best) :- !.
longest(Start, Best0, Best) :-
    steps(Start, 0, Steps),
    Best1 is max(Best0, Steps),
    Next is Start + 1,
    longest(Next, Best1, Best).

steps(1, Steps, Steps) :- !.
steps(N, Steps0, Steps) :-
    ( N mod 2 =:= 0 -> M is N // 2 ; M is 3 * N + 1 ),
    Steps1 is Steps0 + 1,
    steps(M, Steps1, Steps).
