% Catches the warnings of a goal, so that a test can state them or keep them out of its report.

:- module(warnings, [warnings_of/2, warns/2, mute_warnings/0]).
:- meta_predicate warnings_of(0, -), warns(0, +).
:- dynamic listening/0, heard/1.
:- multifile user:message_hook/3.

user:message_hook(format(Format, Arguments), warning, _) :-
    listening,
    format(string(Text), Format, Arguments),
    assertz(heard(Text)).

warnings_of(Goal, Texts) :-
    retractall(heard(_)),
    setup_call_cleanup(assertz(listening, Reference), once(Goal), erase(Reference)),
    findall(Text, retract(heard(Text)), Texts).

% Goal gives one warning, and that has the text Part.
warns(Goal, Part) :-
    warnings_of(Goal, [Text]),
    once(sub_string(Text, _, _, _, Part)).

% For a file of random theories, many of which deserve a warning.
mute_warnings :-
    assertz(listening).
