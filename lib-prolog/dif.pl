/** <module> Sound inequality
A test of difference that waits until the terms are bound enough to decide it.
*/
:- module(dif, [dif/2]).

% Two terms are identical when both sides of every equation of their unifier are. Each equation is
% watched by itself, so a binding costs only as much as the equations that it touches. It is
% equation(Left, Right, From, To, Successors), and Successors is bound when it is woken.
%
% From and To link the equations into a chain from `first` to `last`. An equation that comes to hold
% unifies its two links, so the unification fails when the last of them does.

%!  dif(?X, ?Y) is semidet.
%   X and Y are different, and stay so however their variables are bound.
dif(X, Y) :-
    (   unifiable(X, Y, Unifier)
    ->  chain(Unifier, dif(X, Y, Equations, _Settled), first, last, Equations)
    ;   true
    ).

chain([], _, Link, Link, []).
chain([Variable = Value|Bindings], Constraint, From, Last, [Equation|Equations]) :-
    Equation = equation(Variable, Value, From, To, _),
    watch(Variable, Equation-Constraint),
    watch(Value, Equation-Constraint),
    chain(Bindings, Constraint, To, Last, Equations).

watch(Term, Watcher) :-
    (   nonvar(Term)
    ->  true
    ;   get_attr(Term, dif, Watchers)
    ->  put_attr(Term, dif, [Watcher|Watchers])
    ;   put_attr(Term, dif, [Watcher])
    ).

attr_unify_hook(Watchers, _) :-
    wake(Watchers).

wake([]).
wake([Watcher|Watchers]) :-
    (   is_spent(Watcher)
    ->  true
    ;   Watcher = Equation-Constraint,
        recheck(Equation, Constraint)
    ),
    wake(Watchers).

is_spent(equation(_, _, _, _, Successors)-dif(_, _, _, Settled)) :-
    (   nonvar(Successors) -> true ; nonvar(Settled) ).

recheck(equation(Left, Right, From, To, Successors), Constraint) :-
    (   unifiable(Left, Right, Unifier)
    ->  chain(Unifier, Constraint, From, To, Successors),
        (   Unifier == [] -> tidy(Left) ; true )
    ;   Constraint = dif(_, _, Equations, true),
        release(Equations)
    ).

% A constraint that can no longer fail leaves no attribute behind.
release([]).
release([equation(Left, Right, _, _, Successors)|Equations]) :-
    tidy(Left),
    tidy(Right),
    (   var(Successors) -> true ; release(Successors) ),
    release(Equations).

% A spent watcher behind a live one stays until that is spent too, which keeps the cost constant.
tidy(Term) :-
    (   get_attr(Term, dif, Watchers)
    ->  keep_from_first_live(Watchers, Term)
    ;   true
    ).

keep_from_first_live([], Variable) :-
    del_attr(Variable, dif).
keep_from_first_live([Watcher|Watchers], Variable) :-
    (   is_spent(Watcher)
    ->  keep_from_first_live(Watchers, Variable)
    ;   put_attr(Variable, dif, [Watcher|Watchers])
    ).

attribute_goals(Variable) -->
    { get_attr(Variable, dif, Newest),
      reverse(Newest, Watchers)
    },
    foldl(residual, Watchers).

residual(Watcher) -->
    (   { \+ is_spent(Watcher),
          Watcher = _-dif(X, Y, _, true),
          unifiable(X, Y, Unifier)
        }
    ->  (   { Unifier = [Variable = Value], nonvar(X) }
        ->  [dif(Variable, Value)]
        ;   [dif(X, Y)]
        )
    ;   []
    ).
