% library(debug).

:- use_module(library(debug)).
:- use_module('../fixtures').

:- begin_tests(debug).

test(an_assertion_undoes_its_bindings, true(var(X))) :-
    assertion(X = 1).
test(topics, [X, Y, Z] == [[], [true], [false]]) :-
    findall(On, debugging(t, On), X),
    debug(t),
    findall(On, debugging(t, On), Y),
    nodebug(t),
    findall(On, debugging(t, On), Z).

logged(Topic, Text) :-
    error_output(setup_call_cleanup(debug(Topic), debug(Topic, "n = ~w", [1]), nodebug(Topic)),
                 Text).

test(a_topic_that_is_on_prints, X == "% n = 1\n") :-
    logged(chatty, X).
test(a_topic_that_is_off_is_silent, X == "") :-
    error_output(debug(silent, "text", []), X).
test(a_message_can_name_its_thread_and_time, X == "% [Thread main] [now] n = 1\n") :-
    setup_call_cleanup(maplist(debug_message_context, [+thread, +time('now')]), logged(chatty, X),
                       maplist(debug_message_context, [-thread, -time(_)])).
test(a_topic_can_go_to_a_file, X == "% text\n") :-
    with_file("",
              File, (debug(filed > File),
                     debug(filed, "text", []),
                     nodebug(filed),
                     read_file_to_string(File, X, []))).
test(the_topics_are_listed, X == "% listed                         true\n") :-
    debug(listed),
    error_output(list_debug_topics([search(listed)]), X),
    error_output(list_debug_topics, All),
    nodebug(listed),
    once(sub_string(All, _, _, _, X)).
test(an_assertion_lets_a_time_limit_pass,
     all(X == [time_limit_exceeded, time_limit_exceeded(1)])) :-
    member(Ball, [time_limit_exceeded, time_limit_exceeded(1)]),
    catch(assertion(throw(Ball)), X, true).

:- end_tests(debug).
