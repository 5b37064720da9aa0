:- use_module(library(answers)).

% The replies that a terminal gives when Text is its input.
typed_replies(Text, Replies) :-
    open_answers(terminal, Source),
    current_input(Old),
    setup_call_cleanup(( open_string(Text, In), set_input(In) ),
                       with_output_to(string(_), replies(Source, Replies)),
                       ( set_input(Old), close(In) )).

replies(Source, Replies) :-
    (   next_reply(Source, question, "?", Reply)
    ->  Replies = [Reply|Others],
        replies(Source, Others)
    ;   Replies = []
    ).

:- begin_tests(answers).

test(ways_to_say_yes, [forall(member(Reply, ["Yes", "y", "yes.", "  YES . ", "yes\r", yes])),
                       V == yes]) :-
    reply_value(Reply, yes_no, V).
test(not_an_integer, [forall(member(Reply, ["", "rty", "3. 4", "1.5", "1 + 1", "X"])), fail]) :-
    reply_value(Reply, integer, _).
test(several_values, Values == [sore_throat, fever]) :-
    reply_value("Sore throat and fever.", list(oneof([fever, sore_throat])), Values).
test(a_wrong_reply_gets_the_legal_ones,
     Text == "Rain? maybe\nPlease answer yes or no.\nRain? n\n") :-
    open_answers(script([maybe, n]), Source),
    with_output_to(string(Text), ask(Source, rain, "Rain?", yes_no, no)).
test(replies_run_out, error(existence_error(answer, rain))) :-
    open_answers(list([]), Source),
    ask(Source, rain, "Rain?", yes_no, _).
test(a_callback_is_not_asked_twice, error(domain_error(legal_answer, maybe))) :-
    open_answers(callback([_, maybe]>>true), Source),
    ask(Source, rain, "Rain?", yes_no, _).
test(any_line_end_ends_a_reply,
     [ forall(member(Text, ["go\n\ntim\n", "go\r\n\r\ntim\r\n", "go\r\rtim\r", "go\r\n\rtim"])),
       Replies == ["go", "", "tim"]
     ]) :-
    typed_replies(Text, Replies).
test(numbers_as_people_type_them, Numbers == [5, 0.5, -0.5, 0.5]) :-
    maplist([Reply, Number]>>reply_value(Reply, number, Number), ["+5", ".5", "-.5", "+.5"],
            Numbers).
test(a_comment_is_plain_text, Value == '% of sales') :-
    reply_value("% of sales", term, Value).

:- end_tests(answers).
