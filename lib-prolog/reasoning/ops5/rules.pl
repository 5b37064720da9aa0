/** <module> Putting rules into an engine
A condition is `match(Kind, ElementVariable, Items)`, `sequence(Kind, Items)` or
`guards(Tests, Place)`. The items of a match are `to(Field)`, which moves to a field, and
`tests(List)`, which applies each `Relation-Operand` to that field and moves to the next. The item
`bare(List, Place)` is a test that starts with a predicate and has no braces.

The network's production node holds a
`rule(Name, Number, Priority, Tests, Steps, Body, Place, LastFired)`, one for each variant.
*/
:- module('$ops5_rules', [add_rule/3, remove_rule/2, add_query/3, rule_fields/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/conditions)).
:- use_module(library(reasoning/common/rete/network)).
:- use_module(library(reasoning/common/rete/productions)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/ops5/engine)).
:- use_module(library(reasoning/ops5/classes)).
:- use_module(library(reasoning/ops5/sequences)).
:- use_module(library(reasoning/ops5/resolution)).
:- use_module(library(reasoning/common/store/table)).

rule_fields(rule(name, number, priority, tests, steps, body, place, last_fired)).

% The rule is compiled first, so that a faulty one does not remove the rule that it would replace.
add_rule(Engine, rule(Name, Variants, Actions, Priority, Source), Stated) :-
    place_origin(Stated, Origin),
    Place = in_rule(Name, Origin),
    maplist(compiled_rule(Engine, Actions, Priority, Place), Variants, Compiled),
    remove_rule(Engine, Name),
    duplicate_term(Compiled, Rules),
    get(network, Engine, Network),
    maplist(install(Network), Rules, _),
    get(sources, Engine, Sources),
    duplicate_term(Name-Source, Key-Lasting),
    table_add(Sources, Key, Lasting).

install(Network, Rule, Production) :-
    arg(steps of rule, Rule, Steps),
    add_production(Network, Steps, Rule, Production).

% A production that never fires. The caller reads its matches, and removes it.
add_query(Engine, Conditions, Production) :-
    compiled_rule(Engine, [], 0, unknown, Conditions, Compiled),
    duplicate_term(Compiled, Rule),
    get(network, Engine, Network),
    install(Network, Rule, Production).

remove_rule(Engine, Name) :-
    get(sources, Engine, Sources),
    (   table_get(Sources, Name, _)
    ->  table_remove(Sources, Name),
        get(network, Engine, Network),
        network_productions(Network, Productions),
        include(is_named(Name), Productions, Named),
        maplist(remove_production(Network), Named)
    ;   true
    ).

is_named(Name, Production) :-
    production_rule(Production, Rule),
    arg(name of rule, Rule, Name).

compiled_rule(Engine, Actions, Priority, Place, Conditions, Rule) :-
    foldl(network_conditions(Engine, Place), Conditions, Translated, []),
    condition_steps(Translated, Steps, Bindings),
    convlist(matched_element, Conditions, Elements),
    resolved_body(Engine, Elements, Bindings, Actions, Body),
    foldl(count_tests, Steps, 0, Tests),
    advance(rules, Engine, Number),
    place_rule(Place, Name),
    Rule = rule(Name, Number, Priority, Tests, Steps, Body, Place, 0).

count_tests(step(_, Alpha, check(Equalities, _, Others)), Before, Count) :-
    append([Alpha, Equalities, Others], Tests),
    length(Tests, Own),
    Count is Before + Own.

matched_element(match(present, Variable, Items), Variable-Class) :-
    items_class(Items, Class).
matched_element(sequence(present, _), none-[]).

items_class(Items, Class) :-
    (   Items = [tests([(==)-const(Named)])|_]
    ->  Class = Named
    ;   Class = []
    ).

network_conditions(Engine, Place, Condition) -->
    network_condition(Condition, Engine, Place).

network_condition(match(Kind, _, Items), Engine, Place) -->
    { get(classes, Engine, Classes),
      items_class(Items, Class),
      phrase(item_tests(Items, 1, Classes-Class, Place), Tests),
      Condition =.. [Kind, Tests]
    },
    [Condition].
network_condition(sequence(Kind, Items), Engine, _) -->
    { sequence_shape(Items, Shape, Variables),
      use_shape(Engine, Shape),
      foldl(view_test, [const(Shape)|Variables], Tests, 1, _),
      Condition =.. [Kind, Tests]
    },
    [Condition].
network_condition(guards(Tests, Place), _, _) -->
    foldl(guard(Place), Tests).

view_test(Operand, test(==, own(Field), Operand), Field, Next) :-
    Next is Field + 1.

guard(Place, test(Relation, Left, Right)) -->
    { maplist(canonical_operand, [Left, Right], [X, Y]) },
    [guard(test(Relation, X, Y), Place)].

item_tests([], _, _, _) --> [].
item_tests([Item|Items], Field, Layout, Place) -->
    (   { Item = to(Target) }
    ->  { target_field(Target, Layout, Place, Next),
          ( Items = [bare(Own, _)|Others] -> Rest = [tests(Own)|Others] ; Rest = Items )
        }
    ;   { Item = bare(Tests, Where), Layout = Classes-Class,
          is_past_attribute(Classes, Class, Field, Attribute)
        }
    ->  { warning(Where, "the test has no attribute of its own, so it applies to ^~w: \c
                          put both tests in { }", [Attribute]),
          Before is Field - 1,
          Next-Rest = Field-Items
        },
        foldl(field_test(Before), Tests)
    ;   { arg(1, Item, Tests), Next is Field + 1, Rest = Items },
        foldl(field_test(Field), Tests)
    ),
    item_tests(Rest, Next, Layout, Place).

target_field(attribute(Name, Where), Classes-Class, _, Field) :-
    attribute_field(Classes, Class, Name, Where, Field).
target_field(const(Field), _, Place, Field) :-
    check_field(Field, Place).

field_test(Field, Relation-Written) -->
    { (   Relation == one_of
      ->  Written = const(Values),
          maplist(canonical_value, Values, Canonical),
          Operand = const(Canonical)
      ;   canonical_operand(Written, Operand)
      )
    },
    [test(Relation, own(Field), Operand)].

canonical_operand(Written, Operand) :-
    (   Written = const(Value)
    ->  canonical_value(Value, Canonical),
        Operand = const(Canonical)
    ;   Written = apply(_, _)
    ->  Operand = canonical(Written)
    ;   Operand = Written
    ).
