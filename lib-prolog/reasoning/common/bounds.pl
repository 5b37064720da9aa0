/** <module> Bounds on searches that may never end
A budget is a count that goes down for good, even on backtracking.
*/
:- module('$common_bounds', [bound_option/4, budget/2, spent/1, bound_error/3, budget_fields/1]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).

budget_fields(budget(left)).

%!  bound_option(+Name, +Options, +Default, -Bound) is det.
%   Bound is the value of the option Name, a natural number.
bound_option(Name, Options, Default, Bound) :-
    must_be(list, Options),
    Option =.. [Name, Bound],
    option(Option, Options, Default),
    must_be(nonneg, Bound).

%!  budget(+Size, -Budget) is det.
budget(Size, Budget) :-
    duplicate_term(budget(Size), Budget).

%!  spent(+Budget) is semidet.
%   Takes one from Budget. Fails if nothing is left.
spent(Budget) :-
    arg(left of budget, Budget, Left),
    Left > 0,
    Less is Left - 1,
    nb_setarg(left of budget, Budget, Less).

%!  bound_error(+Resource, +Option, +Bound)
%   Raises the resource error of a search that has gone past the value Bound of Option.
bound_error(Resource, Option, Bound) :-
    explained_error(resource_error(Resource),
                    "the search stopped at the bound ~w(~d)", [Option, Bound]).
