% Changing and inspecting clauses.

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
test(clause_reads_static_code, all([X, Y] =@= [[1, true], [V1, (V1 > 1, !)]])) :-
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
