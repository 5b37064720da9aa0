/** <module> Arithmetic relations as plain arithmetic
A relation in a program's clause gets a test in front of it, so that `is/2` or a comparison does the
work whenever the variables are integers.
*/
:- module('$clpfd_inlining', [inlined/2]).

%!  inlined(+Goal, -Inlined) is semidet.
%   Goal is an arithmetic relation, and Inlined is the same with its test in front.
inlined(Goal, Inlined) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, [Left, Right]),
    comparison(Name, Comparison),
    prolog_load_context(module, Module),
    predicate_property(Module:Goal, implementation_module(clpfd_arithmetic)),
    (   Name == (#=),
        member(Target-Expr, [Left-Right, Right-Left]),
        var_property(Target, fresh(true))
    ->  guard(Expr, Guard),
        Inlined = ( Guard -> Target is Expr ; Goal )
    ;   Test =.. [Comparison, Left, Right],
        guard(Left - Right, Guard),
        (   Name == (#=)
        ->  assignment(Right, Left, Goal, Backward),
            assignment(Left, Right, Backward, General)
        ;   General = Goal
        ),
        Inlined = ( Guard -> Test ; General )
    ).

comparison(#=, =:=).
comparison(#\=, =\=).
comparison(#<, <).
comparison(#=<, =<).
comparison(#>, >).
comparison(#>=, >=).

assignment(Target, Expr, Otherwise, Goal) :-
    (   var(Target)
    ->  guard(Expr, Guard),
        Goal = ( var(Target), Guard -> Target is Expr ; Otherwise )
    ;   Goal = Otherwise
    ).

% Guard is true if evaluating Expr gives an integer. A large expression has none, since it is a
% model's constraint rather than a computation.
guard(Expr, Guard) :-
    term_variables(Expr, Variables),
    length(Variables, Count),
    Count =< 8,
    phrase(( foldl(integer_test, Variables), defined(Expr, 12) ), Tests),
    (   Tests == [] -> Guard = true ; comma_list(Guard, Tests) ).

integer_test(Variable) --> [integer(Variable)].

defined(Expr, Depth) -->
    (   { var(Expr) ; integer(Expr) }
    ->  []
    ;   { Depth > 0, Below is Depth - 1, function(Expr, Condition), Expr =.. [_|Arguments] },
        foldl(defined_below(Below), Arguments),
        (   { Condition == true } -> [] ; [Condition] )
    ).

defined_below(Depth, Expr) --> defined(Expr, Depth).

function(_ + _, true).
function(_ - _, true).
function(_ * _, true).
function(- _, true).
function(abs(_), true).
function(min(_, _), true).
function(max(_, _), true).
function(_ >> _, true).
function(_ << _, true).
function(_ /\ _, true).
function(_ \/ _, true).
function(_ xor _, true).
function(_ // Y, Y =\= 0).
function(_ div Y, Y =\= 0).
function(_ mod Y, Y =\= 0).
function(_ rem Y, Y =\= 0).
function(_ ^ Y, Y >= 0).
