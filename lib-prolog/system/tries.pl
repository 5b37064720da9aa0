/** <module> Tries
Maps from terms, up to the names of their variables, to values. They survive backtracking, until
they are destroyed.
@group database
*/
:- module('$tries', [trie_new/1, is_trie/1, trie_destroy/1, trie_insert/2, trie_insert/3,
                     trie_update/3, trie_lookup/3, trie_delete/3, trie_gen/2, trie_gen/3,
                     trie_gen_compiled/2, trie_gen_compiled/3]).

:- dynamic
    trie/1,
    entry/4.                            % Hash, Trie, Key, Value

%!  trie_new(-Trie) is det.
%   Trie is empty.
trie_new(Trie) :-
    gensym('$trie_', Trie),
    assertz(trie(Trie)).

%!  is_trie(@Term) is semidet.
%   Term is a trie that has not been destroyed.
is_trie(Term) :-
    atom(Term),
    trie(Term).

require_trie(Trie) :-
    (   is_trie(Trie) -> true ; must_be(nonvar, Trie), type_error(trie, Trie) ).

%!  trie_destroy(+Trie) is det.
%   Frees Trie.
trie_destroy(Trie) :-
    require_trie(Trie),
    retractall(entry(_, Trie, _, _)),
    retractall(trie(Trie)).

% Hashes collide, so a variant is sought among the entries that have the key's hash.
hash(Trie, Key, Plain, Hash) :-
    require_trie(Trie),
    (   acyclic_term(Key) -> true ; type_error(acyclic_term, Key) ),
    (   ground(Key) -> Plain = Key ; copy_term_nat(Key, Plain) ),
    variant_hash(Trie-Plain, Hash).

stored(Trie, Key, Hash, Value, Reference) :-
    clause(entry(Hash, Owner, Stored, Value), true, Reference),
    Owner == Trie,
    Stored =@= Key,
    !.

%!  trie_insert(+Trie, +Key) is semidet.
%!  trie_insert(+Trie, +Key, +Value) is semidet.
%   Adds Key. It fails if Key is there with this Value, and raises an error if with another.
trie_insert(Trie, Key) :-
    trie_insert(Trie, Key, trienode).

trie_insert(Trie, Key, Value) :-
    hash(Trie, Key, Plain, Hash),
    (   stored(Trie, Plain, Hash, Old, _)
    ->  Old \=@= Value,
        permission_error(modify, trie_key, Key)
    ;   assertz(entry(Hash, Trie, Key, Value))
    ).

%!  trie_update(+Trie, +Key, +Value) is det.
%   Gives Key the Value, whether it is there or not.
trie_update(Trie, Key, Value) :-
    hash(Trie, Key, Plain, Hash),
    (   stored(Trie, Plain, Hash, _, Reference) -> erase(Reference) ; true ),
    assertz(entry(Hash, Trie, Key, Value)).

%!  trie_lookup(+Trie, +Key, -Value) is semidet.
%!  trie_delete(+Trie, +Key, ?Value) is semidet.
%   A variant of Key has Value, and in the second case is removed.
trie_lookup(Trie, Key, Value) :-
    hash(Trie, Key, Plain, Hash),
    stored(Trie, Plain, Hash, Value, _).

trie_delete(Trie, Key, Value) :-
    hash(Trie, Key, Plain, Hash),
    stored(Trie, Plain, Hash, Value, Reference),
    erase(Reference).

%!  trie_gen(+Trie, ?Key) is nondet.
%!  trie_gen(+Trie, ?Key, ?Value) is nondet.
%!  trie_gen_compiled(+Trie, ?Key) is nondet.
%!  trie_gen_compiled(+Trie, ?Key, ?Value) is nondet.
%   Each entry that unifies with Key and Value.
trie_gen(Trie, Key) :-
    trie_gen(Trie, Key, _).

trie_gen(Trie, Key, Value) :-
    require_trie(Trie),
    entry(_, Trie, Key, Value).

trie_gen_compiled(Trie, Key) :-
    trie_gen(Trie, Key, _).

trie_gen_compiled(Trie, Key, Value) :-
    trie_gen(Trie, Key, Value).
