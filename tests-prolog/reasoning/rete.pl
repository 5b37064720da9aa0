% The Rete network, on its own and against a naive matcher.

:- use_module(library(rete)).
:- use_module(library(pictures)).

with_rules(Rules) :-
    rete_reset(net),
    forall(member(Name-Conditions, Rules), rete_add_rule(net, Name, Conditions)).

labels(Kind, Labels) :-
    rete_picture(net, graph(Nodes, _)),
    findall(Label, ( member(node(Id, Label, _), Nodes), functor(Id, Kind, 1) ), Labels).

naive_set(Rules, Facts, Set) :-
    findall(Name-Matched,
            ( member(Name-Conditions, Rules), naive_match(Conditions, Facts, Matched) ),
            Found),
    msort(Found, Set).

naive_match([], _, []).
naive_match([Condition|Conditions], Facts, Matched) :-
    (   Condition = (\+ Negated)
    ->  comma_list(Negated, Parts),
        \+ naive_match(Parts, Facts, _),
        Matched = Rest
    ;   predicate_property(Condition, built_in)
    ->  call(Condition),
        Matched = Rest
    ;   member(Tag-Condition, Facts),
        Matched = [Tag-Condition|Rest]
    ),
    naive_match(Conditions, Facts, Rest).

:- begin_tests(rete).

% Lucas and van der Gaag, Principles of Expert Systems, example 7.18.
test(rules_share_the_nodes_of_their_common_tests,
     Alpha-Beta == ["artery/2", "#1 = aorta", "#2 < 2", "#2 >= 2"]-[]) :-
    with_rules([narrow-[artery(aorta, D), D < 2], wide-[artery(aorta, D), D >= 2]]),
    labels(alpha, Alpha),
    labels(beta, Beta).

test(a_division_by_zero_matches_nothing, Set == [large-[2-ratio(4, 2)]]) :-
    with_rules([large-[ratio(X, Y), X / Y > 1]]),
    rete_add(net, ratio(4, 0), _),
    rete_add(net, ratio(4, 2), _),
    rete_conflict_set(net, Set).

% Brachman and Levesque, Knowledge Representation and Reasoning, section 7.7.
test(a_join_matches_only_while_both_facts_are_there,
     [forall(member(Gone, [1, 2])), Sets == [[], [Match], []]]) :-
    Match = young-[1-person(tim, 9, ian), 2-doctor(ian)],
    with_rules([young-[person(_, Age, Father), Age < 14, doctor(Father)]]),
    findall(Set,
            ( member(Change, [ rete_add(net, person(tim, 9, ian), _), rete_add(net, doctor(ian), _),
                               rete_remove(net, Gone)
                             ]),
              call(Change),
              rete_conflict_set(net, Set)
            ),
            Sets).
test(beta_nodes_are_shared_and_released, Counts == [3, 2]) :-
    with_rules([one-[a(X), b(X), c(X)], two-[a(Y), b(Y), \+ d(Y)]]),
    labels(beta, Both),
    rete_remove_rule(net, one),
    labels(beta, Left),
    labels(alpha, ["a/1", "b/1", "d/1"]),
    maplist(length, [Both, Left], Counts).
test(nested_patterns, Set == [r-[1-at(box, point(1, 2)), 3-column(1)]]) :-
    with_rules([r-[at(_, point(X, _)), column(X)]]),
    forall(member(Fact, [at(box, point(1, 2)), at(cat, home), column(1)]), rete_add(net, Fact, _)),
    rete_conflict_set(net, Set).
test(arithmetic_fails_on_what_has_no_value, Set == [r-[3-n(2)]]) :-
    with_rules([r-[n(X), 4 / X > 1]]),
    forall(member(Fact, [n(e), n(0), n(2)]), rete_add(net, Fact, _)),
    rete_conflict_set(net, Set).
test(backtracking_undoes_nothing, Length == 2500) :-
    with_rules([pair-[n(_), n(_)]]),
    (   between(1, 50, N),
        once(( member(Fact, [n(N), other]), rete_add(net, Fact, _), rete_conflict_set(net, _) )),
        fail
    ;   rete_conflict_set(net, Set),
        length(Set, Length)
    ).
test(a_variable_used_before_it_is_bound, error(instantiation_error)) :-
    with_rules([r-[a(X), \+ b(Y), X < Y]]).
test(an_unknown_tag, error(existence_error(time_tag, 7))) :-
    with_rules([]),
    rete_remove(net, 7).
test(text_stays_text_in_a_picture) :-
    with_rules(['<b>'-[a(X), \+ b(X, '"&')]]),
    rete_picture(net, Picture),
    picture_string(Picture, svg, Text),
    once(sub_string(Text, _, _, _, "&lt;b&gt;")).

