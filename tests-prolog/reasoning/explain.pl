:- use_module(oracles/outlines).

common(Z, X, Y) :- anc(Z, X), anc(Z, Y).
anc(A, A).
anc(A, C) :- par(B, C), anc(A, B).
par(catherine, mary). par(henry, mary). par(jane, edward). par(henry, edward).

toddler. female.
:- dynamic infant/0, male/0, seen/1.
child :- toddler.
child :- infant.
boy :- child, male.
girl :- child, female.

big(X, Y, X) :- X >= Y, !, X > 100.
big(_, Y, Y).

size(X, Size) :- ( X > 9 -> Size = large ; Size = small ).
choosy :- member(N, [1, 2, 3, 4, 5, 6]), N > 1, par(N, _).
either :- ( toddler, infant ; male ).
noted :- assertz(seen(once)), male.
faulty :- male.
faulty :- atom_length(_, _).
endless(X) :- endless(s(X)).
down(0) :- 1 > 2.
down(N) :- N > 0, M is N - 1, down(M).
greeting --> [hello], ( [world] -> [] ; [] ).

:- table path/2, reaches/1, counting/1, total(sum).
path(X, Y) :- path(X, Z), edge(Z, Y).
path(X, Y) :- edge(X, Y).
edge(a, b). edge(b, a). edge(b, c).
reaches(X) :- edge(X, Y), reaches(Y).
reaches(c).
counting(0).
counting(N) :- counting(M), N is M + 1.
total(1). total(2).

elsewhere:(twice(Goal) :- Goal, Goal).
elsewhere:toddler :- fail.
:- meta_predicate elsewhere:twice(0).
:- elsewhere:export(twice/1), import(elsewhere:twice/1).

shape(Goal, Outline) :- proof_tree(Goal, Proof), proof_outline(Proof, Outline).
why(Goal, Outline) :- failure_tree(Goal, Failure), failure_outline(Failure, Outline).
printed(Goal, Lines) :-
    with_output_to(string(Text), Goal),
    split_string(Text, "\n", "", Parts),
    once(append(Lines, [""], Parts)).
mentions(Lines, Part) :- once(( member(Line, Lines), sub_string(Line, _, _, _, Part) )).

:- begin_tests(proof_trees).

% From the course lesson Rule based Systems I.
test(a_proof_has_a_node_for_each_goal, all(Z-Size == [henry-7])) :-
    proof_tree(common(Z, edward, mary), Proof),
    aggregate_all(count, sub_term(proof(_, _, _), Proof), Size).

% Brachman and Levesque, Knowledge Representation and Reasoning, section 5.2.1.
test(a_proof_shows_only_the_clauses_that_succeeded,
     all(Outline == [girl-[child-[toddler], female]])) :-
    shape(girl, Outline).
test(a_false_goal_has_no_proof, fail) :- proof_tree(boy, _).
test(a_fact_has_its_place, Name:Line == 'explain.pl':8) :-
    proof_tree(toddler, proof(_, fact(File:Line), [])),
    file_base_name(File, Name).
test(an_asserted_fact_has_none, [cleanup(retractall(seen(_))), Reason == fact(asserted)]) :-
    assertz(seen(1)),
    proof_tree(seen(_), proof(_, Reason, _)).
test(cut_keeps_its_meaning, fail) :- proof_tree(big(3, 2, _), _).
test(else_shows_the_failed_condition, all(O == [size(1, small)-[\+ 1 > 9, small = small]])) :-
    shape(size(1, _), O).
test(findall_shows_its_solutions, Below == [par(jane, edward), par(henry, edward)]) :-
    shape(findall(X, par(X, edward), _), _-Below).
test(bagof_groups_by_free_variables, all(C-L == [edward-[henry, jane], mary-[catherine, henry]])) :-
    proof_tree(setof(P, par(P, C), L), _).
test(maplist_shows_its_calls, Below == [par(jane, edward)]) :-
    once(shape(maplist([P]>>par(P, edward), [jane]), _-Below)).
test(grammar_rules, Goal == greeting([hello], [])) :-
    proof_tree(phrase(greeting, [hello]), proof(_, query, [proof(Goal, rule(_), _)])).
