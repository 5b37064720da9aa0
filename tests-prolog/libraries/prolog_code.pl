% library(prolog_code).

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
