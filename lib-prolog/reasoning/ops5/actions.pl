/** <module> Running the actions of a rule
Before `ops5/resolution` has seen it, an action is `Action-Place`, where Action is `make(Items)`,
`modify(Element, Items)`, `remove(Elements)`, `write(Values)`, `bind(Variable, Values)`,
`cbind(Variable)`, `file(Name, Values)`, `sequence(Change, Values)`, `call(Name, Values)`,
`goal(Goal)`, `build(Template)` or `halt`. An item is a value or `to(Field)`.
*/
:- module('$ops5_actions', [run_body/3]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/ops5/engine)).
:- use_module(library(reasoning/ops5/ports)).
:- use_module(library(reasoning/ops5/values)).
:- use_module(library(reasoning/ops5/parser)).
:- use_module(library(reasoning/ops5/rules)).

run_body(body(Size, Actions), Engine, Elements) :-
    functor(Frame, frame, Size),
    fill_slots(Elements, 1, Frame),
    run_actions(Actions, Engine, Frame).

fill_slots([], _, _).
fill_slots([Element|Elements], Slot, Frame) :-
    nb_linkarg(Slot, Frame, Element),
    Next is Slot + 1,
    fill_slots(Elements, Next, Frame).

run_actions([], _, _).
run_actions([Action-Place|Actions], Engine, Frame) :-
    act(Action, context(Engine, Frame, Place)),
    run_actions(Actions, Engine, Frame).

act(make(Items, Made), Context) :-
    changed_fields(Items, Context, fields(nil), Fields),
    make(Context, Fields, Made).
act(modify(Slot, Items, Made), Context) :-
    Context = context(Engine, Frame, Place),
    arg(Slot, Frame, Element),
    (   Element = element(_, _, _, Old, Id),
        integer(Id)
    ->  changed_fields(Items, Context, Old, Fields),
        drop_element(Engine, Element),
        make(Context, Fields, Made)
    ;   fault(Place, permission_error(modify, condition, Slot),
              "a list is changed by remove and add", [])
    ).
act(remove(Slots), context(Engine, Frame, _)) :-
    maplist(remove_slot(Engine, Frame), Slots).
act(write(Values), Context) :-
    ports(Context, Ports),
    foldl(printed(Context, Ports), Values, Items, []),
    write_values(Ports, Items).
act(bind(Slot, Values), Context) :-
    evaluate(Values, Context, Items, [nil]),
    Items = [Item|_],
    arg(frame of context, Context, Frame),
    nb_linkarg(Slot, Frame, Item).
act(cbind(Slot, Made), context(_, Frame, Place)) :-
    arg(Made, Frame, Element),
    (   nonvar(Element)
    ->  nb_linkarg(Slot, Frame, Element)
    ;   fault(Place, existence_error(element, cbind), "no make or modify comes before it", [])
    ).
act(file(Action, Values), Context) :-
    evaluate(Values, Context, Items, []),
    ports(Context, Ports),
    arg(place of context, Context, Place),
    file_action(Action, Items, Ports, Place).
act(sequence(Change, Values), Context) :-
    evaluate(Values, Context, Items, []),
    arg(engine of context, Context, Engine),
    (   Change == add
    ->  add_sequence(Engine, Items)
    ;   remove_sequence(Engine, Items)
    ).
act(call(Module:Name, Values), Context) :-
    evaluate(Values, Context, Items, []),
    Goal =.. [Name|Items],
    arg(place of context, Context, Place),
    called(Module:Goal, Place).
act(goal(Template, Inputs, Outputs), Context) :-
    Context = context(_, Frame, Place),
    maplist(input_binding(Context), Inputs, Given),
    maplist(output_binding(Frame), Outputs, Wanted),
    append(Given, Wanted, Bindings),
    mapsubterms(bound_variable(Bindings), Template, Goal),
    called(Goal, Place).
act(build(Template), Context) :-
    Context = context(Engine, _, Builder),
    (   place_origin(Builder, File:Line)
    ->  true
    ;   File-Line = []-[]
    ),
    foldl(built_forms(Context), Template, Forms, []),
    form_command(File, list([symbol(p, Line)|Forms], Line), Rule-Place),
    add_rule(Engine, Rule, Place).
act(halt, context(Engine, _, _)) :-
    set(halted, Engine, true).

ports(context(Engine, _, _), Ports) :-
    get(ports, Engine, Ports).

% A constant is already spelled as the action has it.
printed(Context, Ports, Value, Items, Rest) :-
    (   Value = const(Item)
    ->  Items = [Item|Rest]
    ;   evaluate([Value], Context, Plain, []),
        maplist(spelled(Ports), Plain, Own),
        append(Own, Rest, Items)
    ).

remove_slot(Engine, Frame, Slot) :-
    arg(Slot, Frame, Element),
    drop_element(Engine, Element).

make(context(Engine, Frame, _), Fields, Made) :-
    make_element(Engine, Fields, Element),
    nb_linkarg(Made, Frame, Element).

changed_fields(Items, Context, Old, Fields) :-
    functor(Old, _, OldWidth),
    changes(Items, Context, 1, Changes, OldWidth, Width),
    functor(Fields, fields, Width),
    copy_fields(Width, Old, Fields),
    set_fields(Changes, Fields).

% Changes is a list of Field-Item.
changes([], _, _, [], Width, Width).
changes([Item|Items], Context, Field, Changes, Width0, Width) :-
    (   Item = to(Value, Class)
    ->  single_value(Context, Value, Name),
        named_field(Context, Class, Name, Next),
        changes(Items, Context, Next, Changes, Width0, Width)
    ;   evaluate([Item], Context, Values, []),
        numbered(Values, Field, Next, Changes, Rest),
        Wider is max(Width0, Next - 1),
        changes(Items, Context, Next, Rest, Wider, Width)
    ).

numbered([], Field, Field, Changes, Changes).
numbered([Value|Values], Field, Last, [Field-Value|Changes], Rest) :-
    Next is Field + 1,
    numbered(Values, Next, Last, Changes, Rest).

copy_fields(Field, Old, New) :-
    (   Field =:= 0
    ->  true
    ;   (   arg(Field, Old, Value)
        ->  nb_linkarg(Field, New, Value)
        ;   nb_linkarg(Field, New, nil)
        ),
        Previous is Field - 1,
        copy_fields(Previous, Old, New)
    ).

set_fields([], _).
set_fields([Field-Value|Changes], Fields) :-
    nb_linkarg(Field, Fields, Value),
    set_fields(Changes, Fields).

input_binding(Context, Name-Value, Name-Item) :-
    single_value(Context, Value, Item).

output_binding(Frame, Name-Slot, Name-Variable) :-
    arg(Slot, Frame, Variable).

bound_variable(Bindings, '$VAR'(Name), Value) :-
    memberchk(Name-Value, Bindings).

built_forms(Context, Part) -->
    (   { Part = insert(Value, Line) }
    ->  { evaluate([Value], Context, Items, []) },
        foldl(item_form(Line), Items)
    ;   { Part = list(Parts, Line) }
    ->  { foldl(built_forms(Context), Parts, Forms, []) },
        [list(Forms, Line)]
    ;   [Part]
    ).

% An inserted atom may be syntax, such as a variable or a predicate.
item_form(Line, Item) -->
    (   { atom(Item) }
    ->  [symbol(Item, Line)]
    ;   [literal(Item, Line)]
    ).
