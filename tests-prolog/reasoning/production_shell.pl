:- use_module(library(production_shell)).
:- use_module(oracles/outlines).
:- use_module('../fixtures').

:- prolog_load_context(directory, Folder),
   absolute_file_name('../../examples/reasoning/cholestasis.kb', File, [relative_to(Folder)]),
   assertz(cholestasis(File)).

traced_attributes(Base) :-
    production_load([ attribute(v, [multi, goal]), attribute(x, [multi, prompt("x?")]),
                      attribute(y, [multi]), attribute(z, [multi, prompt("z?")]),
                      attribute(w, [number]), fact(w, 5),
                      rule(r1, [same(x, a), same(x, b)], [add(z, f)]),
                      rule(r2, [same(x, b)], [add(z, g)]),
                      rule(r3, [same(x, d), greaterthan(w, 0)], [add(z, e)]),
                      rule(r4, [same(x, c), lessthan(w, 30)], [add(v, h)]),
                      rule(r5, [same(y, d), lessthan(w, 10)], [add(v, i)]),
                      rule(r6, [known(x), notsame(z, e)], [add(y, d)]) ], Base).

m1(Base) :-
    production_load([ calculus(factors), attribute(diagnosis, [goal]),
                      attribute(complaint, [multi]),
                      attribute(sign, [multi]),
                      rule(diag_1, [same(complaint, a), same(sign, b), notsame(sign, c)],
                           [with(add(diagnosis, d), -0.4)]),
                      rule(diag_2, [same(sign, b)], [with(add(diagnosis, e), 0.6)]) ], Base).

values(Case, Attribute, Values) :- findall(V, consultation_value(Case, Attribute, V, _), Values).

run(Terms, Replies, Case) :-
    production_load(Terms, Base),
    production_run(Base, Case, [answers(list(Replies))]).

% The transcript has these parts, in this order.
says(Replies, Parts) :-
    cholestasis(File),
    with_output_to(string(Text), production_shell(File, [answers(script(Replies))])),
    foldl([Part, Before,
           After]>>once(( sub_string(Before, _, _, N, Part), sub_string(Before, _, N, 0, After) )),
          Parts, Text, _).

fault(rule(r, [same(colour, red)], [add(g, 1)]), "the attribute colour is not declared").
fault(rule(r, [same(size, huge)], [add(g, 1)]), "huge is not a legal value of size").
fault(rule(r, [], [with(add(g, 1), 1.5)]),
      "expected a certainty factor from -1 to 1, but found 1.5").
fault(rule(r, [lessthan(size, 3)], [add(g, 1)]),
      "size is compared, so it must be a single-valued number").
fault(rule(r, [like(size, big)], [add(g, 1)]), "like(size,big) is not a condition").
fault(attribute(h, [goal, prompt("?")]), "h is a goal, so it cannot have a prompt").
fault(attribute(h, [mutli]), "mutli is not a property that an attribute can have").
fault(attribute(g, []), "the attribute g is declared twice").
fault(attribute(car, h, []), "the object car is not declared").
fault(fact(size, with(big, 2)), "the degree 2 is out of range").
fault(fact(size, _), "a name that starts with a capital needs quotes, in fact(size,A)").
fault(calculus(bayes), "there is a calculus already").

:- begin_tests(production_shell).

% Lucas and van der Gaag, Principles of Expert Systems, example 3.15.
test(attributes_are_asked_in_the_order_of_tracing, Asked-Y-V == [case:x, case:z]-[d]-[h, i]) :-
    traced_attributes(Base),
    production_run(Base, Case, [answers(list([c, "i, j"]))]),
    consultation_questions(Case, Asked),
    values(Case, y, Y),
    values(Case, v, V).
test(an_unknown_answer_loses_the_conclusion_that_needs_it, V == [h]) :-
    traced_attributes(Base),
    production_run(Base, Case, [answers(list([c, unknown]))]),
    values(Case, v, V).

% Lucas and van der Gaag, Principles of Expert Systems, after example 3.18.
test(look_ahead_fails_a_rule_without_asking,
     [forall(member(Look-Expected, [true-[], false-[case:x]])), Asked == Expected]) :-
    findall(attribute(A, [prompt("?")]), member(A, [x, y, z]), Attributes),
    production_load([ attribute(g, [goal]), attribute(v, [number]), fact(v, 80),
                      rule(r, [same(x, a), same(y, b), same(z, c), lessthan(v, 40)], [add(g, 1)])
                    | Attributes ], Base),
    production_run(Base, Case, [look_ahead(Look), answers(list([other]))]),
    consultation_questions(Case, Asked).

