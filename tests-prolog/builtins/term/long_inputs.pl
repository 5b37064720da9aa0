% Inputs on either side of the sizes at which builtins change their method.

:- begin_tests(long_inputs).

scattered(Count, Step, Keys) :-
    findall(Key, ( between(1, Count, I), Key is (I * 37 mod 11 - 5) * Step ), Keys).

numbered(Keys, Pairs) :-
    findall(Key-I, nth1(I, Keys, Key), Pairs).

test(keysort_is_stable,
     forall(( member(Count, [7, 8, 63, 64, 500]), member(Step, [1, 1 << 40, 1 << 60, 0.5]) ))) :-
    scattered(Count, Step, Keys),
    numbered(Keys, Pairs),
    keysort(Pairs, Sorted),
    predsort(compare, Pairs, Expected),
    Sorted == Expected.
test(a_descending_sort_keeps_the_first_of_equal_keys,
     Sorted == [5-8, 4-5, 3-2, 2-10, 1-7, 0-4, -1-1, -2-9, -3-6, -4-3, -5-11]) :-
    scattered(100, 1, Keys),
    numbered(Keys, Pairs),
    sort(1, @>, Pairs, Sorted).
test(long_terms_are_ordered_by_their_ends, Order == (<)) :-
    numlist(1, 1000, Front),
    append(Front, [a], Left),
    append(Front, [b], Right),
    compare(Order, Left, Right).
test(many_variables_are_listed_once_each, Found == Variables) :-
    length(Variables, 100),
    reverse(Variables, Reversed),
    term_variables(Variables-Reversed, Found).
test(many_variables_must_pair_one_to_one, fail) :-
    length(Left, 100),
    length([First|Others], 99),
    append([First|Others], [First], Right),
    Left =@= Right.
test(memberchk_passes_a_member_that_a_woken_goal_rejects, X == 3) :-
    freeze(X, X > 2),
    memberchk(X, [1, 2, 3, 4]).
test(memberchk_undoes_a_partial_match, X == 2) :-
    memberchk(f(X, g(b)), [f(1, g(a)), f(2, g(b))]).
test(nth_extends_a_partial_list, List =@= [a, _, x|_]) :-
    List = [a|_],
    nth0(2, List, x).
test(a_float_is_rounded_from_its_exact_value, Text == "1.00 0.12 0.38 -0.00 3.010 2") :-
    format(string(Text), "~2f ~2f ~2f ~2f ~3f ~0f", [1.005, 0.125, 0.375, -0.001, 3.01, 2.4]).

:- end_tests(long_inputs).
