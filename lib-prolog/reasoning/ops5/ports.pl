/** <module> Input and output of a production system
Ports is `ports(Files, Defaults, Keyboard, Source, Spellings)`. Files maps a name to `out(Stream)`
or `in(Stream, Unread)`, and Defaults maps `write`, `trace` and `accept` to a name. Input is read by
lines, and Unread holds the tokens left of the last one. Keyboard is `in(keyboard, Unread)`; its
lines come from the current input or, unless it is `none`, from Source (see `library(answers)`).
Spellings gives a symbol the capitals with which it was last stored or typed.
*/
:- module('$ops5_ports',
          [ new_ports/1, close_ports/1, set_answers/2, file_action/4, write_values/2, trace_line/2,
            accept/4, accept_line/3, note_spelling/2, spelled/3
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/lines)).
:- use_module(library(reasoning/answers)).
:- use_module(library(reasoning/common/store/table)).
:- use_module(library(reasoning/ops5/reader)).

ports_fields(ports(files, defaults, keyboard, source, spellings)).

% An output port has only the first field.
port_fields(in(stream, unread)).

new_ports(Ports) :-
    maplist(new_table, [Files, Defaults, Spellings]),
    duplicate_term(in(keyboard, []), Keyboard),
    Ports = ports(Files, Defaults, Keyboard, none, Spellings).

note_spelling(Ports, Name-Spelling) :-
    arg(spellings of ports, Ports, Spellings),
    table_put(Spellings, Name, Spelling).

spelled(Ports, Value, Spelled) :-
    arg(spellings of ports, Ports, Spellings),
    (   atom(Value),
        table_get(Spellings, Value, Spelling)
    ->  Spelled = Spelling
    ;   Spelled = Value
    ).

set_answers(Ports, Source) :-
    nb_setarg(source of ports, Ports, Source).

close_ports(Ports) :-
    arg(files of ports, Ports, Files),
    table_pairs(Files, Pairs),
    forall(member(Name-_, Pairs), close_port(Ports, Name)).

close_port(ports(Files, _, _, _, _), Name) :-
    (   table_get(Files, Name, Port)
    ->  table_remove(Files, Name),
        arg(stream of port, Port, Stream),
        close(Stream)
    ;   true
    ).

file_action(Action, Given, Ports, Place) :-
    duplicate_term(Given, Values),
    (   file_effect(Action, Values, Ports)
    ->  true
    ;   file_usage(Action, Usage),
        fault(Place, domain_error(file_arguments, Values), "~w takes ~w", [Action, Usage])
    ).

file_usage(openfile, 'a name, a file, and in, out or append').
file_usage(default, 'the name of an open file or nil, and write, trace or accept').

file_effect(openfile, [Name, File, Direction], Ports) :-
    memberchk(Direction-Mode-Port,
              [in-read-in(Stream, []), out-write-out(Stream), append-append-out(Stream)]),
    close_port(Ports, Name),
    open(File, Mode, Stream),
    arg(files of ports, Ports, Files),
    table_add(Files, Name, Port).
file_effect(closefile, Names, Ports) :-
    maplist(close_port(Ports), Names).
file_effect(default, [Name, Use], ports(Files, Defaults, _, _, _)) :-
    memberchk(Use-Port, [write-out(_), trace-out(_), accept-in(_, _)]),
    (   Name == nil
    ->  table_remove(Defaults, Use)
    ;   table_get(Files, Name, Port),
        table_put(Defaults, Use, Name)
    ).

default_port(ports(Files, Defaults, _, _, _), Use, Port) :-
    table_get(Defaults, Use, Name),
    table_get(Files, Name, Port).

%   Output

output(Ports, Use, Stream) :-
    (   default_port(Ports, Use, out(File))
    ->  Stream = File
    ;   current_output(Stream)
    ).

trace_line(Ports, Line) :-
    output(Ports, trace, Stream),
    format(Stream, "~N~w~n", [Line]).

% Beside plain values there are '$crlf', '$tabto'(Column) and '$rjust'(Width), and
% '$field'(N), which fills the fields before the Nth with nil.
write_values(Ports, Given) :-
    arg(files of ports, Ports, Files),
    padded(Given, 1, Values),
    (   Values = [Spelled|Rest],
        ( Name = Spelled ; atom(Spelled), downcase_atom(Spelled, Name) ),
        table_get(Files, Name, out(Stream))
    ->  write_spaced(Rest, Stream, spaced)
    ;   output(Ports, write, Stream),
        write_spaced(Values, Stream, spaced)
    ).

