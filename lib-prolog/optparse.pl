/** <module> Command-line options from a specification
Parses arguments against a list that describes each option, and makes its help text. An option is
described by a list of these:

| Item | Meaning |
|---|---|
| `opt(Name)` | Its name in the result |
| `shortflags(Letters)`, `longflags(Words)` | It is given as `-x V`, `-xV`, `--word V` or `--word=V` |
| `type(Type)` | `boolean`, `integer`, `float`, `atom`, `term` (the default), or one that parse_type/3 defines |
| `default(Value)` | Its value if it is not given. Otherwise that is unbound |
| `meta(Word)`, `help(Text)` | For the help. Text may be a list of lines |

A boolean option needs no value, and `--no-word` makes it false. No option follows `--`.
*/
:- module(optparse, [opt_parse/4, opt_parse/5, opt_arguments/3, opt_help/2]).

%   parse_type(+Type, +Codes, -Value) is the hook for a program's own types.
:- multifile parse_type/3.
:- dynamic parse_type/3.

%!  opt_arguments(+Specification, -Options, -Positional) is det.
%   As opt_parse/4, on the flag `argv`.
opt_arguments(Specification, Options, Positional) :-
    current_prolog_flag(argv, Arguments),
    opt_parse(Specification, Arguments, Options, Positional).

%!  opt_parse(+Specification, +Arguments, -Options, -Positional) is det.
%!  opt_parse(+Specification, +Arguments, -Options, -Positional, +Settings) is det.
%   Options has `Name(Value)` for each option, those with defaults first, and Positional has the
%   other arguments. The setting `duplicated_flags(How)` is `keeplast`, `keepfirst` or `keepall`, and
%   `output_functor(F)` gives `F(Name, Value)`.
%
%       ?- opt_parse([[opt(n), type(integer), longflags([num])]], ['--num=3', f], Options, Rest).
%       Options = [n(3)],
%       Rest = [f].
opt_parse(Specification, Arguments, Options, Positional) :-
    opt_parse(Specification, Arguments, Options, Positional, []).

opt_parse(Specification, Arguments, Options, Positional, Settings) :-
    check(Specification),
    must_be(list, Arguments),
    maplist(as_atom, Arguments, Atoms),
    arguments(Atoms, Specification, All, Others),
    option(duplicated_flags(Keeping), Settings, keeplast),
    must_be(oneof([keeplast, keepfirst, keepall]), Keeping),
    kept(Keeping, All, Given),
    findall(Name-Value,
            ( member(Option, Specification),
              option(opt(Name), Option),
              \+ memberchk(Name-_, Given),
              option(default(Value), Option, _)
            ),
            Pairs, Given),
    maplist(result(Settings), Pairs, Results),
    Options = Results,
    Positional = Others.

as_atom(Argument, Atom) :-
    atom_string(Atom, Argument).

check(Specification) :-
    must_be(list(list), Specification),
    maplist(check_option, Specification),
    forall(member(Kind, [opt, shortflags, longflags]),
           (   findall(Name, ( member(Option, Specification), has(Kind, Option, Name) ), Names),
               msort(Names, Sorted),
               nextto(Twice, Twice, Sorted)
           ->  domain_error(unique_atom, Twice)
           ;   true
           )).

check_option(Option) :-
    (   option(opt(Name), Option)
    ->  must_be(atom, Name)
    ;   domain_error(opt_spec, Option)
    ),
    (   option(type(Type), Option),
        memberchk(Type, [boolean, integer, float, atom]),
        option(default(Default), Option),
        nonvar(Default)
    ->  must_be(Type, Default)
    ;   true
    ).

has(Kind, Option, Name) :-
    Item =.. [Kind, Value],
    option(Item, Option),
    (   Kind == opt
    ->  Name = Value
    ;   member(Name, Value)
    ).

flagged(Specification, Kind, Flag, Name, Type) :-
    member(Option, Specification),
    has(Kind, Option, Flag),
    !,
    option(opt(Name), Option),
    option(type(Type), Option, term).

arguments([], _, [], []).
arguments([Argument|Arguments], Specification, Pairs, Positional) :-
    (   Argument == '--'
    ->  Pairs = [],
        Positional = Arguments
    ;   flag_argument(Argument, Kind, Flag, Attached)
    ->  Pairs = [Pair|More],
        given(Specification, Kind, Flag, Attached, Pair, Arguments, Rest),
        arguments(Rest, Specification, More, Positional)
    ;   Positional = [Argument|More],
        arguments(Arguments, Specification, Pairs, More)
    ).

%   Attached is a list of the value that is part of the same argument, if there is one.
flag_argument(Argument, longflags, Flag, Attached) :-
    atom_concat(--, Body, Argument),
    atomic_list_concat([Flag|Parts], =, Body),
    (   Parts == []
    ->  Attached = []
    ;   atomic_list_concat(Parts, =, Value),
        Attached = [Value]
    ).
