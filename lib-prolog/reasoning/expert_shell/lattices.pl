/** <module> Lattices of certainties
A knowledge base starts from one of these lattices, and may define any of the operations itself.
Where its function fails, the one here applies.

A justification is a forest, a list of `assumed(Label, Forest)`, or the bottom, `any`. The threshold
`excluding(Labels)` stands for the forest of all other labels.
*/
:- module('$expert_shell_lattices',
          [lattice/2, is_lattice/1, is_lattice_operation/1, is_label/2, forest_labels/2]).
:- use_module(library(reasoning/common/ranges)).
:- use_module(library(reasoning/expert_shell/base)).

is_lattice(Name) :-
    memberchk(Name, [justifications, unit_interval, boolean]).

is_lattice_operation(Head) :-
    functor(Head, Name, Arity),
    memberchk(Name/Arity,
              [ top_value/1, least_threshold/1, combine_and/3, combine_if/3, combine_or/3,
                at_least/2 ]).

%!  lattice(+Base, +Operation) is semidet.
lattice(Base, Operation) :-
    functor(Operation, Name, _),
    (   declared(Base, overrides(Name)),
        call(Base:Operation)
    ->  true
    ;   Name == at_least,
        declared(Base, overrides(Name))
    ->  fail
    ;   lattice_name(Base, Lattice),
        once(operation(Lattice, Operation))
    ).

lattice_name(Base, Name) :-
    (   declared(Base, lattice(Declared))
    ->  Name = Declared
    ;   Name = justifications
    ).

%!  is_label(+Base, @Label) is semidet.
is_label(Base, Label) :-
    (   declared(Base, overrides(combine_if))
    ->  true
    ;   lattice_name(Base, unit_interval)
    ->  is_within(0, 1, Label)
    ;   lattice_name(Base, justifications),
        nonvar(Label)
    ).

operation(justifications, Operation) :- justification(Operation).
operation(unit_interval, Operation) :- fraction(Operation).
operation(boolean, Operation) :- truth(Operation).

justification(top_value([])).
justification(least_threshold(excluding([]))).
justification(combine_and(X, Y, Z)) :- ( ( X == any ; Y == any ) -> Z = any ; append(X, Y, Z) ).
justification(combine_if(Label, Body, Z)) :-
    ( Body == any -> Z = any ; Z = [assumed(Label, Body)] ).
justification(combine_or(X, Y, Z)) :-
    (   X == any
    ->  Z = Y
    ;   justification(at_least(X, Y))
    ->  Z = X
    ;   Y == any
    ->  Z = X
    ;   maplist(label_set, [X, Y], [Xs, Ys]),
        ord_intersection(Xs, Ys, Shared),
        findall(assumed(Label, []), member(Label, Shared), Z)
    ).
justification(at_least(Value, Threshold)) :-
    (   Threshold == any
    ->  true
    ;   Value \== any,
        label_set(Value, Labels),
        (   Threshold = excluding(Rejected)
        ->  \+ ( member(Label, Labels), memberchk(Label, Rejected) )
        ;   label_set(Threshold, Allowed),
            ord_subset(Labels, Allowed)
        )
    ).

label_set(Forest, Set) :-
    forest_labels(Forest, Labels),
    sort(Labels, Set).

%!  forest_labels(+Forest, -Labels) is semidet.
%   Labels are in preorder, with repeats. Fails if Forest is none.
forest_labels(Forest, Labels) :-
    is_list(Forest),
    foldl(labels, Forest, Labels, []).

labels(assumed(Label, Forest)) --> [Label], foldl(labels, Forest).

fraction(top_value(1)).
fraction(least_threshold(0)).
fraction(combine_and(X, Y, Z)) :- Z is min(X, Y).
fraction(combine_if(Factor, Body, Z)) :- Z is Factor * Body.
fraction(combine_or(X, Y, Z)) :- Z is max(X, Y).
fraction(at_least(Value, Threshold)) :- Value >= Threshold - 1.0e-12.

truth(top_value(true)).
truth(least_threshold(true)).
truth(combine_and(_, _, true)).
truth(combine_or(_, _, true)).
truth(at_least(_, _)).
