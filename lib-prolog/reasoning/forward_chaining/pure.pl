/** <module> Pure forward chaining
Each unused fact in turn is struck out of copies of the rules that mention it. A copy stands just
before its original: the key of a rule is `[N, last]`, and those of its copies are `[N, M, last]`
for rising M, so that the standard order of keys is the order of the rules.

An unused item is `Id-Fact` or `\+ Atom`. The state is `pure(Run, LastM)`.
*/
:- module('$forward_chaining_pure', [chain_purely/3]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/store)).
:- use_module(library(reasoning/forward_chaining/records)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/literals)).
:- use_module(library(reasoning/forward_chaining/triggers)).
:- use_module(library(reasoning/forward_chaining/resolvents)).

pure_fields(pure(run, serial)).

% Discipline is `stack` for focus of attention, or `queue`.
chain_purely(Discipline, Rules, Run) :-
    clear_resolvents(Run),
    State = pure(Run, 0),
    forall(( member(Rule, Rules), rule_resolvent(Rule, Resolvent) ),
           forall(settle(State, [], Resolvent, _), true)),
    facts_after(Run, 0, Unused),
    use_all(Unused, [], Discipline, State),
    findall(Level, ( member(rule(_, _, Body, _, _), Rules), member(neg(_, Level), Body) ), Found),
    sort(Found, Levels),
    foldl(phase(Discipline, State), Levels, [], _).

% Later is the back of the queue, reversed.
use_all([], Later, Discipline, State) :-
    (   Later == []
    ->  true
    ;   reverse(Later, Unused),
        use_all(Unused, [], Discipline, State)
    ).
use_all([Item|Items], Later, Discipline, State) :-
    arg(run of pure, State, Run),
    fact_count(Run, Before),
    use(Item, State),
    facts_after(Run, Before, New),
    (   Discipline == stack
    ->  append(New, Items, Unused),
        use_all(Unused, Later, Discipline, State)
    ;   reverse(New, Reversed),
        append(Reversed, Later, Longer),
        use_all(Items, Longer, Discipline, State)
    ).

use(Item, State) :-
    arg(run of pure, State, Run),
    (   Item = (\+ Atom)
    ->  note_event(Run, assumed(Item)),
        run_part(Run, partial(neg), Index)
    ;   Item = _-Atom,
        run_part(Run, partial(pos), Index)
    ),
    triggered(Index, Atom, Keys),
    forall(( member(Key, Keys), resolvent(Run, Key, Resolvent) ),
           strike(Item, State, Key, Resolvent)).

strike(Item, State, Key, resolvent(Place, Head, Remaining, Literals)) :-
    arg(run of pure, State, Run),
    once(append(Prefix, [last], Key)),
    maplist(arg(goal of literal), Remaining, Atoms),
    term_variables(Head-Atoms, Variables),
    place_rule(Place, Name),
    forall(( \+ is_known(Run, Head),
             select(Literal, Remaining, Rest),
             matches(Item, Literal)
           ),
           ( note_event(Run, tried(Name)),
             (   are_distinct_variables(Variables)
             ->  drop_resolvent(Run, Key)
             ;   true
             ),
             Copy = resolvent(Place, Head, Rest, Literals),
             forall(settle(State, Prefix, Copy, Kept-Settled), strike(Item, State, Kept, Settled))
           )).

% A negation must cover the literal: \+ p(2) says nothing about \+ p(_).
matches(Id-Fact, Literal) :-
    matches_fact(Literal, Id, Fact).
matches(\+ Absent, neg(Atom, _)) :-
    subsumes_term(Absent, Atom).

are_distinct_variables(Terms) :-
    term_variables(Terms, Variables),
    Variables == Terms.

% Runs the leading tests, and concludes the head if nothing is left. Otherwise succeeds with each
% new resolvent and its key.
settle(State, Prefix, resolvent(Place, Head, Remaining, Literals), Key-Settled) :-
    State = pure(Run, _),
    past_tests(Remaining, Run, Place, Rest),
    (   Rest == []
    ->  conclude(Run, back, Place, Head, Literals, _),
        fail
    ;   arg(serial of pure, State, Serial),
        Next is Serial + 1,
        nb_setarg(serial of pure, State, Next),
        append(Prefix, [Next, last], Key),
        Settled = resolvent(Place, Head, Rest, Literals),
        keep_resolvent(Run, Key, Settled),
        maplist(await(Run, Key), Rest)
    ).

past_tests(Literals, Run, Place, Rest) :-
    (   Literals = [Literal|Others],
        \+ functor(Literal, pos, _),
        \+ functor(Literal, neg, _)
    ->  literal_holds(Literal, Run, Place),
        past_tests(Others, Run, Place, Rest)
    ;   Rest = Literals
    ).

await(Run, Key, Literal) :-
    (   Literal = pos(Atom, _)
    ->  run_part(Run, partial(pos), Index),
        add_trigger(Index, Atom, Key)
    ;   Literal = neg(Atom, Level)
    ->  run_part(Run, partial(neg), Index),
        add_trigger(Index, Atom, Key),
        run_part(Run, partial(undecided), Undecided),
        store_add(Undecided, back, negation(Atom), Key-Level)
    ;   true
    ).

% Assumes the negations up to Level that rules wait for and no fact contradicts. Those of higher
% levels are Deferred.
phase(Discipline, State, Level, Deferred0, Deferred) :-
    arg(run of pure, State, Run),
    run_part(Run, partial(undecided), Undecided),
    store_contents(Undecided, New),
    clear_store(Undecided),
    append(Deferred0, New, Negations),
    partition(is_due(Level), Negations, Due, Deferred1),
    (   Due == []
    ->  Deferred = Deferred1
    ;   keysort(Due, Sorted),
        findall(\+ Atom,
                distinct(Atom, ( member(_-negation(Atom), Sorted), \+ known_fact(Run, Atom, _) )),
                Unused),
        use_all(Unused, [], Discipline, State),
        phase(Discipline, State, Level, Deferred1, Deferred)
    ).

is_due(Level, (_-Own)-_) :-
    Own =< Level.
