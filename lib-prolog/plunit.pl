/** <module> Unit tests
Tests stand between `begin_tests/1` and `end_tests/1`, as clauses `test(Name)` or
`test(Name, Options)`. Run them with `run_tests/0`, or with `hornbeam --test PATH`.

A test fails if an `assertion/1` in it does not hold. Otherwise it passes if its body succeeds,
unless an option says otherwise:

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
            run_tests/1,
            load_test_files/1,
            set_test_options/1
          ]).

:- use_module(library(plunit/verdict)).

:- dynamic
    unit/4,                     % Unit, Module, Options, Place
    open_unit/2,                % Unit, EnclosingModule
    case/5,                     % Unit, Name, Options, Body, Place
    default_option/1,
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
    retractall(outcome(_, _, _)),
    findall(Status,
            ( ( job(Tests, '', job(_, _, _, Goal)), call(Goal) ; true ),
              take_outcomes(Outcomes),
              member(outcome(_, Status, Report), Outcomes),
              show(Status, Report)
            ),
            Statuses),
    aggregate_all(count, member(passed, Statuses), Passed),
    aggregate_all(count, member(failed, Statuses), Failed),
    format(user_error, "~N% ~d passed, ~d failed~n", [Passed, Failed]),
    Failed =:= 0.

show(Status, Report) :-
    (   Report \== ""
    ->  format(user_error, "~N~w~n", [Report])
    ;   Status == passed,
        stream_property(Stream, alias(user_error)),
        stream_property(Stream, tty(true))
    ->  put_char(Stream, '.')
    ;   true
    ).

%!  load_test_files(+Options) is det.
%   Loads `Name.plt` for each file `Name.pl` that is loaded, where there is one. No option has an
%   effect.
load_test_files(Options) :-
    must_be(list, Options),
    forall(( source_file(Source),
             file_name_extension(Base, _, Source),
             file_name_extension(Base, plt, Tests),
             exists_file(Tests)
           ),
           ensure_loaded(user:Tests)).

%!  set_test_options(+Options) is det.
%   With `timeout(Seconds)`, gives every test that option. No other option has an effect.
set_test_options(Options) :-
    must_be(list, Options),
    forall(member(timeout(Seconds), Options),
           (   must_be(number, Seconds),
               retractall(default_option(timeout(_))),
               ( Seconds > 0 -> assertz(default_option(timeout(Seconds))) ; true )
           )).

% `hornbeam --test` calls this and take_outcomes/1.
matching_job(Filter, Job) :-
    findall(Unit, unit(Unit, _, _, _), Units),
    job(Units, Filter, Job).

take_outcomes(Outcomes) :-
    findall(outcome(Label, Status, Report), retract(outcome(Label, Status, Report)), Outcomes).

% Gives job(Label, Subject, Seconds, Goal) for each run of a test whose label has Filter in it, with
% its unit set up. Seconds is the time that the test asks for, or 0.
job(Tests, Filter, Job) :-
    must_be(nonvar, Tests),
    (   is_list(Tests)
    ->  member(Test, Tests),
        job(Test, Filter, Job)
    ;   Tests = Unit:Names
    ->  forall(one_of(Names, Name), must_exist(Unit, Name)),
        unit_job(Unit, Names, Filter, Job)
    ;   unit_job(Tests, _, Filter, Job)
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

unit_job(Unit, Names, Filter, Job) :-
    (   unit(Unit, Module, Options, Place)
    ->  true
    ;   existence_error(unit_test, Unit)
    ),
    \+ \+ chosen(Unit, Names, Filter, _),
    is_set_up(Module, Options, Unit, Place),
    (   chosen(Unit, Names, Filter, Case),
        case_job(Module, Case, Job)
    ;   clean_up(Module, Options, Unit, Place),
        fail
    ).

chosen(Unit, Names, Filter, case(Unit:Name, Options, Body, Place)) :-
    case(Unit, Name, Own, Body, Place),
    \+ \+ one_of(Names, Name),
    label_text(Unit:Name, Text),
    once(sub_atom(Text, _, _, _, Filter)),
    (   default_option(timeout(Seconds)),
        \+ memberchk(timeout(_), Own)
    ->  Options = [timeout(Seconds)|Own]
    ;   Options = Own
    ).

case_job(Module, case(Name, Options, Body, Place), job(Text, Subject, Seconds, plunit:Goal)) :-
    (   memberchk(forall(Generator), Options),
        \+ memberchk(blocked(_), Options)
    ->  term_variables(Generator, Values),
        Label = Name-Values,
        catch(Module:Generator, Ball,
              ( record(failed(step(forall, raised(Ball))), Name, Place), fail ))
    ;   Label = Name
    ),
    (   memberchk(timeout(Asked), Options),
        number(Asked)
    ->  Seconds is Asked + 1
    ;   Seconds = 0
    ),
    label_text(Label, Text),
    subject(Label, Place, Subject),
    Goal = run_once(Module, Text, Options, Body, Place).

run_once(Module, Label, Options, Body, Place) :-
    (   is_set_up(Module, Options, Label, Place)
    ->  call_cleanup(once(verdict(Module, Options, Body, Verdict)),
                     step(cleanup, Module, Options, Cleanup)),
        (   is_fault(Cleanup),
            Verdict \= failed(_)
        ->  record(failed(step(cleanup, Cleanup)), Label, Place)
        ;   record(Verdict, Label, Place)
        )
    ;   true
    ).

% Runs the setup of a unit or a test. Fails, with the reason recorded, if it is not to be run.
is_set_up(Module, Options, Label, Place) :-
    (   memberchk(blocked(_), Options)
    ->  Condition = failed
    ;   step(condition, Module, Options, Condition)
    ),
    (   Condition == succeeded
    ->  step(setup, Module, Options, Setup),
        Verdict = failed(step(setup, Setup))
    ;   Condition == failed
    ->  Verdict = skipped
    ;   Verdict = failed(step(condition, Condition))
    ),
    (   Setup == succeeded
    ->  true
    ;   record(Verdict, Label, Place),
        fail
    ).

clean_up(Module, Options, Label, Place) :-
    step(cleanup, Module, Options, Result),
    (   is_fault(Result)
    ->  record(failed(step(cleanup, Result)), Label, Place)
    ;   true
    ).

% A cleanup may fail.
is_fault(raised(_)).
is_fault(refuted(_)).

step(Name, Module, Options, Result) :-
    Option =.. [Name, Goal],
    (   memberchk(Option, Options)
    ->  attempt(Module:Goal, Result)
    ;   Result = succeeded
    ).

record(Verdict, Label, Place) :-
    label_text(Label, Text),
    functor(Verdict, Status, _),
    (   remark(Verdict, Remark)
    ->  subject(Label, Place, Subject),
        format(string(Report), "~w ~w", [Subject, Remark])
    ;   Report = ""
    ),
    assertz(outcome(Text, Status, Report)).

subject(Label, File:Line, Subject) :-
    label_text(Label, Text),
    '$short_file_name'(File, Short),
    format(string(Subject), "~w:~d: test ~w", [Short, Line, Text]).

label_text(Label, Text) :-
    (   Label = (Unit:Name)-Values
    ->  format(string(Text), "~w:~w for ~W", [Unit, Name, Values, [quoted(true), max_depth(8)]])
    ;   Label = Unit:Name
    ->  format(string(Text), "~w:~w", [Unit, Name])
    ;   format(string(Text), "~w", [Label])
    ).
