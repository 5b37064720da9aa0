:- use_module(library(prolog_format)).

:- begin_tests(prolog_format).

test(parts, X == [ escape(character(0'-), no_colon, t), text("a b"), escape(star, colon, d),
                   escape(number(20), no_colon, '|')
                 ]) :-
    format_spec('~`-ta b~*:d~20|', X).
test(empty_format, X == []) :- format_spec("", X).
test(cut_short, fail) :- format_spec("a~", _).
test(unknown_action, error(existence_error(format_character, z))) :- format_spec("~z", _).
test(types, X == [any, list, text, float]) :- format_types("~W~~~s~n~2f", X).
test(a_goal_as_an_argument, X == [callable]) :-
    format_types("~@", X).

:- end_tests(prolog_format).
