:- begin_tests(subsumptive).

:- table (path/2, counted/2, deeper/1, loose/2, careful/1) as subsumptive.

edge(1, 2).
edge(2, 3).
edge(3, 1).
edge(3, 4).

path(X, Y) :- edge(X, Y).
path(X, Y) :- edge(X, Z), path(Z, Y).

counted(X, Y) :- flag(subsumptive_runs, N, N + 1), edge(X, Y).

deeper(f(f(a))).
deeper(X) :- deeper(f(X)).

loose(a, _).
loose(_, b).
loose(X, X).

careful(0).
careful(N) :- between(1, 4, N), M is N - 1, \+ careful(M).

test(a_general_table_answers_specific_calls, Runs-Ys == 1-[1, 4]) :-
    forall(counted(_, _), true),
    findall(Y, counted(3, Y), Ys),
    counted(_, 2),
    \+ counted(4, _),
    flag(subsumptive_runs, Runs, Runs).
test(calls_wait_for_an_incomplete_general_table, Count == 12) :-
    aggregate_all(count, path(_, _), Count).
test(a_specific_table_does_not_answer_a_general_call, Count == 12) :-
    abolish_all_tables,
    forall(( path(X, X) ; path(4, _) ), true),
    aggregate_all(count, path(_, _), Count).
test(ever_deeper_calls_end, set(X == [a, f(a), f(f(a))])) :-
    deeper(X).
test(each_answer_comes_once, all(X == [b])) :-
    forall(loose(_, _), true),
    X = b,
    loose(a, X).
test(plain_negation_does_not_wait_for_the_general_table, set(N == [0, 2, 4])) :-
    careful(N).
test(the_property_names_the_kind, all(Kind == [subsumptive])) :-
    predicate_property(path(_, _), tabled(Kind)).

:- end_tests(subsumptive).
