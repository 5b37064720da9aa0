/** <module> Truth tables
Random propositional formulas, and their meaning found by trying every row. A row is the ordered
list of its true atoms. Nothing here uses the libraries under test.
*/
:- module(truth_tables,
          [ seed/2, random_formula/3, random_theory/3, random_clauses/4, random_literal/2, rows/3,
            holds/2, table_entails/3, sublist_of/2
          ]).
:- op(900, fy, not), op(910, xfy, and), op(920, xfy, or), op(930, xfy, implies), op(940, xfy, iff).

seed(Count, Seed) :-
    between(1, Count, Seed),
    set_random(seed(Seed)).

random_literal(Atoms, Literal) :-
    random_member(Atom, Atoms),
    random_member(Literal, [Atom, not Atom]).

random_formula(Atoms, Depth, Formula) :-
    (   ( Depth =:= 0 ; maybe(0.15) )
    ->  random_literal(Atoms, Formula)
    ;   Less is Depth - 1,
        random_formula(Atoms, Less, A),
        random_formula(Atoms, Less, B),
        random_member(Formula, [A and B, A or B, A or B, A implies B, A iff B, not (A and B)])
    ).

random_theory(Atoms, Size, Theory) :-
    length(Theory, Size),
    maplist(random_formula(Atoms, 2), Theory).

random_clauses(Atoms, Count, Longest, Clauses) :-
    findall(Clause,
            ( between(1, Count, _),
              random_between(2, Longest, Length),
              length(Clause, Length),
              maplist(random_literal(Atoms), Clause)
            ),
            Clauses).

sublist_of([], []).
sublist_of([X|Xs], Sublist) :-
    sublist_of(Xs, Rest),
    ( Sublist = Rest ; Sublist = [X|Rest] ).

rows(Atoms, Theory, Rows) :-
    findall(Row, ( sublist_of(Atoms, Row), maplist(holds(Row), Theory) ), Found),
    sort(Found, Rows).

table_entails(Atoms, Theory, Query) :-
    rows(Atoms, [not Query|Theory], []).

holds(_, true) :- !.
holds(Row, [A|As]) :- !, ( holds(Row, A) -> true ; holds(Row, As) ).
holds(Row, not A) :- !, \+ holds(Row, A).
holds(Row, A and B) :- !, holds(Row, A), holds(Row, B).
holds(Row, A or B) :- !, holds(Row, [A, B]).
holds(Row, A implies B) :- !, holds(Row, [not A, B]).
holds(Row, A iff B) :- !, ( holds(Row, A) -> holds(Row, B) ; \+ holds(Row, B) ).
holds(Row, Atom) :- memberchk(Atom, Row).
