/** <module> Scripts
Passes the command line to a script's `main/1`, and takes it apart.

    #!/usr/bin/env hornbeam
    :- initialization(main, main).

    main(Arguments) :-
        argv_options(Arguments, Files, Options),
        ...
*/
:- module(prolog_main,
          [ main/0,
            argv_options/3,
            argv_options/4,
            argv_usage/1,
            cli_parse_debug_options/2
          ]).

:- meta_predicate
    argv_options(:, -, -),
    argv_options(:, -, -, +),
    argv_usage(:).

%!  main is semidet.
%   Calls the program's `main/1` with the list of the command line's arguments, as atoms.
main :-
    current_prolog_flag(argv, Arguments),
    script_module(Module),
    Module:main(Arguments).

% A script that is a module need not export its main/1.
script_module(Module) :-
    (   \+ current_predicate(user:main/1),
        current_predicate(Module:main/1)
    ->  true
    ;   Module = user
    ).

%!  argv_options(:Arguments, -Positional, -Options) is det.
%   Separates options from other arguments. `--name=value` gives `name(Value)`, with a number where
%   the value is one; `--name` gives `name(true)`, `--no-name` gives `name(false)`, and `-ab` gives
%   `a(true)` and `b(true)`. All after `--` is positional.
%
%   If the calling module defines `opt_type(Flag, Name, Type)`, only those flags are accepted, and
%   all but booleans take a value, which may also be the next argument. The types are `boolean`,
%   `boolean(Value)`, `integer`, `nonneg`, `natural`, `number`, `float`, `between(Low, High)`,
%   `atom`, `oneof(Atoms)`, `string`, `term`, `term(ReadOptions)`, `file`, `file(Access)`,
%   `directory`, `directory(Access)` and `A|B`. A boolean is also turned off by `--noname`. Unless
%   they are declared, `-h`, `-?` and `--help` then print `argv_usage/1` and halt.
argv_options(Arguments, Positional, Options) :-
    argv_options(Arguments, Positional, Options, [on_error(error)]).

%!  argv_options(:Arguments, -Positional, -Options, +Settings) is det.
%   As argv_options/3, with these Settings:
%
%   - `on_error(Action)`: `error` raises it. `halt(Status)` prints it and halts; the default is 1.
%   - `options_after_arguments(false)`: all after the first positional argument is positional.
%   - `unknown_option(pass)`: a flag that is not declared is positional, and no error.
argv_options(Module:Arguments, Positional, Options, Settings) :-
    must_be(list, Arguments),
    option(on_error(Action), Settings, halt(1)),
    must_be(oneof([error, halt(_)]), Action),
    Parse = arguments(Arguments, Module, Settings, Positional, Options),
    (   Action = halt(Status)
    ->  catch(Parse, error(Formal, Context),
              ( print_message(error, error(Formal, Context)), halt(Status) ))
    ;   call(Parse)
    ).

arguments([], _, _, [], []).
arguments([Argument|Arguments], Module, Settings, Positional, Options) :-
    (   Argument == '--'
    ->  Positional = Arguments,
        Options = []
    ;   catch(option_argument(Argument, Module, Arguments, Rest, Options, MoreOptions),
              error(existence_error(option, Flag), _),
              unknown_flag(Flag, Settings))
    ->  arguments(Rest, Module, Settings, Positional, MoreOptions)
    ;   option(options_after_arguments(false), Settings)
    ->  Positional = [Argument|Arguments],
        Options = []
    ;   Positional = [Argument|MorePositional],
        arguments(Arguments, Module, Settings, MorePositional, Options)
    ).

unknown_flag(Flag, Settings) :-
    \+ option(unknown_option(pass), Settings),
    existence_error(option, Flag).

