/** <module> Incremental first-order chaining
A new fact is resolved with the first literal of every resolvent, and a new resolvent with every
fact. What comes of it joins the back of a queue, so that endless recursion starves nothing. An item
of the queue is `Id-Fact` or a resolvent.
*/
:- module('$forward_chaining_incremental',
          [chain_incrementally/2, add_rules/2, propagate_facts/2, is_backward/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/forward_chaining/strata)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/literals)).
:- use_module(library(reasoning/forward_chaining/triggers)).
:- use_module(library(reasoning/forward_chaining/resolvents)).
:- use_module(library(reasoning/forward_chaining/backward)).

chain_incrementally(Rules, Run) :-
    clear_resolvents(Run),
    add_rules(Rules, Run).

add_rules(Rules, Run) :-
    partition(is_backward, Rules, Backward, Forward),
    maplist(add_backward_rule(Run), Backward),
    rule_phases(Forward, Phases),
    forall(member(_-Own, Phases),
           ( maplist(rule_resolvent, Own, Resolvents), work(Resolvents, Run) )).

is_backward(rule(_, _, _, _, Properties)) :-
    memberchk(backward, Properties).

% Resolves the facts that came after Mark.
propagate_facts(Run, Mark) :-
    facts_after(Run, Mark, Facts),
    work(Facts, Run).

work(Queue, Run) :-
    (   Queue == []
    ->  true
    ;   findall(New, ( member(Item, Queue), result(Item, Run, New) ), Next),
        work(Next, Run)
    ).

result(Id-Fact, Run, New) :-
    run_part(Run, partial(first), Index),
    triggered(Index, Fact, Keys),
    member(Key, Keys),
    resolvent(Run, Key, resolvent(Place, Head, [First|Rest], Literals)),
    matches_fact(First, Id, Fact),
    advanced(resolvent(Place, Head, Rest, Literals), Run, New).
result(Resolvent, Run, New) :-
    Resolvent = resolvent(Place, Head, Remaining, Literals),
    (   Remaining = [First|Rest]
    ->  first_holds(First, Resolvent, Run),
        advanced(resolvent(Place, Head, Rest, Literals), Run, New)
    ;   advanced(Resolvent, Run, New)
    ).

first_holds(First, Resolvent, Run) :-
    arg(place of resolvent, Resolvent, Place),
    (   First = pos(Atom, Id)
    ->  flag('$forward_chaining_resolvents', Key, Key + 1),
        keep_resolvent(Run, Key, Resolvent),
        run_part(Run, partial(first), Index),
        add_trigger(Index, Atom, Key),
        place_rule(Place, Name),
        note_event(Run, tried(Name)),
        known_fact(Run, Atom, Id)
    ;   First = neg(_, _)
    ->  prove_body([First], Run, Place, query)
    ;   literal_holds(First, Run, Place)
    ).

advanced(Resolvent, Run, New) :-
    (   Resolvent = resolvent(Place, Head, [], Literals)
    ->  fact_count(Run, Before),
        conclude(Run, back, Place, Head, Literals, Id),
        Id > Before,
        New = Id-Head
    ;   New = Resolvent
    ).
