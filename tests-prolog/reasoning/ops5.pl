% Production systems written as Prolog terms.

:- use_module(library(ops5)).
:- use_module('../fixtures').

program(bricks,
        [ literalize(brick, [name, size, position]), literalize(counter, [value]),
          p(pick, [ B = brick(position = heap, size = S), \+ brick(position = heap, size > S),
                    \+ brick(position = hand)
                  ],
            [modify(B, position = hand)]),
          p(place, [brick(position = hand), counter(value = I)],
            [modify(1, position = I), modify(2, value = I + 1)]),
          make(counter(value = 1)), make(brick(name = a, size = 10, position = heap)),
          make(brick(name = b, size = 30, position = heap)),
          make(brick(name = c, size = 20, position = heap))
        ]).
program(tagged_facts,
        [ literalize(fact, [name, value]), strategy([refraction, recency]),
          p(r1, [fact(name = x, value = a), fact(name = x, value = b)], [make(fact(z, e))]),
          p(r2, [fact(name = z, value = e), fact(name = w, value = g)], [make(fact(z, f))]),
          p(r3, [fact(name = y, value < 10), (fact(x, a) ; fact(x, b))], [make(fact(w, g))]),
          make(fact(x, a)), make(fact(x, b)), make(fact(y, 4))
        ]).
program(older_people,
        [ literalize(person, [name, age]),
          p(older, [person(age = A), person(name = N, age > A)], [write([N, crlf])]),
          make(person(john, 20)), make(person(john, 10)), make(person(anna, 50))
        ]).
program(ancestors,
        [ literalize(person, [name, mother, father]), literalize(kept, [name]),
          p(ask, [start], [remove(1), make(kept(name = accept))]),
          p(parents, [kept(name = N, name \= nil), person(name = N, mother = M, father = F)],
            [remove(1), write([N, :, M, F, crlf]), make(kept(M)), make(kept(F))]),
          make(person(gaea, nil, chaos)), make(person(cronus, gaea, uranus)),
          make(person(rhea, gaea, uranus)), make(person(zeus, rhea, cronus)),
          make(person(hephaestus, hera, zeus)), make(person(leto, phoebe, coeus)),
          make(person(hera, rhea, cronus)), make(person(apollo, leto, zeus)), make(start)
        ]).

fresh(Commands) :-
    ops5(reset),
    ops5(Commands).

run(Options, Fired, Output) :-
    with_output_to(string(Output),
                   ops5_run(main, _, [fired(Fired), answers(list(["Apollo"]))|Options])).

fired(Commands, Fired) :-
    fresh(Commands),
    run([], Fired, _).

fired_rules(Commands, Cycles, Rules) :-
    fresh(Commands),
    run([cycles(Cycles)], Fired, _),
    pairs_keys(Fired, Rules).

% The same rules for a naive matcher. has/3 finds an element by class and attributes.
naive(bricks, pick, [T]) :-
    has(T, brick, [position = heap, size = S]),
    \+ ( has(_, brick, [position = heap, size = Other]), Other > S ),
    \+ has(_, brick, [position = hand]).
naive(bricks, place, [T, U]) :- has(T, brick, [position = hand]), has(U, counter, []).
naive(tagged_facts, r1, [T, U]) :- fact(T, x, a), fact(U, x, b).
naive(tagged_facts, r2, [T, U]) :- fact(T, z, e), fact(U, w, g).
naive(tagged_facts, r3, [T, U]) :- fact(T, y, Y), Y < 10, ( fact(U, x, a) ; fact(U, x, b) ).
naive(older_people, older, [T, U]) :- has(T, person, [age = A]), has(U, person, [age = B]), B > A.
naive(ancestors, ask, [T]) :- has(T, start, []).
naive(ancestors, parents, [T, U]) :- has(T, kept, [name = N]), has(U, person, [name = N]).

fact(Tag, Name, Value) :- has(Tag, fact, [name = Name, value = Value]).

has(Tag, Class, Attributes) :-
    ops5_memory(Memory),
    member(Tag-Element, Memory),
    Element =.. [Class|All],
    subset(Attributes, All).

agrees_with_naive(Program) :-
    findall(Rule-Tags, naive(Program, Rule, Tags), Found),
    msort(Found, Expected),
    ops5_conflict_set(main, Set),
    findall(Rule-Tags, member(instantiation(Rule, Tags, _), Set), Expected).

agrees_in_every_cycle(Program) :-
    agrees_with_naive(Program),
    run([cycles(1)], Fired, _),
    (   Fired == []
    ->  true
    ;   agrees_in_every_cycle(Program)
    ).

:- begin_tests(production_examples).

