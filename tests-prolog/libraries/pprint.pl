% library(pprint).

output(Goal, Text) :- with_output_to(string(Text), Goal).

:- use_module(library(pprint)).

:- begin_tests(pprint).

test(arguments_take_a_given_indentation, X == "long(aaaa,\n  bbbb)") :-
    output(print_term(long(aaaa, bbbb), [right_margin(9), indent_arguments(2)]), X).
test(a_wide_dict_has_a_line_for_each_key,
     X == "t{ first: aaaaaaaaaa,\n   second: bbbbbbbbbb\n }") :-
    with_output_to(string(X),
                   print_term(t{first: aaaaaaaaaa, second: bbbbbbbbbb}, [right_margin(24)])).

:- end_tests(pprint).
