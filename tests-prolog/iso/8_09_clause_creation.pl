% Section 8.9: clause creation and destruction, and the logical update view of 7.5.4.
:- include(strict).

:- begin_tests(database).

:- dynamic(item/1).
:- dynamic(rule_of/1).

fixed(1).

holding(Items) :- retractall(item(_)), forall(member(X, Items), assertz(item(X))).

adds(asserta).
adds(assertz).

test(asserta_adds_at_the_front, all(X == [4, 5, 6])) :- holding([5, 6]), asserta(item(4)), item(X).
test(assertz_adds_at_the_end, all(X == [5, 6, 7])) :- holding([5, 6]), assertz(item(7)), item(X).
test(asserted_clause_is_a_copy, all(Y =@= [leaf(_)])) :-
    holding([]), assertz(item(leaf(X))), X = 7, item(Y).
test(assertion_survives_backtracking, all(X == [7])) :-
    holding([]), ( assertz(item(7)), fail ; item(X) ).
test(asserted_rule_runs, all(X == [6])) :-
    holding([5, 6]), assertz((large(N) :- item(N), N > 5)), call(large, X).
test(running_call_misses_new_clauses, all(X == [5, 6])) :-
    holding([5, 6]), item(X), assertz(item(7)).
test(running_call_keeps_removed_clauses, all(X == [5, 6])) :-
    holding([5, 6]), item(X), retractall(item(_)).
test(adding_an_unbound_clause, [forall(adds(Add)), error(instantiation_error)]) :- call(Add, _).
test(adding_an_unbound_head, [forall(adds(Add)), error(instantiation_error)]) :-
    call(Add, (_ :- item(1))).
test(adding_a_number_as_head, [forall(adds(Add)), error(type_error(callable, 7))]) :-
    call(Add, (7 :- true)).
test(adding_a_number_as_body, [forall(adds(Add)), error(type_error(callable, 7))]) :-
    call(Add, (item(1) :- 7)).
test(adding_a_number_inside_the_body, [forall(adds(Add)), error(type_error(callable, _))]) :-
    call(Add, (item(1) :- true, 7)).
test(adding_to_a_static_procedure,
     [forall(adds(Add)), error(permission_error(modify, static_procedure, _))]) :-
    call(Add, fixed(2)).
test(adding_to_a_builtin,
     [forall(adds(Add)), error(permission_error(modify, static_procedure, arg/3))]) :-
    call(Add, arg(1, 2, 3)).
test(adding_to_a_control_construct,
     [forall(adds(Add)), error(permission_error(modify, static_procedure, (',')/2))]) :-
    call(Add, (oak, elm)).
test(retract_removes_the_first_match, all(X == [6, 5])) :-
    holding([5, 6, 5]), once(retract(item(5))), item(X).
test(retract_removes_more_on_retry, Gone-Left == [5, 6]-[]) :-
    holding([5, 6]), findall(X, retract(item(X)), Gone), findall(X, item(X), Left).
test(retract_misses_new_clauses, all(X == [5, 6])) :-
    holding([5, 6]), retract(item(X)), assertz(item(X)).
test(retract_gives_the_body, all(B == [item(1)])) :-
    assertz((rule_of(1) :- item(1))), retract((rule_of(1) :- B)).
test(retract_of_a_head_leaves_rules, fail) :- assertz((rule_of(2) :- item(2))), retract(rule_of(2)).
test(retract_of_an_unknown_procedure_fails, fail) :- retract(shrub(_)).
test(retract_with_an_unbound_head, error(instantiation_error)) :- retract((_ :- true)).
test(retract_with_a_number_as_head, error(type_error(callable, 7))) :- retract((7 :- _)).
test(retract_from_a_static_procedure, error(permission_error(_, static_procedure, _))) :-
    retract(fixed(_)).
test(retractall_removes_matches_and_binds_nothing, all(X-Y =@= [6-_])) :-
    holding([leaf(5), 6, leaf(7)]), retractall(item(leaf(Y))), item(X).
test(retractall_removes_rules, fail) :-
    assertz((rule_of(3) :- item(3))), retractall(rule_of(3)), clause(rule_of(3), _).
test(retractall_creates_the_procedure, fail) :- retractall(sapling(_)), call(sapling, _).
test(retractall_with_an_unbound_head, error(instantiation_error)) :- retractall(_).
test(retractall_of_a_number, error(type_error(callable, 7))) :- retractall(7).
test(retractall_of_a_builtin, error(permission_error(modify, static_procedure, arg/3))) :-
    retractall(arg(_, _, _)).
test(abolish_removes_the_procedure, error(existence_error(procedure, _))) :-
    assertz(stump(1)), abolish(stump/1), call(stump, _).
test(abolish_of_an_unknown_procedure_succeeds) :- abolish(shrub/3).
test(abolish_with_an_unbound_part,
     [forall(member(T, [_, _/1, item/_])), error(instantiation_error)]) :-
    abolish(T).
test(abolish_of_no_indicator, error(type_error(predicate_indicator, item))) :- abolish(item).
test(abolish_with_a_number_as_name, error(type_error(atom, 7))) :- abolish(7/1).
test(abolish_with_an_atom_as_arity, error(type_error(integer, one))) :- abolish(item/one).
test(abolish_with_a_negative_arity, error(domain_error(not_less_than_zero, -3))) :-
    abolish(item/(-3)).
test(abolish_with_an_arity_above_the_limit, error(representation_error(max_arity))) :-
    current_prolog_flag(max_arity, Limit), N is Limit + 1, abolish(item/N).
test(abolish_of_a_static_procedure, error(permission_error(modify, static_procedure, _))) :-
    abolish(fixed/1).
test(abolish_of_a_builtin, error(permission_error(modify, static_procedure, arg/3))) :-
    user:abolish(arg/3).

:- end_tests(database).
