/** <module> Resolving the names in actions
When a rule fires it has a frame: a slot for each matched element, then one for the element that was
made last, then one for each `bind` and `cbind`. This module turns variables into slots and
attributes into fields, and finds those that mean nothing. The result is `body(Size, Actions)`.

A scope is `scope(Engine, Classes, Names, Size)`, with the classes of the matched elements, and
`Name-value(Value)` or `Name-element(Slot, Class)` for each variable.
*/
:- module('$ops5_resolution', [resolved_body/5]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/ops5/engine)).
:- use_module(library(reasoning/ops5/classes)).

scope_fields(scope(engine, classes, names, size)).

resolved_body(Engine, Elements, Bindings, Actions, body(Size, Resolved)) :-
    findall(Name-element(Slot, Class), nth1(Slot, Elements, var(Name, _)-Class), Wholes),
    findall(Name-value(field(Slot, Field)), member(Name-at(Slot, own(Field)), Bindings), Values),
    append(Values, Wholes, Names),
    pairs_values(Elements, Classes),
    length([made|Classes], Used),
    foldl(resolved_action, Actions, Resolved, scope(Engine, Classes, Names, Used), Scope),
    arg(size of scope, Scope, Size).

resolved_action(Action-Place, Resolved-Place, Scope0, Scope) :-
    (   binding(Action, Place, Resolved, Scope0, Scope)
    ->  true
    ;   plain(Action, Place, Scope0, Resolved),
        Scope = Scope0
    ).

made_slot(scope(_, Classes, _, _), Slot) :-
    length([made|Classes], Slot).

new_slot(Name, Slot, Meaning, scope(Engine, Classes, Names, Used), Scope) :-
    Slot is Used + 1,
    Scope = scope(Engine, Classes, [Name-Meaning|Names], Slot).

binding(bind(var(Name, _), Written), Place, bind(Slot, Values), Scope0, Scope) :-
    values(Written, Place, Scope0, Values),
    new_slot(Name, Slot, value(slot(Slot)), Scope0, Scope).
binding(cbind(var(Name, _)), _, cbind(Slot, Made), Scope0, Scope) :-
    made_slot(Scope0, Made),
    new_slot(Name, Slot, element(Slot, []), Scope0, Scope).
binding(goal(Goal), _, goal(Goal, Inputs, Outputs), Scope0, Scope) :-
    findall(Name, sub_term('$VAR'(Name), Goal), Mentioned),
    sort(Mentioned, Distinct),
    arg(names of scope, Scope0, Names),
    findall(Name-Value, ( member(Name, Distinct), memberchk(Name-value(Value), Names) ), Inputs),
    findall(Name-_, ( member(Name, Distinct), \+ memberchk(Name-_, Inputs) ), Outputs),
    foldl(output_slot, Outputs, Scope0, Scope).

output_slot(Name-Slot, Scope0, Scope) :-
    new_slot(Name, Slot, value(output(Slot, Name)), Scope0, Scope).

plain(make(Written), Place, Scope, make(Items, Made)) :-
    (   Written = [const(Class)|_]
    ->  true
    ;   Class = []
    ),
    maplist(item(Class, Place, Scope), Written, Items),
    made_slot(Scope, Made).
plain(modify(Designator, Written), Place, Scope, modify(Slot, Items, Made)) :-
    element(Place, Scope, Designator, Slot-Class),
    maplist(item(Class, Place, Scope), Written, Items),
    made_slot(Scope, Made).
plain(remove(Designators), Place, Scope, remove(Slots)) :-
    maplist(element(Place, Scope), Designators, Elements),
    pairs_keys(Elements, Slots).
plain(write(Written), Place, Scope, write(Values)) :-
    maplist(printed_value(Place, Scope), Written, Values).
plain(file(Name, Written), Place, Scope, file(Name, Values)) :-
    values(Written, Place, Scope, Values).
plain(sequence(Change, Written), Place, Scope, sequence(Change, Values)) :-
    values(Written, Place, Scope, Values).
plain(call(Procedure, Written), Place, Scope, call(Procedure, Values)) :-
    values(Written, Place, Scope, Values).
