/** <module> The types of attributes
A type is `int`, `real`, `string`, an ordered set of constants, a class, or `nil`, the top. Classes
are compared by their attributes. A class may be the type of one of its own attributes, so a pair
that is already being compared is taken to hold.
*/
:- module('$frames_types',
          [ normal_type/3, class_path/4, is_subtype/3, type_meet/4, type_join/4, check_frame/2,
            check_value/5
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/hierarchy)).
:- use_module(library(reasoning/frames/store)).
:- use_module(library(reasoning/frames/demons)).

is_class(Frames, Type) :-
    frame_kind(Frames, Type, class).

%!  normal_type(+Frames, +Type, -Normal) is semidet.
%   Fails if Type is not one.
normal_type(Frames, Type, Normal) :-
    (   is_list(Type)
    ->  sort(Type, Normal)
    ;   ( basic_type(Type, _, _) ; is_class(Frames, Type) )
    ->  Normal = Type
    ).

% Type is the meet of the nearest declarations, and `[]` if they have none.
attribute_type(Frames, Name, Attribute, Type) :-
    declared_types(Frames, Name, Attribute, Types),
    ( foldl(type_meet(Frames), Types, nil, Meet) -> Type = Meet ; Type = [] ).

declared_types(Frames, Name, Attribute, Types) :-
    declaring_frames(Frames, Name, Attribute, type, Holders),
    maplist(declared_type(Frames, Attribute), Holders, Types).

declared_type(Frames, Attribute, Holder, Type) :-
    facet(Frames, Holder, Attribute, type, Type).

member_attributes(Frames, Class, Attributes) :-
    (   is_class(Frames, Class)
    ->  attributes(Frames, Class, All),
        exclude(is_own(Frames, Class), All, Attributes)
    ;   Attributes = []
    ).

is_own(Frames, Class, Attribute) :-
    facet(Frames, Class, Attribute, own, _),
    lineage(Frames, Class, Classes),
    \+ ( member(Holder, Classes), own_facet(Frames, Holder, Attribute, Facet, _), Facet \== own ).

%!  class_path(+Frames, +Class, ?Path, -Type) is nondet.
%   Path is in the domain of Class. Shorter paths come first.
class_path(Frames, Class, Path, Type) :-
    (   is_of_type(list(atom), Path)
    ->  foldl(attribute_step(Frames), Path, Class, Type)
    ;   paths([[]-Class], Frames, Path, Type)
    ).

attribute_step(Frames, Attribute, Class, Type) :-
    member_attributes(Frames, Class, Attributes),
    listed(Attribute, Attributes),
    attribute_type(Frames, Class, Attribute, Type).

paths(Level, Frames, Path, Type) :-
    findall(Longer-Next,
            ( member(Shorter-Class, Level),
              attribute_step(Frames, Attribute, Class, Next),
              append(Shorter, [Attribute], Longer)
            ),
            Deeper),
    (   Deeper == []
    ->  member(Path-Type, Level)
    ;   ( member(Path-Type, Level) ; paths(Deeper, Frames, Path, Type) )
    ).

%!  is_subtype(+Frames, +Type, +Supertype) is semidet.
is_subtype(Frames, Type, Supertype) :-
    empty_assoc(None),
    subtype(Frames, Type, Supertype, None, _).

subtype(Frames, Type, Supertype, Assumed0, Assumed) :-
    (   ( Type == Supertype ; Supertype == nil ; get_assoc(Type-Supertype, Assumed0, _) )
    ->  Assumed = Assumed0
    ;   is_list(Type)
    ->  maplist(has_type(Frames, Supertype), Type),
        Assumed = Assumed0
    ;   is_class(Frames, Type)
    ->  is_class(Frames, Supertype),
        put_assoc(Type-Supertype, Assumed0, assumed, Assumed1),
        member_attributes(Frames, Supertype, Attributes),
        foldl(narrows(Frames, Type, Supertype), Attributes, Assumed1, Assumed)
    ;   Type-Supertype-Assumed = int-real-Assumed0
    ).

narrows(Frames, Class, Superclass, Attribute, Assumed0, Assumed) :-
    attribute_step(Frames, Attribute, Class, Type),
    attribute_type(Frames, Superclass, Attribute, Supertype),
    subtype(Frames, Type, Supertype, Assumed0, Assumed).

has_type(Frames, Type, Value) :-
    (   is_list(Type)
    ->  ord_memberchk(Value, Type)
    ;   basic_type(Type, Value, Test)
    ->  call(Test)
    ;   ( own_frame(Frames, Value, Instance) -> true ; Instance = Value ),
        frame_kind(Frames, Instance, instance(_)),
        lineage(Frames, Instance, Classes),
        memberchk(Type, Classes)
    ).

basic_type(nil, _, true).
basic_type(int, Value, integer(Value)).
basic_type(real, Value, number(Value)).
basic_type(string, Value, ( string(Value) ; atom(Value) )).

