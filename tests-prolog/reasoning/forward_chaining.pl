% Horn chaining and control structures. The rule sets A to E are from Rowe, Artificial Intelligence
% through Prolog, chapter 6.

:- use_module(library(forward_chaining)).
:- use_module(library(explain)).
:- use_module(library(pictures)).
:- use_module(oracles/warnings).

rules(a, [ (goal1 :- fact1), (goal1 :- a, b), (goal2(X) :- c(X)), (a :- \+ d), (b :- d), (b :- e),
           (c(2) :- \+ e), (d :- fact2, fact3), (e :- fact2, fact4), fact2, fact3
         ]).
rules(b, [ (a(X) :- b(X)), (b(X) :- c(X), d(X)), (d(X) :- e, f(X)), (c(X) :- g(X)),
           g(2), f(5), g(5), e
         ]).
rules(c, [ (a :- v, t), (a :- b, u, \+ t), (m(X) :- n(X), b), (b :- c), (t :- r, s), (u :- v, r),
           r, v, c, n(12)
         ]).
rules(d, [ (top(X, Y, Z) :- bottom(Z, _, Y, X)),
           (bottom(A, B, 7, D) :- data(A, 0, B), data(A, D, 1)), data(3, 0, 1), data(3, 2, 1)
         ]).
rules(e, [ (k(X) :- j(X), b(X)), (f(X) :- a(X), \+ g(X)), (a(X) :- b(X), i), (d :- i),
           (d :- e(X), c), (g(X) :- h, a(X)), (g(X) :- l), (b(X) :- c), c, l, e(a), j(b)
         ]).

derived(Set, Strategy, Facts) :-
    rules(Set, Rules),
    chain(Rules, Facts, [strategy(Strategy)]).

% The facts of the rule cycle, with a / at the end of each productive pass.
passes(Set, Order) :-
    rules(Set, Rules),
    chain(Rules, _, [strategy(cycle), events(Events)]),
    findall(Item,
            ( member(Event, Events), memberchk(Event-Item, [derived(Item, _)-Item, pass(_)-(/)]) ),
            Order).

tried(Events, Rules) :-
    findall(Rule, member(tried(Rule), Events), Rules).

strategy(Strategy) :-
    member(Strategy, [ incremental, focus, queue, cycle, time_shared, backward, meta,
                       parallel(partition), parallel(or), parallel(and), parallel(matching)
                     ]).

% The text that explains the error that Goal raises.
complaint(Goal, Formal, Text) :-
    catch(( Goal, fail ), error(Formal, context(_, Text)), true).

with_rule_file(Text, File, Goal) :-
    tmp_file_stream(text, File, Out),
    write(Out, Text),
    close(Out),
    call_cleanup(Goal, delete_file(File)).

:- begin_tests(propositional).

test(yes_when_all_atoms_are_marked) :-
    entails([(girl :- child, female), (child :- toddler), toddler, female], [girl, female]).
test(no_when_one_is_not, fail) :-
    entails([(girl :- child, female), (child :- toddler), toddler], [child, girl]).
test(ends_on_a_rule_that_needs_itself, fail) :-
    entails([(p :- p)], [p]).
test(a_condition_may_repeat) :-
    entails([(p :- q, q), (q :- r), r], [p]).
test(tries_each_rule_at_most_once, Count == 400) :-
    findall((Head :- Body),
            ( between(1, 100, I), J is I - 1,
              member(Head, [p(I), q(I)]), member(Body, [p(J), q(J)])
            ),
            Rules),
    chain(Rules, _, [strategy(propositional), facts([p(0), q(0)]), events(Events)]),
    tried(Events, Tried),
    length(Tried, Count).
test(refuses_variables, error(domain_error(ground_rule, _))) :-
    derived(b, propositional, _).

:- end_tests(propositional).

:- begin_tests(incremental).

animal_rules([ forward((carnivore(X) :- dog(X))), forward((mammal(X) :- carnivore(X))),
               forward((vertebrate(X) :- mammal(X))), forward((animal(X) :- vertebrate(X))),
               backward((breathes(X) :- animal(X)))
             ]).

fido([dog(fido), carnivore(fido), mammal(fido), vertebrate(fido), animal(fido)]).

