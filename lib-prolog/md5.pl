/** <module> MD5 digests
Checksums of text, as puzzles and old formats use them. MD5 is not fit for security.
*/
:- module(md5, [md5_hash/3]).

%!  md5_hash(+Text, -Hash, +Options) is det.
%   Hash is the digest of Text, as an atom of hexadecimal digits. With the option
%   `encoding(octet)` each character is a byte; otherwise Text is encoded in UTF-8.
md5_hash(Text, Hash, Options) :-
    option(encoding(Encoding), Options, utf8),
    must_be(oneof([utf8, octet]), Encoding),
    '$md5'(Text, Encoding, Hash).
