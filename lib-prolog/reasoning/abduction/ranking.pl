/** <module> Diagnoses by their probability
The conflicts of a device are its prime implicates about its components. A set of faults is consistent
with the observation exactly if it satisfies them all, so their diagram gives the total prior of the
consistent sets.

The search grows a set by one fault of a conflict that it breaks, always taking the likeliest set so
far. A fault that is less likely than not makes a set less likely, so the diagnoses come in order.
*/
:- module('$abduction_ranking', [ranked_diagnosis/5]).
:- use_module(library(reasoning/common/logic/diagrams)).

%!  ranked_diagnosis(+Conflicts, +Priors, +Options, -Faults, -P) is nondet.
%   Conflicts are lists of `+Atom` and `-Atom`, and Priors is the ordered list of each `Atom-Prior`.
ranked_diagnosis(Conflicts, Priors, Options, Faults, P) :-
    with_diagrams(Options, Diagrams, total_prior(Diagrams, Conflicts, Priors, Total)),
    Total > 0,
    list_to_assoc(Priors, Table),
    singleton_heap(Heap, 0.0, []-[]),
    Ranked = ( best_first(Heap, Conflicts, Table, [], Faults),
               foldl(times_prior(Faults), Priors, 1.0, Prior),
               P is Prior / Total
             ),
    (   forall(member(_-Chance, Priors), Chance < 0.5)
    ->  Ranked
    ;   order_by([desc(P)], Ranked)
    ).

times_prior(Faults, Atom-Chance, Others, All) :-
    (   ord_memberchk(Atom, Faults)
    ->  All is Others * Chance
    ;   All is Others * (1 - Chance)
    ).

total_prior(Diagrams, Conflicts, Priors, Total) :-
    findall(Atom-Number, nth1(Number, Priors, Atom-_), Numbered),
    list_to_assoc(Numbered, Numbers),
    foldl(add_conflict(Diagrams, Numbers), Conflicts, 1, Consistent),
    pairs_values(Priors, List),
    Chances =.. [chances|List],
    diagram_probability(Diagrams, Chances, Consistent, Total).

add_conflict(Diagrams, Numbers, Conflict, Others, All) :-
    reverse(Conflict, Deepest),
    foldl(add_literal(Diagrams, Numbers), Deepest, 0, Own),
    conjoin(Diagrams, Own, Others, All).

add_literal(Diagrams, Numbers, Literal, Others, All) :-
    Literal =.. [Sign, Atom],
    get_assoc(Atom, Numbers, Number),
    variable_diagram(Diagrams, Number, Faulty),
    (   Sign == (+)
    ->  Own = Faulty
    ;   complement(Diagrams, Faulty, Own)
    ),
    disjoin(Diagrams, Own, Others, All).

% An entry is Faulty-Cleared. Cleared are left to its elder siblings, so no set is reached twice.
best_first(Heap0, Conflicts, Priors, Found, Faults) :-
    get_from_heap(Heap0, Surprise, Faulty-Cleared, Heap1),
    (   member(Smaller, Found),
        ord_subset(Smaller, Faulty)
    ->  best_first(Heap1, Conflicts, Priors, Found, Faults)
    ;   member(Conflict, Conflicts),
        is_broken(Conflict, Faulty)
    ->  findall(Atom, ( member(+Atom, Conflict), \+ ord_memberchk(Atom, Cleared) ), Choices),
        foldl(add_child(Priors, Surprise, Faulty), Choices, Cleared-Heap1, _-Heap),
        best_first(Heap, Conflicts, Priors, Found, Faults)
    ;   (   Faults = Faulty
        ;   best_first(Heap1, Conflicts, Priors, [Faulty|Found], Faults)
        )
    ).

is_broken(Conflict, Faulty) :-
    \+ ( member(+Atom, Conflict), ord_memberchk(Atom, Faulty) ),
    forall(member(-Atom, Conflict), ord_memberchk(Atom, Faulty)).

% Each fault adds some surprise, so that a set comes after its subsets even if it is likelier.
add_child(Priors, Surprise, Faulty, Atom, Cleared-Heap0, MoreCleared-Heap) :-
    get_assoc(Atom, Priors, Chance),
    (   Chance > 0
    ->  More is Surprise + max(1.0e-9, log(max(1 - Chance, Chance) / Chance)),
        ord_add_element(Faulty, Atom, Larger),
        add_to_heap(Heap0, More, Larger-Cleared, Heap)
    ;   Heap = Heap0
    ),
    ord_add_element(Cleared, Atom, MoreCleared).
