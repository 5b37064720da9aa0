/** <module> Unification, a step at a time
Robinson's algorithm. A binding is applied to a copy, so the variables of the caller stay free.
*/
:- module('$formulas_unification', [unification_steps/5]).

%!  unification_steps(+A, +B, +Bindings, -Steps, -Outcome) is det.
%   Bindings are the `Variable = Term` that have been applied to A and B already.
unification_steps(A, B, Bindings, Steps, Outcome) :-
    (   A == B
    ->  Steps-Outcome = []-mgu(Bindings)
    ;   disagreement(A, B, S, T),
        resolution(S, T, Result),
        Steps = [step(S, T, Result)|Later],
        (   Result = (Variable = Term)
        ->  maplist(binding_sides, Bindings, Variables, Values),
            replaced(Variable, Term, [A, B|Values], [NewA, NewB|NewValues]),
            maplist(binding_sides, Updated, Variables, NewValues),
            append(Updated, [Result], More),
            unification_steps(NewA, NewB, More, Later, Outcome)
        ;   Later-Outcome = []-Result
        )
    ).

binding_sides(Variable = Value, Variable, Value).

disagreement(A, B, S, T) :-
    (   compound(A),
        compound(B),
        compound_name_arity(A, Name, Arity),
        compound_name_arity(B, Name, Arity),
        arg(N, A, Left),
        arg(N, B, Right),
        Left \== Right
    ->  disagreement(Left, Right, S, T)
    ;   S-T = A-B
    ).

resolution(S, T, Result) :-
    (   ( var(S) -> Variable-Term = S-T ; var(T), Variable-Term = T-S )
    ->  term_variables(Term, Variables),
        ( contains_var(Variable, Variables) -> Result = occurs ; Result = (Variable = Term) )
    ;   Result = clash
    ).

replaced(Variable, Value, Term, New) :-
    term_variables(Term, Variables),
    exclude(==(Variable), Variables, Others),
    copy_term_nat(Others-Variable-Term, Others-Value-New).
