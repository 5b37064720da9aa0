% First-order reasoning that Prolog's rules cannot state: a disjunction, a denial and an equation.

:- use_module(library(resolution)).

case([ took(ann, key) or took(bob, key),
       took(X, key) implies in(X, study),
       in(X, garden) implies not in(X, study),
       in(gardener, garden),
       gardener = bob
     ]).

main :-
    case(Facts),
    once(extract_answer(Facts, Who, took(Who, key), answer(Alternatives, _, Proof))),
    format("The key was taken by one of ~w:~n", [Alternatives]),
    print_proof(Proof),
    prove(Facts, in(ann, kitchen), Outcome),
    format("Was Ann in the kitchen? ~w~n", [Outcome]).
