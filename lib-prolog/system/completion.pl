/** <module> Completion
Finds the atoms of the program that the Tab key may offer.
@group tool
*/
:- module('$completion', []).

% Only so much is looked at, since a person is waiting.
program_atoms(Start, Atoms) :-
    findall(Atom,
            ( limit(200000, program_subterm(Atom)),
              atom(Atom),
              sub_atom(Atom, 0, _, _, Start)
            ),
            Found),
    sort(Found, Atoms).

program_subterm(Subterm) :-
    current_predicate(user:Name/Arity),
    functor(Head, Name, Arity),
    limit(10000, catch(clause(user:Head, Body), error(permission_error(_, _, _), _), fail)),
    sub_term(Subterm, Head-Body).
