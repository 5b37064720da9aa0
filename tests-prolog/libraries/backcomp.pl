% library(backcomp).

:- use_module('../fixtures').

:- begin_tests(backcomp).

test(text, [X, Y, Z] == ['a-b', ab, "ell"]) :-
    concat_atom([a, b], -, X), concat(a, b, Y), substring("hello", 2, 3, Z).
test(lists, [X, Y] == [[a], [1, 2, 2]]) :-
    checklist(atom, [a]), sublist(atom, [a, 1], X), merge([1, 2], [2], Y), proper_list(X).
test(old_names_for_text, [X, Y, Z] == [a1, [97, 98], ab]) :-
    concat_atom([a, 1], X),
    string_to_list("ab", Y),
    string_to_atom("ab", Z).
test(sformat_makes_a_string, [X, Y] == ["a~", "a-b"]) :-
    sformat(X, "a~~"),
    sformat(Y, "~w-~w", [a, b]).
test(merge_set_unites, X == [a, b, c]) :-
    merge_set([a, c], [b, c], X).
test(a_feature_is_a_flag, X == b) :-
    create_prolog_flag(old_feature, a, []),
    set_feature(old_feature, b),
    feature(old_feature, X).
test(hash_term_is_term_hash) :-
    hash_term(f(a), Hash),
    term_hash(f(a), Hash).
test(old_names_for_writing, X == "a\n+('A',b)*(1,'B')") :-
    with_output_to(string(X),
                   (write_ln(a), displayq('A'+b), displayq(current_output, 1*'B'), flush)).
test(free_variables_are_all_variables, X == [a, b]) :-
    free_variables(f(A, B, A), X),
    A-B = a-b.
test(old_names_for_cleanup, [X, Y] == [a, exit]) :-
    setup_and_call_cleanup(X = a, true, true),
    setup_and_call_cleanup(true, true, Catcher, nb_setval(catcher, Catcher)),
    nb_getval(catcher, Y).
test(a_terminal_connects_two_lists, [X, Y] == [a, [b]]) :-
    'C'([a, b], X, Y).
test(an_index_declaration_defines_nothing) :-
    index(indexed(1, 0)),
    \+ current_predicate(indexed/2).
test(the_file_and_exports_of_a_module, [X, Y] == ['fixtures.pl', 2]) :-
    current_module(fixtures, File),
    file_base_name(File, X),
    export_list(fixtures, Exports),
    memberchk(with_input/Y, Exports).
test(a_base_module_is_inherited_from, X == a) :-
    assertz(old_base:inherited(a)),
    set_base_module(old_heir:old_base),
    old_heir:inherited(X).
test(read_variables_gives_the_names, [X, Y] == [['A'=1], ['B'=2]]) :-
    with_input("f(A). g(B).",
               (read_variables(f(1), X), current_input(In), read_variables(In, g(2), Y))).
test(the_library_has_its_own_string_to_atom, X == ab) :-
    use_module(library(backcomp), []),
    backcomp:string_to_atom("ab", X).
test(a_locked_predicate_can_be_unlocked, [X, Y] == [locked, open]) :-
    assertz(locking:fact(1)),
    lock_predicate(locking:fact, 1),
    ( predicate_property(locking:fact(_), system) -> X = locked ; X = open ),
    unlock_predicate(locking:fact, 1),
    ( predicate_property(locking:fact(_), system) -> Y = locked ; Y = open ).
test(a_goal_for_a_restored_state_does_not_run, X == false) :-
    nb_setval(restored, false),
    with_file(":- at_initialization(nb_setval(restored, true)).", File, consult(File)),
    nb_getval(restored, X).

:- end_tests(backcomp).
