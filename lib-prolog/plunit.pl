/** <module> Unit tests
Tests stand between `begin_tests/1` and `end_tests/1`, as clauses `test(Name)` or
`test(Name, Options)`. Run them with `run_tests/0`, or with `hornbeam --test PATH`.

A test passes if its body succeeds, unless an option says otherwise:

| Option | Meaning |
|---|---|
| `true(Goal)`, or a comparison such as `X == 1` | `Goal` holds after the first answer |
| `all(X == List)` | `List` has `X` for each answer, in order; any comparison may be used |
| `set(X == List)` | The same, whatever the order and duplicates |
| `fail`, `false` | The body fails |
| `throws(Ball)` | The body raises an instance of `Ball` |
| `error(Formal)`, `error(Formal, Context)` | Short for `throws(error(Formal, Context))` |
| `nondet` | Do not warn if the body leaves a choice point |
| `forall(Generator)` | Run the test once for each answer of `Generator` |
| `setup(Goal)`, `cleanup(Goal)` | Run `Goal` before, or after, the test |
| `condition(Goal)` | Skip the test unless `Goal` succeeds |
| `blocked(Reason)`, `fixme(Reason)` | Skip the test |
| `occurs_check(Mode)` | Run the test with this value of the flag |
| `timeout(Seconds)` | Fail the test if it takes longer |
*/
:- module(plunit,
          [ begin_tests/1,
            begin_tests/2,
            end_tests/1,
            run_tests/0,
            run_tests/1
          ]).

:- use_module(library(plunit/verdict)).

:- dynamic
    unit/4,                     % Unit, Module, Options, Place
    open_unit/2,                % Unit, EnclosingModule
    case/5,                     % Unit, Name, Options, Body, Place
    outcome/3.                  % Label, Status, Report

%!  begin_tests(+Unit) is det.
%!  begin_tests(+Unit, +Options) is det.
%   Starts a unit of tests. Its clauses go into a module of their own, which sees the enclosing
%   one. The options `setup`, `cleanup`, `condition` and `blocked` apply to the unit as a whole.
begin_tests(Unit) :-
    begin_tests(Unit, []).

begin_tests(Unit, Options) :-
    must_be(atom, Unit),
    must_be(list, Options),
    atom_concat(plunit_, Unit, Module),
    place(Place),
    forget_earlier_load(Unit, Place),
    '$set_source_module'(Enclosing, Module),
    set_module(Module:base(Enclosing)),
    (   unit(Unit, _, _, _)
    ->  true
    ;   assertz(unit(Unit, Module, Options, Place))
    ),
    retractall(Module:term_expansion(_, _)),
    assertz(Module:(term_expansion(Term, Clause) :- plunit:test_clause(Unit, Term, Clause))),
    asserta(open_unit(Unit, Enclosing)).

% A unit may be continued further on, so only a return to its start shows that it is being reloaded.
forget_earlier_load(Unit, File:Line) :-
    (   unit(Unit, _, _, File:_),
        \+ ( case(Unit, _, _, _, File:Last), Last > Line )
    ->  true
    ;   retractall(unit(Unit, _, _, File:_)),
        retractall(case(Unit, _, _, _, File:_))
    ).

place(File:Line) :-
    (   source_location(File, Line)
    ->  true
    ;   File = user, Line = 0
    ).

%!  end_tests(+Unit) is det.
%   Ends the unit that `begin_tests/1` started.
end_tests(Unit) :-
    must_be(atom, Unit),
    (   once(open_unit(Innermost, Enclosing)),
        Innermost == Unit
    ->  once(retract(open_unit(Unit, Enclosing))),
        '$set_source_module'(_, Enclosing)
    ;   existence_error(open_test_unit, Unit)
    ).

% Each body becomes a predicate, so that it is expanded and compiled like any other code.
test_clause(Unit, (Head :- Body), (Goal :- Body)) :-
    !,
    nonvar(Head),
    test_head(Head, Name, Given),
    test_options(Given, Options),
    term_variables(Name-Options, Shared),
    gensym('test body ', Predicate),
    Goal =.. [Predicate, Shared],
    place(Place),
    assertz(case(Unit, Name, Options, Goal, Place)).
test_clause(Unit, Fact, Clause) :-
    test_clause(Unit, (Fact :- true), Clause).

test_head(test(Name), Name, []).
test_head(test(Name, Options), Name, Options).

%!  run_tests is semidet.
%!  run_tests(+Tests) is semidet.
%   Runs all tests, or those of a `Unit`, a `Unit:Name` or a list of these. Reports on standard
%   error, and fails if a test failed.
run_tests :-
    findall(Unit, unit(Unit, _, _, _), Units),
    run_tests(Units).

