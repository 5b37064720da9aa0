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
test(the_rarer_types,
     all(X == [[symbol, constant], [constant, rational, negative_integer], [constant, rational],
               [constant, string], [proper_list], [symbol, constant, encoding],
               [symbol, constant, stream]])) :-
    member(Value, [a, -1, 1r2, "s", [a], utf8, user_output]),
    include([Type]>>is_of_type(Type, Value),
            [symbol, constant, rational, negative_integer, string, proper_list, cyclic, stream,
             encoding], X).
test(a_finite_term_is_not_cyclic, error(domain_error(cyclic_term, a))) :-
    must_be(cyclic, a).
test(a_cyclic_term_is_not_acyclic, X == acyclic_term) :-
    T = f(T),
    catch(must_be(acyclic, T), error(domain_error(X, _), _), true).
test(the_errors_for_lists,
     all(X == [type_error(char, 1), type_error(code, a), type_error(list, a),
               instantiation_error])) :-
    member(Type-Value, [chars-[1], codes-[a], list_or_partial_list-a, list(integer)-[1|_]]),
    catch(must_be(Type, Value), error(X, _), true).
test(a_name_missing_from_a_set, error(existence_error(key, a, [b]))) :-
    existence_error(key, a, [b]).
test(a_limit_of_the_implementation, error(representation_error(max_arity))) :-
    representation_error(max_arity).

:- end_tests(error).
