/** <module> Hypothesise and match
The agenda is a stack of `Prototype-Task`. Doing a task gives the tasks to push, which keep their
order. Besides those that a knowledge base may name, there are tasks for the steps in between.
*/
:- module('$prototypes_agenda', [consulted/3]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/prototypes/knowledge)).
:- use_module(library(reasoning/prototypes/memory)).

%!  consulted(+Setting, +Facts, -Case) is det.
%   Facts are `Name = Value`, known from the start.
consulted(Setting, Facts, Case) :-
    empty_assoc(None),
    Setting = setting(prototypes(_, Root, _, _, _), _, _),
    foldl(learn_given, Facts, case(Setting, None, []), Case0),
    run([ consultation-consider(Root), consultation-hypotheses, consultation-finish(fact_residual),
          consultation-hypotheses, consultation-finish(refinement), consultation-finish(summary),
          consultation-finish(action)
        ], Case0, Case).

learn_given(Name = Value) --> learn(Name, fact(Value, 1, user)).

run([], Case, Case).
run([Prototype-Task|Agenda0], Case0, Case) :-
    task(Task, Prototype, Tasks, Case0, Case1),
    !,
    append(Tasks, Agenda0, Agenda),
    run(Agenda, Case1, Case).

% The case as it is, for the grammar rules that carry it.
now(Case, Case, Case).

knowledge(Knowledge) --> now(Case), { case_knowledge(Case, Knowledge) }.

tasks_of(Prototype, Tasks, Pairs) :-
    maplist(task_of(Prototype), Tasks, Pairs).

task_of(Prototype, Task, Prototype-Task).

slot_tasks(Prototype, Slot, Pairs) -->
    knowledge(Knowledge),
    { slot_list(Knowledge, Prototype, Slot, Tasks), tasks_of(Prototype, Tasks, Pairs) }.

task(consider(Name), Invoker, Tasks) -->
    suggest(Invoker, Name),
    now(Case),
    (   { entry(Case, hypothesis(Name), hypothesis(suggested, Certainty, _, Triggers, _)) }
    ->  put_entry(hypothesis(Name), hypothesis(current, Certainty, none, Triggers, Invoker)),
        record_event(tried(Name)),
        slot_tasks(Name, to_fill_in, Filling),
        { append([[Name-take_known], Filling, [Name-take_known, Name-match]], Tasks) }
    ;   { Tasks = [] }
    ).
task(explore(Link), Parent, [Parent-determine(Link)]) -->
    knowledge(Knowledge),
    { children(Knowledge, Parent, Link, Children) },
    foldl(suggest(Parent), Children).
task(determine(Link), Parent, Tasks) -->
    knowledge(Knowledge),
    { children(Knowledge, Parent, Link, Children) },
    try_best(Children, Parent-determine(Link), Tasks).
task(hypotheses, Invoker, Tasks) -->
    now(Case),
    { findall(Name, ( prototype_name(Case, Name), \+ is_ruled_out(Case, Name) ), Names) },
    try_best(Names, Invoker-hypotheses, Tasks).
task(rank(Names), Invoker, [Invoker-consider(Best)]) -->
    now(Case),
    { findall(Certainty-Name,
              ( member(Name, Names),
                entry(Case, hypothesis(Name), hypothesis(_, Certainty, _, _, _))
              ),
              Pairs),
      sort(1, @>=, Pairs, [_-Best|_])
    }.
task(take_known, Prototype, Tasks) -->
    knowledge(Knowledge),
    { findall(Prototype-classify(Name), component(Knowledge, Prototype, Name, _), Tasks) }.
task(fill_all, Prototype, Tasks) -->
    knowledge(Knowledge),
    { findall(Prototype-fill(Name), component(Knowledge, Prototype, Name, _), Tasks) }.
task(fill(Name), Prototype, [Prototype-classify(Name)]) -->
    knowledge(Knowledge),
    { component(Knowledge, Prototype, Name, Facets) },
    find(Name, Facets).
task(classify(Name), Prototype, Tasks) -->
    now(Case),
    (   { entry(Case, fact(Name), _),
          filled(Case, Prototype, Filled),
          \+ memberchk(filled(Name, _, _), Filled)
        }
    ->  classify(Prototype, Name, Filled, Tasks)
    ;   { Tasks = [] }
    ).
