:- use_module(library(belief_network)).
:- use_module(oracles/outlines).

% A true/false variable, from the probability of true in each case, with true parents first.
boolean(Name-Parents-Chances, variable(Name, [true, false], Parents, Rows)) :-
    same_length(Parents, Case),
    findall(Case, maplist([V]>>member(V, [true, false]), Case), Cases),
    maplist([C, P, C-[P, Q]]>>(Q is 1 - P), Cases, Chances, Rows).

network(Name, Network) :-
    chances(Name, Chances),
    maplist(boolean, Chances, Terms),
    network_load(Terms, Network).

chances(polytree,
        [ v1-[]-[0.1], v2-[]-[0.2], v0-[v1, v2]-[0.95, 0.8, 0.6, 0.05], v3-[v0]-[0.9, 0.1],
          v4-[v0]-[0.7, 0.2] ]).
chances(asia, [ v1-[]-[0.01], v2-[v1]-[0.05, 0.01], v3-[]-[0.5], v4-[v3]-[0.1, 0.01],
                v5-[v3]-[0.6, 0.3], v6-[v2, v4]-[1, 1, 1, 0], v7-[v5, v6]-[0.9, 0.8, 0.7, 0.1],
                v8-[v6]-[0.98, 0.05] ]).

polytree_posteriors([], [0.1, 0.2, 0.227, 0.2816, 0.3135]).
polytree_posteriors([v3 = true], [0.271307, 0.431818, 0.725497, 1, 0.562749]).
polytree_posteriors([v3 = true, v4 = false], [0.193048, 0.325916, 0.497767, 1, 0]).
polytree_posteriors([v3 = true, v2 = true], [0.141447, 1, 0.939967, 1, 0.669984]).

asia_posteriors([], [0.01, 0.0104, 0.5, 0.055, 0.45, 0.064828, 0.435971, 0.110290]).
asia_posteriors([v8 = true],
                [0.013156, 0.092411, 0.687754, 0.488711, 0.506326, 0.576040, 0.640766, 1]).
asia_posteriors([v1 = true, v7 = true],
                [1, 0.087751, 0.625920, 0.099525, 0.811402, 0.182300, 1, 0.219539]).

truths(Network, Evidence, Options, Chances) :-
    findall(P,
            ( network_variable(Network, Name, _, _),
              network_posterior(Network, Evidence, Name, [true-P|_], Options)
            ),
            Chances).

% In a polytree each variable has parents in different components, which it then joins.
random_network(Shape, Variables) :-
    random_between(1, 6, Count),
    numlist(1, Count, Names),
    foldl(random_variable(Shape), Names, InOrder, []-[], _),
    random_permutation(InOrder, Variables).

random_variable(Shape, Name, Variable, Earlier-Parts0, [Variable|Earlier]-[Joined|Parts]) :-
    Variable = variable(Name, Values, Parents, Rows),
    random_between(1, 3, Size),
    numlist(1, Size, Values),
    partition([_]>>maybe(0.7), Parts0, Chosen, Parts),
    append([[Name]|Chosen], Joined),
    (   Shape == polytree
    ->  maplist([Part, Parent]>>random_member(Parent, Part), Chosen, Parents)
    ;   findall(Parent, ( member(variable(Parent, _, _, _), Earlier), maybe(0.55) ), Parents)
    ),
    findall(Case-Row, ( maplist(value(Earlier), Parents, Case), random_row(Values, Row) ), Rows).

value(Variables, Name, Value) :-
    memberchk(variable(Name, Values, _, _), Variables),
    member(Value, Values).

random_row([_|Others], Row) :-
    maplist([_, W]>>random_between(0, 3, W), Others, Weights),
    sum_list([1|Weights], Sum),
    findall(P, ( member(W, [1|Weights]), P is W / Sum ), Ordered),
    random_permutation(Ordered, Row).

joint(Variables, Evidence, Sum) :-
    findall(Name, member(variable(Name, _, _, _), Variables), Names),
    aggregate_all(sum(P),
                  ( maplist(value(Variables), Names, Values),
                    pairs_keys_values(World, Names, Values),
                    forall(member(N = V, Evidence), memberchk(N-V, World)),
                    foldl(entry(World), Variables, 1, P)
                  ),
                  Sum).

entry(World, variable(Name, _, Parents, Rows), P0, P) :-
    findall(V, ( member(N, [Name|Parents]), memberchk(N-V, World) ), [Value|Case]),
    memberchk(Case-Row, Rows),
    nth1(Value, Row, Own),
    P is P0 * Own.

