% library(portray_text).

output(Goal, Text) :- with_output_to(string(Text), Goal).

:- begin_tests(portray_text).

test(codes_are_portrayed_as_text, [cleanup(portray_text(false)), X == "f(`a\\nb`,[1,2,3])"]) :-
    portray_text(true),
    output(print(f(`a\nb`, [1, 2, 3])), X).

:- end_tests(portray_text).
