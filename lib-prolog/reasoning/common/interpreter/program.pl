/** <module> A loaded program, as its interpreters see it
A body is taken apart into a list of steps, each one of:

    cut
    goal(Module, Goal, Position)
    or(Left, Right)
    if(Commit, Condition, Test, Then, Else)

Left, Right, Test, Then and Else are lists of steps, and Test is those of the goal Condition. Commit
is `hard` for `->` and `soft` for `*->`. Else is `none` if there is no such branch.

A position says where a goal stands in its body. It is a path from the goal outwards, with a number
for each conjunction and `left` or `right` for each choice of branches.
*/
:- module('$common_interpreter_program',
          [ body_steps/4, goal_steps/4, goal_kind/3, program_clause/4, clause_place/2,
            referenced_clause/3, called_goal/3, extended_goal/3, step_goal/2
          ]).

%!  body_steps(+Body, +Module, +Position, -Steps) is semidet.
%   Steps are those of Body, which stands at Position. Fails if a part of Body cannot be called.
body_steps(Body, Module, Position, Steps) :-
    steps(Body, Module, Position, 1, _, Steps, []).

%!  goal_steps(+Goal, +Module, +Position, -Steps) is det.
%   As body_steps/4, for a goal given to call/1, and with the errors of call/1.
goal_steps(Goal, Module, Position, Steps) :-
    strip_module(Module:Goal, Home, Plain),
    (   nonvar(Plain),
        Plain \= _:_,
        body_steps(Plain, Home, Position, Found)
    ->  Steps = Found
    ;   call(Module:Goal),
        type_error(callable, Goal)
    ).

steps(Goal, Module, Up, N, Next) -->
    { var(Goal) },
    !,
    steps(call(Goal), Module, Up, N, Next).
steps(true, _, _, N, N) --> !.
steps(!, _, _, N, N) --> !, [cut].
steps((First, Second), Module, Up, N, Next) -->
    !,
    steps(First, Module, Up, N, Middle),
    steps(Second, Module, Up, Middle, Next).
steps(Qualifier:Goal, Module, Up, N, Next) -->
    !,
    (   { atom(Qualifier) }
    ->  steps(Goal, Qualifier, Up, N, Next)
    ;   steps(call(Qualifier:Goal), Module, Up, N, Next)
    ).
steps(Goal, Module, Up, N, Next) -->
    { callable(Goal),
      Next is N + 1,
      step(Goal, Module, [N|Up], Step)
    },
    [Step].

step((Either ; Or), Module, Position, Step) :-
    !,
    body_steps(Or, Module, [right|Position], Right),
    (   conditional(Either, Module, Position, Right, Step)
    ->  true
    ;   body_steps(Either, Module, [left|Position], Left),
        Step = or(Left, Right)
    ).
step(Goal, Module, Position, Step) :-
    (   arrow(Goal, _, _, _)
    ->  conditional(Goal, Module, Position, none, Step)
    ;   Step = goal(Module, Goal, Position)
    ).

conditional(Goal, Module, Position, Else, if(Commit, Condition, Test, Then, Else)) :-
    nonvar(Goal),
    arrow(Goal, Commit, Condition, Action),
    steps(Condition, Module, [left|Position], 1, Next, Test, []),
    steps(Action, Module, [left|Position], Next, _, Then, []).

arrow((Condition -> Action), hard, Condition, Action).
arrow((Condition *-> Action), soft, Condition, Action).

%!  step_goal(+Step, -Goal) is det.
%   Goal is Step as it was written, but for modules. A step of any other form is a cut.
step_goal(Step, Goal) :-
    (   Step = goal(_, Goal, _)
    ->  true
    ;   Step = or(Left, Right)
    ->  maplist(steps_goal, [Left, Right], [Either, Or]),
        Goal = (Either ; Or)
    ;   Step = if(Commit, Condition, _, Then, Else)
    ->  steps_goal(Then, Action),
        once(arrow(Arrow, Commit, Condition, Action)),
        (   Else == none
        ->  Goal = Arrow
        ;   steps_goal(Else, Otherwise),
            Goal = (Arrow ; Otherwise)
        )
    ;   Goal = !
    ).

steps_goal([], true).
steps_goal([Step|Steps], Goal) :-
    step_goal(Step, First),
    (   Steps == []
    ->  Goal = First
    ;   Goal = (First, Rest),
        steps_goal(Steps, Rest)
    ).

%!  goal_kind(+Module, +Goal, -Kind) is det.
%   Kind is `program(Home)` or `tabled(Home)` if the user's module Home defines Goal's predicate,
%   `provided(Home)` for a builtin, a bundled library or Java code, and otherwise `undefined`.
goal_kind(Module, Goal, Kind) :-
    (   predicate_property(Module:Goal, implementation_module(Home))
    ->  (   is_provided(Home, Goal)
        ->  Kind = provided(Home)
        ;   predicate_property(Home:Goal, tabled)
        ->  Kind = tabled(Home)
        ;   Kind = program(Home)
        )
    ;   Kind = undefined
    ).

is_provided(Home, Goal) :-
    (   Home == system
    ;   Home \== user,
        module_property(Home, class(library))
    ;   predicate_property(Home:Goal, foreign)
    ),
    !.

%!  program_clause(+Home, +Goal, -Body, -Reference) is nondet.
%   The head of a clause in Home unifies with Goal.
program_clause(Home, Goal, Body, Reference) :-
    '$clause'(Home:Goal, Body, Reference).

%!  referenced_clause(+Reference, -Home, -Clause) is semidet.
%   Clause is a new `Head :- Body`. Fails if it has been retracted, or may not be read.
referenced_clause(Reference, Home, (Head :- Body)) :-
    once(clause_property(Reference, module(Home))),
    catch(once(clause(Home:Head, Body, Reference)), error(permission_error(_, _, _), _), fail).

%!  called_goal(+Module, +Goal, -Called) is det.
%   Called is Goal as its predicate gets it from Module, with meta-arguments qualified.
called_goal(Module, Goal, Called) :-
    (   predicate_property(Module:Goal, meta_predicate(Declaration))
    ->  Declaration =.. [Name|Modes],
        Goal =.. [_|Arguments],
        maplist(passed(Module), Modes, Arguments, Passed),
        Called =.. [Name|Passed]
    ;   Called = Goal
    ).

passed(Module, Mode, Argument, Passed) :-
    (   ( integer(Mode) ; memberchk(Mode, [:, ^, //]) ),
        \+ subsumes_term(_:_, Argument)
    ->  Passed = Module:Argument
    ;   Passed = Argument
    ).

%!  extended_goal(+Closure, +Arguments, -Goal) is semidet.
%   Goal is what call/N makes of Closure and Arguments. Fails where call/N raises an error.
extended_goal(Closure, Arguments, Goal) :-
    callable(Closure),
    (   Closure = Module:Inner
    ->  atom(Module),
        extended_goal(Inner, Arguments, Extended),
        Goal = Module:Extended
    ;   (   atom(Closure)
        ->  Parts = [Closure]
        ;   compound_name_arguments(Closure, Name, Own),
            Parts = [Name|Own]
        ),
        append(Parts, Arguments, All),
        Goal =.. All
    ).

%!  clause_place(+Reference, -Place) is det.
%   Place is `File:Line`, or `asserted` for a clause that no file holds.
clause_place(Reference, Place) :-
    (   clause_property(Reference, file(File)),
        clause_property(Reference, line_count(Line))
    ->  Place = File:Line
    ;   Place = asserted
    ).
