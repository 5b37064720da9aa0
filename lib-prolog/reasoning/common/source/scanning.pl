/** <module> What the tokenizers of other languages share
They work on a list of codes in which every line ends in a line feed, and they count lines.
*/
:- module('$common_source_scanning',
          [file_codes/2, next_line/3, line_end/2, text_before/6, numeral_value/2]).

%!  file_codes(+File, -Codes) is det.
file_codes(File, Codes) :-
    read_file_to_codes(File, Codes, [newline(detect)]).

%!  next_line(+Code, +Line, -Next) is det.
%   Next is the line of what follows Code.
next_line(Code, Line, Next) :-
    (   Code =:= 0'\n
    ->  Next is Line + 1
    ;   Next = Line
    ).

%!  line_end(+Codes, -Rest) is det.
%   Rest starts with the first line feed, or is empty.
line_end([], []).
line_end([Code|Codes], Rest) :-
    (   Code =:= 0'\n
    ->  Rest = [Code|Codes]
    ;   line_end(Codes, Rest)
    ).

%!  text_before(+Closer, +Codes, +Line, -Last, -Text, -Rest) is semidet.
%   Codes are Text, then the first Closer, which is on the line Last, and then Rest.
text_before(Closer, Codes, Line, Last, Text, Rest) :-
    (   append(Closer, After, Codes)
    ->  Last = Line,
        Text = [],
        Rest = After
    ;   Codes = [Code|Later],
        Text = [Code|More],
        next_line(Code, Line, Next),
        text_before(Closer, Later, Next, Last, More, Rest)
    ).

%!  numeral_value(+Codes, -Number) is semidet.
%   Codes are a decimal number as other languages spell it: 7, 7., +7, .5 or 1e3.
numeral_value(Codes, Number) :-
    numeral(Spelling, Codes, []),
    !,
    catch(number_codes(Number, Spelling), error(syntax_error(_), _), fail).

numeral(Spelling) -->
    sign(Sign),
    digits(Whole),
    (   "."
    ->  digits(Fraction)
    ;   { Fraction = [] }
    ),
    { Whole-Fraction \== []-[] },
    (   ( "e" ; "E" )
    ->  sign(Direction),
        digits([First|Others]),
        { append([Sign, `0`, Whole, `.`, Fraction, `0e`, Direction, [First|Others]], Spelling) }
    ;   { Fraction == [] }
    ->  { append(Sign, Whole, Spelling) }
    ;   { append([Sign, `0`, Whole, `.`, Fraction], Spelling) }
    ).

sign(`-`) --> "-", !.
sign([]) --> "+", !.
sign([]) --> [].

digits([Digit|Digits]) --> [Digit], { between(0'0, 0'9, Digit) }, !, digits(Digits).
digits([]) --> [].