test(a_meta_argument_keeps_its_module, Below == [toddler, toddler]) :-
    shape(twice(toddler), _-Below).
test(a_module_hides_user, fail) :- proof_tree(elsewhere:toddler, _).
test(left_recursion_in_a_table, all(O == [path(a, c)-[path(a, b)-[edge(a, b)], edge(b, c)]])) :-
    shape(path(a, c), O).
test(no_answer_supports_itself,
     O == reaches(a)-[edge(a, b), reaches(b)-[edge(b, c), reaches(c)]]) :-
    once(shape(reaches(a), O)).
test(a_sum_comes_from_the_table, Proof == proof(total(3), table, [])) :-
    once(proof_tree(total(_), Proof)).
test(errors_are_those_of_call, error(type_error(callable, (fail, 1)))) :- proof_tree((fail, 1), _).
test(depth_is_bounded, error(resource_error(proof_size))) :-
    proof_tree(endless(0), _, [max_depth(50)]).
test(retries_are_bounded, error(resource_error(proof_size))) :-
    proof_tree((repeat, fail), _, [max_steps(100)]).
test(tables_are_bounded, error(resource_error(proof_size))) :-
    proof_tree(counting(_), _, [max_steps(100)]).
test(the_bound_cannot_be_caught, error(resource_error(proof_size))) :-
    proof_tree(catch(endless(0), _, true), _, [max_depth(50)]).

:- end_tests(proof_trees).

:- begin_tests(failure_trees).

test(descends_to_the_root_cause, O == boy-[[male]]) :- why(boy, O).
test(fails_if_the_goal_holds, fail) :- failure_tree(girl, _).
test(blames_the_furthest_goal, O =@= choosy-[[par(2, _), par(3, _), par(4, _)]]) :- why(choosy, O).
test(keeps_both_branches, O == either-[[infant, male]]) :- why(either, O).
test(names_what_a_cut_pruned, O =@= big(3, 2, _)-[[3 > 100], pruned]) :- why(big(3, 2, _), O).
test(a_negation_shows_the_counterexample, Goal == girl) :-
    failure_tree(\+ girl, failure(_, proved([proof(Goal, _, _)]))).
test(names_the_nearest_clauses, Heads == [par(jane, edward)]) :-
    failure_tree(par(jane, mary), failure(_, no_match(Nearest))),
    pairs_keys(Nearest, Heads).
test(forall_names_the_exception, Goal == par(jane, mary)) :-
    failure_tree(forall(par(P, _), par(P, mary)), failure(_, within([failure(Goal, _)]))).
test(side_effects_happen_once, [cleanup(retractall(seen(_))), Seen == [once]]) :-
    failure_tree(noted, _),
    findall(X, seen(X), Seen).
test(an_error_is_a_cause, Formal == instantiation_error) :-
    failure_tree(faulty,
                 failure(_, clauses([_, tried(_, [failure(_, raised(error(Formal, _)))])]))).
test(looks_into_a_table, O == path(c, a)-[[path(c, '$VAR'(0))-[[path(c, '$VAR'(1))],
                                                               [edge(c, '$VAR'(2))]]],
                                          [edge(c, a)]]) :-
    why(path(c, a), O),
    numbervars(O, 0, _).

:- end_tests(failure_trees).

:- begin_tests(printed_explanations).

test(how, Lines == [ "girl  % rule, explain.pl:13", "+- child  % rule, explain.pl:10",
                     "|  `- toddler  % fact, explain.pl:8", "`- female  % fact, explain.pl:8" ]) :-
    printed(how(girl), Lines).
test(how_prints_every_answer, Count == 4) :- printed(how(par(_, _)), Lines), length(Lines, Count).
test(how_fails_without_one, fail) :- how(boy).
test(why_not, Lines == [ "boy  [failure]", "`- by the rule at explain.pl:12",
                         "   `- male  [failure]  % no clause matches" ]) :-
    printed(why_not(boy), Lines).
