/** <module> What a consultation knows
A case is `case(Setting, Entries, Events)`, with the latest event first. The setting is
`setting(Knowledge, Answers, Options)`. The entries are:

    fact(Name)               fact(Value, CertaintyFactor, Origin)
    accounted(Name)          the prototypes that an `account` task says explain the fact
    asked(Name)              true, once the user has been asked
    fired(Number)            true, once that triggering rule has fired
    strongest(Prototype)     the greatest certainty that a triggering rule gave it
    hypothesis(Prototype)    hypothesis(Status, Certainty, Match, TriggeringFacts, Invoker)
    filled(Prototype)        a list of filled(Name, Classification, Importance)
*/
:- module('$prototypes_memory',
          [ entry/3, put_entry/4, record_event/3, case_knowledge/2, satisfied/2, condition_facts/3,
            accounted_for/3, user_call/2
          ]).
:- use_module(library(reasoning/common/source/syntax)).

%!  entry(+Case, ?Key, ?Value) is nondet.
%!  put_entry(+Key, +Value, +Case0, -Case) is det.
%!  record_event(+Event, +Case0, -Case) is det.
%!  case_knowledge(+Case, -Knowledge) is det.
entry(case(_, Entries, _), Key, Value) :-
    ( ground(Key) -> get_assoc(Key, Entries, Value) ; gen_assoc(Key, Entries, Value) ).

put_entry(Key, Value, case(Setting, Entries0, Events), case(Setting, Entries, Events)) :-
    put_assoc(Key, Entries0, Value, Entries).

record_event(Event, case(Setting, Entries, Events), case(Setting, Entries, [Event|Events])).

case_knowledge(case(setting(Knowledge, _, _), _, _), Knowledge).

%!  user_call(+Case, +Goal) is nondet.
user_call(Case, Goal) :-
    case_knowledge(Case, prototypes(Module, _, _, _, _)),
    call(Module:Goal).

%!  accounted_for(+Case, +Name, -Prototype) is nondet.
%   Prototype is confirmed and the fact Name is plausible in it, or a task has said so.
accounted_for(Case, Name, Prototype) :-
    (   is_plausible(Case, Name, Prototype)
    ;   entry(Case, accounted(Name), Prototypes),
        member(Prototype, Prototypes),
        \+ is_plausible(Case, Name, Prototype)
    ).

is_plausible(Case, Name, Prototype) :-
    entry(Case, filled(Prototype), Filled),
    memberchk(filled(Name, plausible, _), Filled),
    entry(Case, hypothesis(Prototype), hypothesis(confirmed, _, _, _, _)).

%!  satisfied(+Condition, +Case) is nondet.
%   A comparison with a fact that is not known is false.
satisfied(true, _) :- !.
satisfied(not A, Case) :- !, \+ satisfied(A, Case).
satisfied(A and B, Case) :- !, satisfied(A, Case), satisfied(B, Case).
satisfied(A or B, Case) :- !, ( satisfied(A, Case) ; satisfied(B, Case) ).
satisfied(known(Name), Case) :- !, entry(Case, fact(Name), _).
satisfied(unaccounted(Name), Case) :-
    !,
    entry(Case, fact(Name), _),
    \+ accounted_for(Case, Name, _).
satisfied(confirmed(Name), Case) :-
    !,
    entry(Case, hypothesis(Name), hypothesis(confirmed, _, _, _, _)).
satisfied(call(Goal), Case) :- !, user_call(Case, Goal).
satisfied(Name = Value, Case) :- !, entry(Case, fact(Name), fact(Own, _, _)), is_same(Own, Value).
satisfied(Name \= Value, Case) :-
    !,
    entry(Case, fact(Name), fact(Own, _, _)),
    \+ is_same(Own, Value).
satisfied(Comparison, Case) :-
    with_numbers(Case, Comparison, Numeric),
    call(Numeric).

is_same(Own, Value) :-
    ( number(Own), number(Value) -> Own =:= Value ; Own = Value ).

with_numbers(Case, Expression, Numeric) :-
    (   atom(Expression)
    ->  entry(Case, fact(Expression), fact(Numeric, _, _)),
        number(Numeric)
    ;   compound(Expression)
    ->  mapargs(with_numbers(Case), Expression, Numeric)
    ;   Numeric = Expression
    ).

%!  condition_facts(+Condition, +Case, -Facts) is det.
%   Facts are the `Name = Value` that are known and that Condition mentions.
condition_facts(Condition, Case, Facts) :-
    findall(Name = Value,
            ( sub_term(Name, Condition), atom(Name), entry(Case, fact(Name), fact(Value, _, _)) ),
            Found),
    sort(Found, Facts).
