/** <module> Input and output on code lists
Reads from and writes to lists of codes. Where a predicate has a Tail, the list
ends in it.
*/
:- module(codesio,
          [ format_to_codes/3, format_to_codes/4,
            write_to_codes/2, write_to_codes/3,
            write_term_to_codes/3, write_term_to_codes/4,
            with_output_to_codes/2, with_output_to_codes/3,
            with_output_to_codes/4,
            open_codes_stream/2, read_from_codes/2, read_term_from_codes/3
          ]).

:- meta_predicate
    with_output_to_codes(0, -),
    with_output_to_codes(0, -, ?),
    with_output_to_codes(0, -, -, ?).

%!  format_to_codes(+Format, +Arguments, -Codes) is det.
%!  format_to_codes(+Format, +Arguments, -Codes, ?Tail) is det.
%   Codes are what format/2 writes.
format_to_codes(Format, Arguments, Codes) :-
    format(codes(Codes), Format, Arguments).
format_to_codes(Format, Arguments, Codes, Tail) :-
    format(codes(Codes, Tail), Format, Arguments).

%!  write_to_codes(+Term, -Codes) is det.
%!  write_to_codes(+Term, -Codes, ?Tail) is det.
%   Codes are what write/1 writes.
write_to_codes(Term, Codes) :-
    write_to_codes(Term, Codes, []).
write_to_codes(Term, Codes, Tail) :-
    format(codes(Codes, Tail), '~w', [Term]).

%!  write_term_to_codes(+Term, -Codes, +Options) is det.
%!  write_term_to_codes(+Term, -Codes, ?Tail, +Options) is det.
%   Codes are what write_term/2 writes.
write_term_to_codes(Term, Codes, Options) :-
    write_term_to_codes(Term, Codes, [], Options).
write_term_to_codes(Term, Codes, Tail, Options) :-
    format(codes(Codes, Tail), '~W', [Term, Options]).

%!  with_output_to_codes(:Goal, -Codes) is semidet.
%!  with_output_to_codes(:Goal, -Codes, ?Tail) is semidet.
%!  with_output_to_codes(:Goal, -Stream, -Codes, ?Tail) is semidet.
%   Codes are what Goal writes to the current output, which is Stream.
with_output_to_codes(Goal, Codes) :-
    with_output_to(codes(Codes), Goal).
with_output_to_codes(Goal, Codes, Tail) :-
    with_output_to(codes(Codes, Tail), Goal).
with_output_to_codes(Goal, Stream, Codes, Tail) :-
    with_output_to(codes(Codes, Tail), ( current_output(Stream), Goal )).

%!  open_codes_stream(+Codes, -Stream) is det.
%   Stream reads Codes.
open_codes_stream(Codes, Stream) :-
    open_string(Codes, Stream).

%!  read_from_codes(+Codes, -Term) is det.
%   Codes spell Term, with or without a full stop.
read_from_codes(Codes, Term) :-
    read_term_from_codes(Codes, Term, []).

%!  read_term_from_codes(+Codes, -Term, +Options) is det.
%   As read_from_codes/2, with the options of read_term/2.
read_term_from_codes(Codes, Term, Options) :-
    text_to_string(Codes, String),
    term_string(Read, String, Options),
    Term = Read.
