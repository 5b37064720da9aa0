:- use_module(library(resolution)).
:- use_module(oracles/truth_tables).
:- use_module(oracles/proof_checker).
:- use_module(oracles/warnings).
:- mute_warnings.

% Proves Query from clauses. The checker has to accept the proof, whose leaves must be among them
% or be the Denial of Query.
outcome(Clauses, Query, Denial, Options, Name) :-
    prove(Clauses, Query, Outcome, Options),
    (   Outcome = proved(Proof)
    ->  maplist(unmarked, Clauses, Plain),
        append(Denial, Plain, Given),
        checked(Proof, among(Given)),
        Name = proved
    ;   Name = Outcome
    ).

refuted(Clauses, Options, Name) :- outcome(Clauses, false, [], Options, Name).

unmarked(Statement, Clause) :- ( Statement = support(Clause) -> true ; Clause = Statement ).

checked(Proof, IsGiven) :-
    with_output_to(string(Text), print_proof(Proof)),
    accepts_proof(Text, IsGiven).

any_clause(_).

% For formulas that are not clauses, the leaves are taken on trust.
verdict(Formulas, Query, Options, Name) :-
    prove(Formulas, Query, Outcome, Options),
    ( Outcome = proved(Proof) -> checked(Proof, any_clause), Name = proved ; Name = Outcome ).

answers(Formulas, Template, Query, Answers) :-
    findall(Alternatives,
            ( extract_answer(Formulas, Template, Query, answer(Alternatives, _, Proof)),
              assertion(checked(Proof, any_clause))
            ),
            Answers).

mail([sun implies mail, rain or sleet implies mail, rain or sun]).
square([[p, q], [not p, q], [p, not q], [not p, not q]]).
group([[e * X = X], [i(X) * X = e], [(X * Y) * Z = X * (Y * Z)]]).
endless([[n(0)], [not n(X), n(f(X))], [not n(X), n(g(X))], [not n(h(X)), not n(X)]]).

strategy(Strategy) :-
    member(Strategy, [ ordered, unrestricted, set_of_support, linear, input, herbrand, semantic([]),
                       semantic([a, c], [d, c, b, a])
                     ]).

:- begin_tests(resolution_examples).

test(a_conclusion_of_every_case_is_proved, Name == proved) :-
    mail(Mail), verdict(Mail, mail, [], Name).
test(one_side_of_a_disjunction_is_not_entailed, Name == not_entailed) :-
    mail(Mail), verdict(Mail, rain, [], Name).

test(every_complete_strategy_refutes_four_binary_clauses,
     [forall(member(S, [ordered, unrestricted, linear, semantic([p])])), Name == proved]) :-
    square(Clauses),
    refuted(Clauses, [strategy(S)], Name).

test(input_resolution_is_incomplete, Name == exhausted) :-
    square(Clauses),
    refuted(Clauses, [strategy(input)], Name).

test(factoring_refutes_clauses_with_repeated_literals, Name == proved) :-
    refuted([[p(_), p(_)], [not p(_), not p(_)]], [], Name).

test(resolution_without_factoring_is_incomplete,
     [forall(member(S, [ordered, unrestricted])), Name == exhausted]) :-
    refuted([[p(_), p(_)], [not p(_), not p(_)]], [factoring(false), strategy(S)], Name).

test(reasoning_by_cases_gives_an_indefinite_answer, Answers == [[a-b, b-c]]) :-
    answers([on(a, b), on(b, c), green(a), not green(c)], X-Y,
            on(X, Y) and green(X) and not green(Y), Answers).

test(a_disjunctive_fact_gives_a_disjunctive_answer, Answers == [[jane, john]]) :-
    answers([student(john), student(jane), happy(john) or happy(jane)], X,
            student(X) and happy(X), Answers).

test(an_answer_may_hold_a_variable, Answers =@= [[f(a, g(_))]]) :-
    answers([student(f(a, _)), happy(f(_, g(_)))], X, student(X) and happy(X), Answers).

