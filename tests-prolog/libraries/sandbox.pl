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

:- table longest(_, lattice(noisy_max/3)), shortest(_, lattice(quiet_min/3)).
longest(a, 1).
shortest(a, 1).

noisy_max(X, Y, Z) :- write(X), Z is max(X, Y).
quiet_min(X, Y, Z) :- Z is min(X, Y).

logged(_).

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

test(a_harmless_name_with_another_arity_is_refused, error(permission_error(call, sandboxed, _))) :-
    safe_goal(append(log)).

test(the_private_predicates_of_libraries_are_refused, Accepted == []) :-
    maplist(use_module, [library(apply), library(aggregate), library(solution_sequences)]),
    findall(Module:Name/Arity,
            ( member(Module, [apply, aggregate, solution_sequences]),
              current_predicate(Module:Name/Arity),
              functor(Head, Name, Arity),
              predicate_property(Module:Head, implementation_module(Module)),
              \+ predicate_property(Module:Head, exported)
            ),
            Private),
    assertion(Private \== []),
    include([Indicator]>>( pi_head(Indicator, Goal), catch(safe_goal(Goal), _, fail) ), Private,
            Accepted).

test(the_facts_of_libraries_and_hooks_are_not_changed,
     [ forall(member(Goal, [ lists:assertz(fresh(1)), system:assertz(fresh(1)),
                             sandbox:assertz(safe_primitive(_)), user:call(other:assertz(fresh(1))),
                             user:assertz(prolog_load_file(_, _))
                           ])),
       error(permission_error(call, sandboxed, _))
     ]) :-
    safe_goal(Goal).

test(the_text_of_a_format_may_have_any_letter, Text == 'Welcome a@b ~W') :-
    safe_call(format(atom(Text), "Welcome ~w@b ~~W", [a])).

test(a_format_that_calls_a_goal_is_refused,
     [ forall(member(Format, ["~2@", "~:@", "~W", "~Z", "~"])),
       error(permission_error(call, sandboxed, _))
     ]) :-
    safe_goal(format(atom(_), Format, [nl])).

test(the_hook_of_a_format_is_followed,
     [ setup(assertz((user:portray(secret) :- nl), Clause)),
       cleanup(erase(Clause)),
       error(permission_error(call, sandboxed, nl))
     ]) :-
    safe_goal(format(atom(_), "~p", [secret])).

test(a_pure_lattice_is_accepted, X == 1) :-
    safe_call(shortest(a, X)).

test(the_goal_of_a_lattice_is_followed, error(permission_error(call, sandboxed, write(_)))) :-
    safe_goal(longest(a, _)).

test(a_wrapped_predicate_is_refused,
     [ setup(wrap_predicate(user:logged(X), log, Wrapped, ( write(X), Wrapped ))),
       cleanup(unwrap_predicate(user:logged/1, log)),
       error(permission_error(call, sandboxed, logged(_)))
     ]) :-
    safe_goal(logged(a)).

test(each_builtin_that_calls_a_goal_has_it_followed,
     [ forall(member(Goal, [ not(nl), once(nl), ignore(nl), findall(_, nl, _), findall(_, nl, _, _),
                             forall(nl, true), forall(true, nl), bagof(_, nl, _), setof(_, nl, _),
                             when(ground(_), nl), predsort([_, _, _]>>nl, [], _), tnot(nl),
                             findnsols(1, _, nl, _), catch(nl, _, true)
                           ])),
       error(permission_error(call, sandboxed, nl))
     ]) :-
    safe_goal(Goal).

test(a_goal_that_is_made_at_run_time_is_refused,
     [ forall(member(Goal, [(G = nl, G), call(_, a), _:true, maplist([H]>>H, [nl]), twice(_)])),
       error(instantiation_error)
     ]) :-
    safe_goal(user:Goal).

test(an_unknown_predicate_is_named, error(existence_error(procedure, user:nowhere/0))) :-
    safe_goal(user:nowhere).

:- end_tests(sandbox).
