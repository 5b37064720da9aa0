/** <module> The Bayesian Interchange Format
Reads version 0.15, with or without its optional commas, bars and quotes. A file becomes a list of
`Place-Declaration`, each `domain(Name, Values)` or `table(Name, Parents, Rows)`. A row is
`Place-Row`, where Row is `ParentValues-Probabilities`, `default(Probabilities)` or
`flat(Probabilities)`. Names are atoms, spelled as in the file.

Values, properties and the text between blocks each have their own rules for where a word ends, so
tokens are read on demand. The grammar's state is `Line-Codes`.
*/
:- module('$belief_network_bif', [bif_declarations/2]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/scanning)).

%!  bif_declarations(+File, -Declarations) is det.
bif_declarations(File, Declarations) :-
    file_codes(File, Codes),
    catch(file(File, Declarations, 1-Codes), malformed(Line, Message),
          refuse_faults([fault(File:Line, Message)])).

malformed(Line, Format, Arguments) :-
    format(string(Message), Format, Arguments),
    throw(malformed(Line, Message)).

file(File, Declarations, Start) :-
    blocks(File, Declarations, Start, _),
    (   Declarations == [],
        token(_-Token, Start, _),
        \+ memberchk(Token, [end, word(network)])
    ->  no_block(Start, _)
    ;   true
    ).

%   Tokens

% A token is Line-word(Atom), Line-Mark, or Line-end. Among values, a comma is a mark and the only
% other marks are those that could end the list.
token(Token) --> token(plain, Token).

token(Mode, Token, Line-Codes, State) :-
    (   Codes = [Code|Later]
    ->  token_from(Code, Later, Line, Mode, Token, State)
    ;   Token = Line-end,
        State = Line-[]
    ).

token_from(Code, Codes, Line, Mode, Token, State) :-
    (   is_mark(Mode, Code)
    ->  char_code(Mark, Code),
        Token = Line-Mark,
        State = Line-Codes
    ;   is_separator(Code)
    ->  next_line(Code, Line, Next),
        token(Mode, Token, Next-Codes, State)
    ;   comment(Line-[Code|Codes], After)
    ->  token(Mode, Token, After, State)
    ;   (   Code =:= 0'"
        ->  quotation(Codes, Line, Line, Own, State)
        ;   word([Code|Codes], Mode, Own, Rest),
            State = Line-Rest
        ),
        atom_codes(Word, Own),
        Token = Line-word(Word)
    ).

is_separator(Code) :-
    ( memberchk(Code, `,|\u00A0\uFEFF`) -> true ; code_type(Code, space) ).

is_mark(plain, Code) :- memberchk(Code, `{}()[];`).
is_mark(domain, Code) :- memberchk(Code, `{},;`).
is_mark(row, Code) :- memberchk(Code, `{},;)`).

