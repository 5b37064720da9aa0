/** <module> Goals that wait for a condition
A goal can wait until terms are bound, are ground, or are known to be equal or different.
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
    ;   condition_parts(Condition, Parts)
    ->  maplist(must_be_condition, Parts)
    ;   domain_error(when_condition, Condition)
    ).

condition_parts(nonvar(_), []).
condition_parts(ground(_), []).
condition_parts(?=(_, _), []).
condition_parts((A, B), [A, B]).
condition_parts((A ; B), [A, B]).

% A suspension is woken once, by whichever of its variables is bound first.
await(Condition, Source) :-
    (   unmet(Condition, Rest, Triggers, [])
    ->  sort(Triggers, Variables),
        watch(Variables, suspension(_Woken, Rest, Source))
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

watch([], _).
watch([Variable|Variables], Suspension) :-
    (   get_attr(Variable, when, Earlier) -> true ; Earlier = [] ),
    put_attr(Variable, when, [Suspension|Earlier]),
    watch(Variables, Suspension).

attr_unify_hook(Newest, _) :-
    wake_oldest_first(Newest).

wake_oldest_first([]).
wake_oldest_first([Suspension|Earlier]) :-
    wake_oldest_first(Earlier),
    wake(Suspension).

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
