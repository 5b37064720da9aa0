:- begin_tests(lazy_membership).

% The numbers from Low to High, each made when its cell is first looked at.
numbers(Low, High, List) :- freeze(List, next_number(Low, High, List)).

next_number(Low, High, []) :- Low > High, !.
next_number(Low, High, [Low|Rest]) :- Low =< High, Next is Low + 1, numbers(Next, High, Rest).

test(memberchk_reads_a_lazy_list_up_to_the_member, Start == [1, 2, 3]) :-
    numbers(1, 5, List),
    memberchk(3, List),
    List = [A, B, C|Rest],
    var(Rest),
    Start = [A, B, C].

test(memberchk_fails_at_the_end_of_a_lazy_list, fail) :-
    numbers(1, 5, List),
    memberchk(6, List).

test(memberchk_extends_a_list_whose_goal_supplies_no_member, First == a) :-
    freeze(List, true),
    memberchk(a, List),
    List = [First|_].

test(length_reads_a_lazy_list_to_its_end, all(Length == [3])) :-
    numbers(1, 3, Rest),
    length(Rest, Length).

test(length_counts_the_cells_before_a_lazy_tail, Length == 4) :-
    numbers(1, 3, Rest),
    once(length([0|Rest], Length)).

test(length_wakes_the_goals_of_its_count, fail) :-
    freeze(Length, Length > 2),
    length([a], Length).

:- end_tests(lazy_membership).
