/** <module> Building SLD trees
The tree is built in Prolog's own order, so side effects happen as they would. A cut in a resolvent
is `cut(Level)`, where Level is that of the node whose alternatives it removes. Running it lowers
the walk's mark to Level, and every node from there down then shows its other children as pruned.

A node's variables are listed as `Number-Variable`, so that each keeps its name all along a branch.
*/
:- module('$search_trees_sld_tree', [build_sld_tree/4]).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/interpreter/meta_goals)).
:- use_module(library(reasoning/common/interpreter/program)).
:- use_module(library(reasoning/common/interpreter/prover)).
:- use_module(library(reasoning/common/labels)).

cut_mark_fields(mark(level)).
walk_fields(walk(goal, depth, budget, mark, context)).

%!  build_sld_tree(+Module, +Goal, +Options, -Tree) is det.
build_sld_tree(Module, Goal, Options, Tree) :-
    bound_option(max_depth, Options, 20, Depth),
    bound_option(max_nodes, Options, 500, Nodes),
    budget(Nodes, Budget),
    new_context([], none, Context),
    duplicate_term(mark(inf), Mark),
    goal_steps(Goal, Module, [], Steps0),
    cutting(Steps0, 0, Steps),
    findall(Root,
            ( renamed(Goal, names([], 0), Names),
              node(Steps, 0, Names, walk(Goal, Depth, Budget, Mark, Context), Root)
            ),
            [Numbered]),
    query_names(Goal, Options, Given),
    ( Given == [] -> Tree = Numbered ; mapsubterms(lettered(Given), Numbered, Tree) ).

% Given has Number-Name for the variables of Goal that have names.
query_names(Goal, Options, Given) :-
    (   option(variable_names(Bindings), Options)
    ->  must_be(list, Bindings)
    ;   nb_current('$query_names', Bindings),
        is_list(Bindings)
    ->  true
    ;   Bindings = []
    ),
    term_variables(Goal, Variables),
    findall(N-Name,
            ( nth0(N, Variables, Variable),
              once(( member(Name = Same, Bindings), Same == Variable ))
            ),
            Given).

% A variable whose letter the query has taken gets an underscore before it.
lettered(Given, '$VAR'(N), '$VAR'(Name)) :-
    integer(N),
    (   memberchk(N-Own, Given)
    ->  Name = Own
    ;   format(atom(Letter), "~W", ['$VAR'(N), [numbervars(true)]]),
        ( memberchk(_-Letter, Given) -> atom_concat('_', Letter, Name) ; Name = N )
    ).

cutting(Steps0, Level, Steps) :-
    maplist(cutting_step(Level), Steps0, Steps).

cutting_step(Level, Step0, Step) :-
    (   Step0 == cut
    ->  Step = cut(Level)
    ;   Step0 = or(Left, Right)
    ->  cutting(Left, Level, CutLeft),
        cutting(Right, Level, CutRight),
        Step = or(CutLeft, CutRight)
    ;   Step0 = if(Commit, Condition, Test, Then, Else)
    ->  cutting(Then, Level, CutThen),
        (   Else == none
        ->  CutElse = none
        ;   cutting(Else, Level, CutElse)
        ),
        Step = if(Commit, Condition, Test, CutThen, CutElse)
    ;   Step = Step0
    ).

node(Steps, Level, Names0, Walk, sld(Shown, Outcome)) :-
    Walk = walk(Query, Depth, Budget, _, _),
    shown_goals(Steps, Query, Names0, Names, Shown),
    (   Steps == []
    ->  named([Query], Names, [Answer]),
        Outcome = success(Answer)
    ;   ( Level >= Depth ; arg(left of budget, Budget, 0) )
    ->  Outcome = cut_off
    ;   findall(Branch, branch(Steps, Level, Names, Walk, Branch), Branches),
        lift_mark(Walk, Level),
        (   Branches == []
        ->  Outcome = failure
        ;   Outcome = branches(Branches)
        )
    ).

lift_mark(walk(_, _, _, Mark, _), Level) :-
    (   arg(level of cut_mark, Mark, Level)
    ->  nb_setarg(level of cut_mark, Mark, inf)
    ;   true
    ).

is_pruned(walk(_, _, _, mark(Cut), _), Level) :-
    Cut \== inf,
    Cut =< Level.

