/** <module> The state of a production system, and its working memory
An engine is a record that is changed in place and kept in a global variable. An element's datum is
its fields as they were given, or `sequence(List)`; the network matches their canonical values.
*/
:- module('$ops5_engine',
          [ named_engine/2, clear_engine/1, get/3, set/3, advance/3, make_element/3,
            drop_element/2, add_sequence/2, remove_sequence/2, use_shape/2, memory_elements/2,
            element_term/3, print_element/2, traced/3
          ]).
:- use_module(library(reasoning/common/store/table)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/network)).
:- use_module(library(reasoning/ops5/classes)).
:- use_module(library(reasoning/ops5/sequences)).
:- use_module(library(reasoning/ops5/ports)).
:- meta_predicate traced(+, +, 0).

slot(network, 1).
slot(classes, 2).
slot(ports, 3).
slot(sequences, 4).
slot(shapes, 5).
slot(clock, 6).
slot(cycle, 7).
slot(rules, 8).
slot(atoms, 9).
slot(strategy, 10).
slot(watch, 11).
slot(halted, 12).
slot(externals, 13).
slot(sources, 14).

new_engine(Engine) :-
    new_network(Network),
    new_classes(Classes),
    new_ports(Ports),
    maplist(new_table, [Sequences, Sources]),
    Engine = engine(Network, Classes, Ports, Sequences, [], 0, 0, 0, 0, lex, 0, false, [], Sources).

named_engine(Name, Engine) :-
    must_be(atom, Name),
    atom_concat('$ops5 ', Name, Key),
    (   nb_current(Key, Old)
    ->  Engine = Old
    ;   new_engine(New),
        nb_linkval(Key, New),
        Engine = New
    ).

clear_engine(Engine) :-
    get(ports, Engine, Ports),
    close_ports(Ports),
    new_engine(New),
    forall(arg(Position, New, Value), nb_linkarg(Position, Engine, Value)).

get(Slot, Engine, Value) :-
    slot(Slot, Position),
    arg(Position, Engine, Value).

set(Slot, Engine, Value) :-
    slot(Slot, Position),
    nb_setarg(Position, Engine, Value).

advance(Counter, Engine, Next) :-
    get(Counter, Engine, Last),
    Next is Last + 1,
    set(Counter, Engine, Next).

% Runs Goal, which writes one line of the trace, if the watch level is at least Level.
traced(Engine, Level, Goal) :-
    get(watch, Engine, Watch),
    (   Watch >= Level
    ->  get(ports, Engine, Ports),
        with_output_to(string(Line), Goal),
        trace_line(Ports, Line)
    ;   true
    ).

make_element(Engine, Given, Element) :-
    (   arg(_, Given, Value),
        float(Value)
    ->  mapargs(canonical_value, Given, Fields)
    ;   Fields = Given
    ),
    enter(Engine, Fields, Given, Element).

enter(Engine, Fields, Datum, Element) :-
    advance(clock, Engine, Tag),
    get(network, Engine, Network),
    add_element(Network, Tag, Tag, Fields, Datum, New),
    traced(Engine, 2, print_change('=>wm: ', Engine, New)),
    Element = New.

print_change(Arrow, Engine, Element) :-
    write(Arrow),
    print_element(Engine, Element).

% A removal takes a time tag too. Dropping a view drops its list.
drop_element(Engine, Element) :-
    Element = element(State, Tag, _, Datum, Id),
    get(network, Engine, Network),
    (   State == out
    ->  true
    ;   Id = view(_, _)
    ->  network_element(Network, Tag, List),
        drop_element(Engine, List)
    ;   advance(clock, Engine, _),
        traced(Engine, 2, print_change('<=wm: ', Engine, Element)),
        remove_element(Network, Element),
        (   Datum = sequence(Items)
        ->  get(sequences, Engine, Sequences),
            table_remove(Sequences, Items),
            views(Network, Tag, 1, Views),
            maplist(remove_element(Network), Views)
        ;   true
        )
    ).

views(Network, Tag, N, Views) :-
    (   network_element(Network, view(Tag, N), View)
    ->  Views = [View|Rest],
        Next is N + 1,
        views(Network, Tag, Next, Rest)
    ;   Views = []
    ).

% The lists form a set: adding one that is there changes nothing.
add_sequence(Engine, Given) :-
    get(sequences, Engine, Sequences),
    (   table_get(Sequences, Given, _)
    ->  true
    ;   duplicate_term(Given, Items),
        enter(Engine, fields(sequence(Items)), sequence(Items), Element),
        table_add(Sequences, Items, Element),
        get(shapes, Engine, Shapes),
        add_views(Engine, Shapes, Element)
    ).

remove_sequence(Engine, Items) :-
    get(sequences, Engine, Sequences),
    (   table_get(Sequences, Items, Element)
    ->  drop_element(Engine, Element)
    ;   true
    ).

use_shape(Engine, Shape) :-
    get(shapes, Engine, Shapes),
    (   memberchk(Shape, Shapes)
    ->  true
    ;   set(shapes, Engine, [Shape|Shapes]),
        get(sequences, Engine, Sequences),
        table_values(Sequences, Elements),
        maplist(add_views(Engine, [Shape]), Elements)
    ).

add_views(Engine, Shapes, element(_, Tag, _, sequence(Items), _)) :-
    get(network, Engine, Network),
    findall(Fields,
            ( member(Shape, Shapes), shape_fields(Shape, Items, Own), member(Fields, Own) ),
            New),
    views(Network, Tag, 1, Old),
    length(Old, Count),
    foldl(add_view(Network, Tag), New, Count, _).

add_view(Network, Tag, Fields, Count, N) :-
    N is Count + 1,
    add_element(Network, view(Tag, N), Tag, Fields, Fields, _).

% Lists the elements with the oldest first, and leaves out the views of `ops5/sequences`.
memory_elements(Engine, Elements) :-
    get(network, Engine, Network),
    network_elements(Network, All),
    exclude(is_view, All, Elements).

is_view(element(_, _, _, _, view(_, _))).

element_term(Engine, element(_, Tag, _, Datum, _), Tag-Term) :-
    (   Datum = sequence(Items)
    ->  Term = Items
    ;   get(classes, Engine, Classes),
        fields_term(Classes, Datum, Term)
    ).

print_element(Engine, element(_, Tag, _, Datum, _)) :-
    format("~d: ", [Tag]),
    (   Datum = sequence(Items)
    ->  maplist(term_to_atom, Items, Words),
        atomic_list_concat(Words, ' ', Text),
        format("(~w)", [Text])
    ;   get(classes, Engine, Classes),
        print_fields(Classes, Datum)
    ).
