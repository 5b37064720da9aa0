% As much of library(explain) as the example needs, for SWI-Prolog. It keeps no places and no bounds.
:- module(explain, [proof_tree/2, failure_tree/2]).

proof_tree(Goal, proof(Goal, _, Proofs)) :-
    (   predicate_property(Goal, built_in)
    ->  call(Goal),
        Proofs = []
    ;   user:clause(Goal, Body),
        comma_list(Body, Goals),
        maplist(proof_tree, Goals, Proofs)
    ).

failure_tree(Goal, failure(Goal, Cause)) :-
    (   predicate_property(Goal, built_in)
    ->  Cause = builtin
    ;   findall(tried(_, [Failure]), ( user:clause(Goal, Body), first_failure(Body, Failure) ), Attempts),
        Cause = clauses(Attempts)
    ).

first_failure(Body, Failure) :-
    comma_list(Body, Goals),
    member(Goal, Goals),
    \+ user:Goal,
    !,
    failure_tree(Goal, Failure).
