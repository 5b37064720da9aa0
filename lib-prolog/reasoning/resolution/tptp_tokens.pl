/** <module> The tokens of TPTP
A token is `Line-Token`, where Token is `word(Atom)`, `variable(Name)`, `defined(Atom)` for a word
that starts with one `$`, `object(Term)` for a number or a string, `mark(Atom)`, or `end`.
*/
:- module('$resolution_tptp_tokens', [file_tokens/2]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/scanning)).

%!  file_tokens(+File, -Tokens) is det.
file_tokens(File, Tokens) :-
    file_codes(File, Codes),
    tokens(Codes, File, 1, Tokens).

tokens([], _, Line, [Line-end]).
tokens([Code|Codes], File, Line, Tokens) :-
    (   Code =:= 0'\n
    ->  Next is Line + 1,
        tokens(Codes, File, Next, Tokens)
    ;   is_blank(Code)
    ->  tokens(Codes, File, Line, Tokens)
    ;   Code =:= 0'%
    ->  line_end(Codes, Rest),
        tokens(Rest, File, Line, Tokens)
    ;   Code =:= 0'/,
        Codes = [0'*|Comment]
    ->  (   text_before(`*/`, Comment, Line, Next, _, Rest)
        ->  tokens(Rest, File, Next, Tokens)
        ;   fault(File:Line, syntax_error(tptp), "the comment never ends", [])
        )
    ;   token(Code, Token, Codes, Rest)
    ->  (   Token = numeral(Text)
        ->  fault(File:Line, syntax_error(tptp), "~w is not a number that can be read", [Text])
        ;   Tokens = [Line-Token|Others]
        ),
        tokens(Rest, File, Line, Others)
    ;   memberchk(Code, `'"`)
    ->  fault(File:Line, syntax_error(tptp), "the quotation does not end on its line", [])
    ;   fault(File:Line, syntax_error(tptp), "the character ~c has no meaning here", [Code])
    ).

is_blank(Code) :-
    ( Code =< 0x20 -> true ; memberchk(Code, [0xA0, 0xFEFF]) ).

token(0'$, word(Name)) -->
    `$`,
    !,
    word_rest(Codes),
    { atom_codes(Name, [0'$, 0'$|Codes]) }.
token(0'`, word(Name)) -->
    word_rest([Code|Codes]),
    !,
    { atom_codes(Text, [Code|Codes]), plain_name(Text, Name) }.
token(Code, Token) -->
    { word_kind(Code, Kind) },
    !,
    word_rest(Codes),
    { atom_codes(Name, [Code|Codes]), Token =.. [Kind, Name] }.
token(0'\', word(Name)) -->
    !,
    quoted(0'\', Codes),
    { atom_codes(Text, Codes), plain_name(Text, Name) }.
token(0'", object(String)) -->
    !,
    quoted(0'", Codes),
    { string_codes(String, Codes) }.
token(Code, Token) -->
    (   { is_digit(Code) }
    ;   { memberchk(Code, `+-`) },
        \+ \+ digit(_)
    ),
    !,
    number_rest(Codes),
    { number_token([Code|Codes], Token) }.
token(0'<, mark(<=>)) --> `=>`, !.
token(0'<, mark(<~>)) --> `~>`, !.
token(0'<, mark(<=)) --> `=`, !.
token(0'=, mark(=>)) --> `>`, !.
token(0'~, mark('~|')) --> `|`, !.
token(0'~, mark(~&)) --> `&`, !.
token(0'!, mark('!=')) --> `=`, !.
token(Code, mark(Mark)) -->
    { Code < 0x7F, char_code(Mark, Code) }.

word_kind(Code, Kind) :-
    (   between(0'a, 0'z, Code)
    ->  Kind = word
    ;   between(0'A, 0'Z, Code)
    ->  Kind = variable
    ;   Code =:= 0'$,
        Kind = defined
    ).

is_digit(Code) :-
    between(0'0, 0'9, Code).

digit(Code) --> [Code], { is_digit(Code) }.

word_rest([Code|Codes]) -->
    [Code],
    { word_kind(Code, _) ; is_digit(Code) ; Code =:= 0'_ },
    !,
    word_rest(Codes).
word_rest([]) --> [].

quoted(Quote, []) --> [Quote], !.
quoted(Quote, [Code|Codes]) -->
    ( `\\` -> [Code] ; [Code] ),
    { Code =\= 0'\n },
    quoted(Quote, Codes).

% A quoted name keeps its quotes if it would otherwise mean something to the prover.
plain_name(Text, Name) :-
    (   ( Text == (=) ; sub_atom(Text, 0, _, _, $) )
    ->  atomic_list_concat(['\'', Text, '\''], Name)
    ;   Name = Text
    ).

number_rest([Code|Codes]) --> digit(Code), !, number_rest(Codes).
number_rest([Mark, Code|Codes]) -->
    [Mark],
    { memberchk(Mark, `./eE`) },
    digit(Code),
    !,
    number_rest(Codes).
number_rest([Mark, Sign|Codes]) -->
    [Mark, Sign],
    { memberchk(Mark, `eE`), memberchk(Sign, `+-`) },
    !,
    number_rest(Codes).
number_rest([]) --> [].

% A number is its exact value, so 2/4 and 0.50 are the same.
number_token(Codes, Token) :-
    (   phrase(exact_number(Number), Codes)
    ->  Token = object(Number)
    ;   atom_codes(Text, Codes),
        Token = numeral(Text)
    ).

exact_number(Number) -->
    sign(Sign),
    natural(Whole, _),
    (   `/`
    ->  natural(Denominator, _),
        { Denominator > 0, Number is Sign * Whole rdiv Denominator }
    ;   ( `.` -> natural(Fraction, Places) ; { Fraction-Places = 0-0 } ),
        exponent(Exponent),
        { Scaled is Sign * (Whole * 10 ^ Places + Fraction) * 10 ^ max(Exponent, 0),
          Number is Scaled rdiv 10 ^ (Places - min(Exponent, 0))
        }
    ).

exponent(Exponent) -->
    (   ( `e` ; `E` )
    ->  sign(Sign),
        natural(Size, _),
        { Size =< 10000, Exponent is Sign * Size }
    ;   { Exponent = 0 }
    ).

sign(Sign) --> ( `-` -> { Sign = -1 } ; `+` -> { Sign = 1 } ; { Sign = 1 } ).

natural(Number, Length) -->
    digits(Codes),
    { Codes \== [], number_codes(Number, Codes), length(Codes, Length) }.

digits([Code|Codes]) --> digit(Code), !, digits(Codes).
digits([]) --> [].
