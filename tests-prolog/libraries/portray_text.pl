% library(portray_text).

output(Goal, Text) :- with_output_to(string(Text), Goal).

:- use_module(library(portray_text)).

:- begin_tests(portray_text).

test(codes_are_portrayed_as_text, [cleanup(portray_text(false)), X == "f(`a\\nb`,[1,2,3])"]) :-
    portray_text(true),
    output(print(f(`a\nb`, [1, 2, 3])), X).
test(control_characters_and_quotes_are_escaped, X == "`abcdefgh\\r\\t\\``") :-
    setup_call_cleanup(portray_text(true), format(string(X), "~p", [`abcdefgh\r\t\``]),
                       portray_text(false)).

:- end_tests(portray_text).
