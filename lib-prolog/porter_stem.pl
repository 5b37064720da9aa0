/** <module> Words and their stems
Splits text into words, and reduces English words to stems by the algorithm of M. F. Porter (1980).
*/
:- module(porter_stem, [porter_stem/2, unaccent_atom/2, tokenize_atom/2, atom_to_stem_list/2]).

:- use_module(library(dcg/basics), [digit//1, digits//1]).

%!  tokenize_atom(+Text, -Tokens) is det.
%   Tokens are the numbers, the words and the single punctuation marks of Text.
%
%       ?- tokenize_atom('Pay 2.5 now!', Tokens).
%       Tokens = ['Pay', 2.5, now, !].
tokenize_atom(Text, Tokens) :-
    atom_codes(Text, Codes),
    phrase(tokens(Found), Codes),
    Tokens = Found.

tokens(Tokens) --> [Code], { code_type(Code, space) }, !, tokens(Tokens).
tokens([Token|Tokens]) --> token(Token), !, tokens(Tokens).
tokens([]) --> [].

token(Number) -->
    ( `-` -> { Sign = `-` } ; { Sign = [] } ),
    some_digits(Whole),
    ( `.`, some_digits(Fraction) -> { Point = [0'.|Fraction] } ; { Point = [] } ),
    exponent(Exponent),
    { append([Sign, Whole, Point, Exponent], Codes),
      catch(number_codes(Number, Codes), error(syntax_error(_), _), fail)
    }.
token(Word) -->
    [First],
    ( { is_letter(First) } -> letters(Rest) ; { Rest = [] } ),
    { atom_codes(Word, [First|Rest]) }.

some_digits([First|Rest]) --> digit(First), digits(Rest).

exponent([0'e|Codes]) -->
    ( `e` ; `E` ),
    ( `-` -> { Codes = [0'-|Digits] } ; ( `+` -> [] ; [] ), { Codes = Digits } ),
    some_digits(Digits),
    !.
exponent([]) --> [].

letters([Code|Codes]) --> [Code], { is_letter(Code) }, !, letters(Codes).
letters([]) --> [].

is_letter(Code) :-
    Code \== 0'_,
    code_type(Code, alnum).

%!  unaccent_atom(+Text, -Plain) is det.
%   Plain is Text with the accents of its Latin-1 letters removed.
unaccent_atom(Text, Plain) :-
    atom_chars(Text, Characters),
    maplist(unaccented, Characters, Parts),
    atomic_list_concat(Parts, Plain).

unaccented(Character, Plain) :-
    (   char_code(Character, Code),
        Code > 127,
        accented(Bare, Forms),
        sub_atom(Forms, _, 1, _, Character)
    ->  Plain = Bare
    ;   Plain = Character
    ).

accented(Plain, Forms) :-
    member(Plain-Forms,
           [ 'A'-'ÀÁÂÃÄÅ', 'AE'-'Æ', 'C'-'Ç', 'E'-'ÈÉÊË', 'I'-'ÌÍÎÏ', 'N'-'Ñ', 'O'-'ÒÓÔÕÖ',
             'U'-'ÙÚÛÜ', 'Y'-'Ý', ss-'ß', a-'àáâãäå', ae-'æ', c-'ç', e-'èéêë', i-'ìíîï', n-'ñ',
             o-'òóôõö', u-'ùúûü', y-'ýÿ'
           ]).

%!  atom_to_stem_list(+Text, -Stems) is det.
%   Stems has the stem of each word of Text, and its numbers. Punctuation is left out.
atom_to_stem_list(Text, Stems) :-
    tokenize_atom(Text, Tokens),
    convlist(token_stem, Tokens, Stems).

token_stem(Token, Stem) :-
    (   number(Token)
    ->  Stem = Token
    ;   atom_codes(Token, [First|_]),
        is_letter(First),
        porter_stem(Token, Stem)
    ).

%!  porter_stem(+Word, -Stem) is det.
%   Stem is that of Word, in lower case and without accents.
%
%       ?- porter_stem('Hopping', Stem).
%       Stem = hop.
porter_stem(Word, Stem) :-
    downcase_atom(Word, Lower),
    unaccent_atom(Lower, Plain),
    (   atom_length(Plain, Length), Length > 2
    ->  foldl(step, [plural, participle, final_y, double, derived, suffix, final_e, final_l], Plain,
              Found)
    ;   Found = Plain
    ),
    Stem = Found.

% Only the first suffix that fits is tried, whether or not its condition holds.
step(Step, Word, Result) :-
    (   suffix(Step, Suffix, New),
        atom_concat(Stem, Suffix, Word)
    ->  (   shape(Stem, Shape),
            applies(Step, Suffix, Stem, Shape)
        ->  atom_concat(Stem, New, Changed),
            (   memberchk(Suffix, [ed, ing]) -> mended(Changed, Shape, Result) ; Result = Changed )
        ;   Result = Word
        )
    ;   Result = Word
    ).

suffix(Step, Suffix, New) :-
    suffixes(Step, Rules),
    member(Rule, Rules),
    (   Rule = Suffix-New -> true ; Suffix = Rule, New = '' ).

suffixes(plural, [sses-ss, ies-i, ss-ss, s]).
suffixes(participle, [eed-ee, ed, ing]).
suffixes(final_y, [y-i]).
suffixes(double,
         [ational-ate, tional-tion, enci-ence, anci-ance, izer-ize, bli-ble, alli-al, entli-ent,
          eli-e, ousli-ous, ization-ize, ation-ate, ator-ate, alism-al, iveness-ive, fulness-ful,
          ousness-ous, aliti-al, iviti-ive, biliti-ble, logi-log]).
suffixes(derived, [icate-ic, ative, alize-al, iciti-ic, ical-ic, ful, ness]).
suffixes(suffix,
         [al, ance, ence, er, ic, able, ible, ant, ement, ment, ent, ion, ou, ism, ate, iti, ous,
          ive, ize]).
suffixes(final_e, [e]).
suffixes(final_l, [l]).

applies(plural, _, _, _).
applies(participle, Suffix, _, Shape) :-
    (   Suffix == eed -> measure(Shape, Measure), Measure > 0 ; sub_atom(Shape, _, _, _, v) ).
applies(final_y, _, _, Shape) :- sub_atom(Shape, _, _, _, v).
applies(double, _, _, Shape) :- sub_atom(Shape, _, _, _, vc).
applies(derived, _, _, Shape) :- sub_atom(Shape, _, _, _, vc).
applies(suffix, Suffix, Stem, Shape) :-
    measure(Shape, Measure),
    Measure > 1,
    (   Suffix == ion -> ends_in(Stem, [s, t]) ; true ).
applies(final_e, _, Stem, Shape) :-
    measure(Shape, Measure),
    (   Measure =:= 1 -> \+ ends_short(Stem, Shape) ; Measure > 1 ).
applies(final_l, _, Stem, Shape) :-
    ends_in(Stem, [l]),
    measure(Shape, Measure),
    Measure > 1.

% What is left of `hopping` or `hoping` becomes `hop` or `hope`.
mended(Stem, Shape, Word) :-
    (   ends_in(Stem, [at, bl, iz])
    ->  atom_concat(Stem, e, Word)
    ;   sub_atom(Stem, Before, 1, 0, Last),
        sub_atom(Stem, _, 1, 1, Last),
        ends_in(Shape, [c])
    ->  (   memberchk(Last, [l, s, z]) -> Word = Stem ; sub_atom(Stem, 0, Before, _, Word) )
    ;   measure(Shape, 1),
        ends_short(Stem, Shape)
    ->  atom_concat(Stem, e, Word)
    ;   Word = Stem
    ).

% Shape has a `v` for each vowel of Word, and a `c` for each consonant. After a consonant, y is a vowel.
shape(Word, Shape) :-
    atom_chars(Word, Letters),
    foldl(letter_kind, Letters, Kinds, v, _),
    atom_chars(Shape, Kinds).

letter_kind(Letter, Kind, Before, Kind) :-
    (   ( memberchk(Letter, [a, e, i, o, u]) ; Letter == y, Before == c ) -> Kind = v ; Kind = c ).

measure(Shape, Measure) :-
    aggregate_all(count, sub_atom(Shape, _, _, _, vc), Measure).

ends_short(Stem, Shape) :-
    ends_in(Shape, [cvc]),
    \+ ends_in(Stem, [w, x, y]).

ends_in(Word, Endings) :-
    member(Ending, Endings),
    sub_atom(Word, _, _, 0, Ending),
    !.
