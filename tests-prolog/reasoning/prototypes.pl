:- use_module(library(prototypes)).
:- use_module(oracles/warnings).

lungs(Knowledge) :-
    prototype_base(
        [ prototype(lung, [component(dlco, []), if_confirmed([determine(disease)])]),
          prototype(emphysema, [parent(lung, disease)]),
          prototype(diffusion_defect, [parent(lung, disease)]),
          prototype(restrictive, [parent(lung, disease)]),
          trigger(dlco < 80, [diffusion_defect-900, emphysema-800, restrictive-800])
        ], Knowledge).

airways(Knowledge) :-
    prototype_base(
        [ parameter(tlc, "Total lung capacity?", number),
          prototype(lung,
                    [ component(tlc, [default(100), possible_error(tlc > 300, [say("Check it.")])]),
                      if_confirmed([explore(disease)]) ]),
          prototype(normal, [ parent(lung, disease),
                              component(tlc,
                                        [importance(4), plausible(tlc >= 80 and tlc =< 120)]) ]),
          prototype(oad, [ parent(lung, disease),
                           component(tlc, [importance(4), plausible(tlc > 120)]),
                           if_confirmed([explore(degree), explore(subtype)]),
                           action([say("action")]), summary([rule(true, [say("summary")])]),
                           refinement([rule(tlc = V, [conclude(seen, V), say("refinement")])]),
                           fact_residual([rule(unaccounted(F), [say("residual ~w", [F])])]) ]),
          prototype(asthma, [parent(oad, subtype)]),
          prototype(mild, [parent(oad, degree)]),
          prototype(severe, [parent(oad, degree)])
        ], Knowledge).

consulted(Base, Replies, Options, Case) :-
    call(Base, Knowledge),
    prototype_consult(Knowledge, Case, [answers(list(Replies))|Options]).

events(Case, Kind, Arguments) :-
    case_events(Case, Events),
    findall(Argument, ( member(Event, Events), Event =.. [Kind, Argument|_] ), Arguments).

fact(Case, Name, Property) :- case_fact(Case, Name, Properties), memberchk(Property, Properties).

state(Case, Name, Property) :-
    case_prototype(Case, Name, Properties),
    memberchk(Property, Properties).

contrary(_, -5).
capacity(tlc, 126).

:- begin_tests(prototypes).

% Lucas and van der Gaag, Principles of Expert Systems, section 7.3.
test(the_most_certain_prototype_is_tried_first,
     Tried == [lung, diffusion_defect, emphysema, restrictive]) :-
    consulted(lungs, [70], [], Case),
    events(Case, tried, Tried),
    state(Case, emphysema, triggered_by([dlco = 70])).

test(a_value_that_triggers_nothing_adds_no_prototype, Tried == [lung]) :-
    consulted(lungs, [90], [], Case),
    events(Case, tried, Tried).

% Lucas and van der Gaag, Principles of Expert Systems, after example 7.27.
test(a_plausible_value_matches_and_a_surprise_does_not, Oad-Normal == 1000-(-1000)) :-
    consulted(airways, [126], [], Case),
    case_confirmed(Case, [lung, oad]),
    state(Case, oad, match(Oad)),
    state(Case, normal, match(Normal)).

test(a_fact_records_the_prototypes_that_account_for_it,
     Classes-Accounting == [lung-surprise, normal-surprise, oad-plausible]-[oad]) :-
    consulted(airways, [126], [], Case),
    fact(Case, tlc, classifications(Classes)),
    fact(Case, tlc, accounted_for(Accounting)).

test(degrees_are_tried_before_subtypes, Tried == [lung, oad, mild, severe, asthma, normal]) :-
    consulted(airways, [126], [], Case),
    events(Case, tried, Tried).

test(certainty_moves_with_importance, Oad-Normal == 40-(-40)) :-
    consulted(airways, [126], [], Case),
    state(Case, oad, certainty(Oad)),
    state(Case, normal, certainty(Normal)).

test(the_closing_slots_run_in_order,
     Said == ["residual cough", "refinement", "summary", "action"]) :-
    consulted(airways, [], [facts([tlc = 126, cough = yes])], Case),
    events(Case, said, Said),
    fact(Case, seen, value(126)).

test(an_unknown_value_takes_its_default, Origin-Confirmed == default-[lung, normal]) :-
    consulted(airways, ["unknown"], [], Case),
    fact(Case, tlc, origin(Origin)),
    case_confirmed(Case, Confirmed).

