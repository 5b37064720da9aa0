/** <module> The Bayesian Interchange Format
Reads version 0.15, with or without its optional commas, bars and quotes. A file becomes a list of
`Place-Declaration`, each `domain(Name, Values)` or `table(Name, Parents, Rows)`. A row is
`Place-Row`, where Row is `ParentValues-Probabilities`, `default(Probabilities)` or
`flat(Probabilities)`. Names are atoms, spelled as in the file.
*/
:- module('$belief_network_bif', [bif_declarations/2]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/scanning)).

%!  bif_declarations(+File, -Declarations) is det.
bif_declarations(File, Declarations) :-
    file_codes(File, Codes),
    catch(( tokens(Codes, 1, Tokens), blocks(File, Declarations, Tokens, _) ),
          malformed(Line, Message),
          refuse_faults([fault(File:Line, Message)])).

malformed(Line, Format, Arguments) :-
    format(string(Message), Format, Arguments),
    throw(malformed(Line, Message)).

% A token is Line-word(Atom), Line-Punctuation, or Line-end.
tokens([], Line, [Line-end]).
tokens([Code|Codes], Line, Tokens) :-
    (   is_separator(Code)
    ->  next_line(Code, Line, Next),
        tokens(Codes, Next, Tokens)
    ;   is_punctuation(Code)
    ->  char_code(Mark, Code),
        Tokens = [Line-Mark|More],
        tokens(Codes, Line, More)
    ;   Code =:= 0'/, Codes = [0'/|_]
    ->  line_end(Codes, Rest),
        tokens(Rest, Line, Tokens)
    ;   Code =:= 0'/, Codes = [0'*|Inside]
    ->  enclosed(Inside, `*/`, "comment", Line, Next, _, Rest),
        tokens(Rest, Next, Tokens)
    ;   (   Code =:= 0'"
        ->  enclosed(Codes, `"`, "quotation", Line, Next, Own, Rest)
        ;   word([Code|Codes], Own, Rest),
            Next = Line
        ),
        atom_codes(Word, Own),
        Tokens = [Line-word(Word)|More],
        tokens(Rest, Next, More)
    ).

is_separator(Code) :-
    ( memberchk(Code, `,|\u00A0\uFEFF`) -> true ; code_type(Code, space) ).

is_punctuation(Code) :-
    memberchk(Code, `{}()[];`).

word(Codes, Own, Rest) :-
    (   Codes = [Code|Later],
        \+ is_separator(Code),
        \+ is_punctuation(Code)
    ->  Own = [Code|More],
        word(Later, More, Rest)
    ;   Own = [],
        Rest = Codes
    ).

enclosed(Codes, Closer, What, Line, Next, Inside, Rest) :-
    (   text_before(Closer, Codes, Line, Next, Inside, Rest)
    ->  true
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

decimal(Word, Float) :-
    atom_codes(Word, Codes),
    numeral_value(Codes, Number),
    catch(Float is float(Number), error(evaluation_error(_), _), fail).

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
