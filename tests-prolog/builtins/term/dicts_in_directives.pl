% Dots on dicts, outside the clauses of the module that is being loaded.

:- use_module('../../fixtures').

:- begin_tests(dicts_in_directives).

test(a_directive_may_use_a_dot, [X, Y, Z] == [1, 2, 3]) :-
    with_file(":- nb_setval(first, _{a: 1}.a).\n?- nb_setval(second, _{a: 2}.a).\ndotted:(get(V) :- V = _{a: 3}.a).",
              File, consult(File)),
    nb_getval(first, X),
    nb_getval(second, Y),
    dotted:get(Z).

:- end_tests(dicts_in_directives).
