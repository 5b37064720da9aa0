/** <module> Limiting depth
The engine keeps no count of depth, since a last call leaves nothing behind.
So under a depth limit a static predicate runs as a copy that counts, and other
goals are interpreted here. Builtins and tabled predicates count as one level,
and the goals that builtins call as the next.
@group control
*/
:- module('$depth_limit', [call_with_depth_limit/3]).

:- meta_predicate call_with_depth_limit(0, +, -).

%!  call_with_depth_limit(:Goal, +Limit, -Result) is nondet.
%   Proves Goal, but any call deeper than Limit fails. Result is the deepest
%   level that the search for this answer reached. If the search ends after
%   passing the limit, there is a last answer with `depth_limit_exceeded`.
%
%       ?- call_with_depth_limit(true, 10, Result).
%       Result = 1.
call_with_depth_limit(Goal, Limit, Result) :-
    must_be(nonneg, Limit),
    functor(Gauge, gauge, 2),
    Bound is min(Limit, 1 << 60),
    nb_setarg(1, Gauge, Bound),
    nb_setarg(2, Gauge, 1),
    (   call_cleanup(opaque(level(Gauge, 1), Goal), Finished = true),
        arg(2, Gauge, Deepest),
        (   Finished == true
        ->  !
        ;   (   true
            ;   nb_setarg(2, Gauge, 1),
                fail
            )
        ),
        Result = Deepest
    ;   arg(2, Gauge, Deepest),
        Deepest > Limit,
        Result = depth_limit_exceeded
    ).

% opaque(+Level, +Goal): proves a qualified goal whose cuts are local.
opaque(Level, Goal) :-
    sequence([Goal], Level).

sequence(Goals, Level) :-
    until_cut(Goals, Level, Stop),
    (   Stop = cut(Rest)
    ->  !,
        sequence(Rest, Level)
    ;   true
    ).

% until_cut(+Goals, +Level, -Stop): Stop is `end`, or cut(Rest) at a cut.
until_cut([], _, end).
until_cut([Qualified|Goals], Level, Stop) :-
    strip_module(Qualified, Module, Goal),
    (   callable(Goal) -> true ; must_be(callable, Goal) ),
    step(Goal, Module, Goals, Level, Stop).

step(!, _, Goals, _, Stop) :-
    !,
    Stop = cut(Goals).
step((A, B), M, Goals, Level, Stop) :-
    !,
    until_cut([M:A, M:B|Goals], Level, Stop).
step((Either ; Or), M, Goals, Level, Stop) :-
    !,
    branch(Either, Or, M, Level, Taken),
    until_cut([M:Taken|Goals], Level, Stop).
step(Goal, M, Goals, Level, Stop) :-
    ( Goal = (_ -> _) ; Goal = (_ *-> _) ),
    !,
    step((Goal ; fail), M, Goals, Level, Stop).
step(\+ Goal, M, Goals, Level, Stop) :-
    !,
    \+ opaque(Level, M:Goal),
    until_cut(Goals, Level, Stop).
step(Goal, M, Goals, Level, Stop) :-
    Level = level(Gauge, Depth),
    '$call_at_level'(Goal, M, Gauge, Depth),
    until_cut(Goals, Level, Stop).

branch(Either, Or, M, Level, Taken) :-
    (   nonvar(Either),
        Either = (If -> Then)
    ->  ( opaque(Level, M:If) -> Taken = Then ; Taken = Or )
    ;   nonvar(Either),
        Either = (If *-> Then)
    ->  ( opaque(Level, M:If) *-> Taken = Then ; Taken = Or )
    ;   ( Taken = Either ; Taken = Or )
    ).

% '$call_at_level'/4 hands unusual goals to prove/4, and those of dynamic predicates to resolve/4.
prove(Goal, M, Gauge, Depth) :-
    compound(Goal),
    compound_name_arguments(Goal, call, [Closure|Extra]),
    !,
    extended(level(Gauge, Depth), M:Closure, Extra).
prove('$prepared'(Goal, _, Closure), _, _, _) :-
    !,
    Closure = Goal.
prove('$call_lambda'(Parameters, Body, Arguments, ByCopy), M, Gauge, Depth) :-
    !,
    extended(level(Gauge, Depth), M:ByCopy, [Parameters, Body, Arguments]).
prove(Goal, M, Gauge, Depth) :-
    '$reach_level'(Gauge, Depth),
    Next is Depth + 1,
    (   is_interpreted(M:Goal, Home)
    ->  map_goal_arguments(qualified(M), M:Goal, Head),
        resolve(Home, Head, Gauge, Next)
    ;   map_goal_arguments(limited(M, level(Gauge, Next)), M:Goal, Call),
        call(M:Call)
    ).

resolve(Home, Head, Gauge, Depth) :-
    clause(Home:Head, Body),
    (   Body == true
    ->  true
    ;   Level = level(Gauge, Depth),
        until_cut([Home:Body], Level, Stop),
        (   Stop = cut(Rest)
        ->  !,
            sequence(Rest, Level)
        ;   true
        )
    ).

is_interpreted(Module:Goal, Home) :-
    predicate_property(Module:Goal, number_of_clauses(_)),
    \+ predicate_property(Module:Goal, built_in),
    \+ predicate_property(Module:Goal, tabled),
    (   predicate_property(Module:Goal, imported_from(Exporter))
    ->  Home = Exporter
    ;   Home = Module
    ).

map_goal_arguments(Mapping, Module:Goal, Mapped) :-
    (   predicate_property(Module:Goal, meta_predicate(Declaration))
    ->  Goal =.. [Name|Arguments],
        Declaration =.. [_|Modes],
        maplist(Mapping, Modes, Arguments, Others),
        Mapped =.. [Name|Others]
    ;   Mapped = Goal
    ).

qualified(Module, Mode, Argument, Qualified) :-
    (   ( integer(Mode) ; memberchk(Mode, [:, ^, //]) )
    ->  strip_module(Module:Argument, Inner, Plain),
        Qualified = Inner:Plain
    ;   Qualified = Argument
    ).

limited(M, Level, ^, Argument, Variables^Limited) :-
    nonvar(Argument),
    Argument = Variables^Goal,
    !,
    limited(M, Level, ^, Goal, Limited).
limited(M, Level, Mode, Argument, Limited) :-
    (   ( Mode == 0 ; Mode == (^) )
    ->  Limited = '$depth_limit':opaque(Level, M:Argument)
    ;   Mode == (//),
        callable(Argument),
        dcg_translate_rule((start --> Argument), (start(Before, After) :- Body))
    ->  Limited = '$depth_limit':parse(Level, M:Body, Before, After)
    ;   Limited = Argument
    ).

parse(Level, Body, Before, After, Before, After) :-
    opaque(Level, Body).

extended(Level, Qualified, Extra) :-
    strip_module(Qualified, Module, Closure),
    (   callable(Closure) -> true ; must_be(callable, Closure) ),
    extend_goal(Closure, Extra, Goal),
    opaque(Level, Module:Goal).
