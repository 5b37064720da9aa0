% Shortest routes in a network with cycles. The table keeps one route for each pair of towns.

:- table route(_, _, lattice(shorter/3)).

route(From, To, Length-[To, From]) :-
    connected(From, To, Length).
route(From, To, Length-[To|Towns]) :-
    route(From, Via, SoFar-Towns),
    connected(Via, To, Last),
    Length is SoFar + Last.

shorter(A, B, Shorter) :-
    (   B @< A -> Shorter = B ; Shorter = A ).

connected(A, B, Length) :- road(A, B, Length) ; road(B, A, Length).

road(alder, birch, 7).
road(alder, cedar, 9).
road(alder, fir, 15).
road(birch, cedar, 10).
road(birch, dogwood, 15).
road(cedar, dogwood, 12).
road(cedar, fir, 3).
road(dogwood, elm, 6).
road(elm, fir, 8).

:- initialization(main, main).

main :-
    setof(Route, To^( route(alder, To, Route), To \== alder ), Routes),
    forall(member(Length-Backwards, Routes),
           ( reverse(Backwards, Towns),
             atomic_list_concat(Towns, ' - ', Text),
             format("~t~d~3| ~w~n", [Length, Text])
           )).
