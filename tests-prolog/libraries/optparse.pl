% library(optparse).

specification([ [opt(depth), type(integer), default(1), shortflags([d]), longflags([depth]),
                 meta('N'), help('how deep')],
                [opt(cache), type(boolean), default(true), shortflags([c]), longflags([cache])]
              ]).

parsed(Arguments, Options-Positional) :-
    specification(Specification),
    opt_parse(Specification, Arguments, Options, Positional).

:- use_module(library(optparse)).

:- begin_tests(optparse).

test(defaults_come_first, X == [cache(true), depth(5)]-[a]) :-
    parsed(['-d5', a], X).
test(the_last_of_a_flag_wins, X == [cache(false), depth(-2)]-[]) :-
    parsed(['--depth=5', '--no-cache', '-d', '-2'], X).
test(a_boolean_takes_only_a_truth_value, X == [depth(1), cache(true)]-[a]) :-
    parsed(['-c', a], X).
test(no_option_follows_two_dashes, X == [depth(1), cache(true)]-['-d']) :-
    parsed([--, '-d'], X).
test(a_flag_must_be_known, error(existence_error(commandline_option, z))) :-
    parsed(['-z'], _).
test(a_value_has_its_type, error(type_error(flag_value, integer))) :-
    parsed(['-d', x], _).
test(help_is_a_table, X == '--depth  -d  N:integer=1   how deep\n--cache  -c  boolean=true  \n') :-
    specification(Specification),
    opt_help(Specification, X).
test(the_other_types_of_values, X == [a('1'), f(2.0), t(f(x))]) :-
    opt_parse([[opt(a), type(atom), shortflags([a])], [opt(f), type(float), shortflags([f])],
               [opt(t), type(term), shortflags([t])]], ['-a', '1', '-f', '2', '-t', 'f(x)'], X, _).
test(repeats_can_all_be_kept, X == [a(x), a(y)]) :-
    opt_parse([[opt(a), type(atom), shortflags([a])]], ['-a', x, '-a', y], X, _,
              [duplicated_flags(keepall)]).
test(the_arguments_of_the_process, [X, Y] == [[a(x)], [rest]]) :-
    current_prolog_flag(argv, Before),
    setup_call_cleanup(set_prolog_flag(argv, ['-a', x, rest]),
                       opt_arguments([[opt(a), type(atom), shortflags([a])]], X, Y),
                       set_prolog_flag(argv, Before)).

:- end_tests(optparse).
