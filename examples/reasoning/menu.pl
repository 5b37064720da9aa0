% A menu that sorts itself: nobody says that a margherita is a vegetarian pizza.

:- use_module(library(description_logic)).
:- use_module(library(pictures)).

menu([ subsumed(pizza, and(dish, exists(1, topping))),
       subsumed(cheese, meatless),
       equivalent(vegetarian, and(dish, all(topping, meatless))),
       equivalent(vegetarian_pizza, and(pizza, vegetarian)),
       equivalent(four_cheeses, and(pizza, exists(4, topping), all(topping, cheese))),
       equivalent(loaded, and(dish, exists(3, topping))),
       rule(vegetarian, fills(label, green_leaf)),
       instance(margherita, and(pizza, all(topping, meatless), fills(topping, basil)))
     ]).

main :-
    menu(Statements),
    dl_knowledge_base(Statements, Menu0),
    dl_tell([instance(special, and(four_cheeses, fills(topping, taleggio)))], Menu0, Menu),
    dl_parents(Menu, four_cheeses, Parents),
    format("four_cheeses is directly under ~w~n", [Parents]),
    forall(dl_concepts(Menu, Constant, Concepts), format("~w: ~w~n", [Constant, Concepts])),
    findall(Dish, dl_instance(Menu, Dish, fills(label, green_leaf)), Labelled),
    format("with a green leaf: ~w~n", [Labelled]),
    dl_picture(Menu, Picture),
    print_picture(Picture).
