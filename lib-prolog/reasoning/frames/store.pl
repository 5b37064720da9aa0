/** <module> The frames of a frame system
A system is a term that is never changed in place:

    frames(Hierarchy, Table, settings(Module, Order, Types, Declarations), Running)

Hierarchy links the classes. Table gives each name a `frame(Kind, Facets, Place)`, where Kind is
`class` or `instance(Classes)` and Facets gives each `Attribute-Facet` its content. Running is
`running(Depth, Questions)`, for the demons that are under way.

A class that is also an instance of a metaclass has a second, hidden frame `'$own'(Class)` for that.
*/
:- module('$frames_store',
          [ stated_frames/3, new_instance/6, frame_kind/3, frame_place/3, frame_name/2, lineage/3,
            facet/5, own_facet/5, put_facet/6, remove_facet/5, attributes/3, setting/3, nearest/4,
            frames_fields/1, frame_parents/3, declarations/4, declaring_frames/5, is_multi/3,
            own_frame/3, public_name/2
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/hierarchy)).
:- use_module(library(reasoning/frames/declarations)).
:- meta_predicate nearest(+, +, 2, -).

frames_fields(frames(hierarchy, table, settings, running)).

%!  stated_frames(+Statements, +Settings, -Frames) is det.
%   Settings lacks the declarations.
stated_frames(Statements, settings(Module, Order, Types),
              frames(Hierarchy, Table, settings(Module, Order, Types, Declarations),
                     running(0, None))) :-
    empty_assoc(None),
    findall(Class-class, member(class(Class, _, _)-_, Statements), Found),
    sort(Found, Sorted),
    ord_list_to_assoc(Sorted, Stated),
    maplist(hiding_own_frame(Stated), Statements, Renamed),
    maplist(stated_frame, Renamed, Pairs, Parents),
    findall(Name-Place, member(Name-frame(_, _, Place), Pairs), Definitions),
    defined_once(frame, Definitions),
    list_to_assoc(Pairs, Table),
    append(Parents, AllLinks),
    forall(member(link(_, Class, Place), AllLinks), check_class(Table, Class, Place)),
    include(is_class_link(Table), AllLinks, Links),
    findall(Class, member(Class-frame(class, _, _), Pairs), Classes),
    hierarchy(Classes, Links, Hierarchy),
    class_declarations(Hierarchy, Table, Declarations).

hiding_own_frame(Classes, Statement-Place, Renamed-Place) :-
    (   Statement = instance(Name, Metaclass, Slots),
        get_assoc(Name, Classes, _)
    ->  Renamed = instance('$own'(Name), Metaclass, Slots)
    ;   Renamed = Statement
    ).

%!  own_frame(+Frames, +Class, -Own) is semidet.
%   Own is the hidden frame of Class, if it has a metaclass.
own_frame(Frames, Class, '$own'(Class)) :-
    frame_kind(Frames, '$own'(Class), _).

%!  public_name(+Name, -Public) is det.
public_name(Name, Public) :-
    ( Name = '$own'(Class) -> Public = Class ; Public = Name ).

stated_frame(Statement-Place, Name-frame(Kind, Facets, Place), Links) :-
    (   frame_statement(Statement, Name, Kind, Parents, Slots),
        is_list(Parents),
        is_list(Slots)
    ->  check_ground(Name-Parents, Place),
        slots_facets(Slots, Place, Facets),
        findall(link(Name, Parent, Place), member(Parent, Parents), Links)
    ;   unknown_statement(Statement, Place,
                          'class(Name, Superclasses, Slots) or instance(Name, Class, Slots)')
    ).

frame_statement(class(Name, Parents, Slots), Name, class, Parents, Slots).
frame_statement(instance(Name, Class, Slots), Name, instance(Classes), Classes, Slots) :-
    ( is_list(Class), Class \== [] -> Classes = Class ; Classes = [Class] ).

is_class_link(Table, link(Name, _, _)) :-
    get_assoc(Name, Table, frame(class, _, _)).

check_class(Table, Class, Place) :-
    (   get_assoc(Class, Table, frame(class, _, _))
    ->  true
    ;   fault(Place, existence_error(class, Class), "no class/3 defines it", [])
    ).

