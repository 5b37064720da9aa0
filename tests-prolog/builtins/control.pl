% Control constructs, exceptions and cleanup handlers.

three(1).
three(2).
three(3).
first(X) :- three(X), !.
cut_in_a_branch(X) :- ( three(X), X > 1, ! ; X = other ).
cut_in_a_branch(second_clause).
cut_in_then(X) :- three(X), ( X > 1 -> ! ; true ).
sum(A, B, C, D, E, F, Sum) :- Sum is A + B + C + D + E + F.
:- meta_predicate printed(0, -).
printed(Goal, Text) :- with_output_to(string(Text), Goal).

:- begin_tests(control).

test(cut_commits_to_a_clause, X == 1) :-
    first(X).
test(cut_passes_through_a_disjunction, X == 2) :-
    cut_in_a_branch(X).
test(cut_passes_through_a_then_branch, all(X == [1, 2])) :-
    cut_in_then(X).
test(cut_in_a_condition_is_local, all(X == [1, 2, 3])) :-
    three(X), ( !, fail -> true ; true ).
test(cut_in_call_is_local, all(X == [1, 2, 3])) :-
    three(X), call(!).
test(cut_in_negation_is_local, all(X == [1, 2, 3])) :-
    three(X), \+ (!, fail).
test(if_then_takes_the_first_answer, X == 1) :-
    ( three(X) -> true ; X = none ).
test(if_then_without_else_fails, fail) :-
    ( fail -> true ).
test(soft_cut_keeps_all_answers, all(X == [1, 2, 3])) :-
    ( three(X) *-> true ; X = none ).
test(soft_cut_takes_else, X == else) :-
    ( fail *-> X = then ; X = else ).
test(negation_binds_nothing, X =@= _) :-
    \+ \+ X = 1.
test(once_stops, X == 1) :-
    once(three(X)).
test(ignore_survives_failure, X == after) :-
    ignore(fail), X = after.
test(forall_holds) :-
    forall(three(N), N > 0).
test(forall_finds_a_counterexample, fail) :-
    forall(three(N), N < 3).
test(repeat_goes_on, X == [x, x, x]) :-
    findall(x, limit(3, repeat), X).
test(call_adds_seven_arguments, X == 21) :-
    call(sum, 1, 2, 3, 4, 5, 6, X).
test(call_extends_a_closure, X == 21) :-
    call(sum(1, 2, 3), 4, 5, 6, X).
test(call_builds_a_conjunction, X == 3) :-
    call(',', three(X), X > 2).
test(apply_takes_a_list, X == 6) :-
    apply(sum(1, 1), [1, 1, 1, 1, X]).
test(call_of_a_variable, error(instantiation_error)) :-
    call(_).
test(call_of_a_number, error(type_error(callable, 1))) :-
    G = 1, call(G).
test(call_checks_the_whole_body, error(type_error(callable, (fail, 1)))) :-
    G = (fail, 1), call(G).
test(unknown_procedure, X == procedure) :-
    catch(no_such_thing(1), error(existence_error(X, _), _), true).
test(halt_refuses_a_huge_status, error(representation_error(int))) :-
    halt(4294967296).
test(halt_needs_an_integer, error(type_error(integer, a))) :-
    halt(a).

:- end_tests(control).

:- begin_tests(exceptions).

test(the_ball_is_copied, X == 1) :-
    catch(( V = 1, throw(f(V)) ), f(X), true), var(V).
test(the_innermost_matching_catcher_wins, X == outer) :-
    catch(catch(throw(b), a, X = inner), b, X = outer).
test(catch_is_transparent_to_backtracking, all(X == [1, 2, 3])) :-
    catch(three(X), _, true).
test(a_finished_catch_is_not_active, throws(late)) :-
    catch(three(N), _, true), N > 1, throw(late).
test(recovery_may_throw, X == b) :-
    catch(catch(throw(a), a, throw(b)), X, true).
test(throw_of_a_variable, X == instantiation_error) :-
    catch(throw(_), error(X, _), true).
test(time_limit_stops_a_loop, throws(time_limit_exceeded)) :-
    call_with_time_limit(0.05, ( repeat, fail )).
test(time_limit_is_once, X == 1) :-
    call_with_time_limit(10, three(X)).

:- end_tests(exceptions).

:- begin_tests(cleanup).

test(after_success, X == "abc") :-
    printed(setup_call_cleanup(write(a), write(b), write(c)), X).
test(after_failure, X == "c") :-
    printed(\+ setup_call_cleanup(true, fail, write(c)), X).
test(after_an_exception, X == "cr") :-
    printed(catch(call_cleanup(throw(e), write(c)), e, write(r)), X).
test(after_a_cut, X == "1ct") :-
    printed(( call_cleanup(three(N), write(c)), write(N) -> write(t) ), X).
test(after_the_last_answer, X == "12c3") :-
    printed(forall(call_cleanup(three(N), write(c)), write(N)), X).
test(not_if_setup_fails, X == "") :-
    printed(\+ setup_call_cleanup(fail, true, write(c)), X).
test(its_failure_is_ignored, X == 1) :-
    call_cleanup(X = 1, fail).
test(the_first_exception_wins, throws(goal)) :-
    call_cleanup(throw(goal), throw(cleanup)).
