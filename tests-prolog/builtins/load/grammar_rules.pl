% The translation of grammar rules.

greeting --> [hello], who.
who --> [world].
who --> [prolog].
ahead(T), [T] --> [T].
text --> "ab", `c`.
count(N) --> [_], !, count(M), { N is M + 1 }.
count(0) --> [].
item(T) --> [T].

:- begin_tests(grammar_rules).

test(generating, all(X == [[hello, world], [hello, prolog]])) :-
    phrase(greeting, X).
test(the_rest, [X == [again], nondet]) :-
    phrase(who, [world, again], X).
test(pushback, [X, Y] == [a, [a]]) :-
    phrase(ahead(X), [a], Y).
test(strings_are_codes, X == [97, 98, 99]) :-
    phrase(text, X).
test(cuts_and_goals, X == 2) :-
    phrase(count(X), [a, b]).
test(negation_consumes_nothing, X == a) :-
    phrase(( \+ [b], [X] ), [a]).
test(if_then_else, X == b) :-
    phrase(( [a] -> item(X) ; { X = none } ), [a, b]).
test(call_adds_arguments, X == a) :-
    phrase(call(item, X), [a]).
test(any_state, X == 2) :-
    call_dcg([A, B]>>succ(A, B), 1, X).
test(translation, X =@= (a(V1, V2) :- b(V1, V3), c(V3, V2))) :-
    dcg_translate_rule(( a --> b, c ), X).
test(a_body_is_bound, error(instantiation_error)) :-
    phrase(_, []).
test(the_input_is_a_list, error(type_error(list, a))) :-
    phrase(who, a).
test(a_number_is_no_body, error(type_error(callable, 1))) :-
    phrase(1, []).

:- end_tests(grammar_rules).
