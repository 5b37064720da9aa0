/** <module> The values in actions
A value yields any number of items: `substr`, `accept` and a segment variable may give several. The
context is `context(Engine, Frame, Place)`.
*/
:- module('$ops5_values', [evaluate//2, single_value/3, named_field/4, called/2, context_fields/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/ops5/engine)).
:- use_module(library(reasoning/ops5/classes)).
:- use_module(library(reasoning/ops5/ports)).

context_fields(context(engine, frame, place)).

evaluate([], _) --> [].
evaluate([Value|Values], Context) -->
    value(Value, Context),
    evaluate(Values, Context).

single_value(Context, Value, Item) :-
    value(Value, Context, Items, [nil]),
    Items = [Item|_].

value(const(Item), _) --> [Item].
value(field(Slot, Field), context(_, Frame, _)) -->
    { arg(Slot, Frame, element(_, _, _, Fields, _)), field(Field, Fields, Item) },
    [Item].
value(slot(Slot), context(_, Frame, _)) -->
    { arg(Slot, Frame, Item) },
    [Item].
value(output(Slot, Name), context(_, Frame, Place)) -->
    { arg(Slot, Frame, Given),
      (   ground(Given)
      ->  duplicate_term(Given, Item)
      ;   fault(Place, instantiation_error, "the Prolog goal did not bind ~w", [Name])
      )
    },
    [Item].
value(splice(Value), Context) -->
    { single_value(Context, Value, Segment) },
    (   { is_list(Segment) }
    ->  items(Segment)
    ;   [Segment]
    ).
value(apply(Function, Values), Context) -->
    { maplist(number_value(Context), Values, Numbers),
      expression(Function, Numbers, Expression),
      arg(place of context, Context, Place),
      catch(Item is Expression, error(Formal, _), fault(Place, Formal, "in ~w", [Expression]))
    },
    [Item].
value(substr(Slot, First, Last), Context) -->
    { Context = context(_, Frame, _),
      arg(Slot, Frame, element(_, _, _, Fields, _)),
      maplist(boundary(Context, Fields), [First, Last], [From, To]),
      findall(Item, ( between(From, To, Field), field(Field, Fields, Item) ), Items)
    },
    items(Items).
value(layout(Name, Values), Context) -->
    { maplist(number_value(Context), Values, Numbers),
      arg(place of context, Context, Place),
      forall(member(Number, Numbers), check_column(Number, Place)),
      atom_concat($, Name, Mark),
      Item =.. [Mark|Numbers]
    },
    [Item].
value(function(Function, Values), Context) -->
    { evaluate(Values, Context, Arguments, []), result(Function, Arguments, Context, Items) },
    items(Items).

items(Items, List, Tail) :-
    append(Items, Tail, List).

number_value(Context, Value, Number) :-
    single_value(Context, Value, Number),
    (   number(Number)
    ->  true
    ;   arg(place of context, Context, Place),
        fault(Place, type_error(number, Number), "", [])
    ).

check_column(Number, Place) :-
    (   integer(Number),
        between(1, 65536, Number)
    ->  true
    ;   fault(Place, domain_error(column, Number), "columns go from 1 to 65,536", [])
    ).

boundary(Context, Fields, Value, Field) :-
    single_value(Context, Value, Name),
    (   Name == inf
    ->  functor(Fields, _, Field)
    ;   arg(1, Fields, Class),
        named_field(Context, Class, Name, Field)
    ).

% Name is an attribute or the number of a field.
named_field(context(Engine, _, Place), Class, Name, Field) :-
    (   number(Name)
    ->  ( abs(Name) < inf -> Field is floor(Name) ; Field = Name ),
        check_field(Field, Place)
    ;   get(classes, Engine, Classes),
        attribute_field(Classes, Class, Name, Place, Field)
    ).

result(genatom, [], context(Engine, _, _), [Atom]) :-
    advance(atoms, Engine, Number),
    atom_concat('g:', Number, Atom).
result(litval, Arguments, Context, Fields) :-
    maplist(named_field(Context, []), Arguments, Fields).
result(accept, Arguments, context(Engine, _, Place), Items) :-
    get(ports, Engine, Ports),
    accept(Ports, Arguments, Place, Items).
result(acceptline, Arguments, context(Engine, _, _), Items) :-
    get(ports, Engine, Ports),
    accept_line(Ports, Arguments, Items).
result(external(Name), Arguments, context(_, _, Place), Items) :-
    append(Arguments, [Result], All),
    Goal =.. [Name|All],
    called(user:Goal, Place),
    (   \+ ground(Result)
    ->  fault(Place, instantiation_error, "the function ~w gave no value", [Name])
    ;   is_list(Result)
    ->  duplicate_term(Result, Items)
    ;   duplicate_term([Result], Items)
    ).

called(Module:Goal, Place) :-
    (   call(Module:Goal)
    ->  true
    ;   fault(Place, assertion_failed(Goal), "a Prolog goal in an action must succeed", [])
    ).
