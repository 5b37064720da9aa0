:- use_module(library(tables)).

:- begin_tests(tables).

:- table liar/0, claim/1.
liar :- tnot liar.
claim(1) :- liar, undefined.
claim(1) :- tnot(liar).
claim(2).

fill :- abolish_all_tables, forall(claim(_), true).

test(truth_values, [setup(fill), set(X-Truth == [1-u, 2-t])]) :-
    get_call(claim(X), Table, Return),
    get_returns_and_tvs(Table, Return, Truth).
test(residuals, [setup(fill), set(X-Delays == [1-[undefined, liar], 1-[tnot(liar)], 2-[]])]) :-
    get_residual(claim(X), Delays).
test(a_call_must_be_a_variant, [setup(fill), fail]) :-
    get_call(claim(2), _, _).
test(calls_need_only_unify, [setup(fill), all(Return == [ret(2)])]) :-
    get_calls(claim(2), Table, Return),
    get_returns(Table, Return).
test(answers_for_a_call, [setup(fill), set(Answer == [claim(1), claim(2)])]) :-
    get_returns_for_call(claim(_), Answer).
test(abolishing_a_predicate, [setup(fill), fail]) :-
    abolish_table_pred(claim/1),
    get_calls(claim(_), _, _).

test(abolishing_a_call, [ forall(member(Abolish, [abolish_table_call, abolish_table_subgoals])),
                          setup(fill), fail ]) :-
    call(Abolish, claim(1), []),
    get_calls(claim(_), _, _).
test(a_predicate_is_no_number, error(type_error(callable_or_predicate_indicator, _))) :-
    abolish_table_pred(1).
test(answers_have_numbers, [setup(fill), set(Number == [1, 2])]) :-
    get_call(claim(_), Table, Return),
    get_returns(Table, Return, Number).
test(collecting, Sorted == [1, 2]) :-
    set_pil_on,
    tfindall(X, claim(X), Xs),
    set_pil_off,
    msort(Xs, Sorted).

:- table flagged/1.

flagged(a).

test(the_quoted_name_of_tnot) :-
    't not'(flagged(b)),
    \+ 't not'(flagged(a)).
test(the_table_of_a_call_is_abolished) :-
    once(flagged(_)),
    abolish_table_call(flagged(_)),
    \+ current_table(flagged(_), _).

:- end_tests(tables).
