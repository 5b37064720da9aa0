/** <module> From formulas to an outcome
Converts a problem to clauses, and runs the search that the options ask for. No one way of choosing
literals and clauses suits all problems, so the ordered strategy runs three searches by turns. The
turns are measured in inferences, not time, so a problem always gets the same proof.

A premise is `premise(Sentence, Origin, Supported, Direction)`.
*/
:- module('$common_prover_problem',
          [check_prover_options/2, premises_outcome/4, sentences_outcome/4, premises_answer/3]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/prover/preparation)).
:- use_module(library(reasoning/common/prover/strategies)).
:- use_module(library(reasoning/common/prover/simplification)).
:- use_module(library(reasoning/common/prover/saturation)).
:- use_module(library(reasoning/common/prover/proofs)).
:- use_module(library(reasoning/common/prover/connection_graph)).
:- use_module(library(reasoning/common/prover/evaluation)).
:- use_module(library(reasoning/common/prover/verdicts)).
:- meta_predicate premises_outcome(1, +, +, -).

premise_fields(premise(sentence, origin, supported, direction)).

% A turn is long enough to take in the inputs, which is most of the work on a large easy problem.
effort_per_turn(Inputs, Effort) :-
    length(Inputs, Count),
    Effort is 300000 + 2000 * Count.

% An ordered search pauses after these numbers of turns, to look for a model in another way.
interludes([1-models(500), 5-instances, 0-models(10000), 12-models(100000)]).

%!  check_prover_options(+Options, +Extra) is det.
check_prover_options(Options, Extra) :-
    check_options(Options,
                  [ strategy(nonvar), unit_preference(boolean), factoring(boolean),
                    deletion(list(oneof([tautologies, subsumed, pure]))),
                    equality(oneof([paramodulation, axioms])), time_limit(number),
                    max_clauses(nonneg)
                  | Extra
                  ]),
    strategy(Options, _).

strategy(Options, Strategy) :-
    option(strategy(Name), Options, ordered),
    (   memberchk(Name, [ordered, herbrand])
    ->  Strategy = ordered
    ;   memberchk(Name, [unrestricted, set_of_support, linear, input, connection_graph])
    ->  Strategy = Name
    ;   ( Name = semantic(True), Ranking = [] ; Name = semantic(True, Ranking) )
    ->  must_be(list(callable), True),
        must_be(list(atom), Ranking),
        copy_term_nat(semantic(True, Ranking), Strategy)
    ;   domain_error(resolution_strategy, Name)
    ).

%!  sentences_outcome(+Axioms, +Goal, +Options, -Outcome) is det.
sentences_outcome(Axioms, Goal, Options, Outcome) :-
    findall(premise(Axiom, axiom(N), false, both), nth1(N, Axioms, Axiom), Premises),
    premises_outcome(=([premise(not(Goal), negated_query, true, both)|Premises]), proof, Options,
                     Outcome).

%!  premises_outcome(:Premises, +Wanted, +Options, -Outcome) is det.
%   `call(Premises, List)` gives the premises, within the time limit. If Wanted is `verdict` rather
%   than `proof`, the outcome may be `proved(_)` with no proof.
premises_outcome(Premises, Wanted, Options, Outcome) :-
    deadline(Options, Deadline),
    findall(Found, before(Deadline, refutation(Premises, Wanted, Deadline, Options), Found),
            [Result]),
    ( Result = Ending-Steps -> true ; Ending-Steps = Result-[] ),
    ( memberchk(derived(Derived), Options) -> Derived = Steps ; true ),
    Outcome = Ending.

refutation(Premises, Wanted, Deadline, Options, Outcome-Steps) :-
    call(Premises, List),
    premise_inputs(List, _, Given),
    (   option(strategy(connection_graph), Options)
    ->  with_equality_axioms(Given, Extended),
        with_distinctions(Extended, Inputs, _),
        graph_search(Inputs, Options, Stop, Clauses),
        memberchk(Stop-Result, [found(Id)-found(Id), dry-exhausted, full-limit_reached(clauses)]),
        assoc_to_keys(Clauses, Kept)
    ;   started(Given, false, Options, Run),
        ( option(strategy(ordered), Options, ordered) -> interludes(Interludes) ; Interludes = [] ),
        decided(Interludes, Run, problem(Given, Wanted, Deadline), Search, Result),
        field(clauses, Search, Clauses),
        ( memberchk(derived(_), Options) -> kept_steps(Search, Kept) ; true )
    ),
    (   Result = found(Root)
    ->  numbered_steps(Clauses, [Root], Proof),
        Outcome-Last = proved(Proof)-[Root]
    ;   Outcome-Last = Result-[]
    ),
    (   memberchk(derived(_), Options)
    ->  append(Kept, Last, Roots),
        numbered_steps(Clauses, Roots, Steps)
    ;   Steps = []
    ).

