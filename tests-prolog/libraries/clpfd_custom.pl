:- use_module(library(plunit)).
:- use_module(library(clpfd)).

:- multifile clpfd:run_propagator/2.

custom(Constraint) :-
    clpfd:make_propagator(Constraint, Propagator),
    term_variables(Constraint, Variables),
    maplist(watched_by(Propagator), Variables),
    clpfd:trigger_once(Propagator).

watched_by(Propagator, Variable) :-
    clpfd:init_propagator(Variable, Propagator).

clpfd:run_propagator(either_known(X, Y, Flag), State) :-
    (   ( integer(X) ; integer(Y) ) -> clpfd:kill(State), Flag = 1 ; true ).
clpfd:run_propagator(odd(X), State) :-
    (   integer(X) -> clpfd:kill(State), X mod 2 =:= 1 ; true ).
clpfd:run_propagator(multiple_of(N, X), _) :-
    fd_inf(X, Least),
    (   Least mod N =:= 0 -> true ; X #> Least ).
clpfd:run_propagator(counted(Counter, _), State) :-
    flag(Counter, Runs, Runs + 1),
    (   Runs >= 1 -> clpfd:kill(State) ; true ).
clpfd:run_propagator(looking(Goals), State) :-
    copy_term(State, _, Goals).

:- begin_tests(clpfd_custom).

test(a_binding_wakes_it, Flag == 1) :-
    custom(either_known(_, Y, Flag)),
    Y = 5.
test(propagation_wakes_it, Flag == 1) :-
    custom(either_known(X, _, Flag)),
    X + 1 #= Z,
    Z = 3.
test(it_prunes_a_search, all(X == [1, 3, 5])) :-
    X in 1..6,
    custom(odd(X)),
    label([X]).
test(it_runs_until_its_own_changes_stop, Least == 21) :-
    X in 1..50,
    custom(multiple_of(7, X)),
    X #> 14,
    fd_inf(X, Least).
test(a_killed_one_runs_no_more, Runs == 2) :-
    X in 1..9,
    custom(counted(custom_runs, X)),
    X #\= 4,
    X #> 2,
    X = 5,
    flag(custom_runs, Runs, 0).
test(it_is_shown_once_in_an_answer, Shown == [clpfd:either_known(A, B, C)]) :-
    custom(either_known(X, Y, Flag)),
    copy_term([X, Y, Flag], [A, B, C], Shown).
test(the_state_of_a_running_propagator_stands_for_no_goal, Goals == []) :-
    clpfd:make_propagator(looking(Goals), Propagator),
    clpfd:trigger_once(Propagator).

:- end_tests(clpfd_custom).
