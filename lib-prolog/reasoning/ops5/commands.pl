/** <module> The top-level commands of OPS5
Both syntaxes are translated to a list of `Command-Place`, with the commands of command/3.
*/
:- module('$ops5_commands', [run_commands/2]).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/network)).
:- use_module(library(reasoning/common/rete/productions)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/ops5/engine)).
:- use_module(library(reasoning/ops5/classes)).
:- use_module(library(reasoning/ops5/resolution)).
:- use_module(library(reasoning/ops5/rules)).
:- use_module(library(reasoning/ops5/agenda)).
:- use_module(library(reasoning/ops5/actions)).
:- use_module(library(reasoning/ops5/cycle)).

run_commands([], _).
run_commands([Command-Place|Commands], Engine) :-
    (   Command == exit
    ->  true
    ;   duplicate_term(Command, Lasting),
        command(Lasting, Engine, Place),
        run_commands(Commands, Engine)
    ).

command(rule(Name, Variants, Actions, Priority), Engine, Place) :-
    add_rule(Engine, rule(Name, Variants, Actions, Priority), Place).
command(excise(Names), Engine, _) :-
    maplist(remove_rule(Engine), Names).
command(literalize(Class, Attributes), Engine, Place) :-
    get(classes, Engine, Classes),
    declare_class(Classes, Class, Attributes, Place).
command(vector_attributes(Attributes), Engine, _) :-
    get(classes, Engine, Classes),
    declare_vectors(Classes, Attributes).
command(literal(Pairs), Engine, Place) :-
    forall(member(_-Field, Pairs), check_field(Field, Place)),
    get(classes, Engine, Classes),
    maplist(fix_field(Classes), Pairs).
command(external(Names), Engine, _) :-
    get(externals, Engine, Old),
    union(Names, Old, Externals),
    set(externals, Engine, Externals).
command(strategy(Strategy), Engine, Place) :-
    strategy_plan(Strategy, Place, _),
    set(strategy, Engine, Strategy),
    get(network, Engine, Network),
    network_productions(Network, Productions),
    maplist(forget_production_note, Productions).
command(show_strategy, Engine, _) :-
    show(strategy, Engine).
command(watch(Level), Engine, Place) :-
    (   integer(Level),
        between(0, 3, Level)
    ->  set(watch, Engine, Level)
    ;   fault(Place, domain_error(watch_level, Level), "use 0, 1 or 2", [])
    ).
command(show_watch, Engine, _) :-
    show(watch, Engine).
command(reset, Engine, _) :-
    clear_engine(Engine).
command(run(Options), Engine, Place) :-
    (   memberchk(cycles(Cycles), Options),
        \+ is_of_type(nonneg, Cycles)
    ->  fault(Place, type_error(nonneg, Cycles), "run takes a number of cycles", [])
    ;   run_engine(Engine, [], Options, _)
    ).
command(act(Action), Engine, _) :-
    resolved_body(Engine, [], [], [Action], Body),
    run_body(Body, Engine, []).
command(remove(Tags), Engine, Place) :-
    maplist(tagged_element(Engine, Place), Tags, Elements),
    maplist(drop_element(Engine), Elements).
command(remove_all, Engine, _) :-
    memory_elements(Engine, Elements),
    maplist(drop_element(Engine), Elements).
command(wm(Tags), Engine, _) :-
    (   Tags == []
    ->  memory_elements(Engine, Elements)
    ;   get(network, Engine, Network),
        convlist(network_element(Network), Tags, Elements)
    ),
    print_elements(Engine, Elements).
command(ppwm(Condition), Engine, _) :-
    with_queries(Engine, [[Condition]], Queries, query_tokens(Engine, Queries, Tokens)),
    maplist(token_elements, Tokens, Singletons),
    append(Singletons, Found),
    sort(2, @<, Found, Elements),
    print_elements(Engine, Elements).
command(cs, Engine, _) :-
    conflict_set(Engine, Set),
    forall(member(instantiation(Name, Tags, new), Set),
           ( atomic_list_concat([Name|Tags], ' ', Line), format("~N~w~n", [Line]) )).
command(nothing, _, _).

show(Setting, Engine) :-
    get(Setting, Engine, Value),
    format("~N~w~n", [Value]).

tagged_element(Engine, Place, Tag, Element) :-
    get(network, Engine, Network),
    (   network_element(Network, Tag, Found)
    ->  Element = Found
    ;   fault(Place, existence_error(time_tag, Tag), "", [])
    ).

print_elements(Engine, Elements) :-
    forall(member(Element, Elements), ( format("~N"), print_element(Engine, Element), nl )).
