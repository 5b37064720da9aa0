/** <module> Checked prototypes
A knowledge base is `prototypes(Module, Root, Table, Triggers, Parameters)`. Table has
`Name-Slots` in the order given.
*/
:- module('$prototypes_knowledge',
          [ stated_prototypes/3, slot/3, slot_list/4, component/4, children/4, parameter/4,
            knowledge_fields/1
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/store/hierarchy)).
:- use_module(library(reasoning/answers)).

knowledge_fields(prototypes(module, root, table, triggers, parameters)).
scope_fields(scope(prototypes, components, place)).

%!  stated_prototypes(+Module, +Statements, -Knowledge) is det.
stated_prototypes(Module, Statements, prototypes(Module, Root, Table, Triggers, Parameters)) :-
    findall(Name-Place, member(prototype(Name, _)-Place, Statements), Definitions),
    pairs_keys(Definitions, Names),
    forall(member(Statement-Place, Statements),
           check(statement, scope(Names, [], Place), Statement)),
    defined_once(prototype, Definitions),
    findall(Name-Place, member(parameter(Name, _, _)-Place, Statements), Declared),
    defined_once(parameter, Declared),
    findall(Name-Slots, member(prototype(Name, Slots)-_, Statements), Table),
    findall(If-Then, member(trigger(If, Then)-_, Statements), Triggers),
    findall(Name-(Prompt-Type), member(parameter(Name, Prompt, Type)-_, Statements), Parameters),
    findall(link(Name, Parent, Place),
            ( member(prototype(Name, Slots)-Place, Statements), member(parent(Parent, _), Slots) ),
            Links),
    hierarchy(Names, Links, _),
    root(Table, Definitions, Root),
    memberchk(Root-Own, Table),
    (   memberchk(if_disconfirmed([_|_]), Own)
    ->  memberchk(Root-Where, Definitions),
        warning(Where, "the root ~q is always confirmed, so its if_disconfirmed tasks never run",
                [Root])
    ;   true
    ).

root(Table, Definitions, Root) :-
    findall(Name, ( member(Name-Slots, Table), \+ memberchk(parent(_, _), Slots) ), Roots),
    (   Roots = [Root]
    ->  true
    ;   Roots = [First, Second|_]
    ->  memberchk(Second-Place, Definitions),
        fault(Place, domain_error(one_root, Second), "it has no parent, and nor has ~q", [First])
    ;   fault(argument('knowledge base'), existence_error(prototype, root), "it is empty", [])
    ).

check(Kind, Scope, Term) :-
    (   nonvar(Term),
        well_formed(Kind, Term, Scope)
    ->  true
    ;   arg(place of scope, Scope, Place),
        fault(Place, type_error(Kind, Term), "see library(prototypes) for the forms of a ~w",
              [Kind])
    ).

check_all(Kind, Scope, Terms) :-
    is_list(Terms),
    maplist(check(Kind, Scope), Terms).

well_formed(statement, prototype(Name, Slots), scope(Names, _, Place)) :-
    ground(Name),
    is_list(Slots),
    findall(Key-Place, ( member(Slot, Slots), nonvar(Slot), slot_key(Slot, Key) ), Keys),
    findall(Component, member(component(Component)-_, Keys), Components),
    check_all(slot, scope(Names, Components, Place), Slots),
    defined_once(slot, Keys).
well_formed(statement, trigger(Condition, Suggestions), Scope) :-
    check(condition, Scope, Condition),
    check_all(suggestion, Scope, Suggestions).
well_formed(statement, parameter(Name, Prompt, Type), _) :-
    atom(Name),
    is_of_type(text, Prompt),
    catch(type_description(Type, _), error(_, _), fail).
well_formed(suggestion, Name-Certainty, Scope) :-
    is_of_type(between(-1000.0, 1000.0), Certainty),
    known_prototype(Scope, Name).
well_formed(slot, Slot, Scope) :-
    Slot =.. [Name, Content],
    (   memberchk(Name, [to_fill_in, if_confirmed, if_disconfirmed, action])
    ->  check_all(task, Scope, Content)
    ;   memberchk(Name, [fact_residual, refinement, summary])
    ->  check_all(rule, Scope, Content)
    ;   memberchk(Name, [hypothesis, explanation, author, date, source])
    ).
well_formed(slot, parent(Parent, Link), Scope) :- atom(Link), known_prototype(Scope, Parent).
well_formed(slot, alternates(Names), Scope) :-
    is_list(Names),
    maplist(known_prototype(Scope), Names).
