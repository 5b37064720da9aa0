/** <module> The parts of a production knowledge base
A knowledge base is `productions(Parts)`, a list of options. A key is `Object:Attribute`. A rule is
`rule(Name, Conditions, Conclusions, Place)`: Conditions lists disjunctions, each a list of
`test(Predicate, Key, Value)`, and a conclusion is `add(Key, Value, Measure)`, `remove(Key, Value)`
or `clear(Key)`.
*/
:- module('$production_shell_base',
          [ part/2, property/3, attribute_key/3, known_key/3, concluding_rules/3, calculus/2,
            frame/3, is_legal/3, test_fields/1, rule_fields/1, conclusion_fields/1
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/ranges)).

test_fields(test(predicate, key, value)).
rule_fields(rule(name, conditions, conclusions, place)).
% Every kind of conclusion has its key first.
conclusion_fields(conclusion(key)).

%!  part(+Base, ?Part) is semidet.
part(Base, Part) :-
    check_handle(production_knowledge_base, productions(Parts), Base),
    memberchk(Part, Parts).

%!  property(+Base, +Key, ?Property) is semidet.
%   Defaults stand at the end of an attribute's properties, so only the first of a name counts.
property(Base, Key, Property) :-
    part(Base, attributes(Attributes)),
    get_assoc(Key, Attributes, Properties),
    option(Property, Properties).

%!  attribute_key(+Base, +Attribute, -Key) is semidet.
%!  known_key(+Base, +Attribute, -Key) is det.
%   Attribute is a key, or the name of an attribute that only one object has.
attribute_key(Base, Attribute, Key) :-
    (   Attribute = _:_
    ->  property(Base, Attribute, class(_)),
        Key = Attribute
    ;   part(Base, owners(Owners)),
        get_assoc(Attribute, Owners, [Object]),
        Key = Object:Attribute
    ).

known_key(Base, Attribute, Key) :-
    must_be(ground, Attribute),
    (   attribute_key(Base, Attribute, Found)
    ->  Key = Found
    ;   existence_error(attribute, Attribute)
    ).

%!  concluding_rules(+Base, +Key, -Rules) is det.
concluding_rules(Base, Key, Rules) :-
    part(Base, concluders(Index)),
    assoc_values(Key, Index, Rules).

%!  calculus(+Base, ?Operation) is semidet.
calculus(Base, Operation) :-
    part(Base, calculus(Calculus)),
    once(call(Calculus, Operation)).

%!  frame(+Base, +Key, -Frame) is det.
frame(Base, Key, frame(Cardinality, Values, Priors)) :-
    maplist(property(Base, Key), [cardinality(Cardinality), values(Values), priors(Priors)]).

%!  is_legal(+Base, +Key, +Value) is semidet.
is_legal(Base, Key, Value) :-
    (   property(Base, Key, values(Values)),
        Values \== any
    ->  memberchk(Value, Values)
    ;   property(Base, Key, range(Low-High))
    ->  is_within(Low, High, Value)
    ;   property(Base, Key, type(number))
    ->  number(Value)
    ;   true
    ).
