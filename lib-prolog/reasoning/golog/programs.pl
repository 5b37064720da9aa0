/** <module> GOLOG programs
A program is checked and compiled once, and then run by depth-first search over a list of what
remains to be done. A `pick` makes a new variable, which gets its value from the first test or
action that needs one.
*/
:- module('$golog_programs', [stated_procedures/2, execution/5]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/golog/conditions)).
:- use_module(library(reasoning/golog/domains)).
:- use_module(library(reasoning/golog/beliefs)).

cutoff_fields(cut(reached)).
run_fields(run(domain, budget, cutoff)).

%!  stated_procedures(+Statements, +Domain) is det.
%   Binds the procedures of Domain to `procedures(Table, Formulas)`, the latter for their objects.
stated_procedures(Statements, Domain) :-
    findall(Name/Arity-(Head-Body-Place),
            ( member(proc(Head, Body)-Place, Statements), functor(Head, Name, Arity) ),
            Pairs),
    grouped_assoc(Pairs, Known),
    foldl(compiled_procedure(Domain, Known), Pairs, Compiled, Formulas, []),
    grouped_assoc(Compiled, Table),
    arg(procedures of domain, Domain, procedures(Table, Formulas)).

compiled_procedure(Domain, Known, Key-(Head-Body-Place), Key-(Head-Code)) -->
    (   { is_action(Domain, Head) }
    ->  { fault(Place, permission_error(redefine, action, Key), "it cannot be a procedure too",
                []) }
    ;   code(scope(Domain, Known, Place), Body, Code)
    ).

% The list is of the formulas and calls in the program.
code(scope(_, _, Place), Program, _) -->
    { var(Program) },
    !,
    { fault(Place, instantiation_error, "a variable cannot stand for a program", []) }.
code(Scope, Programs, sequence(Codes)) -->
    { is_list(Programs) },
    !,
    foldl(code(Scope), Programs, Codes).
code(Scope, A or B, choice(First, Second)) --> !, code(Scope, A, First), code(Scope, B, Second).
code(Scope, test(Term), test(Condition)) --> !, condition(Scope, Term, Condition).
code(Scope, if(Term, Then), Code) --> !, code(Scope, if(Term, Then, []), Code).
code(Scope, if(Term, Then, Else), if(Condition, ThenCode, ElseCode)) -->
    !,
    condition(Scope, Term, Condition),
    code(Scope, Then, ThenCode),
    code(Scope, Else, ElseCode).
code(Scope, while(Term, Body), while(Condition, Code)) -->
    !,
    condition(Scope, Term, Condition),
    code(Scope, Body, Code).
code(Scope, star(Body), star(Code)) --> !, code(Scope, Body, Code).
code(Scope, pick(Picked, Body), pick(Outer, Code)) -->
    { var(Picked) ; is_list(Picked), maplist(var, Picked) },
    !,
    { term_variables(Picked, Own),
      term_variables(Own-Body, All),
      append(Own, Outer, All),
      copy_term(Outer-Body, Outer-Renamed)
    },
    code(Scope, Renamed, Code).
code(scope(Domain, Known, Place), Call, Code) -->
    [atom(Call)],
    {   callable(Call),
        is_action(Domain, Call)
    ->  Code = action(Call)
    ;   callable(Call),
        functor(Call, Name, Arity),
        get_assoc(Name/Arity, Known, _)
    ->  Code = call(Name/Arity, Call)
    ;   fault(Place, existence_error(action, Call),
              "it is not an action, a procedure, a list, or/2, test/1, if/2, if/3, while/2, \c
               star/1 or pick/2 with a variable", [])
    }.

condition(scope(_, _, Place), Term, Free-Test) -->
    { parse_formula(plain, Term, Place, Formula),
      free_variables_of(Formula, Free),
      compiled_test(Formula, Test)
    },
    [Formula].

%!  execution(+Domain, +Program, +MaxLength, +MaxSteps, -Actions) is nondet.
%   Raises a resource error when MaxSteps are used up, and also after the last execution if
%   MaxLength cut one short.
execution(Domain, Program, MaxLength, MaxSteps, Actions) :-
    Domain = domain(Initial, _, _, procedures(Table, Stated)),
    phrase(code(scope(Domain, Table, argument(program)), Program, Code), Formulas, Stated),
    worlds_with_objects(Formulas, Initial, Worlds),
    budget(MaxSteps, Budget),
    duplicate_term(cut(false), Cut),
    (   distinct(Program-Actions, run([Code], run(Domain, Budget, Cut), Worlds, MaxLength, Actions))
    ;   arg(reached of cutoff, Cut, true),
        reached_limit("some executions have more than max_length(~d) actions", [MaxLength])
    ).

reached_limit(Format, Arguments) :-
    explained_error(resource_error(search_limit), Format, Arguments).

% Left is the number of actions that may still be done.
run([], _, _, _, []).
run([Code|Later], Run, Worlds, Left, Actions) :-
    arg(budget of run, Run, Budget),
    ( spent(Budget) -> true ; reached_limit("the program has used up max_steps", []) ),
    (   Code = action(Action)
    ->  arg(domain of run, Run, Domain),
        known_action(Domain, Worlds, Action),
        may_act(Left, Run, Fewer),
        worlds_after(Domain, Action, Worlds, Next),
        Actions = [Action|Others],
        run(Later, Run, Next, Fewer, Others)
    ;   step(Code, Run, Worlds, Left, Later, Agenda),
        run(Agenda, Run, Worlds, Left, Actions)
    ).

may_act(Left, run(_, _, Cut), Fewer) :-
    (   Left > 0
    ->  Fewer is Left - 1
    ;   nb_setarg(reached of cutoff, Cut, true),
        fail
    ).

step(sequence(Codes), _, _, _, Later, Agenda) :-
    append(Codes, Later, Agenda).
step(choice(First, Second), _, _, _, Later, [Code|Later]) :-
    ( Code = First ; Code = Second ).
step(test(Free-Test), _, Worlds, _, Later, Later) :-
    known(Free, Test, Worlds).
step(if(Free-Test, Then, Else), _, Worlds, _, Later, [Code|Later]) :-
    Worlds = [World|_],
    bind_objects(Free, World),
    (   holds_in_all(Test, Worlds)
    ->  Code = Then
    ;   holds_in_none(Test, Worlds),
        Code = Else
    ).
step(while(Condition, Body), Run, Worlds, Left, Later, Agenda) :-
    Again = sequence([Body, progress(Left), while(Condition, Body)]),
    step(if(Condition, Again, sequence([])), Run, Worlds, Left, Later, Agenda).
step(star(Body), _, _, Left, Later, Agenda) :-
    ( Agenda = Later ; Agenda = [Body, progress(Left), star(Body)|Later] ).
% A turn of a loop that did nothing would only be followed by the same turn.
step(progress(Before), _, _, Left, Later, Later) :-
    Left < Before.
step(pick(Outer, Body), _, _, _, Later, [Copy|Later]) :-
    copy_term(Outer-Body, Outer-Copy).
step(call(Key, Call), run(Domain, _, _), _, _, Later, [Body|Later]) :-
    arg(procedures of domain, Domain, procedures(Table, _)),
    get_assoc(Key, Table, Cases),
    member(Case, Cases),
    copy_term(Case, Call-Body).
