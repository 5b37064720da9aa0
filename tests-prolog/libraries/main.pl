% library(main).

flags:opt_type(cache, cache, boolean).
flags:opt_type(ratio, ratio, between(0.0, 2.0)).

:- use_module(library(main)).
:- use_module('../fixtures').

:- begin_tests(argv_options).

test(no_needs_no_hyphen, X == [cache(false)]) :-
    argv_options(flags:['--nocache'], _, X).
test(a_range_of_floats_gives_a_float, X == [ratio(1.0)]) :-
    argv_options(flags:['--ratio', '1'], _, X).
test(options_may_end_at_the_first_argument, X == [run, '--cache']) :-
    argv_options(flags:[run, '--cache'], X, [], [options_after_arguments(false)]).
test(an_unknown_flag_may_pass, X-Y == ['--fast']-[cache(true)]) :-
    argv_options(flags:['--fast', '--cache'], X, Y, [unknown_option(pass)]).
test(a_debug_option_turns_its_topic_on, [cleanup(nodebug(net(_))), X == [cache(true)]]) :-
    cli_parse_debug_options([debug('net(dns)'), cache(true)], X),
    debugging(net(dns)).
test(arguments, [X, Y] == [[file], [size(3), v(true), colour(false)]]) :-
    argv_options(['--size=3', '-v', '--no-colour', file], X, Y).

:- dynamic typed:opt_type/3.

parsed(Type, Text, Value) :-
    retractall(typed:opt_type(_, _, _)),
    assertz(typed:opt_type(value, value, Type)),
    atom_concat('--value=', Text, Word),
    argv_options(typed:[Word], _, [value(Value)], [on_error(error)]).

:- forall(member(Fact, [opt_type(v, verbose, boolean), opt_type(out_file, out, file),
                        opt_type(n, count, integer), opt_meta(out, 'FILE'),
                        opt_help(out, "Where to write"), opt_help(help(usage), " [options]")]),
          assertz(helpful:Fact)).

test(the_value_of_each_type,
     all(X == [false, true, 2.0, -3, 0, 1, a, '4', "b", f(x), g(y), c, -, '.', '.'])) :-
    member(Type-Text, [boolean-off, boolean(true)-yes, float-'2', integer-'-3', nonneg-'0',
                       natural-'1', oneof([a])-a, atom-'4', string-b, term-'f(x)', term([])-'g(y)',
                       file-c, file(read)-(-), directory-'.', directory(read)-'.']),
    parsed(Type, Text, X).
test(the_usage_lists_each_flag,
     X == ["Usage: [options]", "", "Options:", "-v", "--out-file=FILE             Where to write",
           "-n VALUE", ""]) :-
    error_output(argv_usage(helpful:debug), Text),
    split_string(Text, "\n", " ", X).
test(a_negated_flag_with_a_value, X == [value(true)]) :-
    retractall(typed:opt_type(_, _, _)),
    assertz(typed:opt_type(value, value, boolean(false))),
    argv_options(typed:['--no-value'], _, X).

:- end_tests(argv_options).
