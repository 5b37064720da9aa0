/** <module> What all strategies share: the facts so far, and the record of how they came
A run is `run(Name, Count, Meter, Settings)`, and is changed in place. Facts are numbered from 1 in
the order in which they come, so a number also serves as a position in a queue. Every store and
trigger index of a run is named `Name-Part`.
*/
:- module('$forward_chaining_run',
          [ with_run/3, new_run/3, clear_run/1, run_part/3, fact_count/2, numbered_fact/3,
            facts_after/3, known_fact/3, is_known/2, add_given/2, add_fact/6, conclude/6,
            take_step/2, check_size/3, note_event/2, run_events/2, fact_proofs/2, answer_proof/4,
            answer_source/2, until_complete/2
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/numbering)).
:- use_module(library(reasoning/common/proofs)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/common/store/limit)).
:- use_module(library(reasoning/common/store/store)).
:- use_module(library(reasoning/forward_chaining/triggers)).
:- meta_predicate with_run(:, -, 0), new_run(+, :, -), until_complete(+, 0).

settings_fields(settings(size, trace, events, proofs, until, source)).
run_fields(run(name, count, meter, settings)).

% derivation(Id, Name, Fact, Reason, Literals)
:- dynamic in_use/1, derivation/5, event/2.

% Names are used again, so that runs leave no predicates behind them without end.
with_run(Options, Run, Goal) :-
    setup_call_cleanup('$exclusively'('$forward_chaining', claim_name(Name)),
                       once(( new_run(Name, Options, Run), Goal )),
                       clear_run(Name)).

claim_name(Name) :-
    between(1, inf, Name),
    \+ in_use(Name),
    assertz(in_use(Name)).

new_run(Name, Module:Options, Run) :-
    new_meter(Options, Meter),
    size_limit(Options, Size),
    option(trace(Trace), Options, false),
    must_be(boolean, Trace),
    option(answers(Description), Options, terminal),
    open_answers(Module:Description, Source),
    maplist(is_wanted(Options), [events(_), proofs(_)], [Events, Proofs]),
    (   memberchk(until(Goals), Options)
    ->  must_be(list(callable), Goals),
        copy_term(Goals, Until)
    ;   Until = none
    ),
    next_free_number(has_fact(Name), Next),
    Count is Next - 1,
    Run = run(Name, Count, Meter, settings(Size, Trace, Events, Proofs, Until, Source)).

is_wanted(Options, Option, Wanted) :-
    (   \+ memberchk(Option, Options)
    ->  Wanted = false
    ;   Wanted = true
    ).

% A run that has been left open has facts already.
has_fact(Name, Id) :-
    derivation(Id, Name, _, _, _).

clear_run(Name) :-
    clear_store(Name-_),
    clear_triggers(Name-_),
    retractall(derivation(_, Name, _, _, _)),
    retractall(event(Name, _)),
    retractall(in_use(Name)).

run_part(run(Name, _, _, _), Part, Name-Part).

fact_count(run(_, Count, _, _), Count).

answer_source(run(_, _, _, Settings), Source) :-
    arg(source of settings, Settings, Source).

numbered_fact(run(Name, _, _, _), Id, Fact) :-
    derivation(Id, Name, Fact, _, _),
    !.

% A list of Id-Fact.
facts_after(Run, Mark, Facts) :-
    First is Mark + 1,
    fact_count(Run, Last),
    findall(Id-Fact, ( between(First, Last, Id), numbered_fact(Run, Id, Fact) ), Facts).

known_fact(run(Name, _, _, _), Atom, Id) :-
    stored(Name-facts, Atom, Id).

is_known(run(Name, _, _, _), Atom) :-
    stored_variant(Name-facts, Atom, _).

add_given(Run, fact(Place, Fact, _)) :-
    add_fact(Run, back, Fact, fact(Place), [], _).

% Runs Goal, but only until the goals of the option `until` hold together.
until_complete(Run, Goal) :-
    Run = run(Name, _, _, settings(_, _, _, _, Until, _)),
    (   is_complete(Until, Run)
    ->  true
    ;   catch(Goal, chain_complete(Name), true)
    ).

is_complete(Until, Run) :-
    Until \== none,
    \+ \+ maplist(holds(Run), Until).