padded([], _, []).
padded([Value|Values], Field, Padded) :-
    Next is Field + 1,
    (   Value \= '$field'(_)
    ->  Padded = [Value|Rest],
        padded(Values, Next, Rest)
    ;   Value = '$field'(Wanted),
        Field < Wanted
    ->  Padded = [nil|Rest],
        padded([Value|Values], Next, Rest)
    ;   padded(Values, Field, Padded)
    ).

write_spaced([], _, _).
write_spaced([Value|Values], Stream, Manner) :-
    line_position(Stream, Used),
    write_value(Value, Stream, Used, Manner, Next),
    write_spaced(Values, Stream, Next).

write_value('$crlf', Stream, _, _, spaced) :-
    !,
    nl(Stream).
write_value('$tabto'(Column), Stream, Used, _, placed) :-
    !,
    (   Used >= Column
    ->  nl(Stream),
        tab(Stream, Column - 1)
    ;   tab(Stream, Column - 1 - Used)
    ).
write_value('$rjust'(Width), _, _, _, right(Width)) :-
    !.
write_value(Value, Stream, Used, Manner, spaced) :-
    format(string(Text), "~w", [Value]),
    string_length(Text, Length),
    (   Manner = right(Width),
        Length =< Width
    ->  tab(Stream, Width - Length)
    ;   Manner \== placed,
        Used > 0
    ->  put_char(Stream, ' ')
    ;   true
    ),
    write(Stream, Text).

%   Input

input(Ports, Arguments, Port, Rest) :-
    Ports = ports(Files, _, Keyboard, _, _),
    (   Arguments = [Name|Others],
        table_get(Files, Name, Port),
        Port = in(_, _)
    ->  Rest = Others
    ;   Rest = Arguments,
        (   default_port(Ports, accept, Port)
        ->  true
        ;   Port = Keyboard
        )
    ).

% One atom, or the atoms of one list.
accept(Ports, Arguments, Place, Values) :-
    input(Ports, Arguments, Port, Rest),
    (   Rest = [Name|_]
    ->  fault(Place, existence_error(input_file, Name), "openfile has not opened it", [])
    ;   accepted(Ports, Port, 0, Values)
    ).

accepted(Ports, Port, Depth, Values) :-
    (   unread(Ports, Port, Tokens)
    ->  (   Tokens = [Token|Rest]
        ->  nb_setarg(unread of port, Port, Rest),
            token_effect(Token, Change, Values, More),
            Deeper is Depth + Change,
            (   Deeper > 0
            ->  accepted(Ports, Port, Deeper, More)
            ;   More = []
            )
        ;   accepted(Ports, Port, Depth, Values)
        )
    ;   Values = ['end-of-file']
    ).

token_effect(open(_), 1, Values, Values).
token_effect(close(_), -1, Values, Values).
token_effect(symbol(Value, _), 0, [Value|Values], Values).
token_effect(literal(Value, _), 0, [Value|Values], Values).

% The atoms of one line or, if it has none, the defaults among the arguments.
accept_line(Ports, Arguments, Values) :-
    input(Ports, Arguments, Port, Defaults),
    (   unread(Ports, Port, Tokens),
        Tokens \== []
    ->  nb_setarg(unread of port, Port, []),
        foldl(token_atoms, Tokens, Values, [])
    ;   Values = Defaults
    ).

token_atoms(Token, Values, Rest) :-
    token_effect(Token, _, Values, Rest).

% What is left of the last line, or else the next line. Fails at the end of the input.
unread(Ports, in(Stream, Left), Tokens) :-
    (   Left \== []
    ->  Tokens = Left
    ;   arg(source of ports, Ports, Source),
        next_line(Stream, Source, Line),
        line_tokens(Line, Tokens),
        forall(( member(Token, Tokens), spelling(Token, Name, Spelling) ),
               note_spelling(Ports, Name-Spelling))
    ).

next_line(Stream, Source, Line) :-
    (   Stream \== keyboard
    ->  input_line(Stream, Line)
    ;   Source \== none
    ->  next_reply(Source, accept, '', Line),
        Line \== end_of_file
    ;   typed_line(Line)
    ).

% A typed line with a stray quotation mark is taken as one atom.
line_tokens(Line, Tokens) :-
    (   \+ string(Line)
    ->  must_be(ground, Line),
        Tokens = [literal(Line, 1)]
    ;   text_tokens(Line, Read),
        \+ memberchk(unclosed(_, _), Read)
    ->  Tokens = Read
    ;   atom_string(Text, Line),
        Tokens = [literal(Text, 1)]
    ).
