:- begin_tests(restraints).

:- table upto/2 as max_answers(3).
upto(High, N) :- between(1, High, N).

:- table numeral/1 as max_answers(2).
numeral(0).
numeral(s(N)) :- numeral(N).

:- table repeated/1 as max_answers(2).
repeated(X) :- member(X, [1, 2, 1, 2]).

:- table even/1 as max_answers(2), odd/1.
even(0).
even(s(N)) :- odd(N).
odd(s(N)) :- even(N).

:- table shallow/1 as answer_abstract(1).
shallow(0).
shallow(s(N)) :- shallow(N).

:- table inside/1 as subgoal_abstract(2).
inside(box(box(box(key)))).
inside(X) :- inside(box(X)).

:- table free/1, echo/1.
free(X) :- member(X, [a, f(g(h(a))), b]).
echo(_).

:- dynamic tripped/1, catching/0.
:- multifile prolog:tripwire/2.
prolog:tripwire(Wire, _) :- catching, assertz(tripped(Wire)).

% The answers under some flags, each with its truth, and with `any` for its variables.
answers(Flags, X, Goal, Answers) :-
    abolish_all_tables,
    findall(Flag-Old, ( member(Flag-_, Flags), current_prolog_flag(Flag, Old) ), Before),
    setup_call_cleanup(set_flags(Flags), findall(X-Truth, truth(Goal, Truth), Found),
                       set_flags(Before)),
    term_variables(Found, Variables),
    maplist(=(any), Variables),
    msort(Found, Answers).

set_flags(Flags) :-
    forall(member(Flag-Value, Flags), set_prolog_flag(Flag, Value)).

truth(Goal, Truth) :-
    call_delays(Goal, Delays),
    (   Delays == true -> Truth = true ; Truth = undefined ).

test(an_undefined_answer_stands_for_the_rest, As == [1-true, 2-true, 3-true, any-undefined]) :-
    answers([], N, upto(inf, N), As).
test(a_table_may_reach_its_bound, As == [1-true, 2-true, 3-true]) :-
    answers([], N, upto(3, N), As).
test(repeats_do_not_count, As == [1-true, 2-true]) :-
    answers([], X, repeated(X), As).
test(a_bound_ends_a_recursion, As == [0-true, any-undefined, s(0)-true]) :-
    answers([], N, numeral(N), As).
test(what_depends_on_the_rest_is_undefined,
     As == [s(0)-true, s(any)-undefined, s(s(s(0)))-true]) :-
    answers([], N, odd(N), As).
test(the_residual_program_names_the_restraint, Body == answer_count_restraint) :-
    once(call_residual_program(upto(9, _), [(_ :- Body)|_])).
test(the_flag_raises_an_error, error(resource_error(tripwire(max_answers_for_subgoal, _)))) :-
    answers([max_answers_for_subgoal-2], X, free(X), _).
test(the_flag_with_bounded_rationality, As == [a-true, any-undefined]) :-
    answers([max_answers_for_subgoal-1, max_answers_for_subgoal_action-complete_soundly],
            X, free(X), As).

test(a_large_answer_raises_an_error, error(resource_error(tripwire(max_table_answer_size, _)))) :-
    answers([], N, shallow(N), _).
test(a_large_answer_is_dropped, As == [0-true, s(0)-true, s(s(0))-true]) :-
    answers([max_table_answer_size_action-fail], N, shallow(N), As).
test(a_large_answer_is_abstracted, As == [0-true, s(0)-true, s(s(0))-true, s(s(any))-undefined]) :-
    answers([max_table_answer_size_action-bounded_rationality], N, shallow(N), As).

test(a_large_call_raises_an_error, error(resource_error(tripwire(max_table_subgoal_size, _)))) :-
    answers([], yes, inside(key), _).
test(abstraction_ends_calls_that_grow, As == [key-true]) :-
    answers([max_table_subgoal_size_action-abstract], X, ( member(X, [key, pen]), inside(X) ), As).
test(a_negation_is_not_abstracted, error(resource_error(tripwire(max_table_subgoal_size, _)))) :-
    answers([max_table_subgoal_size_action-abstract], yes, tnot(inside(box(box(box(pen))))), _).

test(the_hook_lets_evaluation_go_on,
     [ setup(assertz(catching)), cleanup(retractall(catching)),
       As-Wires == [a-true, b-true, f(g(h(a)))-true]-
                   [max_table_answer_size, max_answers_for_subgoal, max_table_subgoal_size] ]) :-
    answers([max_answers_for_subgoal-2, max_table_answer_size-1, max_table_subgoal_size-2],
            X, ( free(X), echo(X) ), As),
    findall(Wire, retract(tripped(Wire)), Wires).

test(a_restraint_is_a_property) :-
    predicate_property(upto(_, _), tabled(max_answers(3))), !.
test(a_bound_is_natural, error(domain_error(nonneg_or_false, -1))) :-
    table(unbounded/1 as max_answers(-1)).
test(an_action_must_fit_its_flag, error(domain_error(restraint_action, abstract))) :-
    set_prolog_flag(max_answers_for_subgoal_action, abstract).

test(each_argument_is_cut_depth_first, T =@= r(f(g(x), _), a, [1, 2|_])) :-
    size_abstract_term(2, r(f(g(x), h(y)), a, [1, 2, 3]), T).
test(a_cyclic_term_is_cut, T =@= f(f(f(_)))) :-
    Cycle = f(Cycle),
    size_abstract_term(2, Cycle, T).
test(a_size_is_an_integer, error(type_error(integer, a))) :-
    size_abstract_term(a, f(x), _).

:- end_tests(restraints).
