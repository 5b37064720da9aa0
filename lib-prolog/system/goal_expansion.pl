/** <module> Goal expansion
Offers each goal of a clause to `goal_expansion/2`: those in control constructs, in the arguments
of meta-predicates and in closures. A goal of another module is offered to that module's hooks.

If a hook's result means the same as its goal, the clause keeps its meaning. So expansion never
binds a variable of the clause, never turns a disjunction into an if-then-else, and keeps the
variables that a hook brings in local to their goal.
@group load
*/
:- module('$goal_expansion', [expand_goal/2, expand_goal/4, var_property/2]).

%!  expand_goal(+Goal, -Expanded) is det.
%!  expand_goal(+Goal, ?Position, -Expanded, -ExpandedPosition) is det.
%   Expanded is Goal after `goal_expansion/2` has been applied to it and to the goals inside it,
%   until nothing changes. Functional notation on dicts is replaced first. Position is as
%   `read_term/2` gives it for `subterm_positions`, and `goal_expansion/4` gets each goal's part.
%
%   A hook that would bind a variable of its goal is passed over if the goal's predicate is
%   defined. If it is not, the bindings become unifications in front of the hook's result.
expand_goal(Goal, Expanded) :-
    expand_goal(Goal, _, Expanded, _).

expand_goal(Goal, Position, Expanded, ExpandedPosition) :-
    (   '$has_dot'(Goal)
    ->  '$goal_without_dots'(Goal, Plain),
        '$positions':without_dots(Goal, Position, Plain, OfPlain)
    ;   Plain = Goal,
        OfPlain = Position
    ),
    body(unknown, Plain, OfPlain-New, Result),
    Expanded = Result,
    ExpandedPosition = New.

% Term expansion calls this for each clause or directive.
expanded_bodies(Clause, Position, Expanded, New) :-
    b_setval('$expansion_clause', Clause),
    clause_bodies(Clause, Position-New, Expanded),
    b_setval('$expansion_clause', []).

% Here and below, `At` is a pair of a term's position and that of its expansion.
clause_bodies((Head :- Body), At, (Head :- Expanded)) :-
    !,
    parts_at(At, [Same-Same, AtBody]),
    body([Head], Body, AtBody, Expanded).
clause_bodies((Left => Body), At, (NewLeft => Expanded)) :-
    !,
    parts_at(At, [AtLeft, AtBody]),
    (   nonvar(Left),
        Left = (Head, Guard)
    ->  NewLeft = (Head, NewGuard),
        parts_at(AtLeft, [Same-Same, AtGuard]),
        body([Head], Guard, AtGuard, NewGuard)
    ;   unchanged(Left, AtLeft, NewLeft)
    ),
    body([Left], Body, AtBody, Expanded).
clause_bodies((:- Body), At, (:- Expanded)) :-
    !,
    parts_at(At, [AtBody]),
    body([], Body, AtBody, Expanded).
clause_bodies((?- Body), At, (?- Expanded)) :-
    !,
    parts_at(At, [AtBody]),
    body([], Body, AtBody, Expanded).
clause_bodies(Fact, Same-Same, Fact).

unchanged(Term, Same-Same, Term).

parts_at(Position-New, Parts) :-
    (   var(Position)
    ->  true
    ;   pairs_keys_values(Parts, Positions, NewPositions),
        '$positions':argument_positions(Position, Positions, New, NewPositions)
    ).

body(Before, Goal, At, Expanded) :-
    scope([], Scope),
    (   cyclic_term(Goal),
        Scope = scope(Module, _, _, _),
        contains_itself(Module, [], Goal)
    ->  throw(error(representation_error(acyclic_term), _))
    ;   true
    ),
    goal(Scope, Before, Goal, At, Expanded),
    b_setval('$expansion_before', unknown).

% Cyclic data does no harm, but a goal that is one of its own subgoals has no end.
contains_itself(Module, Ancestors, Goal) :-
    compound(Goal),
    (   member(Ancestor, Ancestors),
        same_term(Ancestor, Goal)
    ->  true
    ;   subgoal(Module, Goal, Within, Part),
        contains_itself(Within, [Goal|Ancestors], Part)
    ).

