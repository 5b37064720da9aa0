/** <module> Proofs
A proof is a list of `step(Number, Clause, Rule)`, in which a rule names earlier steps by number.
*/
:- module('$common_prover_proofs', [numbered_steps/3, write_proof/1, proof_graph/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/syntax)).
:- use_module(library(reasoning/common/logic/clauses)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/collections)).

made_fields(made(count, numbers, steps)).

%!  numbered_steps(+Clauses, +Roots, -Steps) is det.
%   Steps has Roots, each a step of a search or an Id in the table Clauses, and what they rest on.
numbered_steps(Clauses, Roots, Steps) :-
    empty_assoc(Numbers),
    foldl(numbered(Clauses), Roots, _, made(0, Numbers, []), made(_, _, Reversed)),
    reverse(Reversed, Steps).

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
%   An edge has the unifier's bindings for the variables of the clause that it comes from.
proof_graph(Proof, graph(Nodes, Edges)) :-
    check_proof(Proof),
    findall(node(Number, Label, [note(Note)]),
            ( member(step(Number, Clause, Rule), Proof),
              term_text(Clause, Text),
              format(string(Label), "~d. ~s", [Number, Text]),
              term_text(Rule, Note)
            ),
            Nodes),
    findall(Number-Clause, member(step(Number, Clause, _), Proof), Pairs),
    list_to_assoc(Pairs, Clauses),
    findall(Edge, ( member(Step, Proof), step_edge(Clauses, Step, Edge) ), Found),
    sort(Found, Edges).

step_edge(Clauses, step(Number, Clause, Rule), Edge) :-
    findall(Parent, parent(Rule, Parent), Parents),
    (   maplist(parent_clause(Clauses), Parents, Premises, Unifiers),
        functor(Rule, Name, _),
        conclusion(Name, Premises, Literals),
        frozen(Clause, Frozen),
        maplist(element_of(Frozen), Literals),
        subset(Frozen, Literals)
    ->  nth1(N, Parents, Parent),
        nth1(N, Unifiers, Unifier),
        unifier_edge(Unifier, Parent, Number, Edge)
    ;   member(Parent, Parents),
        Edge = Parent-Number
    ).

parent_clause(Clauses, Number, Clause, Unifier) :-
    get_assoc(Number, Clauses, Stored),
    copy_term(Stored, Clause),
    term_variables(Clause, Variables),
    frozen(Variables, Names),
    pairs_keys_values(Unifier, Names, Variables).

conclusion(resolve, [First, Second], Literals) :-
    select(Literal, First, Own),
    select(Other, Second, Others),
    ( Literal = (not Atom) -> Opposite = Atom ; Opposite = (not Literal) ),
    unify_with_occurs_check(Opposite, Other),
    append(Own, Others, Literals).
conclusion(factor, [Literals], Literals).
conclusion(instance, [Literals], Literals).
conclusion(reflexivity, [Clause], Literals) :-
    select(not S = T, Clause, Literals),
    unify_with_occurs_check(S, T).

unifier_edge(Unifier, From, To, Edge) :-
    findall(Text,
            ( member(Name-Value, Unifier),
              nonvar(Value),
              Value \== Name,
              term_variables(Value, Free),
              maplist(=('$VAR'('_')), Free),
              term_text(Name = Value, Text)
            ),
            Texts),
    (   Texts == []
    ->  Edge = From-To
    ;   atomic_list_concat(Texts, ', ', Label),
        Edge = edge(From, To, [label(Label)])
    ).

parent(rewrite(Rewritten, Equations), Parent) :-
    member(Parent, [Rewritten|Equations]).
parent(Rule, Parent) :-
    Rule =.. [Name|Parents],
    memberchk(Name,
              [resolve, factor, paramodulate, reflexivity, equality_factor, instance, evaluate]),
    member(Parent, Parents).
