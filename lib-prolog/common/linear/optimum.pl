/** <module> Optimising linear expressions
Bounds of an expression, also where some variables must be integers. An expression that is not
linear yet makes the goal wait.
*/
:- module('$common_linear_optimum', [infimum/5, supremum/5, reach_infimum/2, integer_infimum/6]).

:- use_module(library(common/linear/solver)).
:- use_module(library(common/linear/waiting)).

infimum(Field, Expression, Infimum, Vector, Vertex) :-
    when_linear(Field, Expression, Vector, inf(Expression, Infimum, Vector, Vertex),
                =(Infimum-Vertex)).

supremum(Field, Expression, Supremum, Vector, Vertex) :-
    when_linear(Field, -Expression, Vector, sup(Expression, Supremum, Vector, Vertex),
                negated(Supremum-Vertex)).

negated(Supremum-Vertex, Infimum-Vertex) :-
    Supremum is 0 - Infimum.

reach_infimum(Field, Expression) :-
    when_linear(Field, Expression, [], minimize(Expression), reached(Field, Expression)).

reached(Field, Expression, Infimum-_) :-
    post(Field, Expression = Infimum).

% Calls Then with Infimum-Vertex.
when_linear(Field, Expression, Vector, Shown, Then) :-
    '$linear_infimum'(Field, Expression, Vector, Outcome),
    (   Outcome == nonlinear
    ->  Again = '$common_linear_optimum':when_linear(Field, Expression, Vector, Shown, Then),
        wait_for_variables(Expression, Again, Field:Shown)
    ;   call(Then, Outcome)
    ).

% A value within Tolerance of an integer counts as that integer.
integer_infimum(Field, Integers, Expression, Infimum, Vertex, Tolerance) :-
    must_be(list, Integers),
    when_linear(Field, Expression, [], bb_inf(Integers, Expression, Infimum),
                search(problem(Field, Integers, Expression, Tolerance), Infimum-Vertex)).

search(Problem, Best, _) :-
    branch(Problem, none, Found),
    Found \== none,
    Best = Found.

% Branch and bound, depth first. Best is `none`, or Infimum-Vertex of the best solution so far.
branch(Problem, Best0, Best) :-
    Problem = problem(Field, Integers, Expression, Tolerance),
    '$linear_infimum'(Field, Expression, Integers, Bound-Values),
    (   Best0 = Least-_, Bound >= Least
    ->  Best = Best0
    ;   fractional(Integers, Values, Tolerance, Integer, Value)
    ->  Below is floor(Value),
        Above is Below + 1,
        (   Value - Below < 0.5
        ->  Cases = [Integer =< Below, Integer >= Above]
        ;   Cases = [Integer >= Above, Integer =< Below]
        ),
        foldl(try_case(Problem), Cases, Best0, Best)
    ;   maplist(nearest_integer, Values, Vertex),
        (   \+ \+ maplist(take_value(Field), Integers, Values)
        ->  Best = Bound-Vertex
        ;   cases_around(Integers, Vertex, Field, Cases),
            foldl(try_case(Problem), Cases, Best0, Best)
        )
    ).

try_case(Problem, Case, Best0, Best) :-
    Problem = problem(Field, _, _, _),
    findall(Better, once(( post(Field, Case), branch(Problem, Best0, Better) )), Found),
    (   Found = [Best] -> true ; Best = Best0 ).

fractional([First|Integers], [FirstValue|Values], Tolerance, Integer, Value) :-
    (   abs(FirstValue - round(FirstValue)) > Tolerance
    ->  Integer = First,
        Value = FirstValue
    ;   fractional(Integers, Values, Tolerance, Integer, Value)
    ).

nearest_integer(Value, Integer) :-
    Integer is round(Value).

take_value(Field, Expression, Value) :-
    post(Field, Expression = Value).

% A strict inequality or a disequation rules out the vertex, so the search goes on around it.
cases_around([], [], _, []).
cases_around([Integer|Integers], [Value|Values], Field, Cases) :-
    (   is_entailed(Field, Integer = Value)
    ->  cases_around(Integers, Values, Field, Cases)
    ;   Cases = [Integer = Value, Integer >= Value + 1, Integer =< Value - 1]
    ).
