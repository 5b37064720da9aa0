/** <module> Facts and the supports that keep them
A fact has a number. A support is a list of the numbers of facts that together gave it, and is empty
for a fact that was asserted directly. Only a support that goes back to such facts counts.
*/
:- module('$demons_supports',
          [ fact_number/3, matching_fact/3, add_support/4, withdraw/3, fact_supports/3, all_facts/2,
            clear_facts/1
          ]).
:- use_module(library(reasoning/common/store/store)).
:- use_module(library(reasoning/common/store/table)).

% Numbers are never used twice, in any base. feeds(Premise, Conclusion) indexes support/3.
:- dynamic numbered/3, support/3, feeds/3.

fact_number(Base, Fact, Id) :-
    stored_variant(demons(Base), Fact, Id).

% Skips the facts that have gone since the search began.
matching_fact(Base, Pattern, Id) :-
    stored(demons(Base), Pattern, Id),
    is_present(Id).

is_present(Id) :-
    \+ \+ numbered(Id, _, _).

all_facts(Base, Facts) :-
    findall(Fact, numbered(_, Base, Fact), Facts).

% Outcome is added(Id) if Fact is new. Nothing happens if a premise has gone meanwhile.
add_support(Base, Fact, Premises, Outcome) :-
    (   \+ maplist(is_present, Premises)
    ->  Outcome = unchanged
    ;   (   fact_number(Base, Fact, Id)
        ->  Outcome = unchanged
        ;   flag('$demon_facts', Id, Id + 1),
            assertz(numbered(Id, Base, Fact)),
            store_add(demons(Base), back, Fact, Id),
            Outcome = added(Id)
        ),
        sort(Premises, Set),
        variant_hash(Id-Set, Hash),
        (   support(Id, Hash, Set)
        ->  true
        ;   assertz(support(Id, Hash, Set)),
            forall(member(Premise, Set), assertz(feeds(Premise, Id, Hash)))
        )
    ).

fact_supports(Base, Fact, Supports) :-
    fact_number(Base, Fact, Id),
    findall(Facts, ( support(Id, _, Premises), maplist(numbered_in(Base), Premises, Facts) ),
            Supports).

numbered_in(Base, Id, Fact) :-
    numbered(Id, Base, Fact).

% Removes a fact and all that is then unfounded. Everything that depends on it is first put in
% doubt, and cleared again if a support outside the doubt leads to it. Gone has the oldest first,
% after the fact itself.
withdraw(Base, Id, [Fact|Gone]) :-
    new_table(Doubt),
    doubt([Id], Doubt),
    table_remove(Doubt, Id),
    remove(Base, Id, Fact),
    table_values(Doubt, Doubtful),
    clear(Doubtful, Doubt),
    table_values(Doubt, Unfounded),
    maplist(remove(Base), Unfounded, Gone).

doubt([], _).
doubt([Id|Ids], Doubt) :-
    (   table_get(Doubt, Id, _)
    ->  doubt(Ids, Doubt)
    ;   table_add(Doubt, Id, Id),
        findall(Next, ( feeds(Id, Next, _), \+ is_asserted(Next) ), More, Ids),
        doubt(More, Doubt)
    ).

is_asserted(Id) :-
    variant_hash(Id-[], Hash),
    support(Id, Hash, []).

clear([], _).
clear([Id|Ids], Doubt) :-
    (   table_get(Doubt, Id, _),
        support(Id, _, Premises),
        \+ ( member(Premise, Premises), table_get(Doubt, Premise, _) )
    ->  table_remove(Doubt, Id),
        findall(Next, feeds(Id, Next, _), More, Ids),
        clear(More, Doubt)
    ;   clear(Ids, Doubt)
    ).

remove(Base, Id, Fact) :-
    once(retract(numbered(Id, Base, Fact))),
    store_remove(demons(Base), Fact),
    forall(support(Id, Hash, Premises), drop_support(Id, Hash, Premises)),
    forall(( feeds(Id, Next, Hash), support(Next, Hash, Premises), memberchk(Id, Premises) ),
           drop_support(Next, Hash, Premises)).

drop_support(Id, Hash, Premises) :-
    retractall(support(Id, Hash, Premises)),
    forall(member(Premise, Premises), ignore(retract(feeds(Premise, Id, Hash)))).

clear_facts(Base) :-
    clear_store(demons(Base)),
    forall(retract(numbered(Id, Base, _)),
           ( retractall(support(Id, _, _)), retractall(feeds(Id, _, _)) )).
