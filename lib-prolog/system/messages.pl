/** <module> Messages
A message is a term. A program gives its own messages words with the grammar rule
`prolog:message//1`, or `prolog:error_message//1` for the formal part of an error, and can take any
message over with `user:message_hook/3`. The words are a list of `Format-Arguments`, formats, and
`nl`.
@group load
*/
:- module('$messages', [print_message/2, print_message_lines/3, message_to_codes/3,
                        message_to_string/2]).

%!  print_message(+Kind, +Message) is det.
%   Writes Message to standard error. Kind is `error`, `warning`, `informational`, which `-q`
%   silences, `help`, `debug(Topic)` or `silent`. The Message `format(Format, Arguments)` is
%   formatted.
print_message(Kind, Message) :-
    must_be(nonvar, Kind),
    (   intercepted(Kind, Message)
    ->  true
    ;   is_fault(Kind),
        \+ subsumes_term(format(_, _), Message)
    ->  '$report_message'(Kind, Message)
    ;   lines(Message, Lines),
        show(Kind, Lines)
    ).

is_fault(error).
is_fault(warning).

% The program's hook takes the message, or its own words are shown. The loader calls this too.
intercepted(Kind, Message) :-
    (   current_predicate(user:message_hook/3),
        lines(Message, Lines),
        user:message_hook(Message, Kind, Lines)
    ->  true
    ;   own_lines(Message, Lines)
    ->  show(Kind, Lines)
    ).

own_lines(Message, Lines) :-
    nonvar(Message),
    (   current_predicate(prolog:message/3),
        prolog:message(Message, Lines, [])
    ;   Message = error(Formal, _),
        nonvar(Formal),
        current_predicate(prolog:error_message/3),
        prolog:error_message(Formal, Lines, [])
    ).

lines(Message, Lines) :-
    (   own_lines(Message, Own)
    ->  Lines = Own
    ;   subsumes_term(format(_, _), Message)
    ->  Message = format(Format, Arguments),
        Lines = [Format-Arguments]
    ;   '$message_text'(Message, Text),
        Lines = ['~w'-[Text]]
    ).

show(Kind, Lines) :-
    (   is_fault(Kind)
    ->  lines_text(Lines, Text),
        '$report_text'(Kind, Text)
    ;   is_silent(Kind)
    ->  true
    ;   flush_output(user_output),
        print_message_lines(user_error, kind(Kind), Lines)
    ).

is_silent(silent).
is_silent(Kind) :-
    memberchk(Kind, [informational, banner]),
    current_prolog_flag(verbose, silent).

%!  print_message_lines(+Stream, +Prefix, +Lines) is det.
%   Writes the words of a message, with Prefix before each line. Prefix is a format, or
%   `kind(Kind)`.
print_message_lines(Stream, Prefix, Lines) :-
    must_be(list, Lines),
    (   Prefix = kind(Kind)
    ->  once(prefix(Kind, Start))
    ;   format(string(Start), Prefix, [])
    ),
    lines_text(Lines, Text),
    split_string(Text, "\n", "", Parts),
    forall(member(Part, Parts), format(Stream, "~w~w~n", [Start, Part])).

prefix(error, 'ERROR: ').
prefix(warning, 'Warning: ').
prefix(help, '').
prefix(_, '% ').

lines_text(Lines, Text) :-
    with_output_to(string(Text), maplist(print_element, Lines)).

print_element(Element) :-
    (   Element == nl
    ->  nl
    ;   ( Element = Format-Arguments ; Element = ansi(_, Format, Arguments) )
    ->  format(Format, Arguments)
    ;   Element = url(Place)
    ->  write(Place)
    ;   ( memberchk(Element, [flush, at_same_line]) ; Element = begin(_, _) ; Element = end(_) )
    ->  true
    ;   format(Element, [])
    ).

%!  message_to_string(+Message, -String) is det.
%   String is what print_message/2 says for Message, without a prefix or a place.
message_to_string(Message, String) :-
    lines(Message, Lines),
    lines_text(Lines, String).

%!  message_to_codes(+Kind, +Message, -Codes) is det.
%   As message_to_string/2, as a list of codes.
message_to_codes(_, Message, Codes) :-
    message_to_string(Message, String),
    string_codes(String, Codes).
