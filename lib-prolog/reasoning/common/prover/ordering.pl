/** <module> The Knuth-Bendix order
Every symbol weighs one, and among symbols more arguments win and then the later name. Numbers and
strings are least. In the order `kbo([Name])`, the unary symbol Name weighs nothing and is the
greatest, which is what turns an inverse inwards; `kbo([])` has no such symbol.

Literals are compared only as far as is cheap. Missing that one is greater costs inferences, never
completeness.
*/
:- module('$common_prover_ordering', [greater/3, literal_greater/3, term_weight/4]).
:- use_module(library(reasoning/common/logic/clauses), [literal_fields/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/prover/index)).
:- use_module(library(reasoning/common/logic/arithmetic)).

%!  greater(+Order, +S, +T) is semidet.
%   Each instance of S is greater than that instance of T. The terms may be frozen.
greater(Order, S, T) :-
    \+ is_variable(S),
    S \== T,
    Order = kbo(Light),
    measure(S, Light, 0, SWeight, [], SVariables),
    measure(T, Light, 0, TWeight, [], TVariables),
    SWeight >= TWeight,
    msort(SVariables, Many),
    msort(TVariables, Few),
    is_submultiset(Few, Many),
    (   ( SWeight > TWeight ; is_variable(T) )
    ->  true
    ;   rank(S, Light, SRank),
        rank(T, Light, TRank),
        (   SRank == TRank
        ->  greater_argument(1, Order, S, T)
        ;   SRank @> TRank
        )
    ).

measure(Term, Light, Weight0, Weight, Variables0, Variables) :-
    (   is_variable(Term)
    ->  Weight is Weight0 + 1,
        Variables = [Term|Variables0]
    ;   functor(Term, Name, Arity),
        (   Arity == 1,
            Light = [Name]
        ->  Weight1 = Weight0
        ;   Weight1 is Weight0 + 1
        ),
        measure_arguments(Arity, Term, Light, Weight1, Weight, Variables0, Variables)
    ).

measure_arguments(Position, Term, Light, Weight0, Weight, Variables0, Variables) :-
    (   Position =:= 0
    ->  Weight = Weight0,
        Variables = Variables0
    ;   arg(Position, Term, Argument),
        measure(Argument, Light, Weight0, Weight1, Variables0, Variables1),
        Before is Position - 1,
        measure_arguments(Before, Term, Light, Weight1, Weight, Variables1, Variables)
    ).

is_submultiset([], _).
is_submultiset([X|Xs], [Y|Ys]) :-
    (   X == Y
    ->  is_submultiset(Xs, Ys)
    ;   is_submultiset([X|Xs], Ys)
    ).

rank(Term, Light, Rank) :-
    functor(Term, Name, Arity),
    (   Arity == 1,
        Light = [Name]
    ->  Rank = greatest-Name
    ;   is_object(Term)
    ->  Rank = -1-Name
    ;   Rank = Arity-Name
    ).

greater_argument(Position, Order, S, T) :-
    arg(Position, S, Left),
    arg(Position, T, Right),
    (   Left == Right
    ->  Next is Position + 1,
        greater_argument(Next, Order, S, T)
    ;   greater(Order, Left, Right)
    ).

%!  literal_greater(+Order, +Literal, +Other) is semidet.
%   Equations are below all other atoms.
literal_greater(Order, Literal, Other) :-
    arg(atom of literal, Literal, Atom),
    arg(atom of literal, Other, OtherAtom),
    (   OtherAtom = (U = V)
    ->  (   Atom = (S = T)
        ->  once(( member(Side-Opposite, [S-T, T-S]),
                   side_greater(Order, Literal, Side-Opposite, Other, U-V)
                 ))
        ;   true
        )
    ;   Atom \= (_ = _),
        greater(Order, Atom, OtherAtom)
    ).

side_greater(Order, _, S-_, _, U-V) :-
    greater(Order, S, U),
    greater(Order, S, V).
side_greater(Order, Literal, S-T, Other, U-V) :-
    ( S == U -> Rest = V ; S == V, Rest = U ),
    (   Literal-Other = (-_)-(+_)
    ->  greater(Order, S, Rest)
    ;   Literal-Other \= (+_)-(-_),
        greater(Order, T, Rest)
    ).

%!  term_weight(+Term, +SymbolWeight, +Weight0, -Weight) is det.
%   Adds the size of Term, in which a variable counts one.
term_weight(Term, SymbolWeight, Weight0, Weight) :-
    (   is_variable(Term)
    ->  Weight is Weight0 + 1
    ;   functor(Term, _, Arity),
        Weight1 is Weight0 + SymbolWeight,
        argument_weights(Arity, Term, SymbolWeight, Weight1, Weight)
    ).

argument_weights(Position, Term, SymbolWeight, Weight0, Weight) :-
    (   Position =:= 0
    ->  Weight = Weight0
    ;   arg(Position, Term, Argument),
        term_weight(Argument, SymbolWeight, Weight0, Weight1),
        Before is Position - 1,
        argument_weights(Before, Term, SymbolWeight, Weight1, Weight)
    ).
