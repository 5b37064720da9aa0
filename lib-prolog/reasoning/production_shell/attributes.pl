/** <module> Reading and checking objects and attributes
The grammar rules describe lists of faults.
*/
:- module('$production_shell_attributes', [declared_parts//2]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/ranges)).
:- use_module(library(reasoning/common/source/faults)).

%!  declared_parts(+Terms, -Parts)// is det.
%   Parts are those of a knowledge base that the objects and attributes among Terms give.
declared_parts(Terms, [objects(Objects), keys(Keys), attributes(Attributes), owners(Owners)]) -->
    { findall(Place-Name-Properties, member(Place-object(Name, Properties), Terms), Declared) },
    foldl(object(Declared), Declared, Named),
    { Named == [] -> Objects = [case-""] ; Objects = Named },
    { Objects = [First-_|_],
      findall(Place-Key-Properties,
              (   member(Place-Term, Terms),
                  (   Term = attribute(Name, Properties), Key = First:Name
                  ;   Term = attribute(Object, Name, Properties), Key = Object:Name
                  )
              ),
              Given),
      empty_assoc(Empty)
    },
    attributes(Given, Objects, Keys, Empty, Attributes),
    { findall(Name-Object, member(Object:Name, Keys), Pairs),
      sort(Pairs, Sorted),
      grouped_assoc(Sorted, Owners)
    }.

object(Declared, Place-Name-Properties, Name-Translation) -->
    fault_unless(( memberchk(First-Name-_, Declared), First == Place ), Place,
                 "the object ~q is declared twice", [Name]),
    (   { is_list(Properties) }
    ->  foldl(object_property(Declared, Place), Properties),
        { spoken(Name, Default), option(translation(Translation), Properties, Default) }
    ;   fault(Place, "the properties of ~q must be a list", [Name])
    ).

object_property(Declared, Place, Property) -->
    (   { Property = subobjects(Names), is_list(Names) }
    ->  foldl(subobject(Declared, Place), Names)
    ;   fault_unless(( Property = translation(Text), is_text(Text) ), Place,
                     "~q is not a property of an object", [Property])
    ).

subobject(Declared, Place, Name) -->
    fault_unless(memberchk(_-Name-_, Declared), Place, "the object ~q is not declared", [Name]).

spoken(Name, Text) :-
    format(string(Written), "~w", [Name]),
    split_string(Written, "_", "", Words),
    atomic_list_concat(Words, ' ', Text).

is_text(Text) :- is_of_type(text, Text).

attributes([], _, [], Attributes, Attributes) --> [].
attributes([Place-Key-Given|More], Objects, [Key|Keys], Attributes0, Attributes) -->
    { Key = Object:Name },
    fault_unless(memberchk(Object-_, Objects), Place, "the object ~q is not declared", [Object]),
    fault_unless(\+ get_assoc(Key, Attributes0, _), Place, "the attribute ~q is declared twice",
                 [Name]),
    (   { is_list(Given) }
    ->  foldl(attribute_property(Place), Given, Lists),
        { append(Lists, Own) }
    ;   fault(Place, "the properties of ~q must be a list", [Name]),
        { Own = [] }
    ),
    fault_unless(\+ ( memberchk(class(goal), Own), memberchk(prompt(_), Own) ), Place,
                 "~q is a goal, so it cannot have a prompt", [Name]),
    fault_unless(\+ ( memberchk(type(number), Own), memberchk(values(Values), Own),
                      is_list(Values), \+ maplist(number, Values) ),
                 Place, "~q is a number, so its values must be numbers", [Name]),
    { spoken(Name, Translation),
      append(Own, [ place(Place), cardinality(single), translation(Translation), type(symbol),
                    values(any), class(ordinary), priors([]) ], Properties),
      put_assoc(Key, Attributes0, Properties, Attributes1)
    },
    attributes(More, Objects, Keys, Attributes1, Attributes).

attribute_property(Place, Given, Properties) -->
    (   { meaning(Given, Meant) }
    ->  { Properties = Meant }
    ;   fault(Place, "~q is not a property that an attribute can have", [Given]),
        { Properties = [] }
    ).

meaning(single, [cardinality(single)]).
meaning(multi, [cardinality(multi)]).
meaning(initial, [class(initial)]).
meaning(goal, [class(goal)]).
meaning(symbol, [type(symbol)]).
meaning(number, [type(number)]).
meaning(translation(Text), [translation(Text)]) :- is_text(Text).
meaning(prompt(Text), [prompt(Text)]) :- is_text(Text).
meaning(values(Values), [values(Values)]) :- ( Values == any ; Values = [_|_], is_set(Values) ).
meaning(range(Low, High), [type(number), range(Low-High)]) :-
    number(High),
    is_within(-inf, High, Low).
meaning(priors(Priors), [priors(Priors)]) :- is_list(Priors), maplist(is_of_type(pair), Priors).
