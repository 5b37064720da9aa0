% Three classic programs of Constraint Handling Rules. Each goal checks its own result.

:- use_module(library(chr)).
:- chr_option(debug, off).
:- chr_option(optimize, full).

:- chr_constraint leq/2.

reflexivity  @ leq(X, X) <=> true.
antisymmetry @ leq(X, Y), leq(Y, X) <=> X = Y.
idempotence  @ leq(X, Y) \ leq(X, Y) <=> true.
transitivity @ leq(X, Y), leq(Y, Z) ==> leq(X, Z).

leq :-
    length(Ring, 60),
    Ring = [First|Others],
    foldl(ascending, Others, First, Last),
    leq(Last, First),
    sort(Ring, [_]).

ascending(Next, Previous, Next) :-
    leq(Previous, Next).

:- chr_constraint candidate(+int), prime(+int).

candidate(1) <=> true.
candidate(N) <=> prime(N), M is N - 1, candidate(M).
prime(X) \ prime(Y) <=> Y mod X =:= 0 | true.

primes :-
    candidate(2500),
    aggregate_all(count, find_chr_constraint(prime(_)), 367).

:- chr_constraint make(+int), union(+int, +int), find(+int, ?int), link(+int, +int),
                  root(+int, +int), parent(+int, +int).

make(A) <=> root(A, 0).
union(A, B) <=> find(A, X), find(B, Y), link(X, Y).
parent(A, B), find(A, X) <=> find(B, X), parent(A, X).
root(A, _) \ find(A, X) <=> X = A.
link(A, A) <=> true.
link(A, B), root(A, N), root(B, M) <=> N >= M | parent(B, A), K is max(N, M + 1), root(A, K).
link(B, A), root(A, N), root(B, M) <=> N >= M | parent(B, A), K is max(N, M + 1), root(A, K).

union_find :-
    Size = 50000,
    numlist(1, Size, Elements),
    maplist(make, Elements),
    maplist(join(Size), Elements),
    aggregate_all(count, find_chr_constraint(root(_, _)), 1).

join(Size, A) :-
    B is A * 7919 mod Size + 1,
    union(A, B),
    C is A // 2 + 1,
    union(A, C).

% Prints the least time of some runs, in seconds.
measure(Goal) :-
    findall(Seconds, ( between(1, 5, _), seconds(Goal, Seconds) ), Times),
    min_list(Times, Least),
    format("~4f~n", [Least]).

seconds(Goal, Seconds) :-
    get_time(Start),
    (   \+ Goal
    ->  throw(error(assertion_failed(Goal), _))
    ;   get_time(End),
        Seconds is End - Start
    ).
