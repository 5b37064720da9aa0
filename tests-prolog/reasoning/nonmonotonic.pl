:- use_module(library(nonmonotonic)).
:- use_module(oracles/truth_tables).
:- use_module(oracles/warnings).
:- mute_warnings.

birds(More, [bird(tweety), bird(chilly), not flies(chilly)|More]).
flying(bird(X) and not ab(X) implies flies(X)).
flights([flight(cleveland, toronto), flight(toronto, north_bay), flight(cleveland, phoenix)]).
penguins([bird(tweety), penguin(X) implies bird(X) and not flies(X), Rule]) :- flying(Rule).
dick(More, [quaker(dick), republican(dick), default(republican(X), not pacifist(X))|More]).

truth(Goal, Value) :- ( call(Goal) -> Value = yes ; Value = no ).

minimal_rows(Atoms, Theory, Minimised, Fixed, Minimal) :-
    rows(Atoms, Theory, Rows),
    exclude([Row]>>( member(Other, Rows), below(Other, Row, Minimised, Fixed) ), Rows, Minimal).

below(Low, High, Minimised, Fixed) :-
    ord_intersection(Low, Fixed, Same),
    ord_intersection(High, Fixed, Same),
    ord_intersection(Low, Minimised, Fewer),
    ord_intersection(High, Minimised, More),
    Fewer \== More,
    ord_subset(Fewer, More).

% Guesses the set of defaults and checks it, as the definition says.
table_extension(Atoms, Facts, Defaults, Grounded, Conclusions) :-
    sublist_of(Defaults, Guess),
    maplist(arg(3), Guess, Added),
    append(Facts, Added, Theory),
    include(is_applicable(Atoms, Theory), Defaults, Guess),
    ( Grounded == true -> in_order(Atoms, Facts, Guess) ; true ),
    sort(Added, Conclusions).

is_applicable(Atoms, Theory, default(If, Consistent, _)) :-
    table_entails(Atoms, Theory, If),
    \+ table_entails(Atoms, Theory, not Consistent).

in_order(_, _, []) :- !.
in_order(Atoms, Known, Defaults) :-
    select(default(If, _, Then), Defaults, Others),
    table_entails(Atoms, Known, If),
    !,
    in_order(Atoms, [Then|Known], Others).

random_default(Atoms, default(If, Consistent, Then)) :-
    random_literal(Atoms, Literal),
    random_member(If, [true, Literal]),
    random_literal(Atoms, Then),
    random_formula(Atoms, 1, Other),
    random_member(Consistent, [Then, Other]).

table_expansion(Atoms, Theory, Beliefs, Expansion) :-
    sublist_of(Beliefs, Guess),
    findall(F,
            ( member(B, Beliefs),
              ( memberchk(B, Guess) -> F = believed(B) ; F = (not believed(B)) )
            ),
            Guessed),
    append(Guessed, Theory, Known),
    findall(believed(B), member(B, Beliefs), Modal),
    append(Atoms, Modal, All),
    include(table_entails(All, Known), Beliefs, Guess),
    ( table_entails(All, Known, false) -> Expansion = inconsistent ; sort(Guess, Expansion) ).

:- begin_tests(closed_worlds).

% Brachman and Levesque, Knowledge Representation and Reasoning, chapter 12.
test(a_closed_world_denies_what_is_not_listed) :-
    flights(Flights),
    closed_world_entails(Flights, not flight(north_bay, phoenix)),
    closed_world_entails(Flights, not flight(north_bay, phoenix), [domain_closure(false)]).

test(denying_an_existential_needs_domain_closure, With-Without == yes-no) :-
    flights(Flights),
    Query = (not exists(X, flight(north_bay, X))),
    truth(closed_world_entails(Flights, Query), With),
    truth(closed_world_entails(Flights, Query, [domain_closure(false)]), Without).

test(a_disjunction_makes_the_closed_world_inconsistent,
     error(domain_error(consistent_closed_world, p or q))) :-
    \+ closed_world_model([p or q], _),
    closed_world_entails([p or q], r).

test(the_generalised_closed_world_leaves_disjuncts_open, all(Query == [not r])) :-
    member(Query, [not r, not p, not q]),
    closed_world_entails([p or q], Query, [generalised(true)]).

test(the_model_has_what_is_entailed, Model == [p(a), q(a)]) :-
    closed_world_model([p(a), p(X) implies q(X), r(b) implies p(b)], Model).

