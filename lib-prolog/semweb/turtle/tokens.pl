/** <module> The tokens of Turtle
A token is `iri(Text)`, `name(Prefix, Local)`, `label(Name)`, `string(Text)`, `at(Word)`,
`number(Type, Text)`, `word(Word)`, a punctuation mark, `end`, or `fault(Cause)`. Each predicate is
given a code that has been read already, and gives back the first that it has not used.
*/
:- module('$semweb_turtle_tokens', [statement_tokens/4]).

%!  statement_tokens(+In, +Before, -Tokens, -After) is det.
%   Tokens are pairs `Token-at(Line, Column, Offset)`, up to the end of a statement or the brace of a
%   graph. Before and After pair the tokens that were read too early with the next code.
statement_tokens(In, Before, [First|Tokens], After) :-
    next(In, Before, First, Then),
    (   First = word(Word)-_,
        downcase_atom(Word, Keyword),
        memberchk(Keyword-Tokens, [prefix-[_, _], base-[_]])
    ->  foldl(following(In), Tokens, Then, After)
    ;   until_end(First, In, Then, Tokens, After)
    ).

following(In, Token, Before, After) :-
    next(In, Before, Token, After).

until_end(Last-_, In, Before, Tokens, After) :-
    (   ends_statement(Last)
    ->  Tokens = [],
        After = Before
    ;   next(In, Before, Token, Then),
        Tokens = [Token|Rest],
        until_end(Token, In, Then, Rest, After)
    ).

ends_statement('.').
ends_statement('{').
ends_statement('}').
ends_statement(end).

next(In, Pending-Code, Token, After) :-
    (   Pending = [Token|Later]
    ->  After = Later-Code
    ;   skip_layout(Code, In, First),
        line_count(In, Line),
        line_position(In, Past),
        character_count(In, Count),
        Column is max(0, Past - 1),
        Offset is max(0, Count - 1),
        Place = at(Line, Column, Offset),
        token(First, In, Found, Dots, Next),
        Token = Found-Place,
        (   Dots == [] -> Stops = [] ; dot_tokens(Dots, In, Next, Place, Stops) ),
        After = Stops-Next
    ).

% The full stops stand just before Next, which has been read, and may have ended their line.
dot_tokens(Dots, In, Next, at(Line, Column, Offset), Tokens) :-
    character_count(In, Count),
    length(Dots, Length),
    (   Next < 0 -> End = Count ; End is Count - 1 ),
    Start is End - Length,
    Last is End - 1,
    findall('.'-at(Line, DotColumn, At),
            ( between(Start, Last, At), DotColumn is Column + At - Offset ),
            Tokens).

skip_layout(Code, In, First) :-
    (   ( Code >= 0, Code =< 32 ; Code =:= 0xFEFF )
    ->  get_code(In, Next),
        skip_layout(Next, In, First)
    ;   Code =:= 0'#
    ->  skip_comment(In, Next),
        skip_layout(Next, In, First)
    ;   First = Code
    ).

skip_comment(In, Last) :-
    get_code(In, Code),
    (   ( Code =:= 10 ; Code =:= 13 ; Code < 0 ) -> Last = Code ; skip_comment(In, Last) ).

