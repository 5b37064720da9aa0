/** <module> The fields that attributes stand for
As in OPS5, an element is a vector whose first field is its class, and an attribute has the same
field in every class, so that `litval` and `substr` work. Fields are given out when first needed,
after the declarations, since an attribute must avoid those that it shares any class with.

The state is `classes(Undecided, Vectors, Layouts, Fields)`. Layouts maps a class to a list of
`Attribute-Field`, and Fields maps an attribute to its usual field. A class that is declared after
others were used may have to give an attribute another field.
*/
:- module('$ops5_classes',
          [ new_classes/1, declare_class/4, declare_vectors/2, fix_field/2, attribute_field/5,
            field_name/4, fields_term/3, print_fields/2, check_field/2, is_past_attribute/4
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/table)).

classes_fields(classes(undecided, vectors, layouts, fields)).

new_classes(Classes) :-
    maplist(new_table, [Layouts, Fields]),
    Classes = classes([], [], Layouts, Fields).

% Declaring a class again adds the attributes that are new.
declare_class(Classes, Class, Attributes, Place) :-
    (   append(_, [Twice|Later], Attributes),
        memberchk(Twice, Later)
    ->  fault(Place, permission_error(repeat, attribute, Twice), "in the class ~w", [Class])
    ;   arg(undecided of classes, Classes, Undecided),
        duplicate_term(Class-Attributes, Declaration),
        nb_linkarg(undecided of classes, Classes, [Declaration|Undecided])
    ).

declare_vectors(Classes, Attributes) :-
    arg(vectors of classes, Classes, Old),
    append(Attributes, Old, Vectors),
    nb_setarg(vectors of classes, Classes, Vectors).

fix_field(classes(_, _, _, Fields), Pair) :-
    duplicate_term(Pair, Attribute-Field),
    table_put(Fields, Attribute, Field).

decide(Classes) :-
    Classes = classes(Undecided, Vectors, _, Fields),
    (   Undecided == []
    ->  true
    ;   nb_linkarg(undecided of classes, Classes, []),
        reverse(Undecided, Declarations),
        pairs_values(Declarations, Groups),
        append(Groups, Attributes),
        partition(is_among(Vectors), Attributes, Multiple, Single),
        maplist(choose_field(lowest, Groups, Fields), Single),
        maplist(choose_field(last, Groups, Fields), Multiple),
        maplist(lay_out(Classes), Declarations)
    ).

is_among(Items, Item) :-
    memberchk(Item, Items).

choose_field(Rule, Groups, Fields, Attribute) :-
    (   table_get(Fields, Attribute, _)
    ->  true
    ;   findall(Field,
                ( member(Group, Groups),
                  memberchk(Attribute, Group),
                  member(Other, Group),
                  table_get(Fields, Other, Field)
                ),
                Taken),
        free_field(Rule, Taken, Free),
        table_add(Fields, Attribute, Free)
    ).

free_field(lowest, Taken, Field) :-
    once(( between(2, inf, Field), \+ memberchk(Field, Taken) )).
free_field(last, Taken, Field) :-
    max_list([1|Taken], Highest),
    Field is Highest + 1.

lay_out(Classes, Class-Attributes) :-
    arg(vectors of classes, Classes, Vectors),
    partition(is_among(Vectors), Attributes, Multiple, Single),
    append(Single, Multiple, Ordered),
    maplist(extend_class(Classes, Class), Ordered).

extend_class(Classes, Class, Attribute) :-
    Classes = classes(_, Vectors, Layouts, Fields),
    layout(Classes, Class, Layout),
    (   memberchk(Attribute-_, Layout)
    ->  true
    ;   table_get(Fields, Attribute, Usual),
        pairs_values(Layout, Taken),
        (   memberchk(Attribute, Vectors)
        ->  free_field(last, Taken, Least),
            Field is max(Usual, Least)
        ;   memberchk(Usual, Taken)
        ->  free_field(lowest, Taken, Field)
        ;   Field = Usual
        ),
        append(Layout, [Attribute-Field], Longer),
        duplicate_term(Class-Longer, Key-Lasting),
        table_put(Layouts, Key, Lasting)
    ).

