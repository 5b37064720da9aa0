/** <module> Where a Horn-clause knowledge base is kept
Each knowledge base is a module, Base. Its clauses are data in a second module, as
`Head :- rule(Label, Place, Body)`, which gets them indexed. Label is `none` or `label(Term)`.
*/
:- module('$expert_shell_base',
          [declared/2, declare/2, claim/2, is_own/2, store_clause/5, stored_clause/6]).

:- dynamic declaration/2, store/2.

%!  declared(?Base, ?Declaration) is nondet.
%!  declare(+Base, +Declaration) is det.
declared(Base, Declaration) :-
    declaration(Base, Declaration).

declare(Base, Declaration) :-
    assertz(declaration(Base, Declaration)).

%!  claim(+Base, +Goal) is det.
%   The shell is to prove Goal's predicate, even when Prolog code in Base calls it.
claim(Base, Goal) :-
    (   is_own(Base, Goal)
    ->  true
    ;   functor(Goal, Name, Arity),
        functor(Head, Name, Arity),
        atom_concat(Base, '_clauses', Store),
        dynamic(Store:Name/Arity),
        assertz(Base:(Head :- '$expert_shell_interpreter':reentered(Base, Head))),
        assertz(store(Head, Base-Store))
    ).

%!  is_own(+Base, ?Goal) is semidet.
is_own(Base, Goal) :-
    \+ \+ store(Goal, Base-_).

%!  store_clause(+Base, +Head, +Body, +Label, +Place) is det.
store_clause(Base, Head, Body, Label, Place) :-
    claim(Base, Head),
    once(store(Head, Base-Store)),
    assertz(Store:(Head :- rule(Label, Place, Body))).

%!  stored_clause(+Base, ?Head, -Body, -Label, -Place, ?Reference) is nondet.
stored_clause(Base, Head, Body, Label, Place, Reference) :-
    store(Head, Base-Store),
    clause(Store:Head, rule(Label, Place, Body), Reference).
