/** <module> Constraints on many variables
Distinct values, tables, counts, cycles and orders over whole lists.

@autoload false
*/
:- module(clpfd_global,
          [ all_different/1, all_distinct/1, element/3, tuples_in/2, global_cardinality/2,
            global_cardinality/3, circuit/1, lex_chain/1, transpose/2
          ]).

:- use_module(library(clpfd/arithmetic)).

%!  all_different(+Vars) is semidet.
%   No two of Vars are equal. When one is bound, the others lose its value.
all_different(Vars) :- '$fd_post'(all_different, Vars).

%!  all_distinct(+Vars) is semidet.
%   As `all_different/1`, but takes more time to remove every value that is in no solution.
all_distinct(Vars) :- '$fd_post'(all_distinct, Vars).

%!  element(?Index, +Items, ?Item) is semidet.
%   Item is the one of Items at Index, from 1.
element(Index, Items, Item) :- '$fd_post'(element, [Index, Item|Items]).

%!  tuples_in(+Tuples, +Relation) is semidet.
%   Each of Tuples is one of the lists of integers in Relation.
tuples_in(Tuples, Relation) :- '$fd_post'(tuples_in(Relation), Tuples).

%!  global_cardinality(+Vars, +Pairs) is semidet.
%!  global_cardinality(+Vars, +Pairs, +Options) is semidet.
%   Each of Vars is a key of Pairs, and for each `Key-Count`, Count of them are Key. With the option
%   `cost(Cost, Matrix)`, Matrix has a row for each variable and a column for each key, and Cost is
%   the sum of the entries that are chosen. `consistency(value)` is accepted.
global_cardinality(Vars, Pairs) :- global_cardinality(Vars, Pairs, []).

global_cardinality(Vars, Pairs, Options) :-
    maplist(must_be(list), [Vars, Pairs, Options]),
    maplist(key_count, Pairs, Keys, Counts),
    (   is_set(Keys) -> true ; domain_error(gcc_unique_key_pairs, Pairs) ),
    length(Vars, Total),
    append(Vars, Counts, Scope),
    '$fd_post'(global_cardinality(Keys), Scope),
    sum(Counts, #=, Total),
    (   memberchk(cost(Cost, Matrix), Options)
    ->  must_be(list(list(integer)), Matrix),
        maplist(cost(Keys), Vars, Matrix, Costs),
        sum(Costs, #=, Cost)
    ;   true
    ).

key_count(Pair, Key, Count) :-
    must_be(nonvar, Pair),
    (   Pair = Key-Count -> must_be(integer, Key) ; domain_error(gcc_pair, Pair) ).

cost(Keys, Var, Row, Cost) :-
    transpose([Keys, Row], Relation),
    tuples_in([[Var, Cost]], Relation).

%!  circuit(+Successors) is semidet.
%   Successors gives the node after each of the nodes from 1, and they all lie on one cycle.
circuit(Successors) :-
    must_be(list, Successors),
    length(Successors, Size),
    Successors ins 1..Size,
    '$fd_post'(circuit, Successors).

%!  lex_chain(+Lists) is semidet.
%   Lists have the same length, and none is later than the next in dictionary order.
lex_chain(Lists) :-
    must_be(list(list), Lists),
    (   Lists = [First|Rest]
    ->  First ins inf..sup,
        foldl(no_earlier, Rest, First, _)
    ;   true
    ).

no_earlier(List, Previous, List) :-
    same_length(Previous, List),
    append(Previous, List, Scope),
    '$fd_post'(lex, Scope).

%!  transpose(+Rows, ?Columns) is semidet.
%   Columns are those of Rows, which are lists of the same length.
transpose(Rows, Columns) :-
    must_be(list(list), Rows),
    (   Rows = [First|_]
    ->  maplist(same_length(First), Rows),
        foldl(column, First, Found, Rows, _)
    ;   Found = []
    ),
    Columns = Found.

column(_, Column, Rows, Rests) :-
    maplist(head_tail, Rows, Column, Rests).

head_tail([Head|Tail], Head, Tail).
