% library(predicate_options).

:- use_module(library(predicate_options)).

:- begin_tests(predicate_options).

:- predicate_options(configured/1, 1, [size(integer), name(atom)]).

configured(_).

test(the_options_of_an_argument, [X, Y] == [1, [size(integer), name(atom)]]) :-
    once(current_predicate_options(configured/1, X, Y)).
test(a_value_must_have_its_type) :-
    once(current_predicate_option(configured/1, 1, size(3))),
    \+ current_predicate_option(configured/1, 1, size(a)).

:- end_tests(predicate_options).
