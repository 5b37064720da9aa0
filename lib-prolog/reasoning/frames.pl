/** <module> Frames
Classes and instances with inherited attributes, defaults, demons and types. A frame system is made
from a list or a file of `class(Name, Superclasses, Slots)` and `instance(Name, Class, Slots)`. It
is a value: an update gives a new system, and leaves the old one as it was. An instance may have a
list of classes. A class may also be an instance of a metaclass, whose slots are then its own.

| Slot | Meaning |
|---|---|
| `A = V`, `value(A, V)`, `default(A, V)` | A value, or a default |
| `own(A, V)` | A value of the class itself, which is not inherited |
| `type(A, Type)` | `int`, `real`, `string`, a list of constants, a class, or `nil` |
| `if_needed(A, Inputs, Goal)` | Goal is called with the values of the attributes Inputs, and the result |
| `if_needed(A, Goal)` | `call(Goal, Frames, Frame, Value)` |
| `if_added(A, Goal)`, `if_removed(A, Goal)` | `call(Goal, Frame, Value, Frames0, Frames)` |
| `multi(A)` | A holds a set, as a list. Types and demons apply to each filler |
| `method(Name, Goal)` | For frame_send/4 |

What a frame states precludes what any frame above it does. A demon runs for the frame that was
asked about or changed, and one that fails is passed over.

@autoload false
*/
:- module(frames,
          [ frame_system/2, frame_system/3, frame_value/4, frame_value/5, frame_is_a/3,
            frame_instance/3, frame_conflict/4, frame_create/5, frame_put/5, frame_remove/4,
            frame_add/5, frame_delete/5, frame_send/4, frame_path/4, frame_subtype/3, frame_meet/4,
            frame_join/4, frame_picture/2
          ]).
:- use_module(library(reasoning/common/numbering)).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/frames/store)).
:- use_module(library(reasoning/frames/demons)).
:- use_module(library(reasoning/frames/types)).
:- meta_predicate frame_system(:, -), frame_system(:, -, +).

%!  frame_system(:Source, -Frames) is det.
%!  frame_system(:Source, -Frames, +Options) is det.
%   Once all frames exist, the if-added demons of the instances run. The options are:
%
%   - `order(z)`, the default, tries value, demon and default in each frame before its parents.
%     `order(n)` tries all values, then all demons, then all defaults.
%   - `types(declared)`, the default, enforces the declared types. `types(strict)` also refuses an
%     attribute that an instance's class does not have, and `types(ignore)` checks nothing.
frame_system(Source, Frames) :-
    frame_system(Source, Frames, []).

frame_system(Module:Source, Frames, Options) :-
    check_options(Options, [order(oneof([z, n])), types(oneof([declared, strict, ignore]))]),
    option(order(Order), Options, z),
    option(types(Types), Options, declared),
    source_statements(Source, Statements),
    stated_frames(Statements, settings(Module, Order, Types), Stated),
    forall(( member(Statement-_, Statements), stated_name(Stated, Statement, Name) ),
           check_frame(Stated, Name)),
    findall(Name,
            ( member(Statement-_, Statements),
              Statement = instance(_, _, _),
              stated_name(Stated, Statement, Name)
            ),
            Instances),
    maplist(pending_demons(Stated), Instances, Fillers),
    foldl(announce_all, Instances, Fillers, Stated, Frames).

stated_name(Frames, Statement, Name) :-
    arg(1, Statement, Public),
    ( Statement = instance(_, _, _) -> as_instance(Frames, Public, Name) ; Name = Public ).

as_instance(Frames, Name, Instance) :-
    ( own_frame(Frames, Name, Own) -> Instance = Own ; Instance = Name ).

announce_all(Name, Fillers, Frames0, Frames) :-
    foldl(announce(Name), Fillers, Frames0, Frames).

announce(Name, Attribute-Value, Frames0, Frames) :-
    run_demons(if_added, Name, Attribute, Value, Frames0, Frames).

known_frame(Frames, Name) :-
    check_handle(frames, frames(_, _, _, _), Frames),
    (   \+ ground(Name)
    ->  frame_name(Frames, Name)
    ;   frame_kind(Frames, Name, _)
    ->  true
    ;   existence_error(frame, Name)
    ).

known_attribute(Frames, Name, Attribute) :-
    known_frame(Frames, Name),
    (   var(Attribute)
    ->  attributes(Frames, Name, Inherited),
        ( own_frame(Frames, Name, Own) -> attributes(Frames, Own, More) ; More = [] ),
        ord_union(Inherited, More, Attributes),
        member(Attribute, Attributes)
    ;   must_be(atom, Attribute)
    ).

%!  frame_value(+Frames, ?Frame, ?Attribute, ?Value) is nondet.
%!  frame_value(+Frames, ?Frame, ?Attribute, ?Value, -Source) is nondet.
%   Source is `Facet-Holder`: the facet that gave Value, and the frame that has it. Fails if the
%   value is unknown. If two values are inherited and neither precludes the other, the taxonomy is
%   inconsistent, and a domain error names them.
frame_value(Frames, Name, Attribute, Value) :-
    frame_value(Frames, Name, Attribute, Value, _).