subgoal(Module, Goal, Within, Part) :-
    (   Goal = Within:Part
    ->  atom(Within)
    ;   Within = Module,
        (   (   disjunction(Goal, _, _, _, _, _)
            ;   sequence(Goal, _, _, _, _, _)
            ;   Goal = _^_
            ;   Goal = (_>>_)
            )
        ->  arg(_, Goal, Part)
        ;   meta_head(Module, Goal, Head),
            arg(Index, Head, Mark),
            ( integer(Mark) ; Mark == (^) ),
            arg(Index, Goal, Part)
        )
    ).

% A scope is scope(Module, OwnHooks, LibraryHooks, Done). Done holds the goals that the present one
% came from, which stops a hook that wraps its own goal.
scope(Done, scope(Module, Own, Libraries, Done)) :-
    prolog_load_context(module, Module),
    '$goal_hooks'(Own, Libraries).

% Hooks ask prolog_load_context/2 for the module of their goal.
in_module(Module, scope(_, _, _, Done), Scope, Goal) :-
    setup_call_cleanup('$set_source_module'(Outer, Module),
                       once(( scope(Done, Scope), Goal )),
                       '$set_source_module'(_, Outer)).

% Before holds all that can run before the goal in its clause, or is `unknown`.
goal(Scope, Before, Goal, At, Expanded) :-
    At = Position-New,
    (   \+ callable(Goal)
    ->  unchanged(Goal, At, Expanded)
    ;   nonvar(Position),
        Position = parentheses_term_position(From, To, Bare)
    ->  New = parentheses_term_position(From, To, NewBare),
        goal(Scope, Before, Goal, Bare-NewBare, Expanded)
    ;   Goal = Module:Inner
    ->  (   atom(Module)
        ->  Expanded = Module:Result,
            parts_at(At, [Same-Same, AtInner]),
            in_module(Module, Scope, Within, goal(Within, Before, Inner, AtInner, Result))
        ;   unchanged(Goal, At, Expanded)
        )
    ;   rewritten(Scope, Before, Goal, Position-OfNext, Next)
    ->  Scope = scope(Module, Own, Libraries, Done),
        goal(scope(Module, Own, Libraries, [Goal|Done]), Before, Next, OfNext-New, Expanded)
    ;   parts(Scope, Before, Goal, At, Expanded)
    ).

rewritten(scope(Module, Own, Libraries, Done), Before, Goal, At, Next) :-
    \+ ( member(Earlier, Done), Earlier =@= Goal ),
    b_setval('$expansion_before', Before),
    (   member(Hook, Own)
    ;   member(Hook, Libraries)
    ),
    hook_result(Hook, Module, Goal, At, Next),
    Next \=@= Goal.

% The hook gets the clause's own variables, so that var_property/2 knows them. Throwing undoes any
% bindings that it made, and brings back a copy of them.
hook_result(Hook, Module, Goal, At, Next) :-
    catch(binds_nothing(Hook, Module, Goal, At, Next),
          '$hook_bound'(Values, Result),
          with_unifications(Goal, Values, Result, Next)).

binds_nothing(Hook, Module, Goal, At, Next) :-
    (   is_conjunction(Goal)
    ->  \+ \+ hook(Hook, Goal, At, _)
    ;   true
    ),
    term_variables(Goal, Variables),
    hook(Hook, Goal, At, Next),
    term_variables(Variables, Still),
    (   Still == Variables
    ->  true
    ;   \+ predicate_property(Module:Goal, defined),
        throw('$hook_bound'(Variables, Next))
    ).

% Listing the variables of every tail of a long body would take quadratic time, so a hook is first
% asked whether it wants a conjunction at all.
is_conjunction((_, _)).

hook(Module, Goal, Position-New, Next) :-
    (   '$has_hook'(Module, goal_expansion, 4),
        Module:goal_expansion(Goal, Position, Next, New)
    ;   '$has_hook'(Module, goal_expansion, 2),
        Module:goal_expansion(Goal, Next)
    ).

with_unifications(Goal, Values, Result, Next) :-
    term_variables(Goal, Variables),
    foldl(unification(Variables), Variables, Values, Result, Next).

unification(Variables, Variable, Value, Goal, Next) :-
    (   var(Value),
        \+ contains_var(Value, Variables)
    ->  Value = Variable,
        Next = Goal
    ;   Next = (Variable = Value, Goal)
    ).

