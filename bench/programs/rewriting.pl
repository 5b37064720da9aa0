% Building and matching terms: normalises arithmetic on Church numerals in combinatory logic.
job(Value) :-
    Two = ap(ap(s, ap(ap(s, ap(k, s)), k)), i),
    Three = ap(ap(s, ap(ap(s, ap(k, s)), k)), Two),
    normal(ap(ap(ap(ap(Three, Two), Three), next), zero), Term),
    count(Term, 0, Value).

normal(Term, Normal) :- spine(Term, [], Normal).

spine(ap(F, X), Stack, Normal) :- !, spine(F, [X|Stack], Normal).
spine(i, [X|Stack], Normal) :- !, spine(X, Stack, Normal).
spine(k, [X, _|Stack], Normal) :- !, spine(X, Stack, Normal).
spine(s, [F, G, X|Stack], Normal) :- !, spine(F, [X, ap(G, X)|Stack], Normal).
spine(Head, Stack, Normal) :- rebuild(Stack, Head, Normal).

rebuild([], Term, Term).
rebuild([X|Xs], F, Term) :- normal(X, Y), rebuild(Xs, ap(F, Y), Term).

count(zero, N, N).
count(ap(next, Term), N0, N) :- N1 is N0 + 1, count(Term, N1, N).
