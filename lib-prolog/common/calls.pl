/** <module> The calls in a program's text
Finds the goals that a body may call, through control constructs and meta-predicates, and tells which
of them may define predicates.
*/
:- module('$common_calls',
          [ program_predicate/1,
            is_programs_own/1,
            called/2,
            unguarded_call/2,
            defines/2,
            loads/2,
            report_undefined/2
          ]).

%!  program_predicate(-Head) is nondet.
%   `Head` is `Module:Goal` for a predicate whose clauses are in the program's files.
program_predicate(Module:Head) :-
    (   var(Head)
    ->  true
    ;   functor(Head, Name, Arity)
    ),
    '$program_modules'(Modules),
    member(Module, Modules),
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)),
    \+ predicate_property(Module:Head, built_in),
    \+ \+ catch(clause(Module:Head, _), error(permission_error(_, _, _), _), fail).

%!  is_programs_own(+Goal) is semidet.
%   Calling `Goal` would run a clause of the program.
is_programs_own(_:Goal) :-
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    \+ \+ program_predicate(_:Head).

%!  called(+Body, -Call) is nondet.
%   `Call` is `Module:Goal` for a goal in the qualified `Body`. It may be a variable.
called(Body, Call) :-
    called(Body, all, Call).

%!  unguarded_call(+Body, -Call) is nondet.
%   As `called/2`, without the goals that stand ready for being undefined.
unguarded_call(Body, Call) :-
    called(Body, unguarded, Call).

called(Qualified, Which, Call) :-
    strip_module(Qualified, Module, Goal),
    (   \+ callable(Goal)
    ->  Call = Module:Goal
    ;   Goal = _:_
    ->  Call = Module:_
    ;   connective(Goal, Parts)
    ->  member(Part, Parts),
        called(Module:Part, Which, Call)
    ;   Call = Module:Goal
    ;   inner_goal(Module, Goal, Which, Inner),
        called(Module:Inner, Which, Call)
    ).

connective((A, B), [A, B]).
connective((A ; B), [A, B]).
connective((A -> B), [A, B]).
connective((A *-> B), [A, B]).
connective('|'(A, B), [A, B]).
connective(\+ A, [A]).

inner_goal(Module, Goal, Which, Inner) :-
    (   Which == unguarded,
        Goal = catch(_, Catcher, Recovery),
        subsumes_term(error(existence_error(_, _), _), Catcher)
    ->  Inner = Recovery
    ;   is_lambda(Goal)
    ->  arg(2, Goal, Body),
        lambda_goal(Goal, Body, Inner)
    ;   predicate_property(Module:Goal, meta_predicate(Specification)),
        arg(Place, Specification, Kind),
        arg(Place, Goal, Argument),
        completed(Kind, Argument, Inner)
    ).

is_lambda(Goal) :-
    functor(Goal, >>, Arity),
    Arity >= 2.

lambda_goal(Lambda, Body, Goal) :-
    arg(1, Lambda, Head),
    (   subsumes_term(_/_, Head)
    ->  Head = _/Parameters
    ;   Parameters = Head
    ),
    is_list(Parameters),
    length(Parameters, Taken),
    functor(Lambda, _, Arity),
    Extra is max(0, Arity - 2 - Taken),
    completed(Extra, Body, Goal).

% Goal is what a meta-predicate calls for an argument of this kind.
completed(Kind, Argument, Goal) :-
    (   var(Argument)
    ->  ( integer(Kind) ; Kind == (^) ; Kind == (//) ),
        Goal = Argument
    ;   Argument = Module:Closure
    ->  atom(Module),
        completed(Kind, Closure, Inner),
        Goal = Module:Inner
    ;   Kind == (^)
    ->  (   Argument = _^Rest
        ->  completed(^, Rest, Goal)
        ;   Goal = Argument
        )
    ;   Kind == (//)
    ->  catch(dcg_translate_rule((body --> Argument), (_ :- Goal)), error(_, _), fail)
    ;   integer(Kind),
        callable(Argument),
        length(Extra, Kind),
        extend_goal(Argument, Extra, Goal)
    ).

%!  defines(+Call, -What) is nondet.
%   `Call` may define the predicate `What`, or asks whether it exists. `What` is `Name/Arity`, or
%   `anything` if the text does not say.
defines(_:Goal, What) :-
    nonvar(Goal),
    (   stores(Goal, Clause)
    ->  strip_module(Clause, _, Plain),
        (   subsumes_term((_ :- _), Plain)
        ->  arg(1, Plain, Head)
        ;   Head = Plain
        ),
        head_indicator(Head, What)
    ;   mentions(Goal, Indicators)
    ->  (   var(Indicators)
        ->  Goal \= current_predicate(_),
            What = anything
        ;   sub_term(What, Indicators),
            subsumes_term(_/_, What),
            arg(1, What, Name),
            atom(Name)
        )
    ;   asks_about(Goal, Head)
    ->  head_indicator(Head, What),
        What \== anything
    ;   ( loads(Goal, _) ; Goal = compile_predicates(_) )
    ->  What = anything
    ).

stores(assert(Clause), Clause).
stores(asserta(Clause), Clause).
stores(assertz(Clause), Clause).
stores(assert(Clause, _), Clause).
stores(asserta(Clause, _), Clause).
stores(assertz(Clause, _), Clause).
stores(retractall(Head), Head).

mentions(dynamic(Indicators), Indicators).
mentions(current_predicate(Indicator), Indicator).

asks_about(current_predicate(_, Head), Head).
asks_about(predicate_property(Head, _), Head).

head_indicator(Qualified, What) :-
    strip_module(Qualified, _, Head),
    (   subsumes_term(_:_, Head)
    ->  arg(2, Head, Inner),
        head_indicator(Inner, What)
    ;   callable(Head)
    ->  functor(Head, Name, Arity),
        What = Name/Arity
    ;   What = anything
    ).

%!  loads(+Goal, -Files) is semidet.
%   `Goal` loads `Files`.
loads([File|Files], [File|Files]).
loads(consult(Files), Files).
loads(ensure_loaded(Files), Files).
loads(use_module(Files), Files).
loads(use_module(File, _), File).
loads(autoload(File), File).
loads(autoload(File, _), File).
loads(reexport(Files), Files).
loads(reexport(File, _), File).
loads(load_files(Files), Files).
loads(load_files(Files, _), Files).

%!  report_undefined(+Place, +Indicator) is det.
%   Reports that the clause `at(File, Reference, Line)` calls the undefined `Module:Name/Arity`.
report_undefined(Place, Module:Name/Arity) :-
    (   Module == user
    ->  Indicator = Name/Arity
    ;   Indicator = Module:Name/Arity
    ),
    '$report_at'(error, error(existence_error(procedure, Indicator), _), Place,
                 Module:(Name/Arity), []).
