% Terms whose equal parts must stay separate.

:- dynamic stored_cells/1.
:- table tabled_cells/1.

equal_cells(Cells) :- length(Cells, 1000), maplist(=(cell(0)), Cells).

tabled_cells(Cells) :- equal_cells(Cells).

unshared(tabled, Cells) :- tabled_cells(Cells).
unshared(asserted, Cells) :-
    equal_cells(Equal), assertz(stored_cells(Equal)), retract(stored_cells(Cells)).
unshared(duplicated, Cells) :- equal_cells(Equal), duplicate_term(Equal, Cells).

:- begin_tests(shared_parts).

test(a_change_shows_in_one_place, [forall(member(Way, [tabled, asserted, duplicated])), N == 1]) :-
    once(unshared(Way, Cells)),
    last(Cells, Cell),
    setarg(1, Cell, 1),
    aggregate_all(count, member(cell(1), Cells), N).
test(a_part_of_both_terms_counts_in_a_renaming) :-
    length(Row, 20), maplist(=(a), Row),
    length(Rows, 500), maplist(=(Row), Rows),
    Common = g(X),
    t(Rows, Common, X) \=@= t(Rows, Common, _).

:- end_tests(shared_parts).
