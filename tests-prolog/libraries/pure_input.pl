% library(pure_input).

:- use_module(library(dcg/basics)).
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

:- end_tests(pure_input).
