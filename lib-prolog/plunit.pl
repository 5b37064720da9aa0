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
| `blocked(Reason)` | Skip the test |
| `fixme(Reason)` | Run the test, say if it passes, and count it as skipped either way |
| `occurs_check(Mode)` | Run the test with this value of the flag |
| `timeout(Seconds)` | Fail the test if it takes longer |
| `sto(Terms)` | No effect |

A test that `term_expansion/2` makes counts like any other.
*/
:- module(plunit,
          [ begin_tests/1,
            begin_tests/2,
            end_tests/1,
            run_tests/0,
            run_tests/1,
            run_tests/2,
            current_test_unit/2,
            current_test/5,
            load_test_files/1,
            set_test_options/1
          ]).

:- use_module(library(plunit/verdict)).

:- dynamic
    unit/4,                     % Unit, Module, Options, Place
    open_unit/2,                % Unit, EnclosingModule
    case/5,                     % Unit, Name, Options, Body, Place
    read_from/3,                % File, Source, LoadCount
    default_option/1,
    outcome/4.                  % Label, Status, Report, Detail

%!  begin_tests(+Unit) is det.
%!  begin_tests(+Unit, +Options) is det.
%   Starts a unit of tests. Its clauses go into a module of their own, which sees the enclosing
%   one. The options `setup`, `cleanup`, `condition` and `blocked` apply to the unit as a whole,
%   and `timeout` and `occurs_check` to each of its tests.
begin_tests(Unit) :-
    begin_tests(Unit, []).

begin_tests(Unit, Options) :-
    must_be(atom, Unit),
    must_be(list, Options),
    warn_of_unsupported(begin_tests/2, Options,
                        [ setup(_), cleanup(_), condition(_), blocked(_), timeout(_),
                          occurs_check(_), sto(_)
                        ]),
    atom_concat(plunit_, Unit, Module),
    forget_earlier_loads,
    place(Place),
    '$set_source_module'(Enclosing, Module),
    set_module(Module:base(Enclosing)),
    (   unit(Unit, _, _, _)
    ->  true
    ;   assertz(unit(Unit, Module, Options, Place))
    ),
    retractall(Module:'$stored_as'(_, _)),
    assertz(Module:('$stored_as'(Term, Clause) :- plunit:test_clause(Unit, Term, Clause))),
    asserta(open_unit(Unit, Enclosing)).

warn_of_unsupported(Predicate, Options, Supported) :-
    forall(( member(Option, Options), \+ memberchk(Option, Supported) ),
           '$unsupported_option'(Option, Predicate)).

% The units and tests of a file go when it is unloaded, or loaded again.
forget_earlier_loads :-
    forall(( read_from(File, Source, Count),
             \+ '$load_count'(Source, Count)
           ),
           (   retractall(read_from(File, Source, Count)),
               retractall(unit(_, _, _, File:_)),
               retractall(case(_, _, _, _, File:_))
           )).