task(match, Name, Tasks) -->
    now(Case),
    { entry(Case, hypothesis(Name), hypothesis(_, Certainty, _, Triggers, Invoker)),
      verdict(Case, Name, Match, Status),
      Event =.. [Status, Name, Match]
    },
    put_entry(hypothesis(Name), hypothesis(Status, Certainty, Match, Triggers, Invoker)),
    record_event(Event),
    (   { Status == confirmed }
    ->  slot_tasks(Name, if_confirmed, Tasks)
    ;   knowledge(Knowledge),
        { slot_list(Knowledge, Name, alternates, Alternates) },
        foldl(suggest(Name), Alternates),
        slot_tasks(Name, if_disconfirmed, Tasks)
    ).
task(finish(Slot), _, Tasks) -->
    now(case(_, _, Events)),
    { reverse(Events, InOrder),
      findall(Name-perform(Slot), member(confirmed(Name, _), InOrder), Tasks)
    }.
task(perform(Slot), Prototype, Tasks) -->
    slot_tasks(Prototype, Slot, Tasks).
task(rule(Condition, Actions), Prototype, Tasks) -->
    now(Case),
    { findall(Actions, satisfied(Condition, Case), Found),
      list_to_set(Found, Distinct),
      append(Distinct, All),
      tasks_of(Prototype, All, Tasks)
    }.
task(conclude(Name, Value), _, []) -->
    { must_be(ground, Value) },
    learn(Name, fact(Value, 1, rule)).
task(account(Name, Prototype), _, []) -->
    now(Case),
    { must_be(atom, Name),
      ( entry(Case, accounted(Name), Earlier) -> true ; Earlier = [] ),
      ord_add_element(Earlier, Prototype, Prototypes)
    },
    put_entry(accounted(Name), Prototypes).
task(say(Text), Prototype, [Prototype-say("~s", [String])]) -->
    { text_to_string(Text, String) }.
task(say(Format, Arguments), _, []) -->
    now(case(setting(_, Answers, _), _, _)),
    { format(string(Text), Format, Arguments), say(Answers, "~s~n", [Text]) },
    record_event(said(Text)).
task(call(Goal), _, []) -->
    now(Case),
    { ignore(user_call(Case, Goal)) }.

prototype_name(Case, Name) :-
    case_knowledge(Case, prototypes(_, _, Table, _, _)),
    member(Name-_, Table).

is_ruled_out(Case, Name) :-
    case_knowledge(Case, Knowledge),
    slot(Knowledge, Name, parent(Parent, _)),
    ( has_status(Case, disconfirmed, Parent) -> true ; is_ruled_out(Case, Parent) ).

has_status(Case, Status, Name) :-
    entry(Case, hypothesis(Name), hypothesis(Status, _, _, _, _)).

% Fills the suggested ones among Names from what is known, tries the best, and comes back.
try_best(Names, Invoker-Again, Tasks) -->
    now(Case),
    {   include(has_status(Case, suggested), Names, [First|Others])
    ->  findall(Name-take_known, member(Name, [First|Others]), Filling),
        append(Filling, [Invoker-rank([First|Others]), Invoker-Again], Tasks)
    ;   Tasks = []
    }.

suggest(Invoker, Name) -->
    now(Case),
    (   { entry(Case, hypothesis(Name), _) }
    ->  []
    ;   put_entry(hypothesis(Name), hypothesis(suggested, 0, none, [], Invoker))
    ).

% A value comes from what is known, the component's rules, the user, or its default.
find(Name, Facets) -->
    now(Case),
    (   { entry(Case, fact(Name), _) }
    ->  []
    ;   { member(Facet, Facets),
          ( Facet = infer(Condition, Value), Factor = 1 ; Facet = infer(Condition, Value, Factor) ),
          satisfied(Condition, Case)
        }
    ->  { must_be(ground, Value) },
        learn(Name, fact(Value, Factor, rule))
    ;   answer(Name, Value),
        (   { Value \== unknown }
        ->  learn(Name, fact(Value, 1, user))
        ;   { memberchk(default(Default), Facets) }
        ->  learn(Name, fact(Default, 1, default))
        ;   []
        )
    ).

answer(Name, Value) -->
    now(Case),
    (   { entry(Case, asked(Name), _) }
    ->  { Value = unknown }
    ;   { Case = case(setting(Knowledge, Answers, _), _, _),
          parameter(Knowledge, Name, Prompt, Type),
          type_description((Type ; oneof([unknown])), Legal),
          ask(Answers, Name, Prompt, read_by('$prototypes_agenda':understood(Type), Legal), Value)
        },
        put_entry(asked(Name), true)
    ).

