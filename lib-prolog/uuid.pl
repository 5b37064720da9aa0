/** <module> Universally unique identifiers
Identifiers as RFC 4122 has them: random, made from the time, or made from a name.
*/
:- module(uuid, [uuid/1, uuid/2, is_uuid/1, uuid_property/2]).

%!  uuid(-UUID) is det.
%!  uuid(-UUID, +Options) is det.
%   UUID is an atom of 36 characters or, with the option `format(integer)`, an integer of 128 bits.
%   It is random (`version(4)`), and set_random/1 does not make it repeat. With `version(1)` it
%   holds the time, and a random number in the place of the machine's address.
%
%   With `dns(Name)`, `url(Name)`, `oid(Name)` or `x500(Name)`, it is always the same for that
%   name. It is then an MD5 digest (`version(3)`), or an SHA-1 digest with `version(5)`.
%
%       ?- uuid(UUID, [dns('www.example.com'), version(5)]).
%       UUID = '2ed6657d-e927-568b-95e1-2665a8aea6a2'.
uuid(UUID) :-
    uuid(UUID, []).

uuid(UUID, Options) :-
    must_be(list, Options),
    option(format(Format), Options, atom),
    must_be(oneof([atom, integer]), Format),
    (   member(Option, Options),
        namespace(Option, Space, Name)
    ->  option(version(Version), Options, 3),
        must_be(oneof([3, 5]), Version),
        name_bits(Version, Space, Name, Bits)
    ;   option(version(Version), Options, 4),
        must_be(oneof([1, 4]), Version),
        new_bits(Version, Bits)
    ),
    Number is (Bits /\ \ (0xf << 76 \/ 3 << 62)) \/ Version << 76 \/ 2 << 62,
    (   Format == integer
    ->  UUID = Number
    ;   format(atom(Digits), "~`0t~16r~32|", [Number]),
        findall(Group, ( group(Start, Length), sub_atom(Digits, Start, Length, _, Group) ), Groups),
        atomic_list_concat(Groups, -, UUID)
    ).

group(0, 8).
group(8, 4).
group(12, 4).
group(16, 4).
group(20, 12).

namespace(dns(Name), 0x10, Name).
namespace(url(Name), 0x11, Name).
namespace(oid(Name), 0x12, Name).
namespace(x500(Name), 0x14, Name).

name_bits(Version, Space, Name, Bits) :-
    memberchk(Version-Algorithm, [3-md5, 5-sha1]),
    '$digest_new'(Algorithm, Empty),
    '$digest_add'(Empty, [0x6b, 0xa7, 0xb8, Space, 0x9d, 0xad, 0x11, 0xd1,
                          0x80, 0xb4, 0x00, 0xc0, 0x4f, 0xd4, 0x30, 0xc8], octet, Prefixed, _),
    '$digest_add'(Prefixed, Name, utf8, _, Hash),
    length(Bytes, 16),
    append(Bytes, _, Hash),
    foldl(add_byte, Bytes, 0, Bits).

add_byte(Byte, Before, After) :-
    After is Before << 8 \/ Byte.

new_bits(4, Bits) :-
    '$random_uuid'(Atom),
    uuid_number(Atom, Bits).
new_bits(1, Bits) :-
    new_bits(4, Random),
    get_time(Now),
    unix_epoch(Epoch),
    Ticks is round(Now * 1.0e7) + Epoch,
    Multicast is 1 << 40,
    Bits is (Ticks /\ 0xffffffff) << 96 \/ (Ticks >> 32 /\ 0xffff) << 80 \/ (Ticks >> 48) << 64
          \/ (Random /\ ((1 << 62) - 1)) \/ Multicast.

%   Version 1 counts tenths of microseconds from October 1582.
unix_epoch(0x01b21dd213814000).

uuid_number(UUID, Number) :-
    atomic_list_concat(Groups, -, UUID),
    maplist(atom_length, Groups, [8, 4, 4, 4, 12]),
    atomic_list_concat(['0x'|Groups], Digits),
    atom_number(Digits, Number).

%!  is_uuid(@Term) is semidet.
%   Term is an atom in the form of an identifier.
is_uuid(Term) :-
    atom(Term),
    uuid_number(Term, _).

%!  uuid_property(+UUID, ?Property) is nondet.
%   Property is `version(Version)` or, for version 1, `time(Stamp)`.
uuid_property(UUID, Property) :-
    must_be(atom, UUID),
    (   uuid_number(UUID, Bits)
    ->  Version is Bits >> 76 /\ 0xf
    ;   domain_error(uuid, UUID)
    ),
    (   Version =:= 1
    ->  unix_epoch(Epoch),
        Ticks is Bits >> 96 \/ (Bits >> 80 /\ 0xffff) << 32 \/ (Bits >> 64 /\ 0xfff) << 48,
        Stamp is (Ticks - Epoch) / 1.0e7,
        member(Property, [version(1), time(Stamp)])
    ;   Property = version(Version)
    ).
