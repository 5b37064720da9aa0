:- begin_tests(choices).

:- dynamic noted/1.
note(X) :- assertz(noted(X)).
notes(Goal, Notes) :- retractall(noted(_)), Goal, findall(X, noted(X), Notes).

solve(Goal) :- prolog_current_choice(Choice), clause(Goal, Body), solve(Body, Choice).

solve(true, _) :- !.
solve(!, Choice) :- !, prolog_cut_to(Choice).
solve((A, B), Choice) :- !, solve(A, Choice), solve(B, Choice).
solve(Goal, _) :- solve(Goal).

:- dynamic colour/1, pair/2.
colour(red).
colour(blue).
pair(X, Y) :- colour(X), !, colour(Y).
pair(none, none).

test(an_interpreter_runs_a_cut, all(X-Y == [red-red, red-blue])) :-
    solve(pair(X, Y)).
test(older_choices_stay, all(X-Y == [1-a, 2-a])) :-
    member(X, [1, 2]), prolog_current_choice(Choice), member(Y, [a, b]), prolog_cut_to(Choice).
test(a_running_catch_survives_the_cut, all(X == [1])) :-
    prolog_current_choice(Choice),
    member(X, [1, 2]),
    catch(( prolog_cut_to(Choice), throw(up) ), up, true).
test(the_cut_runs_cleanup_handlers, Notes == [cleaned, after]) :-
    notes(( prolog_current_choice(Choice),
            call_cleanup(member(_, [1, 2]), note(cleaned)),
            prolog_cut_to(Choice),
            note(after) ),
          Notes).
test(the_cut_cannot_leave_findall, error(permission_error(cut, choice, _))) :-
    prolog_current_choice(Choice),
    findall(_, prolog_cut_to(Choice), _).
test(a_choice_is_an_integer, error(type_error(choice, a))) :-
    prolog_cut_to(a).
test(a_choice_must_exist, error(existence_error(choice, -1))) :-
    prolog_cut_to(-1).
test(attributes, Type-Parent == foreign-Outer) :-
    prolog_current_choice(Outer),
    between(1, 2, _),
    prolog_current_choice(Inner),
    prolog_choice_attribute(Inner, type, Type),
    prolog_choice_attribute(Inner, parent, Parent),
    !.

test(undo_goals_run_latest_first, Notes == [forward, second, first, retried]) :-
    notes(( undo(note(first)), undo(note(second)), note(forward), fail ; note(retried) ), Notes).
test(undo_survives_a_cut, Notes == [undone]) :-
    notes(\+ ( once(( member(_, [1, 2]), undo(note(undone)) )), fail ), Notes).
test(undo_runs_between_the_answers_of_a_builtin, Notes == [1, -1, 2, -2]) :-
    notes(forall(between(1, 2, X), ( Y is -X, undo(note(Y)), note(X) )), Notes).
test(undo_runs_before_a_recovery, Notes == [undone, caught]) :-
    notes(catch(( undo(note(undone)), throw(up) ), up, note(caught)), Notes).
test(undo_copies_its_goal, Notes =@= [_]) :-
    notes(\+ ( undo(note(X)), X = 1, fail ), Notes).
test(an_undo_goal_may_fail_or_throw, throws(up)) :-
    ( undo(throw(up)), undo(fail), fail ; true ).

:- end_tests(choices).

:- begin_tests(frames).

outer(Key, Values) :- inner(Key, Values), true.
inner(Key, [Own, Parents]) :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, Key, Own),
    prolog_frame_attribute(Frame, parent, Parent),
    prolog_frame_attribute(Parent, Key, Parents).

waiting(Needed, _Unneeded, Goal) :- parent_goal(Goal), atom_length(Needed, _).
parent_goal(Goal) :-
    prolog_current_frame(Frame),
    prolog_frame_attribute(Frame, parent, Parent),
    prolog_frame_attribute(Parent, goal, Goal).

flagged(X, Flag) :- member(X, [1, 2]), deterministic(Flag).
flagged(3, Flag) :- deterministic(Flag).

outermost(Frame, Top) :-
    (   prolog_frame_attribute(Frame, parent, Parent) -> outermost(Parent, Top) ; Top = Frame ).

test(predicates, Names == [inner/2, outer/2]) :-
    outer(predicate_indicator, Names).
test(a_goal_has_the_values_that_are_still_needed, Goal =@= waiting(tea, _, _)) :-
    waiting(tea, cake, Goal).
test(choice_points_of_the_clause_so_far, all(X-Flag == [1-false, 2-true, 3-true])) :-
    flagged(X, Flag).
test(levels, Difference == 1) :-
    outer(level, [Inner, Outer]),
    Difference is Inner - Outer.
test(clauses, Name == outer) :-
    outer(clause, [_, Reference]),
    clause_property(Reference, predicate(_:Name/_)).
test(the_parents_end_at_the_top, Flag == true) :-
    prolog_current_frame(Frame),
    outermost(Frame, Top),
    prolog_frame_attribute(Top, top, Flag).
test(an_unknown_frame, error(type_error(frame_reference, -1))) :-
    prolog_frame_attribute(-1, goal, _).

:- end_tests(frames).
