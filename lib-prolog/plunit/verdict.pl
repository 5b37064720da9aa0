/** <module> Verdicts on unit tests
The part of library(plunit) that reads a test's options, runs its body, and says in words how the
result differs from what was expected.
*/
:- module('$plunit_verdict',
          [ test_options/2,
            verdict/4,
            attempt/2,
            remark/2
          ]).

%!  test_options(+Given, -Options) is det.
%   `Options` is the list of the options in `Given`, with each short form spelled out.
test_options(Given, Options) :-
    (   is_list(Given)
    ->  maplist(test_option, Given, Options),
        warn_of_rivals(Options)
    ;   test_options([Given], Options)
    ).

% A test has one expected result, though it may check that with several true/1 options.
warn_of_rivals(Options) :-
    (   append(_, [First|Later], Options),
        is_expectation(First),
        member(Second, Later),
        is_expectation(Second),
        \+ ( First = true(_), Second = true(_) )
    ->  print_message(warning,
                      format("A test cannot expect both ~q and ~q: only one is checked",
                             [First, Second]))
    ;   true
    ).

is_expectation(Option) :-
    Option \== true(true),
    functor(Option, Name, _),
    memberchk(Name, [true, all, set, throws, fail]).

test_option(Given, Option) :-
    must_be(nonvar, Given),
    (   short_form(Given, Option)
    ->  true
    ;   option_name(Given)
    ->  Option = Given
    ;   domain_error(test_option, Given)
    ).

short_form(true, true(true)).
short_form(false, fail).
short_form(error(Formal), throws(error(Formal, _))).
short_form(error(Formal, Context), throws(error(Formal, Context))).
short_form(exception(Ball), throws(Ball)).
short_form(Comparison, true(Comparison)) :-
    comparison(Comparison, _, _, _).

option_name(fail).
option_name(nondet).
option_name(Option) :-
    functor(Option, Name, 1),
    memberchk(Name, [ true, all, set, throws, forall, setup, cleanup, condition, blocked,
                      fixme, occurs_check, timeout, sto
                    ]).

comparison(Goal, Operator, Actual, Expected) :-
    compound(Goal),
    Goal =.. [Operator, Actual, Expected],
    memberchk(Operator, [=, ==, =:=, =@=]).

%!  verdict(+Module, +Options, +Body, -Verdict) is det.
%   Runs a test. `Verdict` is `passed`, `passed(Warning)` or `failed(Cause)`.
verdict(Module, Options, Body, Verdict) :-
    foldl(wrapped, Options, Module:Body, Goal),
    (   member(Option, Options),
        answers_option(Option, Arrange, Check)
    ->  answers_verdict(Module, Goal, Arrange, Check, Verdict)
    ;   attempt(call_cleanup(Goal, Exited = true), Exited, Result, Determinism),
        first_verdict(Module, Options, Result, Determinism, Verdict)
    ).

wrapped(timeout(Seconds), Goal, call_with_time_limit(Seconds, Goal)) :- !.
wrapped(occurs_check(Mode), Goal, with_occurs_check(Mode, Goal)) :- !.
wrapped(_, Goal, Goal).

with_occurs_check(Mode, Goal) :-
    current_prolog_flag(occurs_check, Before),
    setup_call_cleanup(set_prolog_flag(occurs_check, Mode),
                       Goal,
                       set_prolog_flag(occurs_check, Before)).

%!  attempt(+Goal, -Result) is det.
%   Runs `Goal` once. `Result` is `succeeded`, `failed` or `raised(Ball)`, or `refuted(Assertion)`
%   if an assertion did not hold, however `Goal` ended.
attempt(Goal, Result) :-
    attempt(Goal, _, Result, _).

% A test may run tests, so the record of the one outside is put back.
attempt(Goal, Exited, Result, Determinism) :-
    ( nb_current('$failed_assertion', Outer) -> true ; Outer = unwatched ),
    nb_setval('$failed_assertion', none),
    ending(Goal, Exited, Ending, Determinism),
    (   nb_current('$failed_assertion', _:Assertion)
    ->  Result = refuted(Assertion)
    ;   Result = Ending
    ),
    nb_setval('$failed_assertion', Outer).