% Id is the number of Fact, which is new unless a variant is there.
add_fact(Run, Where, Fact, Reason, Literals, Id) :-
    Run = run(Name, Count, _, settings(_, _, _, Proofs, Until, _)),
    (   stored_variant(Name-facts, Fact, Old)
    ->  Id = Old
    ;   New is Count + 1,
        (   Reason = rule(Place)
        ->  check_size(Run, Fact, Place),
            place_rule(Place, Rule),
            note_event(Run, derived(Fact, Rule))
        ;   true
        ),
        (   Proofs == true
        ->  Support = Literals
        ;   Support = []
        ),
        assertz(derivation(New, Name, Fact, Reason, Support)),
        store_add(Name-facts, Where, Fact, New),
        nb_setarg(count of run, Run, New),
        (   Until \== none,
            Reason = rule(_),
            \+ \+ memberchk(Fact, Until),
            is_complete(Until, Run)
        ->  throw(chain_complete(Name))
        ;   Id = New
        )
    ).

holds(Run, Atom) :-
    known_fact(Run, Atom, _).

conclude(Run, Where, Place, Head, Literals, Id) :-
    take_step(Run, Place),
    add_fact(Run, Where, Head, rule(Place), Literals, Id).

take_step(run(_, _, Meter, _), Place) :-
    count_firing(Meter, Place, Place).

check_size(run(_, _, _, Settings), Atom, Place) :-
    arg(size of settings, Settings, Size),
    check_growth(Atom, Size, Place).

note_event(run(Name, _, _, settings(_, Trace, Events, _, _, _)), Event) :-
    (   Events == true
    ->  assertz(event(Name, Event))
    ;   true
    ),
    (   Trace == true,
        event_line(Event, Format, Arguments)
    ->  \+ \+ ( numbervars(Arguments, 0, _, [singletons(true)]), format(Format, Arguments) )
    ;   true
    ).

event_line(derived(Fact, Rule), "~p, by rule ~w~n", [Fact, Rule]).
event_line(assumed(Negation), "~p~n", [Negation]).
event_line(asked(Question, Reply), "~p? ~p~n", [Question, Reply]).
event_line(pass(Number), "-- end of pass ~d~n", [Number]).
event_line(partition(Group), "-- partition ~w~n", [Group]).

run_events(run(Name, _, _, _), Events) :-
    findall(Event, event(Name, Event), Events).

% The Nth argument of Proofs is the proof of fact N, as library(explain) has it. Subproofs are
% shared, so the size is linear even where a tree would be exponential.
fact_proofs(Run, Proofs) :-
    Run = run(Name, Count, _, _),
    findall(proof(Fact, Reason, Literals),
            ( between(1, Count, Id), derivation(Id, Name, Fact, Reason, Literals) ),
            Steps),
    functor(Proofs, proofs, Count),
    foldl(link_proof(Proofs), Steps, 1, _).

link_proof(Proofs, proof(Fact, Raw, Literals), Id, Next) :-
    Raw =.. [Kind, Place],
    proof_place(Place, Shown),
    Reason =.. [Kind, Shown],
    maplist(literal_proof(Proofs), Literals, Subproofs),
    arg(Id, Proofs, proof(Fact, Reason, Subproofs)),
    Next is Id + 1.

proof_place(Place, Shown) :-
    place_origin(Place, Origin),
    (   Origin == unknown
    ->  Shown = asserted
    ;   Shown = Origin
    ).

% The proof of a goal whose Literals hold.
answer_proof(Proofs, Goal, Literals, Proof) :-
    maplist(literal_proof(Proofs), Literals, Subproofs),
    (   Subproofs = [Only],
        arg(goal of proof, Only, Proved),
        subsumes_term(Proved, Goal)
    ->  Proof = Only
    ;   Proof = proof(Goal, query, Subproofs)
    ).

literal_proof(Proofs, Literal, Proof) :-
    (   Literal = pos(Atom, by(Place, Literals))
    ->  proof_place(Place, Shown),
        maplist(literal_proof(Proofs), Literals, Subproofs),
        Proof = proof(Atom, rule(Shown), Subproofs)
    ;   Literal = pos(_, Id)
    ->  arg(Id, Proofs, Proof)
    ;   leaf_proof(Literal, Proof)
    ).

leaf_proof(neg(Atom, _), proof(\+ Atom, negation, [])).
leaf_proof(denied(Atom, _), proof(\+ Atom, negation, [])).
leaf_proof(ask(Atom, _), proof(Atom, fact(asserted), [])).
leaf_proof(test(Goal), proof(Goal, builtin, [])).
leaf_proof(call(_:Goal), proof(Goal, builtin, [])).