frame_value(Frames, Name, Attribute, Value, Source) :-
    known_attribute(Frames, Name, Attribute),
    lookup(Frames, Name, Attribute, Found, From),
    Value-Source = Found-From.

%!  frame_is_a(+Frames, ?Frame, ?Class) is nondet.
%   Class is Frame, or is above it.
frame_is_a(Frames, Name, Class) :-
    known_frame(Frames, Name),
    lineage(Frames, Name, Names),
    listed(Class, Names),
    frame_kind(Frames, Class, class).

%!  frame_instance(+Frames, ?Instance, ?Class) is nondet.
%   Instance belongs to Class, or to a class below it.
frame_instance(Frames, Name, Class) :-
    known_frame(Frames, Name),
    as_instance(Frames, Name, Instance),
    frame_kind(Frames, Instance, instance(_)),
    frame_is_a(Frames, Instance, Class).

%!  frame_conflict(+Frames, ?Frame, ?Attribute, -Offers) is nondet.
%   The taxonomy is inconsistent at this class, or at this instance of several: Offers are
%   `Holder-Value` pairs that differ, and that all survive. Demons are not run.
frame_conflict(Frames, Name, Attribute, Offers) :-
    known_attribute(Frames, Name, Attribute),
    \+ frame_kind(Frames, Name, instance([_])),
    stored_offers(Frames, Name, Attribute, Offers),
    sort(2, @<, Offers, [_, _|_]).

%!  frame_create(?Name, +Class, +Slots, +Frames0, -Frames) is det.
%   Adds an instance, and runs the if-added demons of the attributes that it has or inherits a value
%   for. An unbound Name becomes a new one, such as `stay_1`.
frame_create(Name, Class, Slots, Frames0, Frames) :-
    check_handle(frames, frames(_, _, _, _), Frames0),
    ( var(Name) -> new_name(Frames0, Class, Name) ; true ),
    new_instance(Name, Class, Slots, argument('new instance'), Frames0, Frames1),
    check_frame(Frames1, Name),
    pending_demons(Frames1, Name, Fillers),
    announce_all(Name, Fillers, Frames1, Frames).

new_name(Frames, Classes, Name) :-
    ( Classes = [First|_] -> Class = First ; Class = Classes ),
    next_free_number(is_taken(Frames, Class), Number),
    numbered_name(Class, Number, Name).

is_taken(Frames, Class, Number) :-
    numbered_name(Class, Number, Name),
    frame_kind(Frames, Name, _).

numbered_name(Class, Number, Name) :-
    format(atom(Name), "~w_~d", [Class, Number]).

%!  frame_put(+Frame, +Attribute, +Value, +Frames0, -Frames) is det.
%   Stores a value and runs the if-added demons, after the if-removed ones for a value that it
%   replaces. If the frame has that value already nothing happens, so demons come to rest.
frame_put(Name, Attribute, Value, Frames0, Frames) :-
    changed_frame(Frames0, Name, Attribute, Value, Frame),
    (   facet(Frames0, Frame, Attribute, value, Value)
    ->  Frames = Frames0
    ;   check_value(Frames0, Frame, Attribute, Value, argument('new value')),
        (   is_multi(Frames0, Frame, Attribute)
        ->  own_fillers(Frames0, Frame, Attribute, Old),
            subtract(Old, Value, Lost),
            foldl(frame_delete(Name, Attribute), Lost, Frames0, Frames1),
            foldl(frame_add(Name, Attribute), Value, Frames1, Frames)
        ;   frame_remove(Name, Attribute, Frames0, Frames1),
            put_facet(Frame, Attribute, value, Value, Frames1, Frames2),
            run_demons(if_added, Frame, Attribute, Value, Frames2, Frames)
        )
    ).

% Frame is the one that holds the attribute, which for a class may be that of its metaclass.
changed_frame(Frames, Name, Attribute, Value, Frame) :-
    must_be(ground, Name-Attribute-Value),
    known_attribute(Frames, Name, Attribute),
    (   own_frame(Frames, Name, Own),
        attributes(Frames, Own, Attributes),
        ord_memberchk(Attribute, Attributes)
    ->  Frame = Own
    ;   Frame = Name
    ).

own_fillers(Frames, Frame, Attribute, Fillers) :-
    (   facet(Frames, Frame, Attribute, value, Value)
    ->  fillers(Frames, Frame, Attribute, Value, Fillers)
    ;   Fillers = []
    ).

%!  frame_remove(+Frame, +Attribute, +Frames0, -Frames) is det.
%   Deletes the frame's value, if it has one, and runs the if-removed demons.
frame_remove(Name, Attribute, Frames0, Frames) :-
    changed_frame(Frames0, Name, Attribute, [], Frame),
    own_fillers(Frames0, Frame, Attribute, Fillers),
    ( remove_facet(Frame, Attribute, value, Frames0, Frames1) -> true ; Frames1 = Frames0 ),
    foldl(run_demons(if_removed, Frame, Attribute), Fillers, Frames1, Frames).

