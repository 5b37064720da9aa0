/** <module> Where the values of a failing goal came from
A frame is `frame(Reference, Values, Open, Proofs)`, for the clause that is being tried. Values are
those of its variables, in the order of the clause, and Open lists the numbers of those that the
call left unbound. Proofs is the open list of the proofs of the goals that have been passed.
*/
:- module('$common_interpreter_frames', [clause_frame/4, goal_source/3, clause_goal/4]).
:- use_module(library(reasoning/common/interpreter/program)).

%!  clause_frame(+Reference, +Instance, ?Proofs, -Frame) is semidet.
%   Instance is the clause, just after its head has been unified.
clause_frame(Reference, Instance, Proofs, frame(Reference, Values, Open, Proofs)) :-
    referenced_clause(Reference, _, Clause),
    term_variables(Clause, Values),
    Clause = Instance,
    findall(N, ( nth1(N, Values, Value), var(Value) ), Open).

%!  clause_goal(+Reference, +Position, -Clause, -Goal) is semidet.
%   Goal stands at Position in a new copy of Clause.
clause_goal(Reference, Position, Clause, Goal) :-
    clause_goals(Reference, Position, Clause, _, Goal).

clause_goals(Reference, Position, Clause, Earlier, Goal) :-
    referenced_clause(Reference, Home, Clause),
    Clause = (_ :- Body),
    body_steps(Body, Home, [Reference], Steps),
    phrase(goals(Steps), Goals),
    once(append(Earlier, [Position-Goal|_], Goals)).

goals([]) --> [].
goals([Step|Steps]) --> step_goals(Step), goals(Steps).

step_goals(cut) --> [].
step_goals(goal(_, Goal, Position)) --> [Position-Goal].
step_goals(or(Left, Right)) --> goals(Left), goals(Right).
step_goals(if(_, _, Test, Then, Else)) -->
    goals(Test),
    goals(Then),
    ( { Else == none } -> [] ; goals(Else) ).

%!  goal_source(+Frame, +Position, -Source) is semidet.
%   Source is `source(Reference, Position, Bindings, Origins)` for the goal at Position. Bindings
%   has `Number-Value` for its variables. Origins has `Numbers-Proof` for each earlier goal that
%   bound some of them, and for those that gave a builtin among these its input.
goal_source(frame(Reference, Values, Open, Proofs), Position,
            source(Reference, Position, Bindings, Origins)) :-
    clause_goals(Reference, Position, Clause, Earlier, Goal),
    term_variables(Clause, Variables),
    variable_numbers(Variables, Goal, Wanted),
    pairs_values(Earlier, Goals),
    maplist(variable_numbers(Variables), Goals, Mentions),
    Variables = Values,
    maplist(binding(Values), Wanted, Bindings),
    include(is_bound(Values), Open, Bound),
    foldl(binder(Proofs), Goals, Mentions, Bound-[], _-Binders),
    foldl(origin, Binders, Wanted-[], _-Origins).

variable_numbers(Variables, Term, Numbers) :-
    term_variables(Term, Own),
    findall(N, ( nth1(N, Variables, Variable), contains_var(Variable, Own) ), Numbers).

binding(Values, N, N-Value) :-
    nth1(N, Values, Value).

is_bound(Values, N) :-
    nth1(N, Values, Value),
    nonvar(Value).

% A variable is bound by the first proved goal that has it. The latest binder comes first.
binder(Proofs, Goal, Mentioned, Unclaimed0-Binders0, Unclaimed-Binders) :-
    ord_intersection(Mentioned, Unclaimed0, Own),
    (   Own \== [],
        proof_of(Proofs, Goal, Proof)
    ->  ord_subtract(Unclaimed0, Own, Unclaimed),
        Binders = [binder(Own, Mentioned, Proof)|Binders0]
    ;   Unclaimed-Binders = Unclaimed0-Binders0
    ).

proof_of(Proofs, Goal, Proof) :-
    nonvar(Proofs),
    Proofs = [First|Later],
    (   First = proof(Proved, Reason, _),
        Reason \== negation,
        Proved == Goal
    ->  Proof = First
    ;   proof_of(Later, Goal, Proof)
    ).

origin(binder(Own, Mentioned, Proof), Wanted0-Origins0, Wanted-Origins) :-
    ord_intersection(Own, Wanted0, Given),
    (   Given == []
    ->  Wanted-Origins = Wanted0-Origins0
    ;   Origins = [Given-Proof|Origins0],
        ( Proof = proof(_, builtin, _) -> ord_union(Wanted0, Mentioned, Wanted) ; Wanted = Wanted0 )
    ).
