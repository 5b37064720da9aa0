:- use_module(library(clpfd)).

:- begin_tests(clpfd_labelling).

order([], [1-1, 1-2, 2-1, 2-2, 4-1, 4-2]).
order([down], [4-2, 4-1, 2-2, 2-1, 1-2, 1-1]).
order([down, enum], [4-2, 4-1, 2-2, 2-1, 1-2, 1-1]).
order([bisect], [1-1, 1-2, 2-1, 2-2, 4-1, 4-2]).
order([ff], [1-1, 2-1, 4-1, 1-2, 2-2, 4-2]).
order([min], [1-1, 1-2, 2-1, 4-1, 2-2, 4-2]).
order([max, down], [4-2, 4-1, 2-2, 2-1, 1-2, 1-1]).

test(options_give_the_order, [forall(order(Options, Expected)), Found == Expected]) :-
    X in 1..2\/4,
    Y in 1..2,
    findall(X-Y, labeling(Options, [X, Y]), Found).
test(ffc_prefers_the_constrained_variable, all(X-Y == [1-1, 2-1, 1-2, 2-2])) :-
    [X, Y] ins 1..2,
    Y #\= _,
    labeling([ffc], [X, Y]).
test(objectives_order_all_solutions, all(X-Y == [2-2, 2-1, 1-2, 1-1])) :-
    [X, Y] ins 1..2,
    labeling([max(X + Y), min(Y)], [X, Y]).
test(an_objective_without_solutions, fail) :-
    Vars = [X, _, _],
    Vars ins 1..2,
    all_different(Vars),
    labeling([min(X)], Vars).
test(bisection_of_negative_values, all(X == [-3, -2, -1])) :-
    X in -3.. -1,
    labeling([bisect], [X]).

refused(label([_]), instantiation_error).
refused((X #> 0, indomain(X)), instantiation_error).
refused(label([a]), type_error(integer, a)).
refused(labeling([quick], []), domain_error(labeling_option, quick)).
refused(labeling([ff, ff], []), domain_error(nonrepeating_labeling_options, _)).
refused(labeling([up, down], []), domain_error(consistent_labeling_options, _)).
refused((X in 1..2, labeling([min(_)], [X])), instantiation_error).

test(errors, [forall(refused(Goal, Error)), error(Error)]) :-
    call(Goal).

:- end_tests(clpfd_labelling).
