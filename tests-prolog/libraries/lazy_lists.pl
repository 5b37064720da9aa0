% library(lazy_lists).

:- use_module(library(lazy_lists)).

:- lazy_list_iterator(characters(In), Character, get_char(In, Character), Character == end_of_file).

counting(N, Next, N) :-
    Next is N + 1.

:- begin_tests(lazy_lists).

test(a_list_can_be_endless, A-B == 1-2) :-
    lazy_list(counting, 1, List),
    List = [A, B|_].
test(backtracking_loses_no_item, List == ["a", "b", "c"]) :-
    open_string("a\nb\nc", In),
    lazy_list(lazy_read_lines(In, [chunk(1)]), List),
    \+ List = [_, _, "x"|_],
    lazy_list_materialize(List).
test(a_directive_defines_an_iterator, N == 3) :-
    open_string("abc", In),
    lazy_list(characters(In, 2), List),
    lazy_list_length(List, N).
test(solutions_are_found_as_needed, A-B == 1-2) :-
    lazy_findall(X, between(1, inf, X), List),
    List = [A, B|_].
test(codes_from_a_stream, X == [97, 98, 99]) :-
    open_string("abc", In),
    lazy_list(lazy_get_codes(In, 2), X),
    lazy_list_materialize(X).
test(terms_from_a_stream, X == [a, b, c]) :-
    open_string("a. b. c.", In),
    lazy_list(lazy_read_terms(In, [chunk(2)]), X),
    lazy_list_materialize(X).
test(messages_from_a_queue, X == [a]) :-
    message_queue_create(Queue),
    thread_send_message(Queue, a),
    lazy_list(lazy_message_queue(Queue, [timeout(0)]), X),
    lazy_list_materialize(X).
test(an_unread_list_has_no_residual_goal, X == []) :-
    lazy_findall(N, between(1, 3, N), List),
    copy_term(List, _, X).

:- end_tests(lazy_lists).
