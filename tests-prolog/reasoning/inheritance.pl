:- use_module(library(inheritance)).

network(nixon, [ is_a(nixon, quaker), is_a(quaker, pacifist), is_a(nixon, republican),
                 is_not_a(republican, pacifist) ]).
network(clyde, [ is_a(clyde, fat), is_a(fat, royal), is_a(royal, elephant), is_a(elephant, gray),
                 is_not_a(royal, gray), is_a(clyde, elephant) ]).
network(platypus, [ is_a(platypus, furry), is_a(furry, mammal), is_a(mammal, milk),
                    is_a(platypus, egg_layer), is_not_a(egg_layer, mammal) ]).
network(a, [is_a(a, b), is_a(b, d), is_a(d, f), is_a(a, c), is_not_a(c, d), is_a(c, f)]).
network(zombie, [ is_a(zombie, b), is_a(zombie, c), is_a(b, d), is_not_a(c, d), is_a(d, e),
                  is_a(zombie, g), is_a(g, h), is_a(h, i), is_not_a(e, i), is_a(i, j),
                  is_a(e, j) ]).

built(Start, Network) :- network(Start, Edges), inheritance_network(Edges, Network).

about(Start, Reasoning, Class, Signs) :-
    built(Start, Network),
    findall(Sign, ( inherits(Network, Reasoning, Start, C), C =.. [Sign, _, Class] ), Found),
    sort(Found, Signs).

% What each extension says of Classes.
extensions(Start, Classes, Views) :-
    built(Start, Network),
    findall(View,
            ( preferred_extension(Network, Start, Conclusions),
              findall(Sign-Class,
                      ( member(Class, Classes), member(C, Conclusions), C =.. [Sign, _, Class] ),
                      View)
            ),
            Found),
    msort(Found, Views).

:- begin_tests(inheritance).

test(nixon_has_two_extensions, Views-Signs == [[is_a-pacifist], [is_not_a-pacifist]]-[]) :-
    extensions(nixon, [pacifist], Views),
    about(nixon, skeptical, pacifist, Signs).

test(clyde_has_one, Views == [[is_not_a-gray]]) :- extensions(clyde, [gray], Views).

test(clyde_by_each_account,
     [ forall(member(Reasoning-Expected,
                     [ strict-[is_a, is_not_a], shortest_path-[is_a], credulous-[is_not_a],
                       skeptical-[is_not_a], ideally_skeptical-[is_not_a] ])),
       Signs == Expected
     ]) :-
    about(clyde, Reasoning, gray, Signs).

test(clyde_has_a_redundant_edge,
     set(Edge-Status == [is_a(clyde, elephant)-redundant, is_a(elephant, gray)-inadmissible])) :-
    built(clyde, Network),
    edge_status(Network, clyde, Edge, Status),
    Status \== admissible.

test(platypus, Views == [[is_a-mammal, is_a-milk], [is_not_a-mammal]]) :-
    extensions(platypus, [mammal, milk], Views).

test(f_holds_in_both, Views == [[is_a-d, is_a-f], [is_not_a-d, is_a-f]]) :-
    extensions(a, [d, f], Views).

test(a_floating_conclusion_is_only_ideally_skeptical, Skeptical-Ideal == []-[is_a]) :-
    about(zombie, skeptical, j, Skeptical),
    about(zombie, ideally_skeptical, j, Ideal).

test(equally_short_paths_settle_nothing, Signs == []) :-
    about(nixon, shortest_path, pacifist, Signs).

test(ambiguities_do_not_multiply, Count == 80) :-
    findall(Edge,
            ( between(1, 40, N),
              member(Edge, [is_a(s, q(N)), is_a(s, r(N)), is_a(q(N), p(N)), is_not_a(r(N), p(N))])
            ),
            Edges),
    inheritance_network(Edges, Network),
    aggregate_all(count, inherits(Network, ideally_skeptical, s, _), Count).

test(the_accounts_agree_with_the_extensions,
     [forall(between(1, 30, Seed)), Some-All == Union-Common]) :-
    set_random(seed(Seed)),
    findall(Edge,
            ( between(1, 7, To), between(1, To, After), From is After - 1, maybe(0.5),
              random_member(Edge, [is_a(From, To), is_a(From, To), is_not_a(From, To)])
            ),
            Edges),
    inheritance_network([is_a(0, 8)|Edges], Network),
    findall(Set, ( preferred_extension(Network, 0, Cs), sort(Cs, Set) ), [First|Others]),
    ord_union([First|Others], Union),
    foldl(ord_intersection, Others, First, Common),
    setof(C, inherits(Network, credulous, 0, C), Some),
    setof(C, inherits(Network, ideally_skeptical, 0, C), All).

test(a_cycle, error(domain_error(acyclic_hierarchy, [a, b, a]))) :-
    inheritance_network([is_a(a, b), is_not_a(b, a)], _).

test(one_of_two_credulous_extensions_is_preferred, Credulous-Preferred == 2-1) :-
    inheritance_network([is_a(x, a), is_a(a, g), is_not_a(x, g)], Network),
    aggregate_all(count, credulous_extension(Network, x, _), Credulous),
    aggregate_all(count, preferred_extension(Network, x, _), Preferred).

test(inferential_distance_prefers_the_nearer_class, all(C == [is_a(x, a), is_not_a(x, g)])) :-
    inheritance_network([is_a(x, a), is_a(a, g), is_not_a(x, g)], Network),
    inherits(Network, inferential_distance, x, C).

test(inferential_distance_is_not_the_length_of_a_path, Nixon-Clyde == []-[is_not_a]) :-
    about(nixon, inferential_distance, pacifist, Nixon),
    about(clyde, inferential_distance, gray, Clyde).

test(the_picture_marks_conclusions, Attributes == [mark(negative), note("clyde is not one")]) :-
    built(clyde, Network),
    inheritance_picture(Network, clyde, graph(Nodes, _)),
    memberchk(node(gray, gray, Attributes), Nodes).
test(a_picture_has_each_edge,
     X == [edge(nixon, quaker, [label('')]), edge(nixon, republican, [label('')]),
           edge(quaker, pacifist, [label('')]),
           edge(republican, pacifist, [label(not), style(dashed)])]) :-
    built(nixon, Network),
    inheritance_picture(Network, graph(_, X)).

:- end_tests(inheritance).
