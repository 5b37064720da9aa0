% The short forms of the global constraints and of labelling in library(clpfd).

:- use_module(library(clpfd)).

:- begin_tests(clpfd_globals).

test(an_automaton_without_counters, all(X == [[0, 0, 1], [0, 1, 1], [1, 1, 1]])) :-
    length(X, 3),
    automaton(X, [source(a), sink(b)], [arc(a, 0, a), arc(a, 1, b), arc(b, 1, b)]),
    label(X).
test(tasks_do_not_overlap_by_default, all([X, Y] == [[0, 2], [1, 0], [2, 0], [2, 1]])) :-
    [X, Y] ins 0..2,
    cumulative([task(X, 2, _, 1, _), task(Y, 1, _, 1, _)]),
    label([X, Y]).
test(the_default_labelling_by_name, all(X == [1, 2])) :-
    X in 1..2,
    labeling([leftmost, step], [X]).

:- end_tests(clpfd_globals).
