% library(pure_input).

:- use_module(library(dcg/basics)).
:- use_module(library(pure_input)).
:- use_module('../fixtures').
text --> "ab", `c`.

:- begin_tests(pure_input).

lines([]) --> eos, !.
lines([Line|Lines]) --> string_without(`\n`, Codes), eol, { atom_codes(Line, Codes) }, lines(Lines).
parsed(Text, Grammar) :-
    setup_call_cleanup(tmp_file_stream(text, File, Out),
                       ( write(Out, Text), close(Out), phrase_from_file(Grammar, File) ),
                       delete_file(File)).

test(a_file, X == [a, b]) :-
    parsed('a\nb\n', lines(X)).
test(backtracking_over_blocks, X == 20000) :-
    format(string(Text), "~*cb", [20000, 0'a]),
    once(parsed(Text, ( string(_), "c" ; string(S), "b" ))),
    length(S, X).
test(a_file_that_does_not_parse, fail) :-
    parsed(a, "b").
test(an_error_has_its_place, [X, Y] == [syntax_error(oops), [2, 1, 4]]) :-
    with_file("ab\ncd", File,
              catch(phrase_from_file((`ab\nc`, syntax_error(oops)), File),
                    error(X, file(_, Line, Column, Count)), true)),
    Y = [Line, Column, Count].
test(characters_are_counted, X == 2) :-
    with_file("abcd", File,
              phrase_from_file((`ab`, lazy_list_character_count(X), remainder(_)), File)).
test(a_plain_list_is_counted_from_its_end, X == end_of_file-2) :-
    phrase((`a`, lazy_list_character_count(X)), `abc`, _).
test(an_unread_list_is_a_goal, X == stream_to_lazy_list) :-
    open_string("a", In),
    stream_to_lazy_list(In, List),
    copy_term(List, _, [_:Goal]),
    functor(Goal, X, _).

:- end_tests(pure_input).
