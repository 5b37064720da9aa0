% Finite domains: counts the magic series of length 12, where the Ith number counts the Is.
:- use_module(library(clpfd)).

job(Count) :- aggregate_all(count, magic(12), Count).

magic(Length) :-
    length(Series, Length),
    Last is Length - 1,
    Series ins 0..Last,
    numlist(0, Last, Values),
    maplist(occurrences(Series), Values, Series),
    sum(Series, #=, Length),
    label(Series).

occurrences(Series, Value, Count) :-
    maplist(is_value(Value), Series, Flags),
    sum(Flags, #=, Count).

is_value(Value, X, Flag) :- Flag #<==> X #= Value.
