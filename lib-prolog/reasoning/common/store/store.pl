/** <module> Indexed stores of facts
A store is named by a ground term and holds terms, which may have variables, each with a payload.
Each predicate of each store is a dynamic predicate of its own, so any argument can be indexed.
*/
:- module('$common_store_store',
          [ store_add/4, stored/3, stored_variant/3, store_remove/2, store_contents/2,
            clear_store/1
          ]).

% row(Skeleton, Store, Hash, Payload, Goal): calling Goal finds the terms like Skeleton.
:- dynamic row/5, has_variables/2, proposition/3.

% Where is `front` or `back`.
store_add(Store, Where, Term, Payload) :-
    (   atom(Term)
    ->  Clause = proposition(Term, Store, Payload)
    ;   variant_hash(Term, Hash),
        (   row(Term, Store, Hash, Payload, Clause)
        ->  true
        ;   new_row(Store, Term),
            once(row(Term, Store, Hash, Payload, Clause))
        ),
        note_variables(Store, Term)
    ),
    (   Where == front
    ->  asserta(Clause)
    ;   assertz(Clause)
    ).

new_row(Store, Term) :-
    skeleton(Term, Skeleton),
    compound_name_arguments(Skeleton, Name, Arguments),
    format(atom(Table), "~q ~q", [Store, Name]),
    Goal =.. [Table, Hash, Payload|Arguments],
    assertz(row(Skeleton, Store, Hash, Payload, '$stored_facts':Goal)).

skeleton(Term, Skeleton) :-
    compound_name_arity(Term, Name, Arity),
    compound_name_arity(Skeleton, Name, Arity).

note_variables(Store, Term) :-
    (   ( ground(Term) ; has_variables(Term, Store) )
    ->  true
    ;   skeleton(Term, Skeleton),
        assertz(has_variables(Skeleton, Store))
    ).

% Finds the stored terms that unify with the given one, with the occurs check.
stored(Store, Term, Payload) :-
    (   atom(Term)
    ->  proposition(Term, Store, Payload)
    ;   row(Term, Store, Hash, Payload, Goal)
    ->  (   has_variables(Term, Store)
        ->  call(Goal),
            acyclic_term(Term)
        ;   term_hash(Term, Hash),
            call(Goal)
        )
    ).

stored_variant(Store, Term, Payload) :-
    (   atom(Term)
    ->  proposition(Term, Store, Payload)
    ;   skeleton(Term, Found),
        variant_hash(Term, Hash),
        row(Found, Store, Hash, Payload, Goal),
        call(Goal),
        Found =@= Term
    ),
    !.

% Term must be ground, and must be in the store.
store_remove(Store, Term) :-
    (   atom(Term)
    ->  Clause = proposition(Term, Store, _)
    ;   variant_hash(Term, Hash),
        row(Term, Store, Hash, _, Clause)
    ),
    retract(Clause),
    !.

% A list of Payload-Term, sorted by payload.
store_contents(Store, Contents) :-
    findall(Payload-Term,
            (   proposition(Term, Store, Payload)
            ;   row(Term, Store, _, Payload, Goal),
                call(Goal)
            ),
            Pairs),
    keysort(Pairs, Contents).

% Clears every store whose name unifies with Store.
clear_store(Store) :-
    retractall(proposition(_, Store, _)),
    retractall(has_variables(_, Store)),
    forall(retract(row(_, Store, _, _, Goal)), retractall(Goal)).
