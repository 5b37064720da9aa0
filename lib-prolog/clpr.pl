/** <module> Linear constraints over floats
The predicates of `library(clpq)`, computed with floats. Values within 1.0e-10 of each other count
as equal. It also exports all of `library(clpqr/dump)`.

@autoload false
*/
:- module(clpr,
          [ {}/1, entailed/1, inf/2, inf/4, sup/2, sup/4, minimize/1, maximize/1, bb_inf/3, bb_inf/5
          ]).

:- reexport(library(clpqr/dump)).
:- use_module(library(common/linear/optimum)).
:- use_module(library(common/linear/solver)).

%!  {}(+Constraints) is nondet.
%   As in `library(clpq)`. An expression may also hold `#(pi)` and `#(e)`, and an equation between
%   a number and a power such as `X^2` is solved for each root in turn.
{Constraints} :- post(clpr, Constraints).

%!  entailed(+Constraints) is semidet.
%   Constraints hold in every solution of the linear constraints so far.
entailed(Constraints) :- is_entailed(clpr, Constraints).

%!  inf(+Expression, -Infimum) is semidet.
%!  inf(+Expression, -Infimum, +Vector, -Vertex) is semidet.
%!  sup(+Expression, -Supremum) is semidet.
%!  sup(+Expression, -Supremum, +Vector, -Vertex) is semidet.
%   The bounds of Expression, and the values of the variables in Vector there.
inf(Expression, Infimum) :- infimum(clpr, Expression, Infimum, [], _).
inf(Expression, Infimum, Vector, Vertex) :- infimum(clpr, Expression, Infimum, Vector, Vertex).
sup(Expression, Supremum) :- supremum(clpr, Expression, Supremum, [], _).
sup(Expression, Supremum, Vector, Vertex) :- supremum(clpr, Expression, Supremum, Vector, Vertex).

%!  minimize(+Expression) is semidet.
%!  maximize(+Expression) is semidet.
%   Expression equals its infimum, or its supremum.
minimize(Expression) :- reach_infimum(clpr, Expression).
maximize(Expression) :- reach_infimum(clpr, -Expression).

%!  bb_inf(+Integers, +Expression, -Infimum) is semidet.
%!  bb_inf(+Integers, +Expression, -Infimum, -Vertex, +Tolerance) is semidet.
%   As in `library(clpq)`. A value counts as an integer if it is within Tolerance of one. That is
%   at least 0 and less than 0.5, and 0.001 unless it is given.
bb_inf(Integers, Expression, Infimum) :-
    bb_inf(Integers, Expression, Infimum, _, 0.001).
bb_inf(Integers, Expression, Infimum, Vertex, Tolerance) :-
    must_be(number, Tolerance),
    (   Tolerance >= 0, Tolerance < 0.5 -> true ; domain_error(tolerance, Tolerance) ),
    Margin is max(Tolerance, 1.0e-9),
    integer_infimum(clpr, Integers, Expression, Infimum, Vertex, Margin).
