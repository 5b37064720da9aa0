% library(error).

:- begin_tests(error).

test(types_that_hold) :-
    must_be(positive_integer, 1),
    must_be(list(atom), [a]),
    must_be(boolean, true),
    must_be(callable, f(_)).
test(a_type_error, error(type_error(integer, a))) :-
    must_be(integer, a).
test(unbound, error(instantiation_error)) :-
    must_be(atom, _).
test(out_of_range, error(type_error(between(1, 3), 4))) :-
    must_be(between(1, 3), 4).
test(not_one_of, error(type_error(oneof([a]), b))) :-
    must_be(oneof([a]), b).
test(negative, error(type_error(nonneg, -1))) :-
    must_be(nonneg, -1).
test(a_partial_list, error(instantiation_error)) :-
    must_be(list, [a|_]).
test(a_bad_item, error(type_error(integer, a))) :-
    must_be(list(integer), [1, a]).
test(already_bound, error(uninstantiation_error(a))) :-
    must_be(var, a).
test(as_a_test) :-
    is_of_type(chars, [a]), \+ is_of_type(codes, [a]).
test(raising, [X, Y] == [domain_error(d, v), permission_error(a, t, c)]) :-
    catch(domain_error(d, v), error(X, _), true),
    catch(permission_error(a, t, c), error(Y, _), true).

:- end_tests(error).
