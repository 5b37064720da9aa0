:- begin_tests(waking).

even:attr_unify_hook(_, Value) :- Value mod 2 =:= 0.

test(each_answer_of_a_call_wakes_only_its_own_goals,
     [forall(between(1, 2, _)), all(X == [2, 4])]) :-
    put_attr(X, even, yes),
    member(X, [1, 2, 3, 4]).

first(1, one) :- !.
first(_, other).

test(before_a_cut, Which == other) :-
    dif(X, 1),
    first(X, Which).
test(before_a_condition_commits, Branch == else) :-
    freeze(X, fail),
    (   X = 1 -> Branch = then ; Branch = else ).

sized(a, Size, small) :- Size < 10, !.
sized(a, _, large).

test(before_a_test_in_the_guard, Kind == large) :-
    freeze(X, Size = 20),
    sized(X, Size, Kind).
test(a_woken_goal_may_leave_choices, all(Y == [1, 2])) :-
    freeze(X, member(Y, [1, 2])),
    X = go.
test(attributes_come_back_on_backtracking, Value == old) :-
    put_attr(X, even, old),
    \+ \+ ( put_attr(X, even, new), put_attr(X, even, newer) ),
    \+ \+ del_attr(X, even),
    get_attr(X, even, Value).

test(attributes_can_be_handed_on, all(Y == [2])) :-
    put_attr(X, even, yes),
    get_attrs(X, Attributes),
    put_attrs(Y, Attributes),
    member(Y, [1, 2]).

test(dif_fails_when_the_last_difference_goes, fail) :-
    dif(f(X, Y), f(1, Z)),
    X = 1,
    Y = Z.
test(dif_of_cyclic_terms, fail) :-
    dif(X, Y),
    X = f(X),
    Y = f(f(Y)).
test(dif_leaves_what_is_undecided, Goals == [dif(Copy, 2)]) :-
    dif(f(X, Y), f(1, 2)),
    X = 1,
    copy_term(Y, Copy, Goals).
test(dif_leaves_nothing_once_decided, Goals == []) :-
    dif(f(X, Y), f(1, 2)),
    X = 3,
    copy_term(Y, _, Goals).

random_term(Leaves, Depth, Term) :-
    (   Depth > 0, maybe
    ->  Below is Depth - 1,
        Term = f(_, _),
        Term =.. [_|Arguments],
        maplist(random_term(Leaves, Below), Arguments)
    ;   random_member(Term, Leaves)
    ).

join(X, Y) :- ignore(unify_with_occurs_check(X, Y)).

test(dif_fails_just_when_the_terms_become_identical, all(Seed == [])) :-
    between(1, 500, Seed),
    set_random(seed(Seed)),
    length(Terms, 8),
    maplist(random_term([a, _, _, _], 2), Terms),
    Terms = [X, Y, A, B, C, D, E, F],
    Steps = maplist(join, [A, C, E], [B, D, F]),
    findall(Terms, ( Steps, X \== Y ), Wanted),
    findall(Terms, Steps, [Bound]),
    findall(Bound, ( dif(X, Y), Terms = Bound ), Found),
    \+ same_length(Wanted, Found).

test(frozen_gives_the_goals, Goal == freeze(X, lists:true)) :-
    freeze(X, lists:true),
    frozen(X, Goal).

test(when_ground_waits_for_every_variable, Sum == 3) :-
    when(ground(E), Sum is E),
    E = X + Y,
    X = 1,
    var(Sum),
    Y = 2.
test(when_ground_walks_a_growing_list_once, Done == yes) :-
    length(List, 100000),
    when(ground(List), Done = yes),
    maplist(=(a), List).
test(when_either_runs_once, Output == "x") :-
    with_output_to(string(Output), ( when((nonvar(X) ; nonvar(Y)), write(x)), X-Y = 1-2 )).
test(when_decided, [forall(member(Step, [X = Y, (X = a, Y = b)])), Done == yes]) :-
    when(?=(f(X), f(Y)), Done = yes),
    var(Done),
    call(Step).
test(when_leaves_one_goal, Goals == [when((nonvar(A) ; nonvar(B)), lists:true)]) :-
    when((nonvar(X) ; nonvar(Y)), lists:true),
    copy_term(X-Y, A-B, Goals).
test(when_refuses_other_conditions, error(domain_error(when_condition, atom(_)))) :-
    when((nonvar(_), atom(_)), true).

test(changing_what_get_attrs_gave_leaves_the_variable_alone, Value == 1) :-
    put_attr(X, colour, 1),
    get_attrs(X, Chain),
    setarg(1, Chain, f(x)),
    setarg(3, Chain, []),
    get_attr(X, colour, Value).

test(residue_has_variables_that_the_goal_does_not_show, Count == 1) :-
    assertz((hides_a_constraint :- dif(_, a))),
    call_residue_vars(hides_a_constraint, Variables),
    length(Variables, Count).

test(residue_leaves_out_bound_and_untouched_variables, Variables == [Y]) :-
    freeze(Old, true),
    call_residue_vars(( var(Old), freeze(X, true), freeze(Y, true), X = 1 ), Variables).

test(residue_follows_backtracking, all(Count == [1, 0])) :-
    call_residue_vars(( freeze(_, true) ; true ), Variables),
    length(Variables, Count).

test(residue_nests, Outer-Inner == [X, Y]-[Y]) :-
    var(X),
    call_residue_vars(( freeze(X, true), call_residue_vars(freeze(Y, true), Inner) ), Outer).

test(residue_has_a_copy_that_the_goal_shows, Variables == [Copy]) :-
    freeze(X, true),
    call_residue_vars(copy_term(X, Copy), Variables).

:- end_tests(waking).