layout(classes(_, _, Layouts, _), Class, Layout) :-
    (   table_get(Layouts, Class, Known)
    ->  Layout = Known
    ;   Layout = []
    ).

% Class is `[]` if it is not known. OPS5 lets a class use another's attribute, so that only warns.
attribute_field(Classes, Class, Attribute, Place, Field) :-
    decide(Classes),
    Classes = classes(_, _, Layouts, Fields),
    layout(Classes, Class, Layout),
    (   memberchk(Attribute-Own, Layout)
    ->  Field = Own
    ;   table_get(Fields, Attribute, Usual)
    ->  (   Layout == []
        ->  Field = Usual
        ;   warning(Place, "the attribute ~w is declared, but not for the class ~w",
                    [Attribute, Class]),
            extend_class(Classes, Class, Attribute),
            table_get(Layouts, Class, Longer),
            memberchk(Attribute-Field, Longer)
        )
    ;   pairs_keys(Layout, Declared),
        Declared \== []
    ->  atomic_list_concat(Declared, ', ', Legal),
        fault(Place, existence_error(attribute, Attribute), "the class ~w has only ~w",
              [Class, Legal])
    ;   fault(Place, existence_error(attribute, Attribute), "no literalize declares it", [])
    ).

% No attribute of Class has Field, and the field before it holds the one value of Attribute.
is_past_attribute(Classes, Class, Field, Attribute) :-
    decide(Classes),
    layout(Classes, Class, Layout),
    \+ memberchk(_-Field, Layout),
    Before is Field - 1,
    memberchk(Attribute-Before, Layout),
    arg(vectors of classes, Classes, Vectors),
    \+ memberchk(Attribute, Vectors).

check_field(Field, Place) :-
    (   integer(Field),
        between(1, 65536, Field)
    ->  true
    ;   fault(Place, domain_error(field_number, Field), "fields go from 1 to 65,536", [])
    ).

field_name(Classes, Class, Field, Name) :-
    layout(Classes, Class, Layout),
    (   memberchk(Attribute-Field, Layout)
    ->  Name = Attribute
    ;   atom_concat(^, Field, Name)
    ).

% An element as users see it: Class(Attribute = Value, ...) without the nil ones, or Class(Value,
% ...) if the class has no attributes.
fields_term(Classes, Fields, Term) :-
    fields_parts(Classes, Fields, Class, Parts),
    (   atom(Class)
    ->  Term =.. [Class|Parts]
    ;   Term =.. [nil, 1 = Class|Parts]
    ).

fields_parts(Classes, Fields, Class, Parts) :-
    decide(Classes),
    Fields =.. [_, Class|Padded],
    without_trailing_nil(Padded, Values),
    layout(Classes, Class, Layout),
    (   Layout == []
    ->  Parts = Values
    ;   arg(vectors of classes, Classes, Vectors),
        findall(Part, named_part(Layout, Vectors, [Class|Values], Part), Parts)
    ).

without_trailing_nil([], []).
without_trailing_nil([Value|Values], Kept) :-
    without_trailing_nil(Values, Rest),
    (   Value == nil,
        Rest == []
    ->  Kept = []
    ;   Kept = [Value|Rest]
    ).

named_part(Layout, Vectors, Values, Attribute = Value) :-
    member(Attribute-Field, Layout),
    (   memberchk(Attribute, Vectors)
    ->  Before is Field - 1,
        length(Skipped, Before),
        append(Skipped, Value, Values),
        Value \== []
    ;   nth1(Field, Values, Value),
        Value \== nil
    ).
named_part(Layout, Vectors, Values, Field = Value) :-
    nth1(Field, Values, Value),
    Field > 1,
    Value \== nil,
    \+ memberchk(_-Field, Layout),
    \+ ( member(Attribute-Start, Layout), memberchk(Attribute, Vectors), Start < Field ).

% Writes an element in OPS5's syntax.
print_fields(Classes, Fields) :-
    fields_parts(Classes, Fields, Class, Parts),
    format("(~w", [Class]),
    maplist(print_part, Parts),
    write(')').

print_part(Part) :-
    (   Part = (Attribute = Value)
    ->  format(" ^~w", [Attribute]),
        print_part(Value)
    ;   is_list(Part)
    ->  maplist(print_part, Part)
    ;   format(" ~w", [Part])
    ).
