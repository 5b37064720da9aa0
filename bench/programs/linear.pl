% Linear constraints: a transport problem, a small knapsack in integers, and a loan run backwards.
:- use_module(library(clpq)).

job(Cost-Value-Payment) :-
    transport(8, Cost),
    knapsack(10, Value),
    once(loan(100000, 120, Exact)),
    Payment is round(Exact).

transport(Size, Cost) :-
    length(Rows, Size),
    maplist(same_length(Rows), Rows),
    foldl(supply, Rows, 1, _),
    numlist(1, Size, Places),
    maplist(demand(Rows), Places),
    append(Rows, Amounts),
    foldl(priced, Amounts, 1-0, _-Total),
    inf(Total, Cost).

supply(Row, Source, Next) :-
    Next is Source + 1,
    foldl(add_amount, Row, 0, Sum),
    { Sum =< 40 + 3 * Source }.

demand(Rows, Place) :-
    maplist(nth1(Place), Rows, Column),
    foldl(add_amount, Column, 0, Sum),
    { Sum >= 30 + 4 * Place }.

add_amount(Amount, Sum, Sum + Amount) :- { Amount >= 0 }.

priced(Amount, Index-Sum, Next-(Sum + Price * Amount)) :-
    Next is Index + 1,
    Price is 5 + Index * Index * 7 mod 23.

knapsack(Size, Value) :-
    length(Counts, Size),
    foldl(item, Counts, 1-0-0, _-Weight-Worth),
    { Weight =< 101 },
    bb_inf(Counts, -Worth, Value).

item(Count, Index-Weight-Worth, Next-(Weight + Heavy * Count)-(Worth + Dear * Count)) :-
    Next is Index + 1,
    Heavy is 7 + Index * 5 mod 13,
    Dear is Heavy + 3 + Index mod 3,
    { Count >= 0, Count =< 2 }.

loan(Debt, Months, Payment) :-
    (   { Months = 0, Debt = 0 }
    ;   { Months >= 1, Next = Debt * 101 / 100 - Payment, Left = Months - 1 },
        loan(Next, Left, Payment)
    ).
