/** <module> The satisfiability solver
Conflict-driven clause learning, by the Java package `builtin.solver`. A literal is a variable's
number or its negation.

Clauses, learnt or given, survive backtracking. Assumptions do not: they are made and withdrawn like
bindings, and the solver keeps what it propagated from those that still stand.
*/
:- module('$common_logic_solver',
          [ new_solver/1, new_search_solver/2, new_variable/2, add_clause/2, assume/2, assume_all/2,
            satisfiable/1, unsatisfiable_core/2, is_possible/2, is_entailed/2, is_true/2,
            forbid/2, exclude_model/1, new_support/2, independent_groups/3
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).

% The assumptions are Depth-Literal, the latest first.
solver_fields(solver(handle, max_conflicts, assumptions)).

%!  new_solver(-Solver) is det.
%   Solver suits many small questions about one theory.
new_solver(Solver) :-
    '$solver_new'(true, Handle),
    Solver = solver(Handle, 200000, []).

%!  new_search_solver(+MaxConflicts, -Solver) is det.
%   Solver suits a few hard questions. Only this kind allows exclude_model/1.
new_search_solver(MaxConflicts, Solver) :-
    '$solver_new'(false, Handle),
    Solver = solver(Handle, MaxConflicts, []).

%!  new_variable(+Solver, -Variable) is det.
new_variable(solver(Handle, _, _), Variable) :-
    '$solver_variable'(Handle, Variable).

%!  add_clause(+Solver, +Literals) is det.
add_clause(solver(Handle, _, _), Literals) :-
    '$solver_add'(Handle, Literals).

%!  new_support(+Solver, -Support) is det.
%   Support takes the rules of a program whose atoms are the variables that Solver has now.
new_support(solver(Handle, _, _), Support) :-
    '$support_new'(Handle, Support).

%!  assume(+Solver, +Literal) is det.
%!  assume_all(+Solver, +Literals) is det.
%   Takes Literal, which may be an expression such as `-V`, as true until backtracking.
assume(Solver, Expression) :-
    Literal is Expression,
    Solver = solver(Handle, _, Assumptions),
    (   Assumptions = [Latest-_|_]
    ->  Depth = Latest
    ;   Depth = 0
    ),
    '$solver_withdraw'(Handle, Depth),
    Deeper is Depth + 1,
    setarg(assumptions of solver, Solver, [Deeper-Literal|Assumptions]).

assume_all(Solver, Literals) :-
    maplist(assume(Solver), Literals).

%!  satisfiable(+Solver) is semidet.
%   The clauses and the assumptions have a model, which is_true/2 then shows.
satisfiable(solver(Handle, Limit, Assumptions)) :-
    '$solver_solve'(Handle, Assumptions, Limit, Verdict),
    (   Verdict == open
    ->  explained_error(resource_error(search_limit),
                        "satisfiability is still open after ~D conflicts", [Limit])
    ;   Verdict == satisfiable
    ).

%!  unsatisfiable_core(+Solver, -Core) is semidet.
%   Core lists assumptions that contradict the clauses. Fails if there is a model.
unsatisfiable_core(Solver, Core) :-
    \+ satisfiable(Solver),
    arg(handle of solver, Solver, Handle),
    '$solver_outcome'(Handle, Core).

%!  is_possible(+Solver, +Literal) is semidet.
%!  is_entailed(+Solver, +Literal) is semidet.
%   Literal is true in some model, or in all models, of the clauses and the assumptions.
is_possible(Solver, Literal) :-
    \+ \+ ( assume(Solver, Literal), satisfiable(Solver) ).

is_entailed(Solver, Literal) :-
    \+ is_possible(Solver, -Literal).

%!  is_true(+Solver, +Literal) is semidet.
%   Literal holds in the model that has just been found.
is_true(solver(Handle, _, _), Literal) :-
    '$solver_holds'(Handle, Literal).

%!  exclude_model(+Solver) is det.
%   Rules out the model that has just been found under no assumptions, and no other.
exclude_model(Solver) :-
    Solver = solver(Handle, _, []),
    '$solver_outcome'(Handle, Decisions),
    forbid(Solver, Decisions).

%!  forbid(+Solver, +Literals) is det.
%   Adds the clause that not all of Literals, which may be expressions such as `-V`, are true.
forbid(Solver, Literals) :-
    maplist(negated, Literals, Clause),
    add_clause(Solver, Clause).

negated(Literal, Opposite) :-
    Opposite is -Literal.

%!  independent_groups(+Solver, +Pairs, -Groups) is det.
%   Pairs are `Literals-Item`. Groups are lists of the items, such that no assumption about the
%   literals of one group bears on those of another, provided that the clauses have a model.
independent_groups(solver(Handle, _, _), Pairs, Groups) :-
    '$solver_residue'(Handle, States, Clauses),
    maplist(own_part, States, Slots),
    Parts =.. [parts|Slots],
    maplist(joined(Parts), Clauses, _),
    pairs_keys_values(Pairs, Sets, Items),
    maplist(joined(Parts), Sets, Keys),
    numbervars(Keys, 0, _),
    pairs_keys_values(Keyed, Keys, Items),
    grouped_pairs(Keyed, Grouped),
    pairs_values(Grouped, Groups).

own_part(open, part(_)).
own_part(fixed, none).

% The open variables of Literals are all in Part.
joined(Parts, Literals, Part) :-
    maplist(join(Parts, Part), Literals).

join(Parts, Part, Literal) :-
    Variable is abs(Literal),
    ignore(arg(Variable, Parts, part(Part))).
