/** <module> Proofs
A proof is a list of `step(Number, Clause, Rule)`, in which a rule names earlier steps by number.
*/
:- module('$common_prover_proofs', [search_proof/3, write_proof/1, proof_graph/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/prover/state)).

made_fields(made(count, numbers, steps)).

%!  search_proof(+State, +Step, -Proof) is det.
%   Proof has just the clauses that the last Step of the search rests on.
search_proof(State, Step, Proof) :-
    field(clauses, State, Clauses),
    empty_assoc(Numbers),
    numbered(Clauses, Step, _, made(0, Numbers, []), made(_, _, Reversed)),
    reverse(Reversed, Proof).

% Made maps the ids of clauses to their numbers, and has the steps in reverse.
numbered(Clauses, Parent, Number, Made0, Made) :-
    (   Parent = step(_, active(Id))
    ->  numbered(Clauses, Id, Number, Made0, Made)
    ;   Parent = step(Frozen, Derivation)
    ->  numbered_rule(Derivation, Clauses, Rule, Made0, made(Count, Numbers, Steps)),
        Number is Count + 1,
        thawed(Frozen, Literals),
        maplist(shown_literal, Literals, Clause),
        Made = made(Number, Numbers, [step(Number, Clause, Rule)|Steps])
    ;   arg(numbers of made, Made0, Numbers),
        get_assoc(Parent, Numbers, Number)
    ->  Made = Made0
    ;   get_assoc(Parent, Clauses, clause(_, Frozen, _, Derivation, _, _)),
        numbered(Clauses, step(Frozen, Derivation), Number, Made0, made(Count, Numbers0, Steps)),
        put_assoc(Parent, Numbers0, Number, Numbers),
        Made = made(Count, Numbers, Steps)
    ).

numbered_rule(given(Origin), _, Origin) --> !.
numbered_rule(rewrite(Parent, Equations), Clauses, rewrite(Number, Numbers)) -->
    !,
    foldl(numbered(Clauses), [Parent|Equations], [Number|Numbers]).
numbered_rule(Derivation, Clauses, Rule) -->
    { Derivation =.. [Name|Parents] },
    foldl(numbered(Clauses), Parents, Numbers),
    { Rule =.. [Name|Numbers] }.

shown_literal(Literal, Term) :-
    (   Literal = +'$answer'(Answer)
    ->  Term = answer(Answer)
    ;   literal_term(Literal, Term)
    ).

%!  write_proof(+Proof) is det.
write_proof(Proof) :-
    check_proof(Proof),
    forall(member(step(Number, Clause, Rule), Proof),
           ( term_text(Clause, ClauseText),
             term_text(Rule, RuleText),
             format("~d. ~s  by ~s~n", [Number, ClauseText, RuleText])
           )).

check_proof(Proof) :-
    (   is_list(Proof),
        maplist(subsumes_term(step(_, _, _)), Proof)
    ->  true
    ;   type_error(proof, Proof)
    ).

term_text(Term, Text) :-
    frozen(Term, Frozen),
    format(string(Text), "~W",
           [ Frozen,
             [quoted(true), numbervars(true), spacing(next_argument),
              module('$common_source_syntax')]
           ]).

%!  proof_graph(+Proof, -Picture) is det.
proof_graph(Proof, graph(Nodes, Edges)) :-
    check_proof(Proof),
    findall(node(Number, Label, [note(Note)]),
            ( member(step(Number, Clause, Rule), Proof),
              term_text(Clause, Label),
              ( parent(Rule, _) -> functor(Rule, Note, _) ; term_text(Rule, Note) )
            ),
            Nodes),
    findall(Parent-Number, ( member(step(Number, _, Rule), Proof), parent(Rule, Parent) ), Found),
    sort(Found, Edges).

parent(rewrite(Rewritten, Equations), Parent) :-
    member(Parent, [Rewritten|Equations]).
parent(Rule, Parent) :-
    Rule =.. [Name|Parents],
    memberchk(Name, [resolve, factor, paramodulate, reflexivity, equality_factor, instance]),
    member(Parent, Parents).