% From the course lesson Rule based Systems I.
test(forward_conclusions_are_stored_in_order, [cleanup(chain_reset(zoo)), Facts == Expected]) :-
    animal_rules(Rules),
    maplist(chain_add(zoo), Rules),
    chain_add(zoo, dog(fido)),
    findall(X, chain_holds(zoo, breathes(X)), [fido]),
    chain_facts(zoo, Facts),
    fido(Expected).
test(a_fact_may_come_before_its_rules, [cleanup(chain_reset(zoo)), Facts == Expected]) :-
    animal_rules(Rules),
    reverse(Rules, Reversed),
    maplist(chain_add(zoo), [dog(fido)|Reversed]),
    chain_facts(zoo, Facts),
    fido(Expected).
test(a_mixture_may_be_incomplete, Facts == []) :-
    chain([backward((b :- a)), (c :- b), a], Facts).
test(goals_use_backward_rules, Facts == [b]) :-
    chain([backward((b :- a)), a], Facts, [goals([b])]).
test(ignores_variants, [cleanup(chain_reset(v)), Facts =@= [p(_), p(1)]]) :-
    maplist(chain_add(v), [p(_), p(_), p(1), p(1)]),
    chain_facts(v, Facts).
test(keeps_bases_apart, [cleanup(maplist(chain_reset, [x, y])), X-Y == [a, b]-[a]]) :-
    chain_add(x, [(b :- a), a]),
    chain_add(y, a),
    chain_facts(x, X),
    chain_facts(y, Y).
test(endless_recursion_starves_nothing, Facts == [done]) :-
    chain([(n(s(X)) :- n(X)), (done :- n(s(s(z)))), n(z)], Facts, [until([done]), goals([done])]).
test(open_base_refuses_forward_negation, error(domain_error(positive_condition, _))) :-
    chain_add(n, (p :- \+ q)).
test(open_base_answers_backward_negation, [cleanup(chain_reset(n))]) :-
    chain_add(n, backward((p :- \+ q))),
    chain_holds(n, p),
    chain_add(n, q),
    \+ chain_holds(n, p).
test(occurs_check, Facts == []) :-
    chain([(q :- p(X, f(X))), p(Y, Y)], Facts).

:- end_tests(incremental).

:- begin_tests(rule_sets).

test(focus_pursues_the_newest_fact_first, F == [d, b, c(2), goal2(2)]) :- derived(a, focus, F).
test(focus_follows_a_chain_of_conclusions, F == [c(2), c(5), d(5), b(5), a(5)]) :-
    derived(b, focus, F).
test(focus_orders_the_conclusions_of_several_rules, F == [u, b, m(12), a]) :- derived(c, focus, F).
test(focus_uses_a_conclusion_before_the_next_match,
     F == [bottom(3, 1, 7, 0), top(0, 7, 3), bottom(3, 1, 7, 2), top(2, 7, 3)]) :-
    derived(d, focus, F).
test(focus_derives_facts_with_variables, F =@= [b(_), g(_), d, k(b)]) :- derived(e, focus, F).
test(hybrid_derives_one_link_of_a_chain_in_each_pass, F == [d, /, b, /, c(2), /, goal2(2), /]) :-
    passes(a, F).
test(hybrid_takes_every_match_of_a_rule_in_one_pass,
     F == [d(5), c(2), c(5), /, b(5), /, a(5), /]) :-
    passes(b, F).
test(hybrid_passes_go_on_until_nothing_is_new, F == [b, u, /, m(12), /, a, /]) :- passes(c, F).
test(hybrid_finishes_one_rule_before_the_next,
     F == [bottom(3, 1, 7, 0), bottom(3, 1, 7, 2), /, top(2, 7, 3), top(0, 7, 3), /]) :-
    passes(d, F).
test(hybrid_derives_facts_with_variables, F =@= [d, g(_), b(_), /, k(b), /]) :- passes(e, F).
test(a_queue_pursues_the_oldest_fact_first,
     F == [bottom(3, 1, 7, 0), bottom(3, 1, 7, 2), top(0, 7, 3), top(2, 7, 3)]) :-
    derived(d, queue, F).
test(backward_chaining_tries_rules_in_the_order_of_its_goals,
     Facts-Tried == [goal2(2)]-[1, 2, 4, 8, 3, 7, 9]) :-
    rules(a, Rules),
    chain(Rules, Facts, [strategy(backward), goals([goal1, goal2(_)]), events(Events)]),
    tried(Events, Tried).
