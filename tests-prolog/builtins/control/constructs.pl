% Control constructs, and calling goals.

three(1).
three(2).
three(3).
first(X) :- three(X), !.
cut_in_a_branch(X) :- ( three(X), X > 1, ! ; X = other ).
cut_in_a_branch(second_clause).
cut_in_then(X) :- three(X), ( X > 1 -> ! ; true ).
sum(A, B, C, D, E, F, Sum) :- Sum is A + B + C + D + E + F.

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