option_argument(Argument, Module, Arguments, Rest, [Option|Options], Options) :-
    atom_concat('--', Text, Argument),
    !,
    (   once(sub_atom(Text, Before, 1, After, =))
    ->  sub_atom(Text, 0, Before, _, Written),
        sub_atom(Text, _, After, 0, Value),
        flag_name(Written, Flag),
        valued_option(Module, Flag, Value, Option),
        Rest = Arguments
    ;   flag_name(Text, Flag),
        bare_option(Module, Flag, Arguments, Rest, Option)
    ).
option_argument(Argument, Module, Arguments, Rest, Options, MoreOptions) :-
    atom_chars(Argument, [-, Letter|Letters]),
    \+ char_type(Letter, digit(_)),
    (   memberchk(=, Letters) -> once(declared(Module, opt_type(_, _, _))) ; true ),
    short_options([Letter|Letters], Module, Arguments, Rest, Options, MoreOptions).

flag_name(Written, Flag) :-
    atomic_list_concat(Words, -, Written),
    atomic_list_concat(Words, '_', Flag).

short_options([], _, Arguments, Arguments, Options, Options).
short_options([Flag|Letters], Module, Arguments, Rest, [Option|Options], MoreOptions) :-
    (   Letters \== [],
        takes_value(Module, Flag)
    ->  atom_chars(Value, Letters),
        valued_option(Module, Flag, Value, Option),
        Rest = Arguments,
        Options = MoreOptions
    ;   bare_option(Module, Flag, Arguments, Later, Option),
        short_options(Letters, Module, Later, Rest, Options, MoreOptions)
    ).

bare_option(Module, Flag, Arguments, Rest, Option) :-
    takes_value(Module, Flag),
    !,
    (   Arguments = [Value|Rest]
    ->  valued_option(Module, Flag, Value, Option)
    ;   existence_error(option_value, Flag)
    ).
bare_option(Module, Flag, Arguments, Arguments, Option) :-
    (   \+ declared(Module, opt_type(Flag, _, _)),
        negated(Module, Flag, Positive)
    ->  switch(Module, Positive, Name, On),
        opposite(On, Value)
    ;   switch(Module, Flag, Name, Value)
    ),
    Option =.. [Name, Value].

negated(Module, Flag, Positive) :-
    (   atom_concat(no_, Positive, Flag)
    ;   atom_concat(no, Positive, Flag),
        declared(Module, opt_type(Positive, _, _))
    ),
    \+ takes_value(Module, Positive).

switch(Module, Flag, Name, Value) :-
    flag_type(Module, Flag, Name, Type),
    (   Type = boolean(Value)
    ->  true
    ;   Value = true
    ).

opposite(true, false).
opposite(false, true).

takes_value(Module, Flag) :-
    once(declared(Module, opt_type(Flag, _, Type))),
    \+ functor(Type, boolean, _).

valued_option(Module, Flag, Text, Option) :-
    flag_type(Module, Flag, Name, Type),
    (   converted(Type, Text, Value)
    ->  Option =.. [Name, Value]
    ;   type_error(Type, Text)
    ).

flag_type(Module, Flag, Name, Type) :-
    (   declared(Module, opt_type(Flag, Name, Type))
    ->  true
    ;   \+ declared(Module, opt_type(_, _, _))
    ->  Name = Flag,
        Type = (number|atom)
    ;   memberchk(Flag, [h, ?, help])
    ->  argv_usage(Module:debug),
        halt(0)
    ;   existence_error(option, Flag)
    ).

declared(Module, Fact) :-
    functor(Fact, Name, Arity),
    current_predicate(Module:Name/Arity),
    Module:Fact.

converted((Either|Or), Text, Value) :-
    (   converted(Either, Text, Value)
    ;   converted(Or, Text, Value)
    ).
converted(boolean, Text, Value) :-
    downcase_atom(Text, Word),
    memberchk(Word-Value, [ true-true, yes-true, on-true, '1'-true,
                            false-false, no-false, off-false, '0'-false
                          ]).
