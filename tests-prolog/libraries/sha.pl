% library(sha) and library(crypto).

:- use_module(library(sha)).
:- use_module(library(crypto)).
:- use_module('../fixtures').

:- begin_tests(sha).

test(pieces_give_the_digest_of_the_whole, Hex == a9993e364706816aba3e25717850c26c9cd0d89d) :-
    sha_new_ctx(Empty, []),
    sha_hash_ctx(Empty, a, Started, _),
    sha_hash_ctx(Started, unused, _, _),
    sha_hash_ctx(Started, bc, _, Hash),
    hash_atom(Hash, Hex).
test(the_hmac_of_rfc_2202, Hex == effcdf6ae5eb2fa2d27416d5f184df9c259a7c79) :-
    hmac_sha('Jefe', "what do ya want for nothing?", sha1, Code),
    hash_atom(Code, Hex).
test(the_default_by_name_is_sha256,
     Hex == ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad) :-
    crypto_data_hash(abc, Hex, []).
test(an_algorithm_must_be_known, error(domain_error(algorithm, sha7))) :-
    sha_hash(a, _, [algorithm(sha7)]).
test(hexadecimal_is_read_in_either_case, Bytes == [1, 171]) :-
    hex_bytes('01Ab', Bytes).
test(the_hashes_of_a_file,
     [X, Y] == [a9993e364706816aba3e25717850c26c9cd0d89d, '900150983cd24fb0d6963f7d28e17f72']) :-
    with_file("abc", File, (file_sha1(File, X), crypto_file_hash(File, Y, [algorithm(md5)]))).
test(hmac_takes_options_after_its_result, Code == Expected) :-
    hmac_sha(key, data, sha256, Expected),
    hmac_sha(key, data, Code, [algorithm(sha256)]).

:- end_tests(sha).