% Exited is looked at before the cut, which would run the cleanup that binds it.
ending(Goal, Exited, Ending, Determinism) :-
    (   catch(Goal, Ball, true),
        (   Exited == true
        ->  Determinism = det
        ;   Determinism = nondet
        )
    ->  (   var(Ball)
        ->  Ending = succeeded
        ;   Ending = raised(Ball)
        )
    ;   Ending = failed
    ).

answers_option(all(Check), =, Check).
answers_option(set(Check), sort, Check).

answers_verdict(Module, Goal, Arrange, Check, Verdict) :-
    attempt(( Check =.. [Operator, Template, Listed],
              findall(Template, Goal, Answers),
              call(Arrange, Answers, Actual),
              call(Arrange, Listed, Expected)
            ),
            Result),
    (   Result == succeeded
    ->  (   catch(maplist(Module:Operator, Actual, Expected), error(_, _), fail)
        ->  Verdict = passed
        ;   Verdict = failed(mismatch(value(Expected), value(Actual)))
        )
    ;   Verdict = failed(mismatch(holds(Check), Result))
    ).

first_verdict(_, Options, Result, _, Verdict) :-
    memberchk(throws(Expected), Options),
    !,
    (   Result = raised(Ball),
        subsumes_term(Expected, Ball)
    ->  Verdict = passed
    ;   Verdict = failed(mismatch(raised(Expected), Result))
    ).
first_verdict(_, Options, Result, _, Verdict) :-
    memberchk(fail, Options),
    !,
    (   Result == failed
    ->  Verdict = passed
    ;   Verdict = failed(mismatch(failed, Result))
    ).
first_verdict(Module, Options, succeeded, Determinism, Verdict) :-
    !,
    checks_verdict(Options, Module, Checked),
    (   Checked == passed,
        Determinism == nondet,
        \+ memberchk(nondet, Options)
    ->  Verdict = passed(choice_point)
    ;   Verdict = Checked
    ).
first_verdict(_, _, Result, _, failed(mismatch(succeeded, Result))).

checks_verdict([], _, passed).
checks_verdict([Option|Options], Module, Verdict) :-
    (   Option = true(Check)
    ->  check_verdict(Module, Check, First)
    ;   First = passed
    ),
    (   First == passed
    ->  checks_verdict(Options, Module, Verdict)
    ;   Verdict = First
    ).

check_verdict(Module, Check, Verdict) :-
    attempt(Module:Check, Result),
    (   Result == succeeded
    ->  Verdict = passed
    ;   Result == failed,
        comparison(Check, _, Actual, Expected)
    ->  Verdict = failed(mismatch(value(Expected), value(Actual)))
    ;   Verdict = failed(mismatch(holds(Check), Result))
    ).

%!  remark(+Verdict, -Text) is semidet.
%   `Text` is what there is to say of a test with this verdict, if anything.
remark(passed(choice_point), "passed, but left a choice point").
remark(skipped(_, passes), "is marked fixme, but passes").
remark(failed(step(Name, Result)), Text) :-
    description(Result, Actual),
    format(string(Text), "failed: its ~w gave ~w", [Name, Actual]).
remark(failed(mismatch(Wanted, Result)), Text) :-
    description(Wanted, Expected),
    description(Result, Actual),
    format(string(Text), "failed~n    expected: ~w~n    actual:   ~w", [Expected, Actual]).

description(succeeded, "success").
description(failed, "failure").
description(refuted(Goal), Text) :-
    shown("the assertion ~W, which does not hold", Goal, Text).
description(value(Term), Text) :-
    shown("~W", Term, Text).
description(raised(Ball), Text) :-
    shown("the exception ~W", Ball, Text).
description(holds(Goal), Text) :-
    shown("that ~W holds", Goal, Text).

shown(Format, Term, Text) :-
    format(string(Text), Format, [Term, [quoted(true), max_depth(100), spacing(next_argument)]]).