branch([Step|Steps], Level, Names, Walk, Branch) :-
    arg(budget of walk, Walk, Budget),
    alternative(Step, Level, Walk, Via, Replacement),
    (   spent(Budget)
    ->  append(Replacement, Steps, Resolvent),
        child(Step, Resolvent, Level, Names, Walk, Bindings, Child),
        Branch = branch(Via, Bindings, Child),
        (   Via == builtin,
            is_pruned(Walk, Level)
        ->  !
        ;   true
        )
    ;   !,
        Branch = branch(Via, [], sld(['...'], cut_off))
    ).

child(Step, Resolvent, Level, Names0, Walk, Bindings, Child) :-
    Walk = walk(Query, _, _, Mark, _),
    shown_goals(Resolvent, Query, Names0, Names, Shown),
    bindings(Names0, Names, Bindings),
    (   is_pruned(Walk, Level)
    ->  Child = sld(Shown, pruned)
    ;   (   Step = cut(Cut)
        ->  Commit = Cut
        ;   Commit = inf
        ),
        Deeper is Level + 1,
        node(Resolvent, Deeper, Names, Walk, Child),
        lower_mark(Mark, Commit)
    ).

lower_mark(Mark, Level) :-
    arg(level of cut_mark, Mark, Old),
    (   Level \== inf,
        ( Old == inf ; Level < Old )
    ->  nb_setarg(level of cut_mark, Mark, Level)
    ;   true
    ).

alternative(cut(_), _, _, cut, []).
alternative(or(Left, Right), _, _, choice, Steps) :-
    ( Steps = Left ; Steps = Right ).
alternative(if(hard, _, Test, Then, Else), Level, _, choice, Steps) :-
    (   Inner is Level + 1,
        cutting(Test, Inner, Tested),
        append(Tested, [cut(Level)|Then], Steps)
    ;   Else \== none,
        Steps = Else
    ).
alternative(if(soft, _, Test, Then, Else), _, Walk, builtin, Steps) :-
    arg(context of walk, Walk, Context),
    (   steps_proofs(Test, Context, _)
    *-> Steps = Then
    ;   Else \== none,
        Steps = Else
    ).
alternative(goal(Module, Goal, _), Level, Walk, Via, Steps) :-
    goal_kind(Module, Goal, Kind),
    (   Kind = program(Home)
    ->  called_goal(Module, Goal, Called),
        program_clause(Home, Called, Body, Reference),
        clause_place(Reference, Place),
        Via = clause(Place),
        body_steps(Body, Home, [], Plain)
    ;   Via = builtin,
        (   Kind = provided(Home),
            meta_goal(Home, Goal, same_as(Other))
        ->  goal_steps(Other, Module, [], Plain)
        ;   arg(context of walk, Walk, Context),
            goal_proofs(Module, Goal, Context, _),
            Plain = []
        )
    ),
    cutting(Plain, Level, Steps).

shown_goals(Steps, Query, Names0, Names, Shown) :-
    maplist(step_goal, Steps, Goals),
    abridged(Query, Brief),
    maplist(abridged, Goals, Short),
    renamed(Brief-Short, Names0, Names),
    named(Short, Names, Shown).

% Where two variables have become one, the older name stays.
renamed(Term, names(Old, Count0), names(Pairs, Count)) :-
    term_variables(Term, Variables),
    foldl(variable_name(Old), Variables, Unsorted, Count0, Count),
    keysort(Unsorted, Pairs).

variable_name(Old, Variable, N-Variable, Count0, Count) :-
    (   member(N-Known, Old),
        Known == Variable
    ->  Count = Count0
    ;   N = Count0,
        Count is Count0 + 1
    ).

named(Terms, names(Pairs, _), Named) :-
    maplist(abridged, Terms, Short),
    copy_term_nat(Short-Pairs, Named-Copies),
    maplist(bind_name, Copies),
    term_variables(Named, Others),
    maplist(=('$VAR'('_')), Others).

bind_name(N-'$VAR'(N)).

bindings(names(Old, _), Names, Bindings) :-
    convlist(binding(Names), Old, Bindings).

binding(Names, N-Term, '$VAR'(N) = Value) :-
    named([Term], Names, [Value]),
    Value \= '$VAR'(N),
    Value \= '$VAR'('_').
