% Testing the type of a term.

sample(T) :- member(T, [_, a, [], 1, 100000000000000000000, 1.5, "s", f(x), [a]]).
passing(Test, Indexes) :- findall(I, ( call_nth(sample(T), I), call(Test, T) ), Indexes).

:- begin_tests(types).

test(var, X == [1]) :-
    passing(var, X).
test(nonvar, X == [2, 3, 4, 5, 6, 7, 8, 9]) :-
    passing(nonvar, X).
test(atom, X == [2, 3]) :-
    passing(atom, X).
test(number, X == [4, 5, 6]) :-
    passing(number, X).
test(integer, X == [4, 5]) :-
    passing(integer, X).
test(float, X == [6]) :-
    passing(float, X).
test(rational, X == [4, 5]) :-
    passing(rational, X).
test(string, X == [7]) :-
    passing(string, X).
test(atomic, X == [2, 3, 4, 5, 6, 7]) :-
    passing(atomic, X).
test(compound, X == [8, 9]) :-
    passing(compound, X).
test(callable, X == [2, 3, 8, 9]) :-
    passing(callable, X).
test(is_list, X == [3, 9]) :-
    passing(is_list, X).
test(ground, X == [2, 3, 4, 5, 6, 7, 8, 9]) :-
    passing(ground, X).
test(a_cyclic_list_is_no_list, fail) :-
    L = [a|L], is_list(L).
test(cycles_are_found) :-
    T = f(T), cyclic_term(T), \+ acyclic_term(T), ground(T).
test(blob_names_a_stream, X == stream) :-
    current_output(S), blob(S, X).
test(most_general) :-
    is_most_general_term(f(_, _)), \+ is_most_general_term(f(A, A)).
test(float_classes, X == [zero, normal, subnormal]) :-
    maplist(float_class, [0.0, 1.0, 1.0e-320], X).
test(a_partial_list_is_not_most_general, fail) :-
    is_most_general_term([_, _|_]).

:- end_tests(types).