place(File:Line) :-
    (   source_location(File, Line)
    ->  prolog_load_context(source, Source),
        '$load_count'(Source, Count),
        (   read_from(File, Source, Count)
        ->  true
        ;   assertz(read_from(File, Source, Count))
        )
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

% Each body becomes a predicate, so that it is compiled like any other code. The loader calls this
% after expansion, and so for the tests that a hook has made too.
test_clause(Unit, (Head :- Body), (Goal :- Body)) :-
    !,
    nonvar(Head),
    test_head(Head, Name, Given),
    test_options(Given, Written),
    maplist(expanded_option, Written, Options),
    term_variables(Name-Options, Shared),
    gensym('test body ', Predicate),
    Goal =.. [Predicate, Shared],
    place(Place),
    assertz(case(Unit, Name, Options, Goal, Place)).
test_clause(Unit, (Head => Body), Clause) :-
    !,
    test_clause(Unit, (Head :- Body), Clause).
test_clause(Unit, Fact, Clause) :-
    test_clause(Unit, (Fact :- true), Clause).

expanded_option(Option, Expanded) :-
    (   Option =.. [Name, Goal],
        memberchk(Name, [setup, cleanup, condition, forall, true]),
        \+ '$goal_hooks'([], _)
    ->  expand_goal(Goal, Result),
        Expanded =.. [Name, Result]
    ;   Expanded = Option
    ).

test_head(test(Name), Name, []).
test_head(test(Name, Options), Name, Options).

%!  current_test_unit(?Unit, -Options) is nondet.
%   `Unit` is a unit of tests that was begun with `Options`.
current_test_unit(Unit, Options) :-
    forget_earlier_loads,
    unit(Unit, _, Options, _).

%!  current_test(?Unit, ?Name, -Line, -Body, -Options) is nondet.
%   `Unit` has a test `Name` at `Line`, which calls the goal `Body`.
current_test(Unit, Name, Line, Module:Body, Options) :-
    forget_earlier_loads,
    case(Unit, Name, Options, Body, _:Line),
    unit(Unit, Module, _, _).

%!  run_tests is semidet.
%!  run_tests(+Tests) is semidet.
%!  run_tests(+Tests, +Options) is semidet.
%   Runs all tests, or those of a `Unit`, a `Unit:Name` or a list of these. Reports on standard
%   error, and fails if a test failed. `Options` are those of `set_test_options/1`, for this run.
run_tests :-
    findall(Unit, current_test_unit(Unit, _), Units),
    run_tests(Units).

run_tests(Tests, Options) :-
    findall(Option, default_option(Option), Before),
    setup_call_cleanup(set_test_options(Options),
                       ( Tests == all -> run_tests ; run_tests(Tests) ),
                       (   retractall(default_option(_)),
                           forall(member(Option, Before), assertz(default_option(Option)))
                       )).

run_tests(Tests) :-
    forget_earlier_loads,
    retractall(outcome(_, _, _, _)),
    findall(Status,
            ( ( job(Tests, '', job(_, _, _, Goal)), call(Goal) ; true ),
              take_outcomes(Outcomes),
              member(outcome(_, Status, Report, _), Outcomes),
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
%   With `timeout(Seconds)` or `occurs_check(Mode)`, gives every test that option. The options about
%   the form of the report and about threads have no effect, and any other gets a warning.
set_test_options(Options) :-
    must_be(list, Options),
    warn_of_unsupported(set_test_options/1, Options,
                        [ timeout(_), occurs_check(_), load(always), load(normal), run(manual),
                          run(make), run(make(all)), sto(false), cleanup(false), silent(_),
                          format(_), output(_), show_blocked(_), concurrent(_), jobs(_)
                        ]),
    forall(member(occurs_check(Mode), Options),
           (   must_be(oneof([true, false, error]), Mode),
               retractall(default_option(occurs_check(_))),
               assertz(default_option(occurs_check(Mode)))
           )),
    forall(member(timeout(Seconds), Options),
           (   must_be(number, Seconds),
               retractall(default_option(timeout(_))),
               ( Seconds > 0 -> assertz(default_option(timeout(Seconds))) ; true )
           )).

% `hornbeam --test` calls this and take_outcomes/1.
matching_job(Filter, Job) :-
    findall(Unit, current_test_unit(Unit, _), Units),
    job(Units, Filter, Job).

take_outcomes(Outcomes) :-
    Outcome = outcome(_, _, _, _),
    findall(Outcome, retract(Outcome), Outcomes).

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
    foldl(inherited(Unit), [timeout(_), occurs_check(_)], Own, Options).

% A test without this option takes it from its unit, or else from set_test_options/1.
inherited(Unit, Option, Own, Options) :-
    (   \+ memberchk(Option, Own),
        (   unit(Unit, _, Shared, _),
            memberchk(Option, Shared)
        ;   default_option(Option)
        )
    ->  Options = [Option|Own]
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
        (   memberchk(fixme(Reason), Options)
        ->  (   Verdict = failed(_)
            ->  record(skipped(Reason), Label, Place)
            ;   record(skipped(Reason, passes), Label, Place)
            )
        ;   is_fault(Cleanup),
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
    ->  ignore(memberchk(blocked(Reason), Options)),
        Verdict = skipped(Reason)
    ;   Verdict = failed(step(condition, Condition))
    ),
    (   Setup == succeeded
    ->  true
    ;   (   memberchk(fixme(Fault), Options)
        ->  record(skipped(Fault), Label, Place)
        ;   record(Verdict, Label, Place)
        ),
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
    detail(Verdict, Detail),
    assertz(outcome(Text, Status, Report, Detail)).

% A JUnit report tells an error from a wrong result, and gives the reason for a skip.
detail(Verdict, Detail) :-
    (   ( Verdict = skipped(Reason) ; Verdict = skipped(Reason, _) )
    ->  (   var(Reason)
        ->  Text = "its condition does not hold"
        ;   format(string(Text), "~w", [Reason])
        ),
        Detail = reason(Text)
    ;   ( Verdict = failed(step(_, raised(_))) ; Verdict = failed(mismatch(_, raised(_))) )
    ->  Detail = raised
    ;   Detail = none
    ).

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
