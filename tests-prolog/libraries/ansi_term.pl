% library(ansi_term).

:- begin_tests(ansi_term).

in_colour(Attributes, Text) :-
    unsetenv('NO_COLOR'),
    with_output_to(string(Text),
                   (set_stream(current_output, tty(true)), ansi_format(Attributes, "x", []))).

test(styles_and_named_colours, X == "\e[1;31;49;92mx\e[0m") :-
    in_colour([bold, fg(red), bg(default), hfg(green)], X).
test(numbered_colours_and_components, X == "\e[38;5;200;48;2;1;2;3mx\e[0m") :-
    in_colour([fg8(200), bg(1, 2, 3)], X).
test(hexadecimal_colours, X == "\e[38;2;255;136;0;48;2;10;11;12mx\e[0m") :-
    in_colour([fg('#f80'), bg('#0a0b0c')], X).

:- end_tests(ansi_term).
