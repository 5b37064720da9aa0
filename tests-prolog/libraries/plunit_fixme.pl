% A test that is marked fixme runs, but cannot fail the suite.

:- dynamic ran/0.

:- begin_tests(plunit_fixme).

test(known_fault, fixme(example)) :-
    assertz(user:ran),
    fail.
test(the_marked_test_ran) :-
    user:ran.

:- end_tests(plunit_fixme).