% Lucas and van der Gaag, Principles of Expert Systems, examples 6.5 and 6.8.
test(why_how_and_why_not_explain_a_consultation) :-
    says([ why, why, "fever and abdominal pain", colicky, "how diagnosis", "how cholestasis",
           "why_not intrahepatic", "why_not purpura", "dilated intrahepatic ducts" ],
         [ "complaints? why", "find the cholestasis", "chol_1", "complaints? why",
           "find the diagnosis",
           "diag_1", "pain like? colicky", "ultrasound show?", "has not been traced yet",
           "extrahepatic, by rule chol_1",
           "chol_2 failed at: a complaint of the patient is purpura",
           "No rule concludes", "did not give purpura", "bile_duct_stone, mirizzi_syndrome" ]).
test(commands_return_to_the_question) :-
    says([?, legal, rash, trace, "show chol_2", fever, facts, "why_not diagnosis mirizzi syndrome"],
         [ "complaints? ?", "complaints? legal", "fever, abdominal_pain or purpura",
           "complaints? rash",
           "Please answer", "Rule chol_2", "[rule chol_1 failed", "the patient: unknown",
           "a complaint of the patient: fever", "diag_2 failed at" ]).
test(the_end_of_the_answers_ends_the_shell) :- says(["fever, abdominal pain"], ["complaints?"]).
test(a_single_value_stops_the_rules, Verdict == missing([b-not_tried], derived)) :-
    run([attribute(g, [goal]), rule(a, [], [add(g, 1)]), rule(b, [], [add(g, 2)])], [], Case),
    consultation_why_not(Case, g, 2, why_not(_, _, Verdict)).
test(self_reference_asks_once, Values == [a, b]) :-
    run([ attribute(x, [multi, initial, prompt("?")]), rule(r, [same(x, a)], [add(x, b)]) ], [a],
        Case),
    values(Case, x, Values).
test(a_side_conclusion_is_not_tracing, Values == [1, 2]) :-
    run([ attribute(g, [goal]), attribute(h, [multi, goal]), rule(a, [], [add(g, 1), add(h, 1)]),
          rule(b, [], [add(h, 2)]) ], [], Case),
    values(Case, h, Values).
test(initial_attributes_come_first, Asked == [car:age, engine:age]) :-
    run([ object(car, [subobjects([engine])]), object(engine, []), attribute(car, g, [goal]),
          attribute(car, age, [initial, range(0, 99), prompt("?")]),
          attribute(engine, age, [number, prompt("?")]),
          rule(r, [(equal(engine, age, 3) ; equal(car, age, 3))], [add(g, new)]) ], [100, 3, 4],
        Case),
    consultation_value(Case, g, new, true),
    consultation_questions(Case, Asked).
test(a_comma_does_not_split_one_number, Values == [2500]) :-
    run([calculus(factors), attribute(km, [initial, number, prompt("?")])],
        ["2,500", "2500"], Case),
    values(Case, km, Values).
test(how_gives_origins,
     Hows == [ values([value(5, true, [given])]), values([value(c, true, [user])]),
               unknown(asked), unknown(not_askable), values([value(h, true, [rule(r4)])]) ]) :-
    traced_attributes(Base),
    production_run(Base, Case, [answers(list([c, unknown]))]),
    findall(How, ( member(A, [w, x, z, y, v]), consultation_how(Case, A, how(_, How)) ), Hows).
test(nothing_to_find, error(existence_error(goal_for_the_object, case))) :- run([], [], _).

% Lucas and van der Gaag, Principles of Expert Systems, after example 6.12.
test(rule_models_sum_up_conditions_and_conclusions,
     true(is_near([Conditions, Conclusions, Positive],
                  [ [singlet(case:complaint, [same], -0.4),
                     singlet(case:sign, [same, notsame], 0.2)]
                  -[correlation((case:complaint)-same, [(case:sign)-same], -0.4)],
                    [singlet(case:diagnosis, [add], 0.2)]-[],
                    [singlet(case:sign, [same], 0.6)]-[] ]))) :-
    m1(Base),
    rule_model(Base, diagnosis, model(_, _, Conditions, Conclusions, [Submodel, _])),
    Submodel = model(sign(_, positive), [diag_2-0.6], Positive, _,
                     [model(value(_, _, e), _, _, _, [])]).
