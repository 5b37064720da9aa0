/** <module> The recognise-act cycle */
:- module('$ops5_cycle',
          [run_engine/4, conflict_set/2, dominant_rule/2, with_queries/4, query_tokens/3]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/store/limit)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/network)).
:- use_module(library(reasoning/common/rete/productions)).
:- use_module(library(reasoning/ops5/engine)).
:- use_module(library(reasoning/ops5/rules)).
:- use_module(library(reasoning/ops5/agenda)).
:- use_module(library(reasoning/ops5/actions)).
:- meta_predicate with_queries(+, +, -, 0).

% Goals are variants of conditions that end the run when one of them matches.
run_engine(Engine, Goals, Options, Firings) :-
    new_meter(Options, Meter),
    option(cycles(Cycles), Options, inf),
    (   Cycles == inf
    ->  true
    ;   must_be(nonneg, Cycles)
    ),
    (   memberchk(fired(Fired), Options)
    ->  true
    ;   Log = none
    ),
    get(strategy, Engine, Strategy),
    strategy_plan(Strategy, unknown, Plan),
    set(halted, Engine, false),
    with_queries(Engine, Goals, Queries, cycles(run(Engine, Plan, Meter, Cycles, Queries), Log)),
    total_firings(Meter, Firings),
    Fired = Log.

with_queries(Engine, Variants, Queries, Goal) :-
    get(network, Engine, Network),
    setup_call_cleanup(maplist(add_query(Engine), Variants, Queries),
                       once(Goal),
                       maplist(remove_production(Network), Queries)).

query_tokens(Engine, Queries, Tokens) :-
    get(network, Engine, Network),
    network_productions(Network, _),
    maplist(production_instantiations, Queries, Lists),
    append(Lists, Instantiations),
    maplist(arg(token of instantiation), Instantiations, Tokens).

cycles(Run, Log) :-
    Run = run(Engine, Plan, Meter, Cycles, Queries),
    get(network, Engine, Network),
    get(cycle, Engine, Cycle),
    (   get(halted, Engine, false),
        \+ total_firings(Meter, Cycles),
        (   Queries == []
        ->  true
        ;   query_tokens(Engine, Queries, [])
        ),
        selected(Network, Plan, Cycle, candidate(Rule, Instantiation))
    ->  fire(Engine, Meter, Rule, Instantiation, Log, Rest),
        cycles(Run, Rest)
    ;   Log == none
    ->  true
    ;   Log = []
    ).

fire(Engine, Meter, Rule, Instantiation, Log, Rest) :-
    Rule = rule(Name, _, _, _, _, Body, Place, _),
    count_firing(Meter, Name, Place),
    advance(cycle, Engine, Cycle),
    nb_linkarg(last_fired of rule, Rule, Cycle),
    nb_linkarg(state of instantiation, Instantiation, fired),
    arg(token of instantiation, Instantiation, Token),
    (   Log == none
    ->  Rest = none
    ;   token_tags(Token, Tags),
        Log = [Name-Tags|Rest]
    ),
    traced(Engine, 1, print_firing(Cycle, Name, Token)),
    token_elements(Token, Elements),
    run_body(Body, Engine, Elements).

print_firing(Cycle, Name, Token) :-
    token_tags(Token, Tags),
    atomic_list_concat([Name|Tags], ' ', Text),
    format("~d. ~w", [Cycle, Text]).

% The name of the rule that would fire next.
dominant_rule(Engine, Name) :-
    get(strategy, Engine, Strategy),
    strategy_plan(Strategy, unknown, Plan),
    get(network, Engine, Network),
    get(cycle, Engine, Cycle),
    selected(Network, Plan, Cycle, candidate(Rule, _)),
    arg(name of rule, Rule, Name).

% A sorted list of instantiation(Rule, Tags, State).
conflict_set(Engine, Set) :-
    get(network, Engine, Network),
    network_productions(Network, Productions),
    findall(instantiation(Name, Tags, State),
            ( member(Production, Productions),
              production_rule(Production, Rule),
              arg(name of rule, Rule, Name),
              Name \== [],
              production_instantiations(Production, Instantiations),
              member(instantiation(Token, State), Instantiations),
              token_tags(Token, Tags)
            ),
            Found),
    msort(Found, Set).
