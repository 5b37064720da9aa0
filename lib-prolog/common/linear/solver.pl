/** <module> Posting linear constraints
What `library(clpq)` and `library(clpr)` share. A Field is the name of one of them. The attribute
of this module is laid out by the solver in Java.
*/
:- module('$common_linear_solver', [post/2, is_entailed/2]).

:- use_module(library(common/linear/answers)).
:- use_module(library(common/linear/waiting)).

post(_, Constraint) :-
    var(Constraint),
    !,
    instantiation_error(Constraint).
post(Field, (A, B)) :-
    !,
    post(Field, A),
    post(Field, B).
post(Field, (A ; B)) :-
    !,
    ( post(Field, A) ; post(Field, B) ).
post(Field, Constraint) :-
    (   comparison(Constraint, Relation, Left, Right)
    ->  '$linear_post'(Field, Relation, Left, Right, Outcome),
        settle(Outcome, Field, Constraint)
    ;   not_a_constraint(Field, Constraint)
    ).

comparison(X = Y, =, X, Y).
comparison(X =:= Y, =, X, Y).
comparison(X =\= Y, =\=, X, Y).
comparison(X > Y, >, X, Y).
comparison(X >= Y, >=, X, Y).
comparison(X < Y, >, Y, X).
comparison(X =< Y, >=, Y, X).
comparison(<=(X, Y), >=, Y, X).

not_a_constraint(Field, Term) :-
    atom_concat(Field, '_constraint', Type),
    type_error(Type, Term).

settle(posted, _, _).
settle(nonlinear, Field, Constraint) :-
    wait_for_variables(Constraint, '$common_linear_solver':post(Field, Constraint), {Constraint}).
settle(Part = Value, Field, Constraint) :-
    (   inverse(Part, Value, Field, Simpler)
    ->  post(Field, Simpler)
    ;   settle(nonlinear, Field, Constraint)
    ).

% Simpler says that Part has the Value. A circular function gives only its principal inverse.
inverse(Dividend / Divisor, Value, Field, Simpler) :-
    '$linear_constant'(Field, Dividend, Known),
    (   Value =:= 0
    ->  Simpler = (Known = 0, Divisor =\= 0)
    ;   Simpler = (Known =\= 0, Divisor = Known / Value)
    ).
inverse(sin(X), Value, _, Simpler) :-
    (   abs(Value) =< 1 -> Angle is asin(Value), Simpler = (X = Angle) ; Simpler = (0 = 1) ).
inverse(cos(X), Value, _, Simpler) :-
    (   abs(Value) =< 1 -> Angle is acos(Value), Simpler = (X = Angle) ; Simpler = (0 = 1) ).
inverse(tan(X), Value, _, X = Angle) :-
    Angle is atan(Value).
inverse(Part, Value, Field, Simpler) :-
    power(Part, Base, Exponent),
    (   '$linear_constant'(Field, Base, Known)
    ->  logarithm(Known, Value, Exponent, Simpler)
    ;   Field == clpr,
        '$linear_constant'(Field, Exponent, Degree),
        root(Degree, Value, Base, Simpler)
    ).

power(X ^ Y, X, Y).
power(X ** Y, X, Y).
power(pow(X, Y), X, Y).
power(exp(X, Y), X, Y).
power(X * Y, X, 2) :- X == Y.

logarithm(Base, Value, Exponent, Simpler) :-
    Base > 0,
    (   Base =:= 1
    ->  Simpler = (Value = 1)
    ;   Value =< 0
    ->  Simpler = (0 = 1)
    ;   Near is log(Value) / log(Base),
        Whole is round(Near),
        (   rational(Base) ^ Whole =:= Value
        ->  Simpler = (Exponent = Whole)
        ;   Simpler = (Exponent = Near)
        )
    ).

root(Degree, Value, Base, Simpler) :-
    (   Value =:= 0
    ->  Simpler = (Degree > 0, Base = 0)
    ;   Size is abs(Value) ** (1 / Degree),
        (   Degree =\= round(Degree)
        ->  Simpler = (Value > 0, Base = Size)
        ;   round(Degree) mod 2 =:= 0
        ->  Simpler = (Value > 0, ( Base = Size ; Base = -Size ))
        ;   Signed is copysign(Size, Value),
            Simpler = (Base = Signed)
        )
    ).

is_entailed(Field, Constraint) :-
    negation(Constraint, Field, Opposite),
    \+ post(Field, Opposite).

negation(Constraint, Field, Opposite) :-
    must_be(nonvar, Constraint),
    (   Constraint = (A, B)
    ->  Opposite = (NotA ; NotB),
        negation(A, Field, NotA),
        negation(B, Field, NotB)
    ;   Constraint = (A ; B)
    ->  Opposite = (NotA, NotB),
        negation(A, Field, NotA),
        negation(B, Field, NotB)
    ;   comparison(Constraint, Relation, X, Y)
    ->  opposite(Relation, X, Y, Opposite)
    ;   not_a_constraint(Field, Constraint)
    ).

opposite(=, X, Y, X =\= Y).
opposite(=\=, X, Y, X = Y).
opposite(>, X, Y, X =< Y).
opposite(>=, X, Y, X < Y).

attr_unify_hook(linear(Field, Cell), Value) :-
    '$linear_unified'(Field, Cell, Value).

attribute_goals(Variable) -->
    residual_goals(Variable).

project_attributes(Shown, Constrained) :-
    hide_others(Shown, Constrained).
