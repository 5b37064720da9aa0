:- use_module(library(nonmonotonic)).

:- begin_tests(closed_world_joins).

chain(Length, Edges) :-
    findall(edge(From, To), ( between(1, Length, To), From is To - 1 ), Edges).

test(the_closure_of_a_long_chain_is_found, Count == 20100) :-
    chain(200, Edges),
    closed_world_model([ edge(X, Y) implies path(X, Y),
                         edge(X, Y) and path(Y, Z) implies path(X, Z)
                       | Edges
                       ], Atoms),
    aggregate_all(count, member(path(_, _), Atoms), Count).
test(a_comparison_filters_the_joined_instances, all(Z == [199, 200])) :-
    chain(200, Edges),
    closed_world_entails([edge(X, Y) and edge(Y, W) and X > 196 implies far(W)|Edges], far(Z)).
test(a_variable_with_no_guard_ranges_over_the_domain, Atoms == [p(a), r(b), q(a, a), q(a, b)]) :-
    closed_world_model([p(a), r(b), p(X) implies q(X, _)], Atoms).
test(a_joined_constraint_can_leave_no_model, fail) :-
    closed_world_model([p(a), q(a), not (p(X) and q(X))], _).

:- end_tests(closed_world_joins).
