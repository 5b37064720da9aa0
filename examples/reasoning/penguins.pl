% Inheritance with exceptions. Each account of it gives its own answers.

:- use_module(library(inheritance)).

animals([ is_a(pingu, penguin), is_a(pingu, bird), is_a(pingu, zoo_animal),
          is_a(penguin, seabird), is_a(seabird, bird),
          is_a(bird, flier), is_not_a(seabird, songbird), is_not_a(penguin, flier),
          is_a(penguin, hunter), is_not_a(zoo_animal, hunter)
        ]).

main :-
    animals(Edges),
    inheritance_network(Edges, Network),
    forall(member(Reasoning, [strict, shortest_path, credulous, skeptical]),
           ( findall(Conclusion,
                     ( member(Class, [flier, hunter]),
                       member(Conclusion, [is_a(pingu, Class), is_not_a(pingu, Class)]),
                       inherits(Network, Reasoning, pingu, Conclusion)
                     ),
                     Conclusions),
             format("~w: ~w~n", [Reasoning, Conclusions])
           )),
    forall(( edge_status(Network, pingu, Edge, Status), Status \== admissible ),
           format("~w is ~w~n", [Edge, Status])).
