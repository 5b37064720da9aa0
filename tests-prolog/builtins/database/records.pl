% The recorded database.

:- begin_tests(records).

test(in_order, all(X == [a, b])) :-
    recordz(r1, b), recorda(r1, a), recorded(r1, X).
test(keys_go_by_name_and_arity, X == v) :-
    recordz(k(1), v), recorded(k(2), X).
test(erasing, [X, Y] == [a, b]) :-
    recordz(r2, a, R), recordz(r2, b), instance(R, X), erase(R), recorded(r2, Y).
test(an_erased_record_is_gone_at_once, X == b) :-
    recordz(r3, a), recordz(r3, b), recorded(r3, a, R), erase(R), recorded(r3, X).
test(a_key_is_bound, error(instantiation_error)) :-
    recordz(_, a).
test(a_key_is_listed_once, X == 1) :-
    recordz(listed_key, a),
    recordz(listed_key, b),
    aggregate_all(count, (current_key(Key), Key == listed_key), X).

:- end_tests(records).
