% library(ordsets).

:- begin_tests(ordsets).

test(making, X == [a, b]) :-
    list_to_ord_set([b, a, b], X), is_ordset(X), \+ is_ordset([b, a]).
test(elements, [X, Y, Z] == [[a, b, c], [b, c], [b]]) :-
    ord_add_element([a, c], b, X),
    ord_del_element(X, a, Y),
    ord_memberchk(c, Y),
    ord_selectchk(c, Y, Z).
test(union, [X, Y, Z] == [[a, b, c], [b], [a, b]]) :-
    ord_union([a, c], [b, c], X, Y), ord_union([[b], [a], []], Z).
test(intersection, [X, Y] == [[b], [b]]) :-
    ord_intersection([a, b], [b, c], X), ord_intersection([[a, b], [b]], Y).
test(difference, [X, Y] == [[a], [a, c]]) :-
    ord_subtract([a, b], [b, c], X), ord_symdiff([a, b], [b, c], Y).
test(relations) :-
    ord_subset([a], [a, b]), ord_disjoint([a], [b]), ord_intersect([a], [a]), ord_empty([]).
test(old_names, [X, Y, Z] == [[[], [a], [a, b], [b]], [a, b], [b]]) :-
    oset_power([a, b], X), oset_addel([a], b, Y), oset_int([a, b], [b], Z).
test(equal_sets) :-
    ord_seteq([a], [a]),
    \+ ord_seteq([a], [b]).
test(an_intersection_and_what_it_leaves, [X, Y, Z] == [[b], [b], [c]]) :-
    ord_intersect([a, b], [b, c], X),
    ord_intersection([a, b], [b, c], Y, Z).

:- end_tests(ordsets).
