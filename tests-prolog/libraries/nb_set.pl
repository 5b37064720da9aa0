% library(nb_set).

shuffled(Keys) :- findall(Key, ( between(1, 210, N), Key is N * 37 mod 211 ), Keys).

:- use_module(library(nb_set)).

:- begin_tests(nb_set).

test(it_survives_backtracking, [X, Y] == [[a, b], 2]) :-
    empty_nb_set(S),
    forall(member(E, [b, a, b]), add_nb_set(E, S)),
    nb_set_to_list(S, X),
    size_nb_set(S, Y).
test(it_tells_what_is_new, [X, Y] == [true, false]) :-
    empty_nb_set(S), add_nb_set(a, S, X), add_nb_set(a, S, Y).
test(variants_are_one_element, X == 420) :-
    shuffled(Keys),
    empty_nb_set(S),
    forall(( between(1, 2, _), member(K, Keys), member(E, [f(K, A, A), f(K, _, _)]) ),
           add_nb_set(E, S)),
    size_nb_set(S, X).
test(elements_are_enumerated_in_order, all(X == [a, b])) :-
    empty_nb_set(Set),
    add_nb_set(b, Set),
    add_nb_set(a, Set),
    gen_nb_set(Set, X).

:- end_tests(nb_set).
