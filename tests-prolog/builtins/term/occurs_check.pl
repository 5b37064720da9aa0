% Unification with the occurs check.

:- begin_tests(occurs_check).

same(X, X).
wraps(X, f(X)).
with_flag(Value, Goal) :-
    setup_call_cleanup(set_prolog_flag(occurs_check, Value), once(Goal),
                       set_prolog_flag(occurs_check, false)).

test(checked_unification, [X, Y] == [g(a), g(a)]) :-
    unify_with_occurs_check(f(X, Y), f(Y, g(a))).
test(checked_unification_refuses, fail) :-
    unify_with_occurs_check(f(A, B), f(B, g(A))).
test(the_flag_governs_equals, fail) :-
    with_flag(true, A = f(A)).
test(the_flag_governs_heads, fail) :-
    with_flag(true, ( same(A, f(A)) ; wraps(B, B) )).
test(the_flag_governs_hot_code, fail) :-
    forall(between(1, 50000, N), wraps(N, _)), with_flag(true, wraps(A, A)).
test(the_flag_may_raise, [X, Y] == [occurs_check, 2]) :-
    catch(with_flag(error, wraps(A, A)), error(E, _), true), functor(E, X, Y).

:- end_tests(occurs_check).
