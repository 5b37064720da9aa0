/** <module> Functions defined by predicates
After `:- arithmetic_function(twice/1).`, the clauses that are loaded may use `twice(X)` in `is/2`
and in comparisons. It stands for the last argument of `twice/2`.
*/
:- module(arithmetic, [arithmetic_function/1, arithmetic_expression_value/2]).

:- meta_predicate arithmetic_function(:), arithmetic_expression_value(:, -).
:- dynamic function/3.                  % Name, Arity, Module

%!  arithmetic_function(:Indicator) is det.
%   Declares the function `Name/Arity`.
arithmetic_function(Qualified) :-
    strip_module(Qualified, Module, Indicator),
    (   Indicator = Name/Arity
    ->  must_be(atom, Name),
        must_be(nonneg, Arity)
    ;   type_error(predicate_indicator, Indicator)
    ),
    use_module(Module:library(arithmetic), []),
    retractall(function(Name, Arity, Module)),
    assertz(function(Name, Arity, Module)).

%!  arithmetic_expression_value(:Expression, -Value) is det.
%   As is/2, for an Expression made at run time that may use declared functions.
arithmetic_expression_value(Qualified, Value) :-
    strip_module(Qualified, Module, Expression),
    phrase(calls(Module, Expression, Plain), Goals),
    maplist(call, Goals),
    Value is Plain.

% With a head for each relation, the loader can pass over the clauses that have none.
goal_expansion(X is Y, Expanded) :- with_calls(is, X, Y, Expanded).
goal_expansion(X =:= Y, Expanded) :- with_calls(=:=, X, Y, Expanded).
goal_expansion(X =\= Y, Expanded) :- with_calls(=\=, X, Y, Expanded).
goal_expansion(X < Y, Expanded) :- with_calls(<, X, Y, Expanded).
goal_expansion(X > Y, Expanded) :- with_calls(>, X, Y, Expanded).
goal_expansion(X =< Y, Expanded) :- with_calls(=<, X, Y, Expanded).
goal_expansion(X >= Y, Expanded) :- with_calls(>=, X, Y, Expanded).

with_calls(Relation, Left, Right, Expanded) :-
    once(( function(Name, Arity, _), mentions(Left-Right, Name, Arity) )),
    prolog_load_context(module, Module),
    phrase(foldl(calls(Module), [Left, Right], Sides), Goals, [Plain]),
    Goals = [_, _|_],
    Plain =.. [Relation|Sides],
    comma_list(Expanded, Goals).

mentions(Expression, Name, Arity) :-
    callable(Expression),
    (   functor(Expression, Name, Arity)
    ;   compound(Expression),
        arg(_, Expression, Part),
        mentions(Part, Name, Arity)
    ).

% The goals that compute the declared functions of an expression, innermost first.
calls(Module, Expression, Plain) -->
    (   { callable(Expression) }
    ->  { Expression =.. [Name|Arguments] },
        foldl(calls(Module), Arguments, Simpler),
        (   { length(Arguments, Arity),
              member(Home, [Module, user]),
              function(Name, Arity, Home)
            }
        ->  foldl(evaluation, Simpler, Values),
            { append([Name|Values], [Plain], Parts),
              Call =.. Parts
            },
            [Home:Call]
        ;   { Plain =.. [Name|Simpler] }
        )
    ;   { Plain = Expression }
    ).

evaluation(Expression, Value) -->
    [Value is Expression].
