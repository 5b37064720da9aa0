/** <module> Term and goal expansion
While a file is loaded, each term is offered to `term_expansion/2`, and then each goal of the
result to `goal_expansion/2`. The hooks are those of the module that is being loaded, then those
of `user` and `system`.
*/
:- module('$expansion', [expand_term/2, expand_goal/2, var_property/2]).

%!  expand_term(+Term, -Expanded) is det.
%   Expanded is the clause, or the list of clauses, that loading Term would store.
expand_term(Term, Expanded) :-
    '$expansion_modules'(Modules),
    foldl(offer_terms, Modules, [Term], Terms),
    prolog_load_context(module, Module),
    maplist(expanded_clause(Modules, Module), Terms, Clauses),
    (   Clauses = [Clause]
    ->  Expanded = Clause
    ;   Expanded = Clauses
    ).

offer_terms(Module, Terms, Results) :-
    maplist(offer_term(Module), Terms, Lists),
    append(Lists, Results).

offer_term(Module, Term, Results) :-
    (   nonvar(Term),
        (   hook(Module, term_expansion(Term, _, Result, _))
        ;   hook(Module, term_expansion(Term, Result))
        )
    ->  (   is_list(Result)
        ->  Results = Result
        ;   Results = [Result]
        )
    ;   Results = [Term]
    ).

% A hook that a module only inherits has its turn under the module that defines it.
hook(Module, Goal) :-
    predicate_property(Module:Goal, implementation_module(Module)),
    Module:Goal.

expanded_clause(Modules, Module, Term, Clause) :-
    (   var(Term)
    ->  Clause = Term
    ;   Term = (_ --> _)
    ->  dcg_translate_rule(Term, Rule),
        expanded_clause(Modules, Module, Rule, Clause)
    ;   body_place(Term, Body, Clause, Expanded)
    ->  (   Term =.. [_, Head, _] -> Before = [Head] ; Before = [] ),
        with_goal_hooks(Modules, Module, Before, Body, Expanded)
    ;   Clause = Term
    ).

body_place((Head :- Body), Body, (Head :- Expanded), Expanded).
body_place((Head => Body), Body, (Head => Expanded), Expanded).
body_place((:- Body), Body, (:- Expanded), Expanded).

%!  expand_goal(+Goal, -Expanded) is det.
%   Expanded is Goal after `goal_expansion/2` has been applied to it and to the goals inside it,
%   until nothing changes.
expand_goal(Goal, Expanded) :-
    '$expansion_modules'(Modules),
    prolog_load_context(module, Module),
    with_goal_hooks(Modules, Module, unknown, Goal, Expanded).

with_goal_hooks(Modules, Module, Before, Goal, Expanded) :-
    include(has_goal_hook, Modules, Hooks),
    (   Hooks == []
    ->  Expanded = Goal
    ;   goal(Hooks, Module, [], Before, Goal, Result),
        b_setval('$expansion_before', unknown),
        Expanded = Result
    ).

has_goal_hook(Module) :-
    predicate_property(Module:goal_expansion(_, _), implementation_module(Module)).

% Done holds the goals that this one came from, which stops a hook that wraps its own goal.
% Before holds all that can run before it in its clause, or is `unknown`.
goal(Hooks, Module, Done, Before, Goal, Expanded) :-
    (   \+ callable(Goal)
    ->  Expanded = Goal
    ;   Goal = Other:Inner,
        atom(Other)
    ->  Expanded = Other:Result,
        goal(Hooks, Other, Done, Before, Inner, Result)
    ;   \+ ( member(Earlier, Done), Earlier == Goal ),
        b_setval('$expansion_before', Before),
        member(Hook, Hooks),
        Hook:goal_expansion(Goal, Next),
        Next \== Goal
    ->  goal(Hooks, Module, [Goal|Done], Before, Next, Expanded)
    ;   in_sequence(Goal, First, Second, Expanded, NewFirst, NewSecond)
    ->  goal(Hooks, Module, Done, Before, First, NewFirst),
        after(Before, First, After),
        goal(Hooks, Module, Done, After, Second, NewSecond)
    ;   predicate_property(Module:Goal, meta_predicate(Head))
    ->  Goal =.. [Name|Arguments],
        Head =.. [_|Marks],
        maplist(argument(Hooks, Module, Done), Marks, Arguments, Results),
        Expanded =.. [Name|Results]
    ;   Expanded = Goal
    ).

in_sequence((A, B), A, B, (X, Y), X, Y).
in_sequence((A ; B), A, B, (X ; Y), X, Y).
in_sequence((A -> B), A, B, (X -> Y), X, Y).

% Giving up in a long body keeps the time of its expansion linear.
after(Before, Goal, After) :-
    (   Before \== unknown,
        length(Before, Count),
        Count < 100
    ->  After = [Goal|Before]
    ;   After = unknown
    ).

argument(Hooks, Module, Done, Mark, Argument, Result) :-
    (   Mark == (^),
        nonvar(Argument),
        Argument = Free^Inner
    ->  Result = Free^Expanded,
        argument(Hooks, Module, Done, Mark, Inner, Expanded)
    ;   ( Mark == 0 ; Mark == (^) )
    ->  goal(Hooks, Module, Done, unknown, Argument, Result)
    ;   Result = Argument
    ).

%!  var_property(+Var, ?Property) is semidet.
%   For `goal_expansion/2`. The Property `fresh(true)` says that nothing in the clause can bind Var
%   before the goal that is being expanded. Where that is not known, it is `fresh(false)`.
var_property(Var, fresh(Fresh)) :-
    (   var(Var),
        nb_current('$expansion_before', Before),
        Before \== unknown,
        term_variables(Before, Seen),
        \+ ( member(Other, Seen), Other == Var )
    ->  Fresh = true
    ;   Fresh = false
    ).