starts_comment([0'/, Second|_]) :-
    memberchk(Second, `/*`).

comment(Line-[0'/, Second|Codes], Next-Rest) :-
    (   Second =:= 0'/
    ->  line_end(Codes, Rest),
        Next = Line
    ;   Second =:= 0'*,
        (   text_before(`*/`, Codes, Line, Next, _, Rest)
        ->  true
        ;   malformed(Line, "this comment is never closed", [])
        )
    ).

word(Codes, Mode, Own, Rest) :-
    (   Codes = [Code|Later],
        \+ is_separator(Code),
        \+ is_mark(Mode, Code),
        \+ starts_comment(Codes)
    ->  Own = [Code|More],
        word(Later, Mode, More, Rest)
    ;   Own = [],
        Rest = Codes
    ).

quotation([], First, _, _, _) :-
    malformed(First, "this quotation is never closed", []).
quotation([Code|Codes], First, Line, Own, State) :-
    (   Code =:= 0'"
    ->  Own = [],
        State = Line-Codes
    ;   (   Code =:= 0'\\,
            Codes = [Kept|Later],
            memberchk(Kept, `"\\`)
        ->  true
        ;   Kept-Later = Code-Codes
        ),
        Own = [Kept|More],
        next_line(Kept, Line, Next),
        quotation(Later, First, Next, More, State)
    ).

%   Blocks

% A line between blocks is free text unless it has a brace, which a misspelt block would.
blocks(File, Declarations) -->
    token(Line-Token),
    (   { Token == end }
    ->  { Declarations = [] }
    ;   { Token = word(Keyword) },
        \+ \+ opening(Keyword)
    ->  block(Keyword, File, Line, Declarations, More),
        blocks(File, More)
    ;   { memberchk(Token, ['{', '}']) }
    ->  { no_block_at(Line-Token) }
    ;   rest_of_line(Text),
        { has_brace(Text) -> no_block_at(Line-Token) ; true },
        blocks(File, Declarations)
    ).

opening(Keyword) -->
    { memberchk(Keyword, [network, variable, probability]) },
    (   rest_of_line(Text), { has_brace(Text) }
    ;   { Keyword == probability }, token(_-'(')
    ;   token(_-'{')
    ;   token(_-word(_)), token(_-'{')
    ).

rest_of_line(Text, Line-Codes, Line-Rest) :-
    (   Codes = [Code|Later],
        Code =\= 0'\n,
        \+ starts_comment(Codes)
    ->  Text = [Code|More],
        rest_of_line(More, Line-Later, Line-Rest)
    ;   Text = [],
        Rest = Codes
    ).

has_brace(Text) :-
    ( memberchk(0'{, Text) -> true ; memberchk(0'}, Text) ).

no_block --> token(Token), { no_block_at(Token) }.

no_block_at(Token) :-
    unexpected_at(Token, "network, variable or probability").

block(network, _, _, Declarations, Declarations) -->
    words(_), expect('{'), properties, expect('}').
block(variable, File, Line, [(File:Line)-domain(Name, Values)|More], More) -->
    name(Name), expect('{'), properties,
    expect(word(type)), expect(word(discrete)), expect('['), name(Size), expect(']'),
    { atom_number(Size, Wanted) -> true ; Wanted = Size },
    expect('{'), values(domain, Wanted, Values), expect('}'), expect(;),
    properties, expect('}'),
    { length(Values, Count),
      (   Count == Wanted
      ->  true
      ;   malformed(Line, "~q is said to have ~w values, but ~d are listed", [Name, Size, Count])
      )
    }.
block(probability, File, Line, [(File:Line)-table(Name, Parents, Rows)|More], More) -->
    expect('('), name(Name), words(Parents), expect(')'),
    { length(Parents, Count) },
    expect('{'), rows(File, Count, Rows).

properties --> token(_-word(property)), !, past_semicolon, properties.
properties --> [].

% A property is any text, so the two slashes of an address start no comment in it.
past_semicolon(Line-Codes, State) :-
    (   Codes = [0';|Rest]
    ->  State = Line-Rest
    ;   Codes = [0'"|Rest]
    ->  quotation(Rest, Line, Line, _, After),
        past_semicolon(After, State)
    ;   Codes = [Code|Rest]
    ->  next_line(Code, Line, Next),
        past_semicolon(Next-Rest, State)
    ;   unexpected_at(Line-end, ";")
    ).

rows(File, Count, Rows) -->
    properties,
    token(Line-Token),
    (   { Token == '}' }
    ->  { Rows = [] }
    ;   row(Token, Count, Row, Probabilities)
    ->  numbers(Probabilities),
        { Rows = [(File:Line)-Row|More] },
        rows(File, Count, More)
    ;   { unexpected_at(Line-Token, "a row, table, default or }") }
    ).

row(word(table), _, flat(Probabilities), Probabilities) --> [].
row(word(default), _, default(Probabilities), Probabilities) --> [].
row('(', Count, Values-Probabilities, Probabilities) --> values(row, Count, Values), expect(')').

% If there are more words than the Count that is wanted, only commas part the values.
values(Mode, Count, Values) -->
    phrases(Mode, Found),
    { exclude(==([]), Found, Phrases),
      append(Phrases, Words),
      (   ( length(Words, Own), Own == Count ; Phrases = [_], Count \== 1 )
      ->  Values = Words
      ;   maplist(spaced, Phrases, Values)
      )
    }.

spaced(Words, Value) :-
    atomic_list_concat(Words, ' ', Value).

phrases(Mode, [Words|Phrases]) -->
    words(Mode, Words),
    ( token(Mode, _-',') -> phrases(Mode, Phrases) ; { Phrases = [] } ).

words(Words) --> words(plain, Words).

words(Mode, [Word|Words]) --> token(Mode, _-word(Word)), !, words(Mode, Words).
words(_, []) --> [].

numbers(Numbers) -->
    token(Line-Token),
    (   { Token = word(Word) }
    ->  { decimal(Word, Number) -> true ; malformed(Line, "~w is not a number", [Word]) },
        { Numbers = [Number|More] },
        numbers(More)
    ;   { Token == (;) -> Numbers = [] ; unexpected_at(Line-Token, ";") }
    ).

decimal(Word, Float) :-
    atom_codes(Word, Codes),
    numeral_value(Codes, Number),
    catch(Float is float(Number), error(evaluation_error(_), _), fail).

name(Name) -->
    token(Token),
    { Token = _-word(Name) -> true ; unexpected_at(Token, "a name") }.

expect(Wanted) -->
    token(Token),
    { Token = _-Wanted -> true ; token_text(Wanted, Text), unexpected_at(Token, Text) }.

unexpected_at(Line-Token, Expected) :-
    token_text(Token, Found),
    malformed(Line, "expected ~w, but found ~w", [Expected, Found]).

token_text(Token, Text) :-
    (   Token = word(Text)
    ->  true
    ;   Token == end
    ->  Text = "the end of the file"
    ;   Text = Token
    ).
