% Each file of this folder tests one section of ISO/IEC 13211-1, with its three corrigenda, and
% includes this one. The flag has the effect of --iso. It reaches no other file, because each file
% of tests runs in a session of its own.
:- set_prolog_flag(iso, true).

% The tests compare terms that hold fresh variables with =@=, which is no standard operator.
:- op(700, xfx, =@=).

% Term is what Text reads as, once an end token is added.
parsed(Text, Term) :-
    append(Text, " .", Ended),
    reading(Ended, In, read(In, Term)).

% Runs Goal once with In open on a file that holds Codes, which are ASCII or bytes.
reading(Codes, In, Goal) :-
    reading(Codes, [], In, Goal).

reading(Codes, Options, In, Goal) :-
    with_file(Codes, File, with_stream(File, read, Options, In, Goal)).

% Runs Goal once with Out open on a new file, which then holds Bytes.
writing(Options, Out, Goal, Bytes) :-
    with_file([], File, ( with_stream(File, write, Options, Out, Goal), contents(File, Bytes) )).

% Goal writes Atom to the current output.
written(Goal, Atom) :-
    with_output_to(atom(Atom), Goal).

with_file(Bytes, File, Goal) :-
    tmp_file(iso, File),
    setup_call_cleanup(with_stream(File, write, [type(binary)], Out, maplist(put_byte(Out), Bytes)),
                       once(Goal),
                       delete_file(File)).

with_stream(File, Mode, Options, Stream, Goal) :-
    setup_call_cleanup(open(File, Mode, Stream, Options), once(Goal), close(Stream)).

contents(File, Bytes) :-
    read_file_to_codes(File, Bytes, [type(binary)]).

closed_stream(Stream) :-
    reading([], Stream, true).

% Runs Goal once with Name as an operator.
with_op(Priority, Type, Name, Goal) :-
    setup_call_cleanup(op(Priority, Type, Name), once(Goal), op(0, Type, Name)).

with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Old)).
