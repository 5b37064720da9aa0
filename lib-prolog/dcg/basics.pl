/** <module> Grammar rules for common tokens
White space, numbers and runs of characters, over lists of character codes. Rules for runs take as
much as they can and leave no choice point, apart from string//1. Given a value, the rules for
numbers generate its text.

@autoload false
*/
:- module(dcg_basics,
          [ eos//0, eol//0, remainder//1, string//1, string_without//2, white//0, whites//0,
            blank//0, blanks//0, blanks_to_nl//0, nonblank//1, nonblanks//1, alpha_to_lower//1,
            digit//1, digits//1, integer//1, float//1, number//1, xdigit//1, xdigits//1,
            xinteger//1, prolog_var_name//1, atom//1
          ]).

%!  eos// is semidet.
%   The input has ended.
eos([], []).

%!  eol// is semidet.
%   A line ends with LF, with CR LF, or with the input.
eol --> ( "\n" -> [] ; "\r\n" -> [] ; eos ).

%!  remainder(-Rest)// is det.
%   Takes all the rest of the input.
remainder(Rest, Rest, []).

%!  string(-Codes)// is nondet.
%   Takes any codes, as few as possible first.
string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

%!  string_without(+Stops, -Codes)// is det.
%   Takes the codes up to one of Stops, a string or a list, or up to the end.
string_without(Stops, Codes) -->
    { string(Stops) -> string_codes(Stops, List) ; List = Stops },
    codes_before(List, Codes).

codes_before(Stops, [Code|Codes]) -->
    [Code], { \+ memberchk(Code, Stops) }, !, codes_before(Stops, Codes).
codes_before(_, []) --> [].

%!  white// is semidet.
%   Skips a space or a tab.
white --> [Code], { nonvar(Code), code_type(Code, white) }.

%!  whites// is det.
%   Skips spaces and tabs.
whites --> ( white -> whites ; [] ).

%!  blank// is semidet.
%   Skips a white-space character, which may be a line end.
blank --> [Code], { nonvar(Code), code_type(Code, space) }.

%!  blanks// is det.
%   Skips white space, line ends included.
blanks --> ( blank -> blanks ; [] ).

%!  blanks_to_nl// is semidet.
%   Skips white space to the end of the input, or through the next newline.
blanks_to_nl -->
    (   [Code], { Code == 0'\n } -> []
    ;   blank -> blanks_to_nl
    ;   eos
    ).

%!  nonblank(?Code)// is semidet.
%   Takes a visible character.
nonblank(Code) --> [Code], { code_type(Code, graph) }.

%!  nonblanks(-Codes)// is det.
%   Takes visible characters.
nonblanks([Code|Codes]) --> nonblank(Code), !, nonblanks(Codes).
nonblanks([]) --> [].

%!  alpha_to_lower(?Lower)// is semidet.
%   Takes a letter whose lower case is Lower.
alpha_to_lower(Lower) -->
    [Code],
    {   var(Code) -> Code = Lower
    ;   code_type(Code, alpha),
        ( code_type(Code, upper(Lower)) -> true ; Lower = Code )
    }.

%!  digit(?Code)// is nondet.
%   Takes a decimal digit.
digit(Code) --> [Code], { integer(Code) -> Code >= 0'0, Code =< 0'9 ; code_type(Code, digit) }.

%!  digits(?Codes)// is det.
%   Takes decimal digits, perhaps none.
digits([Code|Codes]) --> digit(Code), !, digits(Codes).
digits([]) --> [].

%!  integer(?Integer)// is semidet.
%   An optional sign and one or more decimal digits.
integer(Integer) -->
    (   { nonvar(Integer) } -> formatted('~d', Integer)
    ;   signed_digits(Codes), { number_codes(Integer, Codes) }
    ).

signed_digits(Codes) --> sign(Codes, [First|Others]), digit(First), digits(Others).

sign(Codes, Tail) -->
    ( "-" -> { Codes = [0'-|Tail] } ; "+" -> { Codes = Tail } ; { Codes = Tail } ).

%!  float(?Float)// is semidet.
%   As number//1, with a fraction or an exponent.
float(Float) --> number(Float), { float(Float) }.

%!  number(?Number)// is semidet.
%   An integer, with an optional fraction and an optional exponent.
number(Number) -->
    (   { nonvar(Number) } -> { must_be(number, Number) }, formatted('~w', Number)
    ;   signed_digits(Whole), fraction(Fraction), exponent(Exponent),
        { append([Whole, Fraction, Exponent], Codes), number_codes(Number, Codes) }
    ).

fraction([0'., First|Others]) --> ".", digit(First), !, digits(Others).
fraction([]) --> [].

exponent([0'e|Codes]) --> ( "e" ; "E" ), !, signed_digits(Codes).
exponent([]) --> [].

%!  xdigit(?Weight)// is semidet.
%   A hexadecimal digit, in either case, that stands for Weight.
xdigit(Weight) --> [Code], { code_type(Code, xdigit(Weight)) }.

%!  xdigits(?Weights)// is det.
%   Takes hexadecimal digits, perhaps none.
xdigits([Weight|Weights]) --> xdigit(Weight), !, xdigits(Weights).
xdigits([]) --> [].

%!  xinteger(?Integer)// is semidet.
%   An optional sign and one or more hexadecimal digits.
xinteger(Integer) -->
    (   { nonvar(Integer) } -> formatted('~16r', Integer)
    ;   sign(Sign, []), xdigit(First), xdigits(Others),
        {   foldl(next_xdigit, Others, First, Size),
            ( Sign == [] -> Integer = Size ; Integer is -Size )
        }
    ).

next_xdigit(Weight, Before, After) :- After is Before * 16 + Weight.

%!  prolog_var_name(-Name)// is semidet.
%   The name of a Prolog variable, as an atom.
prolog_var_name(Name) -->
    [First], { code_type(First, prolog_var_start) }, !,
    name_codes(Others),
    { atom_codes(Name, [First|Others]) }.

name_codes([Code|Codes]) -->
    [Code], { code_type(Code, prolog_identifier_continue) }, !, name_codes(Codes).
name_codes([]) --> [].

%!  atom(+Term)// is semidet.
%   The text that write/1 gives for Term.
atom(Term) --> { must_be(nonvar, Term) }, formatted('~w', Term).

formatted(Format, Value, Codes, Rest) :-
    format(codes(Text, Tail), Format, [Value]),
    Tail = Rest,
    Codes = Text.