agrees_with_the_joint(Seed, Shape, Prepare, Options) :-
    set_random(seed(Seed)),
    random_network(Shape, Variables),
    findall(N = V, ( member(variable(N, Vs, _, _), Variables), maybe(0.35), random_member(V, Vs) ),
            Evidence),
    random_member(variable(Name, Values, _, _), Variables),
    joint(Variables, Evidence, Total),
    (   Total =:= 0
    ->  Expected = impossible
    ;   findall(V-P, ( member(V, Values), joint(Variables, [Name = V|Evidence], J),
                       P is J / Total ),
                Expected)
    ),
    network_load(Variables, Loaded),
    call(Prepare, Loaded, Network),
    catch(network_posterior(Network, Evidence, Name, Found, Options),
          error(domain_error(possible_evidence, _), _), Found = impossible),
    is_near(Found, Expected).

bif(Text, Network) :-
    setup_call_cleanup(( tmp_file_stream(text, File, Out), write(Out, Text), close(Out) ),
                       network_load(File, Network), delete_file(File)).

bif_fault("variable a { type discrete [2] {x, y}; }\n", 1-"a has no table").
bif_fault("variable a { type discrete [3] {x, y}; }",
          1-"a is said to have 3 values, but 2 are listed").
bif_fault("\nprobability (a) { table 0.5, half; }", 2-"half is not a number").
bif_fault("variable a {\n", 2-"expected type, but found the end of the file").
bif_fault("\n/* open", 2-"this comment is never closed").
bif_fault("", 1-"there are no variables").

term_fault([variable(a, [x], [b], [[x]-[1]]), variable(b, [x], [a], [[x]-[1]])],
           1-"the network has a cycle: a -> b -> a").
term_fault([variable(a, [x, y], [], [0.5, 0.5]), variable(b, [x], [a], [[x]-[1]])],
           2-"the table of b is incomplete: it has no row for [a] = [y]").
term_fault([variable(a, [x, y], [], [0.5, 0.4])], 1-"a row of a sums to 0.9000, not to 1").
term_fault([variable(a, [x, y], [], [1.5, -0.5])], 1-"in the table of a, 1.5 is not from 0 to 1").
term_fault([variable(a, [x], [z], [[x]-[1]])], 1-"the variable z is not declared").
term_fault([variable(a, [x], [], [1]), variable(b, [x], [a], [[z]-[1]])],
           2-"in the table of b, [z] are not values of [a]").
term_fault([variable(a, [x], [], [1]), variable(b, [x], [a], [[x]-[1], [x]-[1]])],
           2-"the table of b has a row twice").

:- begin_tests(belief_network).

% Lucas and van der Gaag, Principles of Expert Systems, after figure 5.10.
test(both_methods_give_the_posteriors_of_a_polytree,
     [forall(( polytree_posteriors(E, Expected), member(M, [kim_pearl, lauritzen_spiegelhalter]) )),
      true(is_near(Found, Expected))]) :-
    network(polytree, Network),
    truths(Network, E, [method(M)], Found).

% Lucas and van der Gaag, Principles of Expert Systems, examples 5.20 to 5.30.
test(cliques_come_in_running_intersection_order,
     Cliques == [ clique([v1, v2], []), clique([v2, v4, v6], [v2]),
                  clique([v4, v5, v6], [v4, v6]),
                  clique([v3, v4, v5], [v4, v5]), clique([v5, v6, v7], [v5, v6]),
                  clique([v6, v8], [v6]) ]) :-
    network(asia, Network),
    network_cliques(Network, Cliques).
test(kim_pearl_refuses_a_network_with_a_loop, error(domain_error(polytree, _))) :-
    network(asia, Network),
    network_posterior(Network, [], v1, _, [method(kim_pearl)]).

% The probabilities are from Lauritzen and Spiegelhalter (1988).
test(evidence_gives_the_known_posteriors,
     [forall(asia_posteriors(Evidence, Expected)), true(is_near(Found, Expected))]) :-
    network(asia, Network),
    truths(Network, Evidence, [], Found).
test(the_order_of_observations_does_not_matter,
     [ forall(( asia_posteriors(E, Expected), permutation(E, Order) )),
       true(is_near(Found, Expected))
     ]) :-
    network(asia, Network),
    foldl([Finding, Old, New]>>network_observe(Old, [Finding], New), Order, Network, Observed),
    truths(Observed, [], [], Found).
test(impossible_evidence_is_an_error, error(domain_error(possible_evidence, _))) :-
    network(asia, Network),
    network_posterior(Network, [v2 = true, v6 = false], v3, _).
test(kim_pearl_agrees_with_the_joint, forall(between(1, 60, Seed))) :-
    agrees_with_the_joint(Seed, polytree, =, [method(kim_pearl)]).
test(cliques_agree_with_the_joint,
     forall(( between(1, 60, Seed), member(P, [=, network_compile]) ))) :-
    agrees_with_the_joint(Seed, any, P, []).
