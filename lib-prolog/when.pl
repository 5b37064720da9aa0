/** <module> Goals that wait for a condition
A goal can wait until terms are bound, are ground, or are known to be equal or different.
*/
:- module(when, [when/2]).

:- meta_predicate when(+, 0).

%!  when(+Condition, :Goal) is nondet.
%   Proves Goal once Condition holds, which may be now. A condition is `nonvar(X)`, `ground(X)`,
%   `?=(X, Y)`, or a conjunction or disjunction of conditions.
when(Condition, Goal) :-
    must_be_condition(1, none, Condition),
    await(Condition, when(Condition, Goal)).

% Only the connectives must be acyclic, not the terms that are tested. A cycle is found as in
% Brent's algorithm: the landmark moves down whenever the depth is a power of two.
must_be_condition(Depth, Landmark, Condition) :-
    (   var(Condition)
    ->  instantiation_error(Condition)
    ;   \+ condition_parts(Condition, _)
    ->  domain_error(when_condition, Condition)
    ;   same_term(Condition, Landmark)
    ->  type_error(acyclic_term, Condition)
    ;   condition_parts(Condition, [Left, Right])
    ->  (   Depth /\ (Depth - 1) =:= 0 -> Next = Condition ; Next = Landmark ),
        Deeper is Depth + 1,
        must_be_condition(Deeper, Next, Left),
        must_be_condition(Deeper, Next, Right)
    ;   true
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

residual(suspension(Woken, _, when(Condition, Goal))) -->
    (   { Woken == true }
    ->  []
    ;   { Woken = true,
          outstanding(Condition, Rest)
        },
        [when(Rest, Goal)]
    ).

outstanding(Condition, Rest) :-
    (   Condition = (First, Others),
        \+ unmet(First, _, _, [])
    ->  outstanding(Others, Rest)
    ;   Rest = Condition
    ).
