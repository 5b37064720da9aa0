:- begin_tests(tabled_recursion).

arc(1, 2).
arc(2, 3).
arc(3, 1).
arc(3, 4).

:- table left/2, right/2, double/2.
left(X, Y) :- left(X, Z), arc(Z, Y).
left(X, Y) :- arc(X, Y).
right(X, Y) :- arc(X, Z), right(Z, Y).
right(X, Y) :- arc(X, Y).
double(X, Y) :- double(X, Z), double(Z, Y).
double(X, Y) :- arc(X, Y).

test(each_kind_reaches_every_node_once,
     [forall(member(P, [left, right, double])), Ys == [1, 2, 3, 4]]) :-
    findall(Y, call(P, 2, Y), Found),
    msort(Found, Ys).
test(a_repeated_variable_is_another_call, set(X == [1, 2, 3])) :-
    right(X, X).
test(a_ground_call_leaves_no_choice) :-
    double(1, 4).
test(a_ground_call_can_fail, fail) :-
    left(4, 1).

:- table red/1, green/1.
red(0).
red(N) :- green(M), N is (M + 1) mod 6.
green(N) :- red(M), N is (M + 1) mod 6.

test(mutual_recursion, set(N == [1, 3, 5])) :-
    green(N).

:- table difference//1.
difference(A-B) --> difference(A), [-, B].
difference(A) --> [A].

test(a_left_recursive_grammar_associates_left, all(T == [(a-b)-c])) :-
    phrase(difference(T), [a, -, b, -, c]).

:- table ones//1, one//0.
ones(N) --> ones(M), one, { N is M + 1 }.
ones(0) --> [].
one --> [1].

test(a_grammar_does_not_copy_its_input_for_each_call, all(N == [30000])) :-
    length(Input, 30000),
    maplist(=(1), Input),
    phrase(ones(N), Input).

:- table depth/2.
depth(0, 0).
depth(N, D) :- N > 0, M is N - 1, depth(M, E), D is E + 1.

test(tables_nest_deeper_than_the_java_stack, D == 50000) :-
    depth(50000, D).

:- table shape/1.
shape(f(X, X)).
shape(f(_, _)).
shape(f(Y, Y)).
shape(1).
shape(1.0).

test(answers_differ_unless_they_are_variants, Shapes =@= [f(A, A), f(_, _), 1, 1.0]) :-
    findall(S, shape(S), Shapes).

:- table counted/1.
counted(X) :- counted(Y), flag(resumptions, N, N + 1), Y < 100, X is Y + 1.
counted(1).

test(a_consumer_sees_each_answer_once, N == 100) :-
    flag(resumptions, _, 0),
    forall(counted(_), true),
    flag(resumptions, N, N).

:- table settled/0.
settled.
settled :- repeat, fail.

test(a_ground_call_stops_at_its_first_proof) :-
    settled.

:- table delayed/1.
delayed(X) :- dif(X0, 2), delayed(Y), Y < 5, X0 is Y + 1, X = X0.
delayed(0).

test(a_consumer_keeps_its_constraints, set(X == [0, 1])) :-
    delayed(X).

test(an_attributed_argument_is_refused, error(type_error(free_of_attvar, _))) :-
    freeze(X, true),
    shape(X).
test(a_cyclic_argument_is_refused, error(type_error(acyclic_term, _))) :-
    X = f(X),
    shape(X).
test(a_heavily_shared_argument_is_walked_once, fail) :-
    numlist(1, 100, Levels),
    foldl([_, T, g(T, T)]>>true, Levels, a, Tree),
    shape(Tree).

:- end_tests(tabled_recursion).