test(time_shared_proves_the_other_conditions, F == [c(2), d(5), c(5), b(5), a(5)]) :-
    derived(b, time_shared, F).
test(every_strategy_finds_the_same, [forall(( member(Set, [a, b, c, d]), strategy(S) )), F == G]) :-
    derived(Set, S, Found),
    derived(Set, focus, Expected),
    msort(Found, F),
    msort(Expected, G).

:- end_tests(rule_sets).

:- begin_tests(negation_and_errors).

test(one_phase_for_each_stratum, [forall(( strategy(S) ; member(S, [propositional, lattice]) )),
                                  Facts == [q]]) :-
    chain([(p :- \+ q), (q :- \+ r)], Facts, [strategy(S)]).
test(a_negation_waits_for_its_variables, [forall(strategy(S)), Facts == [h(2)]]) :-
    chain([(h(X) :- \+ p(X), q(X)), q(1), q(2), p(1)], Facts, [strategy(S)]).
test(one_absent_instance_is_not_all, [forall(strategy(S)), Facts == [g]]) :-
    chain([(g :- \+ p(2)), (h :- \+ p(_)), p(1)], Facts, [strategy(S)]).
test(unstratified_names_file_line_and_rule) :-
    with_rule_file("a.\nrule(odd, (p :- a, \\+ q), []).\nq :- p.\n", File,
                   complaint(chain(file(File), _), domain_error(stratified_negation, _), Text)),
    atom_concat(File, ':2: rule odd: p depends on the negation of q, which depends on p', Text).
test(unbound_variable_names_file_line_and_rule) :-
    with_rule_file("\nbig(X) :- Size > 3, size(X, Size).\n", File,
                   complaint(chain(file(File), _), instantiation_error, Text)),
    atom_concat(File, ':2: rule 1: the variable Size is used in (>)/2 before it is bound', Text).
test(syntax_error_names_file_and_line) :-
    with_rule_file("a.\n\nb :- c d.\n", File,
                   complaint(chain(file(File), _), syntax_error(_), Text)),
    atom_concat(File, ':3', Text).
test(a_faulty_operator_names_file_and_line) :-
    with_rule_file("a.\n:- op(1300, xfx, likes).\n", File,
                   complaint(chain(file(File), _), domain_error(operator_priority, 1300), Text)),
    atom_concat(File, ':2', Text).
test(the_limit_names_the_busiest_rule, forall(strategy(S))) :-
    complaint(chain([(m :- n(0)), rule(up, (n(Y) :- n(X), Y is X + 1), []), n(0)], _,
                    [strategy(S), limit(200)]),
              resource_error(firing_limit), Text),
    sub_atom(Text, 0, _, _, 'rule up: it fired most').
test(growing_facts_are_stopped, error(resource_error(fact_size))) :-
    chain([(n(f(X, X)) :- n(X)), n(0)], _).
test(a_misspelt_option, error(domain_error(option, stratgy(cycle)))) :-
    chain([], _, [stratgy(cycle)]).
test(an_unknown_strategy, error(domain_error(strategy, sideways))) :-
    chain([], _, [strategy(sideways)]).
test(a_cut_is_refused, error(domain_error(plain_atom, !))) :-
    chain([(p :- q, !)], _).

:- end_tests(negation_and_errors).

:- begin_tests(backward).

diamond([(top :- left, right), (left :- base), (right :- base), (base :- ground), ground]).

test(caching_proves_once, Tried == [1, 2, 4, 3]) :-
    diamond(Rules),
    chain(Rules, _, [strategy(backward), goals([top]), events(Events)]),
    tried(Events, Tried).
test(without_caching_proves_again, Tried == [1, 2, 4, 3, 4]) :-
    diamond(Rules),
    chain(Rules, _, [strategy(backward), cache(false), goals([top]), events(Events)]),
    tried(Events, Tried).
test(asks_only_what_a_proof_needs_and_once, Facts-Asked == [y]-[a-no, c-yes]) :-
    chain([ (:- askable(a/0)), (:- askable(b/0)), (:- askable(c/0)),
            (x :- a, b), (y :- \+ a, c)
          ],
          Facts, [strategy(backward), answers(list([no, "Y"])), events(Events)]),
    findall(Question-Reply, member(asked(Question, Reply), Events), Asked).
test(an_open_question_covers_its_instances, [forall(strategy(S)), Facts == [ill(ann), ill(bo)]]) :-
    chain([(:- askable(fever/1)), (ill(X) :- fever(X)), (worry :- ill(_), fever(cy))],
          Facts, [strategy(S), answers(list(["ann, bo"]))]).
