% Section 8.10: all solutions.
:- include(strict).

grows(oak, wood).
grows(elm, park).
grows(ash, wood).
grows(oak, park).

collects(findall).
collects(bagof).
collects(setof).

:- begin_tests(findall).

test(keeps_order_and_duplicates, L == [oak, elm, ash, oak]) :- findall(T, grows(T, _), L).
test(no_answer_gives_the_empty_list, L == []) :- findall(T, grows(T, moor), L).
test(answers_have_fresh_variables, X-L =@= _-[leaf(_), leaf(_)]) :-
    findall(leaf(X), grows(oak, _), L).
test(cut_is_local, L == [oak]) :- findall(T, ( grows(T, _), ! ), L).
test(other_list_fails, fail) :- findall(P, grows(oak, P), [park, wood]).

:- end_tests(findall).

:- begin_tests(bagof).

test(groups_by_free_variables, set(P-L == [park-[elm, oak], wood-[oak, ash]])) :-
    bagof(T, grows(T, P), L).
test(caret_hides_a_variable, all(L == [[oak, elm, ash, oak]])) :- bagof(T, P^grows(T, P), L).
test(no_answer_fails, fail) :- bagof(T, grows(T, moor), _).
test(variant_witnesses_make_one_group, all(L == [[5, 6]])) :-
    bagof(N, A^B^member(N-_, [5-leaf(A), 6-leaf(B)]), L).
test(answers_share_the_free_variables, [nondet, L == [5-X, 6-X]]) :-
    bagof(T, ( T = 5-X ; T = 6-X ), L).

:- end_tests(bagof).

:- begin_tests(setof).

test(sorts_and_drops_duplicates, all(L == [[ash, elm, oak]])) :- setof(T, P^grows(T, P), L).
test(sorts_each_group, set(P-L == [park-[elm, oak], wood-[ash, oak]])) :- setof(T, grows(T, P), L).
test(nests, all(L == [[ash-[wood], elm-[park], oak-[park, wood]]])) :-
    setof(T-Ps, setof(P, grows(T, P), Ps), L).
test(no_answer_fails, fail) :- setof(T, grows(T, moor), _).

:- end_tests(setof).

:- begin_tests(all_solutions_errors).

test(unbound_goal, [forall(collects(All)), error(instantiation_error)]) :- call(All, _, _, _).
test(goal_that_is_not_callable, [forall(collects(All)), error(type_error(callable, 7))]) :-
    call(All, _, 7, _).
test(result_that_is_no_list, [forall(collects(All)), error(type_error(list, [_|oak]))]) :-
    call(All, T, grows(T, wood), [_|oak]).
test(unbound_goal_under_a_caret, error(instantiation_error)) :- bagof(_, _^_, _).
test(ball_of_the_goal_passes_through, [forall(collects(All)), throws(up)]) :-
    call(All, _, throw(up), _).

:- end_tests(all_solutions_errors).