test(much_evidence_does_not_underflow,
     [forall(member(M, [kim_pearl, lauritzen_spiegelhalter])), true(is_near(P, 0.5))]) :-
    findall(N-[cause]-[0.001, 0.001], between(1, 150, N), Effects),
    maplist(boolean, [cause-[]-[0.5]|Effects], Terms),
    network_load(Terms, Network),
    findall(N = true, between(1, 150, N), Evidence),
    network_posterior(Network, Evidence, cause, [true-P|_], [method(M)]).
test(a_dense_network_is_refused, error(resource_error(clique_size))) :-
    findall(variable(I-J, [a, b], Parents, [default([0.5, 0.5])]),
            ( between(1, 22, I), between(1, 22, J),
              findall(P, ( succ(K, I), K > 0, P = K-J ; succ(K, J), K > 0, P = I-K ), Parents)
            ),
            Grid),
    network_load(Grid, Network),
    network_compile(Network, _).
test(an_unknown_variable, error(existence_error(network_variable, v9))) :-
    network(polytree, Network),
    network_posterior(Network, [], v9, _).
test(an_illegal_value, error(domain_error(legal_value, maybe))) :-
    network(polytree, Network),
    network_posterior(Network, [v1 = maybe], v2, _).
test(bif_with_flat_tables_and_quotes, true(is_near(Found, ['a/b'-0.1325, '>=7.5'-0.8675]))) :-
    bif("network \"n\" { property x = (1, 2) ; } // remark\r\n\c
         variable \"out\" { type discrete[2] { \"1\" \"0\" }; property p; } /* more\n */\c
         variable lit { type discrete [ 2 ] { a/b, >=7.5 }; }\c
         probability ( \"out\" ) { table .15 85e-2 ; }\c
         probability ( lit \"out\" ) { table 0.6 0.05 0.4 0.95; }", Network),
    network_posterior(Network, [], lit, Found).
test(bif_with_rows_and_a_default, true(is_near(Found, [x-0.75, y-0.25]))) :-
    bif("variable a { type discrete [2] {0, 1}; } variable b { type discrete [2] {x, y}; }\c
         probability (a) { table 0.5, 0.5; } probability (b | a) { (0) 1., 0; default 0.5, 0.5; }",
        Network),
    network_posterior(Network, [], b, Found).
test(faults_of_a_file, [forall(bif_fault(Text, Fault)), Faults == [Fault]]) :-
    faults(bif(Text, _), Faults).
test(faults_of_terms, [forall(term_fault(Terms, Fault)), Faults == [Fault]]) :-
    faults(network_load(Terms, _), Faults).

:- end_tests(belief_network).

% A ring of five variables, in which only e has two parents.
ring(Network) :-
    Rows = [default([0.5, 0.5])],
    network_load([ variable(a, [y, n], [], [0.5, 0.5]), variable(b, [y, n], [a], Rows),
                   variable(c, [y, n], [a], Rows), variable(d, [y, n], [b], Rows),
                   variable(e, [y, n], [c, d], Rows)
                 ], Network).

added_edges(Stage, Added) :-
    ring(Network),
    network_picture(Network, Stage, graph(_, Edges)),
    findall(A-B, member(edge(A, B, [_, style(dashed)]), Edges), Added).

:- begin_tests(network_stages).

test(the_moral_graph_joins_parents, Added == [c-d]) :- added_edges(moral, Added).
test(a_square_needs_one_chord, Count == 1) :-
    added_edges(triangulated, Added),
    length(Added, Count).
test(the_cliques_form_a_tree, Cliques-Links == 3-2) :-
    ring(Network),
    network_picture(Network, cliques, graph(Nodes, Edges)),
    length(Nodes, Cliques),
    length(Edges, Links).
test(messages_come_from_both_sides,
     Messages == [diagnostic(c, b, [y-0.75, n-0.25]), causal(a, b, [y-0.25, n-0.75])]) :-
    Rows = [[y]-[0.75, 0.25], [n]-[0.25, 0.75]],
    network_load([ variable(a, [y, n], [], [0.25, 0.75]), variable(b, [y, n], [a], Rows),
                   variable(c, [y, n], [b], Rows)
                 ], Network),
    network_posterior(Network, [c = y], b, _, [method(kim_pearl), messages(Messages)]).
test(only_one_method_has_messages, error(domain_error(method_with_messages, _))) :-
    ring(Network),
    network_posterior(Network, [], b, _, [messages(_)]).
test(the_default_picture_is_directed, X == 4) :-
    network(polytree, Network),
    network_picture(Network, Picture),
    network_picture(Network, directed, Directed),
    Picture == Directed,
    Picture = graph(_, Edges),
    length(Edges, X).
test(factors_over_different_variables_are_multiplied,
     X == factor([1, 2], [[3.0, 6.0], [5.0, 10.0]])) :-
    '$belief_network_factors':factor_product(factor([2], [1.0, 2.0]), factor([1], [3.0, 5.0]), X).

:- end_tests(network_stages).
