/** <module> Digests by name
The digests of SWI-Prolog's library of this name. Its ciphers, signatures and password hashes are
not here.
*/
:- module(crypto, [crypto_data_hash/3, crypto_file_hash/3, hex_bytes/2]).

:- use_module(library(sha), [sha_hash/3, hash_atom/2]).

%!  crypto_data_hash(+Data, -Hash, +Options) is det.
%   The atom Hash is the digest of Data in hexadecimal. The options are `algorithm(Name)`, which is
%   `md5` or one of `library(sha)` and by default `sha256`; `encoding(utf8)` or `octet`; and
%   `hmac(Key)`.
crypto_data_hash(Data, Hash, Options) :-
    option(algorithm(Algorithm), Options, sha256),
    ignore(Algorithm = sha256),
    option(encoding(Encoding), Options, utf8),
    (   option(hmac(Key), Options)
    ->  '$hmac'(Algorithm, Key, Data, Encoding, Bytes)
    ;   sha_hash(Data, Bytes, [algorithm(Algorithm), encoding(Encoding)])
    ),
    hash_atom(Bytes, Hash).

%!  crypto_file_hash(+File, -Hash, +Options) is det.
%   The same for the bytes of File, which are read into memory.
crypto_file_hash(File, Hash, Options) :-
    setup_call_cleanup(open(File, read, In, [type(binary)]), read_string(In, _, Data), close(In)),
    crypto_data_hash(Data, Hash, [encoding(octet)|Options]).

%!  hex_bytes(?Hex, ?Bytes) is det.
%   Hex has two hexadecimal digits for each of the Bytes.
hex_bytes(Hex, Bytes) :-
    (   ground(Hex)
    ->  string_chars(Hex, Digits),
        (   bytes(Digits, Found)
        ->  Bytes = Found
        ;   domain_error(hex_encoding, Hex)
        )
    ;   hash_atom(Bytes, Hex)
    ).

bytes([], []).
bytes([First, Second|Digits], [Byte|Bytes]) :-
    char_type(First, xdigit(High)),
    char_type(Second, xdigit(Low)),
    Byte is High * 16 + Low,
    bytes(Digits, Bytes).
