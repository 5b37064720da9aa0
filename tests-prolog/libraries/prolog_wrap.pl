:- use_module(library(prolog_wrap)).

:- begin_tests(prolog_wrap).

side(left).

down(0) :- !.
down(N) :- M is N - 1, down(M).

:- table fib/2.
fib(N, F) :- ( N < 2 -> F = N ; A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y ).

unwrap_all(Predicate) :- ( unwrap_predicate(Predicate, _) -> unwrap_all(Predicate) ; true ).
add_side(Name, Side) :- wrap_predicate(side(X), Name, Wrapped, ( Wrapped ; X = Side )).

test(later_wrappers_go_outside, [cleanup(unwrap_all(side/1)), all(X == [left, right, top])]) :-
    add_side(a, right), add_side(b, top), side(X).
test(a_name_in_use_keeps_its_place, [cleanup(unwrap_all(side/1)), all(X == [left, back, top])]) :-
    add_side(a, right), add_side(b, top), add_side(a, back), side(X).
test(unwrapping, all(X == [left])) :-
    add_side(a, right), unwrap_predicate(side/1, a), \+ unwrap_predicate(side/1, a), side(X).
test(reflection, [cleanup(unwrap_all(side/1)), Names-Body == [b, a]-(Wrapped ; X = right)]) :-
    add_side(a, right), add_side(b, top),
    once(predicate_property(side(_), wrapped(Names))),
    once(current_predicate_wrapper(side(X), a, Wrapped, Body)).
test(compiled_recursion_goes_through_the_wrapper, [cleanup(unwrap_all(down/1)), Calls == 5001]) :-
    down(100000),
    wrap_predicate(down(_), count, Wrapped, ( flag(wrapped_calls, N, N + 1), Wrapped )),
    down(5000),
    flag(wrapped_calls, Calls, 0).
test(a_tabled_predicate, [cleanup(unwrap_all(fib/2)), F-Calls == 55-19]) :-
    wrap_predicate(fib(_, _), count, Wrapped, ( flag(wrapped_calls, N, N + 1), Wrapped )),
    fib(10, F),
    flag(wrapped_calls, Calls, 0).
test(an_undefined_predicate_stays_undefined, error(existence_error(procedure, _))) :-
    wrap_predicate(absent(_), a, Wrapped, Wrapped),
    call(absent, 1).
test(the_head_is_most_general, error(domain_error(most_general_term, _))) :-
    wrap_predicate(side(left), a, Wrapped, Wrapped).
test(a_builtin_cannot_be_wrapped,
     error(permission_error(modify, static_procedure, atom_length/2))) :-
    wrap_predicate(atom_length(_, _), a, Wrapped, Wrapped).

test(the_body_is_a_goal, error(type_error(callable, 1))) :-
    wrap_predicate(side(_), a, _, 1).
test(reflection_needs_a_head, error(instantiation_error)) :-
    current_predicate_wrapper(_, _, _, _).

:- end_tests(prolog_wrap).
