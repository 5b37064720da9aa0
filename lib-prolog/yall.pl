/** <module> Lambda expressions
Closures written in place: `[X,Y]>>Goal`, `{Free}/[X,Y]>>Goal`, `{Free}/Closure` and `\X^Y^Goal`.

Each call runs as if on a copy of the lambda, so the variables that are unbound at that moment are
local to the call. Those between the braces are not copied: they are shared with the clause around it.

    ?- maplist([X,Y]>>(Y is X*X), [1,2,3], Squares).
    Squares = [1,4,9].
*/
:- module(yall,
          [ (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9,
            (/)/2, (/)/3, (/)/4, (/)/5, (/)/6, (/)/7, (/)/8, (/)/9,
            (\)/2, (\)/3, (\)/4, (\)/5, (\)/6, (\)/7, (\)/8,
            is_lambda/1, lambda_calls/2, lambda_calls/3
          ]).
:- meta_predicate
    '>>'(?, :), '>>'(?, :, ?), '>>'(?, :, ?, ?), '>>'(?, :, ?, ?, ?), '>>'(?, :, ?, ?, ?, ?),
    '>>'(?, :, ?, ?, ?, ?, ?), '>>'(?, :, ?, ?, ?, ?, ?, ?), '>>'(?, :, ?, ?, ?, ?, ?, ?, ?),
    '/'(?, 0), '/'(?, 1, ?), '/'(?, 2, ?, ?), '/'(?, 3, ?, ?, ?), '/'(?, 4, ?, ?, ?, ?),
    '/'(?, 5, ?, ?, ?, ?, ?), '/'(?, 6, ?, ?, ?, ?, ?, ?), '/'(?, 7, ?, ?, ?, ?, ?, ?, ?),
    \(:, ?), \(:, ?, ?), \(:, ?, ?, ?), \(:, ?, ?, ?, ?), \(:, ?, ?, ?, ?, ?),
    \(:, ?, ?, ?, ?, ?, ?), \(:, ?, ?, ?, ?, ?, ?, ?).

%!  >>(+Parameters, :Body, ?Argument...) is nondet.
%   Unifies a copy of Parameters with the first arguments, and calls Body with the others.
'>>'(Parameters, Body) :- call_lambda(Parameters, Body, []).
'>>'(Parameters, Body, A) :- call_lambda(Parameters, Body, [A]).
'>>'(Parameters, Body, A, B) :- call_lambda(Parameters, Body, [A, B]).
'>>'(Parameters, Body, A, B, C) :- call_lambda(Parameters, Body, [A, B, C]).
'>>'(Parameters, Body, A, B, C, D) :- call_lambda(Parameters, Body, [A, B, C, D]).
'>>'(Parameters, Body, A, B, C, D, E) :- call_lambda(Parameters, Body, [A, B, C, D, E]).
'>>'(Parameters, Body, A, B, C, D, E, F) :- call_lambda(Parameters, Body, [A, B, C, D, E, F]).
'>>'(Parameters, Body, A, B, C, D, E, F, G) :- call_lambda(Parameters, Body, [A, B, C, D, E, F, G]).

%!  /(+Free, :Closure, ?Argument...) is nondet.
%   Calls a copy of Closure that shares only the variables of Free with it.
'/'(Free, Closure) :- call_lambda(Free/[], Closure, []).
'/'(Free, Closure, A) :- call_lambda(Free/[], Closure, [A]).
'/'(Free, Closure, A, B) :- call_lambda(Free/[], Closure, [A, B]).
'/'(Free, Closure, A, B, C) :- call_lambda(Free/[], Closure, [A, B, C]).
'/'(Free, Closure, A, B, C, D) :- call_lambda(Free/[], Closure, [A, B, C, D]).
'/'(Free, Closure, A, B, C, D, E) :- call_lambda(Free/[], Closure, [A, B, C, D, E]).
'/'(Free, Closure, A, B, C, D, E, F) :- call_lambda(Free/[], Closure, [A, B, C, D, E, F]).
'/'(Free, Closure, A, B, C, D, E, F, G) :- call_lambda(Free/[], Closure, [A, B, C, D, E, F, G]).

%!  \(:Lambda, ?Argument...) is nondet.
%   Calls `\X^Y^Body` as `[X,Y]>>Body`.
\(Lambda, A) :- call_hat_lambda(Lambda, [A]).
\(Lambda, A, B) :- call_hat_lambda(Lambda, [A, B]).
\(Lambda, A, B, C) :- call_hat_lambda(Lambda, [A, B, C]).
\(Lambda, A, B, C, D) :- call_hat_lambda(Lambda, [A, B, C, D]).
\(Lambda, A, B, C, D, E) :- call_hat_lambda(Lambda, [A, B, C, D, E]).
\(Lambda, A, B, C, D, E, F) :- call_hat_lambda(Lambda, [A, B, C, D, E, F]).
\(Lambda, A, B, C, D, E, F, G) :- call_hat_lambda(Lambda, [A, B, C, D, E, F, G]).

call_lambda(Parameters, Body, Arguments) :-
    '$call_lambda'(Parameters, Body, Arguments, yall:call_copy).

call_copy(Parameters, Body, Arguments) :-
    lambda_instance(Parameters, Body, Arguments, Closure, Extra),
    ( Extra == [] -> call(Closure) ; apply(Closure, Extra) ).

% Closure is a copy of Body whose parameters are bound, and Extra has the arguments left over.
lambda_instance(Parameters, Body, Arguments, Closure, Extra) :-
    (   nonvar(Parameters), Parameters = Free/List
    ->  free_term(Free),
        copy_term_nat(Free-List-Body, Free-Formals-Closure)
    ;   copy_term_nat(Parameters-Body, Formals-Closure)
    ),
    (   is_list(Formals) -> true ; must_be(list, Formals) ),
    (   surplus(Formals, Arguments, Extra)
    ->  bind(Formals, Arguments)
    ;   domain_error(lambda_parameters, Parameters>>Body)
    ).

free_term(Free) :-
    (   var(Free) -> instantiation_error(Free)
    ;   braces(Free) -> true
    ;   type_error(lambda_free, Free)
    ).

braces({}).
braces({_}).

surplus([], Extra, Extra).
surplus([_|Formals], [_|Arguments], Extra) :- surplus(Formals, Arguments, Extra).

bind([], _).
bind([X|Formals], [X|Arguments]) :- bind(Formals, Arguments).

call_hat_lambda(Module:Lambda, Arguments) :-
    hat_parameters(Lambda, Parameters, Body),
    call_lambda(Parameters, Module:Body, Arguments).

hat_parameters(Lambda, Parameters, Body) :-
    (   nonvar(Lambda), Lambda = X^Rest
    ->  Parameters = [X|Others],
        hat_parameters(Rest, Others, Body)
    ;   Parameters = [],
        Body = Lambda
    ).

%!  is_lambda(@Term) is semidet.
%   Term is a well-formed `Parameters>>Body` or `Free/Closure`.
is_lambda(Term) :-
    nonvar(Term),
    lambda_parts(Term, Parameters, Body),
    callable(Body),
    (   nonvar(Parameters), Parameters = Free/List
    ->  nonvar(Free), braces(Free), is_list(List)
    ;   is_list(Parameters)
    ).

lambda_parts(Parameters>>Body, Parameters, Body).
lambda_parts(Free/Closure, Free/[], Closure).

%!  lambda_calls(+Call, -Goal) is det.
%   Goal is what Call, a lambda with its arguments added, would run.
lambda_calls(Call, Goal) :-
    Call =.. [Name, Left, Right|Arguments],
    Lambda =.. [Name, Left, Right],
    lambda_calls(Lambda, Arguments, Goal).

%!  lambda_calls(+Lambda, +Arguments, -Goal) is det.
%   Goal is what Lambda would run when given Arguments, a list or a number of them.
lambda_calls(Lambda, Count, Goal) :-
    integer(Count),
    !,
    length(Arguments, Count),
    lambda_calls(Lambda, Arguments, Goal).
lambda_calls(Lambda, Arguments, Goal) :-
    lambda_parts(Lambda, Parameters, Body),
    lambda_instance(Parameters, Body, Arguments, Closure, Extra),
    extend_goal(Closure, Extra, Goal).
