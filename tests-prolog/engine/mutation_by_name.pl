% This file has a session to itself, in which no clause calls setarg/3 by name.
:- begin_tests(mutation_by_name).

operation(replace, setarg).
original(pair(a, b)).

test(a_name_from_a_fact_changes_a_term_from_a_clause, Pair-Again == pair(c, b)-pair(a, b)) :-
    original(Pair),
    operation(replace, Name),
    call(Name, 1, Pair, c),
    original(Again).

:- end_tests(mutation_by_name).
