/** <module> Verdicts without a proof
A search for a proof may never end if there is none. The satisfiability solver can then often show
that the clauses have a model.
*/
:- module('$common_prover_verdicts', [verdict/3, grounding_limit/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/finite_models)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/prover/evaluation)).
:- use_module(library(reasoning/common/prover/preparation)).

input_fields(input(literals, derivation, lineage)).

%!  grounding_limit(-Instances) is det.
grounding_limit(100000).

%!  verdict(+Way, +Inputs, -Verdict) is semidet.
%   Verdict is `not_entailed` or `proved(_)`. The Way `instances` decides a function-free problem,
%   and `models(Most)` tries the domains over which the clauses have at most Most instances.
verdict(instances, Inputs, Verdict) :-
    with_equality_axioms(Inputs, Axioms),
    with_distinctions(Axioms, Extended, true),
    herbrand_size(Extended, Size),
    grounding_limit(Limit),
    Size =< Limit,
    herbrand_instances(Extended, Instances),
    new_theory([], Theory, Solver),
    maplist(arg(literals of input), Instances, Clauses),
    maplist(add_literals(Theory), Clauses),
    ( satisfiable(Solver) -> Verdict = not_entailed ; Verdict = proved(_) ).
verdict(models(Most), Inputs, not_entailed) :-
    \+ ground(Inputs),
    maplist(arg(literals of input), Inputs, Clauses),
    smallest_model(Clauses, 12, Most, structure(_, _, _)).
