% Section 8.18: phrase/2,3. The technical specification of grammar rules adds this section.
:- include(strict).

tree --> [oak].
tree --> [old], tree.

named(T) --> [T], { atom(T) }.
first(T) --> ( named(T) ; { T = none } ), !.
peek(T), [T] --> [T].

:- begin_tests(phrase).

test(parses_a_whole_list, nondet) :- phrase(tree, [old, old, oak]).
test(leftover_input_fails, fail) :- phrase(tree, [oak, elm]).
test(gives_the_rest, all(R == [[elm]])) :- phrase(tree, [old, oak, elm], R).
test(generates, all(L == [[5, 7], [6, 7]])) :- phrase((( [5] ; [6] ), [7]), L).
test(braces_call_a_goal, fail) :- phrase(named(_), [7]).
test(cut_commits, all(T == [elm])) :- phrase(first(T), [elm], _).
test(pushback_returns_input, T-R == elm-[elm, oak]) :- phrase(peek(T), [elm, oak], R).
test(negation_consumes_nothing, R == [elm]) :- phrase(\+ tree, [elm], R).
test(call_adds_the_two_lists, T == elm) :- phrase(call(named, T), [elm]).
test(unbound_body, error(instantiation_error)) :- phrase(_, [oak]).
test(body_that_is_not_callable, error(type_error(callable, 7))) :- phrase(7, [oak]).
test(input_that_is_no_list, error(type_error(list, oak))) :- phrase(tree, oak).

:- end_tests(phrase).