test(a_query_may_ask_for_values, all(To == [phoenix, toronto])) :-
    flights(Flights),
    closed_world_entails(Flights, flight(cleveland, To)).

test(generalised_agrees_with_truth_tables, [forall(seed(25, _)), Found == Expected]) :-
    Atoms = [a, b, c, d, e],
    random_clauses(Atoms, 4, 3, Theory),
    minimal_rows(Atoms, Theory, Atoms, [], Rows),
    ord_union(Rows, Sometimes),
    ord_subtract(Atoms, Sometimes, Expected),
    include([Atom]>>closed_world_entails(Theory, not Atom, [generalised(true)]), Atoms, Found).

:- end_tests(closed_worlds).

:- begin_tests(circumscription).

% Brachman and Levesque, Knowledge Representation and Reasoning, chapter 12.
test(circumscription_assumes_no_needless_abnormality, Flying-Abnormal == [tweety]-[chilly]) :-
    flying(Rule),
    birds([Rule], Birds),
    findall(X, circumscription_entails(Birds, flies(X), []), Flying),
    findall(X, ( minimal_model(Birds, Model, []), member(ab(X), Model) ), Abnormal).

test(only_what_holds_in_every_minimal_model_follows, Count-Follow == 2-[flies(c) or flies(d)]) :-
    flying(Rule),
    Birds = [bird(c), bird(d), not flies(c) or not flies(d), Rule],
    aggregate_all(count, minimal_model(Birds, _, []), Count),
    include([Q]>>circumscription_entails(Birds, Q, []), [flies(c) or flies(d), flies(c), flies(d)],
            Follow).

test(varying_predicates_are_minimised_too) :-
    penguins(Theory),
    circumscription_entails(Theory, flies(tweety) and not exists(X, penguin(X)), []).

test(a_fixed_predicate_makes_the_conclusion_conditional,
     all(Query == [not penguin(tweety) implies flies(tweety)])) :-
    penguins(Theory),
    member(Query, [flies(tweety), not penguin(tweety) implies flies(tweety)]),
    circumscription_entails(Theory, Query, [fixed([penguin/1])]).

test(many_fixed_atoms_do_not_multiply) :-
    penguins(Theory),
    findall(bird(N), between(1, 60, N), Birds),
    append(Birds, Theory, All),
    circumscription_entails(All, penguin(7) or flies(7), [fixed([penguin])]).

test(a_predicate_cannot_be_both, error(permission_error(fix, minimised_atom, ab))) :-
    minimal_model([ab or p], _, [fixed([ab])]).

test(agrees_with_truth_tables, [forall(seed(60, _)), Models-Found == Rows-Expected]) :-
    Atoms = [a, b, c, d, e],
    random_theory(Atoms, 2, Some),
    Theory = [[a, not a, b, c, d, e]|Some],
    random_subseq(Atoms, Minimised, Others),
    random_subseq(Others, Fixed, _),
    random_formula(Atoms, 2, Query),
    minimal_rows(Atoms, Theory, Minimised, Fixed, Rows),
    truth(forall(member(Row, Rows), holds(Row, Query)), Expected),
    Options = [minimise(Minimised), fixed(Fixed)],
    truth(circumscription_entails(Theory, Query, Options), Found),
    findall(Model, minimal_model(Theory, Model, Options), Unsorted),
    msort(Unsorted, Models).

:- end_tests(circumscription).

:- begin_tests(default_logic).

% Brachman and Levesque, Knowledge Representation and Reasoning, chapter 12.
test(a_default_applies_unless_it_is_contradicted, all(E == [[flies(tweety)]])) :-
    birds([default(bird(X), flies(X))], Theory),
    default_extension(Theory, E).

test(conflicting_defaults_give_two_extensions,
     set(E == [[pacifist(dick)], [not pacifist(dick)]])) :-
    dick([default(quaker(X), pacifist(X))], Theory),
    default_extension(Theory, E).

test(credulous_reasoning_needs_only_one_extension, Answers == [no, yes, yes, no]) :-
    dick([default(quaker(X), pacifist(X))], Theory),
    maplist(truth, [ default_entails(Theory, pacifist(dick)),
                     default_entails(Theory, pacifist(dick), [reasoning(credulous)]),
                     extension_entails(Theory, [pacifist(dick)], pacifist(dick) and quaker(dick)),
                     extension_entails(Theory, [not pacifist(dick)], pacifist(dick))
                   ], Answers).

