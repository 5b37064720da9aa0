% Rational numbers: Bernoulli numbers by the method of Akiyama and Tanigawa, and a sum of small fractions.
job(Denominator-Sum) :-
    numlist(0, 120, Indexes),
    foldl(next_row, Indexes, [], Row),
    last(Row, Bernoulli),
    Denominator is denominator(Bernoulli),
    fractions(100000, 0, Sum).

next_row(Index, Row0, [First|Row]) :-
    First is 1 rdiv (Index + 1),
    differences(Row0, First, Index, Row).

differences([], _, _, []).
differences([Old|Olds], Previous, Factor, [New|News]) :-
    New is Factor * (Old - Previous),
    Less is Factor - 1,
    differences(Olds, New, Less, News).

fractions(0, Sum, Sum) :- !.
fractions(N, Sum0, Sum) :-
    Sum1 is Sum0 + (N mod 7) rdiv (1 + N mod 12),
    M is N - 1,
    fractions(M, Sum1, Sum).
