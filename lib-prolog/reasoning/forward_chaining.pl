/** <module> Forward chaining and other control structures
Runs one rule base under any of several strategies, which find the same facts in different orders
and at different costs. `docs/reasoning/forward-chaining.md` describes them.

A rule base is a list of items, or `file(File)`. An item is a fact, `Head :- Body`, a grammar rule,
`forward(Rule)`, `backward(Rule)`, `rule(Name, Clause, Properties)`, a declaration or, in a list,
`file(File)`. A body has atoms, `\+ Atom`, `;`, comparisons, `=`, `is` and `{PrologGoal}`.

@autoload false
*/
:- module(forward_chaining,
          [ chain/2, chain/3, entails/2, chain_parse/4, more_specific/2,
            chain_add/2, chain_add/3, chain_holds/2, chain_proof/3, chain_facts/2, chain_reset/1,
            rule_circuit/2, circuit_outputs/3, circuit_picture/2, decide/4, decision_picture/2
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/forward_chaining/base)).
:- use_module(library(reasoning/forward_chaining/grammar)).
:- use_module(library(reasoning/forward_chaining/ordering)).
:- use_module(library(reasoning/forward_chaining/records)).
:- use_module(library(reasoning/forward_chaining/strategies)).
:- use_module(library(reasoning/forward_chaining/open_base)).
:- use_module(library(reasoning/forward_chaining/circuit)).
:- use_module(library(reasoning/forward_chaining/decisions)).
:- meta_predicate
    chain(:, -), chain(:, -, :), entails(:, +), chain_parse(:, ?, +, :), more_specific(:, -),
    chain_add(+, :), chain_add(+, :, :), chain_holds(+, :), chain_proof(+, :, -),
    rule_circuit(:, -), decide(+, :, -, -).

%!  chain(:Base, -Facts) is det.
%!  chain(:Base, -Facts, :Options) is det.
%   Facts are those that the rules of Base derive, in the order of derivation. The options are:
%
%   - `strategy(S)`: `incremental` (the default), `propositional`, `focus`, `queue`, `cycle`,
%     `time_shared`, `backward`, `meta`, `lattice` or `parallel(Kind)`.
%   - `facts(List)`: more facts to start from.
%   - `goals(List)`: Facts are the instances of these that hold, whether given or derived.
%   - `until(List)`: stop once these hold together.
%   - `rule_order(O)`, `fact_order(O)`, `goal_order(O)`: `given`, `priority` or `random(Seed)`; for
%     rules also `specificity` or `longest`.
%   - `start(Group)`: run one partition at a time, beginning with Group.
%   - `prefer(Criteria)` for `meta`, `cache(false)` for `backward`, `threads(false)` for `parallel`.
%   - `answers(Source)`: who supplies the virtual facts (see `library(answers)`).
%   - `trace(true)` prints what happens, and `events(-List)` gives it as terms.
%   - `proofs(-List)`: a proof of each of Facts, for `library(explain)`.
%   - `limit(N)`: the most firings, 1,000,000 by default. `fact_size(N)`: the most cells in a
%     derived fact, 5,000 by default. Past either, an error names the rule.
%
%       ?- chain([(wet :- rain), (slippery :- wet), rain], Facts).
%       Facts = [wet, slippery].
chain(Base, Facts) :-
    chain(Base, Facts, []).

chain(Base, Facts, Options) :-
    chain_base(Base, Options, Facts).

%!  entails(:Base, +Atoms) is semidet.
%   All of Atoms follow from the ground rules of Base. It takes time linear in the size of Base.
entails(Base, Atoms) :-
    must_be(ground, Atoms),
    chain(Base, Found, [strategy(propositional), goals(Atoms), until(Atoms), limit(inf)]),
    sort(Atoms, Wanted),
    sort(Found, Wanted).

%!  chain_parse(:Grammar, ?Symbol, +Words, :Options) is nondet.
%   The nonterminal Symbol spans Words. Parsing is top down under `strategy(backward)`, and
%   otherwise bottom up, which allows left recursion. The options are those of chain/3.
chain_parse(Grammar, Symbol, Words, Module:Options) :-
    must_be(callable, Symbol),
    must_be(list, Words),
    length(Words, Length),
    spanning(Symbol, 0, Length, Goal),
    word_facts(Words, Own),
    select_option(facts(Given), Options, Others, []),
    append(Own, Given, Facts),
    chain(Grammar, Parses, Module:[facts(Facts), goals([Goal])|Others]),
    member(Goal, Parses).

