/** <module> Atomic terms
The predicates on numbers and atoms that need no Java.
*/
:- module('$atomics', [float_class/2, atomic_concat/3]).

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
