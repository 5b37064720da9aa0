/** <module> Linear constraints over rationals
Solves linear equations, inequalities and disequations exactly, and finds optimal solutions. A float
in a constraint stands for its `rationalize/1`. It also exports all of `library(clpqr/dump)`.

@autoload false
*/
:- module(clpq,
          [ {}/1, entailed/1, inf/2, inf/4, sup/2, sup/4, minimize/1, maximize/1, bb_inf/3, bb_inf/4
          ]).

:- reexport(library(clpqr/dump)).
:- use_module(library(common/linear/optimum)).
:- use_module(library(common/linear/solver)).

%!  {}(+Constraints) is nondet.
%   Constraints hold. They are comparisons with `= =:= =\= < =< > >=`, joined by `,` and `;`. An
%   expression is made of numbers and variables with `+ - * / ^ pow exp abs min max sin cos tan`. A
%   variable that has only one value left is bound to it. A comparison that is not linear waits
%   until enough of its variables are known.
{Constraints} :- post(clpq, Constraints).

%!  entailed(+Constraints) is semidet.
%   Constraints hold in every solution of the linear constraints so far.
entailed(Constraints) :- is_entailed(clpq, Constraints).

%!  inf(+Expression, -Infimum) is semidet.
%!  inf(+Expression, -Infimum, +Vector, -Vertex) is semidet.
%!  sup(+Expression, -Supremum) is semidet.
%!  sup(+Expression, -Supremum, +Vector, -Vertex) is semidet.
%   The greatest lower or least upper bound of Expression. Fails if there is none. Vertex has the
%   values that the variables in Vector take there. No constraint is added.
inf(Expression, Infimum) :- infimum(clpq, Expression, Infimum, [], _).
inf(Expression, Infimum, Vector, Vertex) :- infimum(clpq, Expression, Infimum, Vector, Vertex).
sup(Expression, Supremum) :- supremum(clpq, Expression, Supremum, [], _).
sup(Expression, Supremum, Vector, Vertex) :- supremum(clpq, Expression, Supremum, Vector, Vertex).

%!  minimize(+Expression) is semidet.
%!  maximize(+Expression) is semidet.
%   Expression equals its infimum, or its supremum. Fails if it has none, or cannot reach it.
minimize(Expression) :- reach_infimum(clpq, Expression).
maximize(Expression) :- reach_infimum(clpq, -Expression).

%!  bb_inf(+Integers, +Expression, -Infimum) is semidet.
%!  bb_inf(+Integers, +Expression, -Infimum, -Vertex) is semidet.
%   Infimum is that of Expression if the variables in Integers take only integer values, which are
%   Vertex there. No constraint is added. The search may not end if those variables are unbounded.
bb_inf(Integers, Expression, Infimum) :-
    integer_infimum(clpq, Integers, Expression, Infimum, _, 0).
bb_inf(Integers, Expression, Infimum, Vertex) :-
    integer_infimum(clpq, Integers, Expression, Infimum, Vertex, 0).