test(a_prompt_has_the_arguments, Output == "Is ann hot? yes\n") :-
    with_output_to(string(Output),
                   chain([(:- askable(hot(P), ['Is ', P, ' hot?'])), (ill :- hot(ann))], [ill],
                         [answers(script([yes]))])).

:- end_tests(backward).

:- begin_tests(ordering).

bodies([ (r1 :- b), (r2 :- c), (r3 :- b, c, d), (r4 :- d, e), (r5 :- b), (r6 :- b, d),
         b, c, d, e
       ]).

in_order(Rules, Option, Facts) :-
    chain(Rules, Facts, [strategy(cycle), Option]).

test(specificity_requires_exactly_these, Pairs == [3-1, 3-2, 3-5, 3-6, 6-1, 6-5]) :-
    bodies(Rules),
    more_specific(Rules, Pairs).
test(a_disjunction_gives_no_pair_twice, Pairs == [1-2]) :-
    more_specific([(a :- b, (c ; c, d)), (e :- b)], Pairs).
test(specific_rules_go_first, Facts == [r3, r6, r1, r2, r4, r5]) :-
    bodies(Rules),
    in_order(Rules, rule_order(specificity), Facts).
test(longest_first, Facts == [r3, r4, r6, r1, r2, r5]) :-
    bodies(Rules),
    in_order(Rules, rule_order(longest), Facts).
test(rule_priority, Facts == [y, x]) :-
    in_order([(x :- a), rule(r, (y :- a), [priority(1)]), a], rule_order(priority), Facts).
test(fact_priority, Facts == [q(2), q(1)]) :-
    in_order([(q(X) :- p(X)), p(1), rule(f, p(2), [priority(0.5)])], fact_order(priority), Facts).
test(goal_priority, Facts == [y, x]) :-
    chain([(:- priority(y, 2)), (x :- a), (y :- a), a], Facts,
          [strategy(backward), goal_order(priority)]).
test(random_is_repeatable) :-
    bodies(Rules),
    maplist(in_order(Rules), [rule_order(random(1)), rule_order(random(1)), rule_order(random(2))],
            [First, Again, Other]),
    First == Again,
    First \== Other,
    msort(First, [r1, r2, r3, r4, r5, r6]).

:- end_tests(ordering).

:- begin_tests(partitions_and_meta_rules).

car([ (:- partition(start_up)),
      (activate(electrical) :- lights_dead), (activate(transmission) :- no_reverse),
      (:- partition(electrical)), (:- otherwise(electrical, garage)),
      (fault(battery) :- lights_dead, radio_dead),
      (:- partition(transmission)), rule(gears, (fault(gears) :- lights_dead), []),
      (:- partition(garage)), (advice(tow) :- activate(_))
    ]).

test(only_the_active_group_is_tried, [forall(strategy(S)),
                                      Facts == [activate(electrical), fault(battery)]]) :-
    car(Rules),
    chain(Rules, Facts,
          [strategy(S), start(start_up), facts([lights_dead, radio_dead]), events(Events)]),
    \+ memberchk(tried(gears), Events).
test(hands_over_when_no_rule_succeeds, Groups == [start_up, electrical, garage]) :-
    car(Rules),
    chain(Rules, [_, advice(tow)], [start(start_up), facts([lights_dead]), events(Events)]),
    findall(Group, member(partition(Group), Events), Groups).
test(an_unknown_group, error(existence_error(partition, nowhere))) :-
    chain([(a :- b)], _, [start(nowhere)]).

alarms([ rule(drip, (mop :- leak), [seriousness(1), cost(1)]),
         rule(gas, (evacuate :- leak), [seriousness(9), cost(5)]), leak
       ]).

by_name(Name, _, Length) :- atom_length(Name, Length).

test(prefer_the_more_serious, Facts == [evacuate, mop]) :-
    alarms(Rules),
    chain([(:- prefer(highest(seriousness)))|Rules], Facts, [strategy(meta)]).
test(prefer_by_option, [forall(member(Criterion, [lowest(cost), by(by_name)])),
                        Facts == [mop, evacuate]]) :-
    alarms(Rules),
    reverse(Rules, Reversed),
    chain(Reversed, Facts, [strategy(meta), prefer([Criterion])]).
