% library(ctypes).

:- use_module(library(ctypes)).

:- begin_tests(ctypes).

test(character_classes, [X, Y, Z] == [15, 0'A, 0'B]) :-
    \+ is_alpha(0'_), is_digit(0'f, 16, X), to_upper(0'a, Y), upper_lower(Z, 0'b).
test(the_classes_of_some_characters,
     all([X, Y] == [[a, [is_alnum, is_ascii, is_csym, is_csymf, is_graph, is_lower, is_print]],
                    ['Z', [is_alnum, is_ascii, is_csym, is_csymf, is_graph, is_print, is_upper]],
                    ['7', [is_alnum, is_ascii, is_csym, is_digit, is_graph, is_print]],
                    ['_', [is_ascii, is_csym, is_csymf, is_graph, is_print, is_punct]],
                    ['.', [is_ascii, is_graph, is_period, is_print, is_punct]],
                    [' ', [is_ascii, is_print, is_space, is_white]],
                    ['"', [is_ascii, is_graph, is_print, is_punct, is_quote]],
                    ['\n', [is_ascii, is_cntrl, is_space, is_endline, is_newline]],
                    ['\f', [is_ascii, is_cntrl, is_space, is_endline, is_newpage]]])) :-
    member(Code, `aZ7_. "\n\f`),
    char_code(X, Code),
    include([Class]>>call(Class, Code),
            [is_alnum, is_ascii, is_cntrl, is_csym, is_csymf, is_digit, is_graph, is_lower,
             is_period, is_print, is_punct, is_quote, is_space, is_upper, is_white, is_endline,
             is_newline, is_newpage], Y).
test(the_end_of_a_file, X == -1) :-
    is_endfile(X).
test(brackets, all(X == ["()", "[]", "{}"])) :-
    is_paren(Open, Close),
    string_codes(X, [Open, Close]).
test(lower_case, [X, Y] == [97, 49]) :-
    to_lower(0'A, X),
    to_lower(0'1, Y).

:- end_tests(ctypes).
