/** <module> SHA digests
Digests and message authentication codes, as lists of bytes. The algorithms are `sha1`, `sha224`,
`sha256`, `sha384` and `sha512`.
*/
:- module(sha, [sha_hash/3, sha_new_ctx/2, sha_hash_ctx/4, hmac_sha/4, hash_atom/2, file_sha1/2]).

%!  sha_hash(+Text, -Hash, +Options) is det.
%   Hash is the digest of Text. The options are `algorithm(sha1)`, and `encoding(utf8)` or `octet`.
%
%       ?- sha_hash(abc, _Hash, []), hash_atom(_Hash, Hex).
%       Hex = a9993e364706816aba3e25717850c26c9cd0d89d.
sha_hash(Text, Hash, Options) :-
    sha_new_ctx(Context, Options),
    sha_hash_ctx(Context, Text, _, Hash).

%!  sha_new_ctx(-Context, +Options) is det.
%   Context starts a digest that is given its text in pieces. The options are those of sha_hash/3.
sha_new_ctx(sha_context(Digest, Encoding), Options) :-
    option(algorithm(Algorithm), Options, sha1),
    option(encoding(Encoding), Options, utf8),
    '$digest_new'(Algorithm, Digest).

%!  sha_hash_ctx(+Before, +Text, -After, -Hash) is det.
%   The context After has also been given Text, and Hash is the digest of all pieces so far.
sha_hash_ctx(sha_context(Before, Encoding), Text, sha_context(After, Encoding), Hash) :-
    '$digest_add'(Before, Text, Encoding, After, Hash).

%!  hmac_sha(+Key, +Data, +Algorithm, -Code) is det.
%!  hmac_sha(+Key, +Data, -Code, +Options) is det.
%   Code is the HMAC of Data. Each character of Key and Data is a byte. The first form is that of
%   SWI-Prolog's manual, and the second, with the option `algorithm(Name)`, is the one that it runs.
hmac_sha(Key, Data, Third, Fourth) :-
    (   \+ ( atom(Third), Third \== [] ),
        is_list(Fourth)
    ->  option(algorithm(Algorithm), Fourth, sha1),
        '$hmac'(Algorithm, Key, Data, octet, Third)
    ;   '$hmac'(Third, Key, Data, octet, Fourth)
    ).

%!  hash_atom(+Hash, -Hex) is det.
%   The atom Hex has two hexadecimal digits for each byte of Hash.
hash_atom(Hash, Hex) :-
    must_be(list(between(0, 255)), Hash),
    with_output_to(atom(Hex),
                   forall(member(Byte, Hash), format("~|~`0t~16r~2+", [Byte]))).

%!  file_sha1(+File, -Hex) is det.
%   Hex is the SHA-1 digest of the bytes of File.
file_sha1(File, Hex) :-
    sha_new_ctx(Context, [encoding(octet)]),
    setup_call_cleanup(open(File, read, In, [type(binary)]),
                       stream_hash(In, Context, Hash),
                       close(In)),
    hash_atom(Hash, Hex).

stream_hash(In, Before, Hash) :-
    read_string(In, 65536, Block),
    sha_hash_ctx(Before, Block, After, SoFar),
    (   Block == ""
    ->  Hash = SoFar
    ;   stream_hash(In, After, Hash)
    ).