test(why_not_says_when_it_holds, First == "It does hold:") :- printed(why_not(girl), [First|_]).
test(each_bound_is_named, forall(member(Goal-Bound,
        [ how(between(1, inf, _))-"max_answers(20)", how(endless(0), [max_depth(9)])-"max_depth(9)",
          why_not(endless(0), [max_depth(99)])-"max_depth(99)",
          how(girl, [max_nodes(2)])-"max_nodes(2)",
          how(girl, [max_levels(1)])-"max_levels(1)" ]))) :-
    printed(Goal, Lines),
    mentions(Lines, Bound).
test(a_deep_root_cause_stays_in_view) :-
    printed(why_not(down(500)), Lines),
    last(Lines, Last),
    mentions([Last], "1>2").
test(cyclic_terms_are_abridged) :-
    X = f(X, X),
    printed(how(nonvar(X)), [Line]),
    mentions([Line], "...").

:- end_tests(printed_explanations).

graduates(S) :- credits(S, T), T >= 130.
credits(S, T) :- earned(S, Own), T is Own + 10.
earned(ann, 100).
large :- between(1, 6, N), Twice is 2 * N, Twice > 20.
twins :- girl, girl, forall(par(_, C), par(henry, C)), catch(child, _, true).

% The lines without the places of their clauses.
told(Goal, Lines) :-
    printed(Goal, Full),
    maplist([Line, Short]>>(   once(sub_string(Line, Before, _, _, ", explain.pl"))
                           ->  sub_string(Line, 0, Before, _, Short)
                           ;   Short = Line
                           ), Full, Lines).

:- begin_tests(readable_explanations).

test(a_failing_test_has_its_source_and_its_origin,
     Lines == [ "   +- credits(ann, 110)  % gives T; rule", "   |  +- earned(ann, 100)  % fact",
                "   |  `- 110 is 100+10  % built in", "   `- T>=130, where T = 110  [failure]" ]) :-
    told(why_not(graduates(ann)), [_, _|Lines]).
test(an_origin_is_traced_through_arithmetic, Origins == [['N'], ['Twice']]) :-
    failure_tree(large, failure(_, clauses([tried(_, [First, Second|_])])), [details(true)]),
    findall(Names, member(origin(Names, _), [First, Second]), Origins).
test(further_failures_are_counted, Last == "   `- and 3 more failures of this goal") :-
    printed(why_not(large), Lines),
    last(Lines, Last).
test(the_plain_term_has_no_details, Failures == [failure(110 >= 130, builtin)]) :-
    failure_tree(graduates(ann), failure(_, clauses([tried(_, Failures)]))).
test(repeats_and_loops_are_folded, Count == 9) :-
    printed(how(twins), Lines),
    maplist(mentions(Lines), ["proved above", "8 proofs folded"]),
    length(Lines, Count).
test(folding_is_optional, Count == 21) :-
    printed(how(twins, [fold(false)]), Lines),
    length(Lines, Count).
test(a_loop_at_the_root_is_open, Count == 3) :-
    printed(how(findall(P, par(P, mary), _)), Lines),
    length(Lines, Count).

gathers(A, B, C) :-
    aggregate_all(count, par(_, mary), A),
    findall(P, par(P, edward), B, []),
    once(bagof(Q, par(Q, mary), C)),
    ignore(male).

passes_on(Sum) :-
    foldl([A, B, C, S, T]>>(T is S + A + B + C), [1], [2], [3], 0, Sum),
    foldl(plus, [1], 0, _),
    maplist(succ, [1], _),
    foldl([_, _, S, S]>>true, [1], [2], 0, _),
    foldl([_, _, _, _, S, S]>>true, [1], [2], [3], [4], 0, _).

softly(P) :-
    ( par(P, mary) *-> true ; P = nobody ).

test(meta_predicates_give_their_usual_answers,
     [X, Y, Z] == [2, [jane, henry], [catherine, henry]]) :-
    once(proof_tree(gathers(X, Y, Z), _)).
test(closures_of_each_arity_are_explained, X == 6) :-
    once(proof_tree(passes_on(X), _)),
    once(failure_tree((passes_on(_), fail), _)).
test(a_soft_cut_keeps_all_answers, all(X == [catherine, henry])) :-
    proof_tree(softly(X), _).
test(a_limit_is_explained, all(X == [catherine])) :-
    proof_tree(limit(1, par(X, mary)), _).

:- end_tests(readable_explanations).
