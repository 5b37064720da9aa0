% Errors, options, terms, goals, text and old names.

:- begin_tests(error).

test(types_that_hold) :-
    must_be(positive_integer, 1),
    must_be(list(atom), [a]),
    must_be(boolean, true),
    must_be(callable, f(_)).
test(a_type_error, error(type_error(integer, a))) :-
    must_be(integer, a).
test(unbound, error(instantiation_error)) :-
    must_be(atom, _).
test(out_of_range, error(type_error(between(1, 3), 4))) :-
    must_be(between(1, 3), 4).
test(not_one_of, error(type_error(oneof([a]), b))) :-
    must_be(oneof([a]), b).
test(negative, error(type_error(nonneg, -1))) :-
    must_be(nonneg, -1).
test(a_partial_list, error(instantiation_error)) :-
    must_be(list, [a|_]).
test(a_bad_item, error(type_error(integer, a))) :-
    must_be(list(integer), [1, a]).
test(already_bound, error(uninstantiation_error(a))) :-
    must_be(var, a).
test(as_a_test) :-
    is_of_type(chars, [a]), \+ is_of_type(codes, [a]).
test(raising, [X, Y] == [domain_error(d, v), permission_error(a, t, c)]) :-
    catch(domain_error(d, v), error(X, _), true),
    catch(permission_error(a, t, c), error(Y, _), true).
test(assertions) :-
    assertion(true), catch(assertion(1 > 1 ; true), _, fail).
test(debug_topics) :-
    \+ debugging(t), debug(t), debugging(t), nodebug(t), debug(t, "unseen", []).

:- end_tests(error).

:- begin_tests(option).

test(both_forms, [X, Y, Z] == [1, 2, 3]) :-
    option(a(X), [a(1)]), option(b(Y), [b=2]), option(c(Z), [], 3).
test(selecting, [X, Y] == [1, [b(2)]]) :-
    select_option(a(X), [b(2), a(1)], Y).
test(merging, X == [a(1), b(2)]) :-
    merge_options([a(1)], [a(0), b(2)], X).

:- end_tests(option).

:- begin_tests(terms).

test(subterms, all(X == [f(a, g(b)), a, g(b), b])) :-
    sub_term(X, f(a, g(b))).
test(occurrences, X == 2) :-
    occurrences_of_term(a, f(a, g(a)), X), contains_var(V, f(V)), free_of_var(_, f(_)).
test(mapping, [X, Y] == [f(2, 3), f(b, g(b))]) :-
    mapargs(succ, f(1, 2), X), mapsubterms([a, b]>>true, f(a, g(a)), Y).
test(generalising, X =@= f(V1, V1, c)) :-
    term_subsumer(f(a, a, c), f(b, b, c), X).
test(numbers_to_variables, X =@= f(V1, _, V1)) :-
    varnumbers(f('$VAR'(0), '$VAR'(1), '$VAR'(0)), X).
test(symbols, [X, Y] == [g1, g2]) :-
    reset_gensym(g), gensym(g, X), gensym(g, Y).

:- end_tests(terms).

:- begin_tests(goals).

test(conjunctions, [X, Y, Z] == [[a, b, c], (a, b, c), [a, b]]) :-
    comma_list(( (a, b), c ), X), comma_list(Y, [a, b, c]), semicolon_list(( a ; b ), Z).
test(joining, [X, Y, Z] == [a, (a, b, c), a]) :-
    mkconj(true, a, X), mkconj(( a, b ), c, Y), mkdisj(a, fail, Z).
test(indicators, [X, Y, Z] =@= [m:f/1, g(_, _), h(_)]) :-
    pi_head(X, m:f(a)), pi_head(g//0, Y), most_general_goal(h(1), Z).
test(extending, X == m:f(a, b)) :-
    extend_goal(m:f(a), [b], X).
test(recognising) :-
    is_control_goal(( a ; b )), is_predicate_indicator(m:a/1), \+ is_predicate_indicator(a/b).

:- end_tests(goals).

:- begin_tests(functions).

:- use_module(library(arithmetic)).
:- arithmetic_function(twice/1).
twice(N, Double) :- Double is 2 * N.
four_times_and_one(N, Value) :- twice(N) > N, Value is twice(twice(N)) + 1.

test(in_a_clause, X == 13) :-
    four_times_and_one(3, X).
test(at_run_time, X == 7) :-
    arithmetic_expression_value(twice(1 + 2) + 1, X).

:- end_tests(functions).

:- begin_tests(text).

test(lines, [X, Y] == [["a", "b"], "a\nb\n"]) :-
    string_lines("a\nb\n", X), string_lines(Y, ["a", "b"]).
test(margins, [X, Y] == ["a\n b", "> a\n> b"]) :-
    dedent_lines("  a\n   b", X, []), indent_lines("> ", "a\nb", Y).
test(interpolation, X == "Hi {who}") :-
    interpolate_string("Hi {who}", X, [who=ann], [start("{"), end("}")]).
test(to_codes, [X, Y, Z] == [[49], [97], f(a)]) :-
    format_to_codes("~w", [1], X), with_output_to_codes(write(a), Y), read_from_codes(`f(a).`, Z).
test(a_digest, X == '900150983cd24fb0d6963f7d28e17f72') :-
    md5_hash("abc", X, []).
test(character_classes, fail) :-
    is_alpha(0'_), is_digit(0'f, 16, _), to_upper(0'a, _), upper_lower(_, 0'b).
test(arguments, [X, Y] == [[file], [size(3), v(true), colour(false)]]) :-
    argv_options(['--size=3', '-v', '--no-colour', file], X, Y).

:- end_tests(text).

:- begin_tests(old_names).

test(text, [X, Y, Z] == ['a-b', ab, "ell"]) :-
    concat_atom([a, b], -, X), concat(a, b, Y), substring("hello", 2, 3, Z).
test(lists, [X, Y] == [[a], [1, 2, 2]]) :-
    checklist(atom, [a]), sublist(atom, [a, 1], X), merge([1, 2], [2], Y), proper_list(X).
test(quintus, [X, Y, Z] == [e, 2.0, 8]) :-
    on_exception(X, raise_exception(e), otherwise), sqrt(4, Y), pow(2, 3, Z).

:- end_tests(old_names).

:- begin_tests(csv).

rows(Text, Options, Rows) :- string_codes(Text, Codes), phrase(csv(Rows, Options), Codes).

test(numbers_are_converted, X == [row(a, 1, 2.5), row(b, '', -3)]) :-
    rows("a,1,2.5\r\nb,,-3", [], X).
test(quotes, X == [row('a,b', 'say "hi"', 'x\ny')]) :-
    rows("\"a,b\",\"say \"\"hi\"\"\",\"x\ny\"\n", [], X).
test(options, X == [r('1', b)]) :-
    rows("1; b\n", [separator(0';), convert(false), strip(true), functor(r)], X).
test(rows_of_different_widths, error(domain_error(row_arity(2), 1))) :-
    rows("a,b\nc\n", [], _).
test(writing, X == "a,\"b,c\",1,\"q\"\"\"\r\n") :-
    phrase(csv([row(a, 'b,c', 1, 'q"')]), Codes), string_codes(X, Codes).
test(a_file_reads_back, X == [row('007', 'é,"', ' a', 1.5, '', 'x\ny')]) :-
    tmp_file(csv, F),
    Rows = [row('007', 'é,"', ' a', 1.5, '', 'x\ny')],
    csv_write_file(F, Rows),
    csv_read_file(F, X),
    delete_file(F).

:- end_tests(csv).
