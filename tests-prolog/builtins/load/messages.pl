% Printing messages.

:- begin_tests(messages).

:- multifile prolog:message//1.
prolog:message(low(Item)) --> ['~w is low'-[Item], nl, 'Order more'].

test(own_words, X == "ink is low\nOrder more") :-
    message_to_string(low(ink), X).
test(errors_are_sentences, X == "Type error: expected integer, found a (an atom)") :-
    message_to_string(error(type_error(integer, a), _), X).
test(lines_get_a_prefix, X == "> a1\n> b\n") :-
    with_output_to(string(X), print_message_lines(current_output, '> ', ['a~w'-[1], nl, b])).

:- end_tests(messages).