parts(Scope, Before, Goal, At, Expanded) :-
    (   disjunction(Goal, Left, Right, Expanded, NewLeft, NewRight)
    ->  parts_at(At, [AtLeft, AtRight]),
        left_branch(Scope, Before, Left, AtLeft, NewLeft),
        after(Before, Left, After),
        goal(Scope, After, Right, AtRight, NewRight)
    ;   sequence(Goal, First, Second, Expanded, NewFirst, NewSecond)
    ->  parts_at(At, [AtFirst, AtSecond]),
        goal(Scope, Before, First, AtFirst, NewFirst),
        after(Before, First, After),
        goal(Scope, After, Second, AtSecond, NewSecond)
    ;   Scope = scope(Module, _, _, _),
        meta_head(Module, Goal, Head)
    ->  Goal =.. [Name|Arguments],
        Head =.. [_|Marks],
        same_length(Arguments, Places),
        parts_at(At, Places),
        maplist(argument(Scope, Goal), Marks, Arguments, Places, Results),
        Expanded =.. [Name|Results]
    ;   unchanged(Goal, At, Expanded)
    ).

disjunction((A ; B), A, B, (X ; Y), X, Y).
disjunction('|'(A, B), A, B, '|'(X, Y), X, Y).

sequence((A, B), A, B, (X, Y), X, Y).
sequence((A -> B), A, B, (X -> Y), X, Y).
sequence((A *-> B), A, B, (X *-> Y), X, Y).

% The arrow of an if-then-else is no goal of its own, and an arrow that a hook gives has no else.
left_branch(Scope, Before, Left, Position-New, Expanded) :-
    (   is_arrow(Left)
    ->  parts(Scope, Before, Left, Position-New, Expanded)
    ;   goal(Scope, Before, Left, Position-OfResult, Result),
        strip_module(Result, _, Plain),
        (   is_arrow(Plain),
            Result \== Left
        ->  Expanded = (Result, true)
        ;   Expanded = Result,
            New = OfResult
        )
    ).

is_arrow(Goal) :-
    nonvar(Goal),
    (   Goal = (_ -> _)
    ->  true
    ;   Goal = (_ *-> _)
    ).

% After is what can have run once Goal has. It is `unknown` after 100 goals, which keeps the time
% for a long body linear.
after(Before, Goal, After) :-
    (   Before \== unknown,
        length(Before, Count),
        Count < 100
    ->  After = [Goal|Before]
    ;   After = unknown
    ).

meta_head(Module, Goal, Head) :-
    compound(Goal),
    \+ functor(Goal, _, 0),
    (   lambda_head(Goal, Head)
    ->  true
    ;   '$declared_meta'(Module, Goal, Head)
    ->  true
    ;   \+ '$takes_no_goals'(Module, Goal),
        '$may_expand_goals'(Goal),
        predicate_property(Module:Goal, meta_predicate(Head))
    ).

% The body of a lambda is a goal if each of its arguments has a parameter.
lambda_head(Goal, Head) :-
    functor(Goal, >>, _),
    Goal =.. [>>, Left, _|Arguments],
    (   nonvar(Left),
        Left = _/Parameters
    ->  true
    ;   Parameters = Left
    ),
    is_list(Parameters),
    same_length(Parameters, Arguments),
    findall(?, member(_, Arguments), Marks),
    Head =.. [>>, ?, 0|Marks].

argument(Scope, Caller, Mark, Argument, At, Result) :-
    (   \+ callable(Argument)
    ->  unchanged(Argument, At, Result)
    ;   Mark == 0
    ->  goal(Scope, unknown, Argument, At, Expanded),
        called_goal(Scope, Caller, Argument, Expanded, Result)
    ;   Mark == (^)
    ->  quantified(Scope, Argument, At, Result)
    ;   integer(Mark)
    ->  At = Position-New,
        closure(Scope, Mark, Argument, Position, Result),
        (   Result == Argument
        ->  New = Position
        ;   true
        )
    ;   unchanged(Argument, At, Result)
    ).

% A meta-predicate may call its goal twice, and the second call must not find a hook's variables
% bound by the first. Builtins backtrack between calls, and a lambda is copied.
called_goal(scope(Module, _, _, _), Caller, Goal, Expanded, Result) :-
    (   new_variables(Goal, Expanded, [_|_]),
        \+ functor(Caller, >>, _),
        \+ predicate_property(Module:Caller, built_in)
    ->  auxiliary(Module, Goal, [], Expanded, Result)
    ;   Result = Expanded
    ).

