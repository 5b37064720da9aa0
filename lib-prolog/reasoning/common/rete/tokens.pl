/** <module> Elements, tokens and the tests on them
An element is `element(State, Tag, Fields, Datum, Id)`. Its state goes from `waiting` to `in` to
`out`. Fields is a compound whose first argument is the class; a field past its end is `nil`.

A token is a partial match: `root`, or `token(Parent, Last)` with one link for each condition. Last
is an element or, for a negated condition, `open`, `blocked(Element)` or `gone`. No link is ever
revived, so a token is withdrawn for good, in constant time, by a change to any one of its links.

A test is `test(Relation, Left, Right)`. An operand is `const(Value)`, `own(Field)` of the element
at hand, `up(Links, Field)` in the token, `part(N, Operand)`, `shape(Operand)` for its name and
arity, `apply(Function, Operands)` or `canonical(Operand)`.
*/
:- module('$common_rete_tokens',
          [ is_valid/1, token_elements/2, token_tags/2, passes/3, related/3, operand_key/4,
            operand_value/4, field/3, canonical_value/2, expression/3, token_fields/1,
            element_fields/1
          ]).

token_fields(token(parent, last)).
element_fields(element(state, tag, fields, datum, id)).

is_valid(root).
is_valid(token(Parent, Last)) :-
    (   Last = element(State, _, _, _, _)
    ->  State == in
    ;   Last == open
    ),
    is_valid(Parent).

% A token's elements, and their tags, are listed in the order of the positive conditions.
token_elements(Token, Elements) :-
    token_elements(Token, [], Elements).

token_elements(root, Elements, Elements).
token_elements(token(Parent, Last), Later, Elements) :-
    (   Last = element(_, _, _, _, _)
    ->  token_elements(Parent, [Last|Later], Elements)
    ;   token_elements(Parent, Later, Elements)
    ).

token_tags(Token, Tags) :-
    token_tags(Token, [], Tags).

token_tags(root, Tags, Tags).
token_tags(token(Parent, Last), Later, Tags) :-
    (   Last = element(_, Tag, _, _, _)
    ->  token_tags(Parent, [Tag|Later], Tags)
    ;   token_tags(Parent, Later, Tags)
    ).

token_field(Links, token(Parent, Last), Field, Value) :-
    (   Links > 0
    ->  Fewer is Links - 1,
        token_field(Fewer, Parent, Field, Value)
    ;   Last = element(_, _, Fields, _, _),
        (   arg(Field, Fields, Stored)
        ->  Value = Stored
        ;   Value = nil
        )
    ).

passes([], _, _).
passes([test(Relation, Left, Right)|Tests], Token, Fields) :-
    operand_value(Left, Token, Fields, X),
    operand_value(Right, Token, Fields, Y),
    related(Relation, X, Y),
    passes(Tests, Token, Fields).

related(==, X, Y) :- X == Y.
related(\==, X, Y) :- X \== Y.
related(<, X, Y) :- number(X), number(Y), X < Y.
related(=<, X, Y) :- number(X), number(Y), X =< Y.
related(>, X, Y) :- number(X), number(Y), X > Y.
related(>=, X, Y) :- number(X), number(Y), X >= Y.
related(=:=, X, Y) :- number(X), number(Y), X =:= Y.
related(=\=, X, Y) :- number(X), number(Y), X =\= Y.
related(@<, X, Y) :- X @< Y.
related(@=<, X, Y) :- X @=< Y.
related(@>, X, Y) :- X @> Y.
related(@>=, X, Y) :- X @>= Y.
related(one_of, X, Values) :- memberchk(X, Values).
related(same_type, X, Y) :-
    (   number(X)
    ->  number(Y)
    ;   \+ number(Y)
    ).

% Fails if an operand has no value.
operand_key([], _, _, []).
operand_key([Operand|Operands], Token, Fields, [Value|Values]) :-
    (   Operand = up(Links, Field)
    ->  token_field(Links, Token, Field, Value)
    ;   operand_value(Operand, Token, Fields, Value)
    ),
    operand_key(Operands, Token, Fields, Values).

operand_value(const(Value), _, _, Value).
operand_value(own(Field), _, Fields, Value) :-
    field(Field, Fields, Value).
operand_value(up(Links, Field), Token, _, Value) :-
    token_field(Links, Token, Field, Value).
operand_value(part(N, Operand), Token, Fields, Value) :-
    operand_value(Operand, Token, Fields, Whole),
    arg(N, Whole, Value).
operand_value(shape(Operand), Token, Fields, Name/Arity) :-
    operand_value(Operand, Token, Fields, Whole),
    compound(Whole),
    compound_name_arity(Whole, Name, Arity).
operand_value(apply(Function, Operands), Token, Fields, Value) :-
    operand_key(Operands, Token, Fields, Arguments),
    maplist(number, Arguments),
    expression(Function, Arguments, Expression),
    catch(Value is Expression, error(Formal, Context), undefined(Formal, Context)).
operand_value(canonical(Operand), Token, Fields, Value) :-
    operand_value(Operand, Token, Fields, Given),
    canonical_value(Given, Value).

% The function `quotient` is the division of OPS5, which is whole on whole numbers. Its `modulus`
% takes fractions too, and rounds them down.
expression(modulus, [X, Y], Expression) :-
    !,
    ( integer(X), integer(Y) -> Expression = X mod Y ; Expression = floor(X) mod floor(Y) ).
expression(Function, Arguments, Expression) :-
    (   Function \== quotient
    ->  Name = Function
    ;   maplist(integer, Arguments)
    ->  Name = (//)
    ;   Name = (/)
    ),
    Expression =.. [Name|Arguments].

% An expression without a value, such as a division by zero, matches nothing.
undefined(Formal, Context) :-
    Formal \= evaluation_error(_),
    Formal \= type_error(_, _),
    throw(error(Formal, Context)).

field(Field, Fields, Value) :-
    (   arg(Field, Fields, Stored)
    ->  Value = Stored
    ;   Value = nil
    ).

% Numbers that are equal in value have one canonical form.
canonical_value(Given, Value) :-
    (   float(Given),
        abs(Given) < inf,
        Given =:= truncate(Given)
    ->  Value is truncate(Given)
    ;   Value = Given
    ).
