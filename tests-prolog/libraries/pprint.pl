% library(pprint).

output(Goal, Text) :- with_output_to(string(Text), Goal).

:- begin_tests(pprint).

test(arguments_take_a_given_indentation, X == "long(aaaa,\n  bbbb)") :-
    output(print_term(long(aaaa, bbbb), [right_margin(9), indent_arguments(2)]), X).

:- end_tests(pprint).
