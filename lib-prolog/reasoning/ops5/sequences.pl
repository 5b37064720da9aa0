/** <module> Facts that are flat lists, and patterns over them
One list can match a pattern in several ways, which a Rete element cannot. So each way is entered as
a view: an element with the tag of the list, whose class is the shape of the pattern and whose
fields are the values of its variables. The Nth view of a list has the Id `view(Tag, N)`.

An item of a pattern is `const(Value)`, `one(Variable)` or `some(Variable)`, where Variable is
`none` or `var(Name, Place)`. In a shape, it is the number of the field.
*/
:- module('$ops5_sequences',
          [ sequence_items/3, sequence_values/3, sequence_shape/3, shape_fields/3,
            pattern_bindings/3
          ]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/ops5/reader)).

% Fails unless Pattern is a list or a string.
sequence_items(Pattern, Place, Items) :-
    (   string(Pattern)
    ->  text_tokens(Pattern, Tokens),
        exclude(is_parenthesis, Tokens, Words),
        maplist(word_term, Words, Terms)
    ;   is_list(Pattern),
        Terms = Pattern
    ),
    maplist(term_item(Place), Terms, Items).

is_parenthesis(open(_)).
is_parenthesis(close(_)).

word_term(literal(Value, _), Value).
word_term(symbol(Word, _), Term) :-
    (   member(Mark, [?, !]),
        atom_concat(Mark, Name, Word),
        Name \== ''
    ->  Term =.. [Mark, Name]
    ;   Term = Word
    ).

term_item(Place, Term, Item) :-
    (   Term = '$VAR'(Name)
    ->  Item = one(var(Name, Place))
    ;   memberchk(Term-Marked, [(?)-one(none), (!)-some(none)])
    ->  Item = Marked
    ;   memberchk(Term-Kind, [?(_)-one, !(_)-some])
    ->  Term =.. [Mark, Named],
        (   Named = '$VAR'(Name)
        ->  true
        ;   atomic(Named),
            atom_concat(Mark, Named, Name)
        ),
        Item =.. [Kind, var(Name, Place)]
    ;   \+ sub_term('$VAR'(_), Term),
        Item = const(Term)
    ).

% The values of a pattern that must be fully bound.
sequence_values(Pattern, Place, Values) :-
    sequence_items(Pattern, Place, Items),
    maplist(item_value(Place), Items, Values).

item_value(Place, Item, Value) :-
    (   arg(1, Item, none),
        Item \= const(_)
    ->  fault(Place, instantiation_error, "a bare ? or ! has no value", [])
    ;   Item = one(Variable)
    ->  Value = Variable
    ;   Item = some(Variable)
    ->  Value = splice(Variable)
    ;   Value = Item
    ).

% Variables are those of the fields from 2 on.
sequence_shape(Items, shape(Parts), Variables) :-
    foldl(item_part, Items, Parts, [], Variables).

item_part(Item, Part, Known, Variables) :-
    (   Item =.. [Kind, var(Name, Place)],
        Kind \== const
    ->  (   memberchk(var(Name, _), Known)
        ->  Variables = Known
        ;   append(Known, [var(Name, Place)], Variables)
        ),
        once(nth1(Position, Variables, var(Name, _))),
        Field is Position + 1,
        Part =.. [Kind, Field]
    ;   Part = Item,
        Variables = Known
    ).

% The fields of each distinct view of List, with the shortest segments first.
shape_fields(Shape, List, Views) :-
    Shape = shape(Parts),
    aggregate_all(max(Field),
                  ( member(Part, [one(1)|Parts]),
                    memberchk(Part, [one(Field), some(Field)]),
                    integer(Field)
                  ),
                  Width),
    functor(Fields, fields, Width),
    arg(1, Fields, Shape),
    findall(Fields, match(Parts, Fields, List), All),
    list_to_set(All, Views).

match([], _, []).
match([Part|Parts], Fields, [Item|Items]) :-
    take(Part, Fields, Item, Items, Rest),
    match(Parts, Fields, Rest).

take(const(Item), _, Item, Items, Items).
take(one(Field), Fields, Item, Items, Items) :-
    bind(Field, Fields, Item).
take(some(Field), Fields, Item, Items, Rest) :-
    bind(Field, Fields, [Item|More]),
    append(More, Rest, Items).

bind(Field, Fields, Value) :-
    (   Field == none
    ->  true
    ;   arg(Field, Fields, Value)
    ).

% Bindings is a list of Name=Value, for each way in which List matches.
pattern_bindings(Items, List, Bindings) :-
    sequence_shape(Items, Shape, Variables),
    shape_fields(Shape, List, Views),
    member(Fields, Views),
    Fields =.. [_, _|Values],
    maplist(binding, Variables, Values, Bindings).

binding(var(Name, _), Value, Name = Value).
