% library(yall).

:- use_module(library(yall)).

:- begin_tests(yall).

:- dynamic paused/1.

test(parameters_are_fresh_each_time, X == [2, 3]) :-
    maplist([A, B]>>( B is A + 1 ), [1, 2], X).
test(free_variables_are_shared, X == 1) :-
    maplist({X}/[A]>>( A = X ), [1, 1]).
test(extra_arguments_are_passed_on, X == 3) :-
    call([A]>>plus(A), 1, 2, X).
test(a_bound_outer_variable, X == [11]) :-
    N = 10, maplist([A, B]>>( B is A + N ), [1], X).
test(a_repeated_parameter_unifies_its_arguments, X == 1) :-
    call([A, A]>>true, 1, X), \+ call([B, B]>>true, 1, 2).
test(a_parameter_may_be_a_pattern, X == [1, 2]) :-
    maplist([K-_, K]>>true, [1-a, 2-b], X).
test(arguments_are_not_copied, X == 1) :-
    call([A]>>( A = f(1) ), f(X)).
test(many_local_variables, X == 2) :-
    call([R]>>( t(A, B, C, D, E, F, G) = t(1, A, B, C, D, E, F), R is G + 1 ), X), var(G).
test(a_variable_inside_a_free_term_is_shared, X == 1) :-
    Box = box(X), call({Box}/[A]>>( X = A ), 1).
test(a_variable_inside_a_captured_term_is_local, true(var(X))) :-
    Box = box([a, X]), call([A]>>( Box = box([_, A]) ), 1).
test(lambdas_of_one_shape_keep_their_own_constants, X-Y == a-b) :-
    call([A]>>( A = a ), X), call([B]>>( B = b ), Y).
test(lambdas_that_share_differently_are_told_apart, X-Y == 1-2) :-
    call([A, _, C]>>( C = A ), 1, 2, X), call([_, E, F]>>( F = E ), 1, 2, Y).
test(a_lambda_with_many_variables_is_copied, [Length, First] =@= [500, _]) :-
    length(Variables, 500),
    call([N]>>( maplist(=(a), Variables), length(Variables, N) ), Length),
    Variables = [First|_].
test(a_lambda_may_capture_a_cyclic_term, true(var(X))) :-
    Cycle = f(Cycle, X), call([A]>>arg(2, Cycle, A), 1).
test(a_lambda_sees_what_is_bound_between_its_calls, [A, B] =@= [_, late]) :-
    foldl([Out, Old, Old]>>( Out = Y, Old = late ), [A, B], Y, _).
test(a_mapped_lambda_gets_extra_arguments, X == [3]) :-
    maplist([A]>>plus(A), [1], [2], X).
test(a_mapped_lambda_goes_on_in_a_copied_continuation, Xs-Ys == [a, a]-[b, b]) :-
    reset(maplist({K}/[N, K]>>( N == 1 -> shift(pause) ; true ), [1, 2], Ks), pause, Rest),
    Ks = [_|Later],
    copy_term(K-Later-Rest, a-As-One), copy_term(K-Later-Rest, b-Bs-Other),
    One, Other, Xs = [a|As], Ys = [b|Bs].
test(a_parameter_may_be_a_cut_in_the_body, all(X == [1])) :-
    call([G, A]>>( member(A, [1, 2]), G ), !, X).
test(a_lambda_changes_a_captured_term_in_place, State == s(2)) :-
    functor(State, s, 1), arg(1, State, 0), maplist([N]>>setarg(1, State, N), [1, 2]).
test(a_mapped_lambda_goes_on_in_a_stored_continuation, cleanup(retractall(paused(_)))) :-
    reset(maplist([N]>>( N =:= 1 -> shift(pause) ; true ), [1, 2, 3]), pause, Rest),
    assertz(( paused(Rest) :- atom(a) )),
    forall(between(1, 20000, _), ( paused(Goal), Goal )).
test(a_cut_is_local_to_its_lambda, all(X-Y == [1-a, 2-a])) :-
    member(X, [1, 2]), call([A]>>( member(A, [a, b]), ! ), Y).
test(a_lambda_needs_a_callable_body, error(type_error(callable, _))) :-
    call([_]>>( true, 1 ), a).
test(no_parameters, all(X == [1, 2])) :-
    call({X}/member(X, [1, 2])).
test(recognising) :-
    is_lambda([_]>>true), \+ is_lambda(foo).

numbered(Count, Arguments) :-
    between(1, 7, Count),
    numlist(1, Count, Arguments).

gathered([A], A).
gathered([A, B], A, B).
gathered([A, B, C], A, B, C).
gathered([A, B, C, D], A, B, C, D).
gathered([A, B, C, D, E], A, B, C, D, E).
gathered([A, B, C, D, E, F], A, B, C, D, E, F).
gathered([A, B, C, D, E, F, G], A, B, C, D, E, F, G).

test(a_lambda_of_each_arity,
     all(X == [[1], [1, 2], [1, 2, 3], [1, 2, 3, 4], [1, 2, 3, 4, 5], [1, 2, 3, 4, 5, 6],
               [1, 2, 3, 4, 5, 6, 7]])) :-
    numbered(Count, Arguments),
    length(Parameters, Count),
    Goal =.. ['>>', {X}/Parameters, X = Parameters|Arguments],
    Goal.
test(a_lambda_without_parameters, X == a) :-
    {X}/[]>>(X = a).
test(a_closure_of_each_arity,
     all(X == [[1], [1, 2], [1, 2, 3], [1, 2, 3, 4], [1, 2, 3, 4, 5], [1, 2, 3, 4, 5, 6],
               [1, 2, 3, 4, 5, 6, 7]])) :-
    numbered(_, Arguments),
    Goal =.. [/, {X}, gathered(X)|Arguments],
    Goal.
test(a_hat_lambda_of_each_arity,
     all(X == [[1], [1, 2], [1, 2, 3], [1, 2, 3, 4], [1, 2, 3, 4, 5], [1, 2, 3, 4, 5, 6]])) :-
    numbered(Count, Arguments),
    Count < 7,
    Goal =.. [\, First^gathered(First), X|Arguments],
    Goal.
test(a_hat_lambda_of_one_argument, X == a) :-
    call(\A^(A = a), X).
test(free_variables_need_braces, error(type_error(lambda_free, a))) :-
    call(a/[_]>>true, 1).
test(the_goal_that_a_lambda_calls, [X, Y] == [f(1, 2), g(1)]) :-
    lambda_calls('>>'([A], f(A), 1, 2), X),
    lambda_calls([B]>>g(B), [1], Y).
test(the_goal_for_a_number_of_arguments, [X, Y] == [f, 2]) :-
    lambda_calls({}/f, 2, Goal),
    strip_module(Goal, _, Plain),
    functor(Plain, X, Y).

:- end_tests(yall).
