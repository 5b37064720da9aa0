% Each constraint, on random small domains, must have just the solutions that plain Prolog accepts.
:- use_module(library(clpfd)).

:- begin_tests(clpfd_generate_and_test).

%   model(?Kind, +Vars, -Constraint, -Check)
%   A random constraint of a kind on four variables, and the test that it stands for.
model(relation, Vars, Constraint, Check) :-
    relation(Vars, 2, Constraint, Check).
model(Function, [X, Y, Z, _], Expr #= Z, value(Expr, Z)) :-
    function(Function/Arity),
    length(Arguments, Arity),
    prefix(Arguments, [X, Y]),
    Expr =.. [Function|Arguments].
model(formula, [B|Vars], ( B in 0..1, Formula #<==> B ), truth(Check, B)) :-
    formula([B|Vars], 2, Formula, Check).
model(all_different, Vars, all_different(Items), is_set(Items)) :-
    items(Vars, 1, Items).
model(all_distinct, Vars, all_distinct(Items), is_set(Items)) :-
    items(Vars, 1, Items).
model(sum, [S|Vars], sum(Vars, Name, S), ( sum_list(Vars, T), call(Plain, T, S) )) :-
    comparison(Name, Plain).
model(scalar_product, [X, Y, Z, S], scalar_product([A, B, C], [X, Y, Z], Name, S),
      call(Plain, A*X + B*Y + C*Z, S)) :-
    maplist(random_between(-4, 4), [A, B, C]),
    comparison(Name, Plain).
model(element, [I, V|Vars], element(I, Items, V), ( I > 0, nth1(I, Items, V) )) :-
    items(Vars, 2, Items).
model(tuples_in, [X, Y, Z, W], tuples_in(Tuples, Rows), subset(Tuples, Rows)) :-
    Tuples = [[X, Y, Z], [Z, W, X]],
    findall([A, B, C], ( maplist(between(-1, 3), [A, B, C]), maybe ), Rows).
model(global_cardinality, [N, M|Vars], global_cardinality(Items, Pairs), counted(Items, Pairs)) :-
    items(Vars, 1, Items),
    Pairs = [0-N, 1-M, 2-Twos, 3-_],
    random_between(0, 1, Twos).
model(circuit, Vars, circuit(Items), one_cycle(Items)) :-
    random_between(0, 1, Extra),
    items(Vars, Extra, Items).
model(cumulative, [S, T, U, V], cumulative(Tasks, [limit(Limit)]), within_limit(Tasks, Limit)) :-
    maplist(random_between(1, 3), [D, E, F, Limit]),
    random_permutation([V, D], [Duration, Demand]),
    Tasks = [task(S, Duration, _, Demand, a), task(T, E, _, 1, b), task(U, F, _, 2, c)].
model(serialized, Vars, serialized(Vars, Durations), in_series(Vars, Durations)) :-
    same_length(Vars, Durations),
    maplist(random_between(0, 2), Durations).
model(lex_chain, Vars, lex_chain([A, B, C]), ( A @=< B, B @=< C )) :-
    items(Vars, 2, [P, Q, R, S, T, U]),
    [A, B, C] = [[P, Q], [R, S], [T, U]].
model(chain, [A, B, C, _], chain([A, B, C], Name), ( call(Plain, A, B), call(Plain, B, C) )) :-
    random_member(Name-Plain, [(#<)-(<), (#>=)-(>=), (#=)-(=:=)]).
model(zcompare, [X, Y|_], ( zcompare(Found, X, Y), freeze(X, Found = Order) ),
      compare(Order, X, Y)) :-
    random_member(Order, [<, =, >]).
model(disjoint2, [X, Y, U, V], disjoint2([r(X, 2, Y, 1), r(U, 1, V, 3)]),
      \+ ( U >= X, U < X + 2, Y >= V, Y < V + 3 )).
model(automaton, [N|Vars],
      automaton(Vars, _, Vars, [source(s), sink(s)],
                [arc(s, 0, s), arc(s, 1, t, [C + 1]), arc(t, 2, s)],
                [C], [0], [N]),
      memberchk(Vars-N, [[0, 0, 0]-0, [0, 1, 2]-1, [1, 2, 0]-1])).

function(F) :-
    member(F, [(+)/2, (-)/2, (*)/2, (//)/2, (div)/2, (mod)/2, (rem)/2, (^)/2, min/2, max/2, abs/1,
               (-)/1, (<<)/2, (>>)/2, (/\)/2, (\/)/2, (xor)/2, (\)/1, msb/1, lsb/1, popcount/1]).

comparison(Name, Plain) :-
    random_member(Name-Plain,
                  [(#=)-(=:=), (#\=)-(=\=), (#<)-(<), (#=<)-(=<), (#>)-(>), (#>=)-(>=)]).

relation(Vars, Depth, Constraint, ( value(Left, X), value(Right, Y), call(Plain, X, Y) )) :-
    expression(Vars, Depth, Left),
    expression(Vars, 1, Right),
    comparison(Name, Plain),
    Constraint =.. [Name, Left, Right].

expression(Vars, Depth, Expr) :-
    (   Depth > 0, maybe(0.8)
    ->  findall(F, ( function(F), F \= (<<)/2, F \= (>>)/2 ), Functions),
        random_member(Name/Arity, [(+)/2, (-)/2, (*)/2|Functions]),
        length(Arguments, Arity),
        Below is Depth - 1,
        maplist(expression(Vars, Below), Arguments),
        Expr =.. [Name|Arguments]
    ;   random_between(-3, 3, Integer),
        random_member(Expr, [Integer|Vars])
    ).

formula(Vars, Depth, Formula, Check) :-
    (   Depth > 0, maybe(0.6)
    ->  Below is Depth - 1,
        formula(Vars, Below, P, A),
        formula(Vars, Below, Q, B),
        random_member(Formula-Check,
                      [ (P #/\ Q)-(A, B), (P #\/ Q)-(A ; B), (P #==> Q)-(\+ A ; B),
                        (P #<== Q)-(A ; \+ B), (#\ P)-(\+ A), (P #\ Q)-(A -> \+ B ; B),
                        (P #<==> Q)-(A -> B ; \+ B)
                      ])
    ;   maybe(0.2)
    ->  random_member(X, Vars),
        Formula = (X in -2 \/ 1..2),
        Check = memberchk(X, [-2, 1, 2])
    ;   relation(Vars, 1, Formula, Check)
    ).

items(Vars, Extra, Items) :-
    length(Integers, Extra),
    maplist(random_between(1, 3), Integers),
    append(Vars, Integers, All),
    random_permutation(All, Items).

value(Expr, Value) :-
    (   integer(Expr)
    ->  Value = Expr
    ;   Expr =.. [Name|Arguments],
        maplist(value, Arguments, Values),
        Step =.. [Name|Values],
        \+ ( Step = Base ^ Exponent, Exponent < 0, abs(Base) =\= 1 ),
        catch(Value is Step, error(_, _), fail)
    ).

truth(Check, Truth) :- ( Check -> Truth = 1 ; Truth = 0 ).

counted(Items, Pairs) :-
    forall(member(Item, Items), memberchk(Item-_, Pairs)),
    forall(member(Key-Count, Pairs), aggregate_all(count, member(Key, Items), Count)).

one_cycle(Successors) :-
    length(Successors, Size),
    numlist(1, Size, Nodes),
    msort(Successors, Nodes),
    foldl(visit(Successors), Visited, Nodes, 1, _),
    is_set(Visited).

visit(Successors, Node, _, Node, Next) :- nth1(Node, Successors, Next).

within_limit(Tasks, Limit) :-
    forall(member(task(_, D, _, Demand, _), Tasks), ( D > 0, Demand >= 0 )),
    forall(member(task(Time, _, _, _, _), Tasks),
           ( aggregate_all(sum(C), ( member(task(S, D, _, C, _), Tasks), S =< Time, Time < S + D ),
                           Use),
             Use =< Limit
           )).

in_series(Starts, Durations) :-
    pairs_keys_values(Tasks, Starts, Durations),
    forall(( select(S-D, Tasks, Others), member(T-E, Others) ), ( S + D =< T ; T + E =< S )).

random_values(Values) :-
    random_member(Low-High, [-4-4, -1-4, 0-5, -7-9]),
    Chance is 4.5 / (High - Low),
    findall(V, ( between(Low, High, V), maybe(Chance) ), Values).

in_values(Var, Values) :- list_to_fdset(Values, Set), Var in_set Set.

at_least(Var, Values) :- min_list([9|Values], Least), Var #>= Least.

% The ways to use a constraint: before or after the domains, with one bound missing, with aliasing,
% from the goals that it leaves, and with all its variables bound at once.
solve(0, Constraint, Vars, Domains) :-
    maplist(in_values, Vars, Domains), Constraint, label(Vars).
solve(1, Constraint, Vars, Domains) :-
    Constraint, maplist(in_values, Vars, Domains), labeling([ff, down, bisect], Vars).
solve(2, Constraint, Vars, Domains) :-
    Constraint, maplist(at_least, Vars, Domains), maplist(member, Vars, Domains).
solve(3, Constraint, Vars, Domains) :-
    maplist(in_values, Vars, Domains),
    copy_term_nat(Vars-Constraint, Copies-Copy),
    Copy,
    Copies = Vars,
    labeling([max, enum], Vars).
solve(4, Constraint, Vars, Domains) :-
    copy_term(Vars-Constraint, Copies-Copy),
    maplist(in_values, Copies, Domains),
    Copy,
    copy_term(Copies, Vars, Goals),
    maplist(call, Goals),
    labeling([ffc], Vars).
solve(5, Constraint, Vars, Domains) :-
    Constraint, maplist(member, Values, Domains), Vars = Values.
solve(6, Constraint, Vars, Domains) :-
    Constraint,
    Vars = [X, Y|_],
    ( X = Y ; X #\= Y ),
    maplist(in_values, Vars, Domains),
    findall(Vars, true, [Copies]),
    label(Copies),
    Vars = Copies.

disagreement(Kind, Seed, Constraint-Domains) :-
    set_random(seed(Seed)),
    length(Vars, 4),
    once(model(Kind, Vars, Constraint, Check)),
    same_length(Vars, Domains),
    maplist(random_values, Domains),
    findall(Vars, ( maplist(member, Vars, Domains), once(Check) ), Expected),
    Way is Seed mod 7,
    findall(Vars, solve(Way, Constraint, Vars, Domains), Found),
    \+ msort(Found, Expected).

kind(Kind, 21) :- setof(Name, Arity^function(Name/Arity), Names), member(Kind, Names).
kind(relation, 140).
kind(formula, 70).
kind(Kind, 28) :-
    member(Kind, [all_different, all_distinct, sum, scalar_product, element, tuples_in,
                  global_cardinality, circuit, cumulative, serialized, lex_chain, chain, zcompare,
                  disjoint2, automaton]).

test(same_solutions, [forall(kind(Kind, Cases)), Disagreements == []]) :-
    findall(Seed-Case, limit(1, ( between(1, Cases, Seed), disagreement(Kind, Seed, Case) )),
            Disagreements).

:- end_tests(clpfd_generate_and_test).
