/** <module> Inspecting and building terms
Forms of copy_term/2, functor/3 and term_hash/2 that look at only a part of a term, and the
predicates on numbers and atoms that need no Java.
@group term
*/
:- module('$terms',
          [ copy_term/4, functor/4, is_most_general_term/1, term_hash/4,
            float_class/2, atomic_concat/3, '$lazy_length'/3
          ]).

%!  copy_term(+Variables, +Term, -NewVariables, -Copy) is det.
%   As copy_term/2, but only the variables in Variables are renamed.
copy_term(Variables, Term, NewVariables, Copy) :-
    term_variables(Variables, Renamed),
    term_variables(Renamed-Term, All),
    append(Renamed, Kept, All),
    copy_term_nat(Kept-Variables-Term, Kept-NewVariables-Copy).

%!  functor(?Term, ?Name, ?Arity, ?Type) is semidet.
%   As functor/3. Type is `atom`, `compound` or `atomic`, or may be given as `callable`.
functor(Term, Name, Arity, Type) :-
    (   Type == compound, var(Term)
    ->  compound_name_arity(Term, Name, Arity)
    ;   functor(Term, Name, Arity)
    ),
    (   var(Type)
    ->  once(( member(Type, [atom, compound, atomic]), call(Type, Term) ))
    ;   must_be(oneof([atom, compound, atomic, callable]), Type),
        call(Type, Term)
    ).

%!  is_most_general_term(@Term) is semidet.
%   Term is an atom, or a proper list or a compound whose arguments are distinct plain variables.
is_most_general_term(Term) :-
    callable(Term),
    (   Term = [_|_] -> Arguments = Term
    ;   atom(Term) -> Arguments = []
    ;   compound_name_arguments(Term, _, Arguments)
    ),
    term_variables(Arguments, Variables),
    Variables == Arguments,
    term_attvars(Variables, []).

%!  term_hash(@Term, +Depth, +Range, -Hash) is det.
%   Hash, below Range, stands for Term down to Depth. It stays unbound if that part has a variable.
term_hash(Term, Depth, Range, Hash) :-
    must_be(integer, Depth),
    must_be(positive_integer, Range),
    (   Depth < 0 -> Top = Term ; top(Depth, Term, Top) ),
    term_hash(Top, Whole),
    (   var(Whole) -> true ; Hash is Whole mod Range ).

top(Depth, Term, Top) :-
    (   Depth =:= 0
    ->  Top = []
    ;   compound(Term)
    ->  Below is Depth - 1,
        mapargs(top(Below), Term, Top)
    ;   Top = Term
    ).

%!  float_class(+Float, -Class) is det.
%   Class is `nan`, `infinite`, `zero`, `subnormal` or `normal`.
float_class(Float, Class) :-
    must_be(float, Float),
    (   Float =\= Float -> Class = nan
    ;   ( Float =:= inf ; Float =:= -inf ) -> Class = infinite
    ;   Float =:= 0 -> Class = zero
    ;   abs(Float) < 2.2250738585072014e-308 -> Class = subnormal
    ;   Class = normal
    ).

%!  atomic_concat(+First, +Second, -Atom) is det.
%   Atom is the text of two atomic terms.
atomic_concat(First, Second, Atom) :-
    atomic_list_concat([First, Second], Atom).

% length/2 for a list whose tail has attributes, after Count cells. It adds one cell at a time.
'$lazy_length'([], Length, Length).
'$lazy_length'([_|Rest], Count, Length) :-
    More is Count + 1,
    '$lazy_length'(Rest, More, Length).