quantified(Scope, Goal, At, Result) :-
    (   var(Goal)
    ->  unchanged(Goal, At, Result)
    ;   Goal = Free^Inner
    ->  Result = Free^Expanded,
        parts_at(At, [Same-Same, AtInner]),
        quantified(Scope, Inner, AtInner, Expanded)
    ;   Goal = Module:Inner,
        atom(Module)
    ->  Result = Module:Expanded,
        parts_at(At, [Same-Same, AtInner]),
        in_module(Module, Scope, Within, quantified(Within, Inner, AtInner, Expanded))
    ;   At = Position-OfResult,
        goal(Scope, unknown, Goal, Position-OfExpanded, Expanded),
        new_variables(Goal, Expanded, New),
        (   New == []
        ->  Result = Expanded,
            OfResult = OfExpanded
        ;   Result = New^Expanded
        )
    ).

% The hooks of libraries are left out, since a closure gains nothing from being inlined.
closure(Scope, Count, Closure, Position, Result) :-
    Scope = scope(Module, Own, _, Done),
    (   \+ callable(Closure)
    ->  Result = Closure
    ;   Closure = Other:Inner
    ->  (   atom(Other)
        ->  Result = Other:Expanded,
            parts_at(Position-_, [_, OfInner-_]),
            in_module(Other, Scope, Within, closure(Within, Count, Inner, OfInner, Expanded))
        ;   Result = Closure
        )
    ;   Own == []
    ->  Result = Closure
    ;   length(Extra, Count),
        extended(Closure, Extra, Goal),
        goal(scope(Module, Own, [], Done), unknown, Goal, Position-_, Expanded),
        (   shortened(Expanded, Extra, Shorter),
            (   functor(Closure, >>, _),
                functor(Shorter, >>, _)
            ;   new_variables(Closure, Shorter, [])
            )
        ->  Result = Shorter
        ;   auxiliary(Module, Closure, Extra, Expanded, Result)
        )
    ).

extended(Closure, Extra, Goal) :-
    (   functor(Closure, Name, 0)
    ->  Parts = [Name]
    ;   Closure =.. Parts
    ),
    append(Parts, Extra, All),
    Goal =.. All.

shortened(Goal, Extra, Closure) :-
    callable(Goal),
    Goal \= _:_,
    \+ functor(Goal, _, 0),
    Goal =.. [Name|Arguments],
    append(Given, Last, Arguments),
    Last == Extra,
    Closure =.. [Name|Given].

new_variables(Old, Term, New) :-
    (   Old == Term
    ->  New = []
    ;   term_variables(Old, Known),
        term_variables(Known-Term, All),
        append(Known, New, All)
    ).

% Replacement calls a predicate of its own that runs Body, given the variables of Closure and Extra.
% The name depends on the source, since unloading that removes the predicate.
auxiliary(Module, Closure, Extra, Body, Replacement) :-
    term_variables(Closure, Shared),
    ignore(prolog_load_context(source, Source)),
    copy_term_nat(Source-Shared-Extra-Body, Key),
    variant_sha1(Key, Hash),
    atom_concat('__aux_expanded_', Hash, Name),
    Replacement =.. [Name|Shared],
    extended(Replacement, Extra, Head),
    (   predicate_property(Module:Head, implementation_module(Module)),
        predicate_property(Module:Head, defined)
    ->  true
    ;   compile_aux_clauses([Module:(Head :- Body)])
    ).

%!  var_property(+Var, ?Property) is nondet.
%   For `goal_expansion/2`. The Property `fresh(true)` says that nothing in the clause can bind Var
%   before the goal that is being expanded. Where that is not known, it is `fresh(false)`. The
%   others are `singleton(Bool)`, and `name(Name)` for a variable that the source names.
var_property(Var, Property) :-
    property_of(Property, Var).

property_of(fresh(Fresh), Var) :-
    (   var(Var),
        nb_current('$expansion_before', Before),
        Before \== unknown,
        \+ contains_var(Var, Before)
    ->  Fresh = true
    ;   Fresh = false
    ).
property_of(singleton(Singleton), Var) :-
    (   var(Var),
        nb_current('$expansion_clause', Clause),
        occurrences_of_var(Var, Clause, 1)
    ->  Singleton = true
    ;   Singleton = false
    ).
property_of(name(Name), Var) :-
    prolog_load_context(variable_names, Bindings),
    once(( member(Name = Named, Bindings), Named == Var )).