test(prefer_overlap, Facts == [x, z, y]) :-
    chain([(x :- a), (y :- b), (z :- x), a, b], Facts, [strategy(meta), prefer([overlap])]).
test(prefer_past_successes, Facts == [n(1), n(2), early]) :-
    chain([(early :- n(1)), (n(Y) :- n(X), X < 2, Y is X + 1), n(0)], Facts,
          [strategy(meta), prefer([successes])]).
test(a_meta_rule_picks_the_partition, Groups == [s, b, a]) :-
    chain([ (:- partition(s)), (activate(a) :- go), rule(r, (activate(b) :- go), [seriousness(2)]),
            (:- partition(a)), (x :- go), (:- partition(b)), (y :- go), go
          ],
          _, [strategy(meta), prefer([highest(seriousness)]), start(s), events(Events)]),
    findall(Group, member(partition(Group), Events), Groups).
test(unprovable_may_mean_true, [forall(strategy(S)), Sorted == [free(ann), held(bo)]]) :-
    chain([ (:- unprovable(innocent/1, true)),
            (free(X) :- person(X), innocent(X)), (held(X) :- person(X), \+ innocent(X)),
            person(ann), person(bo), -innocent(bo)
          ],
          Facts, [strategy(S)]),
    msort(Facts, Sorted).

:- end_tests(partitions_and_meta_rules).

:- begin_tests(lattices).

appliance([ question(works, "Does it work at all?", [partly-type, no-plugged]),
            question(type, "What type is it?",
                     [heater-conclusion(element), motor-conclusion(belt)]),
            question(plugged, "Is it plugged in?", [no-conclusion(unplugged), yes-nearby]),
            question(nearby, "Do nearby devices work?",
                     [ no-conclusion(fuse), yes-conclusion(internal),
                       unknown-conclusion(try_another_outlet)
                     ])
          ]).

test(fuse_after_three_questions, Result == fuse-[works-no, plugged-yes, nearby-no]) :-
    appliance(Lattice),
    decide(Lattice, list([no, yes, no]), Conclusion, Dialogue),
    Result = Conclusion-Dialogue.
test(typed_answers, Conclusion == try_another_outlet) :-
    appliance(Lattice),
    decide(Lattice, list(["No.", "y", "perhaps", " Unknown"]), Conclusion, _).
test(a_cycle_of_questions, error(domain_error(acyclic_lattice, _))) :-
    decide([question(a, "A?", [yes-b]), question(b, "B?", [yes-a])], list([]), _, _).
test(a_branch_to_nowhere, error(existence_error(question, b))) :-
    decide([question(a, "A?", [yes-b])], list([]), _, _).
test(a_decision_lattice_is_drawn) :-
    appliance(Lattice),
    decision_picture(Lattice, Picture),
    picture_string(Picture, dot, Text),
    once(sub_string(Text, _, _, _, "try_another_outlet")).

grounded_a(Rules) :-
    rules(a, All),
    memberchk((goal2(2) :- _), All),
    subtract(All, [fact2, fact3], Rules).

truth(Goal, Value) :- ( call(Goal) -> Value = 1 ; Value = 0 ).

test(set_a_on_all_inputs, [forall(( length(Bits, 4), maplist(between(0, 1), Bits) )),
                           Goal1-Goal2 == Expected1-Expected2]) :-
    Bits = [F1, F2, F3, F4],
    pairs_keys_values(Pairs, Bits, [fact1, fact2, fact3, fact4]),
    findall(Input, member(1-Input, Pairs), Inputs),
    grounded_a(Rules),
    rule_circuit(Rules, Circuit),
    circuit_outputs(Circuit, Inputs, Outputs),
    chain(Rules, Outputs, [strategy(lattice), facts(Inputs)]),
    truth(memberchk(goal1, Outputs), Goal1),
    truth(memberchk(goal2(2), Outputs), Goal2),
    Expected1 is F1 \/ (F2 /\ F4 /\ (1 - F3)),
    Expected2 is 1 - (F2 /\ F4).
test(gates_of_set_a, Counts == [and-9, input-4, not-2, or-7]) :-
    grounded_a(Rules),
    rule_circuit(Rules, Circuit),
    circuit_picture(Circuit, Picture),
    picture_string(Picture, svg, _),
    findall(Kind, member(gate(_, Kind, _), Circuit), Kinds),
    msort(Kinds, Sorted),
    clumped(Sorted, Counts).