% Brachman and Levesque, Knowledge Representation and Reasoning, section 7.4.
test(bricks_are_placed_in_order_of_size,
     Firings-Elements == 6-[ counter(value = 4), brick(name = a, size = 10, position = 3),
                             brick(name = b, size = 30, position = 1),
                             brick(name = c, size = 20, position = 2)
                           ]) :-
    program(bricks, Program),
    fresh(Program),
    ops5_run(Firings),
    ops5_memory(Memory),
    pairs_values(Memory, Values),
    msort(Values, Elements).

% Lucas and van der Gaag, Principles of Expert Systems, example 3.36.
test(the_most_recent_instantiation_fires_first,
     Fired-Added == [r3-[3, 2], r3-[3, 1], r1-[1, 2], r2-[6, 5], r2-[6, 4]]
                    -[4-(w = g), 5-(w = g), 6-(z = e), 7-(z = f), 8-(z = f)]) :-
    program(tagged_facts, Program),
    fired(Program, Fired),
    findall(Tag-(Name = Value), ( fact(Tag, Name, Value), Tag > 3 ), Added).
test(refraction_does_not_stop_a_rule_that_remakes_its_match,
     forall(member(Strategy, [lex, recency]))) :-
    fresh([ literalize(f, [y]), strategy(Strategy), p(once, [go], [remove(1)]),
            p(again, [f(y = b)], [make(f(y = b))]), make(f(y = b)), make(go)
          ]),
    catch(ops5_run(main, _, [limit(100)]), error(resource_error(firing_limit), context(_, Text)),
          true),
    sub_atom(Text, 0, _, _, 'rule again: it fired most, 99 times of the 100').

% Lucas and van der Gaag, Principles of Expert Systems, exercise 7.2.
test(lex_compares_the_newest_time_tags_first, Tags == [[2, 3], [1, 3], [2, 1]]) :-
    program(older_people, Program),
    fired(Program, Fired),
    pairs_values(Fired, Tags).
test(mea_compares_the_first_condition_first, Tags == [[2, 3], [2, 1], [1, 3]]) :-
    program(older_people, Program),
    fired([strategy(mea)|Program], Fired),
    pairs_values(Fired, Tags).

