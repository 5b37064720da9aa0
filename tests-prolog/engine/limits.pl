% Limits that a program sets itself: on inferences and on depth.

endless :- endless.

peano(0).
peano(s(N)) :- peano(N).

first_big(X) :- member(X, [1, 2, 3]), ( X > 1 -> ! ; fail ).
first_big(9).

hop(a, b).
hop(b, a).
hop(b, c).

route(To, To, [To]).
route(From, To, [From|Rest]) :- hop(From, Next), route(Next, To, Rest).

many --> many, [a].

sign(X, Sign) :- ( X > 0, X < 10 -> Sign = small ; \+ X > 0 -> Sign = none ; Sign = large ).

:- meta_predicate caller_module(:, -).
caller_module(Qualified, Module) :- Qualified = Module:_.

counted(Count) :-
    State = count(0),
    ( hop(_, _), arg(1, State, N0), N is N0 + 1, nb_setarg(1, State, N), fail ; true ),
    arg(1, State, Count).

:- dynamic changing/1.

:- begin_tests(inference_limit).

test(tells_whether_choice_points_are_left, all(X-R == [a-true, b-(!)])) :-
    call_with_inference_limit(member(X, [a, b]), 100, R).
test(stops_a_loop, R == inference_limit_exceeded) :-
    call_with_inference_limit(endless, 100000, R).
test(allows_a_goal_that_just_fits, R == (!)) :-
    call_with_inference_limit(peano(s(s(0))), 3, R).
test(fails_with_its_goal, fail) :-
    call_with_inference_limit(fail, 100, _).
test(counts_anew_for_each_answer, all(R == [true, inference_limit_exceeded])) :-
    call_with_inference_limit(( true ; endless ), 100, R).
test(does_not_count_between_answers, all(N == [5000, 5000])) :-
    call_with_inference_limit(member(_, [a, b]), 20, _),
    aggregate_all(count, between(1, 5000, _), N).
test(an_outer_limit_passes_an_inner_one, [Outer, Inner] =@= [inference_limit_exceeded, _]) :-
    call_with_inference_limit(call_with_inference_limit(endless, 100000, Inner), 100, Outer).
test(ends_with_an_exception, N == 5000) :-
    catch(call_with_inference_limit(throw(ball), 20, _), ball, true),
    aggregate_all(count, between(1, 5000, _), N).
test(needs_a_number, error(type_error(_, lots))) :-
    call_with_inference_limit(true, lots, _).

:- end_tests(inference_limit).

:- begin_tests(depth_limit).

test(gives_each_depth, all(N-R =@= [0-1, s(0)-2, _-depth_limit_exceeded])) :-
    call_with_depth_limit(peano(N), 2, R).
test(fails_within_the_limit, fail) :-
    call_with_depth_limit(peano(x), 5, _).
test(keeps_cuts, all(X == [2])) :-
    call_with_depth_limit(first_big(X), 10, _).
test(deepens_iteratively, Route == [a, b, c]) :-
    once(( between(1, 10, Limit),
           call_with_depth_limit(route(a, c, Route), Limit, R),
           integer(R) )).
test(reaches_into_meta_calls, all(Ns == [[0, s(0)]])) :-
    call_with_depth_limit(findall(N, call(peano, N), Ns), 3, _).
test(reaches_into_grammars, all(R == [depth_limit_exceeded])) :-
    call_with_depth_limit(phrase(many, _), 20, R).
test(reaches_into_libraries, all(R == [depth_limit_exceeded])) :-
    call_with_depth_limit(maplist([_]>>endless, [a]), 50, R).

test(counts_a_test_as_a_level, all(R == [depth_limit_exceeded])) :-
    call_with_depth_limit(sign(3, _), 1, R).
test(follows_conditions_and_negations, all(S-R == [small-2, none-2, large-2])) :-
    member(X, [3, 0, 30]),
    call_with_depth_limit(sign(X, S), 2, R).
test(qualifies_the_arguments_of_a_meta_predicate, M == inner) :-
    call_with_depth_limit(caller_module(outer:inner:x, M), 5, _).
test(lets_a_clause_change_its_own_term, all(N == [3, 3])) :-
    between(1, 2, _),
    call_with_depth_limit(counted(N), 5, _).
test(sees_new_dynamic_clauses, [all(R == [3]), cleanup(retractall(changing(_)))]) :-
    call_with_depth_limit(( assertz((changing(X) :- peano(X))), once(true), changing(s(0)) ), 9, R).
test(sees_a_file_that_is_loaded_again, all(X == [old, new])) :-
    member(Text, ["loaded(X) :- X = old.", "loaded(X) :- X = new."]),
    setup_call_cleanup(open_string(Text, In), load_files(reloaded, [stream(In)]), close(In)),
    call_with_depth_limit(loaded(X), 5, _).
test(goes_deeper_than_the_java_stack, R == depth_limit_exceeded) :-
    call_with_depth_limit(phrase(many, _), 200000, R).

:- end_tests(depth_limit).

:- begin_tests(endless_terms).

:- table remembered/1.
remembered(_).

doubled(0, Term, Term) :- !.
doubled(N, Leaf, Term) :- M is N - 1, doubled(M, f(Leaf, Leaf), Term).

test(a_goal_that_calls_itself_meets_the_time_limit, throws(time_limit_exceeded)) :-
    Goal = call(Goal),
    call_with_time_limit(0.05, Goal).
test(a_goal_that_calls_itself_meets_the_inference_limit, R == inference_limit_exceeded) :-
    Goal = catch(Goal, never, true),
    call_with_inference_limit(Goal, 100, R).
test(a_huge_tabled_call_meets_the_time_limit, throws(time_limit_exceeded)) :-
    doubled(60, _, Term),
    call_with_time_limit(0.05, remembered(Term)).

:- end_tests(endless_terms).
