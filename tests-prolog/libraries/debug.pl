% library(debug).

:- begin_tests(debug).

test(an_assertion_undoes_its_bindings, true(var(X))) :-
    assertion(X = 1).
test(topics, [X, Y, Z] == [[], [true], [false]]) :-
    findall(On, debugging(t, On), X),
    debug(t),
    findall(On, debugging(t, On), Y),
    nodebug(t),
    findall(On, debugging(t, On), Z).

:- end_tests(debug).
