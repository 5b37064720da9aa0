/** <module> Numbers in CSV fields
Says which fields are numbers, for library(csv). A field is plain(Codes) or quoted(Codes), and a
decimal mark is `point` or `comma`. Where it is a comma, points may group the thousands.
*/
:- module('$csv_numbers', [field_number/3, shows_mark/2, depends_on_mark/1]).

%!  field_number(+Mark, +Field, -Number) is semidet.
%   Field is Number, written with the decimal Mark.
field_number(point, Field, Number) :-
    field_number(Field, Number).
field_number(comma, Field, Number) :-
    Field =.. [Kind, Codes],
    once(with_point(Codes, Pointed)),
    Plain =.. [Kind, Pointed],
    field_number(Plain, Number).

%   Some programs quote every field, so quotes alone do not make text. They do
%   if the number would lose its leading zero or plus, as in "007" or "+44".
field_number(plain(Codes), Number) :-
    decimal_number(Codes, Number).
field_number(quoted(Codes), Number) :-
    Codes \= [0'+|_],
    \+ ( Codes = [0'0, Second|_], digit(Second) ),
    decimal_number(Codes, Number).

%   Prolog's other spellings, such as 0'a and 1 000, are text in a table.
decimal_number(Codes, Number) :-
    once(decimal(Codes, [])),
    catch(number_codes(Number, Codes), error(_, _), fail).

decimal -->
    sign, digits,
    ( `.` -> digits ; [] ),
    ( ( `e` ; `E` ) -> sign, digits ; `Inf` ; `NaN` ; [] ).

sign --> ( `-` -> [] ; `+` -> [] ; [] ).

digits --> digit, ( digits -> [] ; [] ).

digit --> [Code], { digit(Code) }.

digit(Code) :- Code >= 0'0, Code =< 0'9.

with_point(Codes, Pointed) :-
    (   append(Whole, [0',|Fraction], Codes) -> End = [0'.|Fraction] ; Whole-End = Codes-[] ),
    (   memberchk(0'., Whole) -> grouped(0'., Whole, []) ; true ),
    exclude(==(0'.), Whole, Digits),
    append(Digits, End, Pointed).

grouped(Mark) --> sign, \+ `0`, digit, ( [] ; digit ; digit, digit ), groups(Mark).

groups(Mark) --> [Mark], digit, digit, digit, ( groups(Mark) ; [] ).

%!  shows_mark(+Field, +Mark) is semidet.
%   Field is a number only if the decimal mark is Mark. So 1.5 shows a point, and 1.500 nothing.
shows_mark(Field, Mark) :-
    memberchk(Mark-Code, [point-0'., comma-0',]),
    arg(1, Field, Codes),
    memberchk(Code, Codes),
    field_number(Mark, Field, _),
    \+ grouped(Code, Codes, []).

%!  depends_on_mark(+Field) is semidet.
%   Field is one number if the decimal mark is a point and another if it is a comma, as 1.300 is.
depends_on_mark(Field) :-
    arg(1, Field, Codes),
    once(grouped(0'., Codes, [])),
    field_number(Field, _).
