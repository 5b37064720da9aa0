/** <module> Sound inequality
*/
:- module(dif, [dif/2]).

%!  dif(?X, ?Y) is semidet.
%   X and Y are different, and stay so however their variables are bound.
dif(X, Y) :-
    X \== Y,
    (   unifiable(X, Y, Unifier)
    ->  Unifier = [Variable = Value|_],
        Constraint = dif(X, Y, _Superseded),
        watch(Constraint, Variable),
        watch(Constraint, Value)
    ;   true
    ).

% The terms cannot become identical until one binding of their unifier is made, so one is enough
% to watch.
watch(Constraint, Term) :-
    (   nonvar(Term)
    ->  true
    ;   get_attr(Term, dif, Constraints)
    ->  put_attr(Term, dif, [Constraint|Constraints])
    ;   put_attr(Term, dif, [Constraint])
    ).

attr_unify_hook(Constraints, _) :-
    maplist(recheck, Constraints).

recheck(dif(X, Y, Superseded)) :-
    (   Superseded == true
    ->  true
    ;   Superseded = true,
        dif(X, Y)
    ).

attribute_goals(Variable) -->
    { get_attr(Variable, dif, Newest),
      reverse(Newest, Constraints)
    },
    foldl(residual, Constraints).

residual(dif(X, Y, Superseded)) -->
    (   { Superseded \== true, unifiable(X, Y, Unifier) }
    ->  { Superseded = true },
        (   { Unifier = [Variable = Value], compound(X) }
        ->  [dif(Variable, Value)]
        ;   [dif(X, Y)]
        )
    ;   []
    ).
