/** <module> Rule bases that stay open
An open base is a run of incremental chaining, named by an atom, that outlives the call.
*/
:- module('$forward_chaining_open_base',
          [extend_base/3, base_answer/3, base_facts/2, clear_base/1]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/forward_chaining/base)).
:- use_module(library(reasoning/forward_chaining/bodies)).
:- use_module(library(reasoning/forward_chaining/records)).
:- use_module(library(reasoning/forward_chaining/strata)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/backward)).
:- use_module(library(reasoning/forward_chaining/incremental)).
:- use_module(library(reasoning/forward_chaining/provided)).

% The number of items so far, and the backward rules as they were read.
:- dynamic item_count/2, backward_rule/2.

open_run(Name, Module:Options, Run) :-
    must_be(atom, Name),
    new_run(Name, Module:[proofs(_)|Options], Run).

extend_base(Name, Source, Module:Options) :-
    known_options(Options, [limit, fact_size, trace]),
    open_run(Name, Module:Options, Run),
    (   item_count(Name, Count)
    ->  true
    ;   Count = 0
    ),
    First is Count + 1,
    read_base(Source, incremental, First, base(_, Declarations, Facts, Rules)),
    (   Declarations = [Declaration|_]
    ->  fault(unknown, domain_error(fact_or_rule, Declaration),
              "an open base takes no declarations", [])
    ;   check_negations(Name, Rules)
    ),
    warn_of_calls(Facts, Rules, Run),
    append(Facts, Rules, Entries),
    foldl(highest_number, Entries, Count, Last),
    retractall(item_count(Name, _)),
    assertz(item_count(Name, Last)),
    fact_count(Run, Mark),
    maplist(add_given(Run), Facts),
    propagate_facts(Run, Mark),
    add_rules(Rules, Run).

% Facts may yet come for any predicate, so an open base calls none unless it is in braces.
warn_of_calls(Facts, Rules, Run) :-
    findall(Atom,
            (   member(fact(_, Atom, _), Facts)
            ;   member(rule(_, _, Literals, _, _), Rules),
                member(pos(Condition, _), Literals),
                functor(Condition, Name, Arity),
                functor(Atom, Name, Arity),
                once(known_fact(Run, Atom, _))
            ),
            Atoms),
    warn_of_provided(Atoms, Rules).

highest_number(Entry, Before, Highest) :-
    arg(place of rule, Entry, in_rule(Name, _)),
    (   integer(Name)
    ->  Highest is max(Before, Name)
    ;   Highest = Before
    ).

% A later fact could falsify what a forward rule concluded from a negation.
check_negations(Name, Rules) :-
    forall(( member(rule(Place, _, Literals, _, Properties), Rules),
             member(neg(Atom, _), Literals),
             \+ memberchk(backward, Properties)
           ),
           fault(Place, domain_error(positive_condition, \+ Atom),
                 "in an open base, only backward rules can have negation", [])),
    include(is_backward, Rules, New),
    (   New == []
    ->  true
    ;   findall(Rule, ( backward_rule(Name, Rule) ; member(Rule, New) ), All),
        stratify(All),
        forall(member(Rule, New), assertz(backward_rule(Name, Rule)))
    ),
    stratify(Rules).

% Proof is `none` if none is wanted.
base_answer(Name, Module:Goal, Proof) :-
    open_run(Name, Module:[], Run),
    Place = unknown,
    body_literals(Goal, context(Module, [], Place), Literals),
    prove_body(Literals, Run, Place, query),
    (   Proof == none
    ->  true
    ;   fact_proofs(Run, Proofs),
        answer_proof(Proofs, Goal, Literals, Proof)
    ).

base_facts(Name, Facts) :-
    open_run(Name, user:[], Run),
    facts_after(Run, 0, Numbered),
    pairs_values(Numbered, Facts).

clear_base(Name) :-
    must_be(atom, Name),
    clear_run(Name),
    retractall(item_count(Name, _)),
    retractall(backward_rule(Name, _)).
