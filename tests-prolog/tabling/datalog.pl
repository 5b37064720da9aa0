% Random Datalog programs with stratified negation, compared with a naive bottom-up fixpoint.
:- begin_tests(tabled_datalog).

:- table holds/3.
:- dynamic holds/3.

% The relations 1 to 3 are the lower stratum. The relations 4 to 6 may negate them.
random_rule(holds(Relation, X, Y)-Body) :-
    random_between(1, 6, Relation),
    Highest is (Relation + 2) // 3 * 3,
    length(Variables, 3),
    random_between(1, 3, Length),
    length(Positive, Length),
    maplist(random_atom(Highest, [a|Variables]), Positive),
    term_variables(Positive, Bound),
    random_member(X, [b|Bound]),
    random_member(Y, [b|Bound]),
    (   Relation > 3, maybe
    ->  random_atom(3, [c|Bound], Negated),
        append(Positive, [\+ Negated], Body)
    ;   Body = Positive
    ).

random_atom(Highest, Terms, holds(Relation, X, Y)) :-
    random_between(1, Highest, Relation),
    random_member(X, Terms),
    random_member(Y, Terms).

random_program(Program) :-
    length(Rules, 10),
    maplist(random_rule, Rules),
    findall(Fact-[], ( between(1, 10, _), random_atom(6, [a, b, c, d], Fact) ), Facts),
    append(Rules, Facts, Ordered),
    random_permutation(Ordered, Program).

model(Program, Model) :-
    partition([holds(R, _, _)-_]>>(R =< 3), Program, Lower, Upper),
    fixpoint(Lower, [], Base),
    fixpoint(Upper, Base, Model).

fixpoint(Rules, Known, Model) :-
    findall(Head, ( member(Head-Body, Rules), maplist(true_in(Known), Body) ), Derived, Known),
    sort(Derived, Next),
    (   Next == Known -> Model = Known ; fixpoint(Rules, Next, Model) ).

true_in(Known, \+ Atom) :- !, \+ memberchk(Atom, Known).
true_in(Known, Atom) :- member(Atom, Known).

load(Program) :-
    abolish_all_tables,
    retractall(holds(_, _, _)),
    forall(member(Head-Goals, Program),
           ( foldl([G, Before, (Before, G)]>>true, Goals, true, Body),
             assertz((Head :- Body))
           )).

% Queries share their tables, so each meets a different mixture of complete and new ones.
disagreement(Program, Query) :-
    model(Program, Model),
    load(Program),
    between(1, 8, _),
    random_atom(6, [a, b, _, _, _], Query),
    findall(Query, Query, Answers),
    findall(Query, member(Query, Model), Expected),
    \+ msort(Answers, Expected).

test(answers_are_the_least_model, all(Seed-Query == [])) :-
    between(1, 150, Seed),
    set_random(seed(Seed)),
    random_program(Program),
    disagreement(Program, Query).

:- end_tests(tabled_datalog).
