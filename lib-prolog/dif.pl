/** <module> Sound inequality
A test of difference that waits until the terms are bound enough to decide it.
*/
:- module(dif, [dif/2]).

%!  dif(?X, ?Y) is semidet.
%   X and Y are different, and stay so however their variables are bound.
dif(X, Y) :-
    X \== Y,
    some_differ([X = Y], X, Y).

% X and Y are identical when both sides of all these equations are. That cannot be until it is so
% for the first, and so the others need no attention until then.
some_differ([Left = Right|Others], X, Y) :-
    (   unifiable(Left, Right, Unifier)
    ->  append(Unifier, Others, Equations),
        (   Unifier = [Variable = Value|_]
        ->  Constraint = dif(X, Y, Equations, _Superseded),
            watch(Constraint, Variable),
            watch(Constraint, Value)
        ;   some_differ(Others, X, Y)
        )
    ;   true
    ).

watch(Constraint, Term) :-
    (   nonvar(Term)
    ->  true
    ;   get_attr(Term, dif, Constraints)
    ->  put_attr(Term, dif, [Constraint|Constraints])
    ;   put_attr(Term, dif, [Constraint])
    ).

attr_unify_hook(Constraints, _) :-
    maplist(recheck, Constraints).

recheck(dif(X, Y, Equations, Superseded)) :-
    (   Superseded == true
    ->  true
    ;   Superseded = true,
        some_differ(Equations, X, Y)
    ).

attribute_goals(Variable) -->
    { get_attr(Variable, dif, Newest),
      reverse(Newest, Constraints)
    },
    foldl(residual, Constraints).

residual(dif(X, Y, _, Superseded)) -->
    (   { Superseded \== true, unifiable(X, Y, Unifier) }
    ->  { Superseded = true },
        (   { Unifier = [Variable = Value], compound(X) }
        ->  [dif(Variable, Value)]
        ;   [dif(X, Y)]
        )
    ;   []
    ).
