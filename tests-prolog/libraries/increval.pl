:- use_module(library(increval)).

:- begin_tests(increval).

:- dynamic stock/1 as incremental.
:- table (listed/1, offered/1, setting/1) as incremental.

listed(X) :- stock(X).
offered(X) :- listed(X).
setting(X) :- nb_getval(increval_setting, X).

start :-
    retractall(stock(_)),
    abolish_all_tables,
    incr_assert(stock(tea)),
    offered(_).

names(Goal, Template, Names) :-
    findall(Name, ( Goal, functor(Template, Name, _) ), All),
    msort(All, Names).

test(subgoals, [setup(start), Names == [listed, offered, stock]]) :-
    names(is_incremental_subgoal(Goal), Goal, Names).
test(direct_dependencies, [setup(start), Names == [listed]]) :-
    names(incr_directly_depends(offered(_), Goal), Goal, Names).
test(transitive_dependencies, [setup(start), Names == [listed, stock]]) :-
    names(incr_trans_depends(offered(_), Goal), Goal, Names).
test(a_change_makes_tables_invalid, [setup(start), Goals =@= [M:listed(_), M:offered(_)]]) :-
    context_module(M),
    incr_retractall(stock(_)),
    incr_is_invalid(offered(_)),
    incr_invalid_subgoals(Goals).
test(an_update_makes_them_valid,
     [setup(start), Goals-Answers == []-[offered(jam), offered(tea)]]) :-
    incr_asserta(stock(jam)),
    incr_table_update,
    incr_invalid_subgoals(Goals),
    current_table(offered(_), Answers).
test(abolished_tables_are_not_invalid, [setup(start), Goals == []]) :-
    once(incr_retract(stock(_))),
    abolish_all_tables,
    incr_invalid_subgoals(Goals).
test(invalidating_a_dynamic_call_reaches_its_readers, setup(start)) :-
    incr_invalidate_calls(stock(_)),
    incr_is_invalid(offered(_)).
test(propagating_a_call_reaches_its_readers, setup(start)) :-
    incr_propagate_calls(stock(_)),
    incr_is_invalid(offered(_)).
test(invalidating_a_call_has_it_evaluated_again, Old-New == 1-2) :-
    nb_setval(increval_setting, 1),
    setting(_),
    nb_setval(increval_setting, 2),
    setting(Old),
    incr_invalidate_call(setting(_)),
    setting(New).
test(adding_at_the_end, X == [milk, tea]) :-
    once(start),
    incr_assertz(stock(milk)),
    findall(Item, offered(Item), Items),
    msort(Items, X).

:- end_tests(increval).
