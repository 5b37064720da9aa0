% Boolean constraints: counts the independent sets of a ring, and labels the boards of six queens.
:- use_module(library(clpb)).

job(Sets-Boards) :-
    independent_sets(80, Sets),
    aggregate_all(count, queens(6), Boards).

independent_sets(Size, Count) :-
    length(Ring, Size),
    last(Ring, Last),
    foldl(apart, Ring, Last, _),
    sat_count(+[1|Ring], Count).

apart(Node, Previous, Node) :- sat(~(Node * Previous)).

queens(Size) :-
    findall(Row-Column-_, ( between(1, Size, Row), between(1, Size, Column) ), Squares),
    maplist(lines(Squares), [1-0-[1], 0-1-[1], 1-1-[0, 1], 1-(-1)-[0, 1]]),
    pairs_values(Squares, Queens),
    labeling(Queens).

lines(Squares, Down-Across-Counts) :-
    maplist(on_line(Down, Across), Squares, Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(holds(Counts), Groups).

on_line(Down, Across, Row-Column-Queen, Line-Queen) :- Line is Down * Row + Across * Column.

holds(Counts, _-Queens) :- sat(card(Counts, Queens)).
