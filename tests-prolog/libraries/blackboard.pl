% library(blackboard).

:- begin_tests(blackboard).

test(a_value_survives_backtracking, X == f(1)) :-
    ( bb_put(kept, f(1)), fail ; bb_get(kept, X) ).
test(modules_have_their_own_keys, fail) :-
    bb_put(one:k, 1), bb_get(other:k, _).
test(an_update_needs_the_old_value, X == 1) :-
    bb_put(7, 1), \+ bb_update(7, 2, 3), bb_get(7, X).
test(a_deleted_key_has_no_value, fail) :-
    bb_put(gone, 1), bb_delete(gone, 1), bb_get(gone, _).

:- end_tests(blackboard).
