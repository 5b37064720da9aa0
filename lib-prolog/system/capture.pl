/** <module> Capturing output
Takes what would be written, to keep it or to measure it.
@group stream
*/
:- module('$capture', [with_output_to/2, write_length/3]).

:- meta_predicate with_output_to(?, 0).

%!  with_output_to(+Sink, :Goal) is semidet.
%   Runs Goal once, and gives what it writes to the current output to Sink:
%   atom(A), string(S), codes(Cs), codes(Cs, Tail), chars(Cs), chars(Cs, Tail)
%   or a stream.
%
%       ?- with_output_to(atom(A), write(1+2)).
%       A = '1+2'.
with_output_to(Sink, Goal) :-
    (   compound(Sink)
    ->  setup_call_cleanup('$begin_capture'(Sink, Stream, Previous),
                           first_answer(Goal),
                           '$end_capture'(Stream, Previous)),
        '$captured'(Stream, Sink)
    ;   redirected(Sink, Goal)
    ).

redirected(Stream, Goal) :-
    current_output(Previous),
    setup_call_cleanup(set_output(Stream), once(Goal), restore(Previous)).

restore(Stream) :-
    (   is_stream(Stream)
    ->  set_output(Stream)
    ;   set_output(user_output)
    ).

first_answer(Goal) :-
    call(Goal),
    !.

%!  write_length(+Term, -Length, +Options) is semidet.
%   write_term/2 writes Length characters. It fails if they exceed the option `max_length(Most)`.
write_length(Term, Length, Options) :-
    select_option(max_length(Most), Options, Write, inf),
    format(string(Text), "~W", [Term, Write]),
    string_length(Text, Length),
    Length =< Most.
