/** <module> Looking values up, and running demons
*/
:- module('$frames_demons',
          [lookup/5, stored_offers/4, run_demons/6, pending_demons/3, fillers/5, send/4]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/frames/store)).

latest_fields(latest(frames)).

demon_depth_limit(10000).

%!  lookup(+Frames, +Name, +Attribute, -Value, -Source) is semidet.
%   Source is `Facet-Holder`. A value that is needed to compute itself is unknown to that
%   computation. Raises an error if two values are inherited and neither precludes the other.
lookup(Frames, Name, Attribute, Value, Source) :-
    (   facet(Frames, Name, Attribute, own, Own)
    ->  Value-Source = Own-(own-Name)
    ;   own_frame(Frames, Name, Hidden),
        lookup(Frames, Hidden, Attribute, Found, _-Holder)
    ->  public_name(Holder, Public),
        Value-Source = Found-(own-Public)
    ;   setting(Frames, order, Order),
        pass(Order, Facets),
        nearest(Frames, Name, offer(Frames, Name, Attribute, Facets), [First|Others])
    ->  agreed(Name, Attribute, [First|Others]),
        First = Holder-(Facet-Found),
        Value-Source = Found-(Facet-Holder)
    ).

% The facets that each walk up the taxonomy looks at.
pass(z, [value, if_needed, default]).
pass(n, [value]).
pass(n, [if_needed]).
pass(n, [default]).

offer(Frames, Name, Attribute, Facets, Holder, Facet-Value) :-
    member(Facet, Facets),
    facet(Frames, Holder, Attribute, Facet, Content),
    (   Facet == if_needed
    ->  asking(Name-Attribute, Frames, Inner),
        public_name(Name, Public),
        computed(Content, Inner, Public, Given)
    ;   Given = Content
    ),
    (   is_list(Given),
        is_multi(Frames, Name, Attribute)
    ->  sort(Given, Value),
        Value \== []
    ;   Value = Given
    ).

%!  fillers(+Frames, +Name, +Attribute, +Value, -Fillers) is det.
%   Fillers are the members of Value if the slot holds a set, and otherwise just Value.
fillers(Frames, Name, Attribute, Value, Fillers) :-
    (   is_list(Value),
        is_multi(Frames, Name, Attribute)
    ->  sort(Value, Fillers)
    ;   Fillers = [Value]
    ).

asking(Question, frames(Hierarchy, Table, Settings, running(Depth, Open0)),
       frames(Hierarchy, Table, Settings, running(Deeper, Open))) :-
    \+ get_assoc(Question, Open0, _),
    deeper(Depth, Question, Deeper),
    put_assoc(Question, Open0, open, Open).

deeper(Depth, Name-Attribute, Deeper) :-
    Deeper is Depth + 1,
    demon_depth_limit(Limit),
    (   Deeper =< Limit
    ->  true
    ;   explained_error(resource_error(demon_depth),
                        "demons have set each other off ~D times, last for ~q of ~q",
                        [Limit, Attribute, Name])
    ).

computed(demon(Goal), Frames, Name, Value) :-
    demon(Frames, Goal, Demon),
    call(Demon, Frames, Name, Value).
computed(formula(Inputs, Goal), Frames, Name, Value) :-
    maplist(input(Frames, Name), Inputs, Values),
    append(Values, [Value], Arguments),
    demon(Frames, Goal, Demon),
    Call =.. [call, Demon|Arguments],
    call(Call).

input(Frames, Name, Attribute, Value) :-
    lookup(Frames, Name, Attribute, Value, _).

demon(Frames, Goal, Module:Copy) :-
    setting(Frames, module, Module),
    copy_term(Goal, Copy).

agreed(Name, Attribute, [First-(_-Value)|Others]) :-
    (   member(Second-(_-Other), Others),
        Other \== Value
    ->  explained_error(domain_error(consistent_taxonomy, Name),
                        "~q inherits ~q = ~q from ~q, but ~q from ~q",
                        [Name, Attribute, Value, First, Other, Second])
    ;   true
    ).

%!  stored_offers(+Frames, +Name, +Attribute, -Offers) is semidet.
%   Offers are the `Holder-Value` that survive if demons are left aside. Fails if there are none.
stored_offers(Frames, Name, Attribute, Offers) :-
    setting(Frames, order, Order),
    pass(Order, All),
    exclude(==(if_needed), All, Facets),
    nearest(Frames, Name, offer(Frames, Name, Attribute, Facets), [First|Others]),
    !,
    findall(Holder-Value, member(Holder-(_-Value), [First|Others]), Offers).

%!  pending_demons(+Frames, +Name, -Fillers) is det.
%   Fillers are the `Attribute-Value` of a new instance, its own or inherited, that have an
%   if-added demon.
pending_demons(Frames, Name, Fillers) :-
    declarations(Frames, Name, if_added, Declarations),
    findall(Attribute-Filler,
            ( gen_assoc(Attribute, Declarations, _),
              stored_offers(Frames, Name, Attribute, [_-Value|Others]),
              forall(member(_-Other, Others), Other == Value),
              fillers(Frames, Name, Attribute, Value, Each),
              member(Filler, Each)
            ),
            Fillers).

holds_facet(Frames, Attribute, Facet, Holder, Content) :-
    facet(Frames, Holder, Attribute, Facet, Content).

%!  send(+Name, +Message, +Frames0, -Frames) is nondet.
%   The methods of a class's metaclass come before its own.
send(Name, Message, Frames0, Frames) :-
    Message =.. [Method|Arguments],
    (   ( own_frame(Frames0, Name, Start) ; Start = Name ),
        nearest(Frames0, Start, holds_facet(Frames0, Method, method), [Holder-Goal|Others])
    ->  findall(Each-(method-Own), member(Each-Own, [Holder-Goal|Others]), Offers),
        maplist(frozen_offer, Offers),
        agreed(Name, Method, Offers),
        demon(Frames0, Goal, Closure),
        append([call, Closure, Name|Arguments], [Frames0, Frames], Parts),
        Call =.. Parts,
        call(Call)
    ;   explained_error(existence_error(method, Method), "no class of ~q has it", [Name])
    ).

frozen_offer(Offer) :-
    numbervars(Offer, 0, _).

%!  run_demons(+Facet, +Name, +Attribute, +Value, +Frames0, -Frames) is det.
%   Runs the nearest demon on each line of inheritance. One that fails is passed over.
run_demons(Facet, Name, Attribute, Value, Frames0, Frames) :-
    Frames0 = frames(Hierarchy, Table0, Settings, running(Depth, Open)),
    deeper(Depth, Name-Attribute, Deeper),
    duplicate_term(latest(none), Latest),
    setarg(frames of latest, Latest, frames(Hierarchy, Table0, Settings, running(Deeper, Open))),
    nearest(Frames0, Name, ran(Latest, Facet, Name, Attribute, Value), _),
    arg(frames of latest, Latest, frames(_, Table, _, _)),
    Frames = frames(Hierarchy, Table, Settings, running(Depth, Open)).

ran(Latest, Facet, Name, Attribute, Value, Holder, done) :-
    arg(frames of latest, Latest, Before),
    facet(Before, Holder, Attribute, Facet, Goal),
    demon(Before, Goal, Demon),
    public_name(Name, Public),
    call(Demon, Public, Value, Before, After),
    (   subsumes_term(frames(_, _, _, _), After)
    ->  setarg(frames of latest, Latest, After)
    ;   explained_error(type_error(frames, After),
                        "the ~w demon of ~q in ~q must return the frames",
                        [Facet, Attribute, Holder])
    ).