% Search is the one that had the last turn.
decided([], Run, _, Search, Result) :-
    run(Run, -1, _, Search, Result).
decided([Turns-Way|Interludes], Run0, Problem, Search, Result) :-
    run(Run0, Turns, Run, Last, Stop),
    (   Stop \== paused
    ->  Search-Result = Last-Stop
    ;   interlude_verdict(Way, Problem, Verdict)
    ->  Search-Result = Last-Verdict
    ;   decided(Interludes, Run, Problem, Search, Result)
    ).

interlude_verdict(Way, problem(Inputs, Wanted, Deadline), Verdict) :-
    forall(member(input(_, _, Lineage), Inputs), Lineage = lineage(_, input(both))),
    \+ interpreted_symbols(Inputs, comparisons),
    ( Way == instances -> Share = 3 ; Share = 8 ),
    get_time(Now),
    Sooner is Now + (Deadline - Now) / Share,
    before(Sooner, verdict(Way, Inputs), Verdict),
    ( Verdict == not_entailed -> true ; Verdict = proved(_), Wanted == verdict ).

deadline(Options, Deadline) :-
    option(time_limit(Seconds), Options, 10),
    get_time(Now),
    Deadline is Now + Seconds.

% A time limit that runs out before Deadline belongs to a caller.
before(Deadline, Goal, Result) :-
    get_time(Start),
    Seconds is Deadline - Start,
    (   Seconds =< 0
    ->  Result = limit_reached(time)
    ;   catch(call_with_time_limit(Seconds, call(Goal, Found)), Ball,
              stopped(Ball, Deadline, Found)),
        Result = Found
    ).

stopped(Ball, Deadline, limit_reached(Limit)) :-
    (   Ball == time_limit_exceeded,
        get_time(Now),
        Now > Deadline - 0.01
    ->  Limit = time
    ;   subsumes_term(error(resource_error(_), _), Ball)
    ->  Limit = memory
    ;   throw(Ball)
    ).

premise_inputs(Premises, Supply, Inputs) :-
    maplist(arg(sentence of premise), Premises, Sentences),
    symbol_supply(Sentences, Supply),
    findall(input(Literals, given(Origin), lineage(Supported, input(Direction))),
            ( member(premise(Sentence, Origin, Supported, Direction), Premises),
              sentence_clauses(compact, Supply, Sentence, Clauses),
              member(Literals, Clauses)
            ),
            Inputs).

% A run is run(Searches, Effort-MaxClauses, WhenDry).
started(Given, Answering, Options, run(Searches, Effort-MaxClauses, WhenDry)) :-
    option(deletion(Deletion), Options, [tautologies, subsumed, pure]),
    prepared(Given, Options, Deletion, Equality, AllDistinct, Inputs),
    strategy(Options, Strategy),
    option(factoring(Factoring), Options, true),
    interpreted_symbols(Given, Interpreted),
    findall([Strategy, Equality, Factoring, Deletion, Heuristic, Order, Interpreted],
            heuristic(Strategy, Options, Inputs, Heuristic, Order),
            Settings),
    maplist(search_from(Inputs), Settings, Searches),
    Searches = [Search|_],
    (   AllDistinct == true,
        ( Interpreted == comparisons -> option(strategy(ordered), Options, ordered) ; true ),
        is_complete(Search, Inputs, Answering)
    ->  WhenDry = not_entailed
    ;   WhenDry = exhausted
    ),
    effort_per_turn(Inputs, Effort),
    option(max_clauses(MaxClauses), Options, 500000).

search_from(Inputs, Settings, Search) :-
    start_search(Settings, Inputs, Search).

prepared(Given, Options, Deletion, Equality, AllDistinct, Inputs) :-
    (   option(equality(axioms), Options)
    ->  with_equality_axioms(Given, Axioms),
        Equality = false
    ;   Axioms = Given,
        ( has_equality(Given) -> Equality = true ; Equality = false )
    ),
    with_distinctions(Axioms, All, AllDistinct),
    (   option(strategy(herbrand), Options)
    ->  instantiated(All, Instances)
    ;   Instances = All
    ),
    (   memberchk(pure, Deletion)
    ->  without_pure_clauses(Instances, Equality, Inputs)
    ;   Inputs = Instances
    ).

