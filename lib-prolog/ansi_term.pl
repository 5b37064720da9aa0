/** <module> Text in colour
Escape sequences are written only to a terminal, so redirected output stays plain.
*/
:- module(ansi_term, [ansi_format/3, ansi_format/4]).

%!  ansi_format(+Attributes, +Format, +Arguments) is det.
%!  ansi_format(+Stream, +Attributes, +Format, +Arguments) is det.
%   As format/2, and on a terminal with Attributes, unless `NO_COLOR` is set. They are one or a
%   list of `bold`, `faint`, `italic`, `underline`, `blink(slow)`, `negative`, `crossed_out`, and
%   `fg(Colour)`, `bg(Colour)`, `hfg(Colour)` or `hbg(Colour)`, with a name or a number below 256.
%   `fg(R, G, B)`, `bg(R, G, B)` and a Colour such as `'#ff8800'` give any colour.
ansi_format(Attributes, Format, Arguments) :-
    current_output(Output),
    ansi_format(Output, Attributes, Format, Arguments).

ansi_format(Output, Attributes, Format, Arguments) :-
    (   stream_property(Output, tty(true)),
        \+ getenv('NO_COLOR', _)
    ->  flatten([Attributes], List),
        convlist(parameter, List, Parameters),
        atomic_list_concat(Parameters, ;, Sequence),
        setup_call_cleanup(format(Output, "\e[~wm", [Sequence]),
                           format(Output, Format, Arguments),
                           format(Output, "\e[0m", []))
    ;   format(Output, Format, Arguments)
    ).

parameter(Attribute, Parameter) :-
    must_be(ground, Attribute),
    (   Attribute =.. [Layer|Parts],
        memberchk(Layer-Base, [fg-30, bg-40, fg8-30, bg8-40, hfg-90, hbg-100])
    ->  (   Parts = [Colour] -> true ; Colour = Parts ),
        colour(Colour, Base, Parameter)
    ;   nth0(Parameter, [reset, bold, faint, italic, underline, blink(slow), blink(rapid),
                         negative, conceal, crossed_out], Attribute)
    ).

colour(Colour, Base, Parameter) :-
    (   integer(Colour)
    ->  Extended is Base mod 60 + 8,
        atomic_list_concat([Extended, 5, Colour], ;, Parameter)
    ;   components(Colour, Components)
    ->  Extended is Base mod 60 + 8,
        atomic_list_concat([Extended, 2|Components], ;, Parameter)
    ;   Colour == default
    ->  Parameter is Base mod 60 + 9
    ;   nth0(Offset, [black, red, green, yellow, blue, magenta, cyan, white], Colour),
        Parameter is Base + Offset
    ).

components([Red, Green, Blue], [Red, Green, Blue]).
components(Colour, Components) :-
    atom(Colour),
    atom_chars(Colour, [#|Digits]),
    (   Digits = [R, G, B]
    ->  Pairs = [R-R, G-G, B-B]
    ;   Digits = [R1, R2, G1, G2, B1, B2],
        Pairs = [R1-R2, G1-G2, B1-B2]
    ),
    maplist(component, Pairs, Components).

component(High-Low, Value) :-
    char_type(High, xdigit(Sixteens)),
    char_type(Low, xdigit(Units)),
    Value is 16 * Sixteens + Units.
