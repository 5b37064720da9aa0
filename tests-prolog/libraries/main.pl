% library(main).

flags:opt_type(cache, cache, boolean).
flags:opt_type(ratio, ratio, between(0.0, 2.0)).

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

:- end_tests(argv_options).