test(a_semi_normal_default_gives_way_to_a_fact, all(E == [[not pacifist(dick)]])) :-
    dick([ republican(X) implies political(X),
           default(quaker(X), pacifist(X) and not political(X), pacifist(X))
         ], Theory),
    default_extension(Theory, E).

test(a_semi_normal_default_gives_way_to_another_default,
     all(E == [[not pacifist(dick), political(dick)]])) :-
    dick([ default(republican(X), political(X)),
           default(quaker(X), pacifist(X) and not political(X), pacifist(X))
         ], Theory),
    default_extension(Theory, E).

test(a_default_that_defeats_itself_has_no_extension, fail) :-
    default_extension([default(true, p, not p)], _).
test(a_default_cannot_support_itself, all(E == [[]])) :-
    default_extension([default(p, true, p)], E).

test(an_ungrounded_extension_may_support_itself, set(E == [[], [p]])) :-
    default_extension([default(p, true, p)], E, [grounded(false)]).

test(inconsistent_facts, all(E == [[false]])) :-
    default_extension([p, not p, default(true, q)], E).

test(justifications_are_consistent_one_by_one, all(E == [[r]])) :-
    default_extension([default(true, [p, not p], r)], E).

test(independent_choices_do_not_multiply, all(Q == [calm(7)])) :-
    findall(F, ( between(1, 50, N), member(F, [quaker(N), republican(N)]) ), Facts),
    member(Q, [calm(7), pacifist(7)]),
    default_entails([ default(quaker(X), pacifist(X)), default(republican(X), not pacifist(X)),
                      default(quaker(X), calm(X))
                    | Facts ], Q).

test(a_malformed_default, error(type_error(default, default(p)))) :-
    default_extension([default(p)], _).

test(agrees_with_the_definition,
     [forall(( member(Grounded, [true, false]), seed(30, _) )), Found == Expected]) :-
    Atoms = [a, b, c, d],
    random_clauses(Atoms, 1, 2, Facts),
    length(Random, 4),
    maplist(random_default(Atoms), Random),
    sort(Random, Defaults),
    append(Facts, Defaults, Theory),
    findall(E, table_extension(Atoms, Facts, Defaults, Grounded, E), Table),
    findall(E, default_extension(Theory, E, [grounded(Grounded)]), Extensions),
    msort(Table, Expected),
    msort(Extensions, Found).

:- end_tests(default_logic).

:- begin_tests(autoepistemic_logic).

% Brachman and Levesque, Knowledge Representation and Reasoning, chapter 12.
test(not_believing_an_exception_lets_a_rule_apply, all(E-Y == [[not flies(chilly)]-tweety])) :-
    birds([bird(X) and not believed(not flies(X)) implies flies(X)], Theory),
    stable_expansion(Theory, E),
    expansion_entails(Theory, E, flies(Y)).

test(a_belief_that_defeats_itself_has_no_expansion, fail) :-
    stable_expansion([not believed(p) implies p], _).

test(beliefs_that_exclude_each_other_give_two_expansions, set(E == [[p], [q]])) :-
    stable_expansion([not believed(p) implies q, not believed(q) implies p], E).

test(a_belief_may_support_itself, set(E == [[], [p]])) :-
    stable_expansion([believed(p) implies p], E).
test(a_minimal_expansion_has_no_self_supporting_belief, all(E == [[]])) :-
    stable_expansion([believed(p) implies p], E, [minimal(true)]).

test(an_expansion_knows_what_it_believes) :-
    expansion_entails([p], [], believed(believed(p or q)) and believed(not believed(q))).

test(nested_beliefs, all(E == [[not believed(q)]])) :-
    stable_expansion([believed(not believed(q)) implies r], E).

test(a_long_chain_needs_no_guess, all(Length == [0])) :-
    findall(p(M) and not believed(not p(N)) implies p(N), ( between(1, 40, N), M is N - 1 ), Rules),
    stable_expansion([p(0)|Rules], E),
    length(E, Length).

test(agrees_with_the_definition, [forall(seed(40, _)), Found == Expected]) :-
    Beliefs = [a, not b, believed(a) or b],
    findall(believed(B), member(B, Beliefs), Modal),
    random_theory([a, b|Modal], 2, Some),
    Theory = [[not believed(a)|Modal]|Some],
    findall(E, table_expansion([a, b], Theory, Beliefs, E), Table),
    findall(E, ( stable_expansion(Theory, Any), ( is_list(Any) -> sort(Any, E) ; E = Any ) ), All),
    msort(Table, Expected),
    msort(All, Found).

:- end_tests(autoepistemic_logic).
