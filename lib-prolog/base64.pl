/** <module> Base64
Encodes bytes as text, as RFC 4648 describes. Decoding takes text with or without its padding.
*/
:- module(base64,
          [base64/2, base64url/2, base64_encoded/3, base64//1, base64url//1, base64_encoded//2]).

%!  base64(?Plain, ?Encoded) is det.
%!  base64url(?Plain, ?Encoded) is det.
%   The atom Encoded stands for the atom Plain, each of whose characters is a byte. base64url/2
%   uses `-` and `_` in the place of `+` and `/`.
%
%       ?- base64(abc, Encoded).
%       Encoded = 'YWJj'.
base64(Plain, Encoded) :-
    base64_encoded(Plain, Encoded, [as(atom), encoding(iso_latin_1)]).

base64url(Plain, Encoded) :-
    base64_encoded(Plain, Encoded, [as(atom), encoding(iso_latin_1), charset(url)]).

%!  base64_encoded(?Plain, ?Encoded, +Options) is det.
%   The general form. The options, with their defaults, are `encoding(utf8)`, `padding(true)`,
%   `charset(classic)` or `url`, and `as(string)` or `atom`.
base64_encoded(Plain, Encoded, Options) :-
    option(encoding(Encoding), Options, utf8),
    option(padding(Padding), Options, true),
    option(as(Type), Options, string),
    must_be(oneof([atom, string]), Type),
    charset(Options, Charset, _),
    (   nonvar(Plain)
    ->  '$base64_encode'(Plain, Encoding, Charset, Padding, String),
        typed(Type, String, Encoded)
    ;   '$base64_decode'(Encoded, Encoding, Charset, String),
        typed(Type, String, Plain)
    ).

typed(string, String, String).
typed(atom, String, Atom) :-
    atom_string(Atom, String).

charset(Options, Charset, Marks) :-
    option(charset(Charset), Options, classic),
    must_be(oneof([classic, url]), Charset),
    memberchk(Charset-Marks, [classic-`+/=`, url-`-_=`]).

%!  base64(?Bytes)// is det.
%!  base64url(?Bytes)// is det.
%!  base64_encoded(?Bytes, +Options)// is det.
%   The codes that encode a list of bytes.
base64(Bytes) -->
    base64_encoded(Bytes, []).

base64url(Bytes) -->
    base64_encoded(Bytes, [charset(url)]).

base64_encoded(Bytes, Options, Codes, Rest) :-
    Settings = [encoding(octet), as(string)|Options],
    (   is_list(Bytes)
    ->  base64_encoded(Bytes, String, Settings),
        string_codes(String, Digits),
        append(Digits, Rest, Codes)
    ;   charset(Options, _, Marks),
        digits(Marks, Digits, Codes, Rest),
        base64_encoded(String, Digits, Settings),
        string_codes(String, Bytes)
    ).

digits(Marks, [Digit|Digits]) -->
    [Digit],
    { Digit < 128, ( code_type(Digit, alnum), Digit \== 0'_ ; memberchk(Digit, Marks) ) },
    !,
    digits(Marks, Digits).
digits(_, []) -->
    [].