test(advice_on_a_new_rule, Omissions == [condition(case:sign, same)]) :-
    m1(Base),
    rule_advice(Base, rule(new, [same(complaint, a)], [with(add(diagnosis, d), -0.2)]), Omissions).
test(faults_are_named_with_their_place, [forall(fault(Term, Text)), Faults == [4-Text]]) :-
    faults(production_load([ calculus(factors), attribute(g, [goal]),
                             attribute(size, [values([big, small])]), Term ], _), Faults).

:- end_tests(production_shell).

payments(Late, Rules, Findings) :-
    production_load([attribute(pay, [goal]), attribute(late, Late), attribute(old, [prompt("?")]),
                     attribute(note, []), rule(r1, [same(late, y)], [add(pay, no)])|Rules], Base),
    production_check(Base, Findings).

outing(Base) :-
    production_load([ attribute(advice, [goal]), attribute(rain, []), attribute(km, [number]),
                      attribute(coat, []), attribute(mode, []),
                      rule(a, [same(rain, yes)], [add(coat, yes)]),
                      rule(b, [lessthan(km, 2)], [add(mode, walk)]),
                      rule(c, [same(mode, walk), same(coat, yes)], [add(advice, go)])
                    ], Base).

upwards(Terms, Options, Case) :-
    production_load(Terms, Base),
    production_run(Base, Case, [direction(bottom_up)|Options]).

% Rules with certainty factors, in which attribute N depends only on lower ones.
random_layers(Terms) :-
    findall(Term,
            (   between(0, 4, N), Term = attribute(a(N), [multi, goal])
            ;   between(1, 4, N),
                between(1, 3, K),
                Below is N - 1,
                maplist(random_between(0, Below), [A, B, C]),
                maplist([Value]>>random_member(Value, [x, y]), [U, V, W]),
                random_member(Factor, [0.25, 0.5, 0.75]),
                Term = rule(N-K, [same(a(A), U), (same(a(B), V) ; same(a(C), x))],
                            [with(add(a(N), W), Factor)])
            ),
            Rules),
    Terms = [calculus(factors), fact(a(0), x), fact(a(0), with(y, 0.5))|Rules].

degrees(Case, Degrees) :-
    findall(N-V-D, ( between(0, 4, N), member(V, [x, y]), consultation_value(Case, a(N), V, D) ),
            Degrees).

:- begin_tests(checks_and_bottom_up).

test(a_check_compares_conditions,
     Findings == [subsumed(r2, r1), conflict(r3, r1), conflict(r2, r3), unreachable(r4)]) :-
    payments([prompt("?")], [ rule(r2, [same(late, y), same(old, y)], [add(pay, no)]),
                              rule(r3, [same(late, y)], [add(pay, yes)]),
                              rule(r4, [same(old, y)], [add(note, x)])
                            ], Findings).
test(an_attribute_with_no_source_is_a_dead_end, Findings == [dead_end(late)]) :-
    payments([], [], Findings).
test(or_is_expanded, Findings == [subsumed(r1, r2), conflict(r3, r2)]) :-
    payments([prompt("?")], [ rule(r2, [(same(late, y) ; same(old, y))], [add(pay, no)]),
                              rule(r3, [same(old, y)], [add(pay, yes)])
                            ], Findings).
test(the_strategy_orders_the_firings,
     [ forall(member(Strategy-Expected, [recency-[b, a, c], order-[a, b, c]])),
       Fired == Expected
     ]) :-
    outing(Base),
    production_run(Base, Case, [ direction(bottom_up), facts([rain = yes, km = 1]),
                                 strategy(Strategy), fired(Fired)
                               ]),
    values(Case, advice, [go]).
test(values_can_be_removed_and_modified, Todo-Stage == [b]-[done]) :-
    upwards([ attribute(todo, [multi]), attribute(stage, [multi]),
              rule(r, [same(todo, a), notknown(stage)], [remove(todo, a), add(stage, busy)]),
              rule(s, [same(stage, busy), notsame(todo, a)], [modify(stage, done)])
            ], [facts([todo = a, todo = b])], Case),
    values(Case, todo, Todo),
    values(Case, stage, Stage).
