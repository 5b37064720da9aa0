/** <module> Every subset of a list, for tests that try them all
*/
:- module(subsets, [subset_of/2]).

%!  subset_of(+Set, -Subset) is multi.
subset_of([], []).
subset_of([X|Xs], Set) :- ( Set = Rest ; Set = [X|Rest] ), subset_of(Xs, Rest).