instantiated(Inputs, Instances) :-
    (   herbrand_size(Inputs, Size)
    ->  grounding_limit(Limit),
        ( Size =< Limit -> herbrand_instances(Inputs, Instances) ; resource_error(ground_size) )
    ;   explained_error(domain_error(resolution_strategy, herbrand),
                        "the clauses have functions, so their instances have no end", [])
    ).

heuristic(Strategy, Options, Inputs, heuristic(Selection, Weight, Bias, Period), kbo(Light)) :-
    (   Strategy == ordered
    ->  weightless_symbol(Inputs, Symbol),
        member(Selection-Weight-Usual-Period-Light,
               [eager-2-goal-6-Symbol, maximal-2-goal-6-[], eager-1-none-100-[]])
    ;   Selection-Weight-Usual-Period-Light = none-2-units-6-[]
    ),
    (   option(unit_preference(Preference), Options)
    ->  ( Preference == true -> Bias = units ; Bias = goal )
    ;   Bias = Usual
    ).

% Gives the searches Turns turns, or as many as they need if that is negative.
run(Run, 0, Run, Search, paused) :-
    !,
    Run = run([Search|_], _, _).
run(run([Search|Others], Effort-MaxClauses, WhenDry), Turns, Run, Last, Result) :-
    resume_search(Search, Effort, MaxClauses, Stop),
    (   Stop == full
    ->  Next = Others
    ;   Stop == paused
    ->  append(Others, [Search], Next)
    ;   Next = [Search|Others]
    ),
    Run1 = run(Next, Effort-MaxClauses, WhenDry),
    (   ending(Stop, Search, Run1, Ending)
    ->  Run-Last-Result = Run1-Search-Ending
    ;   Left is Turns - 1,
        run(Run1, Left, Run, Last, Result)
    ).

ending(found(Step), _, _, found(Step)).
ending(dry, Search, run(_, _, WhenDry), Ending) :-
    ( has_open_comparison(Search) -> Ending = exhausted ; Ending = WhenDry ).
ending(full, _, run([], _, _), limit_reached(clauses)).

%!  premises_answer(+Premises, +Options, -Outcome) is nondet.
%   Each answer has the time limit to itself.
premises_answer(Premises, Options, Outcome) :-
    deadline(Options, Deadline),
    before(Deadline, answering(Premises, Options), Start),
    (   Start = Supply-Run
    ->  answers(Run, Supply, [], Options, Outcome)
    ;   Outcome = Start
    ).

answering(Premises, Options, Supply-Run) :-
    (   option(strategy(connection_graph), Options)
    ->  explained_error(domain_error(resolution_strategy, connection_graph),
                        "this strategy finds proofs, but not answers", [])
    ;   premise_inputs(Premises, Supply, Inputs),
        started(Inputs, true, Options, Run)
    ).

answers(Run0, Supply, Earlier, Options, Outcome) :-
    deadline(Options, Deadline),
    before(Deadline, new_answer(Run0, Earlier, Run), Result),
    (   Result = Alternatives-Proof
    ->  findall(Term, ( sub_term(Term, Alternatives), is_skolem_term(Supply, Term) ), Found),
        sort(Found, Skolems),
        (   copy_term(answer(Alternatives, Skolems, Proof), Outcome)
        ;   Alternatives \== [],
            answers(Run, Supply, [Alternatives|Earlier], Options, Outcome)
        )
    ;   Result \== not_entailed,
        Outcome = Result
    ).

new_answer(Run0, Earlier, Run, Result) :-
    run(Run0, -1, Run1, Search, Stop),
    (   Stop = found(Step)
    ->  alternatives(Step, Alternatives),
        (   (   member(Known, Earlier),
                subsumes_clause(Known, Alternatives)
            ;   Alternatives = [_, _|_],
                \+ \+ is_soon_sharpened(Run1, Alternatives, 20)
            )
        ->  new_answer(Run1, Earlier, Run, Result)
        ;   field(clauses, Search, Clauses),
            numbered_steps(Clauses, [Step], Proof),
            Run-Result = Run1-(Alternatives-Proof)
        )
    ;   Result = Stop
    ).

% Looks ahead, over a turn or a few answers, for one that has fewer alternatives.
is_soon_sharpened(Run0, Alternatives, Tries) :-
    Tries > 0,
    run(Run0, 1, Run, _, found(Step)),
    alternatives(Step, Later),
    (   subsumes_clause(Later, Alternatives),
        \+ subsumes_clause(Alternatives, Later)
    ->  true
    ;   Fewer is Tries - 1,
        is_soon_sharpened(Run, Alternatives, Fewer)
    ).

alternatives(step(Frozen, _), Alternatives) :-
    thawed(Frozen, Literals),
    maplist(answer_of, Literals, Alternatives).

answer_of(+'$answer'(Answer), Answer).