test(but_not_top_down, Faults == [2-"a value cannot be removed when reasoning top-down"]) :-
    faults(run([attribute(g, [goal]), rule(r, [], [remove(g, 1)])], [], _), Faults).
test(rules_that_never_rest_are_stopped, error(resource_error(firing_limit))) :-
    upwards([ attribute(g, []), rule(r, [same(g, 1)], [add(g, 2)]),
              rule(s, [same(g, 2)], [add(g, 1)])
            ], [facts([g = 1]), limit(20)], _).
test(both_directions_find_the_same_degrees, forall(between(1, 10, Seed))) :-
    set_random(seed(Seed)),
    random_layers(Terms),
    run(Terms, [], Down),
    upwards(Terms, [], Up),
    maplist(degrees, [Down, Up], [Expected, Found]),
    is_near(Found, Expected).
test(the_picture_marks_the_condition_that_failed, Failed == ["km is less than 2"]) :-
    outing(Base),
    production_run(Base, Case, [facts([rain = yes, km = 5])]),
    consultation_picture(Case, graph(Nodes, Edges)),
    findall(Label,
            ( member(edge(Id, rule(b), [label(failed)|_]), Edges),
              member(node(Id, Label, _), Nodes)
            ),
            Failed).

narrated(Base, Term, Lines) :-
    with_output_to(string(Text), print_production(Base, Term)),
    split_string(Text, "\n", "", Lines).

test(a_rule_model_in_words,
     X == ["Rules for diagnosis: diag_1 (-0.4), diag_2 (0.6)",
           "  conditions often mention complaint, with same (-0.4)",
           "  conditions often mention sign, with same or notsame (0.2)",
           "  conditions that mention complaint also mention sign, with same (-0.4)",
           "  conclusions often mention diagnosis, with add (0.2)"]) :-
    m1(Base),
    rule_model(Base, diagnosis, Model),
    narrated(Base, Model, Lines),
    length(X, 5),
    append(X, _, Lines).
test(help_lists_the_commands) :-
    cholestasis(File),
    with_output_to(string(Text), production_shell(File, [answers(script([help, quit]))])),
    once(sub_string(Text, _, _, _, "you do not know the answer")).
test(two_rules_of_one_name,
     X == "The knowledge base is faulty:\n  term(3): there is a rule called r already") :-
    catch(production_load([attribute(g, [goal]), rule(r, [], [add(g, 1)]),
                           rule(r, [], [add(g, 2)])], _), Error, true),
    message_to_string(Error, X).
test(a_disjunction_is_as_sure_as_its_best_part, X == 1) :-
    run([calculus(factors), attribute(g, [goal]), attribute(a, [prompt("a?")]),
         attribute(b, [prompt("b?")]), rule(r, [(same(a, x) ; same(b, x))], [add(g, yes)])], [x, x],
        Case),
    consultation_value(Case, g, yes, X).
test(a_comparison_is_as_sure_as_its_best_value, X == 0.8) :-
    run([calculus(factors), attribute(g, [goal]), attribute(a, [number]),
         rule(low, [], [with(add(a, 1), 0.4)]), rule(high, [], [with(add(a, 2), 0.8)]),
         rule(r, [greaterthan(a, 0)], [add(g, yes)])], [], Case),
    consultation_value(Case, g, yes, X).
test(why_a_value_is_unknown,
     all(X == ["a is unknown: you did not know it.",
               "b is unknown: it was not derived, and cannot be asked."])) :-
    production_load([attribute(g, [goal]), attribute(a, [prompt("a?")]), attribute(b, []),
                     rule(r, [notknown(a), notknown(b)], [add(g, yes)])], Base),
    production_run(Base, Case, [answers(list([unknown]))]),
    member(Key, [a, b]),
    consultation_how(Case, Key, How),
    narrated(Base, How, [X|_]).
test(a_consultation_that_asks_nothing, X == "g: yes\nshell> quit\n") :-
    with_output_to(
        string(X),
        with_input("quit\n", production_shell([attribute(g, [goal]), rule(r, [], [add(g, yes)])]))).

:- end_tests(checks_and_bottom_up).