run_tests(Tests) :-
    outcomes(Tests, Outcomes),
    count(passed, Outcomes, Passed),
    count(failed, Outcomes, Failed),
    format(user_error, "~N% ~d passed, ~d failed~n", [Passed, Failed]),
    Failed =:= 0.

count(Status, Outcomes, Count) :-
    findall(x, member(outcome(_, Status, _), Outcomes), Matches),
    length(Matches, Count).

% What `hornbeam --test` calls. It gets a list of outcome(Label, Status, Report).
all_outcomes(Outcomes) :-
    findall(Unit, unit(Unit, _, _, _), Units),
    outcomes(Units, Outcomes).

outcomes(Tests, Outcomes) :-
    retractall(outcome(_, _, _)),
    run(Tests),
    findall(outcome(Label, Status, Report), retract(outcome(Label, Status, Report)), Outcomes).

run(Tests) :-
    must_be(nonvar, Tests),
    (   is_list(Tests)
    ->  forall(member(Test, Tests), run(Test))
    ;   Tests = Unit:Names
    ->  forall(one_of(Names, Name), must_exist(Unit, Name)),
        run_unit(Unit, Names)
    ;   run_unit(Tests, _)
    ).

one_of(Names, Name) :-
    (   is_list(Names)
    ->  member(Name, Names)
    ;   Name = Names
    ).

must_exist(Unit, Name) :-
    (   case(Unit, Name, _, _, _)
    ->  true
    ;   existence_error(unit_test, Unit:Name)
    ).

run_unit(Unit, Names) :-
    (   unit(Unit, Module, Options, Place)
    ->  guarded(Module, Options, run_cases(Unit, Module, Names), Unit, Place)
    ;   existence_error(unit_test, Unit)
    ).

run_cases(Unit, Module, Names) :-
    forall(( case(Unit, Name, Options, Body, Place),
             \+ \+ one_of(Names, Name)
           ),
           run_case(Module, Unit:Name, Options, Body, Place)).

run_case(Module, Label, Options, Body, Place) :-
    (   memberchk(forall(Generator), Options),
        \+ memberchk(blocked(_), Options)
    ->  term_variables(Generator, Values),
        catch(forall(Module:Generator, run_once(Module, Label-Values, Options, Body, Place)),
              Ball,
              record(failed(step(forall, raised(Ball))), Label, Place))
    ;   run_once(Module, Label, Options, Body, Place)
    ).

run_once(Module, Label, Options, Body, Place) :-
    guarded(Module, Options, judge(Module, Options, Body, Label, Place), Label, Place).

judge(Module, Options, Body, Label, Place) :-
    verdict(Module, Options, Body, Verdict),
    record(Verdict, Label, Place).

% Runs a unit or a test between its setup and its cleanup, unless it is to be skipped.
guarded(Module, Options, Goal, Label, Place) :-
    (   obstacle(Module, Options, Verdict)
    ->  record(Verdict, Label, Place)
    ;   step(setup, Module, Options, Setup),
        (   Setup == succeeded
        ->  call(Goal),
            clean_up(Module, Options, Label, Place)
        ;   record(failed(step(setup, Setup)), Label, Place)
        )
    ).

obstacle(_, Options, skipped) :-
    memberchk(blocked(_), Options),
    !.
obstacle(Module, Options, Verdict) :-
    step(condition, Module, Options, Result),
    (   Result == failed
    ->  Verdict = skipped
    ;   Result = raised(_),
        Verdict = failed(step(condition, Result))
    ).

clean_up(Module, Options, Label, Place) :-
    step(cleanup, Module, Options, Result),
    (   Result = raised(_)
    ->  record(failed(step(cleanup, Result)), Label, Place)
    ;   true
    ).

step(Name, Module, Options, Result) :-
    Option =.. [Name, Goal],
    (   memberchk(Option, Options)
    ->  attempt(Module:Goal, Result)
    ;   Result = succeeded
    ).

record(Verdict, Label, File:Line) :-
    label_text(Label, Text),
    functor(Verdict, Status, _),
    (   remark(Verdict, Remark)
    ->  format(string(Report), "~w:~d: test ~w ~w", [File, Line, Text, Remark]),
        format(user_error, "~N~w~n", [Report])
    ;   Report = ""
    ),
    assertz(outcome(Text, Status, Report)).

label_text(Label, Text) :-
    (   Label = (Unit:Name)-Values
    ->  format(string(Text), "~w:~w for ~W", [Unit, Name, Values, [quoted(true), max_depth(8)]])
    ;   format(string(Text), "~w", [Label])
    ).
