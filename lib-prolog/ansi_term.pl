/** <module> Text in colour
Escape sequences are written only to a terminal, so redirected output stays plain.
*/
:- module(ansi_term, [ansi_format/3]).

%!  ansi_format(+Attributes, +Format, +Arguments) is det.
%   As format/2, and on a terminal with Attributes, unless `NO_COLOR` is set. They are one or a
%   list of `bold`, `faint`, `italic`, `underline`, `blink(slow)`, `negative`, `crossed_out`, and
%   `fg(Colour)`, `bg(Colour)`, `hfg(Colour)` or `hbg(Colour)`, with a name or a number below 256.
ansi_format(Attributes, Format, Arguments) :-
    current_output(Output),
    (   stream_property(Output, tty(true)),
        \+ getenv('NO_COLOR', _)
    ->  flatten([Attributes], List),
        convlist(parameter, List, Parameters),
        atomic_list_concat(Parameters, ;, Sequence),
        setup_call_cleanup(format("\e[~wm", [Sequence]),
                           format(Format, Arguments),
                           format("\e[0m"))
    ;   format(Format, Arguments)
    ).

parameter(Attribute, Parameter) :-
    must_be(ground, Attribute),
    (   Attribute =.. [Layer, Colour],
        memberchk(Layer-Base, [fg-30, bg-40, hfg-90, hbg-100])
    ->  colour(Colour, Base, Parameter)
    ;   nth0(Parameter, [reset, bold, faint, italic, underline, blink(slow), blink(rapid),
                         negative, conceal, crossed_out], Attribute)
    ).

colour(Colour, Base, Parameter) :-
    (   integer(Colour)
    ->  Extended is Base mod 60 + 8,
        atomic_list_concat([Extended, 5, Colour], ;, Parameter)
    ;   Colour == default
    ->  Parameter is Base mod 60 + 9
    ;   nth0(Offset, [black, red, green, yellow, blue, magenta, cyan, white], Colour),
        Parameter is Base + Offset
    ).
