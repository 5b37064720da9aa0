/** <module> The lists and atoms of OPS5 text
A form is `list(Forms, Line)`, `symbol(Atom, Line)` or `literal(Value, Line)`. A literal is a number
or quoted text, and so never has a meaning in the syntax. Symbols are put in lower case. One that
was written with capitals has `spelled(Line, Spelling)` in place of its line.
*/
:- module('$ops5_reader',
          [text_forms/3, text_tokens/2, form_line/2, line_place/3, spelling/3, write_form/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/scanning)).

% Every kind of form has these fields.
form_fields(form(content, line)).

text_forms(Text, File, Forms) :-
    text_tokens(Text, Tokens),
    top_forms(Tokens, File, Forms).

form_line(Form, Line) :-
    arg(line of form, Form, Where),
    ( Where = spelled(Number, _) -> Line = Number ; Line = Where ).

% Fails unless the form or token is a symbol that was written with capitals.
spelling(symbol(Name, spelled(_, Spelling)), Name, Spelling).

% Writes a form so that it reads back the same.
write_form(list(Forms, _)) :-
    write('('),
    foldl(write_member, Forms, '', _),
    write(')').
write_form(symbol(Name, Where)) :-
    ( Where = spelled(_, Spelling) -> write(Spelling) ; write(Name) ).
write_form(literal(Value, _)) :-
    (   atom(Value)
    ->  foldl(escaped, [\, '|'], Value, Text),
        format("|~w|", [Text])
    ;   write(Value)
    ).

write_member(Form, Gap, Next) :-
    write(Gap),
    write_form(Form),
    ( Form = symbol(^, _) -> Next = '' ; Next = ' ' ).

escaped(Mark, Text, Escaped) :-
    atomic_list_concat(Parts, Mark, Text),
    atom_concat(\, Mark, Joint),
    atomic_list_concat(Parts, Joint, Escaped).

top_forms([], _, []).
top_forms([Token|Tokens], File, [Form|Forms]) :-
    (   Token = open(_),
        Tokens = [symbol(p, _), Named|_],
        memberchk(Named, [symbol(Rule, _), literal(Rule, _)])
    ->  true
    ;   Rule = []
    ),
    form(Token, File-Rule, Form, Tokens, Rest),
    top_forms(Rest, File, Forms).

form(open(Line), Source, list(Forms, Line)) --> members(Source, Line, Forms).
form(close(Line), Source, _) --> { fault(Source, Line, 'this ) closes nothing') }.
form(unclosed(Cause, Line), Source, _) --> { fault(Source, Line, Cause) }.
form(symbol(Name, Line), _, symbol(Name, Line)) --> [].
form(literal(Value, Line), _, literal(Value, Line)) --> [].

members(Source, Line, Forms) -->
    (   [close(_)]
    ->  { Forms = [] }
    ;   [Token]
    ->  { Forms = [Form|Rest] },
        form(Token, Source, Form),
        members(Source, Line, Rest)
    ;   { fault(Source, Line, 'this ( is never closed') }
    ).

fault(Source, Line, Cause) :-
    line_place(Source, Line, Place),
    fault(Place, syntax_error(Cause), "", []).

% File is `[]` for text that comes from no file.
line_place(File-Rule, Line, in_rule(Rule, Origin)) :-
    (   File == []
    ->  Origin = unknown
    ;   Origin = File:Line
    ).

% Beside the atoms, a token is open(Line), close(Line) or, at the end, unclosed(Cause, Line).
text_tokens(Text, Tokens) :-
    string_codes(Text, Codes),
    line_feeds(Codes, Plain),
    tokens(Plain, 1, Tokens).

