% Reloading a source takes back the marks, such as public, that only it gave to predicates.

text(Source, Text) :-
    setup_call_cleanup(open_string(Text, In), load_files(Source, [stream(In)]), close(In)).

:- begin_tests(reloaded_marks).

test(thread_local_is_dropped, fail) :-
    text(m1:m1, ":- thread_local p/1."),
    text(m1:m1, ":- dynamic p/1."),
    predicate_property(m1:p(_), thread_local).
test(grammar_rule_becomes_a_clause, fail) :-
    text(m2:m2, "p --> []."),
    text(m2:m2, "p(S, S)."),
    predicate_property(m2:p(_, _), non_terminal).
test(mark_of_another_source_stays) :-
    text(m3:m3a, ":- public p/0. p."),
    text(m3:m3b, ":- public p/0."),
    text(m3:m3a, "p."),
    once(predicate_property(m3:p, public)).

:- end_tests(reloaded_marks).
