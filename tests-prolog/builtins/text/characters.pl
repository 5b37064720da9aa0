% Types and cases of characters.

:- begin_tests(characters).

test(classes, X == [alpha, alnum, csym, csymf, lower, graph]) :-
    include([T]>>char_type(a, T), [alpha, alnum, csym, csymf, digit, lower, upper, punct, graph],
            X).
test(underscore, X == [csym, csymf, punct]) :-
    include([T]>>char_type('_', T), [alpha, alnum, csym, csymf, punct], X).
test(white_space, X == [space, end_of_line, cntrl]) :-
    include([T]>>char_type('\n', T), [space, white, end_of_line, cntrl, graph], X).
test(digit_weight, [X, Y, Z] == [7, 15, '3']) :-
    char_type('7', digit(X)), char_type(f, xdigit(Y)), char_type(Z, digit(3)).
test(case_of_a_letter, [X, Y, Z] == [a, 'B', 65]) :-
    char_type('A', upper(X)), char_type(Y, upper(b)), code_type(0'a, lower(Z)).
test(to_lower_and_upper, [X, Y] == [a, 'A']) :-
    char_type(X, to_lower(a)), char_type(Y, to_upper(a)).
test(codes_or_characters) :-
    code_type(a, alpha), char_type(0'1, digit).
test(digits_are_enumerated, X == ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']) :-
    findall(C, limit(10, char_type(C, digit(_))), X).
test(letters_beyond_ascii) :-
    char_type('é', lower), char_type('Ω', upper), char_type('字', alpha).
test(unknown_class, error(type_error(char_type, nonsense))) :-
    char_type(a, nonsense).

:- end_tests(characters).
