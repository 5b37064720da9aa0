:- begin_tests(subterm_positions).

position(Text, Position) :- term_string(_, Text, [subterm_positions(Position)]).

test(primitives, all(X == [1-6, 0-2, 0-3, 0-1])) :-
    member(Text, [" 'a b'", "-1", "[ ]", "X"]),
    position(Text, X).
test(string, X == string_position(0, 5)) :- position("\"a\\n\"", X).
test(compound, X == term_position(0, 12, 0, 3, [4-7, 9-11])) :- position("pay(ann, 25)", X).
test(no_arguments, X == term_position(0, 3, 0, 1, [])) :- position("f()", X).
test(operators, X == term_position(0, 7, 4, 5, [term_position(0, 3, 0, 1, [2-3]), 6-7])) :-
    position("- a + b", X).
test(postfix, [ setup(op(200, xf, km)), cleanup(op(0, xf, km)),
                true(X == term_position(0, 4, 2, 4, [0-1]))
              ]) :-
    position("5 km", X).
test(lists, X == list_position(0, 8, [list_position(1, 4, [2-3], none)], 5-7)) :-
    position("[[a]|Xs]", X).
test(brackets, X == brace_term_position(0, 5, parentheses_term_position(1, 4, 2-3))) :-
    position("{(a)}", X).
test(dict_in_the_order_of_the_text,
     X == dict_position(0, 11, 0, 1, [ key_value_position(2, 5, 3, 4, b, 2-3, 4-5),
                                       key_value_position(7, 10, 8, 9, a, 7-8, 9-10)
                                     ])) :-
    position("t{b:1, a:2}", X).
test(quasi_quotation, X == quasi_quotation_position(0, 9, q, 2-3, 5-7)) :-
    term_string(_, "{|q||ab|}", [subterm_positions(X), quasi_quotations(_)]).
test(counts_characters_from_the_start_of_the_stream, X == 4-5) :-
    open_string("é. \n𝑥.", In),
    read(In, _),
    read_term(In, _, [subterm_positions(X)]).
test(deep_term, End == 300001) :-
    format(string(Text), "~*c~*c~*c", [150000, 0'(, 1, 0'a, 150000, 0')]),
    position(Text, parentheses_term_position(0, End, _)).

:- end_tests(subterm_positions).

:- begin_tests(comments).

comments(Text, Comments) :-
    term_string(_, Text, [comments(Pairs)]),
    findall(Line:Column-Comment,
            (   member(Position-Comment, Pairs),
                stream_position_data(line_count, Position, Line),
                stream_position_data(line_position, Position, Column)
            ),
            Comments).

test(before_and_inside_but_not_after, X == [1:0-"/* a */", 1:10-"% b"]) :-
    comments("/* a */ f(% b\n1). % c", X).
test(lines_at_the_margin_join, X == [1:0-"% a\n% b", 3:1-"% c", 5:0-"% d"]) :-
    comments("% a\n% b\n % c\n\n% d\nf", X).
test(lines_join_over_crlf, X == [1:0-"% a\r\n% b"]) :- comments("% a\r\n% b\r\nf", X).
test(at_the_end_of_the_text, X == [1:0-"% a"]) :- comments("% a", X).
test(none_in_quotes, X == []) :- comments("'% a'", X).

:- end_tests(comments).
