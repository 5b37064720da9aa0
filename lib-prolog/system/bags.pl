/** <module> All solutions, grouped by the free variables of a goal

The solutions are collected once and sorted on their free variables, so the time is n log n however
many groups there are.
@group control
*/
:- module('$bags', [bagof/3, setof/3]).

:- meta_predicate
    bagof(?, ^, -),
    setof(?, ^, -).

%!  bagof(?Template, :Goal, -Bag) is nondet.
%   Bag lists Template for each solution of Goal, and is not empty. There is one Bag for each
%   binding of the free variables of Goal: those that are not in Template, nor before a `^`.
%
%       ?- bagof(X, member(X-Y, [1-a, 2-b, 3-a]), Bag).
%       Y = a, Bag = [1, 3] ;
%       Y = b, Bag = [2].
bagof(Template, Goal, Bag) :-
    '$check_bag'(Bag),
    bag(Template, Goal, Bag).

%!  setof(?Template, :Goal, -Set) is nondet.
%   As bagof/3, with each Set sorted and without duplicates.
%
%       ?- setof(Y, X^member(X-Y, [1-b, 2-a, 3-b]), Set).
%       Set = [a, b].
setof(Template, Goal, Set) :-
    '$check_bag'(Set),
    bag(Template, Goal, Bag),
    '$bag_set'(Bag, Set).

bag(Template, Quantified, Bag) :-
    '$free_variables'(Template, Quantified, Goal, Witness),
    (   Witness == []
    ->  findall(Template, Goal, Items),
        Items \== [],
        Bag = Items
    ;   findall(Witness-Template, Goal, Pairs),
        '$bag'(Pairs, Witness, Bag)
    ).
