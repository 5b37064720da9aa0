/** <module> Diagnoses from conflicts
A conflict is a set of components that cannot all be working, and a diagnosis is a minimal set that
meets every conflict. Candidates grow by one member of a conflict at a time, so the smallest come
first. The solver is asked for a new conflict only when no known one refutes a candidate.
*/
:- module('$abduction_conflicts', [minimal_fault_set/4]).
:- use_module(library(reasoning/common/logic/solver)).

%!  minimal_fault_set(+Solver, +Variables, +MaxSize, -Faults) is nondet.
%   Faults is a minimal subset of Variables such that all the others can be false.
minimal_fault_set(Solver, Variables, MaxSize, Faults) :-
    sort(Variables, Suspects),
    candidates([candidate([], [])], [], device(Solver, Suspects, MaxSize), [], [], Faults).

% candidate(Faulty, Cleared): Cleared are left to its elder siblings, so no set is reached twice.
candidates([], [Next|Others], Device, Conflicts, Found, Faults) :-
    reverse([Next|Others], Level),
    candidates(Level, [], Device, Conflicts, Found, Faults).
candidates([candidate(Faulty, Cleared)|Level], Next0, Device, Conflicts0, Found, Faults) :-
    (   member(Smaller, Found),
        ord_subset(Smaller, Faulty)
    ->  candidates(Level, Next0, Device, Conflicts0, Found, Faults)
    ;   conflict(Device, Faulty, Conflicts0, Conflicts, Conflict)
    ->  Device = device(_, _, MaxSize),
        (   length(Faulty, MaxSize)
        ->  Next = Next0
        ;   ord_subtract(Conflict, Cleared, Choices),
            children(Choices, Faulty, Cleared, Next0, Next)
        ),
        candidates(Level, Next, Device, Conflicts, Found, Faults)
    ;   (   Faults = Faulty
        ;   candidates(Level, Next0, Device, Conflicts0, [Faulty|Found], Faults)
        )
    ).

children([], _, _, Next, Next).
children([Choice|Choices], Faulty, Cleared, Next0, Next) :-
    ord_add_element(Faulty, Choice, Larger),
    ord_add_element(Cleared, Choice, MoreCleared),
    children(Choices, Faulty, MoreCleared, [candidate(Larger, Cleared)|Next0], Next).

% Known conflicts are Size-Conflict, the smallest first.
conflict(device(Solver, Suspects, _), Faulty, Known0, Known, Conflict) :-
    (   member(_-Conflict, Known0),
        ord_disjoint(Conflict, Faulty)
    ->  Known = Known0
    ;   ord_subtract(Suspects, Faulty, Working),
        findall(Core, ( maplist(works(Solver), Working), unsatisfiable_core(Solver, Core) ),
                [Core]),
        findall(Variable, ( member(Literal, Core), Variable is -Literal ), Variables),
        sort(Variables, Conflict),
        length(Conflict, Size),
        ord_add_element(Known0, Size-Conflict, Known)
    ).

works(Solver, Variable) :-
    assume(Solver, -Variable).
