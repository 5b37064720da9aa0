/** <module> Rules for a Java application
What the Java API asks about a program: its labels and its tests.
@group load
*/
:- module('$embedding', [rule_label/1]).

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
