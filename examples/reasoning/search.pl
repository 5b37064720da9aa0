% Draws a search, and finds a proof that depth-first search would never reach.
% Given the name of a file that ends in .svg or .dot, it saves the picture there instead.
:- use_module(library(complete_search)).
:- use_module(library(pictures)).
:- use_module(library(search_trees)).
:- initialization(main, main).

commute(How) :- owns(How), dry(How), !.
commute(bus).

owns(bike).
owns(car).
owns(van).

dry(car).
dry(van).

:- style_check(-left_recursion).

linked(leeds, york).
linked(hull, york).
linked(X, Y) :- linked(Y, X).
linked(X, Z) :- linked(X, Y), linked(Y, Z).

main :-
    sld_tree(commute(_), Tree),
    search_picture(Tree, Picture),
    (   current_prolog_flag(argv, [File])
    ->  save_picture(Picture, File)
    ;   print_picture(Picture),
        once(complete_search(linked(leeds, hull), Outcome, [])),
        format("~nlinked(leeds, hull): ~p~n", [Outcome])
    ).
