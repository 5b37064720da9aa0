% Section 8.15: logic and control.
:- include(strict).

tree(oak).
tree(elm).

seven(A, B, C, D, E, F, [A, B, C, D, E, F]).

:- begin_tests(negation).

test(succeeds_if_the_goal_fails) :- \+ tree(fir).
test(fails_if_the_goal_succeeds, fail) :- \+ tree(_).
test(leaves_no_binding, true(var(T))) :- \+ \+ tree(T).
test(cut_is_local, all(T == [oak, elm])) :- tree(T), \+ ( !, tree(fir) ).
test(unbound_goal, error(instantiation_error)) :- \+ _.
test(goal_that_is_not_callable, error(type_error(callable, 2.5))) :- G = 2.5, \+ G.

:- end_tests(negation).

:- begin_tests(once).

test(gives_the_first_answer, all(T == [oak])) :- once(tree(T)).
test(fails_with_its_goal, fail) :- once(tree(fir)).
test(cut_is_local, all(T == [oak, elm])) :- tree(T), once(!).
test(unbound_goal, error(instantiation_error)) :- once(_).
test(goal_that_is_not_callable, error(type_error(callable, 2.5))) :- G = 2.5, once(G).

:- end_tests(once).

:- begin_tests(repeat_and_false).

test(repeat_succeeds_on_each_retry, A == 'oak.') :-
    reading("oak.elm", S, written(( repeat, get_char(S, C), put_char(C), C == '.' ), A)).
test(false_fails, fail) :- false.

:- end_tests(repeat_and_false).

:- begin_tests(call_with_arguments).

test(gives_every_answer, all(T == [oak, elm])) :- call(tree, T).
test(adds_after_the_existing_arguments, L == [1, 2, 3, 4, 5, 6]) :-
    call(seven(1, 2, 3), 4, 5, 6, L).
test(adds_up_to_seven, L == [1, 2, 3, 4, 5, 6]) :- call(seven, 1, 2, 3, 4, 5, 6, L).
test(builds_a_control_construct, all(T == [oak])) :- call(',', tree(T), !).
test(nests, all(T == [oak, elm])) :- call(call, call(tree), T).
test(unbound_closure, error(instantiation_error)) :- call(_, oak).
test(closure_that_is_not_callable, error(type_error(callable, 7))) :- G = 7, call(G, oak).
test(built_goal_that_is_not_callable, error(type_error(callable, (true ; 7)))) :- call(;, true, 7).

:- end_tests(call_with_arguments).
