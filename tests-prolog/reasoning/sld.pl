% The examples that need nothing but resolution, run by the explaining interpreters.
:- use_module(library(complete_search)).
:- use_module(library(search_trees)).
:- use_module(oracles/outlines).

anc(X, X).
anc(X, Z) :- par(X, Y), anc(Y, Z).
par(george, sam). par(george, andy). par(andy, mary).
female(mary).

r(g(X)) :- t(X, _, f(X)).
t(a, b, f(a)).
nested_answer(V, _) :- r(V).

p(X, Z) :- q(X, Y), p(Y, Z).
p(X, X).
q(a, b).

common(Z, X, Y) :- forebear(Z, X), forebear(Z, Y).
forebear(A, A).
forebear(A, C) :- parent(B, C), forebear(A, B).
parent(catherine, mary). parent(henry, mary). parent(jane, edward). parent(henry, edward).
apart :- parent(X, mary), X == jane.
clash :- q(X, _), female(X).

symmetric(a, b). symmetric(c, b).
symmetric(Y, X) :- symmetric(X, Y).
symmetric(X, Z) :- symmetric(X, Y), symmetric(Y, Z).
receding(X) :- receding(f(X)).
receding(f(f(a))).
lt(X, Y) :- lt(s(X), Y).
same(X, X).
paradox :- \+ paradox.

fibonacci(N, F) :- fibonacci(N, 1, 0, F).
fibonacci(0, F, _, F).
fibonacci(N, A, B, F) :- N > 0, M is N - 1, C is A + B, fibonacci(M, C, A, F).

a :- b, c, d.
c :- said(p), said(q), !, said(r), said(s), fail.
c :- write(second).
b :- said(b).
d.
said(Name) :- member(N, [1, 2]), ( Name == s -> ! ; true ), write(Name), write(N).

parents(adam, 0) :- !.
parents(eve, 0) :- !.
parents(_, 2).
steadfast(adam, N) :- !, N = 0.
steadfast(eve, N) :- !, N = 0.
steadfast(_, 2).

rich(X) :- artery(X), not(exception(X)).
artery(aorta). artery(pulmonary).
exception(pulmonary).
childless(X) :- not(mother(X, _)).
mother(sue, jim).

diagnoses(
    [ (disorder(P, aortic_regurgitation) :- systolic(P) > 140,
                                            (   sign(P, diastolic_murmur)
                                            ;   sign(P, enlarged_heart)
                                            )),
      (disorder(P, abdominal_aneurysm) :- sign(P, abdominal_pain), sign(P, abdominal_murmur),
                                          sign(P, pulsating_mass)),
      organ(aortic_regurgitation, heart), organ(abdominal_aneurysm, vessels),
      (cardiovascular(P) :- disorder(P, D), organ(D, O), ( O = heart ; O = vessels )),
      systolic(ann) = 150, sign(ann, fever), sign(ann, diastolic_murmur),
      systolic(john) = 130, sign(john, abdominal_pain), sign(john, abdominal_murmur),
      sign(john, pulsating_mass)
    ]).

strategy(breadth_first).
strategy(iterative_deepening).

outcomes(Tree, Outcomes) :-
    findall(Name, ( sub_term(sld(_, Outcome), Tree), functor(Outcome, Name, _) ), Outcomes).

:- begin_tests(sld_resolution).

% From the course lesson Rule based Systems I.
test(an_answer_comes_with_the_length_of_its_refutation, all(Q-Outcome == [mary-proved(6)])) :-
    complete_search((anc(george, Q), female(Q)), Outcome, []).
test(the_tree_shows_the_failures_before_the_first_success,
     Steps-Rejected == 11-[george, sam, andy]) :-
    sld_tree((anc(george, Q), female(Q)), Tree),
    outcomes(Tree, Outcomes),
    once(nth0(Steps, Outcomes, success)),
    findall(Who, sub_term(sld([female(Who)], failure), Tree), Rejected).

% Lucas and van der Gaag, Principles of Expert Systems, example 2.39.
test(an_answer_composes_the_unifiers_of_its_steps, all(U-Outcome == [g(a)-proved(3)])) :-
    complete_search(nested_answer(U, b), Outcome, []).

% Lucas and van der Gaag, Principles of Expert Systems, example 2.43.
test(depth_bounded_search_gives_answers_in_clause_order,
     all(X-Outcome == [a-proved(3), b-proved(1)])) :-
    complete_search(p(X, b), Outcome, [strategy(depth_bounded)]).
test(a_conjunction_is_proved_for_each_answer, all(X == [a, b])) :-
    proof_tree((p(X, b), p(a, a)), _).

% Lucas and van der Gaag, Principles of Expert Systems, example A.20.
test(a_cut_stops_retries_to_its_left_but_not_in_the_caller,
     Text == "b1p1q1r1s1r2s1b2p1q1r1s1r2s1") :-
    with_output_to(string(Text), \+ proof_tree(a, _)).

