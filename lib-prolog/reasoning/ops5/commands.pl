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
:- use_module(library(reasoning/common/store/table)).
:- use_module(library(reasoning/ops5/ports)).
:- use_module(library(reasoning/ops5/reader)).

run_commands([], _).
run_commands([Command-Place|Commands], Engine) :-
    (   Command == exit
    ->  true
    ;   duplicate_term(Command, Lasting),
        command(Lasting, Engine, Place),
        run_commands(Commands, Engine)
    ).

command(rule(Name, Variants, Actions, Priority, Source), Engine, Place) :-
    add_rule(Engine, rule(Name, Variants, Actions, Priority, Source), Place).
command(spellings(Pairs), Engine, _) :-
    get(ports, Engine, Ports),
    maplist(note_spelling(Ports), Pairs).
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
           ( atomic_list_concat([Name|Tags], ' ', Line), format("~N~w~n", [Line]) )),
    (   include(subsumes_term(instantiation(_, _, new)), Set, [_, _|_]),
        dominant_rule(Engine, Dominant)
    ->  format("(~w dominates)~n", [Dominant])
    ;   true
    ).
command(pm(Names), Engine, Place) :-
    get(sources, Engine, Sources),
    forall(member(Name, Names),
           (   table_get(Sources, Name, Source)
           ->  print_rule(Source)
           ;   warning(Place, "there is no rule ~w", [Name])
           )).
command(absent(Name), _, Place) :-
    warning(Place, "the debugging command ~w is not provided, and does nothing", [Name]).
command(nothing, _, _).

print_rule(forms([Name|Forms])) :-
    format("~N(p "),
    write_form(Name),
    foldl(print_part, Forms, "\n   ", _),
    format(")~n").
print_rule(term(Term)) :-
    format("~N~W.~n", [Term, [quoted(true), numbervars(true), spacing(next_argument)]]).

% A line ends after a condition, an action or the arrow.
print_part(Form, Gap, Next) :-
    ( Form = symbol('}', _) -> write(' ') ; write(Gap) ),
    write_form(Form),
    ( Form = symbol(Name, _), \+ memberchk(Name, [-->, '}']) -> Next = " " ; Next = "\n   " ).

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
