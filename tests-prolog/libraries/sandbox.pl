:- use_module(library(sandbox)).

:- dynamic note/1.
:- meta_predicate twice(0).
:- multifile sandbox:safe_primitive/1.

sandbox:safe_primitive(user:vouched_for(_)).

even(0).
even(N) :- N > 0, M is N - 2, even(M).

noisy(X) :- X > 0, !.
noisy(X) :- write(X).

guarded(X), write(X) => true.

vouched_for(X) :- write(X).

twice(Goal) :- Goal, Goal.

greeting --> [hello], { nl }.

:- begin_tests(sandbox).

test(a_pure_goal_runs, Evens == [0, 2, 4]) :-
    safe_call(findall(N, ( between(0, 5, N), even(N) ), Evens)).

test(harmless_goals_are_accepted,
     forall(member(Goal, [ twice(even(2)), maplist([X, Y]>>(Y is X + 1), [1], _), vouched_for(a),
                           setof(A, B^member(A-B, []), _), assertz(note(1)), call(even, 2),
                           format(atom(_), "~w", [a]), \+ even(1), aggregate_all(count, even(2), _),
                           phrase(([a], [b]), _)
                         ]))) :-
    safe_goal(user:Goal).

test(goals_with_effects_are_refused,
     [ forall(member(Goal, [ noisy(1), guarded(1), twice(nl), maplist([X]>>write(X), [1]),
                             call(write, a), phrase(greeting, _), catch(true, _, nl), freeze(_, nl),
                             assertz((note(1) :- nl)), assertz(other:note(1)),
                             other:assertz(note(1)),
                             assertz(term_expansion(a, b)), format(atom(_), "~@", [nl]),
                             format(user_output, "a", []), nb_setval(key, 1), setarg(1, f(a), b),
                             aggregate_all(count, nl, _), foldl(format, [], _, _), limit(1, nl)
                           ])),
       error(permission_error(call, sandboxed, _))
     ]) :-
    safe_goal(user:Goal).

test(a_goal_that_is_made_at_run_time_is_refused,
     [ forall(member(Goal, [(G = nl, G), call(_, a), _:true, maplist([H]>>H, [nl]), twice(_)])),
       error(instantiation_error)
     ]) :-
    safe_goal(user:Goal).

test(an_unknown_predicate_is_named, error(existence_error(procedure, user:nowhere/0))) :-
    safe_goal(user:nowhere).

:- end_tests(sandbox).