test(a_circuit_has_no_cycles, error(domain_error(acyclic_rules, _))) :-
    rule_circuit([(p :- q), (q :- p)], _).

:- end_tests(lattices).

:- begin_tests(grammars_and_proofs).

grammar([ (sentence --> noun_phrase, [sleeps]), (noun_phrase --> [the], adjectives, [cat]),
          (adjectives --> [] ; [old], adjectives)
        ]).

test(parses_in_both_directions, forall(strategy(S))) :-
    grammar(Grammar),
    once(chain_parse(Grammar, sentence, [the, old, old, cat, sleeps], [strategy(S)])),
    \+ chain_parse(Grammar, sentence, [the, cat, old, sleeps], [strategy(S)]).
test(bottom_up_allows_left_recursion, all(V == [6])) :-
    chain_parse([(sum(N) --> [N], {integer(N)}), (sum(S) --> sum(A), [+, B], {S is A + B})],
                sum(V), [1, +, 2, +, 3], []).
test(a_proof_of_each_fact, [forall(strategy(S)), Proof == Expected]) :-
    chain([(big(X) :- size(X, N), N > 3, \+ hollow(X)), size(a, 5)], _,
          [strategy(S), proofs([Proof])]),
    Expected = proof(big(a), rule(asserted),
                     [ proof(size(a, 5), fact(asserted), []), proof(5 > 3, builtin, []),
                       proof(\+ hollow(a), negation, [])
                     ]).
test(explain_draws_a_proof_with_its_lines) :-
    with_rule_file("rain.\nwet :- rain.\nbackward((slippery :- wet)).\n", File,
                   chain_add(road, file(File))),
    once(chain_proof(road, slippery, Proof)),
    chain_reset(road),
    Proof == proof(slippery, rule(File:3),
                   [proof(wet, rule(File:2), [proof(rain, fact(File:1), [])])]),
    explanation_picture(Proof, Picture),
    picture_string(Picture, text, Text),
    once(sub_string(Text, _, _, _, "`- rain")).
