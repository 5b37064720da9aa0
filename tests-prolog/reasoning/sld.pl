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
s2(V, _) :- r(V).

p(X, Z) :- q(X, Y), p(Y, Z).
p(X, X).
q(a, b).

common(Z, X, Y) :- forebear(Z, X), forebear(Z, Y).
forebear(A, A).
forebear(A, C) :- parent(B, C), forebear(A, B).
parent(catherine, mary). parent(henry, mary). parent(jane, edward). parent(henry, edward).
apart :- parent(X, mary), X == jane.
clash :- q(X, _), female(X).

c1(a, b). c1(c, b).
c1(Y, X) :- c1(X, Y).
c1(X, Z) :- c1(X, Y), c1(Y, Z).
c2(X) :- c2(f(X)).
c2(f(f(a))).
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

e1([ (disorder(P, aortic_regurgitation) :- systolic(P) > 140,
                                           ( sign(P, diastolic_murmur) ; sign(P, enlarged_heart) )),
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

test('S1', all(Q-Outcome == [mary-proved(6)])) :-
    complete_search((anc(george, Q), female(Q)), Outcome, []).
test('S1_steps', Steps-Rejected == 11-[george, sam, andy]) :-
    sld_tree((anc(george, Q), female(Q)), Tree),
    outcomes(Tree, Outcomes),
    once(nth0(Steps, Outcomes, success)),
    findall(Who, sub_term(sld([female(Who)], failure), Tree), Rejected).
test('S2', all(U-Outcome == [g(a)-proved(3)])) :- complete_search(s2(U, b), Outcome, []).
test('S3', all(X-Outcome == [a-proved(3), b-proved(1)])) :-
    complete_search(p(X, b), Outcome, [strategy(depth_bounded)]).
test('S3_conjunction', all(X == [a, b])) :- proof_tree((p(X, b), p(a, a)), _).
test('N1', Text == "b1p1q1r1s1r2s1b2p1q1r1s1r2s1") :-
    with_output_to(string(Text), \+ proof_tree(a, _)).
test('N2', all(N == [0, 0])) :-
    proof_tree(parents(eve, 2), _),
    \+ proof_tree(steadfast(eve, 2), _),
    proof_tree((parents(eve, N) ; steadfast(eve, N)), _).
test('N3', all(X == [aorta])) :- proof_tree(rich(X), _).
test('N4', all(X == [jim])) :-
    \+ proof_tree(childless(_), _),
    member(X, [sue, jim]),
    proof_tree(childless(X), _).
test('B1_succeed', forall(member(Goal,
                                 [ 3 is 2 + 1, 3 + 1 = 3 + 1, 1 + 3 =:= 3 + 1, atomic(3) ]))) :-
    call(Goal).
test('B1_fail', [ forall(member(Goal,
                                [ 3 = 2 + 1, 3 + 1 is 3 + 1, 1 + 3 = 3 + 1, atomic([a]), atom(3),
                                        integer(a) ])), fail ]) :-
    call(Goal).
test('B1_errors', [forall(member(Goal, [_ =:= 2 + 1, _ is [a, b]])), throws(error(_, _))]) :-
    call(Goal).
test('B1_terms', [A, Name/Arity, List, Built] == [mccarthy, employee/2, [employee, john, mccarthy],
                                                  Term]) :-
    Term = employee(john, mccarthy),
    arg(2, Term, A),
    functor(Term, Name, Arity),
    Term =.. List,
    Built =.. List.

:- end_tests(sld_resolution).

:- begin_tests(search_trees).

test('T1', Outcomes-Failed =@= [branches, branches, branches, failure, success,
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
test('T2_and_or', Truth == true) :- and_or_tree(common(_, edward, mary), or(_, Truth, _)).
test('T2_consistency', Truths == [false, true, true]) :-
    and_or_tree(clash, or(_, Truth, [and(_, _, _, [or(_, First, _), or(_, Second, _)])])),
    Truths = [Truth, First, Second].
test(a_builtin_sees_its_neighbours, Truth == false) :- and_or_tree(apart, or(_, Truth, _)).
test(what_is_cut_off_is_not_false, Truth == unknown) :- and_or_tree(lt(0, 0), or(_, Truth, _)).
test(and_or_trees_have_no_cut, error(domain_error(program_without_cut, _))) :-
    and_or_tree(parents(eve, _), _).

:- end_tests(search_trees).

:- begin_tests(complete_search).

test('C1', [forall(strategy(S)), Outcome == proved(4)]) :-
    once(complete_search(c1(a, c), Outcome, [strategy(S)])).
test('C2', [forall(strategy(S)), Outcome == proved(3)]) :-
    once(complete_search(c2(a), Outcome, [strategy(S)])).
test('C1_C2_depth_first',
     [forall(member(G, [c1(a, c), c2(a)])), error(resource_error(proof_size))]) :-
    proof_tree(G, _, [max_steps(1000)]).
test('C3', [forall(strategy(S)), all(X == [b, a])]) :- complete_search(p(X, b), _, [strategy(S)]).
test('C4', [forall(strategy(S)), all(Outcome == [bound_reached(max_depth(30))])]) :-
    complete_search(lt(0, 0), Outcome, [strategy(S), max_depth(30)]).
test('C5', Calls == 2047) :-
    forall(( between(1, 10, I), J is I - 1, member(H, [p, q]), member(B, [p, q]),
             Head =.. [H, I], Body =.. [B, J] ),
           assertz(c5:(Head :- Body))),
    sld_tree(c5:p(10), Tree, [max_nodes(5000)]),
    outcomes(Tree, Outcomes),
    \+ memberchk(success, Outcomes),
    length(Outcomes, Calls).
test('C6', Values == [89, 573147844013817084101]) :-
    findall(F, ( member(N, [10, 100]), breadth_first(fibonacci(N, F)) ), Values).
test('E1', Found-Both == [ann-aortic_regurgitation, john-abdominal_aneurysm]-[ann, john]) :-
    e1(Clauses),
    horn_program(Clauses, Program),
    setof(P-D, N^complete_search(disorder(P, D), proved(N), [program(Program)]), Found),
    setof(P, N^complete_search(cardiovascular(P), proved(N), [program(Program)]), Both).
test(no_proof, [forall(( strategy(S) ; S = depth_bounded )), all(Outcome == [no_proof])]) :-
    complete_search(p(b, a), Outcome, [strategy(S)]).
test(occurs_check, [forall(member(Goal, [same(X, f(X)), X = f(X)])), fail]) :-
    iterative_deepening(Goal).
test(a_bound_is_not_failure, error(resource_error(search_bound))) :- depth_bounded(c2(a), 2).
test(steps_are_bounded, all(Outcome == [bound_reached(max_steps(99))])) :-
    complete_search(c1(a, d), Outcome, [max_steps(99)]).
test(negation_of_the_unsettled_is_unsettled, all(Outcome == [bound_reached(max_depth(9))])) :-
    complete_search(paradox, Outcome, [max_depth(9)]).
test(negation_searches_completely, fail) :- breadth_first(\+ c2(a)).
test(cut_is_refused, error(domain_error(program_without_cut, _))) :- breadth_first((d, !)).
test(a_head_has_no_ordering, Faults == [2-"a head may state an equality, but not age(ann)>50"]) :-
    faults(horn_program([age(bob) = 3, age(ann) > 50], _), Faults).

:- end_tests(complete_search).