%!  type_meet(+Frames, +A, +B, -Meet) is semidet.
%!  type_join(+Frames, +A, +B, -Join) is det.
%   For classes these follow the links of the taxonomy, and it is an error if several qualify.
type_meet(Frames, A, B, Meet) :-
    (   is_class(Frames, A),
        is_class(Frames, B)
    ->  common_class(Frames, descendants, A, B, Meet)
    ;   ( is_list(A) -> Set-Other = A-B ; is_list(B), Set-Other = B-A )
    ->  include(has_type(Frames, Other), Set, Meet),
        Meet \== []
    ;   is_subtype(Frames, A, B)
    ->  Meet = A
    ;   is_subtype(Frames, B, A),
        Meet = B
    ).

type_join(Frames, A, B, Join) :-
    (   is_class(Frames, A),
        is_class(Frames, B)
    ->  ( common_class(Frames, ancestors, A, B, Class) -> Join = Class ; Join = nil )
    ;   is_list(A),
        is_list(B)
    ->  ord_union(A, B, Join)
    ;   member(Join, [B, A, real, nil]),
        is_subtype(Frames, A, Join),
        is_subtype(Frames, B, Join)
    ->  true
    ).

% The nearest class that Walk reaches from both A and B must reach all the others.
common_class(Frames, Walk, A, B, Nearest) :-
    arg(hierarchy of frames, Frames, Hierarchy),
    call(Walk, Hierarchy, A, FromA),
    call(Walk, Hierarchy, B, FromB),
    intersection(FromA, FromB, [Nearest|Others]),
    call(Walk, Hierarchy, Nearest, Beyond),
    (   subtract(Others, Beyond, [Rival|_])
    ->  explained_error(domain_error(lattice, [A, B]),
                        "~q and ~q are equally near to both", [Nearest, Rival])
    ;   true
    ).

%!  check_frame(+Frames, +Name) is det.
%   Raises an error, at the place of the frame, for the first thing in it that is ill-typed.
check_frame(Frames, Name) :-
    (   setting(Frames, types, ignore)
    ->  true
    ;   frame_place(Frames, Name, Place),
        forall(own_facet(Frames, Name, Attribute, Facet, Content),
               check_facet(Facet, Frames, Name, Attribute, Content, Place)),
        check_inherited_types(Frames, Name, Place)
    ).

check_facet(Facet, Frames, Name, Attribute, Content, Place) :-
    (   memberchk(Facet, [value, default])
    ->  check_value(Frames, Name, Attribute, Content, Place)
    ;   Facet == type
    ->  check_declaration(Frames, Name, Attribute, Content, Place)
    ;   true
    ).

check_declaration(Frames, Name, Attribute, Type, Place) :-
    (   \+ normal_type(Frames, Type, _)
    ->  fault(Place, existence_error(type, Type), "it is the type of ~q in ~q", [Attribute, Name])
    ;   frame_parents(Frames, Name, Parents),
        member(Parent, Parents),
        declaring_frames(Frames, Parent, Attribute, type, Classes),
        member(Class, Classes),
        facet(Frames, Class, Attribute, type, Supertype),
        \+ is_subtype(Frames, Type, Supertype)
    ->  fault(Place, type_error(subtype_of(Supertype), Type),
              "~q cannot widen the type that ~q gives to ~q", [Name, Class, Attribute])
    ;   true
    ).

check_inherited_types(Frames, Name, Place) :-
    (   frame_parents(Frames, Name, [_, _|_]),
        declarations(Frames, Name, type, Declarations),
        gen_assoc(Attribute, Declarations, [_, _|_]),
        declared_types(Frames, Name, Attribute, Types),
        \+ catch(foldl(type_meet(Frames), Types, nil, _), error(domain_error(lattice, _), _), fail)
    ->  fault(Place, domain_error(lattice, Types), "the types that ~q inherits for ~q have no meet",
              [Name, Attribute])
    ;   true
    ).

%!  check_value(+Frames, +Name, +Attribute, +Value, +Place) is det.
check_value(Frames, Name, Attribute, Value, Place) :-
    setting(Frames, types, Checking),
    public_name(Name, Public),
    (   Checking == ignore
    ->  true
    ;   \+ is_list(Value),
        is_multi(Frames, Name, Attribute)
    ->  fault(Place, type_error(list, Value), "~q of ~q holds a set", [Attribute, Public])
    ;   declared_types(Frames, Name, Attribute, Types),
        member(Type, Types),
        fillers(Frames, Name, Attribute, Value, Fillers),
        member(Filler, Fillers),
        \+ has_type(Frames, Type, Filler)
    ->  fault(Place, type_error(Type, Filler), "it is given as ~q of ~q", [Attribute, Public])
    ;   Checking == strict,
        frame_kind(Frames, Name, instance([First|Others])),
        \+ ( member(Class, [First|Others]), attribute_step(Frames, Attribute, Class, _) )
    ->  fault(Place, existence_error(attribute, Attribute), "~q, the class of ~q, does not have it",
              [First, Public])
    ;   true
    ).
