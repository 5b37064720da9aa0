% The atoms that the Tab key offers.

nephew(bartholomew) :- born(f(barthes), "barthian").

born(_, _).

:- begin_tests(completion).

test(atoms_come_from_heads_and_bodies, Atoms == [barthes, bartholomew]) :-
    '$completion':program_atoms(barth, Atoms).

:- end_tests(completion).