test(the_trace_shows_the_order, Text == "d, by rule 8\nb, by rule 5\n\\+e\nc(2), by rule 7\n\c
                                         goal2(2), by rule 3\n") :-
    rules(a, Rules),
    with_output_to(string(Text), chain(Rules, _, [strategy(focus), trace(true)])).

:- end_tests(grammars_and_proofs).

:- begin_tests(random_programs).

% Predicate N uses those up to N, and negates only those below it.
random_rule((Head :- Body)) :-
    random_between(1, 4, Level),
    random_atom(Level, [X, Y], First),
    random_atom(Level, [X, Y, _, 1], Second),
    term_variables(First-Second, Bound),
    random_arguments(Level, [2|Bound], Head),
    Lower is Level - 1,
    random_atom(Lower, [1, _|Bound], Negated),
    random_member(Body, [(First, Second), (First, Second), (\+ Negated, First, Second)]).

random_atom(Highest, Terms, Atom) :-
    random_between(0, Highest, Level),
    random_arguments(Level, Terms, Atom).

random_arguments(Level, Terms, Atom) :-
    atom_concat(p, Level, Name),
    maplist(random_between(1, 100), [I, J]),
    maplist(pick(Terms), [I, J], Arguments),
    Atom =.. [Name|Arguments].

pick(Terms, Number, Term) :-
    length(Terms, Length),
    Index is Number mod Length,
    nth0(Index, Terms, Term).

% The perfect model, one predicate at a time.
model([], Facts, _, Facts).
model([Name|Names], Facts, Rules, Model) :-
    (   member((Head :- Body), Rules),
        functor(Head, Name, _),
        copy_term(Head-Body, New-Conditions),
        is_true(Conditions, Facts),
        \+ memberchk(New, Facts)
    ->  model([Name|Names], [New|Facts], Rules, Model)
    ;   model(Names, Facts, Rules, Model)
    ).

is_true((\+ Negated, Others), Facts) :- !, is_true(Others, Facts), \+ memberchk(Negated, Facts).
is_true((First, Second), Facts) :- member(First, Facts), member(Second, Facts).

test(forward_strategies_give_the_perfect_model, forall(between(1, 10, Seed))) :-
    set_random(seed(Seed)),
    findall(Rule, ( between(1, 8, _), random_rule(Rule) ), Rules),
    findall(Fact, ( between(1, 8, _), random_atom(1, [1, 2, 3], Fact) ), Facts),
    model([p1, p2, p3, p4], Facts, Rules, Model),
    sort(Model, Expected),
    forall(( strategy(S), S \== backward ),
           ( chain(Rules, Derived,
                   [strategy(S), facts(Facts), rule_order(random(Seed)), threads(false)]),
             append(Facts, Derived, All),
             sort(All, Found),
             assertion(S-Found == S-Expected)
           )).

:- end_tests(random_programs).

:- begin_tests(provided_conditions).

test(a_negated_library_predicate_is_called,
     [forall(member(S, [incremental, focus, cycle, backward, meta])), Facts == [weekday(mon)]]) :-
    chain([(weekday(D) :- day(D), \+ member(D, [sat, sun])), day(sun), day(mon)], Facts,
          [strategy(S)]).
test(a_type_test_is_called, Facts == [ok(3)]) :-
    chain([(ok(X) :- n(X), integer(X)), n(3), n(a)], Facts).
test(a_call_may_bind_a_variable, Facts == [long([a, b])]) :-
    chain([(long(L) :- row(L), length(L, N), N > 1), row([a]), row([a, b])], Facts).
test(the_base_may_have_the_name_for_itself, Facts == [in(ann)]) :-
    chain([(in(X) :- person(X), member(X, club)), person(ann)], Facts,
          [facts([member(ann, club)])]).
test(a_call_with_the_wrong_types_is_an_absent_fact,
     [forall(member(S, [incremental, focus, cycle, backward, meta])),
      Facts == [unmeasured(nile)]]) :-
    chain([ (long(X) :- river(X), length(X, L), L > 3),
            (unmeasured(Y) :- river(Y), \+ length(Y, _)),
            river(nile)
          ], Facts, [strategy(S)]).
test(a_side_effect_is_not_called, Facts == []) :-
    warns(chain([(done :- ready, write(hello)), ready], Facts),
          "rule 1: write/1 is taken for a fact").
test(an_open_base_warns, cleanup(chain_reset(calls))) :-
    warns(chain_add(calls, (ok(X) :- n(X), integer(X))), "integer/1").
test(each_test_filters,
     all([X, Y] == [[=<, [1, 2]], [>=, [2, 3]], [=:=, [2]], [=\=, [1, 3]], [\=, [1, 3]], [==, [2]],
                    [\==, [1, 3]], [@<, [1]], [@=<, [1, 2]], [@>, [3]], [@>=, [2, 3]]])) :-
    member(X, [=<, >=, =:=, =\=, \=, ==, \==, @<, @=<, @>, @>=]),
    Test =.. [X, A, 2],
    chain([n(1), n(2), n(3), (m(A) :- n(A), Test)], Facts),
    findall(N, member(m(N), Facts), Found),
    msort(Found, Y).
test(list_predicates_may_be_used, all(X == [a, b, a, a, a, a, a, <, f, a, b, [a], a, 1, 1])) :-
    member(Goal, [memberchk(A, [a]), max_member(A, [a, b]), min_member(A, [a, b]),
                  select(A, [a], _), nextto(A, _, [a, b]), nth0(0, [a], A), nth1(1, [a], A),
                  compare(A, 1, 2), functor(f(a), A, _), arg(1, f(a), A), sub_atom(ab, 1, 1, _, A),
                  append(A, [b], [a, b]), atom_concat(A, b, ab), succ(A, 2), between(1, 1, A)]),
    chain([(m(A) :- Goal)], Facts),
    memberchk(m(X), Facts).
test(ground_tests_run_together, X == [2]) :-
    chain([n(1), n(2), (m(A) :- n(A), A > 1, not(n(3)))], Facts, [strategy(parallel(and))]),
    findall(N, member(m(N), Facts), X).
test(ground_goals_in_braces_run_together, X == [2]) :-
    chain([n(1), n(2), n(3), (m(A) :- n(A), {A > 1}, {A < 3})], Facts, [strategy(parallel(and))]),
    findall(N, member(m(N), Facts), X).
test(a_question_with_two_unknowns, X == [m(1, 2)]) :-
    with_output_to(string(_), chain([(:- askable(p/2)), (m(A, B) :- p(A, B))], Facts,
                                    [answers(script(["p(1, 2)"]))])),
    msort(Facts, X).

:- end_tests(provided_conditions).
