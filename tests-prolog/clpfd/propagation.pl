:- use_module(library(clpfd)).

:- begin_tests(clpfd_propagation).

narrows(X in 1..5\/7..9, X, 1..5\/7..9).
narrows(X in \ (1..3), X, inf..0\/4..sup).
narrows((Y in 1\/5, X #= Y + 1), X, 2\/6).
narrows((3*X + 2*Y #= 20, [X, Y] ins 0..sup), X, 0..6).
narrows(X * X #= 144, X, -12\/12).
narrows((X * Y #= 24, [X, Y] ins 1..sup), X, 1..24).
narrows(X ^ 3 #= -27, X, -3.. -3).
narrows(2 ^ X #= 1 << 200, X, 200..200).
narrows(X // 3 #= 2, X, 6..8).
narrows(X div 3 #= -2, X, -6.. -4).
narrows(X #= _ mod 3, X, 0..2).
narrows((X in 1..20, X mod 7 #= 0), X, 7..14).
narrows((X #= abs(Y), Y in -5..3), X, 0..5).
narrows((X #= max(Y, 4), Y in 0..9), X, 4..9).
narrows((X in 0..9, abs(X - 4) #\= 2), X, 0..1\/3..5\/7..9).
narrows(([Y, Z] ins 1\/3, X in 1..4, all_distinct([X, Y, Z])), X, 2\/4).
narrows(([Y, Z] ins 1..2, all_distinct([X, Y, Z])), X, inf..0\/3..sup).
narrows((element(X, [5, 1, 5], Y), Y #> 1), X, 1\/3).
narrows((X in 0..9, serialized([X, 4], [2, 3])), X, 0..2\/7..9).
narrows((X in 0..9, cumulative([task(X, 2, _, 1, a), task(4, 3, _, 2, b)], [limit(2)])), X,
        0..2\/7..9).
narrows(circuit([2, X, _, _]), X, 3..4).
narrows(lex_chain([[1, 5], [X, 4]]), X, 2..sup).
narrows(global_cardinality([X, 1], [1-1, 2-_, 3-_]), X, 2..3).
narrows((Y #< 3 #<==> X, Y in 5..9), X, 0..0).
narrows(1 // 0 #= _ #<==> X, X, 0..0).
narrows((X + Y #= 4, X = Y), X, 2..2).
narrows((X #> 10 ^ 30, X #< 10 ^ 30 + 2), X, Big..Big) :- Big is 10 ^ 30 + 1.
narrows(X #= 9223372036854775807 + 1, X, 9223372036854775808..9223372036854775808).

test(without_search, [forall(narrows(Goal, X, Expected)), Domain == Expected]) :-
    call(Goal),
    fd_dom(X, Domain).

test(contradictions,
     [forall(member(Goal, [X #< X, (X #\= Y, X = Y), 2*X + 2*Y #= 1, X #= 1 // 0, X in 3..1])),
      fail]) :-
    call(Goal).

test(infinite_domains_stop_propagating, forall(member(Goal, [Y #> X, Y #> X * X, Y #> 2 ^ X]))) :-
    X #> 1,
    X #> Y,
    call(Goal),
    \+ X = 1000.
test(slow_propagation_obeys_a_time_limit, throws(time_limit_exceeded)) :-
    [X, Y] ins 0..1000000000000,
    call_with_time_limit(0.05, ( X #> Y, Y #> X )).
test(a_long_sum, Last == 1) :-
    length(Bits, 50000),
    Bits ins 0..1,
    foldl([B, S, B + S]>>true, Bits, 0, Sum),
    Sum #= 50000,
    last(Bits, Last).
test(other_libraries_see_bindings, Seen == 3) :-
    freeze(X, Seen = X),
    X #> 2,
    X #< 4.
test(a_copy_is_constrained_apart, Y-Domain == 3-(0..5)) :-
    A in 0..5,
    B #= A + 1,
    copy_term(A-B, 2-Y),
    fd_dom(A, Domain).

factorial(0, 1).
factorial(N, F) :- N #> 0, M #= N - 1, F #= N * G, factorial(M, G).

test(a_clause_runs_forwards, all(F == [265252859812191058636308480000000])) :-
    factorial(30, F).
test(a_clause_runs_backwards, all(N == [5])) :-
    factorial(N, 120).

halved(X, Y, Z) :- Z #= X // Y.

test(inlined_division_by_zero_fails, fail) :-
    halved(1, 0, _).
test(inlined_arithmetic_refuses_floats, error(domain_error(clpfd_expression, 1.5))) :-
    halved(3, 2, 1.5).

late(Sum) :-
    Expr = 1 + 2, Expr #= 3, freeze(Go, Later #= 3), Later = 4 - 1, Go = now, Sum #= Later * Expr.

test(inlining_leaves_variables_that_hold_expressions, Sum == 9) :-
    late(Sum).

residue(X #> 3, [X in 4..sup]).
residue(X #= Y + 2, [Y + 2 #= X]).
residue(X #< Y, [X #=< Y + -1]).
residue(X #= Y * Z, [Y * Z #= X]).
residue(all_distinct([X, Y]), [all_distinct([X, Y])]).
residue(X #> 3 #<==> B, [X #>= 4 #<==> B, B in 0..1]).

test(goals_that_remain, [forall(residue(Goal, Expected)), Goals == Expected]) :-
    term_variables(Goal, Vars),
    findall(Copies-Found, ( Goal, copy_term(Vars, Copies, Found) ), [Vars-Qualified]),
    maplist([clpfd:G, G]>>true, Qualified, Goals).

test(reflection, Facts == [1, sup, sup, 1]) :-
    X #> 0,
    X #\= _,
    fd_var(X),
    fd_inf(X, A), fd_sup(X, B), fd_size(X, C), fd_degree(X, D),
    Facts = [A, B, C, D].
test(sets, List-Parts == [1, 2, 5]-[1, 2, 5]) :-
    range_to_fdset(0..5, All),
    list_to_fdset([4, 0, 3], Some),
    fdset_subtract(All, Some, Set),
    fdset_to_list(Set, List),
    fdset_parts(Set, Low, High, Rest),
    fdset_singleton(Rest, Last),
    Parts = [Low, High, Last].
test(cost_of_an_assignment, all(Vars-Cost == [[1, 2]-41, [2, 1]-32])) :-
    Vars = [_, _],
    global_cardinality(Vars, [1-1, 2-1], [cost(Cost, [[1, 2], [30, 40]])]),
    label(Vars).
test(transpose, Columns == [[1, 3], [2, 4]]) :-
    transpose([[1, 2], [3, 4]], Columns).

refused(_ #= a, domain_error(clpfd_expression, a)).
refused(_ #= 7 / 2, domain_error(clpfd_expression, 7 / 2)).
refused((X = X + 1, X #= 0), domain_error(clpfd_expression, _)).
refused(_ in a, domain_error(clpfd_domain, a)).
refused(_ in 1.._, instantiation_error).
refused((X in 1..2, X = a), type_error(integer, a)).
refused(_ #<==> 2, domain_error(clpfd_reifiable_expression, 2)).
refused(all_different([a]), type_error(integer, a)).
refused(sum([], foo, 0), domain_error(scalar_product_relation, foo)).
refused(chain([], #\=), domain_error(chain_relation, #\=)).
refused(global_cardinality([], [1-0, 1-0]), domain_error(gcc_unique_key_pairs, _)).

test(errors, [forall(refused(Goal, Error)), error(Error)]) :-
    call(Goal).

:- end_tests(clpfd_propagation).
