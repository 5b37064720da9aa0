/** <module> Comparisons in formulas
A comparison is evaluated once both of its sides are numbers, or sums, products and the like of
numbers. Until then it is an atom like any other, so a theory may still axiomatise `<` on names.
*/
:- module('$common_logic_arithmetic',
          [is_object/1, is_comparison/1, comparison_value/2, fixed_value/2, atom_arguments/5]).

%!  is_object(@Term) is semidet.
%   Term is a number or a string, and so stands for itself.
is_object(Term) :-
    ( number(Term) -> true ; string(Term) ).

%!  is_comparison(@Atom) is semidet.
is_comparison(Atom) :-
    compound(Atom),
    compound_name_arity(Atom, Name, 2),
    relation(Name).

relation(<).
relation(>).
relation(=<).
relation(>=).
relation(=:=).
relation(=\=).
relation(is).

%!  comparison_value(@Atom, -Value) is semidet.
%   Value is `true` or `false`. Fails unless Atom compares two expressions that have values.
comparison_value(Atom, Value) :-
    is_comparison(Atom),
    forall(arg(_, Atom, Side), is_numeric(Side)),
    catch(( call(Atom) -> Value = true ; Value = false ), error(Formal, Context),
          undefined(Formal, Context)).

undefined(Formal, Context) :-
    Formal = resource_error(_),
    throw(error(Formal, Context)).

is_numeric(Term) :-
    (   is_operation(Term)
    ->  forall(arg(_, Term, Argument), is_numeric(Argument))
    ;   number(Term)
    ).

is_operation(Term) :-
    compound(Term),
    compound_name_arity(Term, Name, Arity),
    memberchk(Name/Arity, [ (+)/2, (-)/2, (*)/2, (/)/2, (//)/2, (mod)/2, (rem)/2, (**)/2, (^)/2,
                            min/2, max/2, (-)/1, abs/1
                          ]).

%!  fixed_value(+Atom, -Value) is semidet.
%   As comparison_value/2, and also for an equation between two elements of a domain.
fixed_value(Atom, Value) :-
    (   Atom = (Left = Right)
    ->  ( Left == Right -> Value = true ; Value = false )
    ;   comparison_value(Atom, Value)
    ).

%!  atom_arguments(+Arithmetic, +Atom, -Terms, -Holes, -Frame) is det.
%   Terms are the arguments of Atom. If Arithmetic is `true`, those of a comparison are instead the
%   operands of its sums, products and the like. Frame is Atom with the variables Holes for Terms.
atom_arguments(Arithmetic, Atom, Terms, Holes, Frame) :-
    (   Arithmetic == true,
        is_comparison(Atom)
    ->  phrase(operands(Atom, Frame), Pairs),
        pairs_keys_values(Pairs, Terms, Holes)
    ;   Atom =.. [Name|Terms],
        same_length(Terms, Holes),
        Frame =.. [Name|Holes]
    ).

operands(Term, Frame) -->
    { Term =.. [Name|Arguments] },
    foldl(operand, Arguments, Parts),
    { Frame =.. [Name|Parts] }.

operand(Term, Frame) -->
    ( { is_operation(Term) } -> operands(Term, Frame) ; [Term-Frame] ).
