% Changing and inspecting clauses, records and flags.

:- begin_tests(clauses).

:- dynamic fact/1, empty/0.
facts(Items) :- retractall(fact(_)), forall(member(Item, Items), assertz(fact(Item))).
fixed(1).
fixed(N) :- N > 1, !.

test(asserta_and_assertz, all(X == [1, 2, 3])) :-
    facts([2]), asserta(fact(1)), assert(fact(3)), fact(X).
test(a_running_call_sees_no_additions, all(X == [1, 2])) :-
    facts([1, 2]), fact(X), assertz(fact(3)).
test(a_running_call_sees_no_removals, X == [1, 2]) :-
    facts([1, 2]), findall(N, ( fact(N), retractall(fact(_)) ), X).
test(retract_backtracks, all(X == [1, 2])) :-
    facts([1, 2]), retract(fact(X)).
test(retract_matches_a_body, [X, Y] =@= [V1, V1=1]) :-
    facts([]), assertz(( fact(V) :- V = 1 )), retract(( fact(X) :- Y )).
test(retractall_matches_heads, X == [b]) :-
    facts([a, b, a]), retractall(fact(a)), findall(F, fact(F), X).
test(retractall_declares) :-
    retractall(fresh(_)), \+ call(fresh, _).
test(a_clause_is_a_copy, X =@= f(_)) :-
    facts([f(V)]), V = 1, fact(X).
test(a_variable_goal_is_called, [X, Y] =@= [V1, call(V1)]) :-
    assertz(( runs(G) :- G )), clause(runs(X), Y).
test(a_dynamic_predicate_fails_quietly, fail) :-
    empty.
test(clause_reads_static_code, all([X, Y] =@= [[1, true], [V1, (V1>1, !)]])) :-
    clause(fixed(X), Y).
test(clause_refuses_builtins, error(permission_error(access, private_procedure, atom_length/2))) :-
    clause(atom_length(_, _), _).
test(clause_needs_a_head, error(instantiation_error)) :-
    clause(_, true).
test(static_code_is_safe, [X, Y] == [modify, static_procedure]) :-
    catch(assertz(fixed(0)), error(permission_error(X, Y, _), _), true).
test(builtins_are_safe, [X, Y] == [modify, static_procedure]) :-
    catch(assertz(atom(a)), error(permission_error(X, Y, _), _), true).
test(a_head_is_callable, error(type_error(callable, 1))) :-
    assertz(( 1 :- true )).
test(a_body_is_callable, X == type_error) :-
    catch(assertz(( a :- 1 )), error(E, _), true), functor(E, X, _).
test(references, X == 1) :-
    facts([]), assertz(fact(1), R), clause(fact(X), true, R), erase(R), \+ fact(_).
test(a_reference_knows_its_clause, X == fact(b)) :-
    facts([a, b]), nth_clause(fact(_), 2, R), clause(H, _, R), strip_module(H, _, X).
test(abolish_empties) :-
    assertz(gone(1)), abolish(gone/1), \+ catch(call(gone, _), _, fail).
test(any_argument_is_indexed, X == k) :-
    forall(between(1, 50, N), assertz(pair(k, N))), call(pair, X, 25).
test(current_predicate_by_name, X == 1) :-
    current_predicate(fixed/X).
test(current_predicate_as_a_nonterminal, all(X == [1])) :-
    assertz(word(a, [a], [])), current_predicate(word//X), current_predicate(word//1),
    \+ current_predicate(fixed//_).
test(current_predicate_by_head, X =@= fixed(_)) :-
    current_predicate(fixed, X).
test(no_such_predicate, fail) :-
    current_predicate(nothing_here/_).
test(clause_counts, X == 2) :-
    predicate_property(fixed(_), number_of_clauses(X)).
test(kinds) :-
    predicate_property(fact(_), dynamic),
    predicate_property(atom(_), built_in),
    predicate_property(fixed(_), static).
test(meta_arguments, X == findall(?, 0, ?)) :-
    predicate_property(findall(_, _, _), meta_predicate(X)).
test(library_predicates_are_defined) :-
    predicate_property(sum_list(_, _), defined).

:- end_tests(clauses).

:- begin_tests(records).

test(in_order, all(X == [a, b])) :-
    recordz(r1, b), recorda(r1, a), recorded(r1, X).
test(keys_go_by_name_and_arity, X == v) :-
    recordz(k(1), v), recorded(k(2), X).
test(erasing, [X, Y] == [a, b]) :-
    recordz(r2, a, R), recordz(r2, b), instance(R, X), erase(R), recorded(r2, Y).
test(an_erased_record_is_gone_at_once, X == b) :-
    recordz(r3, a), recordz(r3, b), recorded(r3, a, R), erase(R), recorded(r3, X).
test(a_key_is_bound, error(instantiation_error)) :-
    recordz(_, a).

:- end_tests(records).

:- begin_tests(flags).

test(integers_are_unbounded, X == false) :-
    current_prolog_flag(bounded, X).
test(a_new_flag, X == blue) :-
    create_prolog_flag(colour, red, []),
    set_prolog_flag(colour, blue),
    current_prolog_flag(colour, X).
test(a_fixed_flag, error(permission_error(modify, flag, bounded))) :-
    set_prolog_flag(bounded, true).
test(a_bad_value, X == raised) :-
    catch(set_prolog_flag(double_quotes, 3), error(_, _), X = raised).
test(a_missing_flag, fail) :-
    current_prolog_flag(no_such_flag, _).
test(statistics_have_their_shapes) :-
    statistics(runtime, [A, B]),
    statistics(cputime, C),
    statistics(inferences, D),
    maplist(number, [A, B, C, D]).

:- end_tests(flags).

:- begin_tests(operators).

test(current_op_enumerates, X == [200-fy, 500-yfx]) :-
    setof(P-T, current_op(P, T, -), X).
test(declaring_and_removing, X == 700) :-
    op(700, xfx, likes), current_op(X, _, likes), op(0, xfx, likes), \+ current_op(_, _, likes).
test(a_bad_priority, error(domain_error(operator_priority, 1201))) :-
    op(1201, xfx, a).
test(a_bad_type, error(domain_error(operator_specifier, yfy))) :-
    op(200, yfy, a).
test(the_comma_is_fixed, error(permission_error(modify, operator, ','))) :-
    op(200, xfy, ',').
test(for_a_while, [X, Y] == [200, 400]) :-
    push_operators([op(200, xfy, mod)]),
    current_op(X, _, mod),
    pop_operators,
    current_op(Y, _, mod).

:- end_tests(operators).
