% library(dcg/basics).

:- use_module(library(dcg/basics)).

:- begin_tests(basics).

test(numbers, [X, Y, Z] == [-12, 150.0, 255]) :-
    phrase(( integer(X), blanks, number(Y), whites, xinteger(Z) ), `-12 \n1.5e2 ff`).
test(runs, [X, Y, Z] == [[49], [97], [98]]) :-
    phrase(( digits(X), nonblanks(Y), blank, remainder(Z) ), `1a b`).
test(up_to_a_character, [[X, Y] == [[97], [98]], nondet]) :-
    phrase(( string_without(`,`, X), ",", string(Y), eos ), `a,b`).
test(the_shortest_string_first, all(X == [[], [97], [97, 98]])) :-
    phrase(string(X), `ab`, _).
test(line_ends) :-
    phrase(( "a", blanks_to_nl, "b", eol ), `a \nb`).
test(writing, X == [97, 49]) :-
    phrase(( atom(a), integer(1) ), X).
test(names, [X, Y] == ['Ab', 99]) :-
    phrase(( prolog_var_name(X), white, alpha_to_lower(Y) ), `Ab C`).
test(floats_with_only_one_part, [X, Y] == [1.5, 2000.0]) :-
    phrase(float(X), `1.5`),
    phrase(float(Y), `2e3`).
test(an_integer_as_a_float, fail) :-
    phrase(float(_), `12`).

:- end_tests(basics).