% Lucas and van der Gaag, Principles of Expert Systems, example 7.16.
test(ancestors_are_listed_depth_first,
     Count-Output == 8-"apollo : leto zeus\nzeus : rhea cronus\ncronus : gaea uranus\n\c
                        gaea : nil chaos\nrhea : gaea uranus\ngaea : nil chaos\n\c
                        leto : phoebe coeus\n") :-
    program(ancestors, Program),
    fresh(Program),
    run([], Fired, Output),
    length(Fired, Count).
test(the_conflict_set_agrees_with_a_naive_matcher_in_every_cycle,
     forall(member(Name, [bricks, tagged_facts, older_people, ancestors]))) :-
    program(Name, Program),
    partition(subsumes_term(make(_)), Program, Elements, Rules),
    fresh(Rules),
    forall(member(Element, Elements), ( ops5(Element), agrees_with_naive(Name) )),
    agrees_in_every_cycle(Name).

% Lucas and van der Gaag, Principles of Expert Systems, example 7.18.
test(rules_share_the_nodes_of_their_common_tests,
     Labels == ["artery", "name = aorta", "diameter < 2", "diameter >= 2", narrow, wide]) :-
    fresh([ literalize(artery, [name, diameter]),
            p(narrow, [artery(name = aorta, diameter < 2)], []),
            p(wide, [artery(name = aorta, diameter >= 2)], [])
          ]),
    ops5_picture(main, graph(Nodes, _)),
    findall(Label, member(node(_, Label, _), Nodes), Labels).

test(a_file_of_terms_names_its_variables, Output == "tom\n") :-
    ops5(reset),
    with_file("literalize(cat, [name]). p(call, [cat(name = Name)], [write([Name, crlf])]).
               make(cat(tom)).",
              File, ops5_load(File)),
    run([], _, Output).

:- end_tests(production_examples).

:- begin_tests(working_memory).

test(modify_advances_the_tag_by_two, Memory == [3-n(2)]) :-
    fired([p(r, [n(1)], [modify(1, 2 = 2)]), make(n(1))], _),
    ops5_memory(Memory).
test(a_class_may_be_named_like_a_function, Fired == [r-[1]]) :-
    fired([p(r, [E = log(_)], [remove(E)]), make(log(up))], Fired).
test(equal_elements_are_distinct, Fired == [r-[2], r-[1]]) :-
    fired([p(r, [a], []), make(a), make(a)], Fired).
test(only_positive_conditions_are_numbered, Memory == [1-a]) :-
    fired([p(r, [a, \+ b, c], [remove(2)]), make(a), make(c)], _),
    ops5_memory(Memory).
test(a_match_that_comes_back_fires_again, Rules == [see, blink, see]) :-
    fired_rules([ p(see, [a, \+ b], []), p(blink, [c], [make(b), cbind(B), remove(B)]),
                  make(c), make(a)
                ], 9, Rules).
test(numbers_are_equal_by_value, Fired == [r-[1, 2]]) :-
    fired([p(r, [a(X), b(X, one_of([2.0, x]))], []), make(a(1.0)), make(b(1, 2))], Fired).
test(tests_against_expressions, Fired == [r-[1, 3]]) :-
    fired([p(r, [a(X), b(X * 2, Y), Y > X], []), make(a(2)), make(b(4, 1)), make(b(4, 3))], Fired).
test(vector_attributes, Memory == [1-row(name = r, cells = [1, 2, 3]), 2-second(2)]) :-
    fired([ literalize(row, [cells, name]), vector_attribute(cells),
            p(r, [row(cells = [1, X])], [make(second(X))]), make(row(cells = [1, 2, 3], name = r))
          ], _),
    ops5_memory(Memory).
test(prolog_goals_bind_variables, Memory == [1-word(abc), 2-size(3)]) :-
    fired([p(r, [word(W)], [{atom_length(W, N)}, make(size(N))]), make(word(abc))], _),
    ops5_memory(Memory).
test(runs_until_a_goal_is_met, Firings-Set == 3-[instantiation(up, [7], new)]) :-
    fresh([p(up, [n(X)], [modify(1, 2 = X + 1)]), make(n(0))]),
    ops5_run(main, Firings, [until([n(3)])]),
    ops5_conflict_set(main, Set).
test(engines_are_apart, [cleanup(ops5(other, reset)), Memory == [1-b]]) :-
    fresh([p(r, [b], [remove(1)]), make(a)]),
    ops5(other, make(b)),
    ops5_run(other, 0, []),
    ops5_memory(other, Memory).
test(a_faulty_rule_leaves_the_old_one, Fired == [r-[1]]) :-
    fresh([p(r, [a], []), make(a)]),
    catch(ops5(p(r, [a], [write(_)])), error(instantiation_error, _), true),
    run([], Fired, _).
test(watch_shows_firings_and_changes, Output == "1. r 1\n<=wm: 1: (n ^v 1)\n=>wm: 3: (n ^v 2)\n") :-
    fresh([literalize(n, [v]), p(r, [n(v = 1)], [modify(1, v = 2)]), make(n(1)), watch(2)]),
    run([], _, Output).

:- end_tests(working_memory).

:- begin_tests(selection).

chosen(Strategy, Cycles, Rules) :-
    fired_rules([ strategy(Strategy),
                  p(plain, [a(_, _)], []), p(urgent, [c], [], [priority(5)]),
                  p(wider, [a(_, _), b], []), p(tested, [a(X, Y), X > 0, Y > 0], []),
                  p(newest, [d], []), make(c), make(b), make(a(1, 2)), make(d)
                ], Cycles, Rules).

rank(lex, Tags, Rank) :- sort(0, @>=, Tags, Rank).
rank(mea, [First|Others], First-Rank) :- rank(lex, Others, Rank).

test(order, R == [plain, urgent, wider, tested, newest]) :- chosen([refraction, order], 9, R).
test(without_refraction, R == [plain, plain]) :- chosen(order, 2, R).
test(priority, R == [urgent, newest, wider, tested, plain]) :- chosen([priority, lex], 9, R).
test(recency, R == [newest, wider, plain, tested, urgent]) :- chosen([refraction, recency], 9, R).
test(most_tests, R == [tested, wider, plain]) :- chosen([refraction, specificity], 3, R).
test(superset, R == [urgent, wider, tested, plain, newest]) :- chosen([refraction, superset], 9, R).
test(least_recently_used, R == [plain, urgent, wider, tested, newest, plain, urgent]) :-
    chosen(least_recently_used, 7, R).
test(random_is_repeatable) :-
    maplist([Seed, Rules]>>chosen(random(Seed), 40, Rules), [1, 1, 2], [First, Again, Other]),
    First == Again,
    First \== Other,
    sort(First, [_, _, _, _, _]).
test(the_strategy_may_change_midway, Fired == [older-[2, 1], older-[1, 3]]) :-
    program(older_people, Program),
    fired_rules(Program, 1, _),
    ops5(strategy(mea)),
    run([], Fired, _).
test(large_conflict_sets_fire_in_order, [forall(member(Strategy, [lex, mea])),
                                         Order == Expected]) :-
    findall(make(n(N)), member(N, [3, 1, 4, 1, 5, 2]), Elements),
    fired([strategy(Strategy), p(r, [n(X), \+ stop, n(Y), n(_), X \= Y], [])|Elements], Fired),
    pairs_values(Fired, Order),
    map_list_to_pairs(rank(Strategy), Order, Ranked),
    sort(0, @>, Ranked, Sorted),
    pairs_values(Sorted, Expected),
    length(Order, 168).
test(putting_off_matches_changes_no_choice,
     [forall(( member(Strategy, [lex, mea]), between(1, 3, Seed) )), Lazy == Eager]) :-
    set_random(seed(Seed)),
    findall(make(Element),
            ( between(1, 16, _),
              maplist(random_between(1, 4), [X, Y]),
              random_member(Element, [a(X, Y), b(X, Y)])
            ),
            Elements),
    Program = [ strategy(Strategy),
                p(chain, [a(P, _), b(_, Q), a(Q, R), \+ c(P, R), b(R, S)],
                  [modify(3, 3 = S), make(c(P, R))]),
                p(shared, [a(P, _), b(_, Q), a(Q, R), c(R, P), a(P, P)],
                  [remove(4), modify(2, 2 = R)]),
                p(idle, [b(P, Q), b(Q, _), a(P, P), c(Q, 1)], [])
              | Elements
              ],
    fresh(Program),
    run([cycles(15)], Lazy, _),
    fresh(Program),
    findall(Firing,
            ( between(1, 15, _), ops5_conflict_set(main, _), run([cycles(1)], [Firing], _) ),
            Eager),
    length(Lazy, 15).
test(an_unknown_criterion, error(domain_error(strategy, newest))) :-
    ops5(strategy([refraction, newest])).

:- end_tests(selection).

:- begin_tests(sequence_patterns).

test(items_and_segments, all(Bindings == [['?x' = d, '!x' = [c, b]]])) :-
    sequence_match("(?x ? b !x a !x)", [d, a, b, c, b, a, c, b], Bindings).
test(bare_marks_bind_nothing, all(Bindings == [[]])) :-
    sequence_match([?, ?, a, b], [a, d, a, b], Bindings).
test(a_variable_has_one_value, fail) :-
    sequence_match([?(x), ?(x), a, b], [a, d, a, b], _).
test(shortest_first, all(X == [[a], [a, b]])) :-
    sequence_match([!(x), !], [a, b, c], [_ = X]).
test(rules_sort_a_list, Lists == [[list, 1, 2, 3, 4]]) :-
    fired([ add([list, 3, 4, 1, 2, end]),
            p(swap, [same("(!l ?a ?b !r)"), lessthan("(?b ?a)")],
              [remove("(!l ?a ?b !r)"), add("(!l ?b ?a !r)")]),
            p(done, [same([!(l), end]), notsame([busy, !])], [remove(1), add([!(l)])],
              [priority(-1)]),
            strategy([priority, lex])
          ], _),
    ops5_memory(Memory),
    pairs_values(Memory, Lists).
test(each_way_of_matching_fires, Output == "b\nc\n") :-
    fresh([p(r, [same([!, X, !]), notsame([skip, X])], [write([X, crlf])]),
           add([a, b, x, c, d]), add([a, b, x, c, d]), add([skip, x])]),
    run([], _, Output).
test(actions_need_bound_patterns, error(instantiation_error)) :-
    fresh([p(r, [same([a])], [add([?(x)])])]).

:- end_tests(sequence_patterns).

:- begin_tests(ops5_data).

test(the_command_make_evaluates_nothing, Memory == [1-request(accept, genatom, 2026-12)]) :-
    ops5(data, make(request(accept, genatom, 2026-12))),
    ops5_memory(data, Memory).
test(a_rule_is_excised, [X, Y] == [[], ""]) :-
    fresh([p(r, [a], [write([fired])]), make(a), excise(r)]),
    run([], X, Y).
test(halting_ends_the_run, [X, Y] == [[r-[1]], "3"]) :-
    fresh([p(r, [a], [bind(V, 1 + 2), write([V]), halt, make(a)]), make(a)]),
    run([], X, Y).
test(a_rule_is_printed, X == "p(r, [a], [halt]).\n") :-
    fresh([p(r, [a], [halt])]),
    with_output_to(string(X), ops5([pm(r)])).
test(a_rule_with_more_joins_is_more_specific, X == [tight-[1, 2, 1], loose-[1, 2]]) :-
    fresh([literalize(a, [v]), literalize(b, [v]), strategy([refraction, specificity]),
           p(loose, [a(v = A), b(v = A)], []), p(tight, [a(v = B), b(v = B), a(v = 1)], []),
           make(a(1)), make(b(1))]),
    run([], X, _).
test(a_superset_with_a_join_wins, X == [tight-[3, 1, 2], loose-[1, 2]]) :-
    fresh([literalize(a, [v]), literalize(b, [v]), literalize(c, [v]),
           strategy([refraction, superset]), p(loose, [a(v = A), b(v = A)], []),
           p(tight, [c(v = 1), a(v = B), b(v = B)], []), make(a(1)), make(b(1)), make(c(1))]),
    run([], X, _).

:- end_tests(ops5_data).
