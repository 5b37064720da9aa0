%!  decide(+Income, +Debt, +Purpose, -Decision) is semidet.
decide(Income, Debt, Purpose, Decision) :-
    greatest_ratio(Purpose, Greatest),
    (   Debt / Income =< Greatest
    ->  Decision = approve
    ;   Decision = decline
    ).

:- style_check(-left_recursion).

greatest_ratio(car, 0.2).
greatest_ratio(house, 0.4).
% A deliberate fault, which only the limit on each row ends.
greatest_ratio(refinance, Ratio) :-
    greatest_ratio(refinance, Ratio).
