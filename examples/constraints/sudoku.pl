% Sudoku as 27 constraints. Search is needed only for what propagation leaves open.

:- use_module(library(clpfd)).

sudoku(Rows) :-
    append(Rows, Cells),
    Cells ins 1..9,
    transpose(Rows, Columns),
    boxes(Rows, Boxes),
    append([Rows, Columns, Boxes], Groups),
    maplist(all_distinct, Groups),
    labeling([ff], Cells).

boxes(Rows, Boxes) :-
    maplist(threes, Rows, Split),
    transpose(Split, Stacks),
    append(Stacks, Pieces),
    threes(Pieces, Grouped),
    maplist(append, Grouped, Boxes).

threes([], []).
threes([A, B, C|Items], [[A, B, C]|Threes]) :- threes(Items, Threes).

% The first grid of Project Euler's problem 96.
puzzle([[_, _, 3, _, 2, _, 6, _, _],
        [9, _, _, 3, _, 5, _, _, 1],
        [_, _, 1, 8, _, 6, 4, _, _],
        [_, _, 8, 1, _, 2, 9, _, _],
        [7, _, _, _, _, _, _, _, 8],
        [_, _, 6, 7, _, 8, 2, _, _],
        [_, _, 2, 6, _, 9, 5, _, _],
        [8, _, _, 2, _, 3, _, _, 9],
        [_, _, 5, _, 1, _, 3, _, _]]).

:- initialization(main, main).

main :-
    puzzle(Rows),
    once(sudoku(Rows)),
    forall(member(Row, Rows), format("~w ~w ~w  ~w ~w ~w  ~w ~w ~w~n", Row)).
