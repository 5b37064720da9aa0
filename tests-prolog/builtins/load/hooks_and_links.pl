% Loading passes over hooks that cannot match, and keeps the links that a new clause cannot change.

text(Module, Lines) :-
    atomic_list_concat(Lines, '\n', Text),
    gensym(text, Source),
    setup_call_cleanup(open_string(Text, In), load_files(Module:Source, [stream(In)]), close(In)).

:- begin_tests(hooks_and_links).

test(a_hook_finds_its_goal_as_a_closure, X == [b]) :-
    text(h1, ["goal_expansion(old(X), new(X)).", "new(b).", "p([X]) :- maplist(old, [X])."]),
    h1:p(X).
test(a_hook_finds_its_goal_in_a_grammar_rule, X == b) :-
    text(h2, ["goal_expansion(old(X), X = b).", "p(X) --> { old(X) }."]),
    phrase(h2:p(X), []).
test(a_qualified_goal_meets_the_hooks_of_its_module, X == b) :-
    text(h3_other, ["goal_expansion(old(X), X = b)."]),
    text(h3, ["goal_expansion(unused, true).", "p(X) :- h3_other:old(X)."]),
    h3:p(X).
test(a_term_hook_for_rules_leaves_facts_alone, all(X == [fact, rule])) :-
    text(h4, ["term_expansion((p(_) :- old), p(rule)).", "p(fact).", "p(_) :- old."]),
    h4:p(X).
test(a_called_builtin_can_be_defined_later, X == mine) :-
    text(h5, ["p(X) :- last([a], X).", ":- p(_).", "last(_, mine)."]),
    h5:p(X).
test(a_renamed_import_can_be_defined_later, X == late) :-
    open_string(":- module(h6_home, [q/1]). :- dynamic q/1.", In),
    load_files(h6:h6_home, [stream(In), imports([q/1 as r])]),
    close(In),
    abolish(h6_home:q/1),
    \+ catch(h6:r(_), error(existence_error(_, _), _), fail),
    assertz(h6_home:q(late)),
    h6:r(X).

:- end_tests(hooks_and_links).
