/** <module> Rules for a Java application
What the Java API asks about a program: its labels, its calls of undefined predicates and its tests.
@group load
*/
:- module('$embedding', [rule_label/1]).

:- use_module(library(common/calls)).

:- dynamic label/3.             % File, Line, Text

%!  rule_label(+Text) is det.
%   As a directive, gives the next clause of the file a label for people. The proofs and refusals of
%   the Java API show it.
rule_label(Text) :-
    must_be(text, Text),
    text_to_string(Text, String),
    (   source_location(File, Line)
    ->  assertz(label(File, Line, String))
    ;   throw(error(context_error(nodirective, rule_label(Text)), _))
    ).

labels(Labels) :-
    findall(label(File, Line, Text), label(File, Line, Text), Labels).

% A test may call what is undefined on purpose, and says so itself if that was not meant.
undefined_reported(Count) :-
    '$program_modules'(Modules),
    findall(Place-Indicator,
            ( member(Module, Modules),
              Module \== system,
              \+ sub_atom(Module, 0, _, _, plunit_),
              undefined_call(Module, Place, Indicator)
            ),
            Calls),
    sort(Calls, Sorted),
    forall(member(Place-Indicator, Sorted), report_undefined(Place, Indicator)),
    length(Sorted, Count).

undefined_call(Module, File:Line, Home:Name/Arity) :-
    module_rule(Module, Body, Reference),
    called(Module:Body, Home:Goal),
    callable(Goal),
    \+ predicate_property(Home:Goal, defined),
    functor(Goal, Name, Arity),
    (   clause_property(Reference, file(File))
    ->  clause_property(Reference, line_count(Line))
    ;   File:Line = 'an asserted clause':0
    ).

module_rule(Module, Body, Reference) :-
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)),
    \+ predicate_property(Module:Head, foreign),
    '$clause'(Module:Head, Body, Reference),
    Body \== true.

test_names(Names) :-
    findall(Name, ( test(Test), plunit:label_text(Test, Name) ), Names).

test(Unit:Name) :-
    distinct(Unit:Name, current_test(Unit, Name, _, _, _)).

% Outcomes has Status-Report for each run of the test with this number.
test_outcomes(Number, Outcomes) :-
    call_nth(test(Unit:Name), Number),
    !,
    forall(plunit:job(Unit:[Name], '', job(_, _, _, Goal)), ignore(Goal)),
    plunit:take_outcomes(Taken),
    findall(Status-Report, member(outcome(_, Status, Report, _), Taken), Outcomes).
