/** <module> Goals that wait for a condition
*/
:- module(when, [when/2]).

:- meta_predicate when(+, 0).

%!  when(+Condition, :Goal) is nondet.
%   Proves Goal once Condition holds, which may be now. A condition is `nonvar(X)`, `ground(X)`,
%   `?=(X, Y)`, or a conjunction or disjunction of conditions.
when(Condition, Goal) :-
    must_be_condition(Condition),
    await(Condition, when(Condition, Goal)).

must_be_condition(Condition) :-
    (   var(Condition)
    ->  instantiation_error(Condition)
    ;   ( Condition = (A, B) ; Condition = (A ; B) )
    ->  must_be_condition(A),
        must_be_condition(B)
    ;   memberchk(Condition, [nonvar(_), ground(_), ?=(_, _)])
    ->  true
    ;   domain_error(when_condition, Condition)
    ).

% A suspension is woken once, by whichever of its variables is bound first.
await(Condition, Source) :-
    (   unmet(Condition, Rest, Triggers, [])
    ->  sort(Triggers, Variables),
        maplist(watch(suspension(_Woken, Rest, Source)), Variables)
    ;   Source = when(_, Goal),
        call(Goal)
    ).

% The condition does not hold, and cannot until one of the variables is bound. Rest is what is left
% to check then, so that a term that is bound bit by bit is walked only once.
unmet(nonvar(X), nonvar(X)) --> { var(X) }, [X].
unmet(ground(X), Rest) --> unmet(all_ground([X]), Rest).
unmet(all_ground([X|Xs]), Rest) -->
    (   { var(X) }
    ->  { Rest = all_ground([X|Xs]) },
        [X]
    ;   { term_variables(X, Variables, Xs) },
        unmet(all_ground(Variables), Rest)
    ).
unmet(?=(X, Y), ?=(X, Y), Variables, Tail) :-
    unifiable(X, Y, Unifier),
    Unifier \== [],
    term_variables(Unifier, Variables, Tail).
unmet((A, B), Rest) -->
    (   unmet(A, RestOfA)
    ->  { Rest = (RestOfA, B) }
    ;   unmet(B, Rest)
    ).
unmet((A ; B), (RestOfA ; RestOfB)) -->
    unmet(A, RestOfA),
    unmet(B, RestOfB).

watch(Suspension, Variable) :-
    (   get_attr(Variable, when, Earlier) -> true ; Earlier = [] ),
    put_attr(Variable, when, [Suspension|Earlier]).

attr_unify_hook(Newest, _) :-
    reverse(Newest, Suspensions),
    maplist(wake, Suspensions).

wake(suspension(Woken, Condition, Source)) :-
    (   Woken == true
    ->  true
    ;   Woken = true,
        await(Condition, Source)
    ).

attribute_goals(Variable) -->
    { get_attr(Variable, when, Newest),
      reverse(Newest, Suspensions)
    },
    foldl(residual, Suspensions).

residual(suspension(Woken, _, Source)) -->
    (   { Woken == true }
    ->  []
    ;   { Woken = true },
        [Source]
    ).
