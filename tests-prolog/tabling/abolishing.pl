:- begin_tests(abolishing).

:- dynamic stock/1.
:- table common/1 as shared, own/1, growing/1 as monotonic, tracked/1 as incremental.
common(X) :- stock(X).
own(X) :- stock(X).
growing(X) :- stock(X).
tracked(X) :- stock(X).

% Fresh has the tables that are evaluated again after Goal.
forgotten(Goal, Fresh) :-
    Names = [common, own, growing, tracked],
    abolish_all_tables,
    retractall(stock(_)),
    forall(member(Name, Names), \+ call(Name, _)),
    assertz(stock(1)),
    Goal,
    findall(Name, ( member(Name, Names), call(Name, _) ), Fresh).

elsewhere(Goal) :-
    thread_create(Goal, Thread),
    thread_join(Thread).

test(which_tables_go,
     [ forall(member(Goal-Expected,
                     [ true-[],
                       abolish_all_tables-[common, own, growing, tracked],
                       abolish_private_tables-[own, growing, tracked],
                       abolish_shared_tables-[common],
                       abolish_module_tables(plunit_abolishing)-[common, own, growing, tracked],
                       abolish_module_tables(user)-[],
                       abolish_monotonic_tables-[growing],
                       abolish_nonincremental_tables([])-[common, own],
                       elsewhere(abolish_all_tables)-[common],
                       elsewhere(abolish_private_tables)-[],
                       elsewhere(abolish_shared_tables)-[common],
                       elsewhere(abolish_table_subgoals(common(_)))-[common],
                       elsewhere(abolish_table_subgoals(own(_)))-[] ])),
       Fresh == Expected ]) :-
    forgotten(Goal, Fresh).
test(sharing_is_a_property, all(X == [variant, shared])) :-
    predicate_property(common(_), tabled(X)).
test(flags_give_options_to_later_declarations, set(X == [shared, subsumptive])) :-
    Flags = [table_shared, table_subsumptive],
    setup_call_cleanup(forall(member(Flag, Flags), set_prolog_flag(Flag, true)),
                       table(later/1),
                       forall(member(Flag, Flags), set_prolog_flag(Flag, false))),
    predicate_property(later(_), tabled(X)).
test(a_number_has_no_table, fail) :-
    current_table(1, _).

:- end_tests(abolishing).
