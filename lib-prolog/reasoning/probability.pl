/** <module> Probabilities on rules
A program has facts and rules as in `library(stable_models)`, but no choices or constraints. Instead,
`P :: Fact` is true with probability P, and each ground instance of `P :: Head :- Body` applies with
probability P, independently of all the others. No atom may depend on its own negation.

@autoload false
*/
:- module(probability, [probability/4, probability/5, op(950, xfx, ::), op(450, xfx, ..)]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/diagrams)).
:- use_module(library(reasoning/common/rules/joins)).
:- use_module(library(reasoning/common/rules/parsing)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/probability/worlds)).

%!  probability(+Program, +Evidence, ?Query, -P) is nondet.
%!  probability(+Program, +Evidence, ?Query, -P, +Options) is nondet.
%   P is the exact probability that Query follows, given the list Evidence of ground atoms and
%   negated ones. Query has the form of a body. If it has variables, they are bound in the standard
%   order to each instance that could follow. The options `max_atoms(N)`, `max_instances(N)` and
%   `max_nodes(N)` bound the work.
%
%       ?- probability([0.5::a, 0.5::b, (c :- a), (c :- b)], [], c, P).
%       P = 0.75.
probability(Source, Evidence, Query, P) :-
    probability(Source, Evidence, Query, P, []).

probability(Source, Evidence, Query, P, Options) :-
    check_options(Options, [max_atoms(nonneg), max_instances(nonneg), max_nodes(nonneg)]),
    must_be(list, Evidence),
    check_ground(Evidence, argument(evidence)),
    source_rules(Source, Given),
    foldl(conjoined, Evidence, true, Observed),
    statement_rule(('$evidence' :- Observed), argument(evidence), EvidenceRule),
    term_variables(Query, Variables),
    copy_term_nat(('$query'(Variables) :- Query), Question),
    statement_rule(Question, argument(query), QueryRule),
    Rules = [EvidenceRule, QueryRule|Given],
    warn_of_undefined(Rules),
    warn_of_stated_evidence(Rules),
    with_grounding(Rules, Options, Grounding, ground_rules(Grounding, Rules, Atoms, Ground)),
    with_diagrams(Options, Diagrams, answers(Diagrams, Atoms, Ground, Evidence, Answers)),
    (   Variables-Answers == []-[]
    ->  P = 0.0
    ;   member(Variables-P, Answers)
    ).

conjoined(Goal, Others, (Goal, Others)).

% ProbLog takes such a fact as an observation.
warn_of_stated_evidence(Rules) :-
    (   member(Fact, [evidence(_), evidence(_, _)]),
        \+ ( member(rule(_, _, Conditions, _), Rules),
             ( memberchk(holds(Fact), Conditions) ; memberchk(lacks(Fact), Conditions) )
           ),
        memberchk(rule(strict, Fact, [], Place), Rules)
    ->  warning(Place, "~p is an ordinary fact: give evidence as the second argument", [Fact])
    ;   true
    ).

% Argument N of Atoms is atom N, and that of Ground has its rules.
ground_rules(Grounding, Rules, Atoms, Ground) :-
    findall(Head-r(Conditions, Chance, Place),
            ( member(Rule, Rules),
              Rule = rule(Written, _, _, Place),
              check_kind(Written, Place),
              rule_instance(Grounding, Rule, Kind, Head, Conditions),
              chance(Kind, Place, Chance)
            ),
            Pairs),
    grouped_pairs(Pairs, Groups),
    pairs_values(Groups, Lists),
    Ground =.. [rules|Lists],
    possible_atoms(Grounding, List),
    Atoms =.. [atoms|List].

check_kind(Kind, Place) :-
    (   memberchk(Kind, [choice, constraint])
    ->  fault(Place, domain_error(probabilistic_rule, Kind),
              "a ~w has no probability; see library(stable_models)", [Kind])
    ;   true
    ).

chance(strict, _, certain).
chance(chance(Expression), Place, chance(P, _)) :-
    (   catch(P is float(Expression), error(_, _), fail),
        P >= 0,
        P =< 1
    ->  true
    ;   fault(Place, domain_error(probability, Expression), "a probability lies from 0 to 1", [])
    ).

answers(Diagrams, Atoms, Rules, Evidence, Answers) :-
    findall(Values-Number, ( compound(Atoms), arg(Number, Atoms, '$query'(Values)) ), Found),
    keysort(Found, Queries),
    pairs_values(Queries, Roots),
    (   compound(Atoms),
        arg(Seen, Atoms, '$evidence'),
        atom_diagrams(Diagrams, Atoms, Rules, [Seen|Roots], Worlds, Chances),
        arg(Seen, Worlds, Given),
        diagram_probability(Diagrams, Chances, Given, Total),
        Total >= 1.0e-300
    ->  maplist(answer(Diagrams, Worlds, Chances, Given-Total), Queries, Answers)
    ;   explained_error(domain_error(possible_evidence, Evidence),
                        "its probability is 0, or below 1.0e-300", [])
    ).

answer(Diagrams, Worlds, Chances, Given-Total, Values-Number, Values-P) :-
    arg(Number, Worlds, Own),
    conjoin(Diagrams, Own, Given, Both),
    diagram_probability(Diagrams, Chances, Both, Joint),
    P is Joint / Total.
