/** <module> Production nodes
A production node is `production(Instantiations, Count, Limit, Seen, Note, Rule)`. An instantiation
is `instantiation(Token, State)`, where State is `new` until the client makes it `fired`. The list
has the newest first, and may hold withdrawn ones until it is swept.

A client that keeps its own order over the instantiations leaves it in Note, and asks only for the
news. When the node is swept or cleared the note goes back to `none`, and everything is news again.
*/
:- module('$common_rete_productions',
          [ new_production/2, production_rule/2, production_store/2, production_clear/1,
            production_instantiations/2, production_news/4, set_production_note/2,
            forget_production_note/1, production_is_empty/1, instantiation_fields/1
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/memories)).

instantiation_fields(instantiation(token, state)).
production_fields(production(instantiations, count, limit, seen, note, rule)).

new_production(Rule, Production) :-
    sweep_limit(0, Limit),
    Production = production([], 0, Limit, 0, none, Rule).

production_rule(production(_, _, _, _, _, Rule), Rule).

production_is_empty(production([], _, _, _, _, _)).

production_store(Production, Tokens) :-
    Production = production(Old, Count, Limit, _, _, _),
    instantiate(Tokens, Old, All, Count, More),
    nb_linkarg(instantiations of production, Production, All),
    nb_linkarg(count of production, Production, More),
    (   More > Limit
    ->  sweep(Production)
    ;   true
    ).

instantiate([], All, All, Count, Count).
instantiate([Token|Tokens], Old, All, Count, Total) :-
    More is Count + 1,
    instantiate(Tokens, [instantiation(Token, new)|Old], All, More, Total).

sweep(Production) :-
    production_instantiations(Production, Valid),
    length(Valid, Count),
    sweep_limit(Count, Limit),
    nb_linkarg(instantiations of production, Production, Valid),
    nb_linkarg(count of production, Production, Count),
    nb_linkarg(limit of production, Production, Limit),
    forget_production_note(Production).

production_clear(Production) :-
    nb_linkarg(instantiations of production, Production, []),
    nb_linkarg(count of production, Production, 0),
    forget_production_note(Production).

production_instantiations(Production, Valid) :-
    arg(instantiations of production, Production, All),
    include(is_current, All, Valid).

is_current(instantiation(Token, _)) :-
    is_valid(Token).

% The first Unseen of Instantiations have come since Note was set.
production_news(production(All, Count, _, Seen, Note, _), Note, All, Unseen) :-
    Unseen is Count - Seen.

set_production_note(Production, Note) :-
    arg(count of production, Production, Count),
    nb_linkarg(seen of production, Production, Count),
    nb_linkarg(note of production, Production, Note).

forget_production_note(Production) :-
    nb_linkarg(seen of production, Production, 0),
    nb_linkarg(note of production, Production, none).
