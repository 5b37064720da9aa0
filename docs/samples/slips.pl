% A program with slips in it, for the manual.
parent(tom, bob).
parent(bob, ann).

small(X) :- X <= 3.
grandparent(X, Z) :- parent(X, Y), parnet(Y, Z).
ancestor(X, Z) :- ancestor(X, Y), parent(Y, Z).
