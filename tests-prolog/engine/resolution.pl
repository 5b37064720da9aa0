% Unification, SLD resolution, cut and negation, on examples from textbooks: Lucas and van der
% Gaag, Principles of Expert Systems; Brachman and Levesque, Knowledge Representation and Reasoning.

:- begin_tests(unification).

test(binds_both_sides, [X, Z, W] == [b, a, g(Y)]) :-
    r(X, f(a, g(Y))) = r(b, f(Z, W)).
test(passes_a_binding_on, [X, W, Y] == [g(b), f(g(b)), Z]) :-
    p(X, f(X), Y) = p(g(b), W, Z).
test(three_terms_together, Z-Y == f(a)-c) :-
    maplist(=(q(X, f(a), Y)), [q(X, Z, c), q(X, f(a), c)]).
test(checked_refuses_an_indirect_cycle, fail) :-
    unify_with_occurs_check(r(X, g(X)), r(f(Y), Y)).
test(unchecked_makes_the_cycle, true(cyclic_term(X))) :-
    r(X, g(X)) = r(f(Y), Y).

% A substitution is applied by unifying, in a copy, its variables with its terms.
applied(Variables-Terms, Term, Instance) :-
    copy_term(Variables-Term, Terms-Instance).

test(composition_applies_one_substitution_after_the_other, Image == [f(b), Y, Y]) :-
    Variables = [X, Y, Z],
    applied(Variables-[f(Y), Z, Z], [X, Y, Z], Middle),
    applied(Variables-[a, b, Y], Middle, [First, Second, Third]),
    Image = [First, Second, Third].

:- end_tests(unification).

:- begin_tests(derivations).

anc(X, X).
anc(X, Z) :- par(X, Y), anc(Y, Z).

par(george, sam).
par(george, andy).
par(andy, mary).

female(mary).

test(s1_has_one_answer, all(Q == [mary])) :-
    anc(george, Q), female(Q).
test(s1_rejects_three_on_the_way, all(Q == [george, sam, andy, mary])) :-
    anc(george, Q).

r(g(X)) :- t(X, _, f(X)).
t(a, b, f(a)).
s2(V, _) :- r(V).

test(s2_builds_its_answer, all(U == [g(a)])) :-
    s2(U, b).

p(X, Z) :- q(X, Y), p(Y, Z).
p(X, X).
q(a, b).

test(s3_answers_in_clause_order, all(X == [a, b])) :-
    p(X, b).
test(s3_with_a_second_goal, all(X == [a, b])) :-
    p(X, b), p(a, a).

fibonacci(N, F) :- fibonacci(N, 1, 1, F).

fibonacci(0, F, _, F) :- !.
fibonacci(N, A, B, F) :- M is N - 1, C is A + B, fibonacci(M, B, C, F).

test(c6_small, F == 89) :-
    fibonacci(10, F).
test(c6_passes_64_bits, F == 573147844013817084101) :-
    fibonacci(100, F).

:- end_tests(derivations).

:- begin_tests(cut_and_negation).

twice(Name) :- member(N, [1, 2]), format("~w~w ", [Name, N]).

a :- twice(b), c, twice(d).
c :- twice(p), twice(q), !, twice(r), write('s '), fail.
c :- write(second_clause).

test(n1_cut_skips_goals_to_its_left_and_later_clauses,
     Trace == 'b1 p1 q1 r1 s r2 s b2 p1 q1 r1 s r2 s ') :-
    with_output_to(atom(Trace), \+ a).

parents(adam, 0) :- !.
parents(eve, 0) :- !.
parents(_, 2).

steadfast_parents(adam, N) :- !, N = 0.
steadfast_parents(eve, N) :- !, N = 0.
steadfast_parents(_, 2).

test(n2_a_head_that_does_not_match_never_cuts) :-
    parents(eve, 2).
test(n2_unifying_after_the_cut, fail) :-
    steadfast_parents(eve, 2).
test(n2_both_give_only_0, all(N == [0, 0])) :-
    parents(eve, N) ; steadfast_parents(eve, N).

rich(X) :- artery(X), not(exception(X)).
artery(aorta).
artery(pulmonary).
exception(pulmonary).

test(n3_negation_states_an_exception, all(X == [aorta])) :-
    rich(X).

childless(X) :- not(parent(X, _)).
parent(sue, jim).

test(n4_a_parent, fail) :- childless(sue).
test(n4_a_child) :- childless(jim).
test(n4_a_variable_reads_as_nobody, fail) :- childless(_).

:- end_tests(cut_and_negation).