% Free text would take `unknown` for a value, so only a listed value comes before it.
understood(Type, Reply, Value) :-
    (   Type = oneof(_)
    ->  reply_value(Reply, (Type ; oneof([unknown])), Value)
    ;   reply_value(Reply, (oneof([unknown]) ; Type), Value)
    ).

learn(Name, Fact) -->
    put_entry(fact(Name), Fact),
    knowledge(prototypes(_, _, _, Triggers, _)),
    triggers(Triggers, 1).

triggers([], _) --> [].
triggers([Stored|Triggers], Number) -->
    now(Case),
    (   { \+ entry(Case, fired(Number), _),
          copy_term(Stored, Condition-Suggestions),
          satisfied(Condition, Case)
        }
    ->  put_entry(fired(Number), true),
        { condition_facts(Condition, Case, Facts) },
        foldl(triggered(Facts), Suggestions)
    ;   []
    ),
    { Next is Number + 1 },
    triggers(Triggers, Next).

% Of several triggers, the strongest sets the certainty. What filled values added to it stays.
triggered(Facts, Name-Measure) -->
    suggest(trigger, Name),
    now(Case),
    { entry(Case, hypothesis(Name), hypothesis(Status, Certainty0, Match, Earlier, Invoker)),
      (   entry(Case, strongest(Name), Before)
      ->  Strongest is max(Before, Measure)
      ;   Before-Strongest = 0-Measure
      ),
      Certainty is Certainty0 - Before + Strongest,
      ord_union(Earlier, Facts, Triggers)
    },
    put_entry(strongest(Name), Strongest),
    put_entry(hypothesis(Name), hypothesis(Status, Certainty, Match, Triggers, Invoker)),
    record_event(suggested(Name, Measure)).

filled(Case, Prototype, Filled) :-
    ( entry(Case, filled(Prototype), Known) -> Filled = Known ; Filled = [] ).

classify(Prototype, Name, Filled, Tasks) -->
    now(Case),
    { Case = case(setting(Knowledge, _, Options), _, _),
      component(Knowledge, Prototype, Name, Facets),
      classification(Facets, Case, Class, Actions),
      tasks_of(Prototype, Actions, Tasks),
      option(importance(Importance), Facets, 0),
      entry(Case, hypothesis(Prototype), hypothesis(Status, Certainty0, Match, Triggers, Invoker)),
      option(certainty(Update), Options, '$prototypes_agenda':moved_certainty),
      measure(call(Update, Class-Importance, Certainty0), Certainty)
    },
    put_entry(filled(Prototype), [filled(Name, Class, Importance)|Filled]),
    put_entry(hypothesis(Prototype), hypothesis(Status, Certainty, Match, Triggers, Invoker)).

classification(Facets, Case, Class, Actions) :-
    (   member(Class, [plausible, possible_error]),
        member(Facet, Facets),
        Facet =.. [Class, Condition|Rest],
        satisfied(Condition, Case)
    ->  append(Rest, Actions)
    ;   Class-Actions = surprise-[]
    ).

% The root is selected rather than supposed, so it is confirmed whatever its match.
verdict(Case, Name, Match, Status) :-
    Case = case(setting(prototypes(_, Root, _, _, _), _, Options), _, _),
    filled(Case, Name, Filled),
    findall(Class-Importance, member(filled(_, Class, Importance), Filled), Values),
    option(match(Matcher), Options, '$prototypes_agenda':weighted_match),
    measure(call(Matcher, Values), Match),
    option(threshold(Threshold), Options, 0),
    ( ( Name == Root ; Match > Threshold ) -> Status = confirmed ; Status = disconfirmed ).

measure(Goal, Measure) :-
    (   call(Goal, Measure)
    ->  must_be(number, Measure)
    ;   explained_error(existence_error(measure, Goal), "the goal failed", [])
    ).

signed(Class-Importance, Signed) :-
    ( Class == plausible -> Signed = Importance ; Signed is -Importance ).

moved_certainty(Value, Certainty0, Certainty) :-
    signed(Value, Signed),
    Certainty is Certainty0 + 10 * Signed.

weighted_match(Values, Match) :-
    maplist(signed, Values, Signed),
    sum_list(Signed, Balance),
    pairs_values(Values, Importances),
    sum_list(Importances, Total),
    ( Total =:= 0 -> Match = 0 ; Match is 1000 * Balance / Total ).
