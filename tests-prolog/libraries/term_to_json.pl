:- use_module(library(term_to_json)).

:- begin_tests(term_to_json).

test(a_compound_has_a_functor_and_arguments, Json == json{functor: f, args: [[1, a], "s"]}) :-
    term_to_json(f([1, a], "s"), Json).

test(variables_are_named_or_lettered, Json == ["A", "B", "B", "_"]) :-
    term_to_json([X, Y, Y, _], ['A' = X], Json).

test(a_large_integer_is_text, Json == '100000000000000000000') :-
    term_to_json(100000000000000000000, Json).

test(the_values_of_a_dict_are_converted, Value == json{functor: g, args: [1]}) :-
    term_to_json(point{a: g(1)}, Json),
    get_dict(a, Json, Value).

:- end_tests(term_to_json).
