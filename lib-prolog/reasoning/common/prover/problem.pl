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
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/prover/preparation)).
:- use_module(library(reasoning/common/prover/strategies)).
:- use_module(library(reasoning/common/prover/simplification)).
:- use_module(library(reasoning/common/prover/saturation)).
:- use_module(library(reasoning/common/prover/proofs)).
:- meta_predicate premises_outcome(1, +, +, -).

input_fields(input(literals, derivation, lineage)).
premise_fields(premise(sentence, origin, supported, direction)).

% A turn is long enough to take in the inputs, which is most of the work on a large easy problem.
effort_per_turn(Inputs, Effort) :-
    length(Inputs, Count),
    Effort is 300000 + 2000 * Count.

turns_before_grounding(6).
grounding_limit(100000).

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
    ;   memberchk(Name, [unrestricted, set_of_support, linear, input])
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
            [Outcome]).

refutation(Premises, Wanted, Deadline, Options, Outcome) :-
    call(Premises, List),
    started(List, false, Options, _, Inputs, Run0),
    turns_before_grounding(Turns),
    run(Run0, Turns, Run, First),
    (   First \== paused
    ->  Result = First
    ;   \+ ( option(strategy(Strategy), Options), Strategy \== ordered ),
        ground_verdict(Inputs, Deadline, Verdict),
        ( Verdict == not_entailed ; Wanted == verdict )
    ->  Result = Verdict
    ;   run(Run, -1, _, Result)
    ),
    (   Result = found(State, Step)
    ->  search_proof(State, Step, Proof),
        Outcome = proved(Proof)
    ;   Outcome = Result
    ).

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

% A function-free problem is decided by its ground instances. This gets a third of the time left.
ground_verdict(Inputs, Deadline, Verdict) :-
    forall(member(input(_, _, Lineage), Inputs), Lineage = lineage(_, input(both))),
    with_equality_axioms(Inputs, Extended),
    herbrand_size(Extended, Size),
    grounding_limit(Limit),
    Size =< Limit,
    get_time(Now),
    Sooner is Now + (Deadline - Now) / 3,
    before(Sooner, instances_verdict(Extended), Verdict),
    Verdict \= limit_reached(_).

instances_verdict(Inputs, Verdict) :-
    herbrand_instances(Inputs, Instances),
    new_theory([], Theory, Solver),
    maplist(arg(literals of input), Instances, Clauses),
    maplist(add_literals(Theory), Clauses),
    ( satisfiable(Solver) -> Verdict = not_entailed ; Verdict = proved(_) ).

% A run is run(Searches, Effort-MaxClauses, WhenDry).
started(Premises, Answering, Options, Supply, Given, run(Searches, Effort-MaxClauses, WhenDry)) :-
    maplist(arg(sentence of premise), Premises, Sentences),
    symbol_supply(Sentences, Supply),
    findall(input(Literals, given(Origin), lineage(Supported, input(Direction))),
            ( member(premise(Sentence, Origin, Supported, Direction), Premises),
              sentence_clauses(compact, Supply, Sentence, Clauses),
              member(Literals, Clauses)
            ),
            Given),
    option(deletion(Deletion), Options, [tautologies, subsumed, pure]),
    prepared(Given, Options, Deletion, Equality, Inputs),
    strategy(Options, Strategy),
    option(factoring(Factoring), Options, true),
    findall([Strategy, Equality, Factoring, Deletion, Heuristic, Order],
            heuristic(Strategy, Options, Inputs, Heuristic, Order),
            Settings),
    maplist(search_from(Inputs), Settings, Searches),
    Searches = [Search|_],
    ( is_complete(Search, Inputs, Answering) -> WhenDry = not_entailed ; WhenDry = exhausted ),
    effort_per_turn(Inputs, Effort),
    option(max_clauses(MaxClauses), Options, 500000).

search_from(Inputs, Settings, Search) :-
    start_search(Settings, Inputs, Search).

prepared(Given, Options, Deletion, Equality, Inputs) :-
    (   option(equality(axioms), Options)
    ->  with_equality_axioms(Given, All),
        Equality = false
    ;   All = Given,
        ( has_equality(Given) -> Equality = true ; Equality = false )
    ),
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
               [eager-2-goal-6-Symbol, maximal-2-goal-6-[], eager-1-none-12-[]])
    ;   Selection-Weight-Usual-Period-Light = none-2-units-6-[]
    ),
    (   option(unit_preference(Preference), Options)
    ->  ( Preference == true -> Bias = units ; Bias = goal )
    ;   Bias = Usual
    ).

% Gives the searches Turns turns, or as many as they need if that is negative.
run(run([Search|Others], Effort-MaxClauses, WhenDry), Turns, Run, Result) :-
    resume_search(Search, Effort, MaxClauses, Stop),
    (   Stop == full
    ->  Next = Others
    ;   Stop == paused
    ->  append(Others, [Search], Next)
    ;   Next = [Search|Others]
    ),
    Run1 = run(Next, Effort-MaxClauses, WhenDry),
    (   ending(Stop, Search, Run1, Turns, Ending)
    ->  Run-Result = Run1-Ending
    ;   Left is Turns - 1,
        run(Run1, Left, Run, Result)
    ).

ending(found(Step), Search, _, _, found(Search, Step)).
ending(dry, _, run(_, _, WhenDry), _, WhenDry).
ending(full, _, run([], _, _), _, limit_reached(clauses)).
ending(paused, _, _, 1, paused).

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
    started(Premises, true, Options, Supply, _, Run).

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
    run(Run0, -1, Run1, Stop),
    (   Stop = found(Search, Step)
    ->  alternatives(Step, Alternatives),
        (   (   member(Known, Earlier),
                subsumes_clause(Known, Alternatives)
            ;   Alternatives = [_, _|_],
                \+ \+ is_soon_sharpened(Run1, Alternatives, 20)
            )
        ->  new_answer(Run1, Earlier, Run, Result)
        ;   search_proof(Search, Step, Proof),
            Run-Result = Run1-(Alternatives-Proof)
        )
    ;   Result = Stop
    ).

% Looks ahead, over a turn or a few answers, for one that has fewer alternatives.
is_soon_sharpened(Run0, Alternatives, Tries) :-
    Tries > 0,
    run(Run0, 1, Run, found(_, Step)),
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
