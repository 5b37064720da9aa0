/** <module> The Bayesian Interchange Format
Reads version 0.15, with or without its optional commas, bars and quotes. A file becomes a list of
`Place-Declaration`, each `domain(Name, Values)` or `table(Name, Parents, Rows)`. A row is
`Place-Row`, where Row is `ParentValues-Probabilities`, `default(Probabilities)` or
`flat(Probabilities)`. Names are atoms, spelled as in the file.
*/
:- module('$network_bif', [bif_declarations/2]).
:- use_module(library(reasoning/knowledge_source)).

%!  bif_declarations(+File, -Declarations) is det.
bif_declarations(File, Declarations) :-
    setup_call_cleanup(open(File, read, In, [bom(true)]), read_string(In, _, Text), close(In)),
    string_chars(Text, Chars),
    catch(( tokens(Chars, 1, Tokens), blocks(File, Declarations, Tokens, _) ),
          malformed(Line, Message),
          refuse_faults([fault(File:Line, Message)])).

malformed(Line, Format, Arguments) :-
    format(string(Message), Format, Arguments),
    throw(malformed(Line, Message)).

% A token is Line-word(Atom), Line-Punctuation, or Line-end.
tokens([], Line, [Line-end]).
tokens([Char|Chars], Line, Tokens) :-
    (   Char == '\n'
    ->  Next is Line + 1,
        tokens(Chars, Next, Tokens)
    ;   is_separator(Char)
    ->  tokens(Chars, Line, Tokens)
    ;   is_punctuation(Char)
    ->  Tokens = [Line-Char|More],
        tokens(Chars, Line, More)
    ;   Char == (/), Chars = [/|_]
    ->  rest_of_line(Chars, Rest),
        tokens(Rest, Line, Tokens)
    ;   Char == (/), Chars = [*|Inside]
    ->  enclosed(Inside, [*, /], "comment", Line, Next, _, Rest),
        tokens(Rest, Next, Tokens)
    ;   (   Char == '"'
        ->  enclosed(Chars, ['"'], "quotation", Line, Next, Own, Rest)
        ;   word([Char|Chars], Own, Rest),
            Next = Line
        ),
        atom_chars(Word, Own),
        Tokens = [Line-word(Word)|More],
        tokens(Rest, Next, More)
    ).

is_separator(Char) :- ( Char == ',' ; Char == '|' ; Char == '\u00A0' ; char_type(Char, space) ), !.

is_punctuation(Char) :- memberchk(Char, ['{', '}', '(', ')', '[', ']', ;]).

word(Chars, Own, Rest) :-
    (   Chars = [Char|Later],
        \+ is_separator(Char),
        \+ is_punctuation(Char)
    ->  Own = [Char|More],
        word(Later, More, Rest)
    ;   Own = [],
        Rest = Chars
    ).

rest_of_line(Chars, Rest) :-
    (   Chars = [Char|Later],
        Char \== '\n'
    ->  rest_of_line(Later, Rest)
    ;   Rest = Chars
    ).

enclosed(Chars, Closer, What, Line, Next, Inside, Rest) :-
    (   append(Inside, Tail, Chars),
        append(Closer, Rest, Tail)
    ->  aggregate_all(count, member('\n', Inside), Breaks),
        Next is Line + Breaks
    ;   malformed(Line, "this ~w is never closed", [What])
    ).

blocks(_, []) --> [_-end], !.
blocks(File, Declarations) -->
    [_-word(network)],
    !,
    words(_), expect('{'), properties, expect('}'),
    blocks(File, Declarations).
blocks(File, [(File:Line)-domain(Name, Values)|Declarations]) -->
    [Line-word(variable)],
    !,
    name(Name), expect('{'), properties,
    expect(word(type)), expect(word(discrete)), expect('['), name(Size), expect(']'),
    expect('{'), words(Values), expect('}'), expect(;),
    properties, expect('}'),
    { length(Values, Count),
      (   atom_number(Size, Count)
      ->  true
      ;   malformed(Line, "~q is said to have ~w values, but ~d are listed", [Name, Size, Count])
      )
    },
    blocks(File, Declarations).
blocks(File, [(File:Line)-table(Name, Parents, Rows)|Declarations]) -->
    [Line-word(probability)],
    !,
    expect('('), name(Name), words(Parents), expect(')'),
    expect('{'), rows(File, Rows),
    blocks(File, Declarations).
blocks(_, _) -->
    unexpected("network, variable or probability").

properties --> [_-word(property)], !, past_semicolon, properties.
properties --> [].

past_semicolon --> [_-(;)], !.
past_semicolon --> [_-Token], { Token \== end }, !, past_semicolon.
past_semicolon --> unexpected(";").

rows(File, Rows) -->
    properties,
    (   [_-'}']
    ->  { Rows = [] }
    ;   row(Line, Row, Probabilities)
    ->  numbers(Probabilities),
        expect(;),
        { Rows = [(File:Line)-Row|More] },
        rows(File, More)
    ;   unexpected("a row, table, default or }")
    ).

row(Line, flat(Probabilities), Probabilities) --> [Line-word(table)].
row(Line, default(Probabilities), Probabilities) --> [Line-word(default)].
row(Line, Values-Probabilities, Probabilities) --> [Line-'('], words(Values), expect(')').

words([Word|Words]) --> [_-word(Word)], !, words(Words).
words([]) --> [].

numbers([Number|Numbers]) -->
    [Line-word(Word)],
    !,
    { decimal(Word, Number) -> true ; malformed(Line, "~w is not a number", [Word]) },
    numbers(Numbers).
numbers([]) --> [].

% Other programs write .5, 1. and 1e-05, which are not Prolog's numbers.
decimal(Word, Number) :-
    split_string(Word, "eE", "", [Mantissa|Exponents]),
    ( Exponents = [Exponent] ; Exponents = [], Exponent = "0" ),
    split_string(Mantissa, ".", "", [Whole|Fractions]),
    ( Fractions = [Fraction] ; Fractions = [], Fraction = "" ),
    Whole-Fraction \== ""-"",
    (   string_concat("-", Digits, Whole)
    ->  Sign = "-"
    ;   Sign = "",
        Digits = Whole
    ),
    atomic_list_concat([Sign, 0, Digits, '.', Fraction, '0e', Exponent], Text),
    atom_number(Text, Number).

name(Name) --> ( [_-word(Name)] -> [] ; unexpected("a name") ).

expect(Token) -->
    (   [_-Token]
    ->  []
    ;   { token_text(Token, Text) },
        unexpected(Text)
    ).

unexpected(Expected) -->
    [Line-Token],
    { token_text(Token, Found),
      malformed(Line, "expected ~w, but found ~w", [Expected, Found])
    }.

token_text(Token, Text) :-
    (   Token = word(Text)
    ->  true
    ;   Token == end
    ->  Text = "the end of the file"
    ;   Text = Token
    ).
