% A family tree: facts, rules, recursion and negation.

parent(tom, bob).
parent(tom, liz).
parent(bob, ann).
parent(bob, pat).
parent(pat, jim).

grandparent(X, Z) :-
    parent(X, Y),
    parent(Y, Z).

sibling(X, Y) :-
    parent(P, X),
    parent(P, Y),
    X \== Y.

ancestor(X, Y) :-
    parent(X, Y).
ancestor(X, Z) :-
    parent(X, Y),
    ancestor(Y, Z).

childless(X) :-
    parent(_, X),
    \+ parent(X, _).

main :-
    forall(grandparent(X, Y), format("~w is a grandparent of ~w~n", [X, Y])),
    findall(S, sibling(ann, S), Siblings),
    format("Siblings of ann: ~w~n", [Siblings]),
    setof(A, ancestor(A, jim), Ancestors),
    format("Ancestors of jim: ~w~n", [Ancestors]),
    setof(C, childless(C), Childless),
    format("Without children: ~w~n", [Childless]).