plain(build(Written), Place, Scope, build(Template)) :-
    maplist(template_part(Place, Scope), Written, Template).
plain(halt, _, _, halt).

template_part(Place, Scope, Written, Part) :-
    (   Written = insert(Inserted, Line)
    ->  value(Inserted, Place, Scope, Value),
        Part = insert(Value, Line)
    ;   Written = list(Members, Line)
    ->  maplist(template_part(Place, Scope), Members, Parts),
        Part = list(Parts, Line)
    ;   Part = Written
    ).

element(Place, scope(_, Classes, Names, _), Designator, Slot-Class) :-
    (   Designator = var(Name, Where)
    ->  (   memberchk(Name-element(Slot, Class), Names)
        ->  true
        ;   fault(Where, instantiation_error, "the variable ~w is not bound to an element",
                  [Name])
        )
    ;   Designator = const(Slot),
        Slot > 0,
        nth1(Slot, Classes, Class)
    ->  true
    ;   Designator = const(Number),
        length(Classes, Count),
        fault(Place, existence_error(condition, Number),
              "only positive conditions are numbered, and there are ~d", [Count])
    ).

item(Class, Place, Scope, Written, Item) :-
    (   Written = to(attribute(Name, Where))
    ->  known_field(Scope, Class, Name, Where, Field),
        Item = to(const(Field), Class)
    ;   Written = to(Target)
    ->  value(Target, Place, Scope, Value),
        Item = to(Value, Class)
    ;   value(Written, Place, Scope, Item)
    ).

known_field(scope(Engine, _, _, _), Class, Name, Place, Field) :-
    get(classes, Engine, Classes),
    attribute_field(Classes, Class, Name, Place, Field).

printed_value(Place, Scope, Written, Value) :-
    (   Written = function(Name, Arguments),
        memberchk(Name-Arguments, [crlf-[], tabto-[_], rjust-[_]])
    ->  values(Arguments, Place, Scope, Values),
        Value = layout(Name, Values)
    ;   Written = to(Field)
    ->  Value = layout(field, [Field])
    ;   value(Written, Place, Scope, Value)
    ).

values(Written, Place, Scope, Values) :-
    maplist(argument_value(Place, Scope), Written, Values).

argument_value(Place, Scope, Written, Value) :-
    value(Written, Place, Scope, Value).

value(const(Value), _, _, const(Value)).
value(var(Name, Place), _, scope(_, _, Names, _), Value) :-
    (   memberchk(Name-value(Known), Names)
    ->  Value = Known
    ;   memberchk(Name-_, Names)
    ->  fault(Place, type_error(value, Name), "the variable names a whole element", [])
    ;   fault(Place, instantiation_error, "the variable ~w is used before it is bound", [Name])
    ).
value(to(_), Place, _, _) :-
    fault(Place, syntax_error('^ belongs only in make and modify'), "", []).
value(splice(Variable), Place, Scope, splice(Value)) :-
    value(Variable, Place, Scope, Value).
value(apply(Function, Written), Place, Scope, apply(Function, Values)) :-
    values(Written, Place, Scope, Values).
value(substr(Designator, First, Last), Place, Scope, substr(Slot, From, To)) :-
    element(Place, Scope, Designator, Slot-Class),
    values([First, Last], Place, Scope, [From, To]),
    forall(( member(const(Name), [From, To]), atom(Name), Name \== inf ),
           known_field(Scope, Class, Name, Place, _)).
value(function(Name, Written), Place, Scope, function(Function, Values)) :-
    arg(engine of scope, Scope, Engine),
    get(externals, Engine, Externals),
    (   memberchk(Name-Written, [genatom-[], litval-[_], accept-[], accept-[_], acceptline-_])
    ->  Function = Name
    ;   memberchk(Name, Externals)
    ->  Function = external(Name)
    ;   length(Written, Arity),
        fault(Place, existence_error(function, Name/Arity),
              "crlf, tabto and rjust belong in write, and your functions need external", [])
    ),
    values(Written, Place, Scope, Values).
