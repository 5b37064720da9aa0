% Collecting all the answers of a goal.

:- begin_tests(all_solutions).

age(ann, 7).
age(bob, 5).
age(cat, 7).

test(findall_in_order, X == [ann, bob, cat]) :-
    findall(N, age(N, _), X).
test(findall_with_a_tail, X == [bob, end]) :-
    findall(N, age(N, 5), X, [end]).
test(findall_renames, X =@= [_, _]) :-
    findall(V, member(V, [A, A]), X).
test(bagof_groups, all([X, Y] == [[5, [bob]], [7, [ann, cat]]])) :-
    bagof(N, age(N, X), Y).
test(bagof_fails_on_none, fail) :-
    bagof(N, age(N, 0), _).
test(setof_with_a_caret, X == [5, 7]) :-
    setof(A, N^age(N, A), X).
test(setof_nested, X == [5-[bob], 7-[ann, cat]]) :-
    setof(A-Ns, setof(N, age(N, A), Ns), X).
test(bagof_needs_a_goal, error(instantiation_error)) :-
    bagof(_, _, _).

:- end_tests(all_solutions).
