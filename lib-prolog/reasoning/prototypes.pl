/** <module> Prototypes, after CENTAUR
Matches a case against a tree of typical ones, by hypothesis and match. A knowledge base is made
from a list or a file of `prototype(Name, Slots)`, `trigger(Condition, [Name-Certainty, ...])`, and
`parameter(Name, Prompt, Type)`, whose types are those of `library(answers)`.

| Kind | Forms |
|---|---|
| slot | `parent(Name, Link)`, `alternates(Names)`, `component(Name, Facets)`; `to_fill_in`, `if_confirmed`, `if_disconfirmed` and `action` with a list of tasks; `fact_residual`, `refinement` and `summary` with a list of rules; `hypothesis`, `explanation`, `author`, `date` and `source` with text |
| facet | `importance(0..5)`, `default(Value)`, `infer(Condition, Value)`, `infer(Condition, Value, Factor)`; `plausible` and `possible_error` with a condition, and optionally a list of tasks |
| rule | `rule(Condition, Tasks)` |
| task | `fill(Component)`, `fill_all`, `determine(Link)`, `explore(Link)`, `consider(Prototype)`, `conclude(Name, Value)`, `account(Name, Prototype)`, `say(Text)`, `say(Format, Arguments)`, `call(Goal)` |
| condition | `Name = Value`, `Name \= Value`, an arithmetic comparison over names, `known(Name)`, `unaccounted(Name)`, `confirmed(Prototype)`, `call(Goal)`, `true`, `not`, `and`, `or` |

The task `determine` tries the suggested children that hang from a link, the most certain first, and
`explore` tries them all. The task `account` says that Prototype explains the fact Name.

@autoload false
*/
:- module(prototypes,
          [ prototype_base/2, prototype_slot/3, prototype_consult/3, case_confirmed/2,
            case_events/2, case_fact/3, case_prototype/3, prototype_picture/2
          ]).
:- reexport(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/prototypes/knowledge)).
:- use_module(library(reasoning/prototypes/memory)).
:- use_module(library(reasoning/prototypes/agenda)).
:- meta_predicate prototype_base(:, -), prototype_consult(+, -, :).

%!  prototype_base(:Source, -Knowledge) is det.
%   Exactly one prototype, the root, has no parent.
prototype_base(Module:Source, Knowledge) :-
    source_statements(Source, Statements),
    stated_prototypes(Module, Statements, Knowledge).

%!  prototype_slot(+Knowledge, ?Prototype, ?Slot) is nondet.
prototype_slot(Knowledge, Name, Slot) :-
    check_knowledge(Knowledge),
    slot(Knowledge, Name, Slot).

check_knowledge(Knowledge) :-
    check_handle(prototype_base, prototypes(_, _, _, _, _), Knowledge).

%!  prototype_consult(+Knowledge, -Case, :Options) is det.
%   Runs a consultation. The reply `unknown` is always allowed. The options are:
%
%   - `answers(Source)`: as for `library(answers)`, by default `terminal`. A question is the name of
%     a component.
%   - `facts(List)`: the `Name = Value` that are known from the start
%   - `threshold(Number)`: a prototype is confirmed if its match is above this, by default 0
%   - `match(Goal)`: `call(Goal, Values, Match)`, where each value is `Classification-Importance`
%   - `certainty(Goal)`: `call(Goal, Value, Certainty0, Certainty)`
prototype_consult(Knowledge, Case, Module:Options) :-
    check_knowledge(Knowledge),
    check_options(Options, [ answers(nonvar), facts(list(ground)), threshold(number),
                             match(callable), certainty(callable)
                           ]),
    option(answers(Description), Options, terminal),
    open_answers(Module:Description, Answers),
    option(facts(Facts), Options, []),
    forall(member(Fact, Facts), ( Fact = (Name = _), atom(Name) ; type_error(name = value, Fact) )),
    meta_options(is_measure, Module:Options, Qualified),
    consulted(setting(Knowledge, Answers, Qualified), Facts, case(_, Entries, Events)),
    Case = case(setting(Knowledge, none, []), Entries, Events).

is_measure(match).
is_measure(certainty).

%!  case_events(+Case, -Events) is det.
%   Events are, in order, `suggested(Prototype, Certainty)`, `tried(Prototype)`,
%   `confirmed(Prototype, Match)`, `disconfirmed(Prototype, Match)` and `said(String)`.
case_events(Case, Events) :-
    check_handle(case, case(_, _, Latest), Case),
    reverse(Latest, Events).

%!  case_confirmed(+Case, -Prototypes) is det.
%   Prototypes were confirmed, in this order. The first is the root.
case_confirmed(Case, Prototypes) :-
    case_events(Case, Events),
    findall(Name, member(confirmed(Name, _), Events), Prototypes).

%!  case_fact(+Case, ?Name, -Properties) is nondet.
%   Properties are `value(V)`, `certainty(Factor)`, `origin(user|rule|default)`,
%   `classifications(Pairs)` with `plausible`, `possible_error` or `surprise` for each prototype
%   that it was filled into, and `accounted_for(Prototypes)`.
case_fact(Case, Name, [ value(Value), certainty(Factor), origin(Origin), classifications(Classes),
                        accounted_for(Accounting)
                      ]) :-
    check_handle(case, case(_, _, _), Case),
    entry(Case, fact(Name), fact(Value, Factor, Origin)),
    findall(Prototype-Class,
            ( entry(Case, filled(Prototype), Filled), memberchk(filled(Name, Class, _), Filled) ),
            Classes),
    findall(Prototype, accounted_for(Case, Name, Prototype), Accounting).

%!  case_prototype(+Case, ?Name, -Properties) is nondet.
%   Name was at least suggested. Properties are `status(suggested|confirmed|disconfirmed)`,
%   `certainty(C)`, `match(M)`, with `none` if it was never tried, `triggered_by(Facts)` and
%   `invoked_by(Prototype)`.
case_prototype(Case, Name, [ status(Status), certainty(Certainty), match(Match),
                             triggered_by(Facts), invoked_by(Invoker)
                           ]) :-
    check_handle(case, case(_, _, _), Case),
    entry(Case, hypothesis(Name), hypothesis(Status, Certainty, Match, Facts, Invoker)).

%!  prototype_picture(+KnowledgeOrCase, -Picture) is det.
%   Picture shows the tree for `library(pictures)`, and for a case also what became of each node.
prototype_picture(Subject, Picture) :-
    (   subsumes_term(case(_, _, _), Subject)
    ->  case_knowledge(Subject, Knowledge)
    ;   Knowledge = Subject
    ),
    check_knowledge(Knowledge),
    arg(root of knowledge, Knowledge, Root),
    subtree(Knowledge, Subject, Root-[], Picture).

subtree(Knowledge, Subject, Name-Edge, tree(Name, Attributes, Subtrees)) :-
    (   Subject = case(_, _, _),
        entry(Subject, hypothesis(Name), hypothesis(Status, _, Match, _, _)),
        memberchk(Status-Mark, [confirmed-success, disconfirmed-failure])
    ->  format(string(Note), "match ~0f", [Match]),
        Attributes = [mark(Mark), note(Note)|Edge]
    ;   Attributes = Edge
    ),
    findall(Child-[edge(Link)], slot(Knowledge, Child, parent(Name, Link)), Children),
    maplist(subtree(Knowledge, Subject), Children, Subtrees).
