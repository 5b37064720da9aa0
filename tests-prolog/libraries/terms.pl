% Terms and goals as data.

:- begin_tests(terms).

test(subterms, all(X == [f(a, g(b)), a, g(b), b])) :-
    sub_term(X, f(a, g(b))).
test(occurrences, X == 2) :-
    occurrences_of_term(a, f(a, g(a)), X), contains_var(V, f(V)), free_of_var(_, f(_)).
test(mapping, [X, Y] == [f(2, 3), f(b, g(b))]) :-
    mapargs(succ, f(1, 2), X), mapsubterms([a, b]>>true, f(a, g(a)), Y).
test(mapping_passes_over_variables_unless_asked, [X, Y] =@= [f(_, b), f(b, b)]) :-
    mapsubterms([a, b]>>true, f(_, a), X), mapsubterms_var([a, b]>>true, f(_, a), Y).
test(folding, [X, Y, Z] == [6, f(0, g(1), 3), 6]) :-
    foldsubterms([N, A, B]>>( integer(N), B is A + N ), f(1, g(2), _, 3), 0, X),
    foldsubterms([M, C, C, D]>>( integer(M), D is C + M ), f(1, g(2), 3), Y, 0, Z).
test(generalising, X =@= f(V1, V1, c)) :-
    term_subsumer(f(a, a, c), f(b, b, c), X).
test(numbers_to_variables, X =@= f(V1, _, V1)) :-
    varnumbers(f('$VAR'(0), '$VAR'(1), '$VAR'(0)), X).
test(symbols, [X, Y] == [g1, g2]) :-
    reset_gensym(g), gensym(g, X), gensym(g, Y).

:- end_tests(terms).

:- begin_tests(goals).

test(conjunctions, [X, Y, Z] == [[a, b, c], (a, b, c), [a, b]]) :-
    comma_list(( (a, b), c ), X), comma_list(Y, [a, b, c]), semicolon_list(( a ; b ), Z).
test(joining, [X, Y, Z] == [a, (a, b, c), a]) :-
    mkconj(true, a, X), mkconj(( a, b ), c, Y), mkdisj(a, fail, Z).
test(indicators, [X, Y, Z] =@= [m:f/1, g(_, _), h(_)]) :-
    pi_head(X, m:f(a)), pi_head(g//0, Y), most_general_goal(h(1), Z).
test(extending, X == m:f(a, b)) :-
    extend_goal(m:f(a), [b], X).
test(recognising) :-
    is_control_goal(( a ; b )), is_predicate_indicator(m:a/1), \+ is_predicate_indicator(a/b).

:- end_tests(goals).

:- begin_tests(functions).

:- use_module(library(arithmetic)).
:- arithmetic_function(twice/1).
twice(N, Double) :- Double is 2 * N.
four_times_and_one(N, Value) :- twice(N) > N, Value is twice(twice(N)) + 1.

test(in_a_clause, X == 13) :-
    four_times_and_one(3, X).
test(at_run_time, X == 7) :-
    arithmetic_expression_value(twice(1 + 2) + 1, X).

:- end_tests(functions).