line_feeds([], []).
line_feeds([Code|Codes], Plain) :-
    (   Code =\= 0'\r
    ->  Plain = [Code|Rest]
    ;   Codes = [0'\n|_]
    ->  Plain = Rest
    ;   Plain = [0'\n|Rest]
    ),
    line_feeds(Codes, Rest).

tokens([], _, []).
tokens([Code|Codes], Line, Tokens) :-
    (   is_blank(Code)
    ->  next_line(Code, Line, Next),
        tokens(Codes, Next, Tokens)
    ;   Code =:= 0';
    ->  line_end(Codes, Rest),
        tokens(Rest, Line, Tokens)
    ;   Code =:= 0'#,
        Codes = [0'||Comment]
    ->  (   text_before(`|#`, Comment, Line, Next, _, Rest)
        ->  tokens(Rest, Next, Tokens)
        ;   Tokens = [unclosed('this #| is never closed', Line)]
        )
    ;   punctuation(Code, Line, Token)
    ->  Tokens = [Token|More],
        tokens(Codes, Line, More)
    ;   word([Code|Codes], Line, Next, Token, Rest)
    ->  Tokens = [Token|More],
        tokens(Rest, Next, More)
    ;   Tokens = [unclosed('this quoted text is never closed', Line)]
    ).

is_blank(Code) :-
    (   Code =< 0x20
    ->  true
    ;   Code >= 0xA0,
        (   memberchk(Code, [0xA0, 0xFEFF])
        ->  true
        ;   code_type(Code, space)
        )
    ).

punctuation(0'(, Line, open(Line)).
punctuation(0'), Line, close(Line)).
punctuation(0'{, Line, symbol('{', Line)).
punctuation(0'}, Line, symbol('}', Line)).
punctuation(0'^, Line, symbol(^, Line)).
punctuation(0x2191, Line, symbol(^, Line)).

word([0'"|Codes], Line, Last, literal(Text, Line), Rest) :-
    !,
    quoted(Codes, 0'", Line, Last, Letters, [], Rest),
    atom_codes(Text, Letters).
% The operator of compute and build is one backslash or two, which then quote nothing.
word(Codes, Line, Line, symbol(Name, Line), Rest) :-
    Codes = [0'\\|_],
    member(Operator, [`\\\\`, `\\`]),
    append(Operator, Rest, Codes),
    ( Rest = [Code|_] -> ( is_blank(Code) ; Operator = [_, _], ends_word(Code) ) ; true ),
    !,
    atom_codes(Name, Operator).
word(Codes, Line, Last, Token, Rest) :-
    letters(Codes, Line, Last, Quoted, Letters, Rest),
    atom_codes(Name, Letters),
    (   Quoted == true
    ->  Token = literal(Name, Line)
    ;   numeral_value(Letters, Number)
    ->  Token = literal(Number, Line)
    ;   same_length(Letters, Written),
        append(Written, _, Codes),
        Written \== Letters
    ->  atom_codes(Spelling, Written),
        Token = symbol(Name, spelled(Line, Spelling))
    ;   Token = symbol(Name, Line)
    ).

letters([], Line, Line, _, [], []).
letters([Code|Codes], Line, Last, Quoted, Letters, Rest) :-
    (   Code >= 0'a,
        Code =< 0'z
    ->  Letters = [Code|More],
        letters(Codes, Line, Last, Quoted, More, Rest)
    ;   Code =:= 0'|
    ->  Quoted = true,
        quoted(Codes, Code, Line, Next, Letters, More, After),
        letters(After, Next, Last, Quoted, More, Rest)
    ;   Code =:= 0'\\,
        Codes = [Escaped|After]
    ->  Quoted = true,
        Letters = [Escaped|More],
        next_line(Escaped, Line, Next),
        letters(After, Next, Last, Quoted, More, Rest)
    ;   ends_word(Code)
    ->  Last = Line,
        Letters = [],
        Rest = [Code|Codes]
    ;   lower_case(Code, Lower),
        Letters = [Lower|More],
        letters(Codes, Line, Last, Quoted, More, Rest)
    ).

ends_word(Code) :- is_blank(Code).
ends_word(Code) :- punctuation(Code, _, _).
ends_word(0';).
ends_word(0'").

lower_case(Code, Lower) :-
    char_code(Character, Code),
    downcase_atom(Character, Folded),
    atom_codes(Folded, [Lower|_]).

% A backslash quotes the closing mark or another backslash, and is otherwise itself.
quoted([Code|Codes], Mark, Line, Last, Letters, Tail, Rest) :-
    (   Code =:= Mark
    ->  Last = Line,
        Letters = Tail,
        Rest = Codes
    ;   Code =:= 0'\\,
        Codes = [Escaped|After],
        memberchk(Escaped, [Mark, 0'\\])
    ->  Letters = [Escaped|More],
        quoted(After, Mark, Line, Last, More, Tail, Rest)
    ;   Letters = [Code|More],
        next_line(Code, Line, Next),
        quoted(Codes, Mark, Next, Last, More, Tail, Rest)
    ).
