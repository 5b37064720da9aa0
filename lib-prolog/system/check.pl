/** <module> Checking a program without running it
For `hornbeam --check`, the loader hands each directive to this module, which obeys only those that
declare something. Afterwards the clauses are searched for calls of undefined predicates and for left
recursion. What cannot be known without running the program is not reported.
@group tool
*/
:- module('$check', []).

:- use_module(library(common/calls)).

:- dynamic
    unrun/2,                    % Goal, at(File, Spans, Line): a directive or the body of a hook
    may_define/1,               % Name/Arity: asserted, or asked about, somewhere
    style/3,                    % Change, File, Line
    open_ended/0.               % The program may define predicates that its text does not name

directive(Qualified) :-
    strip_module(Qualified, Module, Goal),
    (   subsumes_term((_, _), Goal)
    ->  Goal = (First, Rest),
        directive(Module:First),
        directive(Module:Rest)
    ;   is_declaration(Module:Goal)
    ->  call(Module:Goal),
        note_style(Goal)
    ;   remember(Module:Goal)
    ).

note_style(Goal) :-
    forall(( Goal = style_check(Changes), flatten(Changes, List), member(Change, List) ),
           ( source_location(File, Line), asserta(style(Change, File, Line)) )).

% The nearest style_check/1 before the clause decides.
is_meant(Fault, File, Line) :-
    functor(Fault, Check, _),
    once(( style(Change, File, Before), Before =< Line, arg(1, Change, Check) )),
    Change = -Check.

remember(Goal) :-
    source_location(File, Line),
    '$current_spans'(Spans),
    assertz(unrun(Goal, at(File, Spans, Line))).

% A program may have a predicate of its own with the name of a declaration.
is_declaration(Module:Goal) :-
    callable(Goal),
    functor(Goal, Name, Arity),
    (   declares(Name/Arity)
    ->  ground_enough(Goal)
    ;   loads(Goal, Files)
    ->  is_at_hand(Files)
    ),
    \+ is_programs_own(Module:Goal).

declares(Indicator) :-
    memberchk(Indicator,
              [ op/3, (dynamic)/1, (discontiguous)/1, (multifile)/1, (meta_predicate)/1,
                (module_transparent)/1, (table)/1, (thread_local)/1, set_prolog_flag/2,
                style_check/1, char_conversion/2, begin_tests/1, begin_tests/2, end_tests/1,
                export/1, import/1, set_module/1, det/1, module/1
              ]).

% Its arguments may have come from a goal before it, which has not run.
ground_enough(Goal) :-
    (   ( Goal = table(_) ; Goal = begin_tests(_, _) )
    ->  true
    ;   ground(Goal)
    ).

% A path such as data(file) may depend on goals that have not run.
is_at_hand(Files) :-
    ground(Files),
    (   is_list(Files)
    ->  maplist(is_at_hand, Files)
    ;   compound(Files),
        Files \= library(_),
        Files \= _/_
    ->  exists_source(Files)
    ;   Files \== user
    ).

% The condition of an :- if is taken to hold, unless it only asks about the system.
condition(Qualified) :-
    strip_module(Qualified, Module, Goal),
    (   forall(called(Module:Goal, Call), is_question(Call))
    ->  call(Module:Goal)
    ;   remember(Module:Goal),
        assertz(open_ended)
    ).

is_question(Module:Goal) :-
    callable(Goal),
    functor(Goal, Name, _),
    memberchk(Name, [ true, fail, false, catch, current_prolog_flag, current_predicate, current_op,
                      predicate_property, exists_source, =, \=, ==, \==, <, >, =<, >=, =:=, =\=
                    ]),
    \+ is_programs_own(Module:Goal).

% A clause that the loader itself would have called.
hook(Body) :-
    remember(Body),
    assertz(open_ended).

% Elsewhere lists the predicates of the other files that are being checked.
check_program(Elsewhere) :-
    check_file(Elsewhere, _).