well_formed(slot, component(Name, Facets), Scope) :- atom(Name), check_all(facet, Scope, Facets).
well_formed(facet, importance(Importance), _) :- is_of_type(between(0, 5), Importance).
well_formed(facet, default(Value), _) :- ground(Value).
well_formed(facet, infer(Condition, _), Scope) :- check(condition, Scope, Condition).
well_formed(facet, infer(Condition, _, Factor), Scope) :-
    is_of_type(between(-1.0, 1.0), Factor),
    check(condition, Scope, Condition).
well_formed(facet, Facet, Scope) :-
    Facet =.. [Class, Condition|Rest],
    memberchk(Class, [plausible, possible_error]),
    check(condition, Scope, Condition),
    ( Rest = [Tasks] -> check_all(task, Scope, Tasks) ; Rest == [] ).
well_formed(rule, rule(Condition, Tasks), Scope) :-
    check(condition, Scope, Condition),
    check_all(task, Scope, Tasks).
well_formed(task, fill_all, _).
well_formed(task, fill(Name), scope(_, Components, _)) :- atom(Name), memberchk(Name, Components).
well_formed(task, determine(Link), _) :- atom(Link).
well_formed(task, explore(Link), _) :- atom(Link).
well_formed(task, consider(Name), Scope) :- known_prototype(Scope, Name).
well_formed(task, conclude(Name, _), _) :- atom(Name).
well_formed(task, account(Name, Prototype), Scope) :-
    ( var(Name) ; atom(Name) ),
    known_prototype(Scope, Prototype).
well_formed(task, say(Text), _) :- is_of_type(text, Text).
well_formed(task, say(Format, Arguments), _) :- is_of_type(text, Format), is_list(Arguments).
well_formed(task, call(Goal), _) :- callable(Goal).
well_formed(condition, true, _).
well_formed(condition, not A, Scope) :- check(condition, Scope, A).
well_formed(condition, A and B, Scope) :- check_all(condition, Scope, [A, B]).
well_formed(condition, A or B, Scope) :- check_all(condition, Scope, [A, B]).
well_formed(condition, known(Name), _) :- atom(Name).
well_formed(condition, unaccounted(Name), _) :- ( var(Name) ; atom(Name) ).
well_formed(condition, confirmed(Name), Scope) :- known_prototype(Scope, Name).
well_formed(condition, call(Goal), _) :- callable(Goal).
well_formed(condition, Name = _, _) :- ( var(Name) ; atom(Name) ).
well_formed(condition, Name \= _, _) :- atom(Name).
well_formed(condition, Comparison, _) :-
    functor(Comparison, Name, 2),
    memberchk(Name, [<, >, =<, >=, =:=, =\=]).

slot_key(Slot, Key) :-
    ( Slot = component(Name, _) -> Key = component(Name) ; functor(Slot, Key, _) ).

known_prototype(scope(Names, _, Place), Name) :-
    (   ground(Name),
        memberchk(Name, Names)
    ->  true
    ;   fault(Place, existence_error(prototype, Name), "no prototype/2 defines it", [])
    ).

%!  slot(+Knowledge, ?Prototype, ?Slot) is nondet.
%   Slot is a copy, so its variables are new at each use.
slot(prototypes(_, _, Table, _, _), Name, Slot) :-
    listed_prototype(Name, Table, Slots),
    member(Stored, Slots),
    \+ Stored \= Slot,
    copy_term(Stored, Slot).

listed_prototype(Name, Table, Slots) :-
    ( ground(Name) -> memberchk(Name-Slots, Table) ; member(Name-Slots, Table) ).

%!  slot_list(+Knowledge, +Prototype, +SlotName, -Items) is det.
%   A prototype that does not say what to fill in fills in everything.
slot_list(Knowledge, Name, SlotName, Items) :-
    Slot =.. [SlotName, Stated],
    (   slot(Knowledge, Name, Slot)
    ->  Items = Stated
    ;   SlotName == to_fill_in
    ->  Items = [fill_all]
    ;   Items = []
    ).

%!  component(+Knowledge, +Prototype, ?Name, -Facets) is nondet.
component(Knowledge, Prototype, Name, Facets) :-
    slot(Knowledge, Prototype, component(Name, Facets)).

%!  children(+Knowledge, +Prototype, +Link, -Children) is det.
children(Knowledge, Parent, Link, Children) :-
    findall(Child, slot(Knowledge, Child, parent(Parent, Link)), Children).

%!  parameter(+Knowledge, +Name, -Prompt, -Type) is det.
parameter(prototypes(_, _, _, _, Parameters), Name, Prompt, Type) :-
    (   memberchk(Name-(Prompt-Type), Parameters)
    ->  true
    ;   format(string(Prompt), "What is ~w?", [Name]),
        Type = term
    ).
