/** <module> The parts of a format
Takes apart the first argument of format/2, for programs that check or translate it.
*/
:- module(prolog_format, [format_spec/2, format_spec//1, format_types/2]).

%!  format_spec(+Format, -Parts) is semidet.
%!  format_spec(-Parts)// is semidet.
%   Each of Parts is `text(String)` or `escape(Argument, Modifier, Action)`. Argument is `nothing`,
%   `star`, `number(N)` or `character(Code)`, and Modifier is `colon` or `no_colon`. An unknown
%   action is an existence error.
%
%       ?- format_spec("Total: ~2f", Parts).
%       Parts = [text("Total: "), escape(number(2), no_colon, f)].
format_spec(Format, Parts) :-
    text_to_string(Format, String),
    string_codes(String, Codes),
    phrase(format_spec(Parts), Codes).

format_spec(Parts) -->
    (   "~"
    ->  argument(Argument),
        ( ":" -> { Modifier = colon } ; { Modifier = no_colon } ),
        [Code],
        {   char_code(Action, Code),
            ( takes(Action, _) -> true ; existence_error(format_character, Action) ),
            Parts = [escape(Argument, Modifier, Action)|Rest]
        },
        format_spec(Rest)
    ;   plain(Codes),
        { Codes \== [] }
    ->  { string_codes(Text, Codes), Parts = [text(Text)|Rest] },
        format_spec(Rest)
    ;   { Parts = [] }
    ).

plain(Codes) -->
    (   [Code], { Code \== 0'~ }
    ->  { Codes = [Code|Rest] },
        plain(Rest)
    ;   { Codes = [] }
    ).

argument(Argument) -->
    (   "*"
    ->  { Argument = star }
    ;   "`", [Code]
    ->  { Argument = character(Code) }
    ;   digits([Digit|Digits])
    ->  { number_codes(Number, [Digit|Digits]), Argument = number(Number) }
    ;   { Argument = nothing }
    ).

digits([Digit|Digits]) --> [Digit], { between(0'0, 0'9, Digit) }, !, digits(Digits).
digits([]) --> [].

%!  format_types(+Format, -Types) is semidet.
%   Types has a type of must_be/2 for each argument that Format takes.
%
%       ?- format_types("~a has ~*c~n", Types).
%       Types = [atom, integer, integer].
format_types(Format, Types) :-
    format_spec(Format, Parts),
    foldl(types, Parts, Types, []).

types(text(_), Types, Types).
types(escape(Argument, _, Action), Types, Rest) :-
    (   Argument == star -> Types = [integer|Own] ; Types = Own ),
    once(takes(Action, Taken)),
    append(Taken, Rest, Own).

takes(a, [atom]).
takes(s, [text]).
takes(@, [callable]).
takes('W', [any, list]).
takes(Action, [integer]) :- memberchk(Action, [c, d, 'D', 'I', r, 'R']).
takes(Action, [float]) :- memberchk(Action, [e, f, g]).
takes(Action, [any]) :- memberchk(Action, [i, k, p, q, w]).
takes(Action, []) :- memberchk(Action, [n, 'N', t, '|', +, ~]).
