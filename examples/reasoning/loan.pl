% Asks an ordinary program how it reached one decision, and why it did not reach another.
:- initialization(main, main).

approved(Person) :-
    income(Person, Income),
    Income >= 30000,
    \+ in_arrears(Person).
approved(Person) :-
    guarantor(Person, Other),
    approved(Other).

in_arrears(Person) :-
    overdue(Person, Days),
    Days > 60.

income(ann, 52000).
income(bob, 18000).
income(cy, 41000).
income(di, 21000).

guarantor(bob, ann).
guarantor(di, cy).

overdue(cy, 95).

main :-
    how(approved(bob)),
    nl,
    why_not(approved(di)).