% Lucas and van der Gaag, Principles of Expert Systems, example A.23.
test(a_cut_after_output_unification_is_not_steadfast, all(N == [0, 0])) :-
    proof_tree(parents(eve, 2), _),
    \+ proof_tree(steadfast(eve, 2), _),
    proof_tree((parents(eve, N) ; steadfast(eve, N)), _).

% Lucas and van der Gaag, Principles of Expert Systems, example 2.42.
test(negation_filters_out_an_exception, all(X == [aorta])) :- proof_tree(rich(X), _).

% Brachman and Levesque, Knowledge Representation and Reasoning, section 6.7.
test(negation_fails_on_an_unbound_variable, all(X == [jim])) :-
    \+ proof_tree(childless(_), _),
    member(X, [sue, jim]),
    proof_tree(childless(X), _).

% Lucas and van der Gaag, Principles of Expert Systems, appendix A.
test(evaluation_and_unification_succeed_where_expected,
     forall(member(Goal,
                   [ 3 is 2 + 1, 3 + 1 = 3 + 1, 1 + 3 =:= 3 + 1, atomic(3) ]))) :-
    call(Goal).
test(unification_does_not_evaluate_and_type_tests_discriminate,
     [ forall(member(Goal,
                     [ 3 = 2 + 1, 3 + 1 is 3 + 1, 1 + 3 = 3 + 1, atomic([a]), atom(3),
                       integer(a) ])), fail ]) :-
    call(Goal).
test(unbound_and_list_expressions_raise_errors,
     [forall(member(Goal, [_ =:= 2 + 1, _ is [a, b]])), throws(error(_, _))]) :-
    call(Goal).
test(a_term_is_taken_apart_and_rebuilt,
     [A, Name/Arity, List, Built] == [mccarthy, employee/2, [employee, john, mccarthy],
                                      Term]) :-
    Term = employee(john, mccarthy),
    arg(2, Term, A),
    functor(Term, Name, Arity),
    Term =.. List,
    Built =.. List.

:- end_tests(sld_resolution).

:- begin_tests(search_trees).

test(an_sld_tree_has_every_success_and_failure,
     Outcomes-Failed =@= [branches, branches, branches, failure, success,
                          success]-[q(b, Y), p(Y, b)]) :-
    sld_tree(p(_, b), Tree),
    outcomes(Tree, Outcomes),
    once(sub_term(sld(Goals, failure), Tree)),
    varnumbers(Goals, Failed).
test(an_endless_branch_is_cut_off, Outcomes == [branches, branches, cut_off]) :-
    sld_tree(lt(0, 0), Tree, [max_depth(2)]),
    outcomes(Tree, Outcomes).
test(endless_alternatives_are_cut_off, Last == cut_off) :-
    sld_tree(between(1, inf, _), Tree, [max_nodes(5)]),
    outcomes(Tree, Outcomes),
    last(Outcomes, Last).
test(a_cut_prunes, Outcomes == [branches, branches, success, pruned]) :-
    sld_tree(parents(eve, _), Tree),
    outcomes(Tree, Outcomes).
test(successes_are_the_answers,
     forall(member(Goal, [ rich(_), (artery(X), parents(X, _)), (artery(_), !, parent(_, _)),
                           (parent(P, _), ( P == henry -> ! ; true )), (artery(_) *-> q(_, _) ; d),
                           (call((artery(_), !)) ; d),
                           ((artery(_), !, fail) -> fail ; q(_, _)) ]))) :-
    findall(Goal, Goal, Expected),
    sld_tree(Goal, Tree),
    findall(Answer, ( sub_term(success(Named), Tree), varnumbers(Named, Answer) ), Found),
    Found =@= Expected.

% From the course lesson Rule based Systems I.
test(an_and_or_tree_is_true_if_its_goal_is_provable, Truth == true) :-
    and_or_tree(common(_, edward, mary), or(_, Truth, _)).
test(a_conjunct_has_the_bindings_of_those_before_it,
     Truth-Second == false-or(female(a), false, [])) :-
    and_or_tree(clash, or(_, Truth, [and(_, _, _, [or(_, true, _), Second])])).
test(a_finite_search_is_not_cut_off_and_its_dead_ends_fail, Failed == [anc(sam, mary)]) :-
    and_or_tree(anc(george, mary), Tree),
    numbervars(Tree, 0, _),
    \+ sub_term(cut_off(_), Tree),
    findall(anc(Who, mary), sub_term(or(anc(Who, mary), false, _), Tree), Failed).
test(endless_answers_are_cut_off, Truth == unknown) :-
    and_or_tree((between(1, inf, N), N < 0), or(_, Truth, _), [max_nodes(20)]).
test(the_query_keeps_its_names, Label-Edge == 'q(B, Y), p(Y, A)'-"sld.pl:17\nB=a, Y=b") :-
    sld_tree((q(X, Y), p(Y, Z)), Tree, [variable_names(['B' = X, 'Y' = Y, 'A' = Z])]),
    search_picture(Tree, tree(Label, _, [tree(_, [edge(Text)], _)])),
    atom_string(Text, Edge).
