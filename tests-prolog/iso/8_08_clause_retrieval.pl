% Section 8.8: clause retrieval and information.
:- include(strict).

:- dynamic(height/2).
:- dynamic(tall/1).
:- dynamic(run/1).
:- dynamic(felled/1).

height(oak, 30).
height(elm, 25).
tall(T) :- height(T, H), H > 28.
run(Goal) :- Goal.

fixed(1).
fixed(1, 2).

:- begin_tests(clause).

test(facts_have_the_body_true, all(T-B == [oak-true, elm-true])) :- clause(height(T, _), B).
test(rule_shares_variables_with_its_head, B =@= (height(ash, H), H > 28)) :- clause(tall(ash), B).
test(variable_goal_is_wrapped_in_call, B == call(G)) :- clause(run(G), B).
test(procedure_without_clauses_fails, fail) :- clause(felled(_), _).
test(unknown_procedure_fails, fail) :- clause(shrub(_), _).
test(unbound_head, error(instantiation_error)) :- clause(_, true).
test(head_that_is_not_callable, error(type_error(callable, 2.5))) :- clause(2.5, _).
test(body_that_is_not_callable, error(type_error(callable, 7))) :- clause(tall(_), 7).
test(static_procedure, error(permission_error(access, private_procedure, fixed/1))) :-
    clause(fixed(_), _).
test(builtin, error(permission_error(access, private_procedure, functor/3))) :-
    clause(functor(_, _, _), _).
test(control_construct, error(permission_error(access, private_procedure, (;)/2))) :-
    clause((_ ; _), _).

:- end_tests(clause).

:- begin_tests(current_predicate).

test(finds_each_arity, set(A == [1, 2])) :- user:current_predicate(fixed/A).
test(finds_the_name, true(memberchk(height, Names))) :-
    findall(N, user:current_predicate(N/2), Names).
test(builtin_is_not_listed, fail) :- current_predicate(functor/_).
test(unknown_procedure_fails, fail) :- current_predicate(shrub/1).
test(term_that_is_no_indicator,
     [ forall(member(T, [oak, 7, 7/1, oak/elm, oak-1])),
       error(type_error(predicate_indicator, T))
     ]) :-
    current_predicate(T).

:- end_tests(current_predicate).
