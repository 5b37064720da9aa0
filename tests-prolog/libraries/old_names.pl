% Names from older systems.

:- begin_tests(old_names).

test(text, [X, Y, Z] == ['a-b', ab, "ell"]) :-
    concat_atom([a, b], -, X), concat(a, b, Y), substring("hello", 2, 3, Z).
test(lists, [X, Y] == [[a], [1, 2, 2]]) :-
    checklist(atom, [a]), sublist(atom, [a, 1], X), merge([1, 2], [2], Y), proper_list(X).
test(quintus, [X, Y, Z] == [e, 2.0, 8]) :-
    on_exception(X, raise_exception(e), otherwise), sqrt(4, Y), pow(2, 3, Z).

:- end_tests(old_names).
