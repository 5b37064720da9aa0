/** <module> Universally unique identifiers
Random identifiers, as version 4 of RFC 4122 has them.
*/
:- module(uuid, [uuid/1, uuid/2]).

%!  uuid(-UUID) is det.
%!  uuid(-UUID, +Options) is det.
%   UUID is a new identifier: an atom of 36 characters or, with the option `format(integer)`, an
%   integer of 128 bits. The only `version` is 4. set_random/1 does not make them repeat.
uuid(UUID) :-
    uuid(UUID, []).

uuid(UUID, Options) :-
    must_be(list, Options),
    forall(( member(Option, Options), Option \= format(_), Option \= version(4) ),
           '$unsupported_option'(Option, uuid/2)),
    option(format(Format), Options, atom),
    must_be(oneof([atom, integer]), Format),
    '$random_uuid'(Atom),
    (   Format == atom
    ->  UUID = Atom
    ;   atomic_list_concat(Groups, -, Atom),
        atomic_list_concat(['0x'|Groups], Digits),
        atom_number(Digits, UUID)
    ).