% Dots has the full stops that were read as part of a name, but turned out to follow it.
token(Code, In, Token, Dots, Next) :-
    (   starts_number(Code, In)
    ->  Dots = [],
        numeral(Code, In, Token, Next)
    ;   ( Code =:= 0': ; is_name_code(Code) )
    ->  name_token(Code, In, Token, Dots, Next)
    ;   Dots = [],
        other_token(Code, In, Token, Next)
    ).

other_token(-1, _, end, -1) :-
    !.
other_token(0'<, In, Token, Next) :-
    !,
    get_code(In, Code),
    iri_codes(Code, In, Codes, Fault),
    text_token(Fault, Codes, Text, iri(Text), Token),
    get_code(In, Next).
other_token(Quote, In, Token, Next) :-
    ( Quote =:= 0'" ; Quote =:= 0'\' ),
    !,
    (   skipped(In, Quote)
    ->  (   skipped(In, Quote) -> quoted(long, Quote, In, Codes, Fault) ; Codes = [] )
    ;   quoted(short, Quote, In, Codes, Fault)
    ),
    text_token(Fault, Codes, Text, string(Text), Token),
    get_code(In, Next).
other_token(0'@, In, Token, Next) :-
    !,
    get_code(In, Code),
    span(is_name_code, Code, In, Codes, [], Next),
    (   is_tag(Codes) -> true ; Fault = 'a language tag or a directive must follow @' ),
    text_token(Fault, Codes, Word, at(Word), Token).
other_token(0'^, In, '^^', Next) :-
    skipped(In, 0'^),
    !,
    get_code(In, Next).
other_token(Code, In, Mark, Next) :-
    char_code(Mark, Code),
    get_code(In, Next).

% A tag such as `de-CH-1996` has letters, and then groups of letters and digits.
is_tag(Codes) :-
    split_string(Codes, "-", "", [First|Others]),
    is_group(First, alpha),
    forall(member(Other, Others), is_group(Other, alnum)).

is_group(Group, Kind) :-
    string_codes(Group, Codes),
    Codes \== [],
    forall(member(Code, Codes),
           ( Code < 128, Code =\= 0'_, ( Kind == alnum -> true ; \+ is_digit_code(Code) ) )).

skipped(In, Code) :-
    peek_code(In, Next),
    Next =:= Code,
    get_code(In, _).

span(Test, Code, In, Codes, Tail, Next) :-
    (   call(Test, Code)
    ->  Codes = [Code|Rest],
        get_code(In, Then),
        span(Test, Then, In, Rest, Tail, Next)
    ;   Codes = Tail,
        Next = Code
    ).

text_token(Fault, Codes, Text, Wanted, Token) :-
    (   var(Fault) -> atom_codes(Text, Codes), Token = Wanted ; Token = fault(Fault) ).

note(Fault, Cause) :-
    (   var(Fault) -> Fault = Cause ; true ).

iri_codes(Code, In, Codes, Fault) :-
    (   Code =:= 0'>
    ->  Codes = []
    ;   Code < 32
    ->  note(Fault, 'the IRI has no closing >')
    ;   (   Code =:= 0'\\
        ->  get_code(In, Letter),
            unicode_escape(Letter, In, Meant, Fault)
        ;   is_barred_from_iri(Code)
        ->  format(atom(Cause), "an IRI cannot have the character \"~c\"", [Code]),
            note(Fault, Cause)
        ;   Meant = Code
        ),
        Codes = [Meant|Rest],
        get_code(In, Next),
        iri_codes(Next, In, Rest, Fault)
    ).

is_barred_from_iri(32).
is_barred_from_iri(0'<).
is_barred_from_iri(0'").
is_barred_from_iri(0'{).
is_barred_from_iri(0'}).
is_barred_from_iri(0'|).
is_barred_from_iri(0'^).
is_barred_from_iri(0'`).

quoted(Form, Quote, In, Codes, Fault) :-
    get_code(In, Code),
    (   Code =:= Quote
    ->  (   Form == short
        ->  Codes = []
        ;   skipped(In, Quote)
        ->  (   skipped(In, Quote)
            ->  Codes = []
            ;   Codes = [Quote, Quote|Rest],
                quoted(Form, Quote, In, Rest, Fault)
            )
        ;   Codes = [Quote|Rest],
            quoted(Form, Quote, In, Rest, Fault)
        )
    ;   ( Code < 0 ; Form == short, ( Code =:= 10 ; Code =:= 13 ) )
    ->  note(Fault, 'the string has no closing quote')
    ;   (   Code =:= 0'\\
        ->  get_code(In, Letter),
            (   escape(Letter, Meant) -> true ; unicode_escape(Letter, In, Meant, Fault) )
        ;   Meant = Code
        ),
        Codes = [Meant|Rest],
        quoted(Form, Quote, In, Rest, Fault)
    ).

escape(0't, 9).
escape(0'b, 8).
escape(0'n, 10).
escape(0'r, 13).
escape(0'f, 12).
escape(0'", 0'").
escape(0'\', 0'\').
escape(0'\\, 0'\\).

unicode_escape(Letter, In, Code, Fault) :-
    (   memberchk(Letter-Count, [0'u-4, 0'U-8]),
        hexadecimal(Count, In, 0, Code),
        Code =< 0x10FFFF,
        \+ between(0xD800, 0xDFFF, Code)
    ->  true
    ;   note(Fault, 'a backslash starts no valid escape')
    ).

hexadecimal(Count, In, Sum, Value) :-
    (   Count =:= 0
    ->  Value = Sum
    ;   peek_code(In, Code),
        Code >= 0,
        code_type(Code, xdigit(Weight)),
        get_code(In, _),
        Left is Count - 1,
        Next is 16 * Sum + Weight,
        hexadecimal(Left, In, Next, Value)
    ).

starts_number(Code, In) :-
    (   Code =:= 0'.
    ->  peek_code(In, Next),
        is_digit_code(Next)
    ;   is_digit_code(Code)
    ->  true
    ;   is_sign(Code)
    ).

numeral(First, In, Token, Next) :-
    digits_with_sign(First, In, Codes, Fraction, Point),
    (   Point =:= 0'.,
        peek_code(In, Digit),
        is_digit_code(Digit)
    ->  get_code(In, _),
        Fraction = [Point|Digits],
        span(is_digit_code, Digit, In, Digits, Exponent, Letter),
        Plain = decimal
    ;   Point =:= 0'.,
        peek_string(In, 2, Ahead),
        string_codes(Ahead, [Letter, Start]),
        memberchk(Letter, `eE`),
        ( is_digit_code(Start) ; is_sign(Start) )
    ->  get_code(In, _),
        Fraction = [Point|Exponent]
    ;   Fraction-Letter-Plain = Exponent-Point-integer
    ),
    (   memberchk(Letter, `eE`)
    ->  get_code(In, Code),
        Exponent = [Letter|Power],
        digits_with_sign(Code, In, Power, [], Next),
        Type = double
    ;   Exponent-Next-Type = []-Letter-Plain
    ),
    (   last(Codes, Last), is_digit_code(Last) -> true ; Fault = 'a number lacks its digits' ),
    text_token(Fault, Codes, Text, number(Type, Text), Token).

digits_with_sign(Code, In, Codes, Tail, Next) :-
    (   is_sign(Code) -> Codes = [Code|Digits], get_code(In, First) ; Codes-First = Digits-Code ),
    span(is_digit_code, First, In, Digits, Tail, Next).

is_sign(0'+).
is_sign(0'-).

is_digit_code(Code) :-
    Code >= 0'0,
    Code =< 0'9.

name_token(First, In, Token, Dots, Next) :-
    name_codes(First, prefix, In, Codes, _, PrefixDots, Colon),
    atom_codes(Prefix, Codes),
    (   Colon =:= 0':,
        PrefixDots == []
    ->  get_code(In, Code),
        (   Code =:= 0'.
        ->  LocalCodes-Dots-Next = []-[]-Code
        ;   name_codes(Code, local, In, LocalCodes, Fault, Dots, Next)
        ),
        (   Prefix == '_'
        ->  (   LocalCodes == [] -> note(Fault, 'a blank node lacks its label') ; true ),
            text_token(Fault, LocalCodes, Local, label(Local), Token)
        ;   text_token(Fault, LocalCodes, Local, name(Prefix, Local), Token)
        )
    ;   Token-Dots-Next = word(Prefix)-PrefixDots-Colon
    ).

name_codes(Code, Part, In, Codes, Fault, Dots, Next) :-
    (   continues(Part, Code)
    ->  name_code(Code, In, Meant, Fault),
        Codes = [Meant|Rest],
        get_code(In, Then),
        name_codes(Then, Part, In, Rest, Fault, Dots, Next)
    ;   Code =:= 0'.
    ->  span(==(0'.), Code, In, Run, Tail, Then),
        (   continues(Part, Then)
        ->  Codes = Run,
            name_codes(Then, Part, In, Tail, Fault, Dots, Next)
        ;   Codes-Dots-Tail-Next = []-Run-[]-Then
        )
    ;   Codes-Dots-Next = []-[]-Code
    ).

name_code(Code, In, Meant, Fault) :-
    (   Code =:= 0'\\
    ->  (   peek_code(In, Meant), memberchk(Meant, `_~.-!$&'()*+,;=/?#@%`)
        ->  get_code(In, _)
        ;   note(Fault, 'a backslash starts no valid escape')
        )
    ;   Code =:= 0'%,
        \+ ( peek_string(In, 2, Ahead),
             string_codes(Ahead, [High, Low]),
             code_type(High, xdigit(_)),
             code_type(Low, xdigit(_))
           )
    ->  note(Fault, 'two hexadecimal digits must follow % in a name')
    ;   Meant = Code
    ).

continues(Part, Code) :-
    (   is_name_code(Code)
    ->  true
    ;   Part == local,
        ( Code =:= 0': -> true ; Code =:= 0'% -> true ; Code =:= 0'\\ )
    ).

is_name_code(Code) :-
    (   Code >= 0'a
    ->  ( Code =< 0'z -> true ; Code >= 0xC0 -> true ; Code =:= 0xB7 )
    ;   Code >= 0'A
    ->  ( Code =< 0'Z -> true ; Code =:= 0'_ )
    ;   Code >= 0'0
    ->  Code =< 0'9
    ;   Code =:= 0'-
    ).
