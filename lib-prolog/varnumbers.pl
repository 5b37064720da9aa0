/** <module> Numbered variables
Turning the '$VAR'(N) terms that numbervars/3 makes back into variables.
*/
:- module(varnumbers,
          [numbervars/1, varnumbers/2, varnumbers/3, varnumbers_names/3, max_var_number/3]).

%!  numbervars(+Term) is det.
%   Numbers the variables of Term from 0.
numbervars(Term) :- numbervars(Term, 0, _).

%!  varnumbers(+Term, -Copy) is det.
%   Copy is Term with a new variable for each different '$VAR'(N), where N is an integer from 0.
varnumbers(Term, Copy) :- varnumbers(Term, 0, Copy).

%!  varnumbers(+Term, +Start, -Copy) is det.
%   As varnumbers/2, but leaves the numbers below Start as they are.
varnumbers(Term, Start, Copy) :-
    must_be(integer, Start),
    unnumbered(from(Start), Term, Copy, _).

from(Start, Name) :- integer(Name), Name >= Start.

%!  varnumbers_names(+Term, -Copy, -Bindings) is det.
%   As varnumbers/2 for any '$VAR'(Name), and Bindings lists Name = Variable in order of names.
varnumbers_names(Term, Copy, Bindings) :-
    unnumbered(nonvar, Term, Copy, Pairs),
    maplist(binding, Pairs, Bindings).

binding(Name-Variable, Name = Variable).

unnumbered(Wanted, Term, Copy, Pairs) :-
    must_be(acyclic, Term),
    empty_assoc(None),
    foldsubterms(variable_for(Wanted), Term, Copy, None, Variables),
    assoc_to_list(Variables, Pairs).

variable_for(Wanted, '$VAR'(Name), Variable, Known0, Known) :-
    call(Wanted, Name),
    (   get_assoc(Name, Known0, Variable) -> Known = Known0
    ;   put_assoc(Name, Known0, Variable, Known)
    ).

%!  max_var_number(+Term, +Start, -Max) is det.
%   Max is the largest of Start and the numbers N of the subterms '$VAR'(N).
max_var_number(Term, Start, Max) :-
    must_be(acyclic, Term),
    foldsubterms(larger_number, Term, Start, Max).

larger_number('$VAR'(N), Max0, Max) :- integer(N), Max is max(Max0, N).
