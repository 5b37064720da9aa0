% Strings.

:- begin_tests(strings).

test(lengths, [X, Y] == [5, 2]) :-
    string_length("héllo", X), string_length(ab, Y).
test(conversions, [X, Y, Z] == ["ab", [97], a]) :-
    string_chars(X, [a, b]), string_codes("a", Y), string_to_atom("a", Z).
test(atom_string_both_ways, [X, Y] == ['1', "1"]) :-
    atom_string(X, "1"), atom_string(1, Y).
test(any_text_to_a_string, [X, Y, Z] == ["ab", "cd", "e"]) :-
    text_to_string([a, b], X), text_to_string(`cd`, Y), text_to_string(e, Z).
test(code_at_an_index, X == 98) :-
    string_code(2, "ab", X), \+ string_code(3, "ab", _).
test(concat_gives_strings, X == "a1") :-
    string_concat(a, 1, X).
test(concat_splits, all([X, Y] == [["", "a"], ["a", ""]])) :-
    string_concat(X, Y, "a").
test(text_concat_keeps_the_kind, [X, Y, Z] == [ab, "ab", [97, 98]]) :-
    text_concat(a, b, X), text_concat("a", b, Y), text_concat(`a`, `b`, Z).
test(sub_string_searches, [X, Y] == ["a", "b"]) :-
    sub_string("a=b", B, _, A, "="), sub_string("a=b", 0, B, _, X), sub_string("a=b", _, A, 0, Y).
test(split_at_separators, X == ["a", "b", "", "c"]) :-
    split_string("a,b,,c", ",", "", X).
test(split_and_pad, X == ["", "a", "b", ""]) :-
    split_string("/a/ b /", "/", " ", X).
test(split_only_pads, X == ["a b"]) :-
    split_string("  a b ", "", " ", X).
test(split_merges_separators_that_pad, X == ["a", "b"]) :-
    split_string(" a  b ", " ", " ", X).
test(case, [X, Y] == ["AB", "ab"]) :-
    string_upper("aB", X), string_lower("aB", Y).
test(term_to_string, X =@= f(_, 'A', "s")) :-
    term_string(f(_, 'A', "s"), S), term_string(X, S).
test(term_to_atom_writes, X == '1+\'a b\'') :-
    term_to_atom(1 + 'a b', X).
test(term_to_atom_reads, X =@= f(V1, _, V1)) :-
    term_to_atom(X, 'f(A, B, A)').
test(atom_to_term_gives_names, [X, Y] =@= [f(V1, V2), ['A'=V1, 'B'=V2]]) :-
    atom_to_term('f(A, B)', X, Y).
test(term_to_atom_syntax_error, X == syntax_error) :-
    catch(term_to_atom(_, 'f('), error(E, _), true), functor(E, X, _).

:- end_tests(strings).
