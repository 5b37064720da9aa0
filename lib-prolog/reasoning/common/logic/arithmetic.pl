/** <module> Comparisons in formulas
A comparison is evaluated once both of its sides are numbers, or sums, products and the like of
numbers. Until then it is an atom like any other, so a theory may still axiomatise `<` on names.
*/
:- module('$common_logic_arithmetic', [is_comparison/1, comparison_value/2]).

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
    catch(( call(Atom) -> Value = true ; Value = false ), error(evaluation_error(_), _), fail).

is_numeric(Term) :-
    (   compound(Term)
    ->  compound_name_arity(Term, Name, Arity),
        memberchk(Name/Arity, [(+)/2, (-)/2, (*)/2, (/)/2, (//)/2, (mod)/2, (rem)/2, (**)/2, (^)/2,
                               min/2, max/2, (-)/1, abs/1]),
        forall(arg(_, Term, Argument), is_numeric(Argument))
    ;   number(Term)
    ).
