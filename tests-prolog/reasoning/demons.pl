% Demons and dependencies, after Brachman and Levesque, Knowledge Representation and Reasoning, 6.8.

:- use_module(library(demons)).

% The facts after Statement has run in a fresh base with these demons.
outcome(Demons, Statement, Facts) :-
    demons_reset(base),
    maplist(demon(base), Demons),
    once(planner(base, Statement)),
    demon_facts(base, Facts).

kin([ if_added(mother(X, Y), conclude(parent(X, Y))),
      if_added(father(X, Y), conclude(parent(X, Y)))
    ]).

:- begin_tests(demons).

test(an_if_added_demon_adds_its_conclusion, Facts == [mother(jane, billy), parent(jane, billy)]) :-
    kin(Demons),
    outcome(Demons, assert(mother(jane, billy)), Facts).
test(erasing_the_premise_removes_the_conclusion, Facts == []) :-
    kin(Demons),
    outcome(Demons, (assert(mother(jane, billy)), erase(mother(jane, billy))), Facts).
test(a_fact_asserted_directly_outlives_the_premise, Facts == [parent(jane, billy)]) :-
    kin(Demons),
    outcome(Demons,
            and([assert(mother(jane, billy)), assert(parent(jane, billy)),
                 erase(mother(jane, billy))]),
            Facts).
test(an_if_needed_demon_sets_off_if_removed_demons,
     Log-Facts == "ab"-[on(c, a), away(a), away(b)]) :-
    with_output_to(string(Log),
                   outcome([ if_needed(clear_table,
                                       for(goal(on(X, table)),
                                           (erase(on(X, table)), goal(put_away(X))))),
                             if_needed(put_away(X), assert(away(X))),
                             if_removed(on(X, _), {write(X)})
                           ],
                           and([assert(on(a, table)), assert(on(b, table)), assert(on(c, a)),
                                goal(clear_table)]),
                           Facts)).
test(all_run_in_definition_order_and_trigger_others, Facts == [a, b, d, c]) :-
    outcome([if_added(a, assert(b)), if_added(a, {fail}), if_added(a, assert(c)),
             if_added(b, assert(d))], assert(a), Facts).
test(adding_again_triggers_nothing, Log == "x") :-
    with_output_to(string(Log), outcome([if_added(a, {write(x)})], (assert(a), assert(a)), _)).
test(facts_come_before_if_needed, all(X == [1, 2, 3])) :-
    outcome([if_needed(n(2), true), if_needed(n(3), not(goal(stop)))], assert(n(1)), _),
    planner(base, goal(n(X))).
test(finalize_commits, all(X == [1])) :-
    outcome([], (assert(n(1)), assert(n(2))), _),
    planner(base, finalize(goal(n(X)))).
test(removing_a_conclusion_may_remove_its_premise, Facts == []) :-
    kin(Demons),
    outcome([if_removed(parent(X, Y), erase(mother(X, Y)))|Demons],
            (assert(mother(jane, billy)), erase(parent(jane, billy))), Facts).
test(the_last_support_counts, Supports-Facts == [[father(a, b)]]-[]) :-
    kin(Demons),
    outcome(Demons, (assert(mother(a, b)), assert(father(a, b)), erase(mother(a, b))), _),
    demon_supports(base, parent(a, b), Supports),
    planner(base, erase(father(a, b))),
    demon_facts(base, Facts).
test(matched_goals_are_supports_too, Facts == [smoke]) :-
    outcome([if_added(smoke, (goal(hot), conclude(fire))), if_needed(hot, goal(heat(_)))],
            (assert(heat(90)), assert(smoke), goal(fire), erase(heat(90))), Facts).
test(circular_support_does_not_count, Log-Facts == "bc"-[]) :-
    with_output_to(string(Log),
                   outcome([ if_added(a, conclude(b)), if_added(b, conclude(c)),
                             if_added(c, conclude(b)),
                             if_removed(b, {write(b)}), if_removed(c, {write(c)})
                           ],
                           (assert(a), erase(a)), Facts)).
test(a_circle_with_another_way_in_stays, Facts == [b, c, z]) :-
    outcome([if_added(a, conclude(b)), if_added(b, conclude(c)), if_added(c, conclude(b)),
             if_added(z, conclude(c))], (assert(a), assert(z), erase(a)), Facts).
test(bases_are_apart, [cleanup(demons_reset(other)), Facts == [mother(a, b)]]) :-
    kin(Demons),
    outcome(Demons, true, []),
    planner(other, assert(mother(a, b))),
    demon_facts(other, Facts).
test(the_limit_names_the_demon) :-
    outcome([if_added(n(X), ({Y is X + 1}, assert(n(Y))))], true, _),
    catch(planner(base, assert(n(0)), [limit(50)]),
          error(resource_error(firing_limit), context(_, Text)), true),
    sub_atom(Text, 0, _, _, 'rule if_added(n/1): it fired most').
test(an_unbound_variable, error(instantiation_error)) :-
    outcome([if_added(a, assert(b(_)))], assert(a), _).
test(a_faulty_file_adds_nothing, Facts == []) :-
    demons_reset(base),
    tmp_file_stream(text, File, Out),
    format(Out, "a.~nif_added(b, asert(c)).~n", []),
    close(Out),
    catch(demons_load(base, File), error(domain_error(statement, _), context(_, Text)), true),
    delete_file(File),
    atom_concat(File, ':2: rule if_added(b/0)', Place),
    sub_atom(Text, 0, _, _, Place),
    demon_facts(base, Facts).

:- end_tests(demons).
