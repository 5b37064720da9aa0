/** <module> The state of a proof search
A search is one term with named fields, which change by backtrackable assignment.

A clause is kept frozen, with `'$VAR'(N)` for its variables, so that matching a pattern against it
is plain unification. An active clause also has a copy with variables:

    clause(Id, Frozen, Literals, Derivation, Lineage, Status)

Status is `live`, or `dead` once the clause is redundant. Lineage is `lineage(Supported, Descent)`,
where Descent is `input(Direction)` or `derived(AncestorIds)`. A derivation is a rule applied to
parents, each an Id or an intermediate `step(Frozen, Derivation)`.
*/
:- module('$common_prover_state',
          [ new_state/2, field/3, set_field/3, is_live/1, is_answer_literal/1, frozen/2, thawed/2,
            mirrored/2, clause_lineage/2, clause_fields/1
          ]).
:- use_module(library(reasoning/common/prover/index)).

clause_fields(clause(id, frozen, literals, derivation, lineage, status)).

% What is fixed for the search.
position(strategy, 1).
position(equality, 2).
position(factoring, 3).
position(deletion, 4).
position(heuristic, 5).
position(order, 6).
position(interpreted, 7).
% Clauses that wait: those to take first, and the others by weight and by age.
position(urgent, 8).
position(by_weight, 9).
position(by_age, 10).
position(kept, 11).
% Clauses that have been taken.
position(taken, 12).
position(clauses, 13).
position(seen, 14).
% Indexes for inference.
position(eligible, 15).
position(sides, 16).
position(targets, 17).
% Indexes for simplification.
position(units, 18).
position(keys, 19).
position(rules, 20).
position(literals, 21).
position(subterms, 22).

%!  new_state(+Settings, -State) is det.
%   Settings lists the values of the fixed fields.
new_state(Settings, State) :-
    empty_heap(Heap),
    empty_assoc(None),
    length(Indexes, 8),
    maplist(new_index, Indexes),
    append([Settings, [[], Heap, []-[], 0, 0, None, None], Indexes], Fields),
    State =.. [state|Fields].

%!  field(+Name, +State, -Value) is det.
%!  set_field(+Name, +State, +Value) is det.
field(Name, State, Value) :-
    position(Name, Position),
    arg(Position, State, Value).

set_field(Name, State, Value) :-
    position(Name, Position),
    setarg(Position, State, Value).

%!  is_live(+Clause) is semidet.
is_live(clause(_, _, _, _, _, live)).

%!  clause_lineage(+Clause, -Lineage) is det.
clause_lineage(clause(_, _, _, _, Lineage, _), Lineage).

%!  is_answer_literal(+Literal) is semidet.
is_answer_literal(+'$answer'(_)).

%!  frozen(+Literals, -Frozen) is det.
%!  thawed(+Frozen, -Literals) is det.
frozen(Literals, Frozen) :-
    copy_term(Literals, Frozen),
    numbervars(Frozen, 0, _).

thawed(Frozen, Literals) :-
    varnumbers(Frozen, Literals).

%!  mirrored(+Literal, -Mirrored) is semidet.
%   Literal is about an equation, and Mirrored has its sides exchanged.
mirrored(+(S = T), +(T = S)).
mirrored(-(S = T), -(T = S)).
