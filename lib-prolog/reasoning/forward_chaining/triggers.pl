/** <module> Patterns that wait for facts
The reverse of a store: given a fact, finds the patterns that it may match. A pattern is filed under
its ground arguments, and a ground fact is looked up once for each choice of arguments in use.
*/
:- module('$forward_chaining_triggers', [add_trigger/3, triggered/3, clear_triggers/1]).

% mask(PredicateHash, Index, Skeleton, Key): Key lists the arguments that some pattern has ground.
:- dynamic mask/4, trigger/5.

add_trigger(Index, Pattern, Payload) :-
    predicate_hash(Index, Pattern, Skeleton, Predicate),
    Pattern =.. [_|Arguments],
    Skeleton =.. [_|Variables],
    maplist(key_part, Arguments, Variables, Key, Template),
    (   mask(Predicate, Index, Other, OtherTemplate),
        Other-OtherTemplate =@= Skeleton-Template
    ->  true
    ;   assertz(mask(Predicate, Index, Skeleton, Template))
    ),
    variant_hash(Predicate-Key, Hash),
    assertz(trigger(Hash, Predicate, Index, Pattern, Payload)).

predicate_hash(Index, Term, Skeleton, Hash) :-
    functor(Term, Name, Arity),
    functor(Skeleton, Name, Arity),
    variant_hash(Index-Name/Arity, Hash).

key_part(Argument, Variable, Part, Template) :-
    (   ground(Argument)
    ->  Part = is(Argument),
        Template = is(Variable)
    ;   Part = any,
        Template = any
    ).

% Payloads are those of the patterns that unify with Fact, in standard order and without repeats.
triggered(Index, Fact, Payloads) :-
    predicate_hash(Index, Fact, _, Predicate),
    findall(Payload,
            ( (   ground(Fact)
              ->  mask(Predicate, Index, Fact, Key),
                  variant_hash(Predicate-Key, Hash)
              ;   true
              ),
              trigger(Hash, Predicate, Index, Fact, Payload)
            ),
            Found),
    sort(Found, Payloads).

clear_triggers(Index) :-
    retractall(mask(_, Index, _, _)),
    retractall(trigger(_, _, Index, _, _)).
