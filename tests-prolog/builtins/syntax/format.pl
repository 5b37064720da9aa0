% The directives of format/2.

:- meta_predicate printed(0, -).
printed(Goal, Text) :- with_output_to(string(Text), Goal).
quoted(Terms, Texts) :- maplist([Term, Text]>>format(string(Text), "~q", [Term]), Terms, Texts).

:- begin_tests(format).

test(terms, X == "A 'A' A 'A' +(1,2)") :-
    format(string(X), "~w ~q ~a ~p ~k", ['A', 'A', 'A', 'A', 1 + 2]).
test(one_argument_needs_no_list, X == "hello") :-
    format(string(X), "~w", hello).
test(integers, X == "12 12.34 1,234,567 -1,234.56") :-
    format(string(X), "~d ~2d ~D ~2D", [12, 1234, 1234567, -123456]).
test(radixes, X == "10 ff FF") :-
    format(string(X), "~8r ~16r ~16R", [8, 255, 255]).
test(floats, X == "3.14 2 1.000000e+02 1.234e-04 0.5") :-
    format(string(X), "~2f ~0f ~e ~3e ~g", [3.14159, 2.5, 100.0, 0.00012345, 0.5]).
test(integers_as_floats, X == "3.00 100000000000000000000001.0") :-
    format(string(X), "~2f ~1f", [3, 100000000000000000000001]).
test(characters, X == "abbbcd~\n\n") :-
    format(string(X), "~c~3c~s~~~2n", [0'a, 0'b, `cd`]).
test(counts_from_arguments, X == "xxshown") :-
    format(string(X), "~*c~i~w", [2, 0'x, skipped, shown]).
test(a_goal, X == "<in>") :-
    format(string(X), "<~@>", [write(in)]).
test(a_goal_that_names_the_stream_writes_in_order, X == "<123>  |") :-
    with_output_to(string(X),
                   ( current_output(Out),
                     format(Out, "<~@>~t~7||", [( write(1), write(Out, 2), write(3) )]) )).
test(a_goal_after_a_fill_is_padded, X == "   in") :-
    with_output_to(string(X), format("~t~@~5|", [write(in)])).
test(a_goal_that_closes_the_stream_is_an_error, error(existence_error(stream, _))) :-
    open_null_stream(Out),
    format(Out, "a~@b", [close(Out)]).
test(write_options, X == "'A'") :-
    format(string(X), "~W", ['A', [quoted(true)]]).
test(a_fresh_line, X == "a\nb") :-
    format(string(X), "~Na~N~Nb", []).
test(left_and_right, X == "ab        cd") :-
    format(string(X), "~w~t~6|~t~w~6+", [ab, cd]).
test(centred_with_fill, X == "***mid***") :-
    format(string(X), "~`*t~w~`*t~9|", [mid]).
test(zero_padding, X == "0042") :-
    format(string(X), "~|~`0t~d~4+", [42]).
test(an_overfull_column, X == "abcdef   .") :-
    format(string(X), "~w~3|~w~4+.", [abcde, f]).
test(columns_count_from_the_line_start, X == "abc  x") :-
    printed(( write(abc), format("~t~w~6|", [x]) ), X).
test(too_few_arguments, X == format) :-
    catch(format(atom(_), "~w ~w", [a]), error(E, _), true), functor(E, X, _).
test(too_many_arguments, X == format) :-
    catch(format(atom(_), "~w", [a, b]), error(E, _), true), functor(E, X, _).
test(an_integer_is_required, X == raised) :-
    catch(format(atom(_), "~d", [1.5]), error(_, _), X = raised).
test(writef_aligns, X == "a  |  b|  c ") :-
    swritef(X, "%3l|%3r|%4c", [a, b, c]).
test(writef_substitutes, [X, Y] == ["a and b\n", "1"]) :-
    printed(writef("%w and %d\\n", [a, b]), X), swritef(Y, "%w", [1]).

:- end_tests(format).
