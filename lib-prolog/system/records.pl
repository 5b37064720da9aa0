/** <module> The recorded database
Terms stored under a key, which is an atom, an integer, or the name and arity of a compound.
`erase/1` removes a record.
*/
:- module('$records', [recorda/2, recorda/3, recordz/2, recordz/3, recorded/2, recorded/3,
                       current_key/1, instance/2]).

:- dynamic record/2.

%!  recorda(+Key, +Term) is det.
%!  recorda(+Key, +Term, -Reference) is det.
%   Stores a copy of Term before the other records of Key.
recorda(Key, Term) :-
    recorda(Key, Term, _).

recorda(Key, Term, Reference) :-
    general_key(Key, General),
    asserta(record(General, Term), Reference).

%!  recordz(+Key, +Term) is det.
%!  recordz(+Key, +Term, -Reference) is det.
%   Stores a copy of Term after the other records of Key.
recordz(Key, Term) :-
    recordz(Key, Term, _).

recordz(Key, Term, Reference) :-
    general_key(Key, General),
    assertz(record(General, Term), Reference).

general_key(Key, General) :-
    (   compound(Key)
    ->  functor(Key, Name, Arity),
        functor(General, Name, Arity)
    ;   ( atom(Key) ; integer(Key) )
    ->  General = Key
    ;   must_be(nonvar, Key),
        type_error(key, Key)
    ).

%!  recorded(?Key, ?Term) is nondet.
%!  recorded(?Key, ?Term, ?Reference) is nondet.
%   Term is stored under Key.
recorded(Key, Term) :-
    record(Key, Term).

recorded(Key, Term, Reference) :-
    clause(record(Key, Term), true, Reference).

%!  current_key(?Key) is nondet.
%   There is a record under Key.
current_key(Key) :-
    distinct(Key, record(Key, _)).

%!  instance(+Reference, -Term) is semidet.
%   Term is the record or the clause that Reference stands for.
instance(Reference, Term) :-
    must_be(nonvar, Reference),
    (   clause_property(Reference, module('$records'))
    ->  clause(record(_, Term), true, Reference)
    ;   clause(_:Head, Body, Reference),
        Term = (Head :- Body)
    ).