converted(boolean(_), Text, Value) :-
    converted(boolean, Text, Value).
converted(number, Text, Value) :-
    atom_number(Text, Value).
converted(float, Text, Value) :-
    atom_number(Text, Number),
    Value is float(Number).
converted(integer, Text, Value) :-
    atom_number(Text, Value),
    integer(Value).
converted(nonneg, Text, Value) :-
    converted(integer, Text, Value),
    Value >= 0.
converted(natural, Text, Value) :-
    converted(integer, Text, Value),
    Value >= 1.
converted(between(Low, High), Text, Value) :-
    atom_number(Text, Number),
    is_of_type(between(Low, High), Number),
    (   ( float(Low) ; float(High) ) -> Value is float(Number) ; Value = Number ).
converted(oneof(Atoms), Text, Text) :-
    memberchk(Text, Atoms).
converted(atom, Text, Text).
converted(string, Text, Value) :-
    atom_string(Text, Value).
converted(term, Text, Value) :-
    term_to_atom(Value, Text).
converted(term(Options), Text, Value) :-
    term_string(Term, Text, Options),
    (   option(variable_names(Names), Options) -> Value = Term-Names ; Value = Term ).
converted(file, Text, Text).
converted(file(Access), Text, Text) :-
    (   Text == (-)
    ;   access_file(Text, Access)
    ).
converted(directory, Text, Text) :-
    exists_directory(Text).
converted(directory(Access), Text, Text) :-
    \+ exists_file(Text),
    access_file(Text, Access).

%!  cli_parse_debug_options(+Options, -Others) is det.
%   Calls debug/1 for each `debug(Topic)` and spy/1 for each `spy(Predicate)` among the Options of
%   argv_options/3. Others are the rest.
cli_parse_debug_options(Options, Others) :-
    exclude(obeyed_debug_option, Options, Others).

obeyed_debug_option(Option) :-
    Option =.. [Action, Text],
    memberchk(Action, [debug, spy]),
    term_string(Subject, Text),
    call(user:Action, Subject).

%!  argv_usage(:Level) is det.
%   Lists on standard error the flags of `opt_type/3`, each with its text from `opt_help(Name, Text)`
%   and the name of its value from `opt_meta(Name, Text)`. The list is preceded by the texts for
%   `help(header)` and `help(usage)`, and followed by that for `help(footer)`.
argv_usage(Module:_) :-
    print_help(Module, header, "~w~n"),
    print_help(Module, usage, "Usage:~w~n~n"),
    format(user_error, "Options:~n", []),
    findall(Name, declared(Module, opt_type(_, Name, _)), Repeated),
    list_to_set(Repeated, Names),
    maplist(print_option(Module), Names),
    print_help(Module, footer, "~n~w~n").

print_help(Module, Part, Format) :-
    forall(declared(Module, opt_help(help(Part), Text)), format(user_error, Format, [Text])).

print_option(Module, Name) :-
    findall(Form, flag_form(Module, Name, Form), Forms),
    atomic_list_concat(Forms, ', ', Flags),
    (   declared(Module, opt_help(Name, Help))
    ->  true
    ;   Help = ''
    ),
    format(user_error, "  ~w ~t~30|~w~n", [Flags, Help]).

flag_form(Module, Name, Form) :-
    declared(Module, opt_type(Flag, Name, _)),
    (   atom_length(Flag, 1)
    ->  Dashes = (-), Joint = ' '
    ;   Dashes = '--', Joint = (=)
    ),
    atomic_list_concat(Words, '_', Flag),
    atomic_list_concat(Words, -, Written),
    (   \+ takes_value(Module, Flag)
    ->  atom_concat(Dashes, Written, Form)
    ;   declared(Module, opt_meta(Name, Meta))
    ->  atomic_list_concat([Dashes, Written, Joint, Meta], Form)
    ;   atomic_list_concat([Dashes, Written, Joint, 'VALUE'], Form)
    ).
