/** <module> OPS5 production systems
Rules fire on a working memory of time-tagged elements, and are matched by a Rete network. They are
written in OPS5's own syntax or as Prolog terms; `docs/reasoning/ops5.md` describes both.

An engine is named by an atom, comes into being when first used, belongs to its session, and is not
affected by backtracking. The predicates that take no engine use `main`.

@autoload false
*/
:- module(ops5,
          [ ops5_load/1, ops5_load/2, ops5/1, ops5/2, ops5_run/1, ops5_run/3, ops5_memory/1,
            ops5_memory/2, ops5_conflict_set/2, ops5_picture/2, sequence_match/3
          ]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/common/rete/drawing)).
:- use_module(library(reasoning/ops5/loading)).
:- use_module(library(reasoning/ops5/terms)).
:- use_module(library(reasoning/ops5/sequences)).
:- use_module(library(reasoning/ops5/classes)).
:- use_module(library(reasoning/ops5/ports)).
:- use_module(library(reasoning/ops5/engine)).
:- use_module(library(reasoning/ops5/cycle)).
:- use_module(library(reasoning/ops5/commands)).
:- meta_predicate ops5_load(:), ops5_load(+, :), ops5(:), ops5(+, :), ops5_run(+, -, :).

%!  ops5_load(+File) is det.
%!  ops5_load(+Engine, +File) is det.
%   Runs the commands of File, which add to what Engine has. They are Prolog terms if the name ends
%   in `.pl`, and OPS5 otherwise. If there is a syntax error, none of them runs.
ops5_load(File) :-
    ops5_load(main, File).

ops5_load(Name, Qualified) :-
    strip_module(Qualified, Module, File),
    named_engine(Name, Engine),
    (   atomic(File),
        file_name_extension(_, pl, File)
    ->  file_items(File, Module, Items),
        maplist(item_command(Module), Items, Commands)
    ;   file_text(File, Path, Text),
        text_commands(Text, Path, Commands)
    ),
    run_commands(Commands, Engine).

%!  ops5(:Commands) is det.
%!  ops5(+Engine, :Commands) is det.
%   Runs one command or a list of them, as Prolog terms, or a string of them in OPS5's syntax.
%
%       ?- ops5("(literalize cat name) (make cat ^name tom)"), ops5_memory(Memory).
%       Memory = [1-cat(name=tom)].
ops5(Commands) :-
    ops5(main, Commands).

ops5(Name, Qualified) :-
    strip_module(Qualified, Module, Given),
    must_be(nonvar, Given),
    named_engine(Name, Engine),
    (   string(Given)
    ->  text_commands(Given, text, Commands)
    ;   (   is_list(Given)
        ->  Terms = Given
        ;   Terms = [Given]
        ),
        maplist(term_item, Terms, Items),
        maplist(item_command(Module), Items, Commands)
    ),
    run_commands(Commands, Engine).

%!  ops5_run(-Firings) is det.
%!  ops5_run(+Engine, -Firings, :Options) is det.
%   Fires rules until none can fire or one halts. Firings is their number. The options are:
%
%   - `cycles(N)`: stop after N firings.
%   - `until(Conditions)`: stop when this list of conditions matches.
%   - `limit(N)`: raise an error, naming the rule that fired most, rather than fire more than N
%     times. The default is 1,000,000, and `inf` is no limit.
%   - `fired(-List)`: a `Rule-Tags` for each firing.
%   - `answers(Source)`: where `accept` and `acceptline` get their lines (see `library(answers)`).
ops5_run(Firings) :-
    ops5_run(main, Firings, []).

ops5_run(Name, Firings, Qualified) :-
    strip_module(Qualified, Module, Options),
    known_options(Options, [cycles, until, limit, fired, answers]),
    named_engine(Name, Engine),
    (   memberchk(until(Conditions), Options)
    ->  must_be(list, Conditions),
        term_item(Conditions, Item),
        name_variables(Item, Named),
        term_conditions(Named, unknown, Goals)
    ;   Goals = []
    ),
    (   memberchk(answers(Description), Options)
    ->  open_answers(Module:Description, Source)
    ;   Source = none
    ),
    get(ports, Engine, Ports),
    setup_call_cleanup(set_answers(Ports, Source),
                       run_engine(Engine, Goals, Options, Count),
                       set_answers(Ports, none)),
    Firings = Count.

%!  ops5_memory(-Elements) is det.
%!  ops5_memory(+Engine, -Elements) is det.
%   Elements is the working memory as a list of `Tag-Element`, with the oldest first. An element is
%   `Class(Attribute=Value, ...)`, without the attributes that are `nil`.
ops5_memory(Elements) :-
    ops5_memory(main, Elements).

ops5_memory(Name, Terms) :-
    named_engine(Name, Engine),
    memory_elements(Engine, Elements),
    maplist(element_term(Engine), Elements, Shared),
    duplicate_term(Shared, Terms).

%!  ops5_conflict_set(+Engine, -Set) is det.
%   Set is the sorted list of `instantiation(Rule, Tags, State)` for all matches of all rules. State
%   is `new` or `fired`.
ops5_conflict_set(Name, Set) :-
    named_engine(Name, Engine),
    conflict_set(Engine, Set).

%!  ops5_picture(+Engine, -Picture) is det.
%   Picture is the engine's Rete network as a graph for `library(pictures)`.
ops5_picture(Name, Picture) :-
    named_engine(Name, Engine),
    get(network, Engine, Network),
    get(classes, Engine, Classes),
    network_picture(Network, field_name(Classes), Picture).

%!  sequence_match(+Pattern, +List, -Bindings) is nondet.
%   The ground List matches Pattern, which is a list or a string. `?x` matches one item and `!x` one
%   or more, shortest first; in a list they are written `?(x)` and `!(x)`.
%
%       ?- sequence_match("(?x !y c)", [a, b, b, c], Bindings).
%       Bindings = ['?x'=a, '!y'=[b,b]].
sequence_match(Pattern, List, Bindings) :-
    must_be(ground, Pattern-List),
    must_be(list, List),
    (   sequence_items(Pattern, unknown, Items)
    ->  pattern_bindings(Items, List, Bindings)
    ;   type_error(sequence_pattern, Pattern)
    ).
