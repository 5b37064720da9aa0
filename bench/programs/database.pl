% Assert, retract and indexing: sieves the primes below 10,000 in the database.
:- dynamic candidate/1.

job(Primes) :-
    forall(between(2, 10000, N), assertz(candidate(N))),
    forall(( between(2, 100, P), candidate(P) ), strike(P)),
    aggregate_all(count, retract(candidate(_)), Primes).

strike(Prime) :-
    Last is 10000 // Prime,
    forall(between(Prime, Last, Factor), ( N is Prime * Factor, retractall(candidate(N)) )).
