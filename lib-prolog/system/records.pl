/** <module> The recorded database
Terms stored under a key, which is an atom, an integer, or the name and arity of a compound.
`erase/1` removes a record.
@group database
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
    record_clause(General, Term, Clause),
    asserta(Clause, Reference).

%!  recordz(+Key, +Term) is det.
%!  recordz(+Key, +Term, -Reference) is det.
%   Stores a copy of Term after the other records of Key.
recordz(Key, Term) :-
    recordz(Key, Term, _).

recordz(Key, Term, Reference) :-
    general_key(Key, General),
    record_clause(General, Term, Clause),
    assertz(Clause, Reference).

% A clause can hold neither attributes nor cycles, so its body puts them back.
record_clause(Key, Term, Clause) :-
    term_attvars(Term, Variables),
    (   Variables == [],
        acyclic_term(Term)
    ->  Clause = record(Key, Term)
    ;   maplist(get_attrs, Variables, Attributes),
        copy_term_nat(kept(Term, Variables, Attributes), Plain),
        (   acyclic_term(Plain)
        ->  Tree = Plain, Cycles = []
        ;   term_factorized(Plain, Tree, Cycles)
        ),
        Clause = (record(Key, Restored) :- restore(Tree, Cycles, Restored))
    ).

restore(Tree, Cycles, Restored) :-
    maplist(call, Cycles),
    duplicate_term(Tree, kept(Term, Variables, Attributes)),
    maplist(put_attrs, Variables, Attributes),
    Restored = Term.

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
    clause(record(Key, Term), Restore, Reference),
    call(Restore).

%!  current_key(?Key) is nondet.
%   There is a record under Key.
current_key(Key) :-
    distinct(Key, record(Key, _)).

%!  instance(+Reference, -Term) is semidet.
%   Term is the record or the clause that Reference stands for.
instance(Reference, Term) :-
    must_be(nonvar, Reference),
    (   clause_property(Reference, module('$records'))
    ->  recorded(_, Term, Reference)
    ;   clause(_:Head, Body, Reference),
        Term = (Head :- Body)
    ).
