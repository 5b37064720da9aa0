/** <module> Inspecting linear constraints
The predicates that are the same in `library(clpq)` and `library(clpr)`. Both export them.

@autoload false
*/
:- module(clpqr_dump, [dump/3, ordering/1, clp_type/2]).

:- use_module(library(common/linear/answers)).

%!  dump(+Targets, ?Names, -Constraints) is det.
%   Constraints is a list that says of Names what is known of the variables in Targets. Other
%   variables are eliminated, unless they are in a disequation or a constraint that is not linear,
%   and no inequality is given that the others imply.
dump(Targets, Names, Constraints) :-
    projection(Targets, Names, Constraints).

%!  ordering(+Order) is det.
%   In answers and in `dump/3`, some variables come first, and equations are solved for them where
%   that is possible. Order is a list of variables, `X < Y` or `X > Y`.
ordering(Order) :-
    order_variables(Order).

%!  clp_type(@Var, ?Type) is semidet.
%   Var has been constrained by the library that Type names, which is `clpq` or `clpr`.
clp_type(Var, Type) :-
    field_of(Var, Type).