test(needs_a_handler, error(instantiation_error)) :-
    setup_call_cleanup(true, true, _).
test(catcher_sees_exit, X == "exit") :-
    printed(setup_call_catcher_cleanup(true, true, C, write(C)), X).
test(catcher_sees_failure, X == "fail") :-
    printed(\+ setup_call_catcher_cleanup(true, fail, C, write(C)), X).
test(catcher_sees_a_cut, X == "!") :-
    printed(once(call_cleanup(three(_), C, write(C))), X).
test(catcher_sees_the_ball, X == "exception(e)") :-
    printed(catch(call_cleanup(throw(e), C, write(C)), e, true), X).
test(catcher_selects, X == "") :-
    printed(call_cleanup(true, fail, write(c)), X).
test(determinism_is_checked, X == nondet) :-
    catch($(three(_)), error(determinism_error(_, _, X, _), _), true).
test(a_lock_is_once, [X, Y] == [1, main]) :-
    mutex_create(M), with_mutex(M, three(X)), thread_self(Y).

:- end_tests(cleanup).

:- begin_tests(continuations).

pause_twice :- shift(1), write(a), shift(2), write(b).
tagged(Tag) :- shift(Tag-Value), write(Value).

test(reset_without_shift, X == 0) :-
    reset(true, _, X).
test(shift_passes_a_ball, [X, Y, Z] == [1, 2, "ab"]) :-
    printed(( reset(pause_twice, X, K), reset(K, Y, L), call(L) ), Z).
test(a_copy_runs_twice, X == "123") :-
    reset(tagged(t), t-V, K), printed(forall(three(N), ( copy_term(V-K, N-C), C )), X).
test(shift_finds_the_matching_reset, X == 1) :-
    reset(reset(shift(b(1)), a(_), _), b(X), _).
test(shift_without_reset, X == existence_error) :-
    catch(shift(b), error(E, _), true), functor(E, X, _).

test(a_continuation_cannot_leave_findall, error(existence_error(_, ball))) :-
    reset(findall(X, ( X = 1, shift(ball) ), _), _, _).

:- end_tests(continuations).

:- begin_tests(mutation).

count(Goal, N) :- C = c(0), ( Goal, arg(1, C, A), B is A + 1, nb_setarg(1, C, B), fail ; C = c(N) ).

test(a_counter_starts_from_0_on_every_call, all(X == [3, 3, 3])) :-
    between(1, 3, _), count(three(_), X).
test(setarg_is_undone, X == f(a)) :-
    T = f(a), ( setarg(1, T, b), fail ; X = T ).
test(setarg_changes_a_list_cell, X == [1]) :-
    numlist(1, 2, X), setarg(2, X, []).
test(nb_setarg_copies, X =@= f(g(_))) :-
    T = f(a), nb_setarg(1, T, g(V)), V = 1, X = T.
test(nb_linkarg_shares, X == f(g(1))) :-
    T = f(a), G = g(V), nb_linkarg(1, T, G), V = 1, X = T.
test(setarg_out_of_range, fail) :-
    setarg(2, f(a), b).
test(setarg_needs_a_compound, error(type_error(compound, a))) :-
    setarg(1, a, b).
test(b_setval_is_undone, X == 1) :-
    b_setval(v, 1), ( b_setval(v, 2), fail ; b_getval(v, X) ).
test(nb_setval_survives, X == 2) :-
    nb_setval(w, 1), ( nb_setval(w, 2), fail ; nb_getval(w, X) ).
test(nb_linkval_stores, X == f(1)) :-
    nb_linkval(l, f(1)), nb_current(l, X).
test(nb_delete_forgets, fail) :-
    nb_setval(d, 1), nb_delete(d), nb_current(d, _).
test(a_missing_global, error(existence_error(variable, never_set))) :-
    nb_getval(never_set, _).
test(flag_gives_old_and_new, [X, Y] == [5, 6]) :-
    flag(f, _, 5), flag(f, X, X + 1), get_flag(f, Y).
test(set_flag_sets, X == 7) :-
    set_flag(g, 7), flag(g, X, X).

:- end_tests(mutation).

:- begin_tests(occurs_check).

same(X, X).
wraps(X, f(X)).
with_flag(Value, Goal) :-
    setup_call_cleanup(set_prolog_flag(occurs_check, Value), once(Goal),
                       set_prolog_flag(occurs_check, false)).

test(checked_unification, [X, Y] == [g(a), g(a)]) :-
    unify_with_occurs_check(f(X, Y), f(Y, g(a))).
test(checked_unification_refuses, fail) :-
    unify_with_occurs_check(f(A, B), f(B, g(A))).
test(the_flag_governs_equals, fail) :-
    with_flag(true, A = f(A)).
test(the_flag_governs_heads, fail) :-
    with_flag(true, ( same(A, f(A)) ; wraps(B, B) )).
test(the_flag_governs_hot_code, fail) :-
    forall(between(1, 50000, N), wraps(N, _)), with_flag(true, wraps(A, A)).
test(the_flag_may_raise, [X, Y] == [occurs_check, 2]) :-
    catch(with_flag(error, wraps(A, A)), error(E, _), true), functor(E, X, Y).

:- end_tests(occurs_check).