test(a_builtin_sees_its_neighbours, Truth == false) :- and_or_tree(apart, or(_, Truth, _)).
test(what_is_cut_off_is_not_false, Truth == unknown) :- and_or_tree(lt(0, 0), or(_, Truth, _)).
test(and_or_trees_have_no_cut, error(domain_error(program_without_cut, _))) :-
    and_or_tree(parents(eve, _), _).

:- end_tests(search_trees).

:- begin_tests(complete_search).

% From the course lesson Rule based Systems I.
test(complete_search_gets_past_a_symmetric_rule, [forall(strategy(S)), Outcome == proved(4)]) :-
    once(complete_search(symmetric(a, c), Outcome, [strategy(S)])).

% Lucas and van der Gaag, Principles of Expert Systems, example 2.40.
test(complete_search_gets_past_an_infinite_branch, [forall(strategy(S)), Outcome == proved(3)]) :-
    once(complete_search(receding(a), Outcome, [strategy(S)])).
test(depth_first_search_is_lost_in_an_infinite_branch,
     [forall(member(G, [symmetric(a, c), receding(a)])), error(resource_error(proof_size))]) :-
    proof_tree(G, _, [max_steps(1000)]).
test(complete_search_gives_the_shortest_proof_first, [forall(strategy(S)), all(X == [b, a])]) :-
    complete_search(p(X, b), _, [strategy(S)]).

% Brachman and Levesque, Knowledge Representation and Reasoning, section 4.3.1.
test(an_endless_search_reports_its_bound,
     [forall(strategy(S)), all(Outcome == [bound_reached(max_depth(30))])]) :-
    complete_search(lt(0, 0), Outcome, [strategy(S), max_depth(30)]).

% Brachman and Levesque, Knowledge Representation and Reasoning, section 5.3.1.
test(repeated_subgoals_make_an_exponential_tree, Calls == 2047) :-
    forall(( between(1, 10, I), J is I - 1, member(H, [p, q]), member(B, [p, q]),
             Head =.. [H, I], Body =.. [B, J] ),
           assertz(doubling:(Head :- Body))),
    sld_tree(doubling:p(10), Tree, [max_nodes(5000)]),
    outcomes(Tree, Outcomes),
    \+ memberchk(success, Outcomes),
    length(Outcomes, Calls).

% Brachman and Levesque, Knowledge Representation and Reasoning, section 6.3.
test(breadth_first_search_evaluates_arithmetic, Values == [89, 573147844013817084101]) :-
    findall(F, ( member(N, [10, 100]), breadth_first(fibonacci(N, F)) ), Values).

% Lucas and van der Gaag, Principles of Expert Systems, section 2.9.
test(comparisons_are_evaluated_against_equality_facts,
     Found-Both == [ann-aortic_regurgitation, john-abdominal_aneurysm]-[ann, john]) :-
    diagnoses(Clauses),
    horn_program(Clauses, Program),
    setof(P-D, N^complete_search(disorder(P, D), proved(N), [program(Program)]), Found),
    setof(P, N^complete_search(cardiovascular(P), proved(N), [program(Program)]), Both).
test(no_proof, [forall(( strategy(S) ; S = depth_bounded )), all(Outcome == [no_proof])]) :-
    complete_search(p(b, a), Outcome, [strategy(S)]).
test(occurs_check, [forall(member(Goal, [same(X, f(X)), X = f(X)])), fail]) :-
    iterative_deepening(Goal).
test(a_bound_is_not_failure, error(resource_error(search_bound))) :- depth_bounded(receding(a), 2).
test(steps_are_bounded, all(Outcome == [bound_reached(max_steps(99))])) :-
    complete_search(symmetric(a, d), Outcome, [max_steps(99)]).
test(negation_of_the_unsettled_is_unsettled, all(Outcome == [bound_reached(max_depth(9))])) :-
    complete_search(paradox, Outcome, [max_depth(9)]).
test(negation_searches_completely, fail) :- breadth_first(\+ receding(a)).
test(cut_is_refused, error(domain_error(program_without_cut, _))) :- breadth_first((d, !)).
test(a_head_has_no_ordering, Faults == [2-"a head may state an equality, but not age(ann)>50"]) :-
    faults(horn_program([age(bob) = 3, age(ann) > 50], _), Faults).

undecided :-
    ( q(b, _) -> true ; 1 < 2 ),
    ( fail ; female(_) ).

drawn_marks(tree(Label, Attributes, Trees)) -->
    { memberchk(mark(Mark), Attributes) }, [Label-Mark], foldl(drawn_marks, Trees).

test(an_and_or_tree_as_a_picture,
     X == ["clash"-failure, "clash if all of"-failure, "q(_, _)"-success, "q(a, b)"-success,
           "female(a)"-failure]) :-
    and_or_tree(clash, Tree),
    search_picture(Tree, Picture),
    phrase(drawn_marks(Picture), X).
test(the_ways_through_control_as_a_picture,
     X == ["q(b, _)->true;1<2 if all of", "q(b, _)", "fail;female(_) if all of", "fail"]) :-
    and_or_tree(undecided, Tree),
    search_picture(Tree, Picture),
    phrase(drawn_marks(Picture), Marks),
    findall(Label, member(Label-failure, Marks), X).

:- end_tests(complete_search).
