% Java supplies list_price/2, which hornbeam --check cannot know.
:- style_check(-undefined).

%!  quote(+Order, -Item, -Cents, -Reason) is nondet.
%   Each line of Order costs Cents, after the best discount that applies.
quote(order(Customer, Lines), Item, Cents, Reason) :-
    member(line(Item, Count), Lines),
    (   list_price(Item, Each)
    ->  true
    ;   existence_error(item, Item)
    ),
    aggregate_all(max(Percent, Why), discount(Customer, Count, Percent, Why), max(Best, Reason)),
    Cents is Each * Count * (100 - Best) // 100.

discount(_, _, 0, none).
discount(member, _, 5, membership).
discount(_, Count, 10, bulk) :- Count >= 10.