% Only the faults in File are reported, if that is given.
check_file(Elsewhere, File) :-
    forall(member(Indicator, Elsewhere), assertz(may_define(Indicator))),
    forall(( body(Body, _), called(Body, Call) ), note_definitions(Call)),
    findall((File-Line-Fault)-Place,
            ( Place = at(File, _, Line), fault(Fault, Place), \+ is_meant(Fault, File, Line) ),
            Faults),
    sort(1, @<, Faults, Sorted),
    forall(member((_-Fault)-Place, Sorted), report(Fault, Place)).

body(Body, Place) :-
    unrun(Body, Place).
body(Module:Body, Place) :-
    program_predicate(Module:Head),
    clause(Module:Head, Body, Reference),
    Body \== true,
    \+ plunit_expects_error(Module:Head),
    place(Reference, Place).

plunit_expects_error(Module:Head) :-
    sub_atom(Module, 0, _, _, plunit_),
    plunit:case(_, _, Options, Head, _),
    memberchk(throws(_), Options).

place(Reference, at(File, Reference, Line)) :-
    clause_property(Reference, file(File)),
    clause_property(Reference, line_count(Line)).

note_definitions(Call) :-
    forall(defines(Call, What),
           (   What == anything
           ->  assertz(open_ended)
           ;   assertz(may_define(What))
           )).

fault(undefined(Module:Name/Arity), Place) :-
    body(Body, Place),
    unguarded_call(Body, Module:Goal),
    callable(Goal),
    functor(Goal, Name, Arity),
    \+ may_define(Name/Arity),
    \+ predicate_property(Module:Goal, defined),
    \+ current_prolog_flag(unknown, fail),
    (   open_ended
    ->  '$resembles_defined'(Module, Name/Arity)
    ;   true
    ).
fault(left_recursion(Name/Arity), Place) :-
    program_predicate(Module:Head),
    \+ predicate_property(Module:Head, tabled),
    functor(Head, Name, Arity),
    clause(Module:Head, Body, Reference),
    first_goal(Body, Goal),
    subsumes_term_apart(Head, Goal),
    \+ is_stopped(Module:Head, Goal, Reference),
    place(Reference, Place).

first_goal(Body, Goal) :-
    nonvar(Body),
    (   Body = (First, _)
    ->  first_goal(First, Goal)
    ;   Body = (Left ; Right),
        Left \= (_ -> _),
        Left \= (_ *-> _)
    ->  ( first_goal(Left, Goal) ; first_goal(Right, Goal) )
    ;   Goal = Body
    ).

% The clause matches its own first goal as surely as it matched the call.
subsumes_term_apart(Head, Goal) :-
    copy_term(Head, Fresh),
    subsumes_term(Fresh, Goal).

% An earlier cut may end a recursion whose arguments change, and an earlier fact makes a generator of
% one that shares nothing with its head.
is_stopped(Module:Head, Goal, Reference) :-
    functor(Head, Name, Arity),
    functor(Other, Name, Arity),
    clause(Module:Other, Body, Earlier),
    (   Earlier == Reference
    ->  !,
        fail
    ;   Body == true
    ->  term_variables(Head, Variables),
        \+ ( member(Variable, Variables), contains_var(Variable, Goal) )
    ;   called(Module:Body, _:Cut),
        Cut == !,
        \+ keeps_arguments(Head, Goal)
    ).

keeps_arguments(Head, Goal) :-
    forall(( compound(Goal), arg(Place, Goal, Argument) ),
           (   arg(Place, Head, Same),
               Same == Argument
           ;   var(Argument),
               \+ contains_var(Argument, Head)
           )).

report(undefined(Indicator), Place) :-
    report_undefined(Place, Indicator).
report(left_recursion(Name/Arity), Place) :-
    format(string(Text),
           "Left recursion: this clause of ~q starts by calling itself, so it may never end",
           [Name/Arity]),
    format(string(Hint), "put another goal first, or add :- table ~q.", [Name/Arity]),
    '$report_at'(warning, Text, Place, user:[], [Hint]).
