% Rules that are written with =>.

kind(0, K) => K = zero.
kind(N, K), integer(N) => K = other.

:- begin_tests(single_sided_rules).

test(the_first_match_commits, X == zero) :-
    kind(0, X).
test(a_head_is_finite, error(representation_error(acyclic_term))) :-
    T = f(T), assertz(( endless(T) => true )).
test(a_guard, X == other) :-
    kind(1, X).
test(no_binding_in_the_head, X == matching_rule) :-
    catch(kind(_, _), error(existence_error(X, _), _), true).

:- end_tests(single_sided_rules).
