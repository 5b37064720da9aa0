% The FD sets of library(clpfd).

:- use_module(library(clpfd)).

:- begin_tests(clpfd_sets).

test(the_set_of_a_variable, X == [1, 2, 3, 7]) :-
    V in 1..3 \/ 7,
    fd_set(V, Set),
    is_fdset(Set),
    fdset_to_list(Set, X).
test(an_atom_is_no_set, fail) :-
    is_fdset(a).
test(the_empty_set, X == []) :-
    empty_fdset(Set),
    fdset_to_list(Set, X).
test(bounds, [X, Y] == [2, sup]) :-
    range_to_fdset(2..4 \/ 9..sup, Set),
    fdset_min(Set, X),
    fdset_max(Set, Y).
test(adding_and_deleting, X == 1\/3..4) :-
    list_to_fdset([1, 2, 3], A),
    fdset_add_element(A, 4, B),
    fdset_del_element(B, 2, C),
    fdset_to_range(C, X).
test(union_and_intersection, [X, Y] == [1..8, 4..5]) :-
    range_to_fdset(1..5, A),
    range_to_fdset(4..8, B),
    fdset_union(A, B, U),
    fdset_intersection(A, B, I),
    fdset_to_range(U, X),
    fdset_to_range(I, Y).
test(comparisons, all([X, Y] == [[1..5, [fdset_eq, fdset_subset, fdset_intersect]],
                                 [0..9, [fdset_subset, fdset_intersect]], [5..6, [fdset_intersect]],
                                 [7..8, [fdset_disjoint]]])) :-
    range_to_fdset(1..5, A),
    member(X, [1..5, 0..9, 5..6, 7..8]),
    range_to_fdset(X, B),
    include([Test]>>call(Test, A, B), [fdset_eq, fdset_subset, fdset_disjoint, fdset_intersect], Y).

:- end_tests(clpfd_sets).
