/** <module> Autoepistemic logic
A stable expansion is fixed by which of the beliefs that the knowledge base mentions it holds. While
some are undecided, the theory lies between a weakest and a strongest form. What the weakest entails
must be believed, and what the strongest does not entail cannot be; only the rest is guessed.

An expansion is the ordered list of the ground formulas believed, or `inconsistent`.
*/
:- module('$nonmonotonic_expansions',
          [belief_theory/4, expansion/3, expansion_term/3, expansion_holds/3]).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/source/reading)).

%!  belief_theory(+Source, +Query, -Formulas, -Question) is det.
belief_theory(Source, Query, Formulas, question(Domain, Goal)) :-
    source_statements(Source, Statements),
    placed_sentences(modal, Statements, Placed),
    parse_formula(modal, Query, argument(query), Goal),
    theory_domain(Placed, [Goal], Domain),
    pairs_keys(Placed, Sentences),
    ground_formulas(Domain, Sentences, Formulas).

%!  expansion(+Formulas, +Minimal, -Expansion) is nondet.
expansion(Formulas, false, Expansion) :-
    mentioned_beliefs(Formulas, Mentioned),
    new_theory(Formulas, Theory, Solver),
    maplist(encoded_belief(Theory), Mentioned, Pairs),
    (   satisfiable(Solver),
        independent_groups(Solver, Pairs, Groups),
        forall(member(Group, Groups), group_expansion(Solver, Group, _)),
        maplist(group_expansion(Solver), Groups, Parts),
        append(Parts, Held),
        findall(Formula, member(belief(Formula, _, _, _), Held), Believed),
        sort(Believed, Expansion)
    ;   pairs_values(Pairs, Beliefs),
        maplist(hold(Solver), Beliefs),
        \+ satisfiable(Solver),
        Expansion = inconsistent
    ).
expansion(Formulas, true, Expansion) :-
    findall(Each-Kernel,
            ( expansion(Formulas, false, Each), kernel(Formulas, Each, Kernel) ),
            Expansions),
    select(Expansion-Own, Expansions, Others),
    new_theory(Own, Theory, Solver),
    \+ ( member(_-Other, Others), maplist(follows(Theory, Solver), Other) ).

mentioned_beliefs(Formulas, Beliefs) :-
    findall(Belief, ( member(Formula, Formulas), mentioned(Formula, Belief) ), Found),
    sort(Found, Beliefs).

mentioned(Formula, Belief) :-
    formula_atom(Formula, '$believed'(Outer)),
    ( Belief = Outer ; mentioned(Outer, Belief) ).

encoded_belief(Theory, Formula, [Literal, Yes, No]-belief(Formula, Literal, Yes, No)) :-
    formula_literal(Theory, Formula, Literal),
    literal_number(Theory, +'$believed'(Formula), Yes),
    literal_number(Theory, -'$believed'(Formula), No).

hold(Solver, belief(_, _, _, No)) :- assume(Solver, -No).

doubt(Solver, belief(_, _, Yes, _)) :- assume(Solver, -Yes).

is_supported(Solver, belief(_, Literal, _, _)) :- is_entailed(Solver, Literal).

group_expansion(Solver, Beliefs, Held) :-
    decide(Beliefs, Solver, [], [], Held).

decide(Open, Solver, Held0, Doubted, Held) :-
    satisfiable(Solver),
    \+ ( member(Belief, Doubted), is_supported(Solver, Belief) ),
    partition(is_supported(Solver), Open, Must, Others),
    findall(Could-Cannot,
            ( maplist(hold(Solver), Open),
              maplist(doubt(Solver), Open),
              maplist(is_supported(Solver), Held0),
              partition(is_supported(Solver), Others, Could, Cannot)
            ),
            [Could-Cannot]),
    (   Open == []
    ->  Held = Held0
    ;   next_decisions(Must, Cannot, Could, Yes, No, Rest),
        maplist(hold(Solver), Yes),
        maplist(doubt(Solver), No),
        append(Yes, Held0, Held1),
        append(No, Doubted, Doubted1),
        decide(Rest, Solver, Held1, Doubted1, Held)
    ).

next_decisions(Must, Cannot, Could, Yes, No, Rest) :-
    (   Must-Cannot == []-[]
    ->  Could = [Guess|Rest],
        member(Yes-No, [[]-[Guess], [Guess]-[]])
    ;   Yes-No-Rest = Must-Cannot-Could
    ).

% The formulas without beliefs whose consequences are the belief-free part of an expansion.
kernel(Formulas, Expansion, Kernel) :-
    (   Expansion == inconsistent
    ->  Kernel = [false]
    ;   findall(Belief-held, member(Belief, Expansion), Pairs),
        ord_list_to_assoc(Pairs, Held),
        maplist(substituted(guessed(Held)), Formulas, Kernel)
    ).

guessed(Held, '$believed'(Formula), Value) :-
    ( get_assoc(Formula, Held, _) -> Value = true ; Value = false ).

follows(Theory, Solver, Formula) :-
    substituted(introspected(Theory, Solver), Formula, Plain),
    formula_literal(Theory, Plain, Literal),
    is_entailed(Solver, Literal).

introspected(Theory, Solver, '$believed'(Formula), Value) :-
    ( follows(Theory, Solver, Formula) -> Value = true ; Value = false ).

%!  expansion_holds(+Formulas, +Expansion, +Question) is nondet.
expansion_holds(Formulas, Expansion, Question) :-
    kernel(Formulas, Expansion, Kernel),
    new_theory(Kernel, Theory, Solver),
    question_goal(Question, Goal),
    follows(Theory, Solver, Goal).

%!  expansion_term(+Formulas, ?Expansion, ?Term) is det.
%   Term is Expansion in the user's notation. One of the two is given.
expansion_term(Formulas, Expansion, Term) :-
    (   ( Expansion == inconsistent ; Term == inconsistent )
    ->  Expansion = Term
    ;   nonvar(Expansion)
    ->  maplist(belief_term, Expansion, Term)
    ;   must_be(list, Term),
        sort(Term, Wanted),
        mentioned_beliefs(Formulas, Mentioned),
        include(is_listed(Wanted), Mentioned, Expansion),
        (   same_length(Wanted, Expansion)
        ->  true
        ;   domain_error(stable_expansion, Term)
        )
    ).

is_listed(Terms, Belief) :-
    belief_term(Belief, Term),
    ord_memberchk(Term, Terms).

belief_term(Belief, Term) :-
    substituted(modal_atom, Belief, Formula),
    formula_term(Formula, Term).

modal_atom('$believed'(Belief), atom(believed(Term))) :-
    belief_term(Belief, Term).
