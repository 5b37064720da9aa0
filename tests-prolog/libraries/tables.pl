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

:- end_tests(tables).
