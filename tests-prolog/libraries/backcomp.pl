% library(backcomp).

:- begin_tests(backcomp).

test(text, [X, Y, Z] == ['a-b', ab, "ell"]) :-
    concat_atom([a, b], -, X), concat(a, b, Y), substring("hello", 2, 3, Z).
test(lists, [X, Y] == [[a], [1, 2, 2]]) :-
    checklist(atom, [a]), sublist(atom, [a, 1], X), merge([1, 2], [2], Y), proper_list(X).

:- end_tests(backcomp).
