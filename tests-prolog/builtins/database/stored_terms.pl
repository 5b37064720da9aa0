:- begin_tests(stored_terms).

:- dynamic item/1, changing/1, keyed/2.

size(box(N), Size), N > 9, N < 99 => Size = large.
size(box(_), Size) => Size = small.

test(retract_sees_the_clauses_of_its_start, Xs == [1, 2]) :-
    assertz(item(1)), assertz(item(2)),
    findall(X, ( retract(item(X)), ignore(retract(item(2))) ), Xs).
test(a_reference_is_erased_once, fail) :-
    assertz(item(3), Reference), erase(Reference), erase(Reference).

test(rule_gives_a_rule_as_written,
     Rules =@= [(size(box(N), S), N > 9, N < 99 => S = large), (size(box(_), T) => T = small)]) :-
    findall(Rule, rule(size(_, _), Rule), Rules).
test(clause_gives_a_guard_with_a_cut, Body == (10 > 9, 10 < 99, !, S = large)) :-
    once(clause(size(box(10), S), Body)).
test(no_rule_matches, error(existence_error(matching_rule, _))) :- size(_, _).
test(a_rule_is_retracted_as_written, fail) :-
    assertz((changing(a) => true)), retract((changing(_) => _)), changing(b).
test(a_plain_clause_cannot_follow_rules,
     [error(permission_error(assert, procedure, _)), cleanup(retractall(changing(_)))]) :-
    assertz((changing(a) => true)), assertz(changing(b)).

test(a_record_keeps_constraints, Values == [2, 4]) :-
    freeze(X, 0 =:= X mod 2), recorda(even, n(X), Reference),
    findall(V, ( between(1, 4, V), recorded(even, n(V)) ), Values),
    erase(Reference).
test(a_record_may_be_cyclic, Copy == Term) :-
    Term = f(Term), recorda(cycle, Term, Reference), instance(Reference, Copy), erase(Reference).

test(many_variable_keys_keep_the_order, [Values == Expected, cleanup(retractall(keyed(_, _)))]) :-
    forall(between(1, 600, I),
           ( assertz(keyed(I, I)), ( I mod 4 =:= 0 -> assertz(keyed(_, I)) ; true ) )),
    once(keyed(301, _)),
    asserta(keyed(301, first)), retract(keyed(7, 8)), assertz(keyed(301, last)),
    findall(V, keyed(301, V), Values),
    findall(V, ( clause(keyed(K, V), true), \+ K \= 301 ), Expected).

test(variants_have_the_same_constraints) :-
    dif(A, x), dif(B, x), dif(C, y),
    A =@= B, A \=@= C, A \=@= _.
test(subsumption_asks_the_constraints) :-
    freeze(X, X > 0),
    subsumes_term(f(X), f(1)), \+ subsumes_term(f(X), f(0)).

:- end_tests(stored_terms).
