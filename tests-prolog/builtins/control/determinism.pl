:- begin_tests(determinism).

:- det((code/2, count_down/1, undefined_here/0, pause/1)).
code(ok, 200).
code(moved, 301).
code(moved, 302).
code(broken, _) :- throw(broken).

count_down(N) :- ( N =:= 0 -> true ; N > 0, M is N - 1, count_down(M) ).

pause(X) :- shift(paused), X = done.

half(X, Y) :- integer(X), $, Y is X // 2, X >= 0.
half(_, none).

either(X) :- ( true -> $ ; true ), ( X = 1 ; X = 2 ).
cut_again(X) :- $, member(X, [1, 2]), !, X > 1.
final(X) :- member(X, [1, 2]), $ .
loop(N) :- N > 0, $, M is N - 1, loop(M).
loop(0).

violation(Goal, Name-Outcome-Kind) :-
    catch(( Goal -> Name = none ), error(determinism_error(Culprit, det, Outcome, Kind), _), true),
    strip_module(Culprit, _, Name).

with_action(Action, Goal) :-
    setup_call_cleanup(set_prolog_flag(determinism_error, Action),
                       Goal,
                       set_prolog_flag(determinism_error, error)).

test(one_answer_passes, X == 200) :-
    code(ok, X).
test(violations, [forall(member(Goal-Expected,
                                [ code(gone, _)-(code/2-fail-property),
                                  code(moved, _)-(code/2-nondet-property),
                                  count_down(-1)-(count_down/1-fail-property),
                                  half(-2, _)-(half/2-fail-guard),
                                  either(_)-(either/1-nondet-guard),
                                  cut_again(_)-(cut_again/1-fail-guard),
                                  $(fail)-(fail-fail-goal) ])),
                  Found == Expected]) :-
    violation(Goal, Found).
test(an_exception_passes, throws(broken)) :-
    code(broken, _).
test(the_declaration_defines_nothing, error(existence_error(procedure, _))) :-
    call(undefined_here).
test(the_declaration_is_a_property) :-
    predicate_property(code(_, _), det).
test(dollar_cuts, all(Y == [4])) :-
    half(9, Y).
test(failure_before_dollar_is_ordinary, Y == none) :-
    half(a, Y).
test(dollar_may_end_a_clause, all(X == [1])) :-
    final(X).
test(long_loops_leave_no_choice_point) :-
    count_down(100000),
    loop(100000).
test(silence_keeps_all_answers, Xs == [301, 302]) :-
    with_action(silent, findall(X, ( code(gone, X) ; code(moved, X) ), Xs)).
test(a_shift_is_not_a_failure, all(X == [done])) :-
    reset(pause(X), paused, Continuation),
    call(Continuation).
test(a_program_may_define_dollar_itself, all(X == [1, 2])) :-
    assertz(own_dollar:($)),
    assertz(own_dollar:( two(Y) :- member(Y, [1, 2]), $ )),
    own_dollar:two(X).

:- end_tests(determinism).
