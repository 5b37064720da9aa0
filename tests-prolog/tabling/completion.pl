:- begin_tests(table_completion).

:- dynamic move/2, trap/1.
move(a, b).
move(b, c).
move(c, d).
move(x, y).
move(y, x).

:- table wins/1, beats/1.
wins(X) :- move(X, Y), tnot(wins(Y)).
beats(X) :- move(X, Y), \+ beats(Y).

test(negation_of_a_complete_table, [forall(member(P, [wins, beats])), Winners == [a, c]]) :-
    include(P, [a, b, c, d], Winners).
test(plain_negation_in_a_cycle, error(permission_error(negate, incomplete_table, _))) :-
    beats(x).
test(tnot_needs_a_tabled_goal, error(permission_error(tnot, non_tabled_procedure, _))) :-
    tnot(move(a, b)).

:- table unless/1, by_cut/1, gathered/1, tallied/1.
unless(X) :- ( unless(_) -> X = yes ; X = no ).
by_cut(_) :- by_cut(_), !, fail.
by_cut(1).
gathered(L) :- findall(X, gathered(X), L).
tallied(N) :- aggregate_all(count, tallied(_), N).

test(other_ways_to_ask_for_all_answers,
     [forall(member(P, [unless, by_cut, gathered, tallied])),
      error(permission_error(_, incomplete_table, _))]) :-
    call(P, _).

:- table up/1, via/1.
up(0).
up(N) :- via(M), M < 9, N is M + 1.
via(N) :- up(N), ( retract(trap(N)) -> throw(trapped) ; true ).

count_of(Goal, Count) :- aggregate_all(count, Goal, Count).

test(an_exception_leaves_no_short_table, [forall(between(0, 9, At)), Counts == 10-10]) :-
    abolish_all_tables,
    assertz(trap(At)),
    catch(( up(_), fail ), trapped, true),
    count_of(via(_), Via),
    count_of(up(_), Up),
    Counts = Via-Up.
test(an_inference_limit_leaves_no_short_table, [forall(between(1, 40, Limit)), Count == 10]) :-
    abolish_all_tables,
    once(call_with_inference_limit(up(_), Limit, _)),
    count_of(via(_), Count).
test(a_cut_leaves_no_short_table, Count == 10) :-
    abolish_all_tables,
    once(up(_)),
    count_of(up(_), Count).

:- table guarded/1, faulty/1.
guarded(0).
guarded(X) :- catch(faulty(X), fault, X = caught).
guarded(1) :- guarded(X), X == caught.
faulty(X) :- guarded(X).
faulty(_) :- throw(fault).

test(an_exception_caught_inside_abandons_only_the_inner_table, set(X == [0, 1, caught])) :-
    guarded(X).

:- table endless/1.
endless(0).
endless(N) :- endless(M), N is M + 1.

test(a_time_limit_stops_an_evaluation, Outcome == time_limit_exceeded) :-
    catch(call_with_time_limit(0.05, endless(_)), Outcome, true),
    \+ current_table(endless(_), _).

:- table clearing/1.
clearing(0).
clearing(N) :- clearing(M), abolish_all_tables, M < 3, N is M + 1.

test(a_table_abolished_while_incomplete_is_finished_first, Found == [0, 1, 2, 3]) :-
    findall(N, clearing(N), Found),
    \+ current_table(clearing(_), _).

:- dynamic stock/1.
:- dynamic watched/1 as incremental.
:- table stocked/1, fresh/1 as incremental.
:- table snapshot/1.
fresh(X) :- watched(X).
snapshot(X) :- stock(X).

test(a_table_outlives_changes_until_abolished, Before-After == []-[1]) :-
    \+ snapshot(_),
    assertz(stock(1)),
    findall(X, snapshot(X), Before),
    abolish_table_subgoals(snapshot(_)),
    findall(X, snapshot(X), After).
test(asserting_a_new_predicate_keeps_the_tables) :-
    once(up(_)),
    gensym(new, Fact),
    assertz(Fact),
    current_table(up(_), _).
test(a_listing_shows_the_declaration) :-
    with_output_to(string(Text), listing(snapshot/1)),
    once(sub_string(Text, _, _, _, ":- table snapshot/1.")).
test(an_incremental_table_follows_changes, Added-Removed == [1]-[]) :-
    \+ fresh(_),
    assertz(watched(1)),
    findall(X, fresh(X), Added),
    retract(watched(1)),
    findall(X, fresh(X), Removed).
test(a_tabled_predicate_without_clauses_fails, fail) :-
    stocked(_).
test(the_property_follows_the_declaration) :-
    predicate_property(stocked(_), tabled),
    untable(stocked/1),
    \+ predicate_property(stocked(_), tabled),
    table(stocked/1).

:- table boxed/1.
boxed(box(0)).

test(changing_an_answer_leaves_the_table_alone, Again == box(0)) :-
    boxed(Box),
    nb_setarg(1, Box, 1),
    boxed(Again).

:- end_tests(table_completion).