flag_argument(Argument, shortflags, Flag, Attached) :-
    atom_chars(Argument, [-, Flag|Characters]),
    char_type(Flag, csymf),
    (   Characters == []
    ->  Attached = []
    ;   Characters = [=|_]
    ->  syntax_error('disallowed: <shortflag>=<value>')
    ;   atom_chars(Value, Characters),
        Attached = [Value]
    ).

given(Specification, Kind, Flag, Attached, Name-Value, Arguments, Rest) :-
    (   flagged(Specification, Kind, Flag, Name, Type)
    ->  (   Attached = [Text]
        ->  Rest = Arguments
        ;   Arguments = [Text|Rest],
            ( Type \== boolean ; memberchk(Text, [true, false]) )
        ->  true
        ;   Rest = Arguments,
            memberchk(Type-Text, [boolean-true, _-''])
        ),
        (   typed(Type, Text, Value)
        ->  true
        ;   format(atom(Cause), "the option ~w was given ~q", [Flag, Text]),
            throw(error(type_error(flag_value, Type), context(opt_parse/4, Cause)))
        )
    ;   Attached == [],
        atom_concat('no-', Negated, Flag),
        flagged(Specification, Kind, Negated, Name, boolean)
    ->  Value = false,
        Rest = Arguments
    ;   existence_error(commandline_option, Flag)
    ).

typed(boolean, Text, Value) =>
    memberchk(Text, [true, false]),
    Value = Text.
typed(atom, Text, Value) =>
    Value = Text.
typed(integer, Text, Value) =>
    atom_number(Text, Value),
    integer(Value).
typed(float, Text, Value) =>
    atom_number(Text, Number),
    Value is float(Number).
typed(term, Text, Value) =>
    Text \== '',
    term_to_atom(Value, Text).
typed(Type, Text, Value) =>
    atom_codes(Text, Codes),
    parse_type(Type, Codes, Value).

kept(keepall, Pairs, Pairs).
kept(keepfirst, Pairs, Kept) :-
    findall(Name-Value, distinct(Name, member(Name-Value, Pairs)), Kept).
kept(keeplast, Pairs, Kept) :-
    reverse(Pairs, Reversed),
    kept(keepfirst, Reversed, Last),
    reverse(Last, Kept).

result(Settings, Name-Value, Result) :-
    (   option(output_functor(Functor), Settings)
    ->  Result =.. [Functor, Name, Value]
    ;   Result =.. [Name, Value]
    ).

%!  opt_help(+Specification, -Help) is det.
%   The atom Help is a table of the options that have flags, for 80 columns.
opt_help(Specification, Help) :-
    check(Specification),
    convlist(row, Specification, Rows),
    foldl(widths, Rows, 0-0-0, Widths),
    with_output_to(atom(Help), forall(member(Row, Rows), write_row(Widths, Row))).

row(Option, row(Longs, Short, Value, Text)) :-
    findall(Flag, ( has(longflags, Option, Word), atom_concat(--, Word, Flag) ), Longs),
    findall(Flag, ( has(shortflags, Option, Letter), atom_concat(-, Letter, Flag) ), Shorts),
    Longs-Shorts \== []-[],
    atomic_list_concat(Shorts, ',', Short),
    option(type(Type), Option, term),
    (   option(default(Default), Option),
        nonvar(Default)
    ->  true
    ;   Default = '_'
    ),
    (   option(meta(Meta), Option),
        Meta \== ''
    ->  format(atom(Value), "~w:~w=~w", [Meta, Type, Default])
    ;   format(atom(Value), "~w=~w", [Type, Default])
    ),
    option(help(Text), Option, '').

widths(row(Longs, Short, Value, _), Long0-Short0-Value0, Long1-Short1-Value1) :-
    foldl(wider, Longs, Long0, Long1),
    wider(Short, Short0, Short1),
    wider(Value, Value0, Value1).

wider(Text, Width0, Width) :-
    atom_length(Text, Length),
    Width is max(Width0, Length).

write_row(LongWidth-ShortWidth-ValueWidth, row(Longs, Short, Value, Text)) :-
    ShortAt is LongWidth + 2,
    ValueAt is ShortAt + ShortWidth + 2,
    TextAt is ValueAt + ValueWidth + 2,
    atomic_list_concat(Longs, ',\n', Long),
    (   is_list(Text)
    ->  Lines = Text
    ;   split_string(Text, " ", "", [Word|Words]),
        Room is max(40, 80 - TextAt),
        wrapped(Words, Word, Room, Lines)
    ),
    Indent is TextAt + 2,
    format(atom(Break), "~n~*c", [Indent, 0'\s]),
    atomic_list_concat(Lines, Break, Paragraph),
    write(Long),
    format("~t~*|~w~t~*|~w~t~*|~w~n", [ShortAt, Short, ValueAt, Value, TextAt, Paragraph]).

wrapped([], Line, _, [Line]).
wrapped([Word|Words], Line, Room, Lines) :-
    atomic_list_concat([Line, Word], ' ', Longer),
    (   atom_length(Longer, Length),
        Length =< Room
    ->  wrapped(Words, Longer, Room, Lines)
    ;   Lines = [Line|Rest],
        wrapped(Words, Word, Room, Rest)
    ).
