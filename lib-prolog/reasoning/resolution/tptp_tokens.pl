/** <module> The tokens of TPTP
A token is `Line-Token`, where Token is `word(Atom)`, `variable(Name)`, `defined(Atom)` for a word
that starts with `$`, `object(Term)` for a number or a string, `mark(Atom)`, or `end`.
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
    ->  Tokens = [Line-Token|Others],
        tokens(Rest, File, Line, Others)
    ;   memberchk(Code, `'"`)
    ->  fault(File:Line, syntax_error(tptp), "the quotation does not end on its line", [])
    ;   fault(File:Line, syntax_error(tptp), "the character ~c has no meaning here", [Code])
    ).

is_blank(Code) :-
    ( Code =< 0x20 -> true ; memberchk(Code, [0xA0, 0xFEFF]) ).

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

% Only integers are known to differ from each other.
number_token(Codes, Token) :-
    atom_codes(Text, Codes),
    (   atom_number(Text, Number),
        integer(Number)
    ->  Token = object(Number)
    ;   Token = word(Text)
    ).