test(exists_all_entails_all_exists, Name == proved) :-
    verdict([exists(X, all(Y, r(X, Y)))], all(Y, exists(X, r(X, Y))), [], Name).

test(all_exists_does_not_entail_exists_all, Name == not_entailed) :-
    verdict([all(Y, exists(X, r(X, Y)))], exists(X, all(Y, r(X, Y))), [], Name).

test(equals_are_substituted_by_axioms_or_paramodulation,
     [ forall(( member(E, [axioms, paramodulation]), member(S, [ordered, unrestricted]) )),
       Name == proved
     ]) :-
    outcome([[married(father(X), mother(X))], [father(john) = bill]], married(bill, mother(john)),
            [[not married(bill, mother(john))]], [equality(E), strategy(S)], Name).

test(equality_is_transitive, [forall(member(E, [axioms, paramodulation])), Name == proved]) :-
    outcome([[a = b], [b = c]], a = c, [[not a = c]], [equality(E)], Name).

test(the_first_resolvent_comes_from_the_set_of_support, First == [not p, not q]) :-
    Clauses = [[p], [not p, q], [not p, not q, r], support([not r])],
    refuted(Clauses, [strategy(set_of_support)], proved),
    prove(Clauses, false, proved(Proof), [strategy(set_of_support)]),
    memberchk(step(_, First, resolve(_, _)), Proof).

test(a_contradiction_outside_the_set_of_support_is_missed, Name == exhausted) :-
    refuted([[not p], [p, q], [not q], support([r])], [strategy(set_of_support)], Name).

:- end_tests(resolution_examples).

:- begin_tests(resolution).

test(groups_have_right_inverses, Name == proved) :-
    group(Group),
    outcome(Group, a * i(a) = e, [[not a * i(a) = e]], [], Name).

test(groups_need_not_commute, Name == not_entailed) :-
    group(Group),
    verdict(Group, a * b = b * a, [], Name).

test(groups_of_order_two_commute, Name == proved) :-
    group(Group),
    outcome([[X * X = e]|Group], a * b = b * a, [[not a * b = b * a]], [], Name).

test(three_things_in_a_world_of_two, Name == proved) :-
    refuted([[X = a, X = b], [not c = d], [not d = e], [not c = e]], [], Name).

test(the_occurs_check_is_on, Name == not_entailed) :-
    verdict([p(X, f(X))], p(Y, Y), [], Name).

test(function_free_input_ends, [forall(member(S, [ordered, herbrand])), Name == not_entailed]) :-
    verdict([r(a, b), r(X, Y) and r(Y, Z) implies r(X, Z), r(X, Y) or r(Y, X)], r(b, a),
            [strategy(S)], Name).

test(herbrand_proofs_show_their_instances, Name == proved) :-
    refuted([[p(a)], [not p(X), q(X)], [not q(_)]], [strategy(herbrand)], Name).

test(herbrand_refuses_functions, error(domain_error(resolution_strategy, herbrand))) :-
    prove([p(f(_))], p(a), _, [strategy(herbrand)]).

test(a_limit_is_reported,
     [ forall(member(Option-Limit, [max_clauses(50)-clauses, time_limit(0.05)-time])),
       Name == limit_reached(Limit)
     ]) :-
    endless(Clauses),
    refuted(Clauses, [Option, strategy(unrestricted), deletion([])], Name).

test(a_callers_time_limit_is_not_swallowed, throws(time_limit_exceeded)) :-
    endless(Clauses),
    call_with_time_limit(0.05, refuted(Clauses, [strategy(unrestricted), deletion([])], _)).

test(input_resolution_is_complete_for_horn_sets, Name == not_entailed) :-
    verdict([p, p implies q, r and q implies s, s implies r], s, [strategy(input)], Name).

test(a_forward_rule_needs_its_condition, Names == [proved, exhausted]) :-
    verdict([forward(p implies q), p], q, [], Forward),
    verdict([forward(p implies q), forward(not p implies q)], q, [strategy(set_of_support)], Back),
    Names = [Forward, Back].

