/** <module> The satisfiability solver
Conflict-driven clause learning with two watched literals. A literal is a variable's number or its
negation.

The libraries put thousands of small questions to one theory, so a question costs what it changes,
not the size of the theory. Every variable has a phase, its latest value. A clause becomes a suspect
when a phase turns against it, and the solver decides only to mend a false suspect. When no suspect
is left, the phases are a model.

Clauses, learnt or given, survive backtracking. Assumptions do not: they are made and withdrawn like
bindings, and the solver keeps what it propagated from those that still stand.
*/
:- module('$common_logic_solver',
          [ new_solver/1, new_variable/2, add_clause/2, assume/2, assume_all/2, satisfiable/1,
            unsatisfiable_core/2, is_possible/2, is_entailed/2, is_true/2, independent_groups/3
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).

% A variable's value and phase are literals, and the value is 0 while there is none. A clause has
% its other literals after the two that are watched. The lists of clauses are made of cells.
% The assumptions are Depth-Literal, the latest first, and each has the level of its depth.
solver_fields(solver(variables, count, level, trail_top, suspects, clauses, stamp, refuted,
                     assumptions)).
variable_fields(v(value, phase, level, reason, stamp, trail_below, watches, negative_watches,
                  occurrences, negative_occurrences)).
clause_fields(c(is_suspect, first, second)).
cell_fields(cell(clause, next)).

conflict_limit(200000).

%!  new_solver(-Solver) is det.
new_solver(Solver) :-
    functor(Variables, variables, 16),
    duplicate_term(solver(Variables, 0, 0, 0, [], [], 0, false, []), Solver).

%!  new_variable(+Solver, -Variable) is det.
new_variable(Solver, Variable) :-
    arg(count of solver, Solver, Count),
    Variable is Count + 1,
    nb_setarg(count of solver, Solver, Variable),
    make_room(Solver, Count),
    arg(variables of solver, Solver, Variables),
    False is -Variable,
    nb_setarg(Variable, Variables, v(0, False, 0, none, 0, 0, [], [], [], [])).

make_room(Solver, Count) :-
    arg(variables of solver, Solver, Old),
    (   functor(Old, _, Count)
    ->  Size is 2 * Count,
        functor(Empty, variables, Size),
        nb_setarg(variables of solver, Solver, Empty),
        arg(variables of solver, Solver, New),
        forall(arg(Position, Old, Record), nb_linkarg(Position, New, Record))
    ;   true
    ).

record(Solver, Literal, Record) :-
    Variable is abs(Literal),
    arg(variables of solver, Solver, Variables),
    arg(Variable, Variables, Record).

value(Solver, Literal, Value) :-
    record(Solver, Literal, Record),
    arg(value of variable, Record, Value).

% The field for a positive literal is followed by that for a negative one.
signed_field(Literal, Positive, Field) :-
    (   Literal > 0
    ->  Field = Positive
    ;   Field is Positive + 1
    ).

push(Field, Owner, Clause) :-
    arg(Field, Owner, Next),
    nb_setarg(Field, Owner, cell(0, 0)),
    arg(Field, Owner, Cell),
    nb_linkarg(clause of cell, Cell, Clause),
    nb_linkarg(next of cell, Cell, Next).

attach(Solver, Positive, Clause, Literal) :-
    record(Solver, Literal, Record),
    signed_field(Literal, Positive, Field),
    push(Field, Record, Clause).

watched_clause(Solver, [First, Second|Others], Clause) :-
    Shape =.. [c, false, First, Second|Others],
    duplicate_term(Shape, Clause),
    attach(Solver, watches of variable, Clause, First),
    attach(Solver, watches of variable, Clause, Second).

clause_literals(Clause, Literals) :-
    Clause =.. [_, _|Literals].

%!  add_clause(+Solver, +Literals) is det.
add_clause(Solver, Literals) :-
    cancel(Solver, 0),
    sort(Literals, Distinct),
    (   member(Literal, Distinct),
        value(Solver, Literal, Literal)
    ->  true
    ;   include(is_open(Solver), Distinct, Open),
        add_open_clause(Open, Solver)
    ).

is_open(Solver, Literal) :-
    value(Solver, Literal, 0).

add_open_clause([], Solver) :-
    nb_setarg(refuted of solver, Solver, true).
add_open_clause([Literal|Others], Solver) :-
    (   Others \== []
    ->  watched_clause(Solver, [Literal|Others], Clause),
        maplist(attach(Solver, occurrences of variable, Clause), [Literal|Others]),
        push(clauses of solver, Solver, Clause),
        suspect(Clause, Solver)
    ;   assign(Solver, Literal, none),
        propagate([Literal], Solver, Conflict),
        (   Conflict == none
        ->  true
        ;   nb_setarg(refuted of solver, Solver, true)
        )
    ).

suspect(Clause, Solver) :-
    (   arg(is_suspect of clause, Clause, true)
    ->  true
    ;   nb_setarg(is_suspect of clause, Clause, true),
        push(suspects of solver, Solver, Clause)
    ).

suspect_all([], _).
suspect_all(cell(Clause, Next), Solver) :-
    suspect(Clause, Solver),
    suspect_all(Next, Solver).

assign(Solver, Literal, Reason) :-
    record(Solver, Literal, Record),
    arg(level of solver, Solver, Level),
    arg(trail_top of solver, Solver, Below),
    nb_setarg(value of variable, Record, Literal),
    nb_setarg(level of variable, Record, Level),
    nb_linkarg(reason of variable, Record, Reason),
    nb_setarg(trail_below of variable, Record, Below),
    nb_setarg(trail_top of solver, Solver, Literal),
    arg(phase of variable, Record, Phase),
    (   Phase == Literal
    ->  true
    ;   nb_setarg(phase of variable, Record, Literal),
        signed_field(Phase, occurrences of variable, Field),
        arg(Field, Record, Weakened),
        suspect_all(Weakened, Solver)
    ).

% Takes back what was assigned above Level.
cancel(Solver, Level) :-
    arg(level of solver, Solver, Current),
    (   Current > Level
    ->  nb_setarg(level of solver, Solver, Level),
        arg(trail_top of solver, Solver, Top),
        unassign(Top, Solver, Level)
    ;   true
    ).

unassign(Literal, Solver, Level) :-
    (   Literal \== 0,
        record(Solver, Literal, Record),
        arg(level of variable, Record, Own),
        Own > Level
    ->  nb_setarg(value of variable, Record, 0),
        arg(trail_below of variable, Record, Below),
        unassign(Below, Solver, Level)
    ;   nb_setarg(trail_top of solver, Solver, Literal)
    ).

% Conflict is a clause that has become false, or none.
propagate([], _, none).
propagate([Literal|Queue0], Solver, Conflict) :-
    False is -Literal,
    record(Solver, False, Record),
    signed_field(False, watches of variable, Field),
    arg(Field, Record, Cells),
    visit(Cells, Record, Field, False, Solver, Queue0, Queue, Found),
    (   Found == none
    ->  propagate(Queue, Solver, Conflict)
    ;   Conflict = Found
    ).

% Visits the clauses that watch False. The first of them hangs from Field of Owner.
visit([], _, _, _, _, Queue, Queue, none).
visit(cell(Clause, Next), Owner, Field, False, Solver, Queue0, Queue, Conflict) :-
    arg(Field, Owner, Cell),
    (   arg(first of clause, Clause, False)
    ->  Slot = first of clause,
        arg(second of clause, Clause, Other)
    ;   Slot = second of clause,
        arg(first of clause, Clause, Other)
    ),
    value(Solver, Other, Value),
    (   Value == Other
    ->  visit(Next, Cell, next of cell, False, Solver, Queue0, Queue, Conflict)
    ;   spare_literal(4, Clause, Solver, Position, Spare)
    ->  nb_setarg(Slot, Clause, Spare),
        nb_setarg(Position, Clause, False),
        nb_linkarg(Field, Owner, Next),
        attach(Solver, watches of variable, Clause, Spare),
        visit(Next, Owner, Field, False, Solver, Queue0, Queue, Conflict)
    ;   Value == 0
    ->  assign(Solver, Other, Clause),
        visit(Next, Cell, next of cell, False, Solver, [Other|Queue0], Queue, Conflict)
    ;   Conflict = Clause
    ).

spare_literal(From, Clause, Solver, Position, Spare) :-
    arg(From, Clause, Literal),
    value(Solver, Literal, Value),
    (   Value =:= -Literal
    ->  Next is From + 1,
        spare_literal(Next, Clause, Solver, Position, Spare)
    ;   Position = From,
        Spare = Literal
    ).

%!  assume(+Solver, +Literal) is det.
%!  assume_all(+Solver, +Literals) is det.
%   Takes Literal, which may be an expression such as `-V`, as true until backtracking.
assume(Solver, Expression) :-
    Literal is Expression,
    depth(Solver, Depth),
    cancel(Solver, Depth),
    Deeper is Depth + 1,
    arg(assumptions of solver, Solver, Assumptions),
    setarg(assumptions of solver, Solver, [Deeper-Literal|Assumptions]).

assume_all(Solver, Literals) :-
    maplist(assume(Solver), Literals).

depth(Solver, Depth) :-
    (   arg(assumptions of solver, Solver, [Latest-_|_])
    ->  Depth = Latest
    ;   Depth = 0
    ).

%!  satisfiable(+Solver) is semidet.
%   The clauses and the assumptions have a model, which is_true/2 then shows.
satisfiable(Solver) :-
    solve(Solver, no_core, satisfiable).

%!  unsatisfiable_core(+Solver, -Core) is semidet.
%   Core lists assumptions that contradict the clauses. Fails if there is a model.
unsatisfiable_core(Solver, Core) :-
    solve(Solver, core, unsatisfiable(Core)).

%!  is_possible(+Solver, +Literal) is semidet.
%!  is_entailed(+Solver, +Literal) is semidet.
%   Literal is true in some model, or in all models, of the clauses and the assumptions.
is_possible(Solver, Literal) :-
    \+ \+ ( assume(Solver, Literal), satisfiable(Solver) ).

is_entailed(Solver, Literal) :-
    \+ is_possible(Solver, -Literal).

%!  is_true(+Solver, +Literal) is semidet.
%   Literal holds in the model that has just been found.
is_true(Solver, Literal) :-
    record(Solver, Literal, Record),
    arg(phase of variable, Record, Literal).

solve(Solver, Wanted, Result) :-
    (   arg(refuted of solver, Solver, true)
    ->  Found = unsatisfiable([])
    ;   depth(Solver, Depth),
        cancel(Solver, Depth),
        conflict_limit(Budget),
        pending(Solver, Pending),
        search(Pending, Solver, Budget, Wanted, Found)
    ),
    Result = Found.

% The assumptions that have no level yet, the earliest first.
pending(Solver, Pending) :-
    arg(level of solver, Solver, Level),
    arg(assumptions of solver, Solver, Assumptions),
    pending(Assumptions, Level, [], Pending).

pending(Assumptions, Level, Later, Pending) :-
    (   Assumptions = [Depth-Literal|Earlier],
        Depth > Level
    ->  pending(Earlier, Level, [Literal|Later], Pending)
    ;   Pending = Later
    ).

search([], Solver, Budget, Wanted, Result) :-
    (   decision(Solver, Literal)
    ->  search([Literal], Solver, Budget, Wanted, Result)
    ;   depth(Solver, Depth),
        cancel(Solver, Depth),
        Result = satisfiable
    ).
search([Literal|Pending], Solver, Budget, Wanted, Result) :-
    value(Solver, Literal, Value),
    (   Value =:= -Literal
    ->  core(Wanted, Solver, [Literal], Core),
        Result = unsatisfiable([Literal|Core])
    ;   arg(level of solver, Solver, Level),
        Next is Level + 1,
        nb_setarg(level of solver, Solver, Next),
        (   Value == 0
        ->  imply(Literal, none, Pending, Solver, Budget, Wanted, Result)
        ;   search(Pending, Solver, Budget, Wanted, Result)
        )
    ).

imply(Literal, Reason, Pending, Solver, Budget, Wanted, Result) :-
    assign(Solver, Literal, Reason),
    propagate([Literal], Solver, Conflict),
    arg(level of solver, Solver, Level),
    depth(Solver, Depth),
    (   Conflict == none
    ->  search(Pending, Solver, Budget, Wanted, Result)
    ;   Level == 0
    ->  nb_setarg(refuted of solver, Solver, true),
        Result = unsatisfiable([])
    ;   Level =< Depth
    ->  clause_literals(Conflict, Literals),
        core(Wanted, Solver, Literals, Core),
        Before is Level - 1,
        cancel(Solver, Before),
        Result = unsatisfiable(Core)
    ;   spend(Budget, Left),
        learn(Conflict, Solver, Implied, Learnt),
        pending(Solver, Again),
        imply(Implied, Learnt, Again, Solver, Left, Wanted, Result)
    ).

spend(Budget, Left) :-
    (   Budget > 0
    ->  Left is Budget - 1
    ;   conflict_limit(Limit),
        explained_error(resource_error(search_limit),
                        "satisfiability is still open after ~D conflicts", [Limit])
    ).

% Of the open literals of a false suspect, the one that was in a conflict last.
decision(Solver, Decision) :-
    arg(suspects of solver, Solver, cell(Clause, Next)),
    nb_linkarg(suspects of solver, Solver, Next),
    nb_setarg(is_suspect of clause, Clause, false),
    (   mending(2, Clause, Solver, -1, 0, Literal)
    ->  Decision = Literal
    ;   decision(Solver, Decision)
    ).

mending(Position, Clause, Solver, Latest, Best, Decision) :-
    (   arg(Position, Clause, Literal)
    ->  record(Solver, Literal, v(Value, Phase, _, _, Stamp, _, _, _, _, _)),
        Phase \== Literal,
        Next is Position + 1,
        (   Value == 0,
            Stamp > Latest
        ->  mending(Next, Clause, Solver, Stamp, Literal, Decision)
        ;   mending(Next, Clause, Solver, Latest, Best, Decision)
        )
    ;   Decision = Best
    ).

new_stamp(Solver, Stamp) :-
    arg(stamp of solver, Solver, Last),
    Stamp is Last + 1,
    nb_setarg(stamp of solver, Solver, Stamp).

% Learns the clause of the first unique implication point, and jumps to where it implies a literal.
learn(Conflict, Solver, Implied, Learnt) :-
    new_stamp(Solver, Stamp),
    arg(trail_top of solver, Solver, Top),
    analyse(Conflict, Top, Solver, Stamp, 0-[], Implied, Earlier),
    exclude(is_superfluous(Solver, Stamp), Earlier, Needed),
    sort(0, @>=, Needed, ByLevel),
    pairs_values(ByLevel, Others),
    (   ByLevel = [Level-_|_]
    ->  cancel(Solver, Level),
        watched_clause(Solver, [Implied|Others], Learnt)
    ;   cancel(Solver, 0),
        Learnt = none
    ).

analyse(Clause, From, Solver, Stamp, Cut0, Implied, Earlier) :-
    clause_literals(Clause, Literals),
    foldl(mark(Solver, Stamp), Literals, Cut0, Count-Found),
    latest_marked(From, Solver, Stamp, v(Literal, _, _, Reason, _, Below, _, _, _, _)),
    (   Count == 1
    ->  Implied is -Literal,
        Earlier = Found
    ;   Left is Count - 1,
        analyse(Reason, Below, Solver, Stamp, Left-Found, Implied, Earlier)
    ).

% The cut is the number of marked literals of this level, and the Level-Literal of earlier ones.
mark(Solver, Stamp, Literal, Count0-Earlier0, Cut) :-
    record(Solver, Literal, Record),
    arg(level of variable, Record, Level),
    (   ( Level == 0 ; arg(stamp of variable, Record, Stamp) )
    ->  Cut = Count0-Earlier0
    ;   nb_setarg(stamp of variable, Record, Stamp),
        (   arg(level of solver, Solver, Level)
        ->  Count is Count0 + 1,
            Cut = Count-Earlier0
        ;   Cut = Count0-[Level-Literal|Earlier0]
        )
    ).

latest_marked(Literal, Solver, Stamp, Marked) :-
    record(Solver, Literal, Record),
    (   arg(stamp of variable, Record, Stamp)
    ->  Marked = Record
    ;   arg(trail_below of variable, Record, Below),
        latest_marked(Below, Solver, Stamp, Marked)
    ).

% A literal is superfluous if the rest of the learnt clause implies it.
is_superfluous(Solver, Stamp, _-Literal) :-
    record(Solver, Literal, v(_, _, _, Reason, _, _, _, _, _, _)),
    Reason \== none,
    clause_literals(Reason, Literals),
    \+ ( member(Other, Literals),
         record(Solver, Other, v(_, _, Level, _, Own, _, _, _, _, _)),
         Level > 0,
         Own \== Stamp
       ).

core(no_core, _, _, []).
core(core, Solver, Literals, Core) :-
    new_stamp(Solver, Stamp),
    causes(Literals, Solver, Stamp, Core).

causes([], _, _, []).
causes([Literal|Literals], Solver, Stamp, Core) :-
    record(Solver, Literal, Record),
    Record = v(Value, _, Level, Reason, Seen, _, _, _, _, _),
    nb_setarg(stamp of variable, Record, Stamp),
    (   ( Level == 0 ; Seen == Stamp )
    ->  causes(Literals, Solver, Stamp, Core)
    ;   Reason == none
    ->  Core = [Value|Others],
        causes(Literals, Solver, Stamp, Others)
    ;   clause_literals(Reason, Antecedents),
        append(Antecedents, Literals, More),
        causes(More, Solver, Stamp, Core)
    ).

%!  independent_groups(+Solver, +Pairs, -Groups) is det.
%   Pairs are `Literals-Item`. Groups are lists of the items, such that no assumption about the
%   literals of one group bears on those of another, provided that the clauses have a model.
independent_groups(Solver, Pairs, Groups) :-
    cancel(Solver, 0),
    arg(count of solver, Solver, Count),
    functor(Parts, parts, Count),
    arg(clauses of solver, Solver, Clauses),
    join_clauses(Clauses, Solver, Parts),
    maplist(item_part(Solver, Parts), Pairs, Keyed),
    pairs_keys(Keyed, Keys),
    numbervars(Keys, 0, _),
    grouped_pairs(Keyed, Grouped),
    pairs_values(Grouped, Groups).

join_clauses([], _, _).
join_clauses(cell(Clause, Next), Solver, Parts) :-
    clause_literals(Clause, Literals),
    (   member(Literal, Literals),
        value(Solver, Literal, Literal)
    ->  true
    ;   maplist(join(Solver, Parts, _), Literals)
    ),
    join_clauses(Next, Solver, Parts).

item_part(Solver, Parts, Literals-Item, Part-Item) :-
    maplist(join(Solver, Parts, Part), Literals).

join(Solver, Parts, Part, Literal) :-
    (   is_open(Solver, Literal)
    ->  Variable is abs(Literal),
        arg(Variable, Parts, Part)
    ;   true
    ).
