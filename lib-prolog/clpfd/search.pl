/** <module> Labelling
The search that gives constrained variables their values, in any order or best first.

@autoload false
*/
:- module(clpfd_search, [indomain/1, label/1, labeling/2]).

:- use_module(library(clpfd/arithmetic)).

%!  indomain(?Var) is nondet.
%   Var is each of its values, from the least.
indomain(Var) :- label([Var]).

%!  label(+Vars) is nondet.
%   The same as `labeling([], Vars)`.
label(Vars) :- labeling([], Vars).

%!  labeling(+Options, +Vars) is nondet.
%   Gives each of Vars, whose domains are finite, a value. Options choose the next variable
%   (`leftmost`, `ff`, `ffc`, `min`, `max`), the order of values (`up`, `down`) and the branching
%   (`step`, `enum`, `bisect`); the first of each is the default. With `min(Expr)` or `max(Expr)`,
%   solutions come in the order of Expr, best first. Later ones of these break ties.
labeling(Options, Vars) :-
    must_be(list, Options),
    must_be(list, Vars),
    maplist(must_be_finite, Vars),
    maplist(option_kind, Options, Kinded),
    setting(selection, Kinded, Options, leftmost, Selection),
    setting(order, Kinded, Options, up, Order),
    setting(branching, Kinded, Options, step, Branching),
    convlist(cost, Options, Costs),
    optimise(Costs, Vars, strategy(Selection, Order, Branching)).

must_be_finite(Var) :-
    (   fd_size(Var, sup) -> instantiation_error(Var) ; true ).

option_kind(Option, Kind-Option) :-
    must_be(nonvar, Option),
    (   kind(Option, Kind) -> true ; domain_error(labeling_option, Option) ).

kind(leftmost, selection).
kind(ff, selection).
kind(ffc, selection).
kind(min, selection).
kind(max, selection).
kind(up, order).
kind(down, order).
kind(step, branching).
kind(enum, branching).
kind(bisect, branching).
kind(min(_), objective).
kind(max(_), objective).
kind(upto_ground, extent).

setting(Kind, Kinded, Options, Default, Value) :-
    (   selectchk(Kind-Value, Kinded, Others)
    ->  (   \+ memberchk(Kind-_, Others) -> true
        ;   memberchk(Kind-Value, Others) -> domain_error(nonrepeating_labeling_options, Options)
        ;   domain_error(consistent_labeling_options, Options)
        )
    ;   Value = Default
    ).

cost(min(Expr), Expr).
cost(max(Expr), -Expr).

optimise([], Vars, Strategy) :-
    search(Vars, Strategy, unbounded).
optimise([Expr|Exprs], Vars, Strategy) :-
    Cost #= Expr,
    by_rising(Cost, Exprs, Vars, Strategy).

by_rising(Cost, Exprs, Vars, Strategy) :-
    least(Cost, Vars, Strategy, Least),
    (   Cost = Least,
        optimise(Exprs, Vars, Strategy)
    ;   Cost #> Least,
        by_rising(Cost, Exprs, Vars, Strategy)
    ).

% Branch and bound: one search, in which each solution lowers the bound for what is left of it.
least(Cost, Vars, Strategy, Least) :-
    Bound = below(Cost, none),
    (   search(Vars, Strategy, Bound),
        must_be(integer, Cost),
        nb_setarg(2, Bound, Cost),
        fail
    ;   arg(2, Bound, Least),
        Least \== none
    ).

improve(unbounded).
improve(below(Cost, Best)) :-
    (   Best == none -> true ; Cost #< Best ).

search(Vars, Strategy, Bound) :-
    Strategy = strategy(Selection, Order, Branching),
    (   next_variable(Selection, Vars, Var, Open)
    ->  branch(Branching, Order, Var),
        improve(Bound),
        search(Open, Strategy, Bound)
    ;   true
    ).

next_variable(Selection, Vars, Var, Open) :-
    (   Selection == leftmost
    ->  first_unbound(Vars, Open),
        Open = [Var|_]
    ;   '$fd_select'(Selection, Vars, Var, Open)
    ).

first_unbound(Vars, Open) :-
    Vars = [Var|Rest],
    (   var(Var) -> Open = Vars ; first_unbound(Rest, Open) ).

branch(step, Order, Var) :-
    first_value(Order, Var, Value),
    (   Var = Value
    ;   '$fd_remove'(Var, Value)
    ).
branch(enum, Order, Var) :-
    fd_dom(Var, Domain),
    value_in(Domain, Order, Value),
    Var = Value.
branch(bisect, Order, Var) :-
    '$fd_bounds'(Var, Least, Greatest),
    Middle is min((Least + Greatest) // 2, Greatest - 1),
    (   Order == up
    ->  ( Var #=< Middle ; Var #> Middle )
    ;   ( Var #> Middle ; Var #=< Middle )
    ).

first_value(up, Var, Value) :- '$fd_bounds'(Var, Value, _).
first_value(down, Var, Value) :- '$fd_bounds'(Var, _, Value).

value_in(Domain, Order, Value) :-
    (   Domain = Lower \/ Upper
    ->  (   Order == up
        ->  ( value_in(Lower, up, Value) ; value_in(Upper, up, Value) )
        ;   ( value_in(Upper, down, Value) ; value_in(Lower, down, Value) )
        )
    ;   Domain = Low..High
    ->  between(Low, High, Rising),
        (   Order == up -> Value = Rising ; Value is Low + High - Rising )
    ;   Value = Domain
    ).
