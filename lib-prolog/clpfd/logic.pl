/** <module> Reification
The connectives join formulas. A formula is an arithmetic relation, `in/2`, `in_set/2`,
`tuples_in/2`, another connective, or a truth value: 0, 1 or a variable.

@autoload false
*/
:- module(clpfd_logic,
          [ op(760, yfx, #<==>), op(750, xfy, #==>), op(750, yfx, #<==), op(740, yfx, #\/),
            op(730, yfx, #\), op(720, yfx, #/\), op(710, fy, #\),
            (#<==>)/2, (#==>)/2, (#<==)/2, (#\/)/2, (#\)/2, (#/\)/2, (#\)/1
          ]).

:- use_module(library(clpfd/arithmetic)).

%!  #<==>(?P, ?Q) is semidet.
%   P and Q are both true or both false.
P #<==> Q :- reify(P, Truth), reify(Q, Truth).

%!  #==>(?P, ?Q) is semidet.
%!  #<==(?Q, ?P) is semidet.
%   If P is true, so is Q.
P #==> Q :- reify(P #==> Q, 1).
Q #<== P :- reify(P #==> Q, 1).

%!  #\/(?P, ?Q) is semidet.
%   P or Q is true, or both are.
P #\/ Q :- reify(P #\/ Q, 1).

%!  #\(?P, ?Q) is semidet.
%   Just one of P and Q is true.
P #\ Q :- reify(P #\ Q, 1).

%!  #/\(?P, ?Q) is semidet.
%   P and Q are true.
P #/\ Q :- reify(P, 1), reify(Q, 1).

%!  #\(?P) is semidet.
%   P is false.
#\ P :- reify(P, 0).

reify(Formula, Truth) :-
    (   ( var(Formula) ; Formula == 0 ; Formula == 1 )
    ->  Formula in 0..1,
        Truth = Formula
    ;   Formula =.. [Name, Left, Right],
        binary(Name, Kind)
    ->  reify_binary(Kind, Name, Left, Right, Truth)
    ;   equivalent(Formula, Other)
    ->  reify(Other, Truth)
    ;   domain_error(clpfd_reifiable_expression, Formula)
    ).

binary(#=, relation).
binary(#\=, relation).
binary(#<, relation).
binary(#=<, relation).
binary(#>, relation).
binary(#>=, relation).
binary(#<==>, connective).
binary(#==>, connective).
binary(#\/, connective).
binary(#\, connective).
binary(#/\, connective).
binary(in, membership).
binary(in_set, membership).

reify_binary(relation, Name, Left, Right, Truth) :-
    '$fd_reify'(Name, Left, Right, Truth).
reify_binary(connective, Name, P, Q, Truth) :-
    reify(P, X),
    reify(Q, Y),
    Truth in 0..1,
    '$fd_post'(connective(Name), [X, Y, Truth]).
reify_binary(membership, _, Var, Domain, Truth) :-
    Truth in 0..1,
    '$fd_post'(in(Domain), [Var, Truth]).

equivalent(#\ P, P #\ 1).
equivalent(Q #<== P, P #==> Q).
equivalent(?(Var), Var) :- var(Var).
equivalent(#(Var), Var) :- var(Var).
equivalent(tuples_in(Tuples, Relation), Formula) :-
    must_be(list(list), Tuples),
    must_be(list(list(integer)), Relation),
    foldl(and_in_relation(Relation), Tuples, 1, Formula).

and_in_relation(Relation, Tuple, Formula, Formula #/\ Some) :-
    include(same_length(Tuple), Relation, Rows),
    foldl(or_row(Tuple), Rows, 0, Some).

or_row(Tuple, Row, Formula, Formula #\/ All) :-
    foldl(and_equal, Tuple, Row, 1, All).

and_equal(Var, Value, Formula, Formula #/\ Var #= Value).
