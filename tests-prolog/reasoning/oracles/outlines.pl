/** <module> Explanations reduced to their goals, and the faults of knowledge bases to their texts
*/
:- module(outlines, [proof_outline/2, failure_outline/2, faults/2, is_near/2]).
:- meta_predicate faults(0, -).

proof_outline(proof(Goal, _, Proofs), Outline) :-
    maplist(proof_outline, Proofs, Below),
    (   Below == []
    ->  Outline = Goal
    ;   Outline = Goal-Below
    ).

failure_outline(failure(Goal, Cause), Outline) :-
    (   Cause = clauses(Attempts)
    ->  maplist(attempt_outline, Attempts, Below),
        Outline = Goal-Below
    ;   Outline = Goal
    ).

attempt_outline(pruned(_), pruned).
attempt_outline(tried(_, Failures), Outlines) :-
    maplist(failure_outline, Failures, Outlines).

%!  faults(:Goal, -Faults) is det.
%   Faults has Position-Text for each fault that Goal reports, where Position is a line or a term.
faults(Goal, Faults) :-
    catch(( once(Goal), Found = [] ), error(faulty_knowledge(Found), _), true),
    findall(N-Text, ( member(fault(Place, Text), Found), ( Place = _:N ; Place = term(N) ) ),
            Faults).

%!  is_near(+Term, +Expected) is semidet.
%   The terms are the same, but that numbers may differ by 1e-6.
is_near(Term, Expected) :-
    (   number(Term)
    ->  abs(Term - Expected) =< 1.0e-6
    ;   nonvar(Term),
        Term =.. [Name|Arguments],
        Expected =.. [Name|Others],
        maplist(is_near, Arguments, Others)
    ).