%!  frame_add(+Frame, +Attribute, +Filler, +Frames0, -Frames) is det.
%!  frame_delete(+Frame, +Attribute, +Filler, +Frames0, -Frames) is det.
%   Changes the frame's own set for an attribute that is `multi`, and runs the demons for Filler,
%   unless that changes nothing. A frame inherits a set only while its own is empty.
frame_add(Name, Attribute, Filler, Frames0, Frames) :-
    own_set(Frames0, Name, Attribute, Filler, Frame, Old),
    check_value(Frames0, Frame, Attribute, [Filler], argument('new value')),
    ord_add_element(Old, Filler, New),
    replaced_set(if_added, Frame, Attribute, Filler, Old-New, Frames0, Frames).

frame_delete(Name, Attribute, Filler, Frames0, Frames) :-
    own_set(Frames0, Name, Attribute, Filler, Frame, Old),
    ord_del_element(Old, Filler, New),
    replaced_set(if_removed, Frame, Attribute, Filler, Old-New, Frames0, Frames).

own_set(Frames, Name, Attribute, Filler, Frame, Set) :-
    changed_frame(Frames, Name, Attribute, Filler, Frame),
    (   is_multi(Frames, Frame, Attribute)
    ->  own_fillers(Frames, Frame, Attribute, Set)
    ;   explained_error(domain_error(multi_attribute, Attribute),
                        "it holds one value in ~q: declare it multi, or use frame_put/5", [Name])
    ).

replaced_set(Demon, Frame, Attribute, Filler, Old-New, Frames0, Frames) :-
    (   Old == New
    ->  Frames = Frames0
    ;   put_facet(Frame, Attribute, value, New, Frames0, Frames1),
        run_demons(Demon, Frame, Attribute, Filler, Frames1, Frames)
    ).

%!  frame_send(+Frame, +Message, +Frames0, -Frames) is nondet.
%   Calls the nearest `method(Name, Goal)` for the Message `Name(A, ...)`, as
%   `call(Goal, Frame, A, ..., Frames0, Frames)`.
frame_send(Name, Message, Frames0, Frames) :-
    must_be(ground, Name),
    must_be(callable, Message),
    known_frame(Frames0, Name),
    send(Name, Message, Frames0, Frames).

%!  frame_path(+Frames, +Class, ?Path, -Type) is nondet.
%   The list of attributes Path is in the domain of Class, and leads to Type. Shorter paths come
%   first; a class that leads back to itself has no last one.
frame_path(Frames, Class, Path, Type) :-
    known_frame(Frames, Class),
    class_path(Frames, Class, Path, Found),
    Type = Found.

%!  frame_subtype(+Frames, +Type, +Supertype) is semidet.
%   For classes: Type has every path of Supertype, with a type that is as narrow or narrower.
frame_subtype(Frames, Type, Supertype) :-
    known_types(Frames, [Type, Supertype], [A, B]),
    is_subtype(Frames, A, B).

%!  frame_meet(+Frames, +Type1, +Type2, -Meet) is semidet.
%!  frame_join(+Frames, +Type1, +Type2, -Join) is det.
%   The greatest type below both, and the least above both. Raises a domain error where the classes
%   do not form a lattice.
frame_meet(Frames, Type1, Type2, Meet) :-
    known_types(Frames, [Type1, Type2], [A, B]),
    type_meet(Frames, A, B, Found),
    Meet = Found.

frame_join(Frames, Type1, Type2, Join) :-
    known_types(Frames, [Type1, Type2], [A, B]),
    type_join(Frames, A, B, Found),
    Join = Found.

known_types(Frames, Types, Normal) :-
    check_handle(frames, frames(_, _, _, _), Frames),
    must_be(ground, Types),
    maplist(known_type(Frames), Types, Normal).

known_type(Frames, Type, Normal) :-
    (   normal_type(Frames, Type, Known)
    ->  Normal = Known
    ;   existence_error(type, Type)
    ).

%!  frame_picture(+Frames, -Picture) is det.
%   Picture shows the taxonomy with the values that each frame states, for `library(pictures)`.
frame_picture(Frames, graph(Nodes, Edges)) :-
    check_handle(frames, frames(_, _, _, _), Frames),
    findall(Node, ( frame_name(Frames, Name), frame_node(Frames, Name, Node) ), Nodes),
    findall(edge(Parent, Name, Style),
            ( frame_name(Frames, Name),
              ( Side = Name ; own_frame(Frames, Name, Side) ),
              frame_parents(Frames, Side, Parents),
              member(Parent, Parents),
              ( frame_kind(Frames, Side, class) -> Style = [] ; Style = [style(dashed)] )
            ),
            Edges).

frame_node(Frames, Name, node(Name, Name, [shape(Shape), note(Note)])) :-
    ( frame_kind(Frames, Name, class) -> Shape = box ; Shape = ellipse ),
    findall(Text,
            ( own_facet(Frames, Name, Attribute, value, Value),
              format(string(Text), "~w = ~p", [Attribute, Value])
            ),
            Texts),
    atomic_list_concat(Texts, ', ', Note).