test(a_backward_rule_needs_a_goal, Name == proved) :-
    verdict([backward(p(X) implies q(X)), p(a)], q(a), [], Name).

test(every_answer_once, Sorted == [[ann], [bob]]) :-
    answers([parent(tom, ann), parent(ann, bob), parent(X, Y) implies above(X, Y),
             parent(X, Y) and above(Y, Z) implies above(X, Z)], W, above(tom, W), Answers),
    msort(Answers, Sorted).

test(a_definite_answer_is_preferred, Answers == [[a]]) :-
    answers([p(a) or p(b), p(b) implies q, q implies r, r implies s, not s], X, p(X), Answers).

test(skolem_terms_are_flagged, [nondet, Answer-Skolems == [sk1(ann)]-[sk1(ann)]]) :-
    extract_answer([all(X, exists(Y, mother(X, Y)))], M, mother(ann, M),
                   answer(Answer, Skolems, _)).

test(answers_that_stop_at_a_limit_say_so, Last == limit_reached(clauses)) :-
    findall(Outcome,
            extract_answer([n(0), n(X) implies n(s(X))], Y, n(Y), Outcome, [max_clauses(12)]),
            Outcomes),
    last(Outcomes, Last).

test(the_query_is_left_unbound, true(var(X))) :-
    prove([p(a)], p(X), proved(_)).

test(an_unknown_option, error(domain_error(option, stratgy(input)))) :-
    prove([], p, _, [stratgy(input)]).

test(the_checker_rejects_a_wrong_step, fail) :-
    accepts_proof("1. [p(a)]  by axiom(1)\n2. [not p(b)]  by axiom(2)\n3. []  by resolve(1, 2)\n",
                  any_clause).

test(a_proof_can_be_drawn, Edges == [1-3, 2-3]) :-
    prove([p], p, proved(Proof)),
    proof_picture(Proof, graph(_, Edges)).

:- end_tests(resolution).

:- begin_tests(resolution_properties).

test(formulas_agree_with_truth_tables, [forall(seed(40, _)), Name == Expected]) :-
    Atoms = [a, b, c, d],
    random_theory(Atoms, 3, Theory),
    random_formula(Atoms, 3, Query),
    verdict(Theory, Query, [], Name),
    ( table_entails(Atoms, Theory, Query) -> Expected = proved ; Expected = not_entailed ).

test(no_strategy_contradicts_the_truth_table, forall(( strategy(Strategy), seed(12, _) ))) :-
    Atoms = [a, b, c, d],
    random_clauses(Atoms, 7, 2, Clauses),
    random_literal(Atoms, Query),
    ( Query = (not Denied) -> true ; Denied = (not Query) ),
    random_subseq([tautologies, subsumed, pure], Kinds, _),
    ( Strategy == linear -> Deletion = [tautologies, subsumed] ; Deletion = Kinds ),
    outcome(Clauses, Query, [[Denied]], [strategy(Strategy), deletion(Deletion)], Name),
    ( table_entails(Atoms, Clauses, Query) -> Expected = proved ; Expected = not_entailed ),
    (   memberchk(Strategy, [input, set_of_support]) -> memberchk(Name, [Expected, exhausted])
    ;   Name == Expected
    ).

test(paramodulation_agrees_with_the_axioms, [forall(seed(25, _)), Name == Expected]) :-
    findall(Atom,
            ( member(S, [a, b, c, X]),
              ( Atom = p(S) ; member(T, [a, b, Y]), S \== T, Atom = (S = T) )
            ),
            Shapes),
    random_clauses(Shapes, 5, 2, Shared),
    random_literal([a = b, b = c, p(a)], Unit),
    maplist(copy_term, [[Unit], [not X = Y, not p(c)]|Shared], Clauses),
    refuted(Clauses, [], Name),
    refuted(Clauses, [equality(axioms), strategy(herbrand)], Expected).

:- end_tests(resolution_properties).
