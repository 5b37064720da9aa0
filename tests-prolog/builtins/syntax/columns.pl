% Where format/2 puts the padding of a column.

:- begin_tests(columns).

test(the_last_fills_take_what_is_left_over, X == "a--b...c***") :-
    format(string(X), "a~`-tb~`.tc~`*t~11|", []).
test(a_fill_on_an_earlier_line_is_forgotten, X == "a\nb...c") :-
    format(string(X), "~`-ta~nb~`.tc~5|", []).
test(many_lines_and_fills, Length == 900_000) :-
    length(Lines, 300_000), maplist(=("\n"), Lines),
    length(Fills, 300_000), maplist(=("~ta"), Fills),
    append([Lines, Fills, ["~600000|"]], Parts),
    atomic_list_concat(Parts, Format),
    format(string(Text), Format, []),
    string_length(Text, Length).

:- end_tests(columns).
