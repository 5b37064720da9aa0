/** <module> Functions of several finite variables
A factor is `factor(Variables, Table)`. Variables are numbers in ascending order, and Table nests
one list for each of them, with floats at the bottom. Two factors can thus be walked together as two
sorted lists are merged.
*/
:- module('$belief_network_factors',
          [ tabulated/4, uniform_factor/3, factor_product/3, factor_quotient/3, marginal/3,
            restricted/3, normalised/2, indicator_factor/4, factor_fields/1
          ]).
:- meta_predicate tabulated(+, +, 2, -).

factor_fields(factor(variables, table)).

%!  tabulated(+Variables, +Sizes, :Entry, -Factor) is det.
%   The entry of Factor for a list of `Variable-Index` is given by `call(Entry, List, Value)`.
tabulated(Variables, Sizes, Entry, factor(Variables, Table)) :-
    table(Variables, Sizes, [], Entry, Table).

table([], [], Chosen, Entry, Value) :-
    call(Entry, Chosen, Value).
table([Variable|Variables], [Size|Sizes], Chosen, Entry, Rows) :-
    numlist(1, Size, Indexes),
    maplist(row(Variable, Variables, Sizes, Chosen, Entry), Indexes, Rows).

row(Variable, Variables, Sizes, Chosen, Entry, Index, Row) :-
    table(Variables, Sizes, [Variable-Index|Chosen], Entry, Row).

%!  uniform_factor(+Variables, +Sizes, -Factor) is det.
%   Factor is 1 everywhere. Its rows are shared, so it takes next to no room.
uniform_factor(Variables, Sizes, factor(Variables, Table)) :-
    reverse(Sizes, Inward),
    foldl(repeated, Inward, 1.0, Table).

repeated(Size, Row, Rows) :-
    length(Rows, Size),
    maplist(=(Row), Rows).

%!  indicator_factor(+Variable, +Size, +Index, -Factor) is det.
indicator_factor(Variable, Size, Index, factor([Variable], Table)) :-
    findall(Value, ( between(1, Size, N), ( N =:= Index -> Value = 1.0 ; Value = 0.0 ) ), Table).

%!  factor_product(+Left, +Right, -Product) is det.
%!  factor_quotient(+Left, +Right, -Quotient) is det.
%   A division by zero gives zero.
factor_product(Left, Right, Product) :-
    pointwise(times, Left, Right, Product).

factor_quotient(Left, Right, Quotient) :-
    pointwise(over, Left, Right, Quotient).

pointwise(Operation, factor(Xs, Left), factor(Ys, Right), factor(Variables, Table)) :-
    ord_union(Xs, Ys, Variables),
    reverse(Variables, Inward),
    foldl(plan(Xs, Ys), Inward, Operation, Plan),
    combined(Plan, Left, Right, Table).

% A plan says, level by level, which of the two tables has a list there.
plan(Xs, Ys, Variable, Below, Plan) :-
    (   \+ ord_memberchk(Variable, Ys)
    ->  Plan = left(Below)
    ;   ord_memberchk(Variable, Xs)
    ->  Plan = both(Below)
    ;   Plan = right(Below)
    ).

combined(times, X, Y, Z) :- Z is X * Y.
combined(plus, X, Y, Z) :- Z is X + Y.
combined(over, X, Y, Z) :- ( Y =:= 0 -> Z = 0.0 ; Z is X / Y ).
combined(left(Plan), Xs, Y, Zs) :- each_left(Xs, Y, Plan, Zs).
combined(right(Plan), X, Ys, Zs) :- each_right(Ys, X, Plan, Zs).
combined(both(Plan), Xs, Ys, Zs) :- each_pair(Xs, Ys, Plan, Zs).

each_left([], _, _, []).
each_left([X|Xs], Y, Plan, [Z|Zs]) :-
    combined(Plan, X, Y, Z),
    each_left(Xs, Y, Plan, Zs).

each_right([], _, _, []).
each_right([Y|Ys], X, Plan, [Z|Zs]) :-
    combined(Plan, X, Y, Z),
    each_right(Ys, X, Plan, Zs).

each_pair([], [], _, []).
each_pair([X|Xs], [Y|Ys], Plan, [Z|Zs]) :-
    combined(Plan, X, Y, Z),
    each_pair(Xs, Ys, Plan, Zs).

%!  marginal(+Factor, +Kept, -Marginal) is det.
%   Sums out all variables but those in the ordered set Kept.
marginal(factor(Variables, Table), Kept, factor(Remaining, Summed)) :-
    ord_intersection(Variables, Kept, Remaining),
    reverse(Variables, Inward),
    foldl(summing(Kept), Inward, leaf-plus, Plan-_),
    summed(Plan, Table, Summed).

summing(Kept, Variable, Below-Addition, Plan) :-
    (   ord_memberchk(Variable, Kept)
    ->  Plan = keep(Below)-both(Addition)
    ;   Plan = sum(Below, Addition)-Addition
    ).

summed(leaf, Value, Value).
summed(keep(Plan), Rows, Summed) :-
    maplist(summed(Plan), Rows, Summed).
summed(sum(Plan, Addition), Rows, Total) :-
    maplist(summed(Plan), Rows, [First|Others]),
    foldl(combined(Addition), Others, First, Total).

%!  restricted(+Observed, +Factor, -Slice) is det.
%   Slice lacks the variables that the AVL tree Observed maps to the index of a value.
restricted(Observed, factor(Variables, Table), factor(Free, Slice)) :-
    exclude(is_observed(Observed), Variables, Free),
    slice(Variables, Observed, Table, Slice).

is_observed(Observed, Variable) :-
    get_assoc(Variable, Observed, _).

slice([], _, Value, Value).
slice([Variable|Variables], Observed, Rows, Slice) :-
    (   get_assoc(Variable, Observed, Index)
    ->  nth1(Index, Rows, Row),
        slice(Variables, Observed, Row, Slice)
    ;   maplist(slice(Variables, Observed), Rows, Slice)
    ).

%!  normalised(+Factor, -Distribution) is semidet.
%   Distribution sums to 1. Fails if Factor is zero everywhere.
normalised(Factor, Distribution) :-
    marginal(Factor, [], Total),
    Total = factor(_, Sum),
    Sum > 0,
    factor_quotient(Factor, Total, Distribution).
