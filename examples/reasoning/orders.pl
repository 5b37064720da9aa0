% Frames for a shop. A price is computed when it is needed, and a large order raises an alert.

:- use_module(library(frames)).

shop([ class(product, [], [type(net, real), default(tax, 20), if_needed(price, [net, tax], gross)]),
       class(book, [product], [default(tax, 0)]),
       class(order, [], [ type(item, product), type(quantity, int), default(quantity, 1),
                          if_needed(total, total), if_added(quantity, watch_quantity)
                        ]),
       class(alert, [], [type(about, order)]),
       instance(atlas, book, [net = 30]),
       instance(lamp, product, [net = 50]),
       instance(order1, order, [item = lamp])
     ]).

gross(Net, Tax, Price) :-
    Price is Net * (100 + Tax) / 100.

total(Frames, Order, Total) :-
    frame_value(Frames, Order, item, Item),
    frame_value(Frames, Item, price, Price),
    frame_value(Frames, Order, quantity, Quantity),
    Total is Price * Quantity.

watch_quantity(Order, Quantity, Frames0, Frames) :-
    Quantity > 10,
    frame_create(_, alert, [about = Order], Frames0, Frames).

main :-
    shop(Statements),
    frame_system(Statements, Frames0),
    frame_create(order2, order, [item = atlas, quantity = 25], Frames0, Frames),
    forall(( frame_instance(Frames, Name, order) ; frame_instance(Frames, Name, alert) ),
           show(Frames, Name)).

show(Frames, Name) :-
    format("~w~n", [Name]),
    forall(frame_value(Frames, Name, Attribute, Value, Facet-Holder),
           format("  ~w = ~w (~w in ~w)~n", [Attribute, Value, Facet, Holder])).