:- end_tests(rete).

:- begin_tests(rete_against_naive).

random_pattern(Terms, Pattern) :-
    random_member(Name, [p, p, q]),
    random_member(X, Terms),
    random_member(Y, Terms),
    Pattern =.. [Name, X, Y].

random_comparison(Bound, Comparison) :-
    random_member(X, [1|Bound]),
    random_member(Y, [2|Bound]),
    random_member(Comparison, [X < Y, X \== Y, X =:= Y + 1, X == Y, X >= Y]).

random_conditions(Count, Bound, Conditions) :-
    (   Count =:= 0
    ->  Conditions = []
    ;   random_pattern([1, _, _|Bound], Pattern),
        term_variables(Bound-Pattern, More),
        random_comparison(More, Comparison),
        random_member(Own-Next, [ [Pattern]-More, [Pattern]-More, [Pattern, Comparison]-More,
                                  [\+ Pattern]-Bound, [\+ (Pattern, Comparison)]-Bound
                                ]),
        Fewer is Count - 1,
        random_conditions(Fewer, Next, Rest),
        append(Own, Rest, Conditions)
    ).

% Half of the rules begin like an earlier one, so that nodes are shared.
random_change(rule, Rules0-Facts, [Name-Conditions|Rules]-Facts) :-
    random_between(1, 5, Name),
    (   maybe,
        random_member(_-Earlier, Rules0),
        copy_term(Earlier, [First|_]),
        First \= (\+ _)
    ->  term_variables(First, Bound),
        random_conditions(2, Bound, Rest),
        Conditions = [First|Rest]
    ;   random_between(1, 3, Count),
        random_conditions(Count, [], Conditions)
    ),
    exclude(subsumes_term(Name-_), Rules0, Rules),
    rete_add_rule(net, Name, Conditions).
random_change(add, Rules-Facts, Rules-[Tag-Fact|Facts]) :-
    random_pattern([1, 2, 3], Fact),
    rete_add(net, Fact, Tag).
random_change(remove, Rules-Facts0, Rules-Facts) :-
    (   random_select(Tag-_, Facts0, Facts)
    ->  rete_remove(net, Tag)
    ;   Facts = []
    ).

% With a period above 1, several changes wait in the network at once.
checked_change(Period, Step, State0, State) :-
    State0 = _-Facts0,
    length(Facts0, Size),
    (   Step < 5
    ->  Kind = rule
    ;   Size > 7
    ->  Kind = remove
    ;   random_member(Kind, [rule, add, add, add, add, add, remove, remove, remove, remove])
    ),
    random_change(Kind, State0, State),
    (   Step mod Period =:= 0
    ->  State = Rules-Facts,
        naive_set(Rules, Facts, Expected),
        rete_conflict_set(net, Found),
        assertion(Found == Expected)
    ;   true
    ).

test(random_programs_agree_with_a_naive_matcher,
     forall(( member(Period, [1, 4]), between(1, 12, Seed) ))) :-
    set_random(seed(Seed)),
    rete_reset(net),
    numlist(1, 120, Steps),
    foldl(checked_change(Period), Steps, []-[], _).

:- end_tests(rete_against_naive).

:- begin_tests(rete_conditions).

test(a_goal_is_no_condition, error(type_error(pattern, _))) :-
    rete_add_rule(goals, r, [txn(A), {atom(A)}]).
test(the_facts_are_listed_oldest_first, X == [b, a]) :-
    with_rules([]),
    rete_add(net, b, _),
    rete_add(net, a, _),
    rete_facts(net, Tagged),
    pairs_values(Tagged, X).
test(each_comparison_joins, all(X == [3, 2, 3, 1, 2])) :-
    member(Test, [A =\= B, A @< B, A @=< B, A @> B, A @>= B]),
    with_rules([r-[p(A), q(B), Test]]),
    forall(member(Fact, [p(2), q(1), q(2), q(3), q(4)]), rete_add(net, Fact, _)),
    rete_conflict_set(net, Set),
    length(Set, X).
test(a_comparison_cannot_come_first, X == domain_error(condition, comparison)) :-
    with_rules([]),
    catch(rete_add_rule(net, r, [A > 1, p(A)]), error(X, _), true).
test(a_picture_shows_computed_tests,
     X == ["p/1", "functor(#1) = f/1", "q/1", 'and\n#1 > arg(1,#1 of p/1)+1', r]) :-
    with_rules([r-[p(f(A)), q(B), B > A + 1]]),
    rete_picture(net, graph(Nodes, _)),
    findall(Label, member(node(_, Label, _), Nodes), X).

:- end_tests(rete_conditions).
