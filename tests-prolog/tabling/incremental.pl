:- begin_tests(incremental).

:- dynamic (link/2, note/1) as incremental.
:- table (linked/2, noted/1, first_noted/1, odd/1, even/1, read_by_clause/1) as incremental.

linked(X, Y) :- link(X, Y).
linked(X, Y) :- link(X, Z), linked(Z, Y).

noted(X) :- note(X).
first_noted(X) :- once(noted(X)).
read_by_clause(X) :- clause(note(X), true).

even(0).
even(Y) :- odd(X), link(X, Y).
odd(Y) :- even(X), link(X, Y).

clear :- retractall(link(_, _)), retractall(note(_)), abolish_all_tables.

answers(Goal, Sorted) :- findall(Goal, Goal, Answers), sort(Answers, Sorted).

test(another_predicate_leaves_a_table, cleanup(clear)) :-
    assertz(link(a, b)), answers(linked(a, _), _), assertz(note(x)),
    current_table(linked(a, _), _).
test(another_key_leaves_a_table, cleanup(clear)) :-
    assertz(link(a, b)), answers(linked(a, _), _), assertz(link(c, d)),
    current_table(linked(a, _), _).
test(a_change_reaches_through_a_complete_table, [X == y, cleanup(clear)]) :-
    assertz(note(x)), answers(noted(_), _), first_noted(_),
    retract(note(x)), assertz(note(y)), first_noted(X).
test(a_change_reaches_past_an_abolished_table, [X == y, cleanup(clear)]) :-
    assertz(note(x)), first_noted(_), abolish_table_subgoals(noted(_)),
    retract(note(x)), assertz(note(y)), first_noted(X).
test(clause_counts_as_reading, [Xs == [read_by_clause(x)], cleanup(clear)]) :-
    \+ read_by_clause(_), assertz(note(x)), answers(read_by_clause(_), Xs).
test(random_changes_give_what_starting_afresh_gives,
     [forall(between(1, 20, Seed)), cleanup(clear)]) :-
    set_random(seed(Seed)),
    forall(between(1, 10, _),
           ( forall(between(1, 4, _), ( random_change, random_goal(Warm), answers(Warm, _) )),
             findall(G, ( between(1, 3, _), random_goal(G) ), Goals),
             maplist(answers, Goals, Kept),
             abolish_all_tables,
             maplist(answers, Goals, Fresh),
             Kept == Fresh )).

test(monotonic_tables_follow_new_facts, all(X == [1])) :-
    dynamic(growing:fact/1 as monotonic),
    table(growing:seen/1 as (monotonic, lazy)),
    assertz(growing:( seen(Y) :- fact(Y) )),
    \+ growing:seen(_),
    assertz(growing:fact(1)),
    growing:seen(X).
test(a_flag_makes_tables_incremental) :-
    setup_call_cleanup(set_prolog_flag(table_incremental, true),
                       table(flagged:p/1),
                       set_prolog_flag(table_incremental, false)),
    predicate_property(flagged:p(_), incremental).
test(the_tables_can_be_enumerated, [all(Answers == [[noted(x)]]), setup(clear), cleanup(clear)]) :-
    assertz(note(x)), noted(_), current_table(_, Answers).

random_change :-
    random_between(0, 5, X), random_between(0, 5, Y),
    (   retract(link(X, Y)) -> true ; assertz(link(X, Y)) ).

random_goal(Goal) :-
    random_between(0, 5, X),
    random_member(Goal, [linked(X, _), linked(_, X), odd(_), even(_), odd(X)]).

:- end_tests(incremental).