%!  more_specific(:Base, -Pairs) is det.
%   Pairs has `Specific-General` for the names of each two rules of which the second has a proper
%   subset of the conditions of the first. A rule without a name goes by its position.
more_specific(Base, Pairs) :-
    read_base(Base, backward, 1, base(_, _, _, Rules)),
    findall(Specific-General,
            ( member(First, Rules),
              member(Second, Rules),
              is_more_specific(First, Second),
              arg(place of rule, First, in_rule(Specific, _)),
              arg(place of rule, Second, in_rule(General, _)),
              Specific \== General
            ),
            Found),
    list_to_set(Found, Pairs).

%!  chain_add(+Name, :Items) is det.
%!  chain_add(+Name, :Items, :Options) is det.
%   Adds a fact, a rule, or a rule base to the open base Name, and stores at once all that its
%   forward rules derive. The options are `limit`, `fact_size` and `trace`. An open base comes into
%   being when first used, and belongs to its session.
chain_add(Name, Items) :-
    chain_add(Name, Items, []).

chain_add(Name, Qualified, Options) :-
    strip_module(Qualified, Module, Items),
    (   is_list(Items)
    ->  extend_base(Name, Module:Items, Options)
    ;   extend_base(Name, Module:[Items], Options)
    ).

%!  chain_holds(+Name, :Query) is nondet.
%!  chain_proof(+Name, :Query, -Proof) is nondet.
%   Query, which is like a rule's body, follows from the stored facts and the backward rules of the
%   open base Name. Proof is for `library(explain)`.
chain_holds(Name, Query) :-
    base_answer(Name, Query, none).

chain_proof(Name, Query, Proof) :-
    base_answer(Name, Query, Found),
    Proof = Found.

%!  chain_facts(+Name, -Facts) is det.
%   Facts are those stored in the open base Name, with the oldest first.
chain_facts(Name, Facts) :-
    base_facts(Name, Facts).

%!  chain_reset(+Name) is det.
%   Forgets the open base Name.
chain_reset(Name) :-
    clear_base(Name).

%!  rule_circuit(:Base, -Circuit) is det.
%   Circuit is the and-or-not lattice of the rules of Base, which are ground and acyclic: a list of
%   `gate(Wire, Kind, InputWires)`. Its inputs are the atoms that no rule concludes.
rule_circuit(Base, Circuit) :-
    read_base(Base, lattice, 1, base(_, _, _, Rules)),
    rules_circuit(Rules, Circuit).

%!  circuit_outputs(+Circuit, +Inputs, -Outputs) is det.
%   Outputs are the conclusions that are true when just the atoms in the list Inputs are.
circuit_outputs(Circuit, Inputs, Outputs) :-
    must_be(list, Circuit),
    must_be(list(ground), Inputs),
    circuit_values(Circuit, Inputs, Outputs).

%!  circuit_picture(+Circuit, -Picture) is det.
%!  decision_picture(+Lattice, -Picture) is det.
%   Picture is a graph for `library(pictures)`.
circuit_picture(Circuit, Picture) :-
    must_be(list, Circuit),
    gates_picture(Circuit, Picture).

decision_picture(Lattice, Picture) :-
    lattice_picture(Lattice, Picture).

%!  decide(+Lattice, :Answers, -Conclusion, -Dialogue) is det.
%   Follows a decision lattice from its first question to a conclusion. Lattice is a list of
%   `question(Id, Text, [Answer-Next, ...])`, where Next is an Id or `conclusion(Conclusion)`.
%   Answers describes a source for `library(answers)`. Dialogue lists each `Id-Answer`.
decide(Lattice, Answers, Conclusion, Dialogue) :-
    open_answers(Answers, Source),
    lattice_decision(Lattice, Source, Reached, Asked),
    Conclusion-Dialogue = Reached-Asked.
