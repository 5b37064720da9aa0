% library(solution_sequences).

sale(ann, pens, 3).
sale(bob, ink, 5).
sale(ann, ink, 4).

:- begin_tests(solution_sequences).

test(limit_and_offset, all(X == [2, 3])) :-
    limit(2, offset(1, between(1, inf, X))).
test(the_nth, X == b) :-
    call_nth(member(X, [a, b, c]), 2).
test(numbered, all(X == [1, 2])) :-
    call_nth(member(_, [a, b]), X).
test(distinct_answers, all(X == [ann, bob])) :-
    distinct(X, sale(X, _, _)).
test(ordered, all([X, Y] == [[ann, 4], [ann, 3], [bob, 5]])) :-
    order_by([asc(X), desc(Y)], sale(X, _, Y)).
test(grouped, all([X, Y] == [[ann, [3, 4]], [bob, [5]]])) :-
    group_by(X, N, sale(X, _, N), Y).
test(in_chunks, all(X == [[1, 2], [3, 4], [5]])) :-
    findnsols(2, N, between(1, 5, N), X).
test(repeated_answers_are_dropped, all(X == [a, b])) :-
    distinct(member(X, [a, b, a])).
test(a_reduced_goal_drops_repeats, all(X == [a, b])) :-
    reduced(member(X, [a, b, a])).
test(a_full_memory_starts_afresh, all(X == [a, b, a])) :-
    reduced(X, member(X, [a, a, b, a]), [size_limit(1)]).

:- end_tests(solution_sequences).
