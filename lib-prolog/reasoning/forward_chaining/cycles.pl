/** <module> Strategies that pass over whole rules: the rule cycle and meta-rules */
:- module('$forward_chaining_cycles', [chain_in_cycles/2, chain_by_preference/3, in_passes/3]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/forward_chaining/records)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/literals)).
:- meta_predicate in_passes(1, +, +).

chain_in_cycles(Rules, Run) :-
    in_passes(maplist(fire_rule(Run, front)), Rules, Run).

% For each level, calls Pass on the rules up to that level until it adds nothing.
in_passes(Pass, Rules, Run) :-
    phase_rules(Rules, Phases),
    foldl(passes(Pass, Run), Phases, 1, _).

phase_rules(Rules, Phases) :-
    maplist(arg(level of rule), Rules, All),
    sort(All, Levels),
    maplist(enabled_rules(Rules), Levels, Phases).

enabled_rules(Rules, Level, Enabled) :-
    include(is_enabled(Level), Rules, Enabled).

is_enabled(Level, rule(_, _, _, Own, _)) :-
    Own =< Level.

passes(Pass, Run, Rules, Number, Last) :-
    fact_count(Run, Before),
    call(Pass, Rules),
    (   fact_count(Run, Before)
    ->  Last = Number
    ;   note_event(Run, pass(Number)),
        Next is Number + 1,
        passes(Pass, Run, Rules, Next, Last)
    ).

% Again and again, fires the most preferred rule that has a new conclusion. The history is
% Successes-Last, with an assoc of counts by rule and the predicates of the last to succeed.
chain_by_preference(Module:Criteria, Rules, Run) :-
    maplist(check_criterion, Criteria),
    phase_rules(Rules, Phases),
    empty_assoc(Successes),
    foldl(prefer(Module:Criteria, Run), Phases, Successes-[], _).

check_criterion(Criterion) :-
    (   nonvar(Criterion),
        memberchk(Criterion, [highest(_), lowest(_), successes, overlap, by(_)])
    ->  true
    ;   fault(unknown, domain_error(preference, Criterion),
              "use highest(Property), lowest(Property), successes, overlap or by(Goal)", [])
    ).

prefer(Criteria, Run, Rules, History, Final) :-
    map_list_to_pairs(scores(Criteria, History), Rules, Scored),
    sort(1, @>=, Scored, Ranked),
    fact_count(Run, Before),
    (   member(_-Rule, Ranked),
        fire_rule(Run, back, Rule),
        \+ fact_count(Run, Before)
    ->  History = Successes-_,
        score(successes, _, History, Rule, Count),
        More is Count + 1,
        arg(place of rule, Rule, Place),
        put_assoc(Place, Successes, More, Counted),
        predicates(Rule, Last),
        prefer(Criteria, Run, Rules, Counted-Last, Final)
    ;   Final = History
    ).

scores(Module:Criteria, History, Rule, Scores) :-
    findall(Score,
            ( member(Criterion, Criteria),
              (   score(Criterion, Module, History, Rule, Value)
              ->  Score is float(Value)
              ;   Score is -inf
              )
            ),
            Scores).

score(highest(Name), _, _, Rule, Value) :-
    property(Name, Rule, Value).
score(lowest(Name), _, _, Rule, -Value) :-
    property(Name, Rule, Value).
score(successes, _, Successes-_, rule(Place, _, _, _, _), Count) :-
    (   get_assoc(Place, Successes, Known)
    ->  Count = Known
    ;   Count = 0
    ).
score(overlap, _, _-Last, Rule, Count) :-
    predicates(Rule, Own),
    ord_intersection(Own, Last, Shared),
    length(Shared, Count).
score(by(Goal), Module, _, rule(in_rule(Name, _), _, _, _, Properties), Value) :-
    call(Module:Goal, Name, Properties, Value).

property(Name, rule(Place, _, _, _, Properties), Value) :-
    Property =.. [Name, Value],
    memberchk(Property, Properties),
    (   number(Value)
    ->  true
    ;   fault(Place, type_error(number, Value), "as the property ~w", [Name])
    ).

predicates(rule(_, Head, Literals, _, _), Predicates) :-
    findall(Name/Arity,
            ( member(Literal, [pos(Head, _)|Literals]),
              memberchk(Literal, [pos(Atom, _), neg(Atom, _), ask(Atom, _), denied(Atom, _)]),
              functor(Atom, Name, Arity)
            ),
            Found),
    sort(Found, Predicates).
