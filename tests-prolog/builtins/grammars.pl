% Grammar rules, single-sided rules, and the libraries for grammars.

:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).
greeting --> [hello], who.
who --> [world].
who --> [prolog].
ahead(T), [T] --> [T].
text --> "ab", `c`.
count(N) --> [_], !, count(M), { N is M + 1 }.
count(0) --> [].
item(T) --> [T].
kind(0, K) => K = zero.
kind(N, K), integer(N) => K = other.

:- begin_tests(grammar_rules).

test(generating, all(X == [[hello, world], [hello, prolog]])) :-
    phrase(greeting, X).
test(the_rest, [X == [again], nondet]) :-
    phrase(who, [world, again], X).
test(pushback, [X, Y] == [a, [a]]) :-
    phrase(ahead(X), [a], Y).
test(strings_are_codes, X == [97, 98, 99]) :-
    phrase(text, X).
test(cuts_and_goals, X == 2) :-
    phrase(count(X), [a, b]).
test(negation_consumes_nothing, X == a) :-
    phrase(( \+ [b], [X] ), [a]).
test(if_then_else, X == b) :-
    phrase(( [a] -> item(X) ; { X = none } ), [a, b]).
test(call_adds_arguments, X == a) :-
    phrase(call(item, X), [a]).
test(any_state, X == 2) :-
    call_dcg([A, B]>>succ(A, B), 1, X).
test(translation, X =@= (a(V1, V2):-b(V1, V3), c(V3, V2))) :-
    dcg_translate_rule(( a --> b, c ), X).
test(a_body_is_bound, error(instantiation_error)) :-
    phrase(_, []).
test(the_input_is_a_list, error(type_error(list, a))) :-
    phrase(who, a).
test(a_number_is_no_body, error(type_error(callable, 1))) :-
    phrase(1, []).

:- end_tests(grammar_rules).

:- begin_tests(single_sided_rules).

test(the_first_match_commits, X == zero) :-
    kind(0, X).
test(a_head_is_finite, error(representation_error(acyclic_term))) :-
    T = f(T), assertz(( endless(T) => true )).
test(a_guard, X == other) :-
    kind(1, X).
test(no_binding_in_the_head, X == matching_rule) :-
    catch(kind(_, _), error(existence_error(X, _), _), true).

:- end_tests(single_sided_rules).

:- begin_tests(basics).

test(numbers, [X, Y, Z] == [-12, 150.0, 255]) :-
    phrase(( integer(X), blanks, number(Y), whites, xinteger(Z) ), `-12 \n1.5e2 ff`).
test(runs, [X, Y, Z] == [[49], [97], [98]]) :-
    phrase(( digits(X), nonblanks(Y), blank, remainder(Z) ), `1a b`).
test(up_to_a_character, [[X, Y] == [[97], [98]], nondet]) :-
    phrase(( string_without(`,`, X), ",", string(Y), eos ), `a,b`).
test(the_shortest_string_first, all(X == [[], [97], [97, 98]])) :-
    phrase(string(X), `ab`, _).
test(line_ends) :-
    phrase(( "a", blanks_to_nl, "b", eol ), `a \nb`).
test(writing, X == [97, 49]) :-
    phrase(( atom(a), integer(1) ), X).
test(names, [X, Y] == ['Ab', 99]) :-
    phrase(( prolog_var_name(X), white, alpha_to_lower(Y) ), `Ab C`).

:- end_tests(basics).

:- begin_tests(high_order).

test(separated, X == [1, 2]) :-
    phrase(sequence(integer, `,`, X), `1,2`).
test(bracketed, X == [91, 49, 44, 50, 93]) :-
    phrase(sequence(`[`, integer, `,`, `]`, [1, 2]), X).
test(optional_takes_the_default, X == 0) :-
    phrase(optional(integer(X), { X = 0 }), ``).
test(for_each_answer, X == [49, 59, 50]) :-
    phrase(foreach(member(N, [1, 2]), integer(N), `;`), X).

:- end_tests(high_order).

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
