:- begin_tests(mutation).

counter(count(0)).
grid(rows(row(0, 0), row(0, 0))).
cells([c(1), c(2), c(3), c(4), c(5), c(6), c(7), c(8), c(9), c(10), c(11), c(12), c(13), c(14)]).

bump(Term) :- arg(1, Term, N), M is N + 1, nb_setarg(1, Term, M).

:- table tabled_cells/1.
tabled_cells(Cells) :- cells(Cells).

:- table tabled_hash_table/1.
tabled_hash_table(Table) :- ht_new(Table).

:- dynamic stored/1.

doubled(0, leaf(0)) :- !.
doubled(N, pair(Half, Half)) :- M is N - 1, doubled(M, Half).

test(each_call_of_a_fact_gives_a_term_of_its_own, A-B == count(1)-count(0)) :-
    counter(A), counter(B), bump(A).
test(equal_parts_are_changed_apart, Grid == rows(row(1, 0), row(0, 0))) :-
    grid(Grid), arg(1, Grid, Row), bump(Row).
test(a_change_far_down_shows_in_every_alias, Last-Fresh == c(15)-c(14)) :-
    cells(Cells), Alias = Cells,
    last(Cells, Cell), bump(Cell),
    last(Alias, Last),
    cells(Again), last(Again, Fresh).
test(a_change_far_down_survives_backtracking, Last == c(15)) :-
    cells(Cells),
    \+ \+ ( last(Cells, Cell), bump(Cell) ),
    last(Cells, Last).
test(a_tabled_answer_is_changed_apart_from_its_table, Last == c(14)) :-
    tabled_cells(Cells), last(Cells, Cell), bump(Cell),
    tabled_cells(Again), last(Again, Last).
test(a_hash_table_comes_out_of_a_table, Pairs-Size == [k-v]-0) :-
    tabled_hash_table(Table), ht_put(Table, k, v), ht_pairs(Table, Pairs),
    tabled_hash_table(Again), ht_size(Again, Size).
test(a_hash_table_comes_out_of_a_clause, [Pairs == [a-1, b-2], cleanup(retractall(stored(_)))]) :-
    ht_pairs(Original, [a-1]), assertz(stored(in([Original]))),
    stored(in([Table])), ht_put(Table, b, 2), ht_pairs(Table, Pairs).
test(a_heavily_shared_term_is_not_unfolded_without_end, cleanup(retractall(stored(_)))) :-
    doubled(60, Term), assertz(stored(Term)),
    stored(Copy), Copy == Term.

:- end_tests(mutation).
