% The connectives of library(clpfd), as goals and under reification.

:- use_module(library(clpfd)).

:- begin_tests(clpfd_logic).

test(implication, all([X, Y] == [[0, 0], [0, 1], [1, 1]])) :-
    [X, Y] ins 0..1,
    X #==> Y,
    label([X, Y]).
test(converse_implication, all([X, Y] == [[0, 0], [1, 0], [1, 1]])) :-
    [X, Y] ins 0..1,
    X #<== Y,
    label([X, Y]).
test(exclusive_or, all([X, Y] == [[0, 1], [1, 0]])) :-
    [X, Y] ins 0..1,
    X #\ Y,
    label([X, Y]).
test(negation, all(X == [1, 3])) :-
    X in 1..3,
    #\ X #= 2,
    label([X]).
test(a_wrapped_truth_value, [X, Y] == [1, 0]) :-
    #(X) #<==> 1 #< 2,
    ?(Y) #<==> 2 #< 1.
test(membership_of_a_set, all([X, Y] == [[1, 0], [2, 1], [3, 0]])) :-
    X in 1..3,
    list_to_fdset([2], Set),
    X in_set Set #<==> Y,
    label([X]).
test(membership_of_a_relation, all([X, Y, Z] == [[1, 1, 0], [1, 2, 1], [2, 1, 0], [2, 2, 1]])) :-
    [X, Y] ins 1..2,
    tuples_in([[X, Y]], [[1, 2], [2, 2]]) #<==> Z,
    label([X, Y]).

:- end_tests(clpfd_logic).
