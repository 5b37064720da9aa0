:- begin_tests(continuations).

resumed(Goal) :-
    reset(Goal, _, Rest),
    (   Rest == 0 -> true ; resumed(Rest) ).

first_of(X) :- ( member(X, [a, b]), shift(seen) -> true ; X = none ).
cut_after_shift(X) :- member(X, [a, b]), shift(seen), !.

down(0) :- !, shift(bottom), throw(from_bottom).
down(N) :- M is N - 1, down(M), true.
guarded(Ball) :- catch(down(20), Ball, true), true.

ascending(0) :- !.
ascending(N) :- M is N - 1, ascending(M), shift(N).

balls(Goal, Balls) :-
    reset(Goal, Ball, Rest),
    (   Rest == 0 -> Balls = [] ; Balls = [Ball|More], balls(Rest, More) ).

test(an_interrupted_condition_commits, all(X == [a])) :- resumed(first_of(X)).
test(a_cut_in_a_continuation_is_local, all(X == [a, b])) :- resumed(cut_after_shift(X)).
test(a_condition_spares_the_choices_of_its_resumer, Ys == [1, 2]) :-
    once(reset(first_of(_), _, Rest)),
    findall(Y, ( member(Y, [1, 2]), call(Rest) ), Ys).
test(a_catcher_deep_in_a_continuation_is_active, Ball == from_bottom) :-
    once(resumed(guarded(Ball))).
test(frames_run_in_order_after_many_shifts, Balls == [1, 2, 3, 4, 5]) :- balls(ascending(5), Balls).

:- end_tests(continuations).
