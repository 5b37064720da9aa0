% Section 7.8: control constructs.
:- include(strict).

tree(oak).
tree(elm).
tree(ash).

first_tree(T) :- tree(T), !.
first_tree(none).

cut_in_a_branch(T) :- ( tree(T), ! ; T = right ).
cut_in_a_branch(last).

cut_in_then(T) :- tree(T), ( true -> ! ; true ).
cut_in_else(T) :- tree(T), ( fail -> true ; ! ).
cut_by_variable(T, Cut) :- tree(T), Cut.

:- begin_tests(true_and_fail).

test(true_succeeds_once, all(X == [yes])) :- true, X = yes.
test(fail_fails, fail) :- tree(_), fail.

:- end_tests(true_and_fail).

:- begin_tests(call).

test(gives_every_answer, all(T == [oak, elm, ash])) :- call(tree(T)).
test(cut_inside_cuts_the_goal, all(T == [oak])) :- call((tree(T), !)).
test(cut_does_not_leave_the_goal, all(T == [oak, elm, ash])) :- tree(T), call(!).
test(variable_bound_before_the_call_is_part_of_the_body, all(T == [oak])) :-
    Cut = !, call((tree(T), Cut)).
test(variable_bound_during_the_call_is_opaque, all(T == [oak, elm, ash])) :-
    call((Cut = !, tree(T), Cut)).
test(variable_in_a_clause_is_opaque, all(T == [oak, elm, ash])) :- cut_by_variable(T, !).
test(unbound_goal, error(instantiation_error)) :- call(_).
test(unbound_part_is_an_error_only_when_reached, fail) :- call((tree(fir), _)).
test(number_as_a_goal, error(type_error(callable, 4.5))) :- call(4.5).
test(number_in_a_branch_blames_the_whole_goal, error(type_error(callable, (true ; 7)))) :-
    call((true ; 7)).
test(goal_is_checked_before_it_runs, Text == '') :-
    written(catch(call((put_char(x), 7)), _, true), Text).
test(unknown_procedure, error(existence_error(procedure, shrub/2))) :-
    G = shrub(1, 2), user:call(G).

:- end_tests(call).

:- begin_tests(cut).

test(drops_later_clauses_and_earlier_choices, all(T == [oak])) :- first_tree(T).
test(keeps_later_choices, all(A-B == [oak-oak, oak-elm, oak-ash])) :- tree(A), !, tree(B).
test(keeps_the_choices_of_the_caller, all(T == [oak, elm, ash])) :- tree(T), first_tree(_).
test(passes_through_a_disjunction, all(T == [oak])) :- cut_in_a_branch(T).
test(passes_through_then, all(T == [oak])) :- cut_in_then(T).
test(passes_through_else, all(T == [oak])) :- cut_in_else(T).

:- end_tests(cut).

:- begin_tests(conjunction_and_disjunction).

test(right_goal_is_retried_first, all(A-B == [1-3, 1-4, 2-3, 2-4])) :-
    ( A = 1 ; A = 2 ), ( B = 3 ; B = 4 ).
test(bindings_of_the_left_branch_are_undone, X == 6) :- ( X = 5, fail ; X = 6 ).
test(disjunction_fails_if_both_branches_do, fail) :- ( tree(fir) ; tree(yew) ).

:- end_tests(conjunction_and_disjunction).

:- begin_tests(if_then_else).

test(condition_gives_one_answer, all(T == [oak])) :- ( tree(T) -> true ; T = none ).
test(then_gives_every_answer, all(T == [oak, elm, ash])) :- ( true -> tree(T) ; T = none ).
test(else_gives_every_answer, all(T == [oak, elm, ash])) :- ( tree(fir) -> T = none ; tree(T) ).
test(failing_then_does_not_try_else, fail) :- ( tree(_) -> fail ; true ).
test(missing_else_fails, fail) :- ( tree(fir) -> true ).
test(cut_in_the_condition_is_local, X == else) :- ( tree(T), !, T == elm -> X = then ; X = else ).
test(if_then_under_call_is_a_plain_branch, all(X == [1, 2])) :- ( call((true -> X = 1)) ; X = 2 ).

:- end_tests(if_then_else).

:- begin_tests(catch_and_throw).

test(goal_can_be_retried, all(T == [oak, elm, ash])) :- catch(tree(T), _, true).
test(failure_is_not_caught, fail) :- catch(tree(fir), _, true).
test(bindings_are_undone_but_the_ball_keeps_them, X-B =@= _-oak) :-
    catch(( tree(X), throw(got(X)) ), got(B), true).
test(ball_is_a_copy, true(X \== Y)) :- catch(throw(got(X)), got(Y), true).
test(nearest_matching_catcher_wins, R == middle) :-
    catch(catch(catch(throw(b), a, R = inner), b, R = middle), b, R = outer).
test(recovery_is_not_protected, throws(second)) :- catch(throw(first), _, throw(second)).
test(recovery_can_be_retried, all(T == [oak, elm, ash])) :- catch(throw(up), up, tree(T)).
test(catcher_is_inactive_after_exit, throws(late)) :- catch(tree(_), _, true), throw(late).
test(catcher_is_active_again_on_retry, R == again) :-
    catch(( true ; throw(again) ), R, true), nonvar(R).
test(cut_in_the_goal_is_local, all(T == [oak, elm, ash])) :- tree(T), catch(!, _, true).
test(goal_that_is_not_callable_is_caught, E == type_error(callable, 7)) :-
    catch(7, error(E, _), true).
test(unbound_ball, error(instantiation_error)) :- throw(_).

:- end_tests(catch_and_throw).
