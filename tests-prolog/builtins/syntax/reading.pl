% Reading terms.

reading(Text, Stream, Goal) :- setup_call_cleanup(open_string(Text, Stream), Goal, close(Stream)).

:- begin_tests(reading_terms).

test(one_after_another, [X, Y, Z] =@= [a, f(_), end_of_file]) :-
    reading("a. f(B).", S, ( read(S, X), read(S, Y), read(S, Z) )).
test(the_rest_of_the_line_stays, X == " b") :-
    reading("a. b", S, ( read(S, _), read_string(S, _, X) )).
test(variable_options, [X, Y] =@= [['A'=_, '_B'=V1], ['_B'=V1]]) :-
    reading("f(A, _B, A, _).", S, read_term(S, _, [variable_names(X), singletons(Y)])).
test(double_quotes_option, X == [97]) :-
    reading("\"a\".", S, read_term(S, X, [double_quotes(codes)])).
test(a_bad_double_quotes_option, error(domain_error(double_quotes, foo))) :-
    reading("a.", S, read_term(S, _, [double_quotes(foo)])).
test(a_term_position_leads_back_to_its_term, [X, Y, Z] == [f(b, c), 15, 16]) :-
    reading("é. % a\n\t/* b */f(b, c). d.", S,
            ( read(S, _),
              read_term(S, _, [term_position(P)]),
              set_stream_position(S, P),
              read(S, X) )),
    stream_position_data(char_count, P, Y),
    stream_position_data(byte_count, P, Z).
test(reading_goes_on_after_a_syntax_error, X == c) :-
    reading("a b. c.", S, ( catch(read(S, _), error(syntax_error(_), _), true), read(S, X) )).
test(a_syntax_error_may_fail, fail) :-
    reading("a b.", S, read_term(S, _, [syntax_errors(quiet)])).
test(numbers, X == [97, 31, 7, 35, 1000, 1500.0, - 1, - 1, 1.0Inf]) :-
    term_to_atom(X, '[0''a, 0x1F, 0o7, 36''z, 1_000, 1.5e3, - 1, -(1), 1.0Inf]').
test(escapes, X == "AAA\x1B\ ") :-
    term_to_atom(X, '"\\x41\\\\101\\\\u0041\\e\\s\\\n"').
test(comments, X == b) :-
    term_to_atom(X, '/* a */ b % c').

test(many_names_keep_their_order_and_singletons, Count-Singletons =@= 20-['B'=_, 'S'=_, 'T'=_]) :-
    term_string(_,
                "f(A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P,Q,R,S,T, A,C,D,E,F,G,H,I,J,K,L,M,N,O,P,Q,R,R)",
                [variable_names(Names), singletons(Singletons)]),
    length(Names, Count).

:- end_tests(reading_terms).
