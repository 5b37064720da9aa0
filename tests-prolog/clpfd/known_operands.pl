% Constraints in a clause, which run as plain arithmetic when their operands are known.

:- use_module(library(clpfd)).

:- begin_tests(clpfd_known_operands).

unary(A, B, [N, M, L, G]) :-
    N #= -A,
    M #= abs(A),
    L #= min(A, B),
    G #= max(A, B).

bitwise(A, B, [R, L, C, D, E]) :-
    R #= A >> B,
    L #= A << B,
    C #= A /\ B,
    D #= A \/ B,
    E #= A xor B.

divided(A, B, [D, M, R]) :-
    D #= A div B,
    M #= A mod B,
    R #= A rem B.

power(A, B, P) :-
    P #= A ^ B.

test(signs_and_extremes, X == [7, 7, -7, 2]) :-
    unary(-7, 2, X).
test(bits, X == [3, 52, 0, 15, 15]) :-
    bitwise(13, 2, X).
test(division, X == [-4, 1, -1]) :-
    divided(-7, 2, X).
test(division_by_zero_fails, fail) :-
    divided(1, 0, _).
test(powers, [X, Y] == [32, -1]) :-
    power(2, 5, X),
    power(-1, -3, Y),
    \+ power(2, -1, _).

:- end_tests(clpfd_known_operands).
