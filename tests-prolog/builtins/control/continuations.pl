% Delimited continuations.

three(1).
three(2).
three(3).
:- meta_predicate printed(0, -).
printed(Goal, Text) :- with_output_to(string(Text), Goal).

:- begin_tests(continuations).

pause_twice :- shift(1), write(a), shift(2), write(b).
tagged(Tag) :- shift(Tag-Value), write(Value).

test(reset_without_shift, X == 0) :-
    reset(true, _, X).
test(shift_passes_a_ball, [X, Y, Z] == [1, 2, "ab"]) :-
    printed(( reset(pause_twice, X, K), reset(K, Y, L), call(L) ), Z).
test(a_copy_runs_twice, X == "123") :-
    reset(tagged(t), t-V, K), printed(forall(three(N), ( copy_term(V-K, N-C), C )), X).
test(shift_finds_the_matching_reset, X == 1) :-
    reset(reset(shift(b(1)), a(_), _), b(X), _).
test(shift_without_reset, X == existence_error) :-
    catch(shift(b), error(E, _), true), functor(E, X, _).

test(a_continuation_cannot_leave_findall, error(existence_error(_, ball))) :-
    reset(findall(X, ( X = 1, shift(ball) ), _), _, _).

:- end_tests(continuations).