slots_facets(Slots, Place, Facets) :-
    maplist(slot_facet(Place), Slots, Pairs),
    findall(Slot-Place, ( member((A-Facet)-_, Pairs), Slot =.. [Facet, A] ), Definitions),
    defined_once(facet, Definitions),
    list_to_assoc(Pairs, Facets).

slot_facet(Place, Slot, (Attribute-Facet)-Content) :-
    (   nonvar(Slot),
        slot(Slot, Attribute, Facet, Content),
        atom(Attribute)
    ->  true
    ;   fault(Place, type_error(slot, Slot),
              "write Attribute = Value, or value, default, own, type, if_needed, if_added, \c
               if_removed or method with an attribute and what it holds, or multi(Attribute)", [])
    ).

slot(Attribute = Value, Attribute, value, Value) :- ground(Value).
slot(value(Attribute, Value), Attribute, value, Value) :- ground(Value).
slot(default(Attribute, Value), Attribute, default, Value) :- ground(Value).
slot(own(Attribute, Value), Attribute, own, Value) :- ground(Value).
slot(type(Attribute, Type), Attribute, type, Normal) :-
    ground(Type),
    ( is_list(Type) -> sort(Type, Normal) ; Normal = Type ).
slot(if_needed(Attribute, Goal), Attribute, if_needed, demon(Goal)) :- callable(Goal).
slot(if_needed(Attribute, Inputs, Goal), Attribute, if_needed, formula(Inputs, Goal)) :-
    is_of_type(list(atom), Inputs),
    callable(Goal).
slot(if_added(Attribute, Goal), Attribute, if_added, Goal) :- callable(Goal).
slot(if_removed(Attribute, Goal), Attribute, if_removed, Goal) :- callable(Goal).
slot(multi(Attribute), Attribute, multi, true).
slot(method(Name, Goal), Name, method, Goal) :- callable(Goal).

%!  new_instance(+Name, +Class, +Slots, +Place, +Frames0, -Frames) is det.
new_instance(Name, Class, Slots, Place, frames(Hierarchy, Table0, Settings, Running),
             frames(Hierarchy, Table, Settings, Running)) :-
    stated_frame(instance(Name, Class, Slots)-Place, Name-Frame, Links),
    forall(member(link(_, Each, _), Links), check_class(Table0, Each, Place)),
    (   get_assoc(Name, Table0, frame(_, _, Earlier))
    ->  defined_once(frame, [Name-Earlier, Name-Place])
    ;   put_assoc(Name, Table0, Frame, Table)
    ).

%!  frame_kind(+Frames, +Name, ?Kind) is semidet.
%!  frame_place(+Frames, +Name, -Place) is semidet.
%!  frame_name(+Frames, -Name) is nondet.
frame_kind(frames(_, Table, _, _), Name, Kind) :-
    get_assoc(Name, Table, frame(Kind, _, _)).

frame_place(frames(_, Table, _, _), Name, Place) :-
    get_assoc(Name, Table, frame(_, _, Place)).

frame_name(frames(_, Table, _, _), Name) :-
    gen_assoc(Name, Table, _),
    Name \= '$own'(_).

%!  frame_parents(+Frames, +Name, -Parents) is det.
%   Parents are the superclasses of a class, or the classes of an instance.
frame_parents(Frames, Name, Parents) :-
    (   frame_kind(Frames, Name, instance(Classes))
    ->  Parents = Classes
    ;   arg(hierarchy of frames, Frames, Hierarchy),
        parents(Hierarchy, Name, Parents)
    ).

%!  declarations(+Frames, +Name, +Facet, -Holders) is det.
%   Holders gives an attribute the nearest frames that have Facet for it, which is `type`,
%   `if_added` or `multi`.
declarations(frames(Hierarchy, Table, settings(_, _, _, Declarations), _), Name, Facet, Holders) :-
    (   get_assoc(Name, Declarations, Known)
    ->  Tables = Known
    ;   get_assoc(Name, Table, frame(instance(Classes), Facets, _)),
        inherited_declarations(Hierarchy, Declarations, Classes, Inherited),
        own_declarations(Name, Facets, Inherited, Tables)
    ),
    memberchk(Facet-Holders, Tables).

%!  declaring_frames(+Frames, +Name, +Attribute, +Facet, -Holders) is det.
declaring_frames(Frames, Name, Attribute, Facet, Holders) :-
    declarations(Frames, Name, Facet, All),
    ( get_assoc(Attribute, All, Found) -> Holders = Found ; Holders = [] ).

%!  is_multi(+Frames, +Name, +Attribute) is semidet.
is_multi(Frames, Name, Attribute) :-
    declaring_frames(Frames, Name, Attribute, multi, [_|_]).

%!  setting(+Frames, +Name, -Value) is det.
setting(frames(_, _, Settings, _), Name, Value) :-
    once(nth1(Position, [module, order, types], Name)),
    arg(Position, Settings, Value).

%!  lineage(+Frames, +Name, -Names) is det.
%   Names are Name and all classes above it, each before its own superclasses.
lineage(Frames, Name, Names) :-
    arg(hierarchy of frames, Frames, Hierarchy),
    (   frame_kind(Frames, Name, instance(Own))
    ->  all_ancestors(Hierarchy, Own, Classes),
        Names = [Name|Classes]
    ;   ancestors(Hierarchy, Name, Names)
    ).

%!  facet(+Frames, +Name, +Attribute, +Facet, -Content) is semidet.
%!  own_facet(+Frames, +Name, ?Attribute, ?Facet, -Content) is nondet.
%   The frame itself has this facet.
facet(frames(_, Table, _, _), Name, Attribute, Facet, Content) :-
    get_assoc(Name, Table, frame(_, Facets, _)),
    get_assoc(Attribute-Facet, Facets, Content).

own_facet(frames(_, Table, _, _), Name, Attribute, Facet, Content) :-
    get_assoc(Name, Table, frame(_, Facets, _)),
    assoc_to_list(Facets, Pairs),
    member((Attribute-Facet)-Content, Pairs).

%!  put_facet(+Name, +Attribute, +Facet, +Content, +Frames0, -Frames) is det.
%!  remove_facet(+Name, +Attribute, +Facet, +Frames0, -Frames) is semidet.
put_facet(Name, Attribute, Facet, Content, Frames0, Frames) :-
    with_facets(Name, Old, New, Frames0, Frames),
    put_assoc(Attribute-Facet, Old, Content, New).

remove_facet(Name, Attribute, Facet, Frames0, Frames) :-
    with_facets(Name, Old, New, Frames0, Frames),
    del_assoc(Attribute-Facet, Old, _, New).

with_facets(Name, Old, New, frames(Hierarchy, Table0, Settings, Running),
            frames(Hierarchy, Table, Settings, Running)) :-
    get_assoc(Name, Table0, frame(Kind, Old, Place)),
    put_assoc(Name, Table0, frame(Kind, New, Place), Table).

%!  attributes(+Frames, +Name, -Attributes) is det.
%   Attributes are those that the frame has or inherits, in order.
attributes(Frames, Name, Attributes) :-
    lineage(Frames, Name, Names),
    findall(Attribute,
            ( member(Holder, Names),
              own_facet(Frames, Holder, Attribute, Facet, _),
              Facet \== method,
              ( Facet == own -> Holder == Name ; true )
            ),
            Found),
    sort(Found, Attributes).

%!  nearest(+Frames, +Name, :Offer, -Offers) is det.
%   Offers has `Holder-Result` for each frame at or above Name for which `call(Offer, Holder,
%   Result)` holds, unless one below Holder has made an offer. Offer is not called for those.
nearest(Frames, Name, Offer, Offers) :-
    frame_parents(Frames, Name, Parents),
    (   Parents = [_, _|_]
    ->  lineage(Frames, Name, Names),
        offers(Names, Frames, Offer, Offers)
    ;   call(Offer, Name, Result)
    ->  Offers = [Name-Result]
    ;   Parents = [Parent]
    ->  nearest(Frames, Parent, Offer, Offers)
    ;   Offers = []
    ).

offers([], _, _, []).
offers([Holder|Later], Frames, Offer, Offers) :-
    (   call(Offer, Holder, Result)
    ->  Offers = [Holder-Result|Others],
        lineage(Frames, Holder, Precluded),
        sort(Precluded, Set),
        pairs_keys(Pairs, Set),
        ord_list_to_assoc(Pairs, Closed),
        exclude(is_in(Closed), Later, Rest),
        offers(Rest, Frames, Offer, Others)
    ;   offers(Later, Frames, Offer, Offers)
    ).

is_in(Set, Item) :-
    get_assoc(Item, Set, _).
