% library(dcg/high_order).

:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

:- begin_tests(high_order).

test(separated, X == [1, 2]) :-
    phrase(sequence(integer, `,`, X), `1,2`).
test(bracketed, X == [91, 49, 44, 50, 93]) :-
    phrase(sequence(`[`, integer, `,`, `]`, [1, 2]), X).
test(optional_takes_the_default, X == 0) :-
    phrase(optional(integer(X), { X = 0 }), ``).
test(for_each_answer, X == [49, 59, 50]) :-
    phrase(foreach(member(N, [1, 2]), integer(N), `;`), X).
test(the_longest_sequence_comes_first, all(X == ['12', '1', ''])) :-
    phrase(sequence(digit, Codes), `12a`, _),
    atom_codes(X, Codes).

:- end_tests(high_order).
