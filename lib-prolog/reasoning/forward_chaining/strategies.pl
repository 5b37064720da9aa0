/** <module> Running a rule base under the strategy that the options choose */
:- module('$forward_chaining_strategies', [chain_base/3]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/forward_chaining/base)).
:- use_module(library(reasoning/forward_chaining/bodies)).
:- use_module(library(reasoning/forward_chaining/strata)).
:- use_module(library(reasoning/forward_chaining/ordering)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/literals)).
:- use_module(library(reasoning/forward_chaining/propositional)).
:- use_module(library(reasoning/forward_chaining/incremental)).
:- use_module(library(reasoning/forward_chaining/pure)).
:- use_module(library(reasoning/forward_chaining/backward)).
:- use_module(library(reasoning/forward_chaining/time_shared)).
:- use_module(library(reasoning/forward_chaining/cycles)).
:- use_module(library(reasoning/forward_chaining/parallel)).
:- use_module(library(reasoning/forward_chaining/partitions)).
:- use_module(library(reasoning/forward_chaining/circuit)).
:- use_module(library(reasoning/forward_chaining/provided)).

chain_base(Source, Module:Options, Facts) :-
    known_options(Options,
                  [ strategy, facts, goals, until, rule_order, fact_order, goal_order, start,
                    prefer, cache, threads, answers, trace, events, proofs, limit, fact_size
                  ]),
    option(strategy(Strategy), Options, incremental),
    must_be(ground, Strategy),
    read_base(Source, Strategy, 1, Base),
    Base = base(_, Declarations, Own, Read),
    given_facts(Own, Options, Given),
    findall(Atom, member(fact(_, Atom, _), Given), Atoms),
    with_provided_tests(Atoms, Read, Written),
    stratify(Written),
    option(rule_order(RuleOrder), Options, given),
    ordered_rules(RuleOrder, Written, Rules),
    goals(Base, Strategy, Options, Goals),
    procedure(Strategy, Module:Options, Declarations, Goals, Procedure),
    with_run(Module:Options, Run,
             ( run(Procedure, Declarations, Given, Rules, Options, Run, Mark),
               results(Strategy, Goals, Options, Run, Mark, Results)
             )),
    Results = results(Facts, Events, Proofs),
    ignore(memberchk(events(Logged), Options)),
    ignore(memberchk(proofs(Shown), Options)),
    Logged-Shown = Events-Proofs.

given_facts(Own, Options, Given) :-
    option(facts(Atoms), Options, []),
    must_be(list, Atoms),
    maplist(option_fact, Atoms, More),
    append(Own, More, Facts),
    option(fact_order(Order), Options, given),
    ordered_facts(Order, Facts, Given).

option_fact(Atom, fact(Place, Atom, [])) :-
    Place = unknown,
    must_be_atom(Atom, Place).

% A list of Goal-Literals. With no goals given, backward chaining takes the heads of the rules.
goals(Base, Strategy, Options, Goals) :-
    Base = base(_, Declarations, _, Rules),
    (   memberchk(goals(Atoms), Options)
    ->  must_be(list, Atoms)
    ;   Strategy == backward
    ->  findall(Head, distinct(Head, member(rule(_, Head, _, _, _), Rules)), Atoms)
    ;   Atoms = []
    ),
    option(goal_order(Order), Options, given),
    ordered_goals(Order, Declarations, Atoms, Ordered),
    findall(Goal-Literals,
            ( member(Goal, Ordered),
              must_be_atom(Goal, unknown),
              goal_literals(Base, Goal, Literals)
            ),
            Goals).

goal_literals(base(Module, Declarations, _, _), Goal, Literals) :-
    body_literals(Goal, context(Module, Declarations, unknown), Literals).

% Procedure is called with the rules and the run.
procedure(Strategy, Module:Options, Declarations, Goals, Procedure) :-
    (   plain_procedure(Strategy, Procedure)
    ->  true
    ;   Strategy == backward
    ->  flag_option(cache, Options, Cache),
        pairs_values(Goals, Bodies),
        (   memberchk(start(_), Options)
        ->  append(Bodies, [[pos(activate(_), _)]], Wanted)
        ;   Wanted = Bodies
        ),
        Procedure = chain_backward(Wanted, Cache)
    ;   Strategy == meta
    ->  findall(Criterion, member(prefer(Criterion), Declarations), Declared),
        option(prefer(Criteria), Options, Declared),
        must_be(list, Criteria),
        Procedure = chain_by_preference(Module:Criteria)
    ;   Strategy = parallel(Kind),
        memberchk(Kind, [partition, or, and, matching])
    ->  flag_option(threads, Options, Threads),
        Procedure = chain_in_parallel(Kind, Threads)
    ;   fault(unknown, domain_error(strategy, Strategy),
              "use incremental, propositional, focus, queue, cycle, time_shared, backward, \c
               meta, lattice or parallel(Kind), where Kind is partition, or, and or matching",
              [])
    ).

plain_procedure(incremental, chain_incrementally).
plain_procedure(propositional, chain_propositions).
plain_procedure(focus, chain_purely(stack)).
plain_procedure(queue, chain_purely(queue)).
plain_procedure(cycle, chain_in_cycles).
plain_procedure(time_shared, chain_time_shared).
plain_procedure(lattice, chain_lattice).

flag_option(Name, Options, Value) :-
    Option =.. [Name, Value],
    option(Option, Options, true),
    must_be(boolean, Value).

% Mark is the number of given facts.
run(Procedure, Declarations, Given, Rules, Options, Run, Mark) :-
    maplist(add_given(Run), Given),
    fact_count(Run, Mark),
    (   memberchk(start(Group), Options)
    ->  Goal = chain_partitions(Group, Declarations, Procedure, Rules, Run)
    ;   Goal = call(Procedure, Rules, Run)
    ),
    until_complete(Run, Goal).

results(Strategy, Goals, Options, Run, Mark, results(Facts, Events, Proofs)) :-
    (   memberchk(goals(_), Options)
    ->  foldl(goal_answers(Strategy, Run), Goals, Found, []),
        findall(Answer-Literals, distinct(Answer, member(Answer-Literals, Found)), Answers)
    ;   facts_after(Run, Mark, Numbered),
        maplist(fact_answer, Numbered, Answers)
    ),
    pairs_keys_values(Answers, Facts, Supports),
    run_events(Run, Events),
    (   \+ memberchk(proofs(_), Options)
    ->  Proofs = []
    ;   fact_proofs(Run, All),
        maplist(answer_proof(All), Facts, Supports, Proofs)
    ).

fact_answer(Id-Fact, Fact-[pos(Fact, Id)]).

goal_answers(Strategy, Run, Goal-Literals, Answers, Rest) :-
    Place = unknown,
    (   Strategy == incremental
    ->  findall(Goal-Literals, prove_body(Literals, Run, Place, query), Answers, Rest)
    ;   findall(Id-(Goal-Literals),
                ( body_holds(Literals, Run, Place), ignore(Literals = [pos(_, Id)]) ),
                Keyed),
        keysort(Keyed, Sorted),
        pairs_values(Sorted, Own),
        append(Own, Rest, Answers)
    ).