test(unknown_is_no_free_text,
     [forall(member(Type, [term, atom, list(atom)])), Origin == default]) :-
    prototype_base([parameter(a, "A?", Type), prototype(r, [component(a, [default(1)])])],
                   Knowledge),
    prototype_consult(Knowledge, Case, [answers(list(["Unknown"]))]),
    fact(Case, a, origin(Origin)).

test(rules_come_before_questions, Properties = [value(high), certainty(0.8), origin(rule)|_]) :-
    prototype_base([prototype(r, [component(a, []), component(b, [infer(a > 1, high, 0.8)])])],
                   Knowledge),
    prototype_consult(Knowledge, Case, [answers(list([2]))]),
    case_fact(Case, b, Properties).

test(an_alternate_is_tried_on_disconfirmation, Tried == [r, a, b]) :-
    prototype_base([ prototype(r, [if_confirmed([consider(a)])]), prototype(c, [parent(r, s)]),
                     prototype(a, [parent(r, s), alternates([b])]), prototype(b, [parent(r, s)])
                   ], Knowledge),
    prototype_consult(Knowledge, Case, []),
    events(Case, tried, Tried).

test(a_dialogue, Text == "Total lung capacity? big\nPlease answer a number, or unknown.\n\c
                          Total lung capacity? 400\nCheck it.\nrefinement\nsummary\naction\n") :-
    airways(Knowledge),
    with_output_to(string(Text),
                   prototype_consult(Knowledge, _, [answers(script(["big", "400"]))])).

test(the_measures_are_replaceable,
     [ forall(member(Options-Expected,
                     [ [match(contrary)]-[lung], [threshold(1000)]-[lung], []-[lung, oad] ])),
       Confirmed == Expected
     ]) :-
    airways(Knowledge),
    prototype_consult(Knowledge, Case, [answers(callback(capacity))|Options]),
    case_confirmed(Case, Confirmed).

test(faults_are_named_with_their_place,
     [ forall(member(Slots-Formal,
                     [ [parent(z, s)]-existence_error(prototype, z),
                       [parent(a, s)]-domain_error(acyclic_hierarchy, _),
                       []-domain_error(one_root, a),
                       [component(x, [importance(6)])]-type_error(facet, importance(6)),
                       [to_fill_in([fill(y)])]-type_error(task, fill(y)),
                       [summary([rule(tall, [])])]-type_error(condition, tall)
                     ])),
       true(sub_atom(Message, 0, _, _, 'statement 2: '))
     ]) :-
    catch(prototype_base([prototype(r, []), prototype(a, Slots)], _),
          error(Formal, context(_, Message)), true).

test(the_picture_shows_the_outcome, true(memberchk(mark(failure), Normal))) :-
    consulted(airways, [126], [], Case),
    prototype_picture(Case, tree(lung, _, [tree(normal, Normal, [])|_])).

test(a_residual_rule_accounts_for_a_fact, Accounting-Said == [lung]-[]) :-
    prototype_base([ prototype(lung, [ fact_residual([rule(unaccounted(F), [account(F, lung)])]),
                                       summary([rule(unaccounted(G), [say("~w", [G])])])
                                     ])
                   ], Knowledge),
    prototype_consult(Knowledge, Case, [facts([cough = yes]), answers(list([]))]),
    fact(Case, cough, accounted_for(Accounting)),
    events(Case, said, Said).

test(tasks_that_cannot_run_are_named) :-
    warns(prototype_base([prototype(lung, [if_disconfirmed([say("no")])])], _), "never run").

holds_for_a_case(Condition) :-
    prototype_base([prototype(root, [component(a, [default(1)]), if_confirmed([fill_all]),
                                     summary([rule(Condition, [call(nb_setval(held, true))])])])],
                   Knowledge),
    nb_setval(held, false),
    prototype_consult(Knowledge, _, [answers(list([1]))]),
    nb_getval(held, true).

test(the_slots_of_a_prototype, all(X == [parent(lung, disease)])) :-
    lungs(Knowledge),
    prototype_slot(Knowledge, emphysema, X).
test(each_kind_of_condition,
     X == [known(a), not known(b), a=2 or a=1, a\=2, confirmed(root), call(true)]) :-
    include(holds_for_a_case,
            [known(a), known(b), not known(b), a = 2 or a = 1, a \= 1, a \= 2, confirmed(root),
             call(true), call(fail)], X).

:- end_tests(prototypes).
